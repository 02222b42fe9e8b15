"""Wrong codes, suites, sheets and kills, drawn at random. CODE_TRIALS sets the number of seeds."""

import io
import os
import random
from contextlib import suppress

import pytest
from robot import run

from support.codes import WRONG, attempts_lost, changed_pins, pins_of, profile_mistyping, run_on
from support.lab import LastingCard, RunEnded, holding, uicctest
from uicctest.codec.hexstring import parse
from uicctest.locations import SUITES

CODES = ["pin1", "unblock1", "pin2", "unblock2", "adm1"]
STEPS = [
    "Start Card Session; application=SIM",
    "Verify PIN; adm1",
    "Verify PIN; {pin}",
    "Set PIN State; pin1; enabled",
    "Set PIN State; pin1; disabled",
    "Set PIN State; {pin}; blocked",
    "Set PIN State; {pin}; enabled | Change PIN; {pin}; to=spare",
    "Set PIN State; {pin}; enabled | Present Wrong PIN; {pin} | Present Wrong PIN; {pin}",
    "Unblock PIN; {pin}",
    "Unblock PIN; {pin}; to=spare",
    "Keep PIN; {pin} | Send Compact Script; adf_rfm; UNBLOCK PIN {pin} to=spare; SELECT MF",
    "Keep PIN; {pin} | Send Compact Script; adf_rfm; VERIFY PIN {pin} value=spare",
    "Send Expanded Script; adf_rfm; VERIFY PIN {pin}; VERIFY PIN adm1; SELECT MF",
    "Send Compact Script; adf_rfm; VERIFY PIN {pin}; por=NONE",
    "Keep File; EF_DIR | Send Compact Script; rfm; SELECT EF_DIR; UPDATE RECORD FF*32 record=2",
]
SHEETS = {
    "Test,APDU,Expected Status": ["VERIFY PIN adm1,90 00", "VERIFY PIN {pin},90 00"],
    "Test,TAR,Script,Expected PoR": ["adf_rfm,VERIFY PIN {pin},OK", "rfm,VERIFY PIN adm1,OK"],
}
CASES = {
    "ts103481/6.4.1_shared_file_system_rfm.robot": "6.4.1.[678] *",
    "ts103481/6.5.3.2b_access_domains.robot": "6.5.3.2.2[67] *",
    "ts51013/6.3.8_toolkit_installation/6.3.8.6_access_domain.robot": "*",
}


def robot(card, profile, path, *variables, **options):
    chosen = [f"CARD:{holding(card)}", f"PROFILE:{profile}", *variables]
    with io.StringIO() as quiet:
        outputs = {"output": None, "log": None, "report": None, "stdout": quiet, "stderr": quiet}
        assert run(SUITES / path, variable=chosen, **outputs, **options) < 250


def draw_run(chance, card, profile, folder):
    def pick(choices):
        return chance.choice(choices).format(pin=chance.choice(["pin1", "pin2"]))

    kind = chance.choices(["suite", "sheet", "cases", "doctor"], [6, 2, 2, 1])[0]
    if kind == "suite":
        tests = [" | ".join(pick(STEPS) for _ in range(chance.randint(1, 3))) for _ in range(4)]
        skipping = dict.fromkeys(("exitonfailure", "skipteardownonexit"), chance.random() < 0.2)
        return lambda: run_on(card, profile, *tests, **skipping)
    if kind == "sheet":
        heading, rows = chance.choice(list(SHEETS.items()))
        sheet = folder / "sheet.csv"
        sheet.write_text("\n".join([heading, *(f"T{n},{pick(rows)}" for n in range(4))]))
        return lambda: robot(card, profile, "sheets", f"SHEET:{sheet}")
    if kind == "cases":
        path, tests = chance.choice(list(CASES.items()))
        return lambda: robot(card, profile, path, test=[tests])
    return lambda: uicctest("doctor", "--check-codes", card=card, profile=profile)


@pytest.mark.parametrize("seed", range(int(os.environ.get("CODE_TRIALS", "20"))))
def test_no_wrong_code_costs_more_than_one_attempt_and_no_code_is_changed(tmp_path, seed):
    chance, card = random.Random(seed), LastingCard()
    if chance.random() < 0.5:
        card.reset()
        card.transmit(parse("00 28 00 01 08 31*4 FF*4"))
    before, mistyped = pins_of(card), chance.sample(CODES, chance.choice([0, 1, 1, 1, 2]))
    profile = profile_mistyping(tmp_path, *mistyped)
    for _ in range(5):
        start = draw_run(chance, card, profile, tmp_path)
        if chance.random() < 0.5:
            start()
            continue
        with suppress(RunEnded):
            card.cut_short(start, chance.randint(10, 120), as_kill=chance.random() < 0.8)
    last = run_on(card, profile, "No Operation")
    assert WRONG not in last.output_xml
    lost = attempts_lost(card)
    assert lost == {code: 1 for code in lost if code in mistyped}
    assert (changed_pins(before, card), last.failures) == ([], {})
