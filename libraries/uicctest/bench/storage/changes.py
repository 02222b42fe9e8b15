"""What a run is about to change on a card, as the undo file holds it. None holds a key or a PIN."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Annotated, ClassVar, Literal, Self

from pydantic import BaseModel, ConfigDict, Field

from uicctest.codec.file_control import Structure
from uicctest.codec.file_info import FileInfo
from uicctest.codec.hexstring import show
from uicctest.terminal.files import FilePath
from uicctest.terminal.kept_files import KeptFile

KeyNumber = Annotated[int, Field(ge=0, le=0x7F)]
Aid = Annotated[bytes, Field(max_length=255)]

# Ciphering and integrity keys: EF_Kc, EF_KcGPRS (TS 51.011), EF_Keys, EF_KeysPS (TS 31.102).
_KEY_FILES = (
    *("7F206F20", "7F206F52", "5F3B4F20", "5F3B4F52"),
    *("7FFF6F08", "7FFF6F09"),
)


class _Change(BaseModel):
    model_config: ClassVar[ConfigDict] = ConfigDict(
        extra="forbid", ser_json_bytes="hex", val_json_bytes="hex", defer_build=True
    )

    in_sim_session: bool = False

    @property
    def subject(self) -> Hashable:
        """Undoing a change also undoes the later ones with the same subject."""
        return id(self)


class ContentAdded(_Change):
    """Packages, applets or security domains, to be deleted in this order."""

    kind: Literal["content"] = "content"
    aids: list[Aid] = Field(min_length=1)
    title: str = ""

    def __str__(self) -> str:
        return self.title or f"the package or applet {', '.join(map(show, self.aids))}"


class LockChanged(_Change):
    kind: Literal["lock"] = "lock"
    aid: Aid
    was_locked: bool

    @property
    def subject(self) -> Hashable:
        return self.kind, self.aid

    def __str__(self) -> str:
        return f"the lock of {show(self.aid)}"


class KeysAdded(_Change):
    kind: Literal["keys"] = "keys"
    version: KeyNumber
    identifiers: list[KeyNumber]

    def __str__(self) -> str:
        return f"the keys of version {self.version:02X}"


class KeysReplaced(_Change):
    """The profile's key set `name` gave way to keys of `version`, sent under `secured_by`."""

    kind: Literal["replaced keys"] = "replaced keys"
    name: str
    version: KeyNumber
    secured_by: str | None

    def __str__(self) -> str:
        return f"the key set {self.name}"


class PinChanged(_Change):
    kind: Literal["pin"] = "pin"
    name: str
    state: str = Field(pattern="^(enabled|disabled|blocked)$")
    is_value_in_doubt: bool = False
    """It may have another value than the profile's, or have lost attempts."""

    @property
    def subject(self) -> Hashable:
        return self.kind, self.name

    def __str__(self) -> str:
        return self.name


class FileAdded(_Change):
    kind: Literal["new file"] = "new file"
    path: FilePath

    def covers(self, path: FilePath) -> bool:
        return path.aid == self.path.aid and path.ids[: len(self.path.ids)] == self.path.ids

    def __str__(self) -> str:
        return f"the file {self.path.name}"


class FileChanged(_Change):
    kind: Literal["file"] = "file"
    path: FilePath
    structure: Structure
    size: int
    was_active: bool
    content: dict[int, bytes] | None

    @classmethod
    def of(cls, kept: KeptFile, *, is_secret: bool) -> Self:
        path, info = kept.path, kept.info
        ids = ("7FFF" if path.aid else "") + b"".join(path.ids).hex().upper()
        is_left_out = kept.content is None or is_secret or ids.endswith(_KEY_FILES)
        return cls(
            path=path,
            structure=info.structure,
            size=info.size,
            was_active=info.is_active,
            content=None if is_left_out else dict(kept.content or {}),
        )

    @property
    def kept(self) -> KeptFile:
        info = FileInfo(self.structure, self.size, is_active=self.was_active)
        return KeptFile(self.path, info, self.content)

    @property
    def subject(self) -> Hashable:
        parts = None if self.content is None else tuple(self.content)
        return self.kind, self.path.aid, self.path.ids, parts

    def __str__(self) -> str:
        return f"the {'state of the ' * (self.content is None)}file {self.path.name}"


Change = (
    ContentAdded | LockChanged | KeysAdded | KeysReplaced | PinChanged | FileAdded | FileChanged
)
