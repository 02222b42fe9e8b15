"""Delivers a packet that may be refused, by any way into the card, and takes what comes back."""

from __future__ import annotations

from dataclasses import replace
from enum import StrEnum, auto
from typing import TYPE_CHECKING

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.ota.packet import Framing, PorStatus
from uicctest.errors import CardFault, UsageError
from uicctest.terminal.ota.bearer import Bearer, BearerName, Effort, ScriptBearer
from uicctest.terminal.ota.exchange import Exchange, describe_por
from uicctest.terminal.ota.messages import Layout
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import Packet, Security
from uicctest.terminal.ota.server import MAX_RESPONSES

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

_THREE_PARTS = Layout(part_sizes="26 4")  # the first has the whole header (TS 23.048 6.3)
_IN_SECOND_PART = 28


class InvalidPor(CardFault):
    """The card's answer is no valid PoR to the packet."""


class Way(StrEnum):
    """How a packet reaches the card."""

    SMS = auto()
    CAT_TP = auto()
    USSD = auto()
    CELL_BROADCAST = auto()
    EF_SMS = auto()


_FRAMINGS = {Way.USSD: Framing.USSD, Way.CELL_BROADCAST: Framing.CELL_BROADCAST}


@frozen
class Delivery:
    """These are keyword arguments."""

    by: Way | None = None
    parts: str | None = None
    damaged: bool = False
    last_part_again: bool = False


def pack(bench: Bench, script: Script, to: str, security: Security, way: Way | None) -> Packet:
    server = bench.ota_server
    if way in (None, Way.CAT_TP):
        return _bearer(bench, way).pack(script, to, security, Effort.ANSWER_ALL)
    return server.sender.build(script, to, security, _FRAMINGS.get(way, Framing.SMS))


def deliver(bench: Bench, packet: Packet, delivery: Delivery) -> Exchange:
    bearers, way = bench.bearers, delivery.by
    if delivery.damaged:
        raw = bytearray(packet.raw)
        raw[_IN_SECOND_PART] ^= 0x01
        packet = replace(packet, raw=bytes(raw))
    bench.journal.note(packet.description)
    bearer: Bearer = bearers.ussd if way is Way.USSD else _bearer(bench, way)
    if way is Way.CELL_BROADCAST:
        pages = bearers.cell_broadcast.compose(packet.raw, formatted=True, is_secret=False)
        bearers.cell_broadcast.transmit(pages, b"")
    elif way is Way.EF_SMS:
        bench.files.select_sms_record(1)
        bearers.sms.transmit(bearers.sms.composer.formatted(packet), record=1, ends_packet=True)
    elif delivery.parts:
        parts = bearers.sms.composer.formatted(packet, _THREE_PARTS)
        if not set(numbers := delivery.parts.split()) <= {"1", "2", "3"}:
            raise UsageError(f"parts takes the numbers 1 to 3; got '{delivery.parts}'.")
        for sent, number in enumerate(numbers, 1):  # what a card answers before the end is no PoR
            is_whole = len(set(numbers[:sent])) == len(parts)
            bearers.sms.transmit([parts[int(number) - 1]], ends_packet=is_whole)
    else:
        bearer.deliver(packet)
    exchange = _collect(bench, Exchange(packet, bearer))
    if delivery.parts and delivery.last_part_again:
        bearers.sms.transmit(parts[-1:], ends_packet=True)
        again = _collect(bench, Exchange(packet, bearer)).por
        if again and again.status == PorStatus.OK:
            raise CardFault("Its last part came again, and the card took the packet twice.")
    return exchange


def _bearer(bench: Bench, way: Way | None) -> ScriptBearer:
    if way is None:
        return bench.ota_server.bearer
    return bench.bearers.named(BearerName.CAT_TP if way is Way.CAT_TP else BearerName.SMS)


def _collect(bench: Bench, exchange: Exchange) -> Exchange:
    for _ in range(MAX_RESPONSES):
        if exchange.por or (raw := exchange.bearer.next_response(Effort.ANSWER_ALL)) is None:
            break
        try:
            por = exchange.accept(raw)
        except CodecError as error:
            raise InvalidPor(f"The PoR is not valid: {error}.") from None
        bench.journal.note(f"PoR: status {describe_por(por)}, CNTR {por.counter:010X}")
    return exchange
