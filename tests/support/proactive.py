"""Steps for a `ScriptedCard` that issues proactive commands."""

from support.cards import ScriptedCard
from support.suites import run_steps
from uicctest.codec.hexstring import parse, show
from uicctest.codec.tlv import tlv


def command(details, parameters="", destination="82"):
    """`details` is the type and the qualifier."""
    return tlv(0xD0, parse(f"81 03 01 {details} 82 02 81 {destination} {parameters}"))


def announce(data):
    return f"91 {len(data):02X}"


def fetch(data, cla="80"):
    return f"{cla} 12 00 00 {len(data):02X} -> {show(data)} 90 00"


def run_on(steps, *answers):
    """Run the steps on a card that gives these answers; return the outcome and the card."""
    card = ScriptedCard(*answers)
    return run_steps(steps, card=card, variables={"PROFILE": "simulator"}), card
