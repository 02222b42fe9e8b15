"""Tries the profile's PINs, unblock codes and ADM keys, at one attempt each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from uicctest.bench.arrival import count_attempts
from uicctest.bench.bench import Bench
from uicctest.bench.recovery import recover
from uicctest.bench.storage.changes import PinChanged
from uicctest.bench.storage.undo_file import UndoFile
from uicctest.config.profile_file import CHANNELS
from uicctest.errors import UsageError
from uicctest.lab.contact import FAULTS, find_applications
from uicctest.lab.findings import Finding, Level
from uicctest.lab.refused_keys import OVER_THE_AIR
from uicctest.terminal.codes.guard import Refusal
from uicctest.terminal.codes.presentations import CODES, UNBLOCK_CODES

_PINS_BY_UNBLOCK_CODE = {code: pin for pin, code in UNBLOCK_CODES.items()}
_KEYS = (*CHANNELS, OVER_THE_AIR)


def check_codes(bench: Bench, names: Sequence[str], *, may_spend_last: bool) -> Iterator[Finding]:
    """With no names, all that the profile has."""
    if unknown := [name for name in names if name not in CODES]:
        raise UsageError(f"There is no code '{unknown[0]}'; known: {', '.join(CODES)}.")
    count_attempts(bench)
    recover(bench)  # a killed run may have left a PIN changed
    _start(bench)
    keeper, guard = bench.pins, bench.link.codes.guard
    for code in CODES:
        if code not in (names or bench.profile.pins):
            continue
        guard.is_trusted, guard.may_spend_last = False, may_spend_last and code in names
        try:
            if pin := _PINS_BY_UNBLOCK_CODE.get(code):
                keeper.prove_unblock_code(pin)
            else:
                keeper.prove(code)
        except FAULTS as error:
            yield Finding(Level.FAULT, code, str(error))
        else:
            yield Finding(Level.OK, code, "accepted")
    if problems := bench.undo_card_changes():
        yield Finding(Level.FAULT, "PINs", "\n".join(problems))


def clear_refusal(bench: Bench, code: str) -> Iterator[Finding]:
    """The attempts are told before anything is cleared."""
    count_attempts(bench)
    _start(bench)
    guard = bench.link.codes.guard
    refusals = guard.refusals(code)
    if code not in (known := (*CODES, *_KEYS)) and not refusals:
        raise UsageError(f"There is no code '{code}'; known: {', '.join(known)}.")
    if code in _KEYS:
        yield Finding(Level.NOTE, code, "a card does not tell how many wrong keys it still allows")
    else:
        attempts = guard.states[code].attempts
        told = "the card does not tell" if attempts is None else attempts
        yield Finding(Level.NOTE, code, f"attempts left: {told}")
    guard.store.replace(refusals)
    done = "refusal cleared: a wrong value in the profile will cost another attempt"
    yield Finding(Level.OK, code, done if refusals else "no refusal is stored")
    changes = UndoFile(bench.identity.locked_name()).changes if bench.is_lasting else []
    if any(isinstance(c, PinChanged) and c.name == code and c.is_value_in_doubt for c in changes):
        guard.store.note_accepted(code)
        text = "an earlier run changed it, so the next run gives it the profile's value"
        yield Finding(Level.NOTE, code, text)


def describe_refusal(refusal: Refusal) -> str:
    value = "the profile's value" if refusal.entry == refusal.code else refusal.entry
    outcome = "was refused" if refusal.is_certain else "was sent, and no answer was seen"
    return f"{value} {outcome}; after mending it, use --clear-refusal {refusal.code}"


def _start(bench: Bench) -> None:
    bench.identity.read_after_reset()
    find_applications(bench)
    for code in CODES:
        if code in bench.profile.pins:
            bench.pins.ask_attempts(code)
