"""The file commands of TS 102 221 and TS 102 222, as APDUs."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TypeAlias

from uicctest.codec.access_rules import ADMS, PIN2, Operation
from uicctest.codec.apdu import GSM_CLASS, PIN_INSTRUCTIONS, Command, Ins, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.file_control import MF, SFIS, LifeCycle, Structure, template_content
from uicctest.codec.status import Sw
from uicctest.codec.tlv import tlv
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import administration, contents, data_objects
from uicctest.simulator.files.fcp import control_parameters
from uicctest.simulator.files.pins import run_pin_command
from uicctest.simulator.files.problems import FileRefusal, Problem
from uicctest.simulator.files.selection import Origin, Selection
from uicctest.simulator.files.tree import File

Handler: TypeAlias = Callable[[Selection, Command], Response]

BY_NAME = 0x04
RETURN_NOTHING = 0x0C
# TS 102 221 has only 04. ISO/IEC 7816-4's 00 is what ETSI's own TS 102 268 tests send.
RETURN_FCP = (0x00, 0x04)
LONGEST_RESPONSE = 256
TERMINATE_DF, TERMINATE_EF = 0xE6, 0xE8
_FIRST_BLOCK, _PREVIOUS_BLOCK = 0x80, 0x40
_WARNINGS = {LifeCycle.DEACTIVATED: Sw.FILE_DEACTIVATED, LifeCycle.TERMINATED: Sw.FILE_TERMINATED}


def require_parameters(are_valid: object) -> None:
    if not are_valid:
        raise FileRefusal(Problem.WRONG_MODE, "P1 and P2 do not suit the command")


def require_length(is_valid: object) -> None:
    if not is_valid:
        raise FileRefusal(Problem.WRONG_LENGTH)


def expected_length(at: Selection, command: Command, available: int) -> int:
    """Return how many bytes Le asks for: 0 is 256 under T=0, but everything in a script."""
    return command.le or (LONGEST_RESPONSE if at.origin is Origin.TERMINAL else available)


def wrong_le(command: Command, right: int) -> Refusal:
    """TS 51.011 9.4.6 has 67 XX for a length that the terminal claimed to know."""
    sw1 = 0x67 if command.cla == GSM_CLASS and command.le else 0x6C
    return Refusal(sw1 << 8 | right & 0xFF)


def select_modes(at: Selection) -> tuple[int, ...]:
    """Return the values of P2 that SELECT takes."""
    with_fcp = RETURN_FCP if at.store.choices.select_takes_p2_00 else RETURN_FCP[1:]
    return (*with_fcp, RETURN_NOTHING)


def selection_response(at: Selection, command: Command, file: File) -> Response:
    wants_fcp = command.p2 & RETURN_NOTHING in RETURN_FCP
    data = control_parameters(file, at.store) if wants_fcp else b""
    return Response(data, _WARNINGS.get(file.life_cycle, Sw.OK))


def _identifier(command: Command) -> int:
    require_length(len(command.data) == 2)
    return int.from_bytes(command.data)


def _select(at: Selection, command: Command) -> Response:
    require_parameters(command.p2 in select_modes(at))
    if command.p1 == 0x00 and not command.data:
        require_parameters(command.p2 == RETURN_NOTHING)
        file = at.by_identifier(MF)
    elif command.p1 == 0x01:
        file = at.child_df(_identifier(command))
    elif command.p1 == 0x03:
        require_length(not command.data)
        file = at.parent_df()
    elif command.p1 == BY_NAME:
        raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "a script cannot select by DF name")
    else:
        file = _addressed(at, command)
    return selection_response(at, command, at.select(file))


def _addressed(at: Selection, command: Command) -> File:
    require_parameters(command.p1 in (0x00, 0x08, 0x09))
    if command.p1 == 0x00:
        return at.by_identifier(_identifier(command))
    return at.by_path(command.data, from_mf=command.p1 == 0x08)


def _status(at: Selection, command: Command) -> Response:
    require_parameters(command.p1 <= 0x02 and command.p2 in (0x00, 0x01, RETURN_NOTHING))
    require_length(not command.data)
    if command.p2 == RETURN_NOTHING:
        return Response()
    if command.p2 == 0x00:
        data = control_parameters(at.df, at.store)
    elif at.adf and at.adf.control.aid:
        data = tlv(0x84, at.adf.control.aid)
    else:
        raise Refusal(Sw.DATA_NOT_FOUND, "no application is selected")
    if expected_length(at, command, len(data)) != len(data):
        raise wrong_le(command, len(data))
    return Response(data)


def _select_by_sfi(at: Selection, sfi: int) -> None:
    """0 is the current EF (8.4.3)."""
    if sfi:
        require_parameters(sfi in SFIS)
        at.select(at.by_sfi(sfi))


def _sfi_in_p1(at: Selection, p1: int) -> None:
    require_parameters(p1 & 0xE0 == 0x80 and p1 & 0x1F)
    _select_by_sfi(at, p1 & 0x1F)


def _offset_and_room(at: Selection, command: Command, operation: Operation) -> tuple[int, int]:
    offset = command.p1 << 8 | command.p2
    if command.p1 & 0x80:
        _sfi_in_p1(at, command.p1)
        offset = command.p2
    size = len(at.open(operation, Structure.TRANSPARENT).body.data)
    if offset >= size:
        raise FileRefusal(Problem.OUTSIDE_FILE, f"offset {offset} in a file of {size} bytes")
    return offset, size - offset


def read_binary(at: Selection, command: Command) -> Response:
    require_length(not command.data)
    offset, room = _offset_and_room(at, command, Operation.READ)
    length = expected_length(at, command, room)
    if length > room and (at.origin is Origin.TERMINAL or command.cla == GSM_CLASS):
        raise wrong_le(command, room)
    data = contents.read_binary(at, offset, min(length, room))
    return Response(data, Sw.END_REACHED if length > room else Sw.OK)


def update_binary(at: Selection, command: Command) -> Response:
    require_length(command.data)
    offset, room = _offset_and_room(at, command, Operation.UPDATE)
    require_length(len(command.data) <= room)
    contents.update_binary(at, offset, command.data)
    return Response()


def _record_mode(at: Selection, command: Command) -> int:
    require_parameters(command.p2 & 0x07 in tuple(contents.Mode))
    _select_by_sfi(at, command.p2 >> 3)
    return command.p2 & 0x07


def read_record(at: Selection, command: Command) -> Response:
    require_length(not command.data)
    mode = _record_mode(at, command)
    file = at.open(Operation.READ, *contents.RECORD_FILES)
    contents.locate(at, file, command.p1, mode)
    length = file.body.record_length
    if expected_length(at, command, length) != length:
        raise wrong_le(command, length)
    return Response(contents.read_record(at, command.p1, mode, 0, length))


def update_record(at: Selection, command: Command) -> Response:
    mode = _record_mode(at, command)
    length = at.open(Operation.UPDATE, *contents.RECORD_FILES).body.record_length
    if len(command.data) != length:
        raise Refusal(Sw.WRONG_LENGTH | (length if command.cla == GSM_CLASS else 0))
    contents.update_record(at, command.p1, mode, 0, command.data)
    return Response()


def _search_record(at: Selection, command: Command) -> Response:
    mode = command.p2 & 0x07
    split = 2 if mode == contents.ENHANCED_SEARCH else 0
    require_length(len(command.data) > split)
    _select_by_sfi(at, command.p2 >> 3)
    found = contents.search(at, command.p1, mode, command.data[:split], command.data[split:])
    return Response(bytes(found[: command.le or None]), Sw.OK if found else Sw.END_REACHED)


def increase(at: Selection, command: Command) -> Response:
    require_parameters(command.p2 == 0)
    require_length(command.data)
    if command.p1:
        _sfi_in_p1(at, command.p1)
    return Response(contents.increase(at, command.data) + command.data)


def _pin_command(at: Selection, command: Command) -> Response:
    if command.cla == GSM_CLASS and command.p2 in ADMS and not at.store.choices.adm_in_class_a0:
        raise Refusal(Sw.WRONG_P1_P2, "the SIM has CHV1 and CHV2 alone")  # TS 51.011 9.2.9
    disables_pin2 = (command.ins, command.p2) == (Ins.DISABLE_PIN, PIN2)
    if disables_pin2 and command.cla != GSM_CLASS and at.store.choices.sim_application:
        # TS 31.102 6.4
        raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "PIN2 is the SIM's CHV2, which stays enabled")
    return run_pin_command(command, at.store.pins, at.rights.verified)


def _set_activation(state: LifeCycle, at: Selection, command: Command) -> Response:
    require_parameters(command.p2 == 0)
    file = _addressed(at, command) if command.p1 or command.data else at.current_ef()
    administration.set_life_cycle(at, file, state)
    return Response()


def _terminate(at: Selection, command: Command) -> Response:
    require_parameters(command.p1 == command.p2 == 0)
    require_length(not command.data)
    file = at.df if command.ins == TERMINATE_DF else at.current_ef()
    administration.set_life_cycle(at, file, LifeCycle.TERMINATED)
    return Response()


def _template(command: Command) -> bytes:
    require_length(command.data)
    try:
        return template_content(command.data)
    except CodecError as error:
        raise FileRefusal(Problem.WRONG_DATA, str(error)) from None


def _administer(at: Selection, command: Command) -> Response:
    is_resize = command.ins == Ins.RESIZE_FILE
    if command.p1 > is_resize or command.p2:
        raise Refusal(Sw.WRONG_P1_P2)
    if is_resize:
        administration.resize(at, _template(command), keeps_objects=bool(command.p1))
    elif command.ins == Ins.CREATE_FILE:
        administration.create(at, _template(command))
    else:
        administration.delete(at, _identifier(command))
    return Response()


def _is_first_block(at: Selection, command: Command) -> bool:
    """Table 11.35."""
    is_first = command.p2 & 0xE0 == _FIRST_BLOCK
    require_parameters(command.p1 == 0 and (is_first or command.p2 in (0, _PREVIOUS_BLOCK)))
    if is_first:
        require_length(command.data)
        _select_by_sfi(at, command.p2 & 0x1F)
    return is_first


def _retrieve_data(at: Selection, command: Command) -> Response:
    again = command.p2 == _PREVIOUS_BLOCK
    if is_first := _is_first_block(at, command):
        data_objects.start_retrieval(at, int.from_bytes(command.data))
    else:
        require_length(not command.data)
    available = len(data_objects.unread(at, again=again))
    length = expected_length(at, command, available)
    if length > available and not is_first and at.origin is Origin.TERMINAL:
        raise wrong_le(command, available)
    block = data_objects.retrieve_block(at, length, again=again)
    return Response(block, Sw.MORE_DATA_AVAILABLE if data_objects.remaining(at) else Sw.OK)


def _set_data(at: Selection, command: Command) -> Response:
    require_length(command.data)
    again = command.p2 == _PREVIOUS_BLOCK
    repeats_first = again and at.transfer and at.transfer.is_writing and not at.transfer.block_start
    if _is_first_block(at, command) or repeats_first:
        data_objects.set_first_block(at, command.data)
    else:
        data_objects.set_next_block(at, command.data, again=again)
    return Response(sw=Sw.MORE_DATA_EXPECTED if data_objects.remaining(at) else Sw.OK)


PIN_COMMANDS: dict[int, Handler] = dict.fromkeys(PIN_INSTRUCTIONS, _pin_command)

# TS 102 221 table 10.5 gives the data object commands class 8X, TS 103 481 table C.1 class 0X.
_IN_BOTH_CLASSES: dict[int, Handler] = {Ins.RETRIEVE_DATA: _retrieve_data, Ins.SET_DATA: _set_data}

INTERINDUSTRY_COMMANDS: dict[int, Handler] = {
    Ins.SELECT: _select,
    Ins.READ_BINARY: read_binary,
    Ins.UPDATE_BINARY: update_binary,
    Ins.READ_RECORD: read_record,
    Ins.UPDATE_RECORD: update_record,
    Ins.SEARCH_RECORD: _search_record,
    Ins.DEACTIVATE_FILE: partial(_set_activation, LifeCycle.DEACTIVATED),
    Ins.ACTIVATE_FILE: partial(_set_activation, LifeCycle.ACTIVATED),
    Ins.CREATE_FILE: _administer,
    Ins.DELETE: _administer,
    TERMINATE_DF: _terminate,
    TERMINATE_EF: _terminate,
    **PIN_COMMANDS,
    **_IN_BOTH_CLASSES,
}
PROPRIETARY_COMMANDS: dict[int, Handler] = {
    Ins.STATUS: _status,
    Ins.INCREASE: increase,
    Ins.RESIZE_FILE: _administer,
    **_IN_BOTH_CLASSES,
}
