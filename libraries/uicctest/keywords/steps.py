"""A script's steps as suites write them: `SELECT DF_TEST`, `VERIFY PIN pin1`, or hex."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from uicctest.bench.file_names import file_id
from uicctest.codec import hexstring
from uicctest.codec.apdu import GSM_CLASS, PIN_INSTRUCTIONS, Command, Ins
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.script import CommandTag, build_expanded, read_expanded
from uicctest.codec.selection import (
    BY_PATH,
    BY_PATH_FROM_MF,
    MF,
    Returning,
    select_application,
    select_file,
    select_path,
)
from uicctest.codec.tlv import tlv
from uicctest.config.profile import Profile
from uicctest.errors import UsageError
from uicctest.terminal.codes.presentations import KEY_REFERENCES
from uicctest.terminal.files import CURRENT_ADF
from uicctest.terminal.pins import chv_number
from uicctest.toml_file import suggestion

_ABSOLUTE, _FIRST_BLOCK = 0x04, 0x80
_RECORD_MODES = {"next": 0x02, "previous": 0x03, "current": _ABSOLUTE}
_WORD = re.compile(r'(?:"[^"]*"|\S)+')  # quoted text keeps its spaces
_OPTION = re.compile(r'([^"=]*)=(.*)', re.DOTALL)
_HEX_LETTERS = re.compile(r"[A-Fa-f]+")


class _Words:
    """What follows a command's name: plain words, and options written `name=value`."""

    def __init__(self, command: str, words: list[str], profile: Profile, is_sim: bool) -> None:
        self.command = command
        self.is_sim = is_sim
        self.profile = profile
        self._plain: list[str] = []
        self._options: dict[str, str] = {}
        for word in words:
            if not (option := _OPTION.fullmatch(word)):
                self._plain.append(word)
            elif not option[1].isidentifier() or not option[2]:
                raise UsageError(f"{command}: an option is written name=value, without spaces.")
            elif option[1].lower() in self._options:
                raise UsageError(f"{command} has {option[1].lower()}= twice.")
            else:
                self._options[option[1].lower()] = option[2]

    def text(self, what: str) -> str:
        plain, self._plain = " ".join(self._plain), []
        if not plain:
            raise UsageError(f"{self.command} needs {what}.")
        return plain

    def data(self) -> bytes:
        return hexstring.parse(self.text("its data, in hex"))

    def option(self, name: str, default: str | None = None) -> str:
        value = self._options.pop(name, default)
        if value is None:
            raise UsageError(f"{self.command} needs {name}=.")
        return value

    def number(self, name: str, highest: int, default: str | None = None) -> int:
        return self.as_number(name, self.option(name, default), highest)

    def as_number(self, name: str, text: str, highest: int) -> int:
        with suppress(ValueError):
            if 0 <= (value := int(text, 16 if text[:2].lower() == "0x" else 10)) <= highest:
                return value
        raise UsageError(f"{self.command}: {name} is a number from 0 to {highest}, not '{text}'.")

    def file_id(self, name: str | None = None) -> bytes:
        return file_id(self.profile, name or self.text("a file"), is_sim=self.is_sim)

    def pin_value(self, name: str) -> bytes:
        if name not in self.profile.pins and name[:2].isdecimal():
            raise UsageError(f"{self.command} takes names from the profile's [pins], not values.")
        return self.profile.pins[name]

    def end(self) -> None:
        if self._options:
            raise UsageError(f"{self.command} has no option {', '.join(self._options)}.")
        if self._plain:
            raise UsageError(f"{self.command} takes no data.")


def _select(words: _Words) -> Command:
    text, answer = words.text("a file, a path or an application"), words.option("return", "none")
    if answer.lower() not in ("none", "fcp"):
        raise UsageError(f"SELECT: return is FCP or none, not '{answer}'.")
    returning = Returning.FCP if answer.lower() == "fcp" else Returning.NOTHING
    if text in words.profile.aids:
        command = select_application(words.profile.aids[text], returning)
    elif not (ids := [words.file_id(name) for name in text.replace(" ", "").split("/") if name]):
        raise UsageError("SELECT needs a file, a path or an application.")
    elif "/" in text and ids != [MF]:
        command = select_path(ids, returning)
    else:
        command = select_file(ids[0], returning)
    return replace(command, le=0) if returning is Returning.FCP else command


def _offset(words: _Words) -> tuple[int, int]:
    return divmod(words.number("offset", 0x7FFF, "0"), 256)


def _record(words: _Words) -> tuple[int, int]:
    record = words.option("record", "1").lower()
    if record in _RECORD_MODES:
        return 0, _RECORD_MODES[record]
    return words.as_number("record", record, 0xFE), _ABSOLUTE


def _length(words: _Words) -> int:
    return words.number("length", 0xFF, "0")


def _pin_command(ins: Ins, words: _Words) -> Command:
    pin = words.text("the name of a PIN").lower()
    if pin not in KEY_REFERENCES:
        raise UsageError(f"{words.command} takes one of {', '.join(KEY_REFERENCES)}.")
    usual = pin.replace("pin", "unblock") if ins is Ins.UNBLOCK_PIN else pin
    data = words.pin_value(words.option("value", usual))
    if ins in (Ins.CHANGE_PIN, Ins.UNBLOCK_PIN):
        data += words.pin_value(words.option("to", pin if ins is Ins.UNBLOCK_PIN else None))
    return Command(0x00, ins, 0, KEY_REFERENCES[pin], data)


def _size(words: _Words) -> bytes:
    size = words.number("size", 0xFFFF)
    return tlv(0x80, size.to_bytes(1 if size < 0x100 else 2))


def _create_file(words: _Words) -> Command:
    """An operational, transparent EF (TS 102 222 6.3.2.2)."""
    rule_file, _, record = words.option("rule").partition(":")
    rule = words.file_id(rule_file) + bytes((words.as_number("the rule's record", record, 0xFE),))
    descriptor = {"yes": b"\x41\x21", "no": b"\x01\x21"}.get(words.option("shareable", "yes"))
    if descriptor is None:
        raise UsageError("The option shareable of CREATE FILE is yes or no.")
    objects = [tlv(0x82, descriptor), tlv(0x83, words.file_id()), tlv(0x8A, b"\x05")]
    return Command(0x00, Ins.CREATE_FILE, data=tlv(0x62, *objects, tlv(0x8B, rule), _size(words)))


_READERS: dict[str, Callable[[_Words], Command]] = {
    "SELECT": _select,
    "READ BINARY": lambda w: Command(0x00, Ins.READ_BINARY, *_offset(w), le=_length(w)),
    "UPDATE BINARY": lambda w: Command(0x00, Ins.UPDATE_BINARY, *_offset(w), w.data()),
    "READ RECORD": lambda w: Command(0x00, Ins.READ_RECORD, *_record(w), le=_length(w)),
    "UPDATE RECORD": lambda w: Command(0x00, Ins.UPDATE_RECORD, *_record(w), w.data()),
    "SEARCH RECORD": lambda w: Command(0x00, Ins.SEARCH_RECORD, *_record(w), w.data(), le=0),
    "INCREASE": lambda w: Command(0x80, Ins.INCREASE, data=w.data(), le=0),
    "SET DATA": lambda w: Command(0x80, Ins.SET_DATA, 0, _FIRST_BLOCK, w.data()),
    "RETRIEVE DATA": lambda w: Command(0x80, Ins.RETRIEVE_DATA, 0, _FIRST_BLOCK, w.data(), le=0),
    "GET RESPONSE": lambda w: Command(0x00, Ins.GET_RESPONSE, le=_length(w)),
    "ACTIVATE FILE": lambda _: Command(0x00, Ins.ACTIVATE_FILE),
    "DEACTIVATE FILE": lambda _: Command(0x00, Ins.DEACTIVATE_FILE),
    "CREATE FILE": _create_file,
    "RESIZE FILE": lambda w: Command(
        0x80, Ins.RESIZE_FILE, data=tlv(0x62, tlv(0x83, w.file_id()), _size(w))
    ),
    "DELETE FILE": lambda w: Command(0x00, Ins.DELETE, data=w.file_id()),
    **{
        f"{verb} PIN": partial(_pin_command, Ins[f"{verb}_PIN"])
        for verb in ("VERIFY", "CHANGE", "DISABLE", "ENABLE", "UNBLOCK")
    },
}


def read_steps(
    cells: Iterable[object], profile: Profile, is_expanded: bool
) -> Iterator[Command | bytes]:
    """Yield commands, and bytes that go into the script as they are."""
    for cell in cells:
        if isinstance(cell, list | tuple):
            yield from read_steps(cell, profile, is_expanded)
        elif isinstance(cell, Command):
            yield cell
        elif isinstance(cell, bytes | bytearray):
            yield _coded(bytes(cell), is_expanded)
        elif isinstance(cell, str):
            yield _read_text(cell, profile, is_expanded)
        else:
            raise UsageError("A step is words, hex, or what a Build keyword returned.")


def read_command(text: str, profile: Profile, *, is_sim: bool) -> bytes:
    """Return the APDU of one step at the terminal's interface, in the session's class."""
    command = _read_text(text, profile, is_expanded=False, is_sim=is_sim)
    if isinstance(command, bytes):
        return command
    if not is_sim:
        is_path = (command.ins, command.p1) == (Ins.SELECT, BY_PATH)
        if is_path and command.data.startswith(CURRENT_ADF):  # TS 102 221 8.4.2
            command = replace(command, p1=BY_PATH_FROM_MF)
        return bytes(command)
    if command.ins == Ins.SELECT:
        if command.p1:
            raise UsageError("A SIM selects one file at a time, by its identifier.")
        return bytes(select_file(command.data, is_gsm=True))
    p2 = chv_number(command.ins, command.p2) if command.ins in PIN_INSTRUCTIONS else command.p2
    return bytes(replace(command, cla=GSM_CLASS, p2=p2))


def _read_text(
    text: str, profile: Profile, is_expanded: bool, is_sim: bool = False
) -> Command | bytes:
    words = _WORD.findall(text)
    if words and words[0].upper() == "RAW":
        return hexstring.parse(" ".join(words[1:]))
    for count in (1, 2):
        if (name := " ".join(words[:count]).upper()) in _READERS:
            rest = _Words(name, words[count:], profile, is_sim)
            command = _READERS[name](rest)
            rest.end()
            return command
    try:
        return _coded(hexstring.parse(text), is_expanded)
    except CodecError as error:
        # Only a name is quoted: the rest may be a PIN.
        name = " ".join(word for word in words[:2] if word.isalpha()).upper()
        argument, is_named, _ = words[0].partition("=")
        if is_named and argument.isidentifier():
            raise UsageError(f"There is no argument {argument}=, and it is no step.") from None
        if not words[0].isalpha() or len(words[0]) < 3 or _HEX_LETTERS.fullmatch(words[0]):
            raise UsageError(f"A step of the script is {error}.") from None
        raise UsageError(f"There is no step '{name}'; {suggestion(name, _READERS)}") from None


def _coded(data: bytes, is_expanded: bool) -> bytes:
    """Tell a command TLV from an APDU: no remote command has such a tag for its class byte."""
    as_script = read_expanded(build_expanded([data]))
    is_tlv = bool(as_script.objects) and as_script.bad_format is None
    if is_tlv and not is_expanded:
        raise UsageError("A compact script holds only commands; use Send Expanded Script.")
    return tlv(CommandTag.C_APDU, data) if is_expanded and not is_tlv else data
