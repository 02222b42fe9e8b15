"""A packet passes although its checksum, or the key that it names, is wrong."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import reduce
from operator import xor
from typing import Any

from faults.mutant import Change, Original
from faults.specific.ota_security import packets
from faults.specific.ota_security.areas import fault
from faults.specific.ota_security.packets import (
    CC,
    by,
    checksum_ignored,
    comparing,
    has_checksum,
    header,
    key_set_of,
    on_receipt,
    replacing,
    to_tar,
)
from uicctest.codec.ota.algorithms import check_key
from uicctest.codec.ota.packet import CommandHeader, Framing, OpenedCommand, SealedCommand
from uicctest.codec.ota.security import Integrity, Keys
from uicctest.codec.scp81.trigger import TRIGGER_TAG
from uicctest.simulator.platform.registry import PACKET_KEY_VERSIONS, KeyVersion
from uicctest.simulator.remote import receiving_entity
from uicctest.simulator.remote.applications import Target
from uicctest.simulator.remote.downloads import RemoteManagement
from uicctest.simulator.toolkit.events import Event

# TS 102 225 4.1, rule 1: nothing of a packet with a security error is forwarded.


def _without_byte(index: int) -> Change:
    return comparing(
        lambda right, given: all(
            a == b for at, (a, b) in enumerate(zip(right, given, strict=True)) if at != index
        )
    )


on_receipt("the checksum's first byte is not compared", has_checksum)(_without_byte(0))
on_receipt("the checksum's fourth byte is not compared", has_checksum)(_without_byte(3))
on_receipt("the checksum's sixth byte is not compared", has_checksum)(_without_byte(5))
on_receipt("an AES checksum's last byte is not compared", packets.with_aes)(_without_byte(7))
on_receipt("half of the checksum is compared on TAR B20100", to_tar("B20100"), has_checksum)(
    comparing(lambda right, given: right[:4] == given[:4])
)
on_receipt("the checksum's differences are added up by XOR", has_checksum)(
    comparing(lambda right, given: not reduce(xor, right + given, 0))
)
on_receipt("a checksum of zeros is taken for none", has_checksum)(
    comparing(lambda right, given: right == given or not any(given))
)

for _where, _condition in (
    ("with AES", packets.with_aes),
    ("with three-key triple DES", packets.with_three_keys),
    ("on TAR B00140", to_tar("B00140")),
    ("by the multiplexing application", to_tar("B20200")),
    ("by the provider's domain", packets.to_provider),
    ("in a ciphered packet", header(lambda it: it.spi.is_ciphered)),
    ("in a packet in clear", header(lambda it: not it.spi.is_ciphered)),
    ("when no PoR is asked", packets.asks_no_por),
    ("over CAT_TP", by(Framing.CAT_TP)),
    ("over USSD", by(Framing.USSD)),
    ("over cell broadcast", by(Framing.CELL_BROADCAST)),
    ("in a GSM session", packets.in_gsm_session),  # TS 23.048 clause 4, rule 1
):
    on_receipt(f"checksum ignored {_where}", has_checksum, _condition)(checksum_ignored)

for _where, _condition in (
    ("in a message in EF_SMS", lambda _it, way, *_: way.formatted is Event.FORMATTED_SMS_PP_UPD),
    ("in a concatenated message", lambda _it, _way, message, *_: message.short_messages > 1),
):
    fault(f"checksum ignored {_where}", RemoteManagement, "_take_packet", _condition)(
        checksum_ignored
    )


@fault("checksum ignored in a message that starts HTTPS", SealedCommand, "open")
def trigger_unchecked(original: Original, command: SealedCommand, keys: Keys) -> Any:
    opened: OpenedCommand = checksum_ignored(original, command, keys)
    return opened if opened.data[:1] == bytes((TRIGGER_TAG,)) else original(command, keys)


def _first_after_reset(name: str, change: Change) -> None:
    resets: list[None] = []

    @fault(name, RemoteManagement, "_reset")
    def reset(original: Original, remote: RemoteManagement) -> None:
        resets.append(None)
        original(remote)

    @reset.also(receiving_entity, "receive", lambda *_arguments: bool(resets))
    def receive(original: Original, *arguments: object) -> Any:
        resets.clear()
        return change(original, *arguments)


_first_after_reset("checksum ignored in the first packet after a reset", checksum_ignored)


def _is_shorter(size: int) -> Callable[..., bool]:
    return lambda command, _keys: (
        command.header.spi.integrity is CC and command.checksum_size == size
    )


@fault("a checksum of no bytes matches", SealedCommand, "open", _is_shorter(0))
def empty_checksum(original: Original, command: SealedCommand, keys: Keys) -> Any:
    spi = replace(command.header.spi, integrity=Integrity.NONE)
    return original(replace(command, header=replace(command.header, spi=spi)), keys)


# TS 102 225 5.1.3.1: a CMAC key accepts checksums of one length only.
@fault("an AES key for 8 bytes takes a checksum of 4", SealedCommand, "open", _is_shorter(4))
def short_checksum(original: Original, command: SealedCommand, keys: Keys) -> Any:
    return original(command, replace(keys, mac_length=None))


@on_receipt(
    "a digital signature is not verified",
    header(lambda it: it.spi.integrity is Integrity.DIGITAL_SIGNATURE),
)
def signature_unchecked(original: Original, command: SealedCommand, *rest: object) -> Any:
    named = command.header
    por_integrity = CC if named.spi.por_integrity else Integrity.NONE
    spi = replace(named.spi, integrity=CC, por_integrity=por_integrity)
    return checksum_ignored(original, replace(command, header=replace(named, spi=spi)), *rest)


# TS 102 225 A.2: KIc and KID name one key version, and a key serves its own algorithm.


def _packet_key_sets(target: Target) -> list[KeyVersion]:
    return [it for version, it in target.domain.key_sets.items() if version in PACKET_KEY_VERSIONS]


@on_receipt(
    "every key set of the domain is tried", has_checksum, lambda *it: bool(key_set_of(*it[:2]))
)
def any_key_set(original: Original, command: SealedCommand, target: Target, *rest: object) -> Any:
    return packets.with_first_that_opens(original, _packet_key_sets(target), command, target, *rest)


@on_receipt(
    "an unknown key version stands for the first", has_checksum, lambda *it: not key_set_of(*it[:2])
)
def first_key_set(original: Original, command: SealedCommand, target: Target, *rest: object) -> Any:
    return packets.with_first_that_opens(
        original, _packet_key_sets(target)[:1], command, target, *rest
    )


def _versions_differ(named: CommandHeader, _key_set: object) -> bool:
    return len({named.kic >> 4, named.kid >> 4} - {0}) > 1


@fault("KIc's key version is not read", receiving_entity, "_keys_for", _versions_differ)
def kid_decides(original: Original, named: CommandHeader, key_set: KeyVersion | None) -> Any:
    return original(replace(named, kic=named.kid & 0xF0 | named.kic & 0x0F), key_set)


on_receipt("an AES key also serves triple DES", has_checksum)(
    replacing(receiving_entity, "_check_suits", lambda it, key: check_key(it, key.value))
)
