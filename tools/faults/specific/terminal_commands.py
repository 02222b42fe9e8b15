"""The card does the terminal's commands wrongly: as a SIM, and as a UICC with a USIM."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from faults.mutant import Change, Condition, Original
from faults.specific.declaring import fault, returning, skipped
from uicctest.codec.apdu import GSM_CLASS, Command, Ins, Response
from uicctest.codec.status import Sw
from uicctest.simulator.card import SimulatedCard
from uicctest.simulator.channels import Channels
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import commands, contents, fixed_dialling, gsm
from uicctest.simulator.files.pins import Secret
from uicctest.simulator.files.rights import Rights
from uicctest.simulator.files.selection import Selection
from uicctest.simulator.routing import Router
from uicctest.simulator.t0 import Framing
from uicctest.simulator.usim import Usim

_TAG_LIST = 0x5C
# Each fault is tried on the tests of its subject alone: nearly every test selects and reads.
_AREAS = {
    Ins.SELECT: "ts51017/6.3.4 interface/3.6",
    Ins.STATUS: "ts51017/6.6.2.2 interface/2.7 interface/2.8",
    Ins.READ_BINARY: "ts51017/6.6.2.3 interface/4",
    Ins.UPDATE_BINARY: "ts51017/6.6.2.4 interface/4",
    Ins.READ_RECORD: "ts51017/6.6.2.5 interface/5.3",
    Ins.UPDATE_RECORD: "ts51017/6.6.2.6 interface/5.7",
    Ins.SEARCH_RECORD: "ts51017/6.6.2.7 interface/5",
    Ins.INCREASE: "ts51017/6.6.2.8 interface/6.5",
    Ins.VERIFY_PIN: "ts51017/6.6.2.9 interface/10.3",
    Ins.CHANGE_PIN: "ts51017/6.6.2.10 interface/10",
    Ins.DISABLE_PIN: "ts51017/6.6.2.11 interface/10.8",
    Ins.ENABLE_PIN: "ts51017/6.6.2.12 interface/10.9",
    Ins.UNBLOCK_PIN: "ts51017/6.6.2.13 interface/10.12",
    Ins.DEACTIVATE_FILE: "ts51017/6.6.2.14 interface/8",
    Ins.ACTIVATE_FILE: "ts51017/6.6.2.15 interface/8",
    Ins.AUTHENTICATE: "ts51017/6.6.2.16 interface/11.2",
    Ins.SLEEP: "ts51017/6.6.2.17",
    Ins.MANAGE_CHANNEL: "interface/9",
    Ins.RETRIEVE_DATA: "interface/7",
    Ins.SET_DATA: "interface/7",
    Ins.GET_CHALLENGE: "interface/2.10",
    Ins.TERMINAL_CAPABILITY: "interface/2.11",
}


def _command_fault(ins: Ins, what: str, change: Change, areas: str = "") -> None:
    def is_concerned(_router: Router, command: Command) -> bool:
        return command.ins == ins

    fault(f"{ins.name} {what}", areas or _AREAS[ins], Router, "execute", is_concerned)(change)


def _hiding_refusal(original: Original, *arguments: Any) -> Any:
    try:
        return original(*arguments)
    except Refusal as refusal:
        if refusal.sw >> 8 == 0x6C:  # it only asks for another Le
            raise
        return Response()


def _answering(alter: Callable[[bytes], bytes]) -> Change:
    def change(original: Original, *arguments: Any) -> Response:
        response: Response = original(*arguments)
        return Response(alter(response.data) if response.data else b"", response.sw)

    return change


def _taking(alter: Callable[[Command], Command]) -> Change:
    return lambda original, router, command: original(router, alter(command))


def _flipped(data: bytes, index: int = -1, bits: int = 0x01) -> bytes:
    changed = bytearray(data)
    changed[index] ^= bits
    return bytes(changed)


_WITHOUT_EFFECT = (Ins.SLEEP, Ins.TERMINAL_CAPABILITY)
_NEVER_REFUSED = (*_WITHOUT_EFFECT, Ins.STATUS, Ins.SET_DATA, Ins.GET_CHALLENGE)  # in these tests
# Where other tests than those of _AREAS rely on a command's effect, or on its refusals.
_NEEDING_EFFECT = {
    Ins.SELECT: "ts51017/6.3.4 interface/2.3 interface/3",
    Ins.INCREASE: "ts51017/6.6.2.8 interface/6.4",
    Ins.VERIFY_PIN: "ts51017/6.6.2.9 interface/9.8 interface/10.3",
    Ins.DISABLE_PIN: "ts51017/6.6.2.11 interface/10.7",
    Ins.ENABLE_PIN: "ts51017/6.6.2.12 interface/10.9 interface/10.14",
    Ins.DEACTIVATE_FILE: "ts51017/6.6.1 ts51017/6.6.2.14 interface/8",
    Ins.READ_BINARY: "ts51017/6.6.2.3 interface/8.1",
    Ins.READ_RECORD: "ts51017/6.4.2 interface/2.6 interface/5.18",
}
_NEEDING_REFUSAL = {
    Ins.SELECT: "ts51017/6.3.4 interface/1.5 interface/3 interface/9.3",
    Ins.READ_BINARY: "ts51017/6.6.2.3 interface/4 interface/9.4",
    Ins.READ_RECORD: "ts51017/6.6.2.5 interface/4.7 interface/5",
    Ins.UPDATE_RECORD: "ts51017/6.6.2.6 interface/5 interface/6.2 interface/8.14",
    Ins.SEARCH_RECORD: "ts51017/6.6.2.7 interface/8.4",
    Ins.VERIFY_PIN: "ts51017/6.6.2.9 interface/10",
    Ins.AUTHENTICATE: "ts51017/6.4.1 ts51017/6.6.2.16 interface/11",
    Ins.INCREASE: "ts51017/6.6.2.8 interface/6 interface/8.5",
}

for _ins in _AREAS:
    if _ins in _WITHOUT_EFFECT:
        _command_fault(_ins, "is refused", returning(Response(sw=Sw.TECHNICAL_PROBLEM)))
    else:
        _command_fault(_ins, "has no effect", returning(Response()), _NEEDING_EFFECT.get(_ins, ""))
    if _ins not in _NEVER_REFUSED:
        _command_fault(
            _ins,
            "answers 90 00 in place of a refusal",
            _hiding_refusal,
            _NEEDING_REFUSAL.get(_ins, ""),
        )
for _ins in (Ins.READ_BINARY, Ins.SEARCH_RECORD, Ins.INCREASE, Ins.AUTHENTICATE):
    _command_fault(_ins, "returns a wrong last byte", _answering(_flipped))
_command_fault(
    Ins.READ_RECORD,
    "returns a wrong last byte",
    _answering(_flipped),
    "ts51017/6.6.2.5 interface/5.1",
)
for _ins in (Ins.UPDATE_BINARY, Ins.UPDATE_RECORD, Ins.INCREASE):
    _command_fault(_ins, "misreads a byte", _taking(lambda c: replace(c, data=_flipped(c.data))))
for _ins in (Ins.READ_BINARY, Ins.UPDATE_BINARY):
    _command_fault(_ins, "ignores the offset", _taking(lambda c: replace(c, p2=0)))
_another_value = _taking(lambda c: replace(c, data=c.data and _flipped(c.data, 8)))
_command_fault(Ins.CHANGE_PIN, "stores another value", _another_value)
_command_fault(
    Ins.UNBLOCK_PIN, "stores another value", _another_value, "ts51017/6.6.2.13 interface/10.11"
)
_command_fault(
    Ins.RETRIEVE_DATA,
    "returns a wrong value",
    _answering(lambda data: data if data[0] == _TAG_LIST else _flipped(data)),
)
_command_fault(Ins.GET_CHALLENGE, "repeats itself", _answering(lambda data: bytes(len(data))))
_command_fault(Ins.SEARCH_RECORD, "never goes back", _taking(lambda c: replace(c, p2=c.p2 & 0xFE)))


def _denying_with(sw: int) -> Change:
    def change(original: Original, *arguments: Any) -> Any:
        try:
            return original(*arguments)
        except Refusal as refusal:
            if refusal.sw != Sw.SECURITY_NOT_SATISFIED:
                raise
            return Response(sw=sw)

    return change


for _ins in (Ins.READ_BINARY, Ins.UPDATE_BINARY):
    _command_fault(_ins, "denies with 69 00", _denying_with(Sw.NOT_ALLOWED), "interface/8.15")
for _ins, _area in ((Ins.READ_BINARY, "interface/8.2"), (Ins.UPDATE_RECORD, "interface/8.14")):
    _command_fault(_ins, "denies with 69 85", _denying_with(Sw.CONDITIONS_NOT_SATISFIED), _area)
for _ins, _area in (
    (Ins.UPDATE_BINARY, "interface/4.4"),
    (Ins.UPDATE_RECORD, "interface/5.6 interface/6.1"),
    (Ins.SET_DATA, "interface/7.1"),
    (Ins.VERIFY_PIN, "interface/10.14"),
    (Ins.ENABLE_PIN, "ts51017/6.6.2.12 interface/10.14"),
    (Ins.MANAGE_CHANNEL, "interface/9.1"),
):  # set-ups need these commands too
    _command_fault(_ins, "is unknown", returning(Response(sw=Sw.INS_NOT_SUPPORTED)), _area)
fault(
    "SELECT takes no partial name",
    "interface/3.12 interface/3.18",
    Channels,
    "select_by_name",
    lambda _, command: len(command.data) < 16,
)(returning(Response(sw=Sw.INCORRECT_P1_P2)))


@fault("a reset forgets the last USIM", "interface/3.18", Channels, "reset")
def _last_forgotten(original: Original, channels: Channels) -> None:
    original(channels)
    channels._last_active = None


@fault("READ BINARY at the end gives 90 00", "interface/4.2", Router, "execute")
def _nothing_at_the_end(original: Original, router: Router, command: Command) -> Any:
    file = router._channels.context(0).ef
    offset = command.p1 << 8 | command.p2
    is_at_end = command.ins == Ins.READ_BINARY and file and offset == file.body.size
    return Response() if is_at_end else original(router, command)


@fault("UNBLOCK PIN leaves a PIN disabled", "interface/10.15", commands, "run_pin_command")
def _stays_disabled(original: Original, command: Command, pins: Any, verified: Any) -> Any:
    was_enabled = pins[command.p2].enabled
    response = original(command, pins, verified)
    if command.ins == Ins.UNBLOCK_PIN:
        pins[command.p2].enabled = was_enabled
    return response


fault(
    "an unknown command is accepted",
    "ts51017/6.6.4.1 interface/2.1",
    Router,
    "execute",
    lambda _, command: command.ins == 0x1E,
)(returning(Response()))
fault("the class is ignored", "interface/2.2", Router, "execute", lambda _, c: c.cla == 0x30)(
    _taking(lambda command: replace(command, cla=0))
)


@fault("GET RESPONSE has data late", "ts51017/6.6.2.18 interface/2.5", Framing, "get_response")
def _late_data(original: Original, framing: Framing, command: Command) -> Response:
    response: Response = original(framing, command)
    return Response(bytes(command.le or 0)) if response.sw == Sw.TECHNICAL_PROBLEM else response


@fault("GET RESPONSE ignores Le", "interface/2.4", Framing, "get_response")
def _all_at_once(original: Original, framing: Framing, command: Command) -> Any:
    return original(framing, replace(command, le=len(framing._held.data) & 0xFF))


fault("every access condition is met", "ts51017/6.4.2 interface/8 interface/10.1", Rights, "meets")(
    returning(True)
)
fault(
    "a reset keeps the selection and the rights",
    "ts51017/6.6.2.15 interface/1.4 interface/8.9 interface/9.5",
    Channels,
    "reset",
)(skipped)
fault("fixed dialling invalidates nothing", "ts51017/6.8", fixed_dialling, "note_selection")(
    skipped
)
fault("fixed dialling is always on", "ts51017/6.8", fixed_dialling, "_is_enabled")(returning(True))
fault("every sequence number is fresh", "interface/11.3 interface/11.4", Usim, "_accept")(
    returning(True)
)
fault("the service table is misread", "interface/11.1 interface/11.5", Usim, "_has_service")(
    lambda original, usim, number: not original(usim, number)
)
fault("a session does not end", "interface/3.14", Channels, "_end_session")(skipped)
fault("an SFI is ignored", "interface/4.9 interface/4.10 interface/5.10", Selection, "by_sfi")(
    lambda _original, at, _sfi: at.current_ef()
)
fault("a channel is shared with the basic one", "interface/9.1 interface/9.2", Channels, "context")(
    lambda original, channels, _channel: original(channels, 0)
)


def _spoiling_atr(spoil: Callable[[bytes], bytes]) -> Change:
    return lambda original, card: spoil(original(card))


def _with_classes(classes: int, atr: bytes) -> bytes:
    """The TA after T=15 names these classes, and TCK is right for that."""
    index = atr.index(0x1F) + 1
    changed = atr[index] & 0x3F ^ classes
    return _flipped(_flipped(atr, index, changed), -1, changed)


def _without_channels(atr: bytes) -> bytes:
    return _flipped(_flipped(atr, -2, atr[-2]), -1, atr[-2])


def _with_other_category(atr: bytes) -> bytes:
    return _flipped(_flipped(atr, atr.index(b"\x80\x31"), 0x80), -1, 0x80)


for _what, _area, _spoil in (
    ("a wrong check byte", "interface/1.1", _flipped),
    ("no voltage class", "interface/1.2", partial(_with_classes, 0b000)),
    ("one voltage class", "interface/1.2", partial(_with_classes, 0b010)),
    ("a gap in its voltage classes", "interface/1.2", partial(_with_classes, 0b101)),
    ("no logical channels, though they open", "interface/9.1", _without_channels),
    ("a wrong category indicator", "interface/1.3", _with_other_category),
):
    fault(f"the ATR has {_what}", _area, SimulatedCard, "reset")(_spoiling_atr(_spoil))


def _spoiling_header(index: int) -> Change:
    return lambda original, *arguments: _flipped(original(*arguments), index)


for _what, _area, _index in (
    ("size", "ts51017/6.3.3", 3),
    ("identifier", "ts51017/6.3.4", 5),
    ("type", "ts51017/6.3.1.1", 6),
    ("conditions", "ts51017/6.7", 8),
    ("state", "ts51017/6.6.2.1", 11),
):
    fault(
        f"an EF's header has the wrong {_what}", _area, gsm, "describe", lambda f, _: not f.is_df
    )(_spoiling_header(_index))


fault(
    "a DF's header has the wrong identifier", "ts51017/6.3.2", gsm, "describe", lambda f, _: f.is_df
)(_spoiling_header(5))
fault(
    "an EF's header has an unknown structure",
    "ts51017/6.6.3",
    gsm,
    "describe",
    lambda f, _: not f.is_df,
)(lambda original, *arguments: _flipped(original(*arguments), 13, 0x04))


def _spoiling_fcp(pattern: bytes, replacement: bytes) -> Change:
    return _answering(lambda fcp: re.sub(pattern, replacement, fcp, count=1, flags=re.DOTALL))


_command_fault(
    Ins.STATUS,
    "names another directory",
    _spoiling_fcp(rb"\x83\x02\x3f", b"\x83\x02\x7f"),
    "interface/2.7",
)
_command_fault(
    Ins.SELECT,
    "gives no life cycle status",
    _spoiling_fcp(rb"\x8a\x01", b"\x8f\x01"),
    "interface/3.16 interface/3.17",
)
_command_fault(
    Ins.SELECT,
    "shows each transparent EF as empty",
    _spoiling_fcp(rb"(\x82\x02.\x21.*\x80\x02)..", b"\\1\x00\x00"),
    "interface/12.2",
)
fault(
    "STATUS refuses an indication",
    "interface/2.9",
    Router,
    "execute",
    lambda _, c: c.ins == Ins.STATUS and c.p1 != 0,
)(returning(Response(sw=Sw.INCORRECT_P1_P2)))
fault(
    "SELECT without data does nothing",
    "interface/3.9",
    Router,
    "execute",
    lambda _, c: c.ins == Ins.SELECT and not c.data,
)(returning(Response()))


def _wrong_content(what: str, area: str, reader: str, fid: int, index: int, byte: int) -> None:
    @fault(what, area, contents, reader, lambda at, *_: at.current_ef().fid == fid)
    def change(original: Original, *arguments: Any) -> bytes:
        data: bytes = original(*arguments)
        return data[:index] + bytes((byte,)) + data[index + 1 :] if len(data) > index else data


_wrong_content("EF_DIR names another application", "interface/12.3", "read_record", 0x2F00, 4, 0xD2)
_wrong_content(
    "the IMSI has a nibble that is no digit", "interface/12.4", "read_binary", 0x6F07, 4, 0xAA
)
_wrong_content("the MNC has four digits", "interface/12.5", "read_binary", 0x6FAD, 3, 0x04)
_wrong_content("service 33 is not set", "interface/12.6", "read_binary", 0x6F38, 4, 0x00)


@fault("a search without a match loses the pointer", "interface/5.13", contents, "search")
def _pointer_lost(original: Original, at: Selection, *arguments: Any) -> Any:
    if not (found := original(at, *arguments)):
        at.record = None
    return found


@fault("a directory counts no children", "ts51017/6.6.2.2", gsm, "_directory_details")
def _no_children(original: Original, *arguments: Any) -> bytes:
    details: bytes = original(*arguments)
    return details[:1] + bytes(2) + details[3:]


@fault(
    "a reserved identifier selects a file",
    "ts51017/6.3.5",
    gsm,
    "select",
    lambda _, fid: fid == 0x2F10,
)
def _reserved(original: Original, at: Selection, _fid: int) -> Any:
    return original(at, 0x2FE2)


_VERIFYING = _AREAS[Ins.VERIFY_PIN]


@fault("a wrong code costs no attempt", _VERIFYING, Secret, "present")
def _free_attempt(original: Original, secret: Secret, *arguments: Any) -> None:
    try:
        original(secret, *arguments)
    finally:
        secret.failures = 0


@fault("the right code gives no attempt back", _VERIFYING, Secret, "present")
def _attempts_stay_lost(original: Original, secret: Secret, *arguments: Any) -> None:
    failures = secret.failures
    original(secret, *arguments)
    secret.failures = failures


@fault(
    "a blocked code is accepted",
    "ts51017/6.6.2.9 interface/10.4",
    Secret,
    "present",
    lambda s, *_: not s.attempts_left,
)
def _never_blocked(original: Original, secret: Secret, *arguments: Any) -> None:
    secret.failures -= 1
    original(secret, *arguments)


def _keeping_pointer(original: Original, at: Selection, *arguments: Any) -> Any:
    record = at.record
    result = original(at, *arguments)
    at.record = record
    return result


def _moving_pointer(original: Original, at: Selection, number: int, *arguments: Any) -> Any:
    result = original(at, number, *arguments)
    at.record = number or at.record
    return result


for _name, _of_sim, _relative, _absolute in (
    ("read_record", "ts51017/6.6.2.5", "interface/5.3 interface/6.3", "interface/5.1"),
    ("update_record", "ts51017/6.6.2.6", "interface/5.7", "interface/5.6"),
):
    fault(f"{_name} never moves the pointer", f"{_of_sim} {_relative}", contents, _name)(
        _keeping_pointer
    )
    fault(f"{_name} always moves the pointer", f"{_of_sim} {_absolute}", contents, _name)(
        _moving_pointer
    )
fault("SEEK leaves the pointer", "ts51017/6.6.2.7", gsm, "seek")(_keeping_pointer)
fault("SEARCH RECORD leaves the pointer", "interface/5.11", contents, "search")(_keeping_pointer)
fault("a selection leaves the pointer", "ts51017/6.6.2.5 interface/5.2", Selection, "select")(
    _keeping_pointer
)


@fault("a cyclic file loses its newest record", "interface/6.1", contents, "_replace_oldest")
def _newest_replaced(_original: Original, at: Selection, file: Any, record: bytes) -> None:
    file.body.records[0], at.record = record, 1


@fault("a failed selection loses the pointer", "interface/5.17", Selection, "by_identifier")
def _pointer_dropped(original: Original, at: Selection, fid: int) -> Any:
    at.record = None
    return original(at, fid)


@fault("the MF has the USIM's SFIs too", "interface/4.10", Selection, "by_sfi")
def _sfi_of_the_usim(original: Original, at: Selection, sfi: int) -> Any:
    try:
        return original(at, sfi)
    except Refusal:
        at.select(at.adf or at.df)
        return original(at, sfi)


@fault("a failed selection goes to the MF", "interface/3.3", Selection, "by_identifier")
def _lost_place(original: Original, at: Selection, fid: int) -> Any:
    try:
        return original(at, fid)
    except Refusal:
        at.select(at.store.mf)
        raise


fault(
    "the MF has no EF_ARR", "interface/12.1", Selection, "by_identifier", lambda _, f: f == 0x2F06
)(lambda original, at, _fid: original(at, 0x2FFF))


def _lacking(identifier: int) -> Condition:
    return lambda _router, command: (
        command.ins == Ins.SELECT and command.data.endswith(identifier.to_bytes(2))
    )


for _name, _identifier in (("EF_ACC", 0x6F78), ("EF_SMSS", 0x6F43)):
    fault(
        f"{_name} is missing",
        "ts51017/6.7 interface/12.1",
        Router,
        "execute",
        _lacking(_identifier),
    )(
        lambda _original, _router, command: Response(
            sw=Sw.GSM_NOT_FOUND if command.cla == GSM_CLASS else Sw.FILE_NOT_FOUND
        )
    )
