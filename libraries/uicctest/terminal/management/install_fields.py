"""How the named fields of `Install Applet` become install parameters."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict
from enum import Enum, auto

from uicctest.codec import hexstring
from uicctest.codec.cap import Cap
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.parameters import (
    FULL_ACCESS,
    NO_ACCESS,
    TAR_SIZE,
    FileAccess,
    InstallParameters,
    MenuEntry,
    SimParameters,
    ToolkitParameters,
    UiccParameters,
)
from uicctest.errors import UsageError

_SIM_API = bytes.fromhex("A0000000090003FFFFFFFF89")
"""How the AIDs of `sim.access` and `sim.toolkit` start (TS 43.019 annex B)."""
_DOMAINS = {"full": FULL_ACCESS, "none": NO_ACCESS}
_TEXT_LENGTH = 32
FOR_ANY_APPLET = ("api", "data", "non_volatile_quota", "volatile_quota")


class Api(Enum):
    """The toolkit API that an applet is written for. It decides the form of the parameters."""

    UICC = auto()
    SIM = auto()
    NONE = auto()


@frozen
class InstallFields:
    """None stands for a field that the suite did not give."""

    api: Api | None
    priority: int | None
    timers: int | None
    menu: str | None
    text_length: int | None
    channels: int | None
    services: int | None
    msl: bytes | None
    tar: bytes | None
    access: str | None
    admin_access: str | None
    non_volatile_quota: int | None
    volatile_quota: int | None
    data: bytes | None

    @property
    def menu_entries(self) -> tuple[MenuEntry, ...]:
        return _menu(self.menu or "")

    def given(self) -> list[str]:
        return [name for name, value in asdict(self).items() if value is not None]

    def parameters(self, package: Cap | None, aids: Mapping[str, bytes]) -> InstallParameters:
        """`package` suggests the API, if it is known; `aids` names the ADFs."""
        sim = uicc = None
        access = _file_access("access", self.access, aids)
        match self.api or _api_of(package):
            case Api.SIM:
                self._refuse({"services", "admin_access"}, "api=SIM")
                if len(access) > 1 or any(entry.adf for entry in access):
                    raise UsageError("With api=SIM, access is one access domain, without an ADF.")
                sim = SimParameters(access[0].domain if access else NO_ACCESS, self._toolkit())
            case Api.UICC:
                admin_access = _file_access("admin_access", self.admin_access, aids)
                uicc = UiccParameters(self._toolkit(), access, admin_access)
            case Api.NONE:
                self._refuse(set(self.given()).difference(FOR_ANY_APPLET), "api=NONE")
        quotas = self.non_volatile_quota, self.volatile_quota
        return InstallParameters(self.data or b"", sim, uicc, *quotas)

    def _refuse(self, names: set[str], setting: str) -> None:
        if unused := [name for name in self.given() if name in names]:
            raise UsageError(f"With {setting} there is no place for {', '.join(unused)}.")

    def _toolkit(self) -> ToolkitParameters:
        menu, tars = self.menu_entries, self.tar or b""
        usual_length = _TEXT_LENGTH if menu else 0
        return ToolkitParameters(
            priority=1 if self.priority is None else self.priority,
            timers=self.timers or 0,
            text_length=usual_length if self.text_length is None else self.text_length,
            menu=menu,
            channels=self.channels or 0,
            msl=self.msl or b"",
            tars=tuple(tars[n : n + TAR_SIZE] for n in range(0, len(tars), TAR_SIZE)),
            services=self.services or 0,
        )


def _api_of(package: Cap | None) -> Api:
    imports = package.imports if package else ()
    return Api.SIM if any(imported.aid.startswith(_SIM_API) for imported in imports) else Api.UICC


def _menu(text: str) -> tuple[MenuEntry, ...]:
    try:
        if text.strip().isdecimal() and int(text) <= 0xFF:
            return (MenuEntry(),) * int(text)
        pairs = [entry.split(":") for entry in text.replace(",", " ").split()]
        return tuple(MenuEntry(int(position, 0), int(item, 0)) for position, item in pairs)
    except ValueError:
        raise UsageError(
            f"menu is a number of entries, or each as position:identifier; got '{text}'."
        ) from None


def _file_access(name: str, text: str | None, aids: Mapping[str, bytes]) -> tuple[FileAccess, ...]:
    entries = []
    for entry in text.split(",") if text else ():
        adf, _, domain = (part.strip() for part in entry.rpartition(":"))
        try:
            aid = aids[adf] if adf in aids else hexstring.parse(adf)
            entries.append(FileAccess(aid, _DOMAINS.get(domain.lower()) or hexstring.parse(domain)))
        except CodecError:
            raise UsageError(
                f"{name} is full, none or hex, after 'ADF:' for an ADF, where ADF is an AID or "
                f"one of the profile's {', '.join(aids)}; got '{entry.strip()}'."
            ) from None
    return tuple(entries)
