"""Commands that an operator's card sends of its own after TERMINAL PROFILE."""

from __future__ import annotations

from collections.abc import Iterator

from uicctest.codec.cat import CommandType, ProactiveCommand, Tag, required
from uicctest.simulator.toolkit.polling import duration_object
from uicctest.simulator.toolkit.terminal_profile import Facility, bits

_IMEI = 0x01  # the command qualifier (TS 102 223 8.6)
_ONE_MINUTE = bytes.fromhex("00 10 00")  # TS 102 223 8.38


def start_up_commands(
    profile: bytes, seconds: int, timer: int | None
) -> Iterator[ProactiveCommand]:
    """TS 102 223 6.4.6, 6.4.15 and 6.4.21, each only for a terminal that supports it."""
    if bits(profile, Facility.POLL_INTERVAL):
        yield ProactiveCommand.build(CommandType.POLL_INTERVAL, duration_object(seconds))
    if bits(profile, Facility.PROVIDE_LOCAL_INFORMATION):
        yield ProactiveCommand.build(CommandType.PROVIDE_LOCAL_INFORMATION, qualifier=_IMEI)
    if timer and bits(profile, Facility.TIMER_MANAGEMENT):
        objects = required(Tag.TIMER_IDENTIFIER, timer), required(Tag.TIMER_VALUE, _ONE_MINUTE)
        yield ProactiveCommand.build(CommandType.TIMER_MANAGEMENT, *objects)
