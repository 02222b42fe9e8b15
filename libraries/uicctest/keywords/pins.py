"""Keywords for PINs at the terminal's interface."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from robot.api.deco import keyword

from uicctest.bench.bench import Action, Bench, per_bench
from uicctest.bench.record import change_record
from uicctest.bench.storage.changes import PinChanged
from uicctest.codec.access_rules import Condition
from uicctest.codec.apdu import Command, Ins
from uicctest.errors import CardFault, UsageError
from uicctest.keywords.proactive import card_session
from uicctest.keywords.topic import Topic
from uicctest.terminal.codes.presentations import KEY_REFERENCES, UNBLOCK_CODES
from uicctest.terminal.link import Reply
from uicctest.terminal.pins import CodeRefused, Pin, PinState


class PinKeeper:
    """The card's PINs, by the profile's names."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._pins: dict[str, Pin] = {}

    def pin(self, name: str) -> Pin:
        name = name.casefold()
        if name not in self._pins:
            self._pins[name] = Pin(self._bench.link, name, self._bench.profile.pins)
        return self._pins[name]

    def kept(self, name: str) -> Pin:
        """Return the PIN, which `Restore Card` will put back as this test or suite found it."""
        pin, record = self.pin(name), change_record(self._bench)

        def note_state() -> Action:
            state = pin.state()
            return record.note(PinChanged(name=pin.name, state=state.name), pin.way_back_to(state))

        self._bench.keep_once(pin, note_state)
        return pin

    def kept_to_change(self, name: str) -> Pin:
        """As `kept`, for CHANGE PIN. After a kill, only the unblock code could undo that."""
        pin, record = self.pin(name), change_record(self._bench)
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
            disable = change_record(self._bench).note(change, pin.way_back_to(PinState.disabled))
            try:
                pin.set_enabled(True)
            finally:
                disable()

    def prove_access(self, condition: Condition) -> None:
        """Prove the profile's codes that meet a file's access condition, if any do."""
        pins = self._bench.profile.pins
        names = {key: name for name, key in KEY_REFERENCES.items() if name in pins}
        choices = [[names[key] for key in keys] for keys in condition if keys <= names.keys()]
        states = self._bench.link.codes.guard.states
        if not choices or any(all(states[name].is_proved for name in each) for each in choices):
            return
        for name in choices[0]:
            try:
                if name not in UNBLOCK_CODES or self.pin(name).state() is not PinState.disabled:
                    self.prove(name, leave_no_right=True)
            except CardFault as fault:
                if isinstance(fault, CodeRefused):  # else the card does not take it this way
                    raise

    def ask_attempts(self, code: str) -> None:
        """Let the guard hear how many attempts are left, if that moves no file pointer."""
        link = self._bench.link
        pin = next((pin for pin, unblock in UNBLOCK_CODES.items() if unblock == code), code)
        if pin in KEY_REFERENCES and not link.is_gsm:
            ins = Ins.VERIFY_PIN if pin == code else Ins.UNBLOCK_PIN
            with link.housekeeping():
                link.send(Command(0x00, ins, 0, KEY_REFERENCES[pin]))

    def _doubt_value(self, pin: Pin) -> None:
        record = change_record(self._bench)
        noted = [c for c in record.changes if isinstance(c, PinChanged) and c.name == pin.name]
        if noted and not noted[-1].is_value_in_doubt:
            noted[-1].is_value_in_doubt = True
            record.save()

    @contextmanager
    def _leaving_no_right(self) -> Iterator[None]:
        """A proof verifies the PIN, which a test may not expect. Only a reset takes that back."""
        link, session = self._bench.link, card_session(self._bench)
        verified = set(link.codes.verified)
        yield
        if link.codes.verified - verified:
            with link.housekeeping():
                session.start(session.terminal.profile)
                session.terminal.answer_all()
                for name in sorted(verified & KEY_REFERENCES.keys()):
                    if name in self._bench.profile.pins:
                        self.pin(name).satisfy()

    def value(self, name: str) -> bytes:
        if name not in self._bench.profile.pins and name.replace(" ", "")[:4].isdecimal():
            self._bench.journal.conceal_text(name)
            raise UsageError("Give the name of an entry of the profile's [pins], not a value.")
        return self._bench.profile.pins[name]


@per_bench
def pin_keeper(bench: Bench) -> PinKeeper:
    return PinKeeper(bench)


class PinKeywords(Topic):
    @keyword("Verify PIN")
    def verify_pin(self, pin: str, *, value: str | None = None) -> None:
        """Presents a PIN and fails unless the card accepts it.

        ``pin`` is ``pin1``, ``pin2`` or ``adm1`` to ``adm5``, an entry of the profile's ``[pins]``.
        ``value`` names another entry to present instead. See `Secret codes` for the guard.

        Examples:
        | `Set PIN State` | pin1 | enabled |
        | `Verify PIN` | adm1 |
        | `Change PIN` | pin1 | to=spare |
        | `Verify PIN` | pin1 | value=spare |
        """
        keeper = pin_keeper(self._bench)
        keeper.pin(pin).verify(keeper.value(value) if value else None)

    @keyword("Present Wrong PIN")
    def present_wrong_pin(self, pin: str) -> Reply:
        """Sends VERIFY PIN with a wrong value and returns the reply.

        The profile must hold the unblock code, with which `Restore Card` gives the attempts back.
        Both codes are proved first: see `Secret codes`.

        Example:
        | `Set PIN State` | pin1 | enabled |
        | `Present Wrong PIN` | pin1 |
        | `Expect Status` | 63 C2 |
        """
        return pin_keeper(self._bench).kept_with_unblock_code(pin).present_wrong_value()

    @keyword("Enable PIN")
    def enable_pin(self, pin: str) -> None:
        """Enables a disabled PIN, which also verifies it. `Restore Card` undoes it.

        Example:
        | `Enable PIN` | pin1 |
        """
        pin_keeper(self._bench).kept(pin).set_enabled(True)

    @keyword("Disable PIN")
    def disable_pin(self, pin: str) -> None:
        """Disables an enabled PIN. `Restore Card` undoes it.

        Example:
        | `Set PIN State` | pin1 | enabled |
        | `Disable PIN` | pin1 |
        """
        pin_keeper(self._bench).kept(pin).set_enabled(False)

    @keyword("Change PIN")
    def change_pin(self, pin: str, *, to: str) -> None:
        """Gives a PIN the value of another entry of the profile. `Restore Card` undoes it.

        Example:
        | `Set PIN State` | pin1 | enabled |
        | `Change PIN` | pin1 | to=spare |
        """
        keeper = pin_keeper(self._bench)
        value = keeper.value(to)
        keeper.kept_to_change(pin).change(value)

    @keyword("Block PIN")
    def block_pin(self, pin: str) -> None:
        """Presents wrong values until the PIN is blocked. `Restore Card` undoes it.

        The PIN and its unblock code are proved first, so a mistyped profile blocks nothing.

        Example:
        | `Block PIN` | pin1 |
        """
        pin_keeper(self._bench).kept_with_unblock_code(pin).block()

    @keyword("Unblock PIN")
    def unblock_pin(self, pin: str, *, to: str | None = None) -> None:
        """Unblocks ``pin1`` with the profile's ``unblock1``, or ``pin2`` with ``unblock2``.

        The PIN gets the profile's value, or that of the entry ``to`` until `Restore Card`.

        Example:
        | `Unblock PIN` | pin1 |
        """
        keeper = pin_keeper(self._bench)
        if keeper.pin(pin).state() is PinState.blocked and to is None:
            keeper.pin(pin).unblock()  # nobody wants a PIN that was found blocked put back
        elif to:
            value = keeper.value(to)
            keeper.kept_with_unblock_code(pin).unblock(value)
        else:
            keeper.kept(pin).unblock()

    @keyword("Set PIN State")
    def set_pin_state(self, pin: str, state: PinState) -> None:
        """Brings a PIN to a state from whichever it is in. `Restore Card` undoes it.

        Enabling a PIN also verifies it, so start the session afterwards if it must not be.

        Example:
        | `Set PIN State` | pin1 | enabled |
        """
        keeper = pin_keeper(self._bench)
        is_to_block = state is PinState.blocked and keeper.pin(pin).state() is not state
        (keeper.kept_with_unblock_code(pin) if is_to_block else keeper.kept(pin)).bring_to(state)

    @keyword("Keep PIN")
    def keep_pin(self, pin: str) -> None:
        """Has `Restore Card` put a PIN back that a script, an applet or `Send APDU` will change.

        It is put back with its unblock code. Both codes are proved first: see `Secret codes`.

        Example:
        | `Keep PIN` | pin1 |
        """
        pin_keeper(self._bench).kept_with_unblock_code(pin).may_have_changed = True

    @keyword("Expect PIN State")
    def expect_pin_state(self, pin: str, state: PinState, *, attempts: int | None = None) -> None:
        """Fails unless the PIN is in this state and, if given, has so many attempts left.

        Example:
        | `Set PIN State` | pin1 | enabled |
        | `Expect PIN State` | pin1 | enabled | attempts=3 |
        """
        card_pin = pin_keeper(self._bench).pin(pin)
        if (found := card_pin.state()) is not state:
            raise CardFault(f"{pin} is {found.name}, not {state.name}.")
        if attempts is not None and (left := card_pin.attempts_left()) != attempts:
            said = "the card does not say" if left is None else f"got {left}"
            raise CardFault(f"Attempts left for {pin}: expected {attempts}, {said}.")
