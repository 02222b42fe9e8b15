"""What the install parameters grant an applet (TS 102 226 8.2.1.3.2)."""

from __future__ import annotations

from uicctest.codec.gp import dap
from uicctest.codec.gp.keys import Key
from uicctest.codec.gp.parameters import (
    FULL_ACCESS,
    NO_ACCESS,
    FileAccess,
    InstallParameters,
    ToolkitParameters,
    UiccParameters,
    tar_in,
)
from uicctest.codec.hexstring import show
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import AccessDomain, AppletRights, FileSystem
from uicctest.simulator.options import Options
from uicctest.simulator.platform.registry import Registry
from uicctest.simulator.toolkit.registry import Allowance, Family

_CARD_EMULATION = 0xA0  # GlobalPlatform Amendment C


def check(parameters: InstallParameters, aid: bytes, registry: Registry) -> None:
    _check_options(parameters, registry.options)
    quotas = parameters.volatile_quota, parameters.non_volatile_quota
    if registry.choices.needs_memory_parameters and None in quotas:  # Stepping Stones 17.2.3
        raise Refusal(Sw.WRONG_DATA, "the system parameters lack C7 or C8")
    if parameters.sim and parameters.uicc:
        raise Refusal(Sw.WRONG_DATA, "SIM (CA) and UICC (EA) parameters exclude each other")
    toolkit = parameters.toolkit
    if toolkit and toolkit.msl and toolkit.minimum_spi1 is None:
        raise Refusal(Sw.WRONG_DATA, f"the minimum security level {show(toolkit.msl)} is unknown")
    if parameters.uicc:
        _check_daps(
            parameters.uicc, aid, registry.issuer.key(*dap.PARAMETERS_KEY), registry.options
        )


def _check_options(parameters: InstallParameters, options: Options) -> None:
    reader = parameters.contactless
    if parameters.sim:
        options.require("O_SIM")
    if reader and reader.type_a_data_rate is not None:
        options.require("O_RM_A")
    if reader and reader.type_b:
        options.require("O_RM_B")
    if any(item.tag == _CARD_EMULATION for item in parameters.other_system):
        options.require("O_CE")


def tars(parameters: InstallParameters, aid: bytes, registry: Registry) -> tuple[bytes, ...]:
    if (toolkit := parameters.toolkit) is None:
        return ()
    # The option is about an empty TAR field. The early format has none: its TAR is in the AID.
    is_early = parameters.sim and parameters.sim.fields_left_out
    own = tar_in(aid) if is_early or registry.options.has("O_Default_TAR") else None
    values = toolkit.tars or ((own,) if own else ())
    for tar in values:
        if registry.owner_of(tar) or tar in registry.reserved_tars or values.count(tar) > 1:
            raise Refusal(Sw.WRONG_DATA, f"the TAR {show(tar)} is assigned already")
    return values


def allowance(toolkit: ToolkitParameters, *, is_sim: bool, has_tar: bool) -> Allowance:
    return Allowance(
        family=Family.SIM if is_sim else Family.UICC,
        priority=toolkit.priority,
        timers=toolkit.timers,
        text_length=toolkit.text_length,
        menus=tuple((entry.position, entry.identifier) for entry in toolkit.menu),
        channels=toolkit.channels,
        services=toolkit.services,
        has_tar=has_tar,
    )


def rights(parameters: InstallParameters, files: FileSystem) -> AppletRights:
    if sim := parameters.sim:
        # The UICC access mechanism names rights that a SIM's files do not have.
        if sim.access_domain not in (FULL_ACCESS, NO_ACCESS):
            reason = f"the access domain {show(sim.access_domain)} is not supported for a SIM"
            raise Refusal(Sw.WRONG_DATA, reason)
        return AppletRights(sim=AccessDomain.parse(sim.access_domain))
    uicc = parameters.uicc or UiccParameters()
    return AppletRights(
        access=_domains(uicc.access, files), admin=_domains(uicc.admin_access, files)
    )


def _domains(entries: tuple[FileAccess, ...], files: FileSystem) -> dict[bytes, AccessDomain]:
    for entry in entries:
        if entry.adf and files.adf(entry.adf) is None:
            raise Refusal(Sw.WRONG_DATA, f"no ADF has the AID {show(entry.adf)}")
    return {entry.adf: AccessDomain.parse(entry.domain) for entry in entries}


def _check_daps(uicc: UiccParameters, aid: bytes, key: Key | None, options: Options) -> None:
    """Verify the DAPs that are there. This issuer requires none, and owns every file system."""
    signed = [entry for entry in uicc.access + uicc.admin_access if entry.dap]
    if uicc.toolkit_dap is None and not signed:
        return
    if key is None:
        raise Refusal(Sw.DATA_NOT_FOUND, "the issuer has no key 02 of version 11 to verify a DAP")
    algorithm = "AES" if key.is_aes else "DES"
    if uicc.toolkit_dap is not None:
        options.require(f"O_TK_DAP_{algorithm}")
    if signed:
        options.require(f"O_AD_DAP_{algorithm}")
    if uicc.toolkit_dap not in (None, dap.toolkit_dap(key, aid, uicc.toolkit_field or b"")):
        raise Refusal(Sw.SECURITY_NOT_SATISFIED, "the DAP of the toolkit parameters is wrong")
    if any(entry.dap != dap.access_dap(key, aid, entry) for entry in signed):
        raise Refusal(Sw.SECURITY_NOT_SATISFIED, "the DAP of an access domain is wrong")
