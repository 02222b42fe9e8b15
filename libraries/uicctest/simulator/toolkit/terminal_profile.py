"""The facilities that the terminal announced (TS 102 223 5.2)."""

from enum import IntEnum


class Facility(IntEnum):
    """The bits that the runtime itself looks at, counted from the first byte's lowest."""

    MORE_TIME = 19
    POLL_INTERVAL = 21
    POLLING_OFF = 22
    SET_UP_MENU = 29
    PROVIDE_LOCAL_INFORMATION = 30
    SET_UP_EVENT_LIST = 32
    TIMER_MANAGEMENT = 56


def bits(profile: bytes, lowest: int, count: int = 1) -> int:
    """Return a field of the profile. Bits past its end are zero."""
    return int.from_bytes(profile, "little") >> lowest & (1 << count) - 1
