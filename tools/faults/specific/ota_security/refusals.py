"""The PoR says that a packet is refused, but its script runs (TS 102 225 4.1, rule 1)."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from faults.mutant import Change, Condition, Original
from faults.specific.ota_security import packets
from faults.specific.ota_security.packets import by, on_receipt, to_tar
from uicctest.codec.ota.packet import Framing, PorStatus
from uicctest.simulator.remote.receiving_entity import Reception

_LENIENT: dict[PorStatus, Change] = {
    PorStatus.CHECKSUM_FAILED: packets.checksum_ignored,
    PorStatus.COUNTER_LOW: packets.counter_ignored,
    PorStatus.COUNTER_HIGH: packets.counter_ignored,
    PorStatus.INSUFFICIENT_SECURITY_LEVEL: packets.level_ignored,
}


def _runs_after(status: PorStatus, where: str, when: Condition) -> None:
    @on_receipt(f"the script runs after {status.name} {where}", when)
    def receive(original: Original, *arguments: object) -> Any:
        refusal = original(*arguments)
        if refusal is None or refusal.status != status:
            return refusal
        lenient = _LENIENT[status](lambda *it: packets.counter_ignored(original, *it), *arguments)
        return replace(refusal, opened=lenient and lenient.opened)

    @receive.also(Reception, "receipt", lambda it, *_data, **_status: it.status == status)
    def without_data(original: Original, reception: Reception, *_data: bytes, **_: object) -> Any:
        return original(reception)


_runs_after(PorStatus.CHECKSUM_FAILED, "in a file manager", packets.to_file_manager)
_runs_after(PorStatus.CHECKSUM_FAILED, "in the issuer's domain", packets.to_issuer)
_runs_after(PorStatus.CHECKSUM_FAILED, "over CAT_TP", by(Framing.CAT_TP))
_runs_after(PorStatus.COUNTER_LOW, "on TAR B00120", to_tar("B00120"))
_runs_after(PorStatus.COUNTER_LOW, "in the provider's domain", packets.to_provider)
_runs_after(PorStatus.COUNTER_HIGH, "in a file manager", packets.to_file_manager)
_runs_after(PorStatus.INSUFFICIENT_SECURITY_LEVEL, "on TAR B00001", to_tar("B00001"))
_runs_after(PorStatus.INSUFFICIENT_SECURITY_LEVEL, "on TAR B20100", to_tar("B20100"))
