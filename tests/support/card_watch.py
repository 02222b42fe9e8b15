"""A Robot listener that says what a run left changed on each simulated card, counters aside."""

import atexit
import json
from pathlib import Path

from card_state import differences, state_of
from uicctest.simulator import SimulatedCard


class CardWatch:
    """At exit, writes for each card a list of what differs, with the suite that last changed it."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, report):
        self._first, self._latest, self._changed_by = {}, {}, {}
        make = SimulatedCard.__init__

        def make_and_watch(card, *arguments, **options):
            make(card, *arguments, **options)
            self._first[card] = self._latest[card] = state_of(card)

        SimulatedCard.__init__ = make_and_watch
        # The library takes its own applets off the card after Robot has closed other listeners.
        atexit.register(self._write, Path(report))

    def end_suite(self, suite, _result):
        for card, before in self._latest.items():
            self._latest[card] = state_of(card)
            for name in differences(before, self._latest[card]):
                self._changed_by[card, name] = suite.name

    def _write(self, report):
        cards = [
            [
                f"{name}, changed in {self._changed_by.get((card, name))}"
                for name in differences(first, state_of(card))
            ]
            for card, first in self._first.items()
        ]
        report.write_text(json.dumps(cards))
