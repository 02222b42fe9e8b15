"""Keywords for PINs at the terminal's interface."""

from __future__ import annotations

from robot.api.deco import keyword

from uicctest.codec.status import is_success
from uicctest.config.code_names import standard_name
from uicctest.errors import CardFault, CommandRefused
from uicctest.keywords.refusable import refusable
from uicctest.keywords.topic import Topic
from uicctest.terminal.codes.presentations import UNBLOCK_CODES
from uicctest.terminal.link import Reply
from uicctest.terminal.pins import PinCommand, PinState


class PinKeywords(Topic):
    @keyword("Verify PIN")
    @refusable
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
    @refusable
    def present_wrong_pin(self, pin: str, *, command: PinCommand = PinCommand.verify) -> Reply:
        """Sends a PIN command with a wrong value and returns the reply.

        With ``command=unblock`` the unblock code is wrong. Its last attempt is never spent.
        A disabled PIN takes no value, so enable it first, as the example does.

        The profile must hold the unblock code, with which `Restore Card` gives the attempts back.
        Both codes are proved first: see `Secret codes`.

        Example:
        | `Set PIN State` | pin1 | enabled |
        | `Present Wrong PIN` | pin1 |
        | `Expect Status` | 63 C2 |
        | `Present Wrong PIN` | pin1 | command=unblock | refused=63 C9 |
        """
        reply = self._bench.pins.kept_with_unblock_code(pin).present_wrong_value(command)
        if self._bench.refusals.is_expected and not is_success(reply.sw):
            raise CommandRefused(f"{command.name.upper()} PIN for {pin}", reply.sw)
        return reply

    @keyword("Enable PIN")
    @refusable
    def enable_pin(self, pin: str) -> None:
        """Enables a disabled PIN, which also verifies it. `Restore Card` undoes it.

        Example:
        | `Enable PIN` | pin1 |
        """
        self._bench.pins.kept(pin).set_enabled(True)

    @keyword("Disable PIN")
    @refusable
    def disable_pin(self, pin: str) -> None:
        """Disables an enabled PIN. `Restore Card` undoes it.

        Example:
        | `Set PIN State` | pin1 | enabled |
        | `Disable PIN` | pin1 |
        """
        self._bench.pins.kept(pin).set_enabled(False)

    @keyword("Change PIN")
    @refusable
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
    @refusable
    def block_pin(self, pin: str) -> None:
        """Presents wrong values until the PIN is blocked. `Restore Card` undoes it.

        The PIN and its unblock code are proved first, so a mistyped profile blocks nothing.

        Example:
        | `Block PIN` | pin1 |
        """
        self._bench.pins.kept_with_unblock_code(pin).block()

    @keyword("Unblock PIN")
    @refusable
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
    @refusable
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
    def expect_pin_state(
        self,
        pin: str,
        state: PinState,
        *,
        attempts: int | None = None,
        unblock_attempts: int | None = None,
    ) -> None:
        """Fails unless the PIN is in this state, and it and its unblock code have these attempts.

        Example:
        | `Set PIN State` | pin1 | enabled |
        | `Expect PIN State` | pin1 | enabled | attempts=3 | unblock_attempts=10 |
        """
        card_pin = self._bench.pins.pin(pin)
        if (found := card_pin.state()) is not state:
            raise CardFault(
                f"{pin} is {found.name}, not {state.name}.",
                subject=pin,
                expected=state.name,
                actual=found.name,
            )
        for code, expected, ask in (
            (pin, attempts, card_pin.attempts_left),
            (f"the unblock code of {pin}", unblock_attempts, card_pin.unblock_attempts_left),
        ):
            if expected is not None and (left := ask()) != expected:
                said = "the card does not say" if left is None else f"got {left}"
                raise CardFault(
                    f"Attempts left for {code}: expected {expected}, {said}.",
                    subject=f"Attempts left for {code}",
                    expected=expected,
                    actual="not told" if left is None else left,
                )

    @keyword("Get PIN Attempts")
    def get_pin_attempts(self, code: str) -> int | None:
        """Returns the attempts left for a PIN, or for ``unblock1`` or ``unblock2``. None is spent.

        ``puk1`` and ``puk2`` are the same two codes.
        The result is ``None`` if the card does not say.

        Example:
        | ${left} = | `Get PIN Attempts` | unblock1 |
        """
        pins = {unblock: pin for pin, unblock in UNBLOCK_CODES.items()}
        if pin := pins.get(standard_name(code)):
            return self._bench.pins.pin(pin).unblock_attempts_left()
        return self._bench.pins.pin(code).attempts_left()
