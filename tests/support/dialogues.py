"""Exchanges with the simulator as T=0 carries them, written as `command -> response`."""

from uicctest.codec.hexstring import Pattern, parse, show
from uicctest.simulator import SimulatedCard

PIN1, PIN2, ADM1 = "31*4 FF*4", "39*4 FF*4", "35*8"
UNBLOCK1, WRONG = "33*4 FF*4", "30*4 FF*4"
USIM = "A0 00 00 00 09 00 05 FF FF FF FF 89 E0 00 00 02"
SELECT_USIM = f"00 A4 04 0C 10 {USIM}"
VERIFY_ADM1 = f"00 20 00 0A 08 {ADM1}"


def talk(dialogue, card=None):
    """Hold the card to each line. One without an arrow expects 90 00, and `reset` resets."""
    card = card or SimulatedCard()
    for line in filter(None, map(str.strip, dialogue.splitlines())):
        if line == "reset":
            card.reset()
            continue
        command, _, expected = line.partition("->")
        response = card.transmit(parse(command))
        assert Pattern.parse(expected or "90 00").matches(response), f"{line}; got {show(response)}"
    return card
