"""The card's PINs by the profile's names: proved before they change, and put back after."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import TYPE_CHECKING

from uicctest.bench.scopes import Action
from uicctest.bench.storage.changes import PinChanged
from uicctest.codec.access_rules import Condition
from uicctest.codec.apdu import Command, Ins
from uicctest.errors import CardFault, UsageError
from uicctest.terminal.codes.presentations import KEY_REFERENCES, UNBLOCK_CODES
from uicctest.terminal.pins import CodeRefused, Pin, PinState

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


class PinKeeper:
    """The card's PINs, by the profile's names."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._pins: dict[str, Pin] = {}
        self._is_taken_by_sim: dict[str, bool] = {}

    def pin(self, name: str) -> Pin:
        name = name.casefold()
        if name not in self._pins:
            self._pins[name] = Pin(self._bench.link, name, self._bench.profile.pins)
        return self._pins[name]

    def kept(self, name: str) -> Pin:
        """Return the PIN, which `Restore Card` will put back as this test or suite found it."""
        pin, record = self.pin(name), self._bench.record

        def note_state() -> Action:
            state = pin.state()
            return record.note(PinChanged(name=pin.name, state=state.name), pin.way_back_to(state))

        self._bench.keep_once(pin, note_state)
        return pin

    def kept_to_change(self, name: str) -> Pin:
        """As `kept`, for CHANGE PIN. After a kill, only the unblock code could undo that."""
        pin, record = self.pin(name), self._bench.record
        if record.is_kept and UNBLOCK_CODES.get(pin.name) in self._bench.profile.pins:
            return self.kept_with_unblock_code(name)
        self.kept(name)
        self.prove(name)
        self._doubt_value(pin)
        return pin

    def kept_with_unblock_code(self, name: str) -> Pin:
        """As `kept`, for a change that only UNBLOCK PIN can undo."""
        self.pin(name).unblock_code()
        pin = self.kept(name)
        with self._leaving_no_right():
            self.prove_unblock_code(name)
        self._doubt_value(pin)
        return pin

    def prove_unblock_code(self, name: str) -> None:
        link, pin = self._bench.link, self.pin(name)
        pin.unblock_code()
        self.prove(name)
        if link.codes.guard.is_trusted:
            link.codes.guard.trust(UNBLOCK_CODES[pin.name])
        if not link.codes.guard.states[UNBLOCK_CODES[pin.name]].is_proved:
            with link.housekeeping():
                self.kept(name).prove_unblock_code()

    def prove(self, name: str, *, leave_no_right: bool = False) -> None:
        """Have the card accept the profile's value, unless it has done so in this run."""
        link, pin = self._bench.link, self.pin(name)
        if link.codes.guard.is_trusted:
            link.codes.guard.trust(pin.name)
        if link.codes.guard.states[pin.name].is_proved:
            return
        with self._leaving_no_right() if leave_no_right else nullcontext(), link.housekeeping():
            state = pin.state() if pin.name in UNBLOCK_CODES else PinState.enabled
            if state is PinState.blocked:
                pin.require_known_value()
                link.codes.guard.trust(pin.name)
                return
            if state is PinState.enabled:
                pin.verify()
                return
            change = PinChanged(name=pin.name, state=PinState.disabled.name)
            disable = self._bench.record.note(change, pin.way_back_to(PinState.disabled))
            try:
                pin.set_enabled(True)
            finally:
                disable()

    def prove_access(self, condition: Condition) -> bool:
        """Prove the profile's codes that meet a file's access condition; say whether any do."""
        pins = self._bench.profile.pins
        names = {key: name for name, key in KEY_REFERENCES.items() if name in pins}
        choices = [[names[key] for key in keys] for keys in condition if keys <= names.keys()]
        states = self._bench.link.codes.guard.states
        proved = [each for each in choices if all(states[name].is_proved for name in each)]
        return bool(choices) and all(map(self._grants_access, (proved or choices)[0]))

    def _grants_access(self, name: str) -> bool:
        link = self._bench.link
        try:
            if link.is_gsm and name not in UNBLOCK_CODES:
                return self._sim_takes(name)
            is_proved = link.codes.guard.states[name].is_proved
            if (
                is_proved
                or name not in UNBLOCK_CODES
                or self.pin(name).state() is not PinState.disabled
            ):
                self.prove(name, leave_no_right=True)
        except CodeRefused:
            raise
        except CardFault:  # the card does not take it this way
            return False
        return True

    def _sim_takes(self, adm: str) -> bool:
        """A proof in a UICC session says nothing of class A0 (TS 51.011 7.3, 9.2.9)."""
        verified = self._bench.link.codes.verified
        if adm not in self._is_taken_by_sim:
            with self._leaving_no_right():
                if adm not in verified:
                    self.pin(adm).satisfy()
                self._is_taken_by_sim[adm] = adm in verified
        return self._is_taken_by_sim[adm]

    def ask_attempts(self, code: str) -> None:
        """Let the guard hear how many attempts are left, if that moves no file pointer."""
        link = self._bench.link
        pin = next((pin for pin, unblock in UNBLOCK_CODES.items() if unblock == code), code)
        if pin in KEY_REFERENCES and not link.is_gsm:
            ins = Ins.VERIFY_PIN if pin == code else Ins.UNBLOCK_PIN
            with link.housekeeping():
                link.send(Command(0x00, ins, 0, KEY_REFERENCES[pin]))

    def _doubt_value(self, pin: Pin) -> None:
        record = self._bench.record
        noted = [c for c in record.changes if isinstance(c, PinChanged) and c.name == pin.name]
        if noted and not noted[-1].is_value_in_doubt:
            noted[-1].is_value_in_doubt = True
            record.save()

    @contextmanager
    def _leaving_no_right(self) -> Iterator[None]:
        """A proof verifies the PIN, which a test may not expect. Only a reset takes that back."""
        codes = self._bench.link.codes
        verified = set(codes.verified)
        yield
        if codes.verified - verified:
            self.restart_session(verified)

    def restart_session(self, verified: set[str]) -> None:
        """Reset the card, and start the same kind of session with these PINs verified."""
        session, names = self._bench.session, sorted(verified & KEY_REFERENCES.keys())
        with self._bench.link.housekeeping():
            session.start(session.terminal.profile)
            session.terminal.answer_all()
            for name in names:
                if name in self._bench.profile.pins:
                    self.pin(name).satisfy()

    def value(self, name: str) -> bytes:
        if name not in self._bench.profile.pins and name.replace(" ", "")[:4].isdecimal():
            self._bench.journal.conceal_text(name)
            raise UsageError(
                "Give the name of an entry of the profile's [pins], not a value. "
                "For a wrong value, use Present Wrong PIN."
            )
        return self._bench.profile.pins[name]
