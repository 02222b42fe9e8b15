"""Profiles with mistyped codes, and what a run has cost a card's codes."""

from support.lab import profile_with
from support.suites import run_suite

WRONG = "3737373737373737"
_NAMES = {0x01: ("pin1", "unblock1"), 0x81: ("pin2", "unblock2"), 0x0A: ("adm1", None)}


def profile_mistyping(folder, *codes):
    return profile_with(folder, "[pins]\n" + "".join(f'{code} = "{WRONG}"\n' for code in codes))


def run_on(card, profile, *tests, **options):
    """Each test is lines between `|`, with cells between `;`. They are named T0, T1 and so on."""
    text = "*** Settings ***\nLibrary    uicctest\nTest Setup    Start Card Session\n"
    text += "Test Teardown    Restore Card\n*** Test Cases ***\n"
    for number, steps in enumerate(tests):
        text += f"T{number}\n    " + steps.replace(" | ", "\n    ").replace("; ", "    ") + "\n"
    return run_suite(text, card=card, variables={"PROFILE": profile}, **options)


def _secrets(card):
    pins = card.simulated._parts.files.pins
    for reference, names in _NAMES.items():
        found = zip(names, (pins[reference].code, pins[reference].unblock), strict=True)
        yield from ((name, secret, pins[reference].enabled) for name, secret in found if name)


def attempts_lost(card):
    return {name: secret.failures for name, secret, _ in _secrets(card) if secret.failures}


def pins_of(card):
    return {name: (secret.value, is_enabled) for name, secret, is_enabled in _secrets(card)}


def changed_pins(before, card):
    return [name for name, now in pins_of(card).items() if now != before[name]]
