"""The minimum security level is checked wrongly (TS 102 226 6.1 and 8.2.1.3.2.4.2)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from faults.mutant import Condition, Original
from faults.specific.ota_security import packets
from faults.specific.ota_security.packets import by, level_ignored, on_receipt, replacing, to_tar
from uicctest.codec.ota.packet import Framing, PorStatus
from uicctest.codec.ota.security import Spi
from uicctest.simulator.remote import receiving_entity

_INTEGRITY, _CIPHERING, _COUNTER = 0x03, 0x04, 0x18
_RC, _CC = 0x01, 0x02

for _where, _condition in (
    ("on TAR B00120", to_tar("B00120")),
    ("on TAR B00001", to_tar("B00001")),
    ("by the multiplexing application", to_tar("B20200")),
    ("by the provider's domain", packets.to_provider),
    ("when no PoR is asked", packets.asks_no_por),
    ("over CAT_TP", by(Framing.CAT_TP)),
    ("over cell broadcast", by(Framing.CELL_BROADCAST)),
    ("in a GSM session", packets.in_gsm_session),  # TS 23.048 A.1.1.4.2.5
):
    on_receipt(f"MSL ignored {_where}", _condition)(level_ignored)


def _meets(spi1: int, least: int) -> bool:
    return all(spi1 & bits >= least & bits for bits in (_INTEGRITY, _CIPHERING, _COUNTER))


def _judged(name: str, meets: Callable[[int, int], bool], *conditions: Condition) -> None:
    def judge(spi: Spi, least: int | None) -> bool:
        return least is None or meets(spi.octets[0], least)

    on_receipt(name, *conditions)(replacing(receiving_entity, "_meets", judge))


def _rc_as_cc(spi1: int, least: int) -> bool:
    return _meets(spi1 | _CC if spi1 & _RC else spi1, least)


_judged("a redundancy check meets the issuer domain's MSL", _rc_as_cc, packets.to_issuer)
_judged("a redundancy check meets the MSL of TAR B00140", _rc_as_cc, to_tar("B00140"))
_judged("MSL compared as one number", lambda spi1, least: spi1 >= least)
_judged("MSL must be exceeded", lambda spi1, least: _meets(spi1, least) and spi1 != least)
_judged(
    "SPI1 00 is not checked against the MSL", lambda spi1, least: not spi1 or _meets(spi1, least)
)
_judged(
    "ciphering stands in for the checksum",
    lambda spi1, least: _meets(spi1 | _CC if spi1 & _CIPHERING else spi1, least),
)
_judged("MSL ignored for the counter", lambda spi1, least: _meets(spi1, least & ~_COUNTER))
_judged("MSL ignored for ciphering", lambda spi1, least: _meets(spi1, least & ~_CIPHERING))


@on_receipt("a file manager reports an MSL that is not met as status 01", packets.to_file_manager)
def wrong_status(original: Original, *arguments: object) -> Any:
    reception = original(*arguments)
    if reception and reception.status == PorStatus.INSUFFICIENT_SECURITY_LEVEL:
        return replace(reception, status=PorStatus.CHECKSUM_FAILED)
    return reception
