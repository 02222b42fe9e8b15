"""A Robot listener that names each test during which a simulated card's PINs or keys changed."""

import json
from pathlib import Path

from uicctest.simulator import SimulatedCard


def _secrets_of(card):
    codes = [code for pin in card._parts.files.pins.values() for code in (pin.code, pin.unblock)]
    keys = [
        (domain.aid, version, *key_set.keys.values())
        for domain in card._parts.applications.registry.domains()
        for version, key_set in domain.key_sets.items()
    ]
    return [(code.value, code.failures) for code in codes if code], keys


class RiskWatch:
    """Writes, for each such test, whether it has the tag `destructive`."""

    ROBOT_LISTENER_API_VERSION = 3

    def __init__(self, report):
        self._report, self._found, self._running = Path(report), {}, ("no test", False)
        transmit, latest = SimulatedCard.transmit, {}

        def transmit_and_watch(card, apdu):
            before = latest.get(card) or _secrets_of(card)
            response = transmit(card, apdu)
            latest[card] = _secrets_of(card)
            if latest[card] != before:
                self._found.update([self._running])
            return response

        SimulatedCard.transmit = transmit_and_watch

    def start_test(self, _data, result):
        self._running = result.name, "destructive" in result.tags

    def end_test(self, _data, result):
        self._running = f"a set-up or teardown after {result.name}", False

    def close(self):
        self._report.write_text(json.dumps(self._found))
