"""Remote application management does its commands wrongly (TS 102 226 clause 8)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from faults.mutant import Original
from faults.specific.declaring import fault, raising, returning, skipped
from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.gp.keys import DEK, Key, KeyData
from uicctest.codec.gp.parameters import InstallParameters, UiccParameters
from uicctest.codec.hci import ReaderParameter
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.platform import key_management, life_cycle, resources
from uicctest.simulator.platform.contactless import HciHost
from uicctest.simulator.platform.inquiry import Inquiry
from uicctest.simulator.platform.installation import Installer
from uicctest.simulator.platform.loading import Loader
from uicctest.simulator.platform.platform import Platform
from uicctest.simulator.platform.registry import SecurityDomain
from uicctest.simulator.remote.applications import ApplicationManager
from uicctest.simulator.toolkit.runtime import ToolkitRuntime

_INSTALL, _FOR_LOAD, _LOAD = "ts103481/6.5.3.2", "ts103481/6.5.3.1", "ts103481/6.5.4"
_PUT_KEY, _GET_STATUS, _GET_DATA = "ts103481/6.5.5", "ts103481/6.5.6", "ts103481/6.5.7"
_wrong_data = raising(Refusal(Sw.WRONG_DATA))

fault("DELETE has no effect", "ts103481/6.5.1", Installer, "delete")(skipped)
fault("SET STATUS has no effect", "ts103481/6.5.2", life_cycle, "set_status")(skipped)


@fault("DELETE only locks", "ts103481/6.5.1", Installer, "delete")
def locked_instead(
    _original: Original, installer: Installer, _domain: object, aid: bytes, **_: bool
) -> None:
    installer._registry.application(aid).is_locked = True


@fault(
    "no confirmation byte",
    f"ts103481/6.5.1 {_FOR_LOAD} {_INSTALL} {_LOAD}",
    Platform,
    "_dispatch",
    when=lambda *call: call[-1].ins in (Ins.DELETE, Ins.INSTALL, Ins.LOAD),
)
def unconfirmed(original: Original, *arguments: object) -> Response:
    return Response(sw=original(*arguments).sw)


fault(
    "memory limits are refused",
    _FOR_LOAD,
    Loader,
    "begin",
    when=lambda _loader, _domain, request: bool(request.parameters),
)(_wrong_data)
fault("a load file's DAP is ignored", _LOAD, Loader, "_verify")(skipped)
fault("a load file's DAP is refused", _LOAD, Loader, "_verify")(_wrong_data)
fault("the last LOAD keeps nothing", f"{_FOR_LOAD} {_LOAD}", Loader, "_finish")(skipped)


@fault("the load context ends with its command session", _LOAD, ApplicationManager, "open")
def load_aborted(original: Original, manager: ApplicationManager, *earlier: object) -> Any:
    manager.platform._loader.abort()
    return original(manager, *earlier)


fault("make selectable has no effect", f"{_FOR_LOAD} {_INSTALL}", Installer, "make_selectable")(
    skipped
)


def _parameters_refused(name: str, when: Callable[[InstallParameters], object]) -> None:
    fault(name, _INSTALL, resources, "check", lambda it, *_rest: bool(when(it)))(_wrong_data)


_parameters_refused("tag CA is refused", lambda it: it.sim)
_parameters_refused("tag EA is refused", lambda it: it.uicc)
_parameters_refused("reader mode is refused", lambda it: it.contactless)
_parameters_refused("card emulation is refused", lambda it: it.other_system)
fault(
    "tags CA and EA together are accepted",
    _INSTALL,
    resources,
    "check",
    when=lambda it, *_rest: bool(it.sim and it.uicc),
)(skipped)


def _dap_faults(name: str, is_signed: Callable[[UiccParameters], bool]) -> None:
    for what, change in (("ignored", skipped), ("refused", _wrong_data)):
        title = f"the DAP of {name} is {what}"
        fault(title, _INSTALL, resources, "_check_daps", lambda it, *_: is_signed(it))(change)


_dap_faults("the toolkit parameters", lambda it: it.toolkit_dap is not None)
_dap_faults("an access domain", lambda it: any(each.dap for each in it.access))


def _not_configured(parameter: ReaderParameter) -> None:
    @fault(f"{parameter.name} is not configured", _INSTALL, HciHost, "_settings")
    def settings(original: Original, host: HciHost) -> dict[ReaderParameter, bytes]:
        return {each: value for each, value in original(host).items() if each is not parameter}


for _parameter in (
    ReaderParameter.DATARATE_MAX,
    ReaderParameter.AFI,
    ReaderParameter.HIGHER_LAYER_DATA,
):
    _not_configured(_parameter)


def _key_refused(name: str, is_aes: bool, size: int) -> None:
    def is_it(data: KeyData, dek: Key) -> bool:
        key = data.unwrap(dek)
        return (key.is_aes, len(key.value)) == (is_aes, size)

    fault(f"{name} keys of {size} bytes are refused", _PUT_KEY, key_management, "_unwrap", is_it)(
        _wrong_data
    )


for _size in (8, 16, 24):
    _key_refused("DES", False, _size)
    _key_refused("AES", True, _size + 8)


@fault("PUT KEY returns its version alone", _PUT_KEY, key_management, "put_key")
def no_check_values(original: Original, *arguments: object) -> Any:
    return original(*arguments)[:1]


@fault("PUT KEY confirms keys that it does not store", _PUT_KEY, key_management, "put_key")
def not_stored(original: Original, domain: SecurityDomain, *rest: object) -> Any:
    return original(replace(domain, key_sets=dict(domain.key_sets)), *rest)


@fault(
    "a key is replaced under the packet's DEK",
    _PUT_KEY,
    key_management,
    "put_key",
    when=lambda _domain, _version, command, _options: bool(command.p1),
)
def wrong_dek(
    original: Original, domain: Any, version: int, command: Command, options: object
) -> Any:
    domain.key_sets[command.p1].keys[DEK] = domain.key_sets[version].dek
    return original(domain, version, command, options)


def _menu_fault(name: str, alter: Callable[[Any, bytes, list[Any]], list[Any]]) -> None:
    @fault(name, _GET_STATUS, ToolkitRuntime, "menu_entries")
    def entries(original: Original, toolkit: ToolkitRuntime, aid: bytes) -> list[Any]:
        return alter(toolkit, aid, original(toolkit, aid))


_menu_fault("no menu parameters", lambda *_call: [])
_menu_fault(
    "a locked application has no menu parameters",
    lambda toolkit, aid, menu: menu if menu and toolkit.registry.get(aid).is_selectable else [],
)
_menu_fault(
    "positions count within the application",
    lambda _toolkit, _aid, menu: [(place, *it[1:]) for place, it in enumerate(menu, 1)],
)
_menu_fault(
    "an enabled entry is reported as disabled",
    lambda _toolkit, _aid, menu: [(*it[:2], False) for it in menu],
)
fault(
    "a combined P1 is refused",
    _GET_STATUS,
    Inquiry,
    "get_status",
    when=lambda _inquiry, _domain, command: command.p1.bit_count() > 1,
)(returning(Response(sw=Sw.INCORRECT_P1_P2)))


def _data_missing(name: str, tag: int, of_issuer: bool) -> None:
    def asks(inquiry: Inquiry, domain: SecurityDomain, command: Command) -> bool:
        is_issuer = domain is inquiry._registry.issuer
        return (command.p1 << 8 | command.p2, is_issuer) == (tag, of_issuer)

    fault(f"GET DATA lacks {name}", _GET_DATA, Inquiry, "get_data", asks)(
        returning(Response(sw=Sw.DATA_NOT_FOUND))
    )


_data_missing("the card data", 0x66, True)
_data_missing("the issuer's key information", 0xE0, True)
_data_missing("a provider's key information", 0xE0, False)
_data_missing("the card resources", 0xFF21, True)


@fault("GET DATA leaves out the tag", _GET_DATA, Inquiry, "get_data")
def untagged(original: Original, inquiry: Inquiry, domain: object, command: Command) -> Any:
    return original(inquiry, domain, replace(command, cla=0x00))
