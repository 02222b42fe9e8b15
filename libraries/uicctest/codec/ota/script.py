"""Remote scripts and their responses, compact and expanded (TS 102 226 clause 5)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import field
from enum import IntEnum

from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader, Tlv, tlv

_INDEFINITE_LENGTH = b"\x80"
_END_OF_CONTENT = b"\x00\x00"
_ONLY_RETURN_DATA = frozenset(
    {Ins.READ_BINARY, Ins.READ_RECORD, Ins.GET_RESPONSE, Ins.GET_CHALLENGE}
)
_TAKE_OR_RETURN_DATA = frozenset({Ins.GET_DATA, Ins.RETRIEVE_DATA, Ins.STATUS})


class Template(IntEnum):
    """TS 101 220 table 7.18."""

    COMMAND = 0xAA
    RESPONSE = 0xAB
    INDEFINITE_COMMAND = 0xAE
    INDEFINITE_RESPONSE = 0xAF


class CommandTag(IntEnum):
    """TS 101 220 table 7.19."""

    C_APDU = 0x22
    IMMEDIATE_ACTION = 0x81
    ERROR_ACTION = 0x82
    SCRIPT_CHAINING = 0x83


class ResponseTag(IntEnum):
    """TS 101 220 table 7.20."""

    R_APDU = 0x23
    EXECUTED = 0x80
    IMMEDIATE_ACTION = 0x81
    SCRIPT_CHAINING = 0x83
    BAD_FORMAT = 0x90


class Action(IntEnum):
    """Immediate actions of one byte; 01 to 7F name a record of EF_RMA (table 5.4)."""

    PROACTIVE_SESSION_INDICATION = 0x81
    EARLY_RESPONSE = 0x82


class Chaining(IntEnum):
    """A script's place in a chain. A reset ends a chain unless its start is FIRST_KEPT."""

    FIRST = 0x01
    FIRST_KEPT = 0x11
    SUBSEQUENT = 0x02
    LAST = 0x03


class BadFormat(IntEnum):
    UNKNOWN_TAG = 1
    WRONG_LENGTH = 2
    LENGTH_NOT_FOUND = 3


class ActionError(IntEnum):
    SUSPENSION_ERROR = 1


class ChainingError(IntEnum):
    NO_PREVIOUS_SCRIPT = 1
    NOT_SUPPORTED = 2
    UNABLE_TO_PROCESS = 3


def is_expanded(data: bytes) -> bool:
    """Tell the formats apart by the first byte (5.3)."""
    return bool(data and data[0] & 0x03)


def read_compact(script: bytes) -> Iterator[Command]:
    """Yield the commands. One that is cut short raises only when its turn comes.

    P3 is `le` where the command returns data. A command with neither has no `le`.
    """
    reader = Reader(script, "the compact script")
    while reader:
        cla, ins, p1, p2, p3 = reader.take(5, "a command's header")
        # A command that returns data is the last, bar its GET RESPONSE (5.1.1).
        is_le = ins in _TAKE_OR_RETURN_DATA and not 0 < p3 <= len(reader)
        if is_le or ins in _ONLY_RETURN_DATA:
            yield Command(cla, ins, p1, p2, le=p3)
        else:
            yield Command(cla, ins, p1, p2, reader.take(p3, "a command's data"))


@frozen
class ExpandedScript:
    """The command TLVs up to the first badly formed one, and what is wrong with that."""

    objects: tuple[Tlv, ...] = field(repr=False)
    is_definite: bool = True
    bad_format: BadFormat | None = None


def build_expanded(objects: Iterable[bytes], is_definite: bool = True) -> bytes:
    """Put coded command TLVs, well formed or not, in a command scripting template."""
    if is_definite:
        return tlv(Template.COMMAND, *objects)
    return _indefinite(Template.INDEFINITE_COMMAND, objects)


def _indefinite(tag: Template, objects: Iterable[bytes]) -> bytes:
    return b"".join((bytes((tag,)), _INDEFINITE_LENGTH, *objects, _END_OF_CONTENT))


def read_expanded(script: bytes) -> ExpandedScript:
    """Never raises: a fault, in the template too, is reported as 5.2.2 has a card report it."""
    reader = Reader(script[1:])
    is_definite = script[:1] != bytes((Template.INDEFINITE_COMMAND,))
    if is_definite and script[:1] != bytes((Template.COMMAND,)):
        return ExpandedScript((), True, BadFormat.UNKNOWN_TAG)
    if is_definite:
        content = _value(reader)
        if isinstance(content, BadFormat) or reader:
            fault = content if isinstance(content, BadFormat) else BadFormat.WRONG_LENGTH
            return ExpandedScript((), True, fault)
    elif script[1:2] == _INDEFINITE_LENGTH and script.endswith(_END_OF_CONTENT):
        content = script[2:-2]
    else:
        return ExpandedScript((), False, BadFormat.WRONG_LENGTH)
    reader, objects = Reader(content), list[Tlv]()
    while reader:
        found = _command_object(reader)
        if isinstance(found, BadFormat):
            return ExpandedScript(tuple(objects), is_definite, found)
        objects.append(found)
    return ExpandedScript(tuple(objects), is_definite)


_SIZES: dict[int, range] = {
    CommandTag.C_APDU: range(4, 1 << 24),
    CommandTag.IMMEDIATE_ACTION: range(1, 1 << 24),
    CommandTag.ERROR_ACTION: range(1 << 24),
    CommandTag.SCRIPT_CHAINING: range(1, 2),
}


def _command_object(reader: Reader) -> Tlv | BadFormat:
    tag = reader.byte("a tag")
    if tag not in _SIZES:
        return BadFormat.UNKNOWN_TAG
    value = _value(reader)
    if isinstance(value, BadFormat):
        return value
    return Tlv(tag, value) if len(value) in _SIZES[tag] else BadFormat.WRONG_LENGTH


def _value(reader: Reader) -> bytes | BadFormat:
    try:
        length = reader.length("an object")
    except CodecError:
        return BadFormat.LENGTH_NOT_FOUND
    return reader.take(length, "a value") if length <= len(reader) else BadFormat.WRONG_LENGTH


@frozen
class ScriptResponse:
    """A script's outcome, in any format."""

    executed: int | None
    """The number of commands or command TLVs executed. The indefinite format has none."""
    responses: tuple[Response, ...] = field(default=(), repr=False)
    error: BadFormat | ActionError | ChainingError | None = None


_ERRORS: dict[int, type[BadFormat | ActionError | ChainingError]] = {
    ResponseTag.BAD_FORMAT: BadFormat,
    ResponseTag.IMMEDIATE_ACTION: ActionError,
    ResponseTag.SCRIPT_CHAINING: ChainingError,
}
_ERROR_TAGS = {kind: tag for tag, kind in _ERRORS.items()}


def build_compact_response(executed: int, last: Response) -> bytes:
    """Table 5.1. The count has one byte."""
    return bytes((executed & 0xFF,)) + last.status + last.data


def read_compact_response(data: bytes) -> ScriptResponse:
    reader = Reader(data, "the compact response")
    executed, sw = reader.byte("the number of commands"), reader.number(2, "the status word")
    return ScriptResponse(executed, (Response(reader.rest(), sw),))


def build_expanded_response(outcome: ScriptResponse) -> bytes:
    """Tables 5.10 to 5.16. The length is indefinite when `executed` is None."""
    objects = [tlv(ResponseTag.R_APDU, bytes(response)) for response in outcome.responses]
    if outcome.error is not None:
        objects.append(tlv(_ERROR_TAGS[type(outcome.error)], bytes((outcome.error,))))
    if outcome.executed is None:
        return _indefinite(Template.INDEFINITE_RESPONSE, objects)
    # A BER integer is signed: 128 is 00 80.
    count = outcome.executed.to_bytes(outcome.executed.bit_length() // 8 + 1)
    return tlv(Template.RESPONSE, tlv(ResponseTag.EXECUTED, count), *objects)


def read_expanded_response(data: bytes) -> ScriptResponse:
    executed, reader = _open_response(data)
    responses = []
    while reader:
        item = reader.ber()
        if item.tag == ResponseTag.R_APDU:
            responses.append(Response.parse(item.value))
            continue
        known = {bytes((error,)): error for error in _ERRORS.get(item.tag, ())}
        if item.value not in known:
            raise CodecError(
                f"{reader.subject} holds object {item.tag:02X} of {len(item.value)} bytes, "
                "which is neither an R-APDU nor an error of TS 102 226 5.2.2"
            )
        reader.end()
        return ScriptResponse(executed, tuple(responses), known[item.value])
    return ScriptResponse(executed, tuple(responses))


def _open_response(data: bytes) -> tuple[int | None, Reader]:
    subject = "the expanded response"
    if data.startswith(bytes((Template.INDEFINITE_RESPONSE,)) + _INDEFINITE_LENGTH):
        if not data.endswith(_END_OF_CONTENT):
            raise CodecError(f"{subject} lacks its closing 00 00")
        return None, Reader(data[2:-2], subject)
    outer = Reader(data, subject)
    if outer.byte("the template's tag") != Template.RESPONSE:
        raise CodecError(f"{subject} starts with {data[0]:02X}, not with AB or AF 80")
    reader = Reader(outer.take(outer.length("the template"), "the template"), subject)
    outer.end()
    count = reader.ber()
    if count.tag != ResponseTag.EXECUTED or not count.value:
        raise CodecError(f"{subject} does not start with the number of executed commands")
    return int.from_bytes(count.value), reader
