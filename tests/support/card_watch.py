"""A Robot listener that says what a run left changed on each simulated card, counters aside."""

import atexit
import json
from pathlib import Path

from uicctest.simulator import SimulatedCard


def state_of(card):
    files, registry = card._parts.files, card._parts.applications.registry
    state = {"the card's life cycle": registry.card_state}
    for file in files.all_files():
        body, adf = file.body, (file.adf_aid or b"").hex()
        content = body.data, tuple(body.records), dict(body.objects)
        state[f"{file} {adf}".strip()] = file.control, file.life_cycle, content
    for reference, pin in files.pins.items():
        state[f"PIN {reference:02X}"] = (
            pin.enabled,
            [(code.value, code.failures) for code in (pin.code, pin.unblock) if code],
        )
    for aid, entry in registry.applications.items():
        parent = entry.parent and entry.parent.aid
        state[f"application {aid.hex()}"] = (
            (entry.state, entry.is_locked, entry.privileges),
            (entry.tars, entry.minimum_spi1, parent),
        )
    for domain in registry.domains():
        for version, key_set in domain.key_sets.items():
            state[f"key set {version:02X} of {domain.aid.hex()}"] = dict(key_set.keys)
    return state | {f"package {aid.hex()}": True for aid in registry.load_files}


def differences(before, after):
    return sorted(name for name in {*before, *after} if before.get(name) != after.get(name))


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
