"""Declares a fault of the receiving entity, and says which packets it concerns.

Conditions and changes take the arguments of `receiving_entity.receive`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any
from unittest import mock

from faults.mutant import Change, Condition, Original
from faults.specific.declaring import Fault
from faults.specific.ota_security.areas import fault
from uicctest.codec.ota import sealing
from uicctest.codec.ota.packet import CommandHeader, Framing, PorStatus, SealedCommand
from uicctest.codec.ota.security import Integrity, PorMode
from uicctest.simulator.platform.registry import KeyVersion
from uicctest.simulator.remote import receiving_entity
from uicctest.simulator.remote.applications import ApplicationManager, FileManager, Target

CC = Integrity.CRYPTOGRAPHIC_CHECKSUM


def on_receipt(name: str, *conditions: Condition) -> Callable[[Change], Fault]:
    def concerns(*arguments: object) -> bool:
        return all(condition(*arguments) for condition in conditions)

    return fault(name, receiving_entity, "receive", concerns)


def key_set_of(command: SealedCommand, target: Target) -> KeyVersion | None:
    return target.domain.key_set(receiving_entity.key_version(command.header))


def header(test: Callable[[CommandHeader], object]) -> Condition:
    return lambda command, *_rest: bool(test(command.header))


def to_tar(tar: str) -> Condition:
    return header(lambda it: it.tar == bytes.fromhex(tar))


def by(framing: Framing) -> Condition:
    return lambda command, *_rest: command.framing is framing


has_checksum = header(lambda it: it.spi.integrity is CC)
checks_counter = header(lambda it: it.spi.checks_counter)
asks_no_por = header(lambda it: it.spi.por_mode is PorMode.NONE)
with_aes = header(lambda it: it.spi.integrity is CC and it.kid & 0x0F == 0x02)
with_three_keys = header(lambda it: it.spi.integrity is CC and it.kid & 0x0F == 0x09)


def in_gsm_session(_command: SealedCommand, _target: Target, is_gsm: bool, _capacity: int) -> bool:
    return is_gsm


def in_uicc_session(_command: SealedCommand, _target: Target, is_gsm: bool, _capacity: int) -> bool:
    return not is_gsm


def to_file_manager(_command: SealedCommand, target: Target, *_rest: object) -> bool:
    return isinstance(target.application, FileManager)


def to_issuer(_command: SealedCommand, target: Target, *_rest: object) -> bool:
    return isinstance(target.application, ApplicationManager) and target.domain.parent is None


def to_provider(_command: SealedCommand, target: Target, *_rest: object) -> bool:
    return isinstance(target.application, ApplicationManager) and target.domain.parent is not None


def replacing(owner: object, name: str, substitute: object) -> Change:
    """The original runs with one of its parts replaced."""

    def change(original: Original, *arguments: object) -> Any:
        with mock.patch.object(owner, name, substitute):
            return original(*arguments)

    return change


def comparing(is_same: Callable[[bytes, bytes], bool]) -> Change:
    """`is_same` takes the right checksum and the packet's."""
    return replacing(sealing, "compare_digest", is_same)


checksum_ignored = comparing(lambda _right, _given: True)
counter_ignored = replacing(receiving_entity, "_take_counter", lambda *_arguments: PorStatus.OK)


def level_ignored(original: Original, command: SealedCommand, target: Target, *rest: object) -> Any:
    return original(command, replace(target, minimum_spi1=None), *rest)


def with_first_that_opens(
    original: Original,
    key_sets: Iterable[KeyVersion | None],
    command: SealedCommand,
    target: Target,
    *rest: Any,
) -> Any:
    for key_set in key_sets:
        trial = receiving_entity._open(command, target, key_set, rest[0])
        if trial and trial.opened:
            only = replacing(target.domain, "key_set", lambda _version, found=key_set: found)
            return only(original, command, target, *rest)
    return original(command, target, *rest)
