"""PINs by name, and never a value twice that the card has called wrong (TS 102 221 11.1.9-13)."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from enum import Enum, auto

from uicctest.codec.apdu import Command, Ins, instruction_name
from uicctest.codec.file_info import PIN1, PIN2, FileInfo
from uicctest.codec.status import Sw, is_success
from uicctest.terminal.errors import CardFault, CommandRefused, UsageError
from uicctest.terminal.files import CURRENT_ADF, DF_GSM, MF, FilePath, SelectedFile
from uicctest.terminal.link import Link, Reply

KEY_REFERENCES = {"pin1": PIN1, "pin2": PIN2, **{f"adm{n}": 0x09 + n for n in range(1, 6)}}
"""TS 102 221 table 9.3."""

_MAX_ATTEMPTS = 0x0F
_BLOCKED = (0x63C0, Sw.PIN_BLOCKED, Sw.GSM_CHV_BLOCKED)


class PinState(Enum):
    """A disabled PIN guards nothing, and a blocked one has no attempt left."""

    enabled = auto()
    disabled = auto()
    blocked = auto()


def _says_wrong_value(sw: int) -> bool:
    return sw & 0xFFF0 == 0x63C0 or sw in (Sw.GSM_ACCESS_DENIED, Sw.GSM_CHV_BLOCKED)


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
        self._called_wrong: set[tuple[bool, bytes]] = set()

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

    def unblock_code(self) -> bytes:
        if not self.name.startswith("pin"):
            raise UsageError(f"{self.name} cannot be unblocked, so its attempts are not risked.")
        return self._values[self.name.replace("pin", "unblock")]

    def present_wrong_value(self) -> Reply:
        self.unblock_code()
        self._got_wrong_values = True
        known = {self._value, *self._values.values()}
        wrong = (f"{number:08}".encode() for number in range(90817263, 10**8))
        return self._send(Ins.VERIFY_PIN, next(value for value in wrong if value not in known))

    def block(self) -> None:
        self.unblock(self._value)  # proves the way back first, and enables the PIN
        for _ in range(_MAX_ATTEMPTS):
            sw = self.present_wrong_value().sw
            if sw in _BLOCKED:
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
            self.unblock()
            found = PinState.enabled
        if found is not wanted:
            self.set_enabled(wanted is PinState.enabled)

    def satisfy(self) -> None:
        """Gain the access that it grants, if the card has it and asks for it."""
        if self._is_disturbed:
            self.unblock()
            return
        try:
            self.verify()
        except CommandRefused as refusal:
            if _says_wrong_value(refusal.sw):
                raise

    def way_back_to(self, state: PinState) -> Callable[[], None]:
        """Return what puts its value, attempts and state back, without guessing at the value."""
        value, could_have_changed = self._value, self.may_have_changed

        def put_back() -> None:
            if self._is_disturbed:
                self.unblock(value)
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
        self._called_wrong = {entry for entry in self._called_wrong if entry[0]}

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
        if self._link.is_gsm:
            return directory.attempts_left.get(self._reference) if directory else None
        with self._link.housekeeping():
            sw = self._send(Ins.VERIFY_PIN, b"").sw
        return 0 if sw in _BLOCKED else sw & 0x0F if _says_wrong_value(sw) else None

    def _present(self, ins: Ins, value: bytes, new_value: bytes = b"") -> None:
        step = f"{instruction_name(ins)} for {self.name}"
        is_unblock_code = ins is Ins.UNBLOCK_PIN
        if (is_unblock_code, value) in self._called_wrong:
            raise UsageError(
                f"{step} was not sent: the card has called this value wrong. Mend the profile."
            )
        if not is_unblock_code and not self._is_disturbed and self._attempts() == 1:
            raise UsageError(
                f"{step} was not sent: one attempt is left. Check the profile, then unblock the "
                "PIN or verify it with `Send APDU`."
            )
        sw = self._send(ins, value + new_value).sw
        if _says_wrong_value(sw):
            self._called_wrong.add((is_unblock_code, value))
            raise CommandRefused(step, sw, "This value will not be tried again.")
        if not is_success(sw):
            raise CommandRefused(step, sw)

    def _send(self, ins: Ins, data: bytes) -> Reply:
        p2 = self._reference
        if self._link.is_gsm:  # TS 51.011 9.2.9 and 9.2.13
            p2 = {PIN1: 0 if ins is Ins.UNBLOCK_PIN else 1, PIN2: 2}.get(p2, p2)
        return self._link.send(Command(self._link.class_byte(0x00), ins, 0, p2, data))
