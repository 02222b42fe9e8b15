"""The readers of what an applet's author brings: a Debug component, and values in commands."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from fuzzing import mutation
from fuzzing.readers import Subject
from uicctest.codec import hexstring
from uicctest.codec.cap import Cap
from uicctest.codec.cap.debug import DebugInfo
from uicctest.codec.cat import values
from uicctest.codec.cat.short_message import OutgoingMessage
from uicctest.codec.errors import CodecError

_CAP = Path(__file__).resolve().parents[2] / "tests" / "applets" / "crasher" / "crasher.cap"
_MESSAGES = (
    "01 00 04 91 21 43 00 00 05 E8 32 9B FD 06",
    "51 00 04 D0 C1 21 00 08 AA 08 05 00 03 01 02 01 04 16",
    "02 00 00 01 07 03 81 21 F3 01 41",
)


def _read_debug(data: bytes) -> None:
    info = DebugInfo.parse(data)
    for method in info.methods[:3]:
        str(info.place(method.body.start)).encode()


def _load_despite_debug(archive: bytes) -> None:
    with suppress(CodecError):
        debug = Cap.parse(archive).debug
        _read_debug(debug or b"")


def _read_message(needs_packing: bool, tpdu: bytes) -> None:
    message = OutgoingMessage.parse(tpdu, needs_packing)
    (message.destination + message.text).encode()


def _subject(read: Callable[[bytes], object], *seeds: str) -> Subject:
    return Subject(read, list(map(hexstring.parse, seeds)), mutation.reshaped)


APPLET_VALUES = {
    "cap.debug": Subject(
        _read_debug, [Cap.parse(_CAP.read_bytes()).debug or b""], mutation.reshaped
    ),
    "cap.debug archive": Subject(
        _load_despite_debug,
        [_CAP.read_bytes()],
        partial(mutation.archive, change=mutation.reshaped, parts=["Debug.cap"]),
        stacks=False,
    ),
    "cat.short_message": _subject(partial(_read_message, False), *_MESSAGES),
    "cat.short_message unpacked": _subject(
        partial(_read_message, True), "01 00 04 91 21 43 00 04 02 48 69"
    ),
    "cat.values timer": _subject(values.read_timer_value, "10 32 95"),
    "cat.values duration": _subject(values.read_duration, "01 1E"),
    "cat.values number": _subject(values.read_number, "91 21 C3 F4"),
    "cat.values access point": _subject(values.read_access_point, '01 "a" 02 "bc"'),
    "cat.values address": _subject(values.read_ip_address, "21 0A 00 00 01", "57 00*16"),
    "cat.values transport": _subject(values.read_transport_level, "02 1F 90"),
}
