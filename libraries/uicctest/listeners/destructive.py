"""Keeps the tests that risk a card's PINs or keys off it, unless its profile allows them."""

from __future__ import annotations

from robot import result, running

from uicctest.errors import CardUnavailable
from uicctest.listeners.lifecycle import Lifecycle

TAG = "destructive"
REASON = (
    "Destructive: it blocks or changes a PIN, or changes keys. "
    "To run it on this card, put allow_destructive = true in the profile."
)


class DestructiveTests:
    """A listener. It takes the place of such a test's set-up, and drops its teardown."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, lifecycle: Lifecycle) -> None:
        self._lifecycle = lifecycle

    def start_test(self, data: running.TestCase, outcome: result.TestCase) -> None:
        if TAG in outcome.tags and not self._is_allowed():
            data.setup.config(name="BuiltIn.Skip", args=[REASON.replace("=", r"\=")])
            data.teardown = None

    def _is_allowed(self) -> bool:
        bench = self._lifecycle.bench
        try:
            return bench.settings.is_built_in or bench.stated_profile.allow_destructive
        except CardUnavailable:  # the test's first keyword meets the bad profile, and says so
            return True
