"""What a suite must know of a card: its keys, PINs, TARs, file identifiers and AIDs."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import (
    AfterValidator,
    Field,
    model_validator,
)

from uicctest.config.profile_file import BUILT_IN, locate_profile, read_entries
from uicctest.config.profile_tables import (
    Bip,
    CatTp,
    Gba,
    Https,
    KeySetEntry,
    Probe,
    Simulator,
    Sms,
    Target,
)
from uicctest.config.profile_values import (
    ENTRIES,
    Aid,
    Entries,
    FileId,
    MissingEntry,
    Pin,
    as_iccid,
    as_serial,
)
from uicctest.toml_file import BadFile, EntryProblems, Table

__all__ = [
    "BUILT_IN",
    "Https",
    "MissingEntry",
    "Profile",
    "Target",
    "locate_profile",
    "profile_for",
]


class Profile(Table):
    format: Literal[1] = Field(description="1, the version of the profile format")
    extends: str | None = None
    name: str = ""
    iccid: Annotated[str, AfterValidator(as_iccid)] = ""
    """The one card that the keys and PINs may be sent to."""
    serial: Annotated[str, AfterValidator(as_serial)] = ""
    """Tells apart cards that have the same ICCID."""
    allow_destructive: bool = False
    stated_release: int | None = Field(default=None, alias="release", ge=4, le=99)
    pins: Annotated[Mapping[str, Pin], ENTRIES] = Field(default={}, repr=False)
    key_sets: Annotated[Mapping[str, KeySetEntry], ENTRIES] = {}
    targets: Annotated[Mapping[str, Target], ENTRIES] = {}
    files: Annotated[Mapping[str, FileId], ENTRIES] = {}
    aids: Annotated[Mapping[str, Aid], ENTRIES] = {}
    sms: Sms = Sms()
    bip: Bip = Bip()
    cat_tp: CatTp | None = None
    https: Https | None = None
    probe: Probe = Probe()
    gba: Gba | None = None
    simulator: Simulator = Simulator()
    _path: Path | None = None

    def model_post_init(self, path: Path | None, /) -> None:
        self._path = path
        for name, key_set in self.key_sets.items():
            key_set._lacks_kic = self.missing(f"key_sets.{name}.kic")

    @model_validator(mode="after")
    def _targets_name_key_sets(self) -> Self:
        if problems := [
            f"targets.{name}.key_set: expected the name of a key set; "
            f"known: {', '.join(self.key_sets) or 'none'}."
            for name, target in self.targets.items()
            if target.key_set not in self.key_sets
        ]:
            raise EntryProblems(*problems)
        return self

    @model_validator(mode="after")
    def _bearers_name_targets(self) -> Self:
        named = {f"https.domains.{name}": name for name in self.https.domains} if self.https else {}
        named |= {"cat_tp.target": self.cat_tp.target} if self.cat_tp else {}
        if problems := [
            f"{entry}: expected the name of a target; known: {', '.join(self.targets) or 'none'}."
            for entry, name in named.items()
            if name not in self.targets
        ]:
            raise EntryProblems(*problems)
        return self

    @property
    def release(self) -> int:
        if self.stated_release is None:
            raise self.missing("release")
        return self.stated_release

    def without_shared_rfm(self) -> Profile:
        """Let the ADF's RFM application stand in for the shared one (TS 103 481 4.5.4)."""
        if "adf_rfm" not in self.targets:
            return self
        targets = {name: target for name, target in self.targets.items() if name.lower() != "rfm"}
        entries = Entries(self._path, "targets", {**targets, "rfm": self.targets["adf_rfm"]})
        return self.model_copy(update={"targets": entries})

    def missing(self, key: str) -> MissingEntry:
        """Return the error for an optional entry that a keyword needs, such as a DEK."""
        return MissingEntry(self._path, key)

    def secrets(self) -> list[bytes]:
        return [*self.pins.values(), *self.secret_keys()]

    def secret_keys(self) -> list[bytes]:
        keys = [key for s in self.key_sets.values() for key in (s.stated_kic, s.kid, s.dek) if key]
        keys += [self.gba.k, self.gba.opc] if self.gba else []
        for domain in self.https.domains.values() if self.https else ():
            keys += filter(None, (domain.psk, domain.dek))
        return keys


def profile_for(card: str, profile: str | None) -> Profile:
    """Return the profile that the variables `CARD` and `PROFILE` choose."""
    if profile is None and card.partition(":")[0].strip().lower() == "pcsc":
        # The built-in keys and PINs would count as failed attempts on a real card.
        raise BadFile(
            "A card in a reader needs its own keys and PINs: add --variable PROFILE:<file>.toml, "
            f"or PROFILE:{BUILT_IN} if the reader holds the simulator."
        )
    path = locate_profile(profile or BUILT_IN, Path())
    return Profile.check(read_entries(path, Profile), path, "profile")
