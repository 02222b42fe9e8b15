"""Java's narrowing conversions."""


def to_byte(value: int) -> int:
    return (value + 0x80 & 0xFF) - 0x80


def to_short(value: int) -> int:
    return (value + 0x8000 & 0xFFFF) - 0x8000


def to_int(value: int) -> int:
    return (value + 0x80000000 & 0xFFFFFFFF) - 0x80000000
