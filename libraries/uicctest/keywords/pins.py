"""Keywords for PINs at the terminal's interface."""

from __future__ import annotations

from robot.api.deco import keyword

from uicctest.campaign.changes import PinChanged
from uicctest.keywords.bench import Action, Bench, per_bench
from uicctest.keywords.topic import Topic
from uicctest.keywords.undoing import change_record
from uicctest.terminal.errors import CardFault, UsageError
from uicctest.terminal.link import Reply
from uicctest.terminal.pins import Pin, PinState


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

    def kept(self, name: str, *, with_value: bool = False) -> Pin:
        """Return the PIN, which `Restore Card` will put back as this test or suite found it.

        `with_value` says that its value or its attempts are about to change, not just its state.
        """
        pin, record = self.pin(name), change_record(self._bench)

        def note_state() -> Action:
            state = pin.state()
            return record.note(PinChanged(name=pin.name, state=state.name), pin.way_back_to(state))

        self._bench.keep_once(pin, note_state)
        noted = [c for c in record.changes if isinstance(c, PinChanged) and c.name == pin.name]
        if with_value and noted and not noted[-1].is_value_in_doubt:
            noted[-1].is_value_in_doubt = True
            record.save()
        return pin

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
        ``value`` names another entry to present instead. No keyword presents a value again that
        the card has called wrong, or spends a UICC's last attempt.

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

        Example:
        | `Set PIN State` | pin1 | enabled |
        | `Present Wrong PIN` | pin1 |
        | `Expect Status` | 63 C2 |
        """
        pin_keeper(self._bench).pin(pin).unblock_code()
        return pin_keeper(self._bench).kept(pin, with_value=True).present_wrong_value()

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
        keeper.kept(pin, with_value=True).change(value)

    @keyword("Block PIN")
    def block_pin(self, pin: str) -> None:
        """Presents wrong values until the PIN is blocked. `Restore Card` undoes it.

        UNBLOCK PIN goes first, so a wrong unblock code in the profile blocks nothing.

        Example:
        | `Block PIN` | pin1 |
        """
        pin_keeper(self._bench).pin(pin).unblock_code()
        pin_keeper(self._bench).kept(pin, with_value=True).block()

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
        else:
            keeper.kept(pin, with_value=bool(to)).unblock(keeper.value(to) if to else None)

    @keyword("Set PIN State")
    def set_pin_state(self, pin: str, state: PinState) -> None:
        """Brings a PIN to a state from whichever it is in. `Restore Card` undoes it.

        Enabling a PIN also verifies it, so start the session afterwards if it must not be.

        Example:
        | `Set PIN State` | pin1 | enabled |
        """
        pin_keeper(self._bench).kept(pin, with_value=state is PinState.blocked).bring_to(state)

    @keyword("Keep PIN")
    def keep_pin(self, pin: str) -> None:
        """Has `Restore Card` put a PIN back that a script, an applet or `Send APDU` will change.

        It is put back with its unblock code, so its value need not be known.

        Example:
        | `Keep PIN` | pin1 |
        """
        keeper = pin_keeper(self._bench)
        keeper.pin(pin).unblock_code()
        keeper.kept(pin, with_value=True).may_have_changed = True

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
