"""The SIM application of TS 51.011: the same files, with its own rules and codings."""

from __future__ import annotations

from uicctest.codec.access_rules import ADMS, ALWAYS, NEVER, PIN1, PIN2, Condition, Operation
from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.file_control import CURRENT_ADF, LifeCycle, Structure
from uicctest.simulator.files import administration, commands, contents, fixed_dialling
from uicctest.simulator.files.commands import Handler, require_length, require_parameters
from uicctest.simulator.files.pins import Secret
from uicctest.simulator.files.problems import FileRefusal, Problem
from uicctest.simulator.files.selection import Origin, Selection
from uicctest.simulator.files.store import FileStore
from uicctest.simulator.files.tree import File, split_path

INCREMENT_LENGTH = 3
_STRUCTURES = {Structure.TRANSPARENT: 0x00, Structure.LINEAR: 0x01, Structure.CYCLIC: 0x03}
_LEVELS = {PIN1: 0x1, PIN2: 0x2} | {key: level for level, key in enumerate(ADMS, 0x4)}
_CLOCK_STOP_AND_VOLTAGES = 0x31
_SEEK_RETURNS_NUMBER = 0x10
_BY_PATH = (0x08, 0x09)  # from the MF, and from the current DF


def select(at: Selection, fid: int) -> File:
    return _enter(at, at.by_identifier(fid), fid)


def _enter(at: Selection, file: File, first_identifier: int) -> File:
    if first_identifier == CURRENT_ADF or file.structure is Structure.BER_TLV:
        raise FileRefusal(Problem.FILE_NOT_FOUND, f"{file} is of a kind that a SIM does not have")
    at.select(file)
    if file.structure is Structure.CYCLIC:
        at.record = 1  # 6.4.2.1
    return file


def seek(at: Selection, mode: int, pattern: bytes) -> int:
    """Point at the record that starts with the pattern, and return its number (9.2.7)."""
    body = at.open(Operation.READ, Structure.LINEAR).body
    count = len(body.records)
    orders = {
        0: range(1, count + 1),
        1: range(count, 0, -1),
        2: range((at.record or 0) + 1, count + 1),
        3: range((at.record or count + 1) - 1, 0, -1),
    }
    if mode not in orders:
        raise FileRefusal(Problem.WRONG_MODE)
    if len(pattern) > body.record_length:
        raise FileRefusal(Problem.OUTSIDE_RECORD, "the pattern is longer than a record")
    for number in orders[mode]:
        if pattern and body.records[number - 1].startswith(pattern):
            at.record = number
            return number
    raise FileRefusal(Problem.PATTERN_NOT_FOUND)


def open_for_increase(at: Selection) -> File:
    """A cyclic file whose rule does not name INCREASE does not support it (9.2.1, byte 8)."""
    file = at.current_ef()
    if Operation.INCREASE not in file.rule(at.store.mf):
        raise FileRefusal(Problem.WRONG_STRUCTURE, f"{file} does not support INCREASE")
    return at.open(Operation.INCREASE, Structure.CYCLIC)


def set_validity(at: Selection, is_valid: bool) -> None:
    """INVALIDATE or REHABILITATE, which unlike their UICC twins cannot be repeated."""
    file = at.current_ef()
    at.require(Operation.ACTIVATE if is_valid else Operation.DEACTIVATE, file)
    if is_valid != (file.life_cycle is LifeCycle.DEACTIVATED):
        raise FileRefusal(Problem.DEACTIVATED, f"{file} is in that state already")
    state = LifeCycle.ACTIVATED if is_valid else LifeCycle.DEACTIVATED
    administration.set_life_cycle(at, file, state)


def describe(file: File, store: FileStore) -> bytes:
    """Return the response to SELECT (9.2.1)."""
    if file.is_df:
        size, kind = min(store.free_memory, 0xFFFF), 0x01 if file is store.mf else 0x02
        middle, details = bytes(5), _directory_details(file, store)
    else:
        size, kind = file.body.size, 0x04
        middle = _conditions_and_status(file, store)
        details = bytes((_STRUCTURES[file.structure], file.body.record_length))
    head = bytes(2) + size.to_bytes(2) + file.fid.to_bytes(2) + bytes((kind,))
    return head + middle + bytes((len(details),)) + details


def _directory_details(file: File, store: FileStore) -> bytes:
    chv1, chv2 = store.pins.get(PIN1), store.pins.get(PIN2)
    secrets = [s for pin in (chv1, chv2) for s in ((pin.code, pin.unblock) if pin else (None,) * 2)]
    characteristics = _CLOCK_STOP_AND_VOLTAGES | (0x00 if chv1 and chv1.enabled else 0x80)
    directories = sum(child.is_df for child in file.children.values())
    codes = sum(2 if pin.unblock else 1 for pin in store.pins.values())
    counts = (min(count, 0xFF) for count in (directories, len(file.children) - directories, codes))
    optional = bytes(12 if store.choices.long_file_descriptions else 0)  # bytes 23 to 34
    return bytes((characteristics, *counts, 0, *map(_secret_status, secrets))) + optional


def _secret_status(secret: Secret | None) -> int:
    return 0x80 | secret.attempts_left if secret else 0x00


def _conditions_and_status(file: File, store: FileStore) -> bytes:
    rule = file.rule(store.mf)
    increases = file.structure is Structure.CYCLIC and Operation.INCREASE in rule
    level = {operation: _level(rule.get(operation, NEVER)) for operation in Operation}
    is_valid = file.life_cycle not in (LifeCycle.DEACTIVATED, LifeCycle.TERMINATED)
    return bytes(
        (
            0x40 if increases else 0x00,
            level[Operation.READ] << 4 | level[Operation.UPDATE],
            level[Operation.INCREASE] << 4 if increases else 0xF0,
            level[Operation.ACTIVATE] << 4 | level[Operation.DEACTIVATE],
            is_valid | file.control.usable_when_deactivated << 2,
        )
    )


def _level(condition: Condition) -> int:
    """Table 10 has one level for each command: give the highest key of the easiest way."""
    if ALWAYS[0] in condition:
        return 0x0
    return min((max(_LEVELS.get(key, 0xE) for key in keys) for keys in condition), default=0xF)


def _require_plain(command: Command, length: int) -> None:
    require_parameters(command.p1 == command.p2 == 0)
    require_length(len(command.data) == length)


def _select(at: Selection, command: Command) -> Response:
    if at.origin is Origin.REMOTE and command.p1 in _BY_PATH:  # TS 23.048 8.2.1
        require_parameters(command.p2 == 0)
        file = at.by_path(command.data, from_mf=command.p1 == _BY_PATH[0])
        return Response(describe(_enter(at, file, split_path(command.data)[0]), at.store))
    _require_plain(command, 2)
    file = select(at, int.from_bytes(command.data))
    if at.origin is Origin.TERMINAL:
        fixed_dialling.note_selection(at.store, file)
    return Response(describe(file, at.store))


def _status(at: Selection, command: Command) -> Response:
    _require_plain(command, 0)
    data = describe(at.df, at.store)
    length = commands.expected_length(at, command, len(data))
    if length > len(data):
        raise commands.wrong_le(command, len(data))
    return Response(data[:length])


def _access_binary(at: Selection, command: Command) -> Response:
    require_parameters(command.p1 < 0x80)
    reads = command.ins == Ins.READ_BINARY
    return (commands.read_binary if reads else commands.update_binary)(at, command)


def _access_record(at: Selection, command: Command) -> Response:
    require_parameters(command.p2 in tuple(contents.Mode))
    reads = command.ins == Ins.READ_RECORD
    return (commands.read_record if reads else commands.update_record)(at, command)


def _seek(at: Selection, command: Command) -> Response:
    require_parameters(command.p1 == 0)
    require_length(command.data)
    number = seek(at, command.p2 & ~_SEEK_RETURNS_NUMBER, command.data)
    return Response(bytes((number,)) if command.p2 & _SEEK_RETURNS_NUMBER else b"")


def _increase(at: Selection, command: Command) -> Response:
    _require_plain(command, INCREMENT_LENGTH)
    open_for_increase(at)
    return commands.increase(at, command)


def _set_validity(at: Selection, command: Command) -> Response:
    _require_plain(command, 0)
    set_validity(at, command.ins == Ins.ACTIVATE_FILE)
    return Response()


def _sleep(at: Selection, command: Command) -> Response:
    """Obsolete, and acknowledged for the sake of phase 1 terminals (9.2.17)."""
    _require_plain(command, 0)
    return Response()


GSM_COMMANDS: dict[int, Handler] = {
    Ins.SELECT: _select,
    Ins.STATUS: _status,
    Ins.READ_BINARY: _access_binary,
    Ins.UPDATE_BINARY: _access_binary,
    Ins.READ_RECORD: _access_record,
    Ins.UPDATE_RECORD: _access_record,
    Ins.SEARCH_RECORD: _seek,
    Ins.INCREASE: _increase,
    Ins.DEACTIVATE_FILE: _set_validity,
    Ins.ACTIVATE_FILE: _set_validity,
    Ins.SLEEP: _sleep,
    **commands.PIN_COMMANDS,
}
