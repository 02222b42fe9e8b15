"""INSTALL in words, for `decode` and for the message that explains a refusal."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from uicctest.codec.errors import CodecError
from uicctest.codec.gp.parameters import (
    FULL_ACCESS,
    NO_ACCESS,
    FileAccess,
    InstallParameters,
    LoadParameters,
    ToolkitParameters,
)
from uicctest.codec.hexstring import show
from uicctest.codec.tlv import Tlv, parse_ber

_APPLET_DATA, _SYSTEM, _UICC = 0xC9, 0xEF, 0xEA
_DOMAIN_NAMES = {FULL_ACCESS: " (full access)", NO_ACCESS: " (no access)"}


def describe_parameters(field: bytes) -> str:
    """Return the install parameters one a line, or say why they cannot be read."""
    try:
        lines = list(_lines(InstallParameters.parse(field)))
    except CodecError as error:
        return _unreadable(field, error)
    others = [item for item in parse_ber(field) if item.tag not in (_APPLET_DATA, _SYSTEM, _UICC)]
    return "\n".join([*lines, *(f"parameter {_size(item)}" for item in others)])


def describe_load_parameters(field: bytes) -> str:
    try:
        needs = LoadParameters.parse(field)
    except CodecError as error:
        return _unreadable(field, error)
    amounts = {
        "code space (C6)": needs.code,
        "volatile data space (C7)": needs.volatile,
        "non-volatile data space (C8)": needs.non_volatile,
    }
    lines = [f"{name}: {size}" for name, size in amounts.items() if size is not None]
    return "\n".join([describe_field(field), *lines])


def describe_field(field: bytes) -> str:
    """Return the parameters of a form of INSTALL that has no applet data, unless they hold some."""
    if _APPLET_DATA in field:
        return f"parameters: {len(field)} bytes{_outline(field)}"
    return f"parameters: {show(field)}"


def _unreadable(field: bytes, error: CodecError) -> str:
    """Give no value: where a length is wrong, any part may be the applet's data."""
    return f"parameters of {len(field)} bytes{_outline(field)} that cannot be read: {error}"


def _outline(field: bytes) -> str:
    with suppress(CodecError):
        if objects := parse_ber(field):
            return f" ({', '.join(map(_size, objects))})"
    return ""


def _size(item: Tlv) -> str:
    return f"{item.tag:02X}: {len(item.value)} bytes"


def _lines(parameters: InstallParameters) -> Iterator[str]:
    # The applet's own data may well be keys.
    yield f"applet data (C9): {len(parameters.applet_data)} bytes"
    if parameters.non_volatile_quota is not None:
        yield f"non-volatile quota (C8): {parameters.non_volatile_quota}"
    if parameters.volatile_quota is not None:
        yield f"volatile quota (C7): {parameters.volatile_quota}"
    if sim := parameters.sim:
        yield f"SIM access domain (CA): {_domain(sim.access_domain)}"
        yield f"SIM toolkit (CA): {_toolkit(sim.toolkit)}"
    if contactless := parameters.contactless:
        yield f"contactless (B0): {show(bytes(contactless))}"
    for item in parameters.other_system:
        value = f"{len(item.value)} bytes" if item.tag == _APPLET_DATA else show(item.value)
        yield f"system parameter ({item.tag:02X}): {value}"
    if uicc := parameters.uicc:
        if uicc.toolkit:
            yield f"UICC toolkit (80): {_toolkit(uicc.toolkit)}, services {uicc.toolkit.services}"
        if uicc.toolkit_dap is not None:
            yield f"toolkit DAP (C3): {show(uicc.toolkit_dap)}"
        yield from (f"access (81) to {_access(access)}" for access in uicc.access)
        yield from (f"admin access (82) to {_access(access)}" for access in uicc.admin_access)


def _toolkit(toolkit: ToolkitParameters) -> str:
    menu = " ".join(f"{entry.position}:{entry.identifier}" for entry in toolkit.menu)
    tars = " ".join(tar.hex().upper() for tar in toolkit.tars)
    return (
        f"priority {toolkit.priority}, timers {toolkit.timers}, "
        f"menu text length {toolkit.text_length}, menu {menu or 'none'}, "
        f"channels {toolkit.channels}, MSL {show(toolkit.msl) or 'none'}, TAR {tars or 'none'}"
    )


def _domain(domain: bytes) -> str:
    return (show(domain) or "empty") + _DOMAIN_NAMES.get(domain, "")


def _access(access: FileAccess) -> str:
    where = f"ADF {show(access.adf)}" if access.adf else "the shared file system"
    return f"{where}: {_domain(access.domain)}" + (
        f", DAP {show(access.dap)}" if access.dap else ""
    )
