"""An application has more or fewer rights to files than its access domain gives."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any
from unittest import mock

from faults.mutant import Condition, Original
from faults.specific.declaring import fault, raising, returning, skipped
from uicctest.codec.access_rules import ADMS, NEVER, PIN1, PIN2, Operation
from uicctest.codec.gp.parameters import FULL_ACCESS as FULL_CODED
from uicctest.codec.gp.parameters import NO_ACCESS as NONE_CODED
from uicctest.codec.gp.parameters import InstallParameters
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import AccessDomain, AppletRights, File, FileSystem, Origin
from uicctest.simulator.files.rights import FULL_ACCESS, NO_ACCESS
from uicctest.simulator.files.selection import Selection
from uicctest.simulator.platform import resources

_SIM, _USIM, _INSTALL = "ts51013/6.3.8.6", "ts31213/5.3.6.3", "ts103481/6.5.3.2"


def _has(domain: AccessDomain, operation: Operation) -> Condition:
    def is_it(at: Selection, asked: Operation, _file: File) -> bool:
        return at.origin is Origin.APPLET and at.rights.domain == domain and asked is operation

    return is_it


def _acts_as(domain: AccessDomain, original: Original, at: Selection, *access: object) -> None:
    with mock.patch.object(at.rights, "domain", domain):
        original(at, *access)


def _no_access_ignored(operation: Operation, areas: str) -> None:
    name = f"access domain FF is ignored for {operation.name}"
    fault(name, areas, Selection, "require", _has(NO_ACCESS, operation))(
        partial(_acts_as, FULL_ACCESS)
    )


def _never_ignored(operation: Operation, areas: str) -> None:
    def is_never(at: Selection, asked: Operation, file: File) -> bool:
        is_full = _has(FULL_ACCESS, operation)(at, asked, file)
        return is_full and file.rule(at.store.mf).get(operation, NEVER) == NEVER

    name = f"full access overrides NEVER for {operation.name}"
    fault(name, areas, Selection, "require", is_never)(skipped)


def _full_access_lacks(name: str, keys: set[int], operation: Operation) -> None:
    domain = replace(FULL_ACCESS, keys=FULL_ACCESS.keys - keys)
    title = f"full access lacks {name} for {operation.name}"
    fault(title, _SIM, Selection, "require", _has(FULL_ACCESS, operation))(
        partial(_acts_as, domain)
    )


for _operation in (
    Operation.READ,
    Operation.UPDATE,
    Operation.DEACTIVATE,
    Operation.ACTIVATE,
    Operation.INCREASE,
):
    _no_access_ignored(_operation, _SIM)
    _never_ignored(_operation, _SIM)
    for _name, _keys in (("CHV1", {PIN1}), ("CHV2", {PIN2}), ("ADM", set(ADMS))):
        _full_access_lacks(_name, _keys, _operation)
_no_access_ignored(Operation.READ, f"{_USIM} {_INSTALL}")
_never_ignored(Operation.UPDATE, _USIM)
_never_ignored(Operation.READ, _INSTALL)


def _is_applet_with_blocked_pin(at: Selection, *_access: object) -> bool:
    return at.origin is Origin.APPLET and not at.store.pins[PIN1].code.attempts_left


@fault(
    "a blocked PIN withdraws an applet's right",
    f"{_USIM} {_INSTALL}",
    Selection,
    "require",
    when=_is_applet_with_blocked_pin,
)
def follows_the_pin(original: Original, at: Selection, *access: object) -> None:
    domain = at.rights.domain
    _acts_as(replace(domain, keys=domain.keys - {PIN1}), original, at, *access)


def _is_mechanism(coded: bytes) -> bool:
    return coded[:1] == b"\x02"


@fault(
    "the UICC access mechanism is read from its last byte",
    f"{_USIM} {_INSTALL}",
    AccessDomain,
    "parse",
    _is_mechanism,
)
def bytes_reversed(original: Original, coded: bytes) -> Any:
    return original(coded[:1] + coded[:0:-1])


fault(
    "the UICC access mechanism gives full access", _INSTALL, AccessDomain, "parse", _is_mechanism
)(returning(FULL_ACCESS))


def _has_odd_domain(parameters: InstallParameters, _files: FileSystem) -> bool:
    if parameters.sim:
        return parameters.sim.access_domain not in (FULL_CODED, NONE_CODED)
    return (
        any(each.domain[:1] == b"\x01" for each in parameters.uicc.access)
        if parameters.uicc
        else False
    )


fault("an unsupported access domain is accepted", _INSTALL, resources, "rights", _has_odd_domain)(
    returning(AppletRights())
)


def _rights_dropped(name: str, when: Condition, **kept: Any) -> None:
    @fault(name, _INSTALL, resources, "rights", when)
    def dropped(original: Original, *arguments: object) -> Any:
        return replace(original(*arguments), **kept)


def _has_admin_access(parameters: InstallParameters, _files: FileSystem) -> bool:
    return bool(parameters.uicc and parameters.uicc.admin_access)


_rights_dropped("tag 82 makes the card forget tag 81", _has_admin_access, access={})
_rights_dropped("tag 82 grants nothing", _has_admin_access, admin={})
for _name, _areas, _when in (
    ("tag 82", _INSTALL, _has_admin_access),
    ("tag 81", _INSTALL, lambda it, _files: bool(it.uicc and it.uicc.access)),
    (
        "full access to the SIM's files",
        f"{_SIM} {_INSTALL}",
        lambda it, _files: bool(it.sim and it.sim.access_domain == FULL_CODED),
    ),
):
    fault(f"{_name} is refused", _areas, resources, "rights", _when)(
        raising(Refusal(Sw.WRONG_DATA))
    )


@fault(
    "the file manager overrides NEVER",
    "ts103481/6.4",
    Selection,
    "require",
    when=lambda at, *_access: at.origin is Origin.REMOTE,
)
def manager_unchecked(original: Original, at: Selection, *access: object) -> None:
    with mock.patch.object(at.rights, "meets", return_value=True):
        original(at, *access)
