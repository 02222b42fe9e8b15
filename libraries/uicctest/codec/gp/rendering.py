"""INSTALL in words, for the message that explains a refusal."""

from __future__ import annotations

from collections.abc import Iterator

from uicctest.codec.errors import CodecError
from uicctest.codec.gp.parameters import (
    FULL_ACCESS,
    NO_ACCESS,
    FileAccess,
    InstallParameters,
    ToolkitParameters,
)
from uicctest.codec.hexstring import show

_DOMAIN_NAMES = {FULL_ACCESS: " (full access)", NO_ACCESS: " (no access)"}


def describe_parameters(field: bytes) -> str:
    """Return the install parameters one a line, or say why they cannot be read."""
    try:
        return "\n".join(_lines(InstallParameters.parse(field)))
    except CodecError as error:
        return f"{show(field) or 'nothing'}: {error}"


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
        yield f"system parameter ({item.tag:02X}): {show(item.value)}"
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
