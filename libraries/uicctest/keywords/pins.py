"""Keywords for PINs at the terminal's interface."""

from __future__ import annotations

from robot.api.deco import keyword

from uicctest.errors import CardFault
from uicctest.keywords.topic import Topic
from uicctest.terminal.link import Reply
from uicctest.terminal.pins import PinState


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
        keeper = self._bench.pins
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
        return self._bench.pins.kept_with_unblock_code(pin).present_wrong_value()

    @keyword("Enable PIN")
    def enable_pin(self, pin: str) -> None:
        """Enables a disabled PIN, which also verifies it. `Restore Card` undoes it.

        Example:
        | `Enable PIN` | pin1 |
        """
        self._bench.pins.kept(pin).set_enabled(True)

    @keyword("Disable PIN")
    def disable_pin(self, pin: str) -> None:
        """Disables an enabled PIN. `Restore Card` undoes it.

        Example:
        | `Set PIN State` | pin1 | enabled |
        | `Disable PIN` | pin1 |
        """
        self._bench.pins.kept(pin).set_enabled(False)

    @keyword("Change PIN")
    def change_pin(self, pin: str, *, to: str) -> None:
        """Gives a PIN the value of another entry of the profile. `Restore Card` undoes it.

        Example:
        | `Set PIN State` | pin1 | enabled |
        | `Change PIN` | pin1 | to=spare |
        """
        keeper = self._bench.pins
        value = keeper.value(to)
        keeper.kept_to_change(pin).change(value)

    @keyword("Block PIN")
    def block_pin(self, pin: str) -> None:
        """Presents wrong values until the PIN is blocked. `Restore Card` undoes it.

        The PIN and its unblock code are proved first, so a mistyped profile blocks nothing.

        Example:
        | `Block PIN` | pin1 |
        """
        self._bench.pins.kept_with_unblock_code(pin).block()

    @keyword("Unblock PIN")
    def unblock_pin(self, pin: str, *, to: str | None = None) -> None:
        """Unblocks ``pin1`` with the profile's ``unblock1``, or ``pin2`` with ``unblock2``.

        The PIN gets the profile's value, or that of the entry ``to`` until `Restore Card`.

        Example:
        | `Unblock PIN` | pin1 |
        """
        keeper = self._bench.pins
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
        keeper = self._bench.pins
        is_to_block = state is PinState.blocked and keeper.pin(pin).state() is not state
        (keeper.kept_with_unblock_code(pin) if is_to_block else keeper.kept(pin)).bring_to(state)

    @keyword("Keep PIN")
    def keep_pin(self, pin: str) -> None:
        """Has `Restore Card` put a PIN back that a script, an applet or `Send APDU` will change.

        It is put back with its unblock code. Both codes are proved first: see `Secret codes`.

        Example:
        | `Keep PIN` | pin1 |
        """
        self._bench.pins.kept_with_unblock_code(pin).may_have_changed = True

    @keyword("Expect PIN State")
    def expect_pin_state(self, pin: str, state: PinState, *, attempts: int | None = None) -> None:
        """Fails unless the PIN is in this state and, if given, has so many attempts left.

        Example:
        | `Set PIN State` | pin1 | enabled |
        | `Expect PIN State` | pin1 | enabled | attempts=3 |
        """
        card_pin = self._bench.pins.pin(pin)
        if (found := card_pin.state()) is not state:
            raise CardFault(
                f"{pin} is {found.name}, not {state.name}.",
                subject=pin,
                expected=state.name,
                actual=found.name,
            )
        if attempts is not None and (left := card_pin.attempts_left()) != attempts:
            said = "the card does not say" if left is None else f"got {left}"
            raise CardFault(
                f"Attempts left for {pin}: expected {attempts}, {said}.",
                subject=f"Attempts left for {pin}",
                expected=attempts,
                actual="not told" if left is None else left,
            )
