"""What the official test applets answer to SELECT (TS 51.013 annex B.3)."""

from __future__ import annotations

from typing import Self

from uicctest.codec.frozen import frozen
from uicctest.codec.tlv import Reader

PASSED = 0xCC


@frozen
class AppletResults:
    aid: bytes
    verdicts: bytes
    """One byte for each case, from case 1 on."""

    @classmethod
    def parse(cls, data: bytes) -> Self:
        reader = Reader(data, "the answer")
        results = cls(reader.lv("the AID"), reader.lv("the list of results"))
        reader.end()
        return results

    @property
    def failed(self) -> list[int]:
        return [case for case, verdict in enumerate(self.verdicts, 1) if verdict != PASSED]
