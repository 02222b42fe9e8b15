"""Keywords for the card's SWP interface."""

from __future__ import annotations

from robot.api.deco import keyword

from uicctest.adapters.hci import HciCard
from uicctest.codec.hci import ReaderParameter
from uicctest.errors import CannotRun, CardFault, UsageError
from uicctest.keywords.arguments import Expected
from uicctest.keywords.topic import Topic
from uicctest.terminal.hci import HostController


class ContactlessKeywords(Topic):
    @keyword("Activate SWP Interface")
    def activate_swp_interface(self) -> None:
        """Activates SWP and lets the card carry out HCI initialisation (TS 102 622 8.4).

        The front end is a new one each time, so the card has to configure all its gates.
        The test is skipped when the card object cannot reach SWP, as in a PC/SC reader.

        Example:
        | `Activate SWP Interface` |
        | `Expect HCI Parameter` | DATARATE_MAX | 03 |
        """
        bench = self._bench
        card = bench.link.card
        if not isinstance(card, HciCard):
            raise CannotRun(
                f"This step needs the card's SWP/HCI interface, which CARD={bench.settings.card} "
                "does not reach (TS 103 481 4.5.1)."
            )
        controller = HostController(card, bench.journal)
        bench.set_for_scope(bench, "host_controller", controller)
        controller.initialise()

    @keyword("Expect HCI Parameter")
    def expect_hci_parameter(self, parameter: ReaderParameter, value: Expected) -> None:
        """Fails unless the card set this parameter of a reader RF gate to ``value``.

        A parameter that the card left at its default does not pass.

        Example:
        | `Activate SWP Interface` |
        | `Expect HCI Parameter` | AFI | 03 |
        | `Expect HCI Parameter` | HIGHER_LAYER_DATA | 00 |
        """
        controller = self._bench.host_controller
        if controller is None:
            raise UsageError("There is nothing to check: use Activate SWP Interface first.")
        actual = controller.written.get(parameter.value)
        if actual is None:
            raise CardFault(f"The card did not set {parameter.name} during HCI initialisation.")
        self._compare(parameter.name, value, actual)
