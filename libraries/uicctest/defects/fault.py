"""Finds the answer in which a test's fault shows, and what a script can check in it."""

from __future__ import annotations

import re

from uicctest.codec.frozen import frozen
from uicctest.codec.hexstring import Pattern
from uicctest.codec.ota.packet import SMS_RESPONSE_HEADER, PorStatus
from uicctest.defects.exchange import has_secret_response, own_events
from uicctest.listeners.recorder import Recording
from uicctest.report.outcome import Outcome
from uicctest.terminal.recording import Step, Transfer

_BYTES = re.compile(r"((?:[0-9A-FX]{2} )*[0-9A-FX]{2})(?: \.\.\.)?")
_REMARK = re.compile(r" \((?:[^()]|\([^()]*\))*\)")
_POR_STATUS_AT = 15  # after the header, RPL, RHL, TAR, CNTR and PCNTR (TS 31.115 4.4)


@frozen
class Fault:
    at: int
    """The index of the transfer among the recording's events."""
    data: Pattern | None
    statuses: tuple[Pattern, ...]
    is_expectation: bool
    """Whether these are what the test expects. If not, they are what the card answered."""


def _alternatives(text: str) -> list[str]:
    """Return the digits of each value in a text such as `6A 82 or 94 04`; none if it is words."""
    found = [_BYTES.fullmatch(each) for each in re.split(", | or ", _REMARK.sub("", text))]
    return [each[1].replace(" ", "") for each in found if each] if all(found) else []


def _only(digits: str, offset: int) -> Pattern:
    return Pattern("XX" * offset + digits, True)


def _as_expected(at: int, response: bytes, outcome: Outcome) -> Fault | None:
    expected, actual = _alternatives(outcome.expected), _alternatives(outcome.actual)
    if not expected or len(actual) != 1 or "X" in actual[0]:
        return None
    got, data = bytes.fromhex(actual[0]), response[:-2]
    if got == response[-2:] and all(len(each) == 4 for each in expected):
        return Fault(at, None, tuple(map(Pattern, expected)), True)
    if len(expected) > 1 or not data.endswith(got) or (len(got) < 2 and got != data):
        return None
    wanted = _only(expected[0], len(data) - len(got))
    # A script takes more data than it expects, so it cannot show an answer that is too long.
    return None if wanted.first_difference(data) is None else Fault(at, wanted, (), True)


def _as_answered(at: int, response: bytes) -> Fault:
    """A PoR's counter and checksum differ each time."""
    data = response[:-2]
    digits, start = data.hex().upper(), data.find(SMS_RESPONSE_HEADER)
    if 0 <= start < len(data) - _POR_STATUS_AT:
        status, end = start + _POR_STATUS_AT, start + 6 + data[start + 5]
        if data[status - 1] or data[status] not in tuple(PorStatus):  # it is ciphered
            return Fault(at, None, (), False)
        checksum = "XX" * (end - status - 1)
        digits = f"{'XX' * status}{data[status]:02X}{checksum}{digits[2 * end :]}"
    return Fault(at, Pattern(digits, True) if data else None, (), False)


def find_fault(recording: Recording, outcome: Outcome) -> Fault | None:
    """Look in the last step that spoke to the card before the test failed."""
    end = recording.faults.get((outcome.expected, outcome.actual), recording.end_of_body or 0)
    latest: list[tuple[int, bytes]] = []
    for at, event in reversed([each for each in own_events(recording) if each[0] < end]):
        if isinstance(event, Step) and latest:
            break
        if isinstance(event, Transfer):
            is_secret = has_secret_response(event, recording)
            latest.append((at, event.response[-2:] if is_secret else event.response))
    if not latest:
        return None
    if len(latest[0][1]) < 2:  # the card was mute, which fails any script
        return Fault(latest[0][0], None, (), True)
    found = (_as_expected(at, response, outcome) for at, response in latest)
    with_data = next((each for each in latest if len(each[1]) > 2), latest[0])
    return next(filter(None, found), None) or _as_answered(*with_data)
