"""PINs by name, and the way back from each change to one (TS 102 221 11.1.9-13)."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from enum import Enum, auto

from uicctest.codec.apdu import Command, Ins, instruction_name
from uicctest.codec.file_info import PIN1, PIN2, FileInfo
from uicctest.codec.selection import MF
from uicctest.codec.status import is_success
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.terminal.codes.guard import CodeWithheld
from uicctest.terminal.codes.presentations import (
    BLOCKED,
    KEY_REFERENCES,
    UNBLOCK_CODES,
    Answer,
    Presentation,
    attempts_told,
)
from uicctest.terminal.files import CURRENT_ADF, DF_GSM, FilePath, SelectedFile
from uicctest.terminal.link import Link, Reply

_MAX_ATTEMPTS = 0x0F


class PinState(Enum):
    """A disabled PIN guards nothing, and a blocked one has no attempt left."""

    enabled = auto()
    disabled = auto()
    blocked = auto()


class PinCommand(Enum):
    """A command that presents a PIN or, for ``unblock``, its unblock code."""

    verify = Ins.VERIFY_PIN
    change = Ins.CHANGE_PIN
    disable = Ins.DISABLE_PIN
    enable = Ins.ENABLE_PIN
    unblock = Ins.UNBLOCK_PIN


class CodeRefused(CommandRefused):
    """The card has called a value wrong."""


def chv_number(ins: int, reference: int) -> int:
    """Return P2 of a SIM's command for this key reference (TS 51.011 9.2.9 and 9.2.13)."""
    return {PIN1: 0 if ins == Ins.UNBLOCK_PIN else 1, PIN2: 2}.get(reference, reference)


def _says_wrong_value(sw: int) -> bool:
    return Answer.of(sw) is Answer.REFUSED


class Pin:
    """One of the card's PINs. `values` holds the values by name, its own among them."""

    def __init__(self, link: Link, name: str, values: Mapping[str, bytes]) -> None:
        if name not in KEY_REFERENCES:
            raise UsageError(f"A PIN is one of {', '.join(KEY_REFERENCES)}.")
        self.name = name
        self.may_have_changed = False
        """Whether a script or an applet may have given it another value."""
        self._link = link
        self._values = values
        self._reference = KEY_REFERENCES[name]
        self._value = values[name]
        self._got_wrong_values = False

    def state(self) -> PinState:
        """Ask the card. It leaves selected the directory that tells: the MF, the ADF or DF_GSM."""
        directory = self._directory()
        if self._attempts(directory) == 0:
            return PinState.blocked
        if self._reference not in directory.enabled_pins:
            raise CardFault(f"The card's PIN status template does not list {self.name}.")
        return PinState.enabled if directory.enabled_pins[self._reference] else PinState.disabled

    def attempts_left(self) -> int | None:
        return self._attempts(self._directory() if self._link.is_gsm else None)

    def unblock_attempts_left(self) -> int | None:
        if self._link.is_gsm:
            return self._directory().unblock_attempts_left.get(self._reference)
        with self._link.housekeeping():
            return attempts_told(self._send(Ins.UNBLOCK_PIN, b"").sw)

    def prove_unblock_code(self) -> None:
        """Give the PIN the value that it has. That also gives it all its attempts."""
        was_disabled = self.state() is PinState.disabled
        self.unblock(self._value)
        if was_disabled:
            self.set_enabled(False)

    def verify(self, value: bytes | None = None) -> None:
        self._present(Ins.VERIFY_PIN, value or self._value)

    def set_enabled(self, is_enabled: bool) -> None:
        self._present(Ins.ENABLE_PIN if is_enabled else Ins.DISABLE_PIN, self._value)

    def change(self, new_value: bytes) -> None:
        self._present(Ins.CHANGE_PIN, self._value, new_value)
        self._now_is(new_value)

    def unblock(self, new_value: bytes | None = None) -> None:
        """Set the value whatever it was. The PIN is then enabled, with all its attempts."""
        value = new_value or self._values[self.name]
        self._present(Ins.UNBLOCK_PIN, self.unblock_code(), value)
        self._now_is(value)

    def restore_value(self, value: bytes | None = None) -> None:
        """Unblock it, but only to a value that the card is known to have had."""
        self.require_known_value()
        self.unblock(value)

    def require_known_value(self) -> None:
        if not self._link.codes.guard.may_restore(self.name):
            raise CodeWithheld(
                f"{self.name} is not given the profile's value, because the card has never "
                "accepted it. If the PIN is blocked and the value is right, use `Unblock PIN`."
            )

    def unblock_code(self) -> bytes:
        if self.name not in UNBLOCK_CODES:
            raise UsageError(f"{self.name} cannot be unblocked, so its attempts are not risked.")
        return self._values[UNBLOCK_CODES[self.name]]

    def present_wrong_value(self, command: PinCommand = PinCommand.verify) -> Reply:
        self.unblock_code()
        self._got_wrong_values = True
        known = {self._value, *self._values.values()}
        wrong = (f"{number:08}".encode() for number in range(90817263, 10**8))
        new_value = self._value * (command in (PinCommand.change, PinCommand.unblock))
        return self._send(command.value, next(v for v in wrong if v not in known) + new_value)

    def block(self) -> None:
        self.unblock(self._value)  # proves the way back first, and enables the PIN
        for _ in range(_MAX_ATTEMPTS):
            sw = self.present_wrong_value().sw
            if sw in BLOCKED:
                return
            if not _says_wrong_value(sw):
                break
        raise CardFault(f"Wrong values do not block {self.name}: the card answers {sw:04X}.")

    def bring_to(self, wanted: PinState) -> None:
        found = self.state()
        if found is wanted:
            return
        if wanted is PinState.blocked:
            self.block()
            return
        if found is PinState.blocked:
            self.restore_value()
            found = PinState.enabled
        if found is not wanted:
            self.set_enabled(wanted is PinState.enabled)

    def satisfy(self) -> None:
        """Gain the access that it grants, if the card has it and asks for it."""
        if self._is_disturbed:
            self.restore_value()
            return
        try:
            self.verify()
        except CommandRefused as refusal:
            if isinstance(refusal, CodeRefused):
                raise

    def way_back_to(self, state: PinState) -> Callable[[], None]:
        """Return what puts its value, attempts and state back, without guessing at the value."""
        value, could_have_changed = self._value, self.may_have_changed

        def put_back() -> None:
            if self._is_disturbed:
                self.restore_value(value)
            elif self._value != value:
                self.bring_to(PinState.enabled)
                self.change(value)
            self.may_have_changed = could_have_changed
            self.bring_to(state)

        return put_back

    @property
    def _is_disturbed(self) -> bool:
        return self.may_have_changed or self._got_wrong_values

    def _now_is(self, value: bytes) -> None:
        self._value = value
        self._got_wrong_values = False

    def _directory(self) -> FileInfo:
        with self._link.housekeeping():
            if self._link.is_gsm:  # TS 51.011 9.2.1, note 2: the MF need not tell of the CHVs
                return SelectedFile(self._link, FilePath("DF_GSM", (MF, DF_GSM))).info
            if not self._reference & 0x80:
                # TS 102 221 11.1.1.4.10: the MF need list only the PINs of the files under it.
                info = SelectedFile(self._link, FilePath("the MF", (MF,))).info
                if self._reference in info.enabled_pins or not self.name.startswith("pin"):
                    return info
            return SelectedFile(self._link, FilePath("the ADF", (CURRENT_ADF,))).info

    def _attempts(self, directory: FileInfo | None = None) -> int | None:
        if not self._link.is_gsm:
            with self._link.housekeeping():
                return attempts_told(self._send(Ins.VERIFY_PIN, b"").sw)
        attempts = directory.attempts_left.get(self._reference) if directory else None
        self._link.codes.guard.note_attempts(self.name, attempts)
        return attempts

    def _present(self, ins: Ins, value: bytes, new_value: bytes = b"") -> None:
        step, guard = f"{instruction_name(ins)} for {self.name}", self._link.codes.guard
        if ins is not Ins.UNBLOCK_PIN and not self._is_disturbed:
            self._attempts()
        guard.require_right(Presentation(self.name, ins, value, new_value))
        try:
            sw = self._send(ins, value + new_value).sw
        except Exception as error:
            self.may_have_changed |= bool(new_value) and error in self._link.lost_answers
            raise
        if _says_wrong_value(sw):
            raise CodeRefused(step, sw, "This value will not be tried again.")
        if not is_success(sw):
            raise CommandRefused(step, sw)

    def _send(self, ins: Ins, data: bytes) -> Reply:
        p2 = chv_number(ins, self._reference) if self._link.is_gsm else self._reference
        return self._link.send(Command(self._link.class_byte(0x00), ins, 0, p2, data))
