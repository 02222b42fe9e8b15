"""PINs, and the commands on them (TS 102 221 11.1.9 to 11.1.13, TS 51.011 9.2.9 to 9.2.13)."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from uicctest.codec.access_rules import ADMS, PIN1, PIN2
from uicctest.codec.apdu import GSM_CLASS, Command, Ins, Response
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal

PIN_LENGTH = 8
PIN_ATTEMPTS, UNBLOCK_ATTEMPTS = 3, 10
_ATTEMPTS_LEFT = 0x63C0
_USER_PIN = re.compile(rb"[0-9]{4,8}\xff*")


@dataclass(slots=True)
class Secret:
    value: bytes = field(repr=False)
    most_attempts: int
    failures: int = 0

    @property
    def attempts_left(self) -> int:
        return self.most_attempts - self.failures

    def present(self, value: bytes, is_gsm: bool) -> None:
        if not self.attempts_left:
            raise Refusal(Sw.GSM_CHV_BLOCKED if is_gsm else Sw.PIN_BLOCKED)
        self.failures = 0 if value == self.value else self.failures + 1
        if self.failures and is_gsm:
            raise Refusal(Sw.GSM_ACCESS_DENIED if self.attempts_left else Sw.GSM_CHV_BLOCKED)
        if self.failures:
            raise Refusal(_ATTEMPTS_LEFT | self.attempts_left)


@dataclass(slots=True)
class Pin:
    code: Secret
    unblock: Secret | None
    enabled: bool


def run_pin_command(command: Command, pins: Mapping[int, Pin], verified: set[int]) -> Response:
    """Run one of the five commands, and note in `verified` a PIN that was presented rightly."""
    is_gsm = command.cla == GSM_CLASS
    reference = _gsm_reference(command) if is_gsm else _reference(command)
    pin = pins.get(reference)
    secret = None if pin is None else pin.unblock if command.ins == Ins.UNBLOCK_PIN else pin.code
    if pin is None or secret is None:
        raise Refusal(Sw.GSM_NO_CHV if is_gsm else Sw.DATA_NOT_FOUND, "no such PIN")
    asks_attempts = command.ins in (Ins.VERIFY_PIN, Ins.UNBLOCK_PIN) and not command.data
    if asks_attempts and not is_gsm:
        return Response(sw=_ATTEMPTS_LEFT | secret.attempts_left)
    sets_value = command.ins in (Ins.CHANGE_PIN, Ins.UNBLOCK_PIN)
    length = 2 * PIN_LENGTH if sets_value else PIN_LENGTH
    if len(command.data) != length:
        raise Refusal(Sw.WRONG_LENGTH | (length if is_gsm else 0))
    presented, new_value = command.data[:PIN_LENGTH], command.data[PIN_LENGTH:]
    if sets_value and reference not in ADMS and not _USER_PIN.fullmatch(new_value):
        raise Refusal(Sw.TECHNICAL_PROBLEM if is_gsm else Sw.WRONG_DATA, "a PIN has 4 to 8 digits")
    if secret.attempts_left:
        _check_state(command, pin, reference)
    secret.present(presented, is_gsm)
    if sets_value:
        pin.code = Secret(new_value, pin.code.most_attempts)
    pin.enabled = command.ins != Ins.DISABLE_PIN
    verified.add(reference)
    return Response()


def _reference(command: Command) -> int:
    if command.ins == Ins.DISABLE_PIN and command.p1 & 0xE0 == 0x80:
        raise Refusal(Sw.DATA_NOT_FOUND, "the card has no universal PIN to use instead")
    if command.p1 or not command.p2 or command.p2 & 0x60:
        raise Refusal(Sw.INCORRECT_P1_P2)
    return command.p2


def _gsm_reference(command: Command) -> int:
    references = {0x00 if command.ins == Ins.UNBLOCK_PIN else 0x01: PIN1}
    if command.ins not in (Ins.DISABLE_PIN, Ins.ENABLE_PIN):
        references |= {0x02: PIN2} | {key: key for key in ADMS}
    if command.p1 or command.p2 not in references:
        raise Refusal(Sw.WRONG_P1_P2)
    return references[command.p2]


def _check_state(command: Command, pin: Pin, reference: int) -> None:
    if command.ins == Ins.UNBLOCK_PIN:
        return
    if command.ins == Ins.DISABLE_PIN and reference in ADMS:
        raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "an administrative key cannot be disabled")
    if pin.enabled == (command.ins == Ins.ENABLE_PIN):
        sw = Sw.CONDITIONS_NOT_SATISFIED if pin.enabled else Sw.DATA_INVALIDATED
        reason = f"the PIN is {'enabled' if pin.enabled else 'disabled'}"
        raise Refusal(Sw.GSM_CHV_STATUS if command.cla == GSM_CLASS else sw, reason)
