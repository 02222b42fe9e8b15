"""A packet's lengths, padding or parts are read wrongly (TS 102 225 4.1, rule 5, and 5.1)."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from faults.mutant import Original
from faults.specific.ota_security.areas import fault
from faults.specific.ota_security.packets import (
    counter_ignored,
    header,
    on_receipt,
    replacing,
)
from uicctest.codec.concatenation import Part, Reassembly
from uicctest.codec.ota import algorithms, sealing
from uicctest.codec.ota.algorithms import Cipher
from uicctest.codec.ota.packet import Framing, PorStatus, SealedCommand
from uicctest.codec.ota.sealing import CipheringError, PacketFrame, Protection
from uicctest.simulator.remote import receiving_entity
from uicctest.simulator.remote.receiving_entity import Reception

_PADDING_COUNTER = 5  # its place after the five bytes of CNTR
_RESERVED_IN_SPI1 = 0xE0


def _length_unchecked(name: str, sign: int) -> None:
    def concerns(frame: PacketFrame, raw: bytes, *_sizes: int) -> bool:
        excess = int.from_bytes(raw[:2]) - len(raw[2:])
        return frame is Framing.SMS.command and excess * sign > 0

    @fault(name, sealing, "split", concerns)
    def split(original: Original, frame: PacketFrame, raw: bytes, *sizes: int) -> Any:
        head, *rest = original(frame, len(raw[2:]).to_bytes(2) + raw[2:], *sizes)
        return raw[:2] + head[2:], *rest


_length_unchecked("a CPL that is too high is passed over", 1)
_length_unchecked("a CPL that is too low is passed over", -1)


@fault("CHL is not read", SealedCommand, "open", lambda it, _keys: it.checksum_size > 8)
def header_length_unchecked(original: Original, command: SealedCommand, *keys: object) -> Any:
    return original(replace(command, checksum_size=8), *keys)


@fault("a PCNTR beyond the data counts as no padding", sealing, "unseal")
def padding_unchecked(original: Original, *arguments: Any) -> Any:
    _frame, _head, body, _status_size, checksum_size, security = arguments
    try:
        return original(*arguments)
    except CipheringError:
        if len(body) % security.block_size:
            raise
    if security.cipher:
        body = algorithms.decrypt(security.cipher, security.keys.kic, body)
    return body, body[_PADDING_COUNTER + 1 + checksum_size :]


def _has_broken_block(_frame: object, _head: bytes, body: bytes, *rest: Any) -> bool:
    return bool(len(body) % rest[-1].block_size)


@fault("bytes after the last whole block stay in clear", sealing, "unseal", _has_broken_block)
def broken_block(original: Original, *arguments: Any) -> Any:
    security: Protection = arguments[-1]
    sound = algorithms.decrypt

    def decrypt(cipher: Cipher, key: bytes, data: bytes) -> bytes:
        whole = len(data) - len(data) % cipher.block_size
        return sound(cipher, key, data[:whole]) + data[whole:]

    lenient = replacing(algorithms, "decrypt", decrypt)
    return lenient(original, *arguments[:-1], security._replace(block_size=1))


# TS 102 225 5.1.0: padding may have any value.
@fault("padding must be zeros", sealing, "unseal")
def zeros_only(original: Original, *arguments: object) -> Any:
    body, data = original(*arguments)
    if any(body[len(body) - body[_PADDING_COUNTER] :]):
        raise CipheringError("the padding is not zeros")
    return body, data


# TS 102 225 5.1.1: the receiving entity ignores the reserved bits.
@on_receipt(
    "reserved bits in SPI1 are refused", header(lambda it: it.spi.octets[0] & _RESERVED_IN_SPI1)
)
def reserved_bits(_original: Original, command: SealedCommand, *rest: Any) -> Any:
    status = PorStatus.UNIDENTIFIED_SECURITY_ERROR
    return Reception(command.header, command.framing, rest[1], status)


def _repeated_part() -> None:
    """TS 102 225 5.1.4: the packet runs twice on one counter."""
    whole: dict[tuple[int, int], list[Any]] = {}
    again: list[None] = []

    def is_part(_parts: object, part: Part | None, *_rest: object) -> bool:
        return part is not None and part.total > 1

    @fault("a repeated last part runs the packet again", Reassembly, "add", is_part)
    def add(original: Original, parts: object, part: Part, item: object, *rest: object) -> Any:
        key = part.reference, part.total
        if (last := whole.pop(key, None)) and last[-1] == item:
            again.append(None)
            return last
        if items := original(parts, part, item, *rest):
            whole[key] = items
        return items

    @add.also(receiving_entity, "receive", lambda *_arguments: bool(again))
    def receive(original: Original, *arguments: object) -> Any:
        again.clear()
        return counter_ignored(original, *arguments)


_repeated_part()
