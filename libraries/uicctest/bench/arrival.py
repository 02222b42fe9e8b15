"""What is done to a card before a run's first command."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

from uicctest.bench.recovery import recover
from uicctest.bench.storage.code_file import any_card_has_codes
from uicctest.codec.selection import MF
from uicctest.config.profile import BUILT_IN
from uicctest.errors import CardFault, CardUnavailable
from uicctest.terminal.codes.presentations import CODES, KEY_REFERENCES, UNBLOCK_CODES
from uicctest.terminal.files import DF_GSM, FilePath, SelectedFile

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

_USUAL_CODES = ("adm1", *UNBLOCK_CODES, *UNBLOCK_CODES.values())


def check_iccid(bench: Bench) -> None:
    """See that it is the card that the profile is for."""
    if bench.profile.iccid:
        with bench.link.housekeeping():
            try:
                bench.identity.read_after_reset()
            except CardFault as fault:
                raise CardUnavailable(f"The profile's ICCID cannot be checked: {fault}") from None


def count_attempts(bench: Bench) -> None:
    """Ask now, for a SIM session does not tell of an ADM key, and a test must not be disturbed."""
    link, profile, guard = bench.link, bench.profile, bench.link.codes.guard
    is_own = bench.settings.profile not in (None, BUILT_IN) and bool(profile.pins)
    is_in_reader = bench.settings.card.strip().lower().startswith("pcsc")
    if not is_in_reader and (guard.is_trusted or not (is_own or any_card_has_codes())):
        return
    with link.housekeeping(), suppress(CardFault):
        bench.identity.read_after_reset()
        if link.is_gsm:
            info = SelectedFile(link, FilePath("DF_GSM", (MF, DF_GSM))).info
            for pin, unblock_code in UNBLOCK_CODES.items():
                key = KEY_REFERENCES[pin]
                guard.note_attempts(pin, info.attempts_left.get(key))
                guard.note_attempts(unblock_code, info.unblock_attempts_left.get(key))
            return
        if "ADF1" in profile.aids:
            bench.session.select(profile.aids["ADF1"])
        for code in CODES:
            if code in profile.pins or code in _USUAL_CODES:
                bench.pins.ask_attempts(code)


def undo_earlier_run(bench: Bench) -> None:
    if undone := recover(bench):
        bench.journal.warn(f"An earlier run was cut short. Put back first: {'; '.join(undone)}.")
