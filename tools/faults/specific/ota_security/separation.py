"""One party's keys or rights reach what belongs to another."""

from __future__ import annotations

from typing import Any

from faults.mutant import Condition, Original
from faults.specific.declaring import skipped
from faults.specific.ota_security import packets
from faults.specific.ota_security.areas import fault
from uicctest.codec.access_rules import NEVER, Operation
from uicctest.simulator.files import File, Origin
from uicctest.simulator.files.selection import Selection
from uicctest.simulator.platform.registry import SecurityDomain
from uicctest.simulator.remote import receiving_entity
from uicctest.simulator.remote.applications import Directory, Multiplexer
from uicctest.simulator.remote.channel_delivery import ChannelDelivery


def _other_keys_open(name: str, when: Condition) -> None:
    """TS 102 225 A.0 and A.1: the application's own security domain checks its packets."""
    domains: list[SecurityDomain] = []

    @fault(name, Directory, "find")
    def find(original: Original, directory: Directory, *rest: object) -> Any:
        domains[:] = directory._platform.registry.domains()
        return original(directory, *rest)

    @find.also(receiving_entity, "receive", when)
    def receive(original: Original, command: Any, target: Any, *rest: Any) -> Any:
        version = receiving_entity.key_version(command.header)
        key_sets = [domain.key_set(version) for domain in (target.domain, *domains)]
        return packets.with_first_that_opens(original, key_sets, command, target, *rest)


_other_keys_open("a provider's keys open the issuer's domain", packets.to_issuer)
_other_keys_open("a provider's keys open TAR B00140", packets.to_tar("B00140"))
_other_keys_open("the issuer's keys open a provider's domain", packets.to_provider)


def _never_overridden(operation: Operation) -> None:
    """TS 102 226 8.2.1.3.2.5.1: even full access stops at NEVER."""

    def concerns(at: Selection, asked: Operation, file: File) -> bool:
        is_remote = at.origin is Origin.REMOTE and asked is operation
        return is_remote and file.rule(at.store.mf).get(operation, NEVER) == NEVER

    name = f"a file manager overrides NEVER for {operation.name}"
    fault(name, Selection, "require", concerns)(skipped)


_never_overridden(Operation.READ)
_never_overridden(Operation.UPDATE)


# TS 102 225 clause 6: only a link of the multiplexing application forwards by TAR.
@fault(
    "every CAT_TP link forwards by TAR",
    ChannelDelivery,
    "_take_packet",
    lambda _delivery, opener, *_rest: not isinstance(opener, Multiplexer),
)
def multiplexed(
    original: Original, delivery: ChannelDelivery, _opener: object, *rest: object
) -> Any:
    return original(delivery, Multiplexer(), *rest)
