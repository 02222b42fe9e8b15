"""What a readable response must also be, whatever a test expects of it."""

from __future__ import annotations

from uicctest.codec.apdu import Command
from uicctest.codec.ota.packet import SMS_RESPONSE_HEADER, PorStatus, ResponsePacket
from uicctest.codec.ota.script import (
    Action,
    CommandTag,
    ScriptResponse,
    build_expanded_response,
    read_expanded,
)
from uicctest.codec.ota.security import PorMode
from uicctest.codec.status import Sw
from uicctest.codec.tlv import Tlv
from uicctest.terminal.ota.bearer import DeliverReport
from uicctest.terminal.ota.script import Script, is_error
from uicctest.terminal.ota.sender import Packet

SMALLEST_BUFFER = 64
"""A card's response buffer may end a script, and none is taken to be full below this size."""

_COUNTER_ERRORS = (PorStatus.COUNTER_LOW, PorStatus.COUNTER_HIGH, PorStatus.COUNTER_BLOCKED)
_WITHOUT_DATA = frozenset(PorStatus) - {PorStatus.OK, PorStatus.MORE_TIME}
_EARLY_RESPONSE = Tlv(CommandTag.IMMEDIATE_ACTION, bytes((Action.EARLY_RESPONSE,)))


def flaw_of_por(packet: Packet, por: ResponsePacket, raw: bytes | ResponsePacket) -> str:
    """Say how the PoR departs from the standard, or return nothing."""
    spi = packet.header.spi
    if packet.script and spi.por_mode is PorMode.NONE:
        return "the SPI asks for none (TS 102 225 5.1.1, TS 23.048 8.3)"
    if isinstance(raw, DeliverReport):
        if not raw.startswith(SMS_RESPONSE_HEADER):
            return "it lacks the user data header 02 71 00 (TS 23.048 6.4)"
        if spi.por_by_submit and por.status == PorStatus.OK:
            return "it came by SMS-DELIVER-REPORT, and the SPI asks for SMS-SUBMIT (TS 23.048 6.4)"
    if por.data and por.status in _WITHOUT_DATA:
        return f"its status {por.status:02X} comes with response data (TS 102 225 table 3)"
    # A card that has judged the counter has read it. Without a checksum it may answer with zero.
    has_checksum = spi.por_integrity and not por.is_unsecured
    if has_checksum and por.status in _COUNTER_ERRORS and por.counter != packet.sent_counter:
        return (
            f"its counter is {por.counter:010X}, not a copy of {packet.sent_counter:010X} "
            "(TS 102 225 table 3)"
        )
    return ""


def flaw_of_outcome(script: Script, data: bytes, outcome: ScriptResponse) -> str:
    """Say why `data`, read as `outcome`, cannot be the response to `script`, or return nothing."""
    if script.is_expanded:
        return _flaw_of_expanded(script, data, outcome)
    commands = [item for item in script.items if isinstance(item, Command)]
    is_whole = sum(len(command.for_t0()) for command in commands) == len(script.data)
    if not is_whole or not 0 < len(commands) <= 0xFF:
        return ""
    # A command that returns data is to be the last, so a card may stop there (5.1.1).
    due = next((n for n, c in enumerate(commands, 1) if c.le is not None), len(commands))
    return _flaw_of_count(outcome.executed or 0, due, len(commands), _has_halted(outcome))


def _flaw_of_expanded(script: Script, data: bytes, outcome: ScriptResponse) -> str:
    sent = read_expanded(script.data)
    if sent.is_definite != (outcome.executed is not None):
        return "its length coding, definite or not, is not the script's (TS 102 226 5.2.2)"
    if data != build_expanded_response(outcome):
        return "a length or the count is not in its shortest form (TS 101 220 7.1.2, ISO 8825-1)"
    if any(is_error(response.sw) for response in outcome.responses[:-1]):
        return "the script went on after an error (TS 102 226 clause 4)"
    if outcome.error is not None:
        return ""
    items, due = script.items, len(script.items) + bool(sent.bad_format)
    if _EARLY_RESPONSE in items:  # nothing after it is reported (5.2.1.2)
        due = items.index(_EARLY_RESPONSE) + 1
    may_stop = _has_halted(outcome) or len(data) >= SMALLEST_BUFFER
    if outcome.executed is None:
        due = len(_c_apdus(items[:due])) + (due > len(items))
        return _flaw_of_count(len(outcome.responses), due, due, may_stop)
    return _flaw_of_count(outcome.executed, due, due, may_stop) or _flaw_of_r_apdus(
        _c_apdus(items[: outcome.executed]), len(outcome.responses)
    )


def _flaw_of_r_apdus(executed: list[Command | Tlv], count: int) -> str:
    """Table 5.10: one for each command with Le, and one for the last."""
    asking = sum(isinstance(item, Command) and item.le is not None for item in executed[:-1])
    due = asking + bool(executed)
    return "" if count == due else f"it has {count} R-APDUs, not {due} (TS 102 226 table 5.10)"


def _flaw_of_count(executed: int, least: int, most: int, may_stop: bool) -> str:
    if executed > most:
        return f"it counts {executed} executed, out of {most}"
    if executed < least and not may_stop:
        return f"it ends after {executed} of {least} without an error (TS 102 226 clause 4)"
    return ""


def _has_halted(outcome: ScriptResponse) -> bool:
    last = outcome.responses[-1].sw if outcome.responses else Sw.OK
    return is_error(last) or last == Sw.MORE_DATA_AVAILABLE


def _c_apdus(items: tuple[Command | Tlv, ...]) -> list[Command | Tlv]:
    return [item for item in items if isinstance(item, Command) or item.tag == CommandTag.C_APDU]
