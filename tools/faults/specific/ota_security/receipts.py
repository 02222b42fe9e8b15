"""A proof of receipt gives a stranger too much, or the sender less than it asked for."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from faults.mutant import Condition, Original
from faults.specific.ota_security import packets
from faults.specific.ota_security.areas import fault
from faults.specific.ota_security.packets import (
    CC,
    by,
    header,
    in_uicc_session,
    key_set_of,
    on_receipt,
)
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.packet import Framing, PorStatus, SealedCommand
from uicctest.codec.ota.security import Integrity, PorMode, Spi
from uicctest.simulator.remote import receiving_entity
from uicctest.simulator.remote.applications import Target
from uicctest.simulator.remote.receiving_entity import Reception

_signed = header(lambda it: it.spi.por_integrity is CC)
_ciphered = header(lambda it: it.spi.por_is_ciphered)


def _asking(reception: Reception, **spi: Any) -> Reception:
    named = reception.header
    return replace(reception, header=replace(named, spi=replace(named.spi, **spi)))


# TS 102 225 4.1, rule 4: a sender that is not authenticated gets no security and a counter of zero.


def _secured_for_stranger(name: str, *conditions: Condition, **spi: Any) -> None:
    @on_receipt(name, in_uicc_session, *conditions)
    def receive(original: Original, command: SealedCommand, target: Target, *rest: object) -> Any:
        reception = original(command, target, *rest)
        if reception is None or reception.keys is not None:
            return reception
        try:
            keys = receiving_entity._keys_for(command.header, key_set_of(command, target))
        except (receiving_entity._UnusableHeader, CodecError):
            return reception
        return _asking(replace(reception, keys=keys), **spi)


_secured_for_stranger("a wrong checksum gets a signed PoR", _signed, packets.has_checksum)
_secured_for_stranger("a wrong AES checksum gets a signed PoR", _signed, packets.with_aes)
_secured_for_stranger(
    "a packet with no checksum gets a signed PoR", _signed, header(lambda it: not it.spi.integrity)
)
_secured_for_stranger("a stranger gets a ciphered PoR", _ciphered, por_integrity=Integrity.NONE)
_secured_for_stranger("a stranger gets a signed PoR over CAT_TP", _signed, by(Framing.CAT_TP))
_secured_for_stranger(
    "a stranger gets a signed PoR in the SMS-DELIVER-REPORT",
    _signed,
    by(Framing.SMS),
    header(lambda it: not it.spi.por_by_submit),
)
_secured_for_stranger(
    "a stranger gets a signed PoR by SMS-SUBMIT", _signed, header(lambda it: it.spi.por_by_submit)
)


@on_receipt("an unsecured PoR tells the card's counter", in_uicc_session)
def counter_told(original: Original, command: SealedCommand, target: Target, *rest: object) -> Any:
    reception, key_set = original(command, target, *rest), key_set_of(command, target)
    if reception and reception.keys is None and key_set:
        return replace(reception, counter=key_set.counter)
    return reception


# TS 102 225 table 3: only status 00 comes with data.
for _status in (PorStatus.CHECKSUM_FAILED, PorStatus.COUNTER_LOW):
    fault(
        f"a PoR with {_status.name} holds response data",
        Reception,
        "receipt",
        lambda it, *_data, refusal=_status, **_named: it.status == refusal,
    )(lambda original, reception, *_data, **_named: original(reception, b"\x01\x90\x00"))


# TS 102 225 5.1.1, rule 2 for the response.
@fault("a packet in clear gets a ciphered PoR", receiving_entity, "_check_response_settings")
def ciphering_not_needed(original: Original, spi: Spi) -> None:
    original(replace(spi, is_ciphered=True))


# TS 102 225 4.1, rules 2 and 3, and 5.2: the PoR is sent and secured as SPI2 asks.


def _altered(
    name: str, status: PorStatus, alter: Callable[[Reception], Reception], *conditions: Condition
) -> None:
    @on_receipt(name, *conditions)
    def receive(original: Original, *arguments: object) -> Any:
        reception = original(*arguments)
        return alter(reception) if reception and reception.status == status else reception


def _wrong_key(reception: Reception) -> Reception:
    keys = reception.keys
    return replace(reception, keys=keys and replace(keys, kid=keys.kid[::-1]))


_on_error = header(lambda it: it.spi.por_mode is PorMode.ON_ERROR)
_altered(
    "the PoR for a low counter is signed with a wrong key",
    PorStatus.COUNTER_LOW,
    _wrong_key,
    _signed,
)
_altered(
    "the provider's PoR is not ciphered",
    PorStatus.OK,
    lambda it: _asking(it, por_is_ciphered=False),
    _ciphered,
    packets.to_provider,
)
_altered(
    "the PoR is not signed over CAT_TP",
    PorStatus.OK,
    lambda it: _asking(it, por_integrity=Integrity.NONE),
    _signed,
    by(Framing.CAT_TP),
)
_altered(
    "three-key triple DES signs the PoR with a wrong key",
    PorStatus.OK,
    _wrong_key,
    _signed,
    packets.with_three_keys,
)
_altered(
    "the PoR for a low counter has the counter zero",
    PorStatus.COUNTER_LOW,
    lambda it: replace(it, counter=0),
)
_altered(
    "a wrong checksum gets a PoR that was not asked",
    PorStatus.CHECKSUM_FAILED,
    lambda it: _asking(it, por_mode=PorMode.ALWAYS),
    packets.asks_no_por,
)
_altered(
    "a PoR on error is sent for a good packet",
    PorStatus.OK,
    lambda it: _asking(it, por_mode=PorMode.ALWAYS),
    _on_error,
)
_altered(
    "a PoR on error reports a low counter as high",
    PorStatus.COUNTER_LOW,
    lambda it: replace(it, status=PorStatus.COUNTER_HIGH),
    _on_error,
)
