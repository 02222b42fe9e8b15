"""The answer to reset (ISO/IEC 7816-3 8.2)."""

from __future__ import annotations

from functools import reduce
from operator import xor

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader

CONVENTIONS = {0x3B: "direct", 0x3F: "inverse"}
_GLOBAL = 15  # T=15 names no protocol
_SERVICE_DATA, _CAPABILITIES = 0x3, 0x7
_BY_PARTIAL_NAME, _CHANNEL_ASSIGNMENT = 0x40, 0x18


@frozen
class Atr:
    convention: str
    interface: tuple[tuple[str, int], ...]
    """Each interface byte with its name, such as `TA1`."""
    protocols: tuple[int, ...]
    historical: bytes
    is_check_right: bool | None
    """None where T=0 alone is named, and so there is no TCK (8.2.5)."""

    @property
    def voltage_classes(self) -> str:
        """Such as `BC`, from the first TA after T=15 (TS 102 221 6.2.1). Without it, empty."""
        named = dict(self.interface)
        for name, byte in self.interface:
            if name.startswith("TD") and byte & 0x0F == _GLOBAL:
                classes = named.get(f"TA{int(name[2:]) + 1}", 0)
                return "".join(each for bit, each in enumerate("ABCDE") if classes >> bit & 1)
        return ""

    @property
    def has_logical_channels(self) -> bool:
        """Whether the card capabilities name a way to assign one (TS 102 221 8.7)."""
        return any(byte & _CHANNEL_ASSIGNMENT for byte in self._object(_CAPABILITIES)[2:3])

    @property
    def takes_partial_name(self) -> bool:
        """Whether it announces selection by a part of a DF name (TS 102 221 8.5.1.2)."""
        first_bytes = self._object(_SERVICE_DATA)[:1] + self._object(_CAPABILITIES)[:1]
        return any(byte & _BY_PARTIAL_NAME for byte in first_bytes)

    def _object(self, tag: int) -> bytes:
        """Return a COMPACT-TLV object's value, or nothing (TS 102 221 6.3.1, ISO/IEC 7816-4)."""
        category, rest = self.historical[:1], self.historical[1:]
        if category == b"\x00":  # the last three bytes are a status
            rest = rest[:-3]
        while rest and category in (b"\x00", b"\x80"):
            end = 1 + (rest[0] & 0x0F)
            if rest[0] >> 4 == tag:
                return rest[1:end]
            rest = rest[end:]
        return b""

    @classmethod
    def parse(cls, data: bytes) -> Atr:
        reader = Reader(data, "the ATR")
        if (initial := reader.byte("TS")) not in CONVENTIONS:
            raise CodecError(f"an ATR starts with 3B or 3F, not {initial:02X}")
        t0 = reader.byte("T0")
        interface: dict[str, int] = {}
        named: list[int] = []
        present = t0 >> 4
        while present:
            level = len(named) + 1
            for bit, letter in enumerate("ABCD"):
                if present >> bit & 1:
                    interface[f"T{letter}{level}"] = reader.byte(f"T{letter}{level}")
            if (td := interface.get(f"TD{level}")) is None:
                break
            present = td >> 4
            named.append(td & 0x0F)
        historical = reader.take(t0 & 0x0F, "the historical bytes")
        if has_check := any(named):
            reader.byte("TCK")
        reader.end()
        return cls(
            CONVENTIONS[initial],
            tuple(interface.items()),
            tuple(sorted(set(named) - {_GLOBAL})) or (0,),
            historical,
            reduce(xor, data[1:]) == 0 if has_check else None,
        )
