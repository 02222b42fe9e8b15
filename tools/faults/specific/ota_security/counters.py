"""The counter is compared or kept wrongly (TS 102 225 5.1.1, 5.1.4 and A.1)."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import Any

from faults.mutant import Condition, Original
from faults.specific.ota_security import packets
from faults.specific.ota_security.areas import fault
from faults.specific.ota_security.packets import (
    by,
    checks_counter,
    counter_ignored,
    header,
    key_set_of,
    on_receipt,
    replacing,
    to_tar,
)
from uicctest.codec.ota.packet import Framing, PorStatus, SealedCommand
from uicctest.codec.ota.security import CounterMode
from uicctest.simulator.platform.registry import KeyVersion
from uicctest.simulator.remote import receiving_entity
from uicctest.simulator.remote.applications import Session, Target, halts_script
from uicctest.simulator.remote.downloads import RemoteManagement

_higher = header(lambda it: it.spi.counter_mode is CounterMode.HIGHER)
_one_higher = header(lambda it: it.spi.counter_mode is CounterMode.ONE_HIGHER)

for _where, _condition in (
    ("with AES", packets.with_aes),
    ("on TAR AF5D01", to_tar("AF5D01")),
    ("over CAT_TP", by(Framing.CAT_TP)),
    ("over USSD", by(Framing.USSD)),
    ("when no PoR is asked", packets.asks_no_por),
):
    on_receipt(f"counter ignored {_where}", checks_counter, _condition)(counter_ignored)


def _also_takes(name: str, is_taken: Callable[[int], bool], *conditions: Condition) -> None:
    """`is_taken` gets the packet's counter less the card's."""

    @on_receipt(name, *conditions)
    def receive(original: Original, *arguments: object) -> Any:
        sound = receiving_entity._take_counter

        def take(key_set: KeyVersion, counter: int, mode: CounterMode) -> PorStatus:
            if not is_taken(counter - key_set.counter):
                return sound(key_set, counter, mode)
            key_set.counter = counter
            return PorStatus.OK

        return replacing(receiving_entity, "_take_counter", take)(original, *arguments)


_also_takes("the last counter passes as higher", lambda step: step == 0, _higher)
_also_takes("the last counter passes as one higher", lambda step: step == 0, _one_higher)
_also_takes("only the last counter is refused as low", lambda step: step < 0, _higher)
_also_takes("two higher passes as one higher", lambda step: step == 2, _one_higher)
_also_takes(
    "the issuer's domain allows a gap where the next counter is due",
    lambda step: step > 0,
    _one_higher,
    packets.to_issuer,
)


def _stores(
    name: str, status: PorStatus, value: Callable[[int, int], int], when: Condition
) -> None:
    """After this verdict the card's counter is `value(its own, the packet's)`."""

    @on_receipt(name, when, lambda *it: bool(key_set_of(*it[:2])))
    def receive(original: Original, command: SealedCommand, target: Target, *rest: Any) -> Any:
        key_set = key_set_of(command, target)
        assert key_set
        before, seen = key_set.counter, receiving_entity._open(command, target, key_set, rest[0])
        reception = original(command, target, *rest)
        if seen and reception and reception.status == status:
            key_set.counter = value(before, seen.counter)
        return reception


def _given(_own: int, given: int) -> int:
    return given


_stores("a wrong checksum moves the counter", PorStatus.CHECKSUM_FAILED, max, checks_counter)
_stores(
    "a packet below the MSL moves the counter",
    PorStatus.INSUFFICIENT_SECURITY_LEVEL,
    max,
    checks_counter,
)
_stores("a low counter is refused but stored", PorStatus.COUNTER_LOW, _given, checks_counter)
_stores("a high counter is refused but stored", PorStatus.COUNTER_HIGH, _given, checks_counter)
_stores("the counter rises by one after a gap", PorStatus.OK, lambda own, _: own + 1, _higher)
_stores(
    "a packet with no counter sets the counter",
    PorStatus.OK,
    _given,
    header(lambda it: it.spi.counter_mode is CounterMode.NONE),
)
_stores(
    "three-key triple DES does not store its counter",
    PorStatus.OK,
    lambda own, _: own,
    packets.with_three_keys,
)


def _undone(name: str, owner: type, method: str, is_due: Callable[[Any], bool]) -> None:
    """The last step of a counter is taken back after `method`, if its result `is_due`."""
    last: list[tuple[KeyVersion, int]] = []

    @fault(name, receiving_entity, "_take_counter")
    def take(original: Original, key_set: KeyVersion, *rest: object) -> Any:
        before, status = key_set.counter, original(key_set, *rest)
        if status == PorStatus.OK:
            last[:] = [(key_set, before)]
        return status

    @take.also(owner, method, lambda *_arguments: bool(last))
    def undo(original: Original, *arguments: object) -> Any:
        result = original(*arguments)
        if is_due(result):
            key_set, before = last.pop()
            key_set.counter = before
        return result


_undone("a reset loses the counter's last step", RemoteManagement, "_reset", lambda _: True)
_undone(
    "a script that fails gives its counter back", Session, "execute", lambda it: halts_script(it.sw)
)


@fault("a reset clears the provider's counters", RemoteManagement, "_reset")
def cleared(original: Original, remote: RemoteManagement) -> None:
    original(remote)
    for domain in remote._directory._platform.registry.domains():
        for key_set in domain.key_sets.values() if domain.parent else ():
            key_set.counter = 0


def _kept_for_each(name: str, place: Callable[[SealedCommand, Target], Hashable]) -> None:
    """There is one counter for each `place`. It starts where its key set's stood."""
    counters: dict[Hashable, int] = {}
    starts: dict[int, int] = {}

    @on_receipt(name, checks_counter, lambda *it: bool(key_set_of(*it[:2])))
    def receive(original: Original, command: SealedCommand, target: Target, *rest: object) -> Any:
        key_set, at = key_set_of(command, target), place(command, target)
        assert key_set
        start = starts.setdefault(id(key_set), key_set.counter)
        key_set.counter = max(counters.get(at, 0), start)
        reception = original(command, target, *rest)
        counters[at] = key_set.counter
        return reception


_kept_for_each("each TAR has its own counter", lambda *it: (id(key_set_of(*it)), it[0].header.tar))
_kept_for_each(
    "CAT_TP has its own counter",
    lambda *it: (id(key_set_of(*it)), it[0].framing is Framing.CAT_TP),
)
_kept_for_each(
    "cell broadcast has its own counter",
    lambda *it: (id(key_set_of(*it)), it[0].framing is Framing.CELL_BROADCAST),
)
_kept_for_each("a domain's key sets share a counter", lambda _command, target: target.domain.aid)
_kept_for_each(
    "domains share the counter of a key version",
    lambda command, _target: receiving_entity.key_version(command.header),
)
