"""A mistyped code costs one attempt, whichever way it comes and however often the user runs."""

import json

import pytest

from support.codes import WRONG, attempts_lost, changed_pins, pins_of, profile_mistyping, run_on
from support.lab import LastingCard, profile_with, uicctest
from support.suites import run_steps, run_suite
from uicctest.bench.storage.card_lock import lock_card
from uicctest.codec.apdu import PIN_INSTRUCTIONS, Ins
from uicctest.codec.hexstring import parse

ADM_APDU = f"00 20 00 0A 08 {WRONG}"
WAYS = {
    "a keyword": ("adm1", "Verify PIN; adm1"),
    "a keyword in class A0": ("adm1", "Start Card Session; application=SIM | Verify PIN; adm1"),
    "an APDU": ("adm1", f"Send APDU; {ADM_APDU}"),
    "a raw APDU in class A0": ("pin2", f"Reset Card | Send APDU; A0 20 00 02 08 {WRONG}; raw=True"),
    "a logical channel": ("adm1", f"Open Logical Channel | Send APDU; {ADM_APDU}; channel=1"),
    "a compact script": ("pin2", "Send Compact Script; adf_rfm; VERIFY PIN pin2"),
    "a script that hides it": ("adm1", "Send Compact Script; rfm; VERIFY PIN adm1; SELECT MF"),
    "a script that repeats it": ("adm1", "Send Compact Script; rfm" + "; VERIFY PIN adm1" * 3),
    "a script without a PoR": ("adm1", "Send Compact Script; rfm; VERIFY PIN adm1; por=NONE"),
    "an expanded script": ("adm1", f"Send Expanded Script; rfm; {ADM_APDU}; SELECT MF"),
    "an indefinite script": ("adm1", f"Send Expanded Script; rfm; {ADM_APDU}; indefinite=True"),
    "CAT_TP": ("adm1", "Use Bearer; cat_tp | Send Compact Script; rfm; VERIFY PIN adm1"),
    "a packet's data": ("adm1", f"Send Envelope SMS-PP; {ADM_APDU}; to=rfm"),
    "Keep PIN": ("unblock1", "Keep PIN; pin1 | Send Compact Script; rfm; ENABLE PIN pin1"),
    "Block PIN": ("pin1", "Block PIN; pin1"),
    "Present Wrong PIN": ("pin2", "Present Wrong PIN; pin2"),
    "Change PIN": ("unblock2", "Change PIN; pin2; to=spare"),
    "Unblock PIN": ("pin1", "Unblock PIN; pin1"),
    "UNBLOCK PIN in a script": ("pin2", "Send Compact Script; adf_rfm; UNBLOCK PIN pin2"),
    "Keep File": ("adm1", "Keep File; EF_DIR | Send Compact Script; rfm; SELECT EF_DIR"),
}


def codes_sent(card):
    return [apdu for apdu in card.sent if apdu[1] in PIN_INSTRUCTIONS and len(apdu) > 5]


def spend(card, apdu, times):
    card.reset()
    for _ in range(times):
        card.simulated.transmit(parse(apdu))


@pytest.mark.parametrize(("code", "steps"), WAYS.values(), ids=WAYS)
def test_a_mistyped_code_costs_one_attempt_in_all(tmp_path, code, steps):
    card, profile = LastingCard(), profile_mistyping(tmp_path, code)
    before = pins_of(card)
    runs = [run_on(card, profile, steps, steps) for _ in range(2)]
    assert attempts_lost(card) == {code: 1}
    assert changed_pins(before, card) == []
    assert all(f"--clear-refusal {code}" in test.message for test in runs[1].tests.values())


@pytest.mark.parametrize("steps", [steps for _, steps in WAYS.values() if WRONG not in steps])
def test_the_right_codes_cost_nothing(steps):
    card = LastingCard()
    before = pins_of(card)
    assert run_on(card, "simulator", steps, steps).failures == {}
    assert (attempts_lost(card), changed_pins(before, card)) == ({}, [])


def test_a_script_file_passes_the_guard(tmp_path):
    script = tmp_path / "verify.scr"
    script.write_text("RST\n" + f"CMD A0 20 00 0A 08 {WRONG} (90 00, 98 04)\n" * 3)
    card = LastingCard()
    run = run_on(card, profile_mistyping(tmp_path, "adm1"), f"Run Script File; {script}")
    assert "was not sent" in run["T0"].message
    assert attempts_lost(card) == {"adm1": 1}


def test_a_refusal_that_a_script_hides_fails_the_test(tmp_path):
    steps = "Send Compact Script; rfm; VERIFY PIN adm1; SELECT MF | Expect Response; 02 90 00"
    run = run_on(LastingCard(), profile_mistyping(tmp_path, "adm1"), steps)
    assert "The card refused adm1 in a script" in run["T0"].message


@pytest.mark.parametrize("application", ["USIM", "SIM"])
@pytest.mark.parametrize(
    ("code", "apdu", "times", "steps"),
    [
        ("adm1", ADM_APDU, 2, "Verify PIN; adm1"),
        ("unblock1", f"00 2C 00 01 10 {WRONG} 31*4 FF*4", 9, "Block PIN; pin1"),
    ],
)
def test_the_last_attempt_is_not_spent(tmp_path, application, code, apdu, times, steps):
    card = LastingCard()
    spend(card, apdu, times)
    steps = f"Start Card Session; application={application} | {steps}"
    run = run_on(card, profile_mistyping(tmp_path, code), steps)
    assert "one attempt is left" in run["T0"].message
    assert attempts_lost(card) == {code: times}


def test_a_pin_is_blocked_on_purpose_once_its_value_is_proved():
    wrong = f"Send APDU; 00 20 00 81 08 {WRONG} | Expect Status; 63 CX"
    block = f"{wrong} | {wrong} | {wrong} | Expect Status; 63 C0 | Unblock PIN; pin2"
    card = LastingCard()
    run = run_on(card, "simulator", block, f"Verify PIN; pin2 | {block}")
    assert "first present the right one for pin2" in run["T0"].message
    assert (run["T1"].status, attempts_lost(card)) == ("PASS", {})


def test_wrong_values_of_several_tests_do_not_add_up_to_a_blocked_code():
    wrong = [f"Send APDU; 00 20 00 81 08 {WRONG} | Send APDU; {ADM_APDU}"] * 4
    card = LastingCard()
    run_on(card, "simulator", "Verify PIN; pin2 | Verify PIN; adm1", *wrong)
    assert attempts_lost(card) == {"pin2": 2, "adm1": 2}


def test_an_adm_key_is_not_blocked_even_on_purpose():
    card = LastingCard()
    run = run_on(card, "simulator", "Verify PIN; adm1" + f" | Send APDU; {ADM_APDU}" * 3)
    assert "adm1 cannot be unblocked" in run["T0"].message
    assert attempts_lost(card) == {"adm1": 2}


def test_a_proof_leaves_the_test_no_right_that_it_did_not_have():
    card = LastingCard()
    spend(card, "00 28 00 01 08 31*4 FF*4", 1)
    steps = "Verify PIN; adm1 | Present Wrong PIN; pin1 | Update Record; EF_DIR; 2; FF"
    steps += " | Run Keyword And Expect Error; *69 82*; Read File; DF_TEST/EF_TPRU"
    assert run_on(card, "simulator", steps).failures == {}


def test_a_pin_that_is_found_blocked_is_not_given_an_unproved_value(tmp_path):
    card = LastingCard()
    spend(card, "00 28 00 01 08 30*8", 3)
    run = run_on(card, profile_mistyping(tmp_path, "pin1"), "Set PIN State; pin1; enabled")
    assert "the card has never accepted it" in run["T0"].message
    assert codes_sent(card) == []
    assert run_on(card, "simulator", "Unblock PIN; pin1 | Verify PIN; pin1").failures == {}


SKIPPED = "Set PIN State; pin1; enabled | Change PIN; pin1; to=spare | Fail; on purpose"


def test_a_skipped_teardown_is_made_up_by_the_next_run():
    card = LastingCard()
    before = card.state
    run_on(card, "simulator", SKIPPED, exitonfailure=True, skipteardownonexit=True)
    assert card.state != before
    assert "Put back first: pin1" in run_on(card, "simulator", "No Operation").errors[0]
    assert card.state == before


def test_recovery_does_not_store_a_pin_that_was_mistyped_since(tmp_path):
    card = LastingCard()
    run_on(card, "simulator", SKIPPED, exitonfailure=True, skipteardownonexit=True)
    changed = pins_of(card)
    for _ in range(2):
        run = run_on(card, profile_mistyping(tmp_path, "pin1"), "No Operation")
        assert "pin1 may not have the profile's value" in run["T0"].message
    assert (changed_pins(changed, card), attempts_lost(card)) == ([], {"pin1": 1})
    assert run_on(card, "simulator", "Keep PIN; pin1").failures == {}
    assert attempts_lost(card) == {}


@pytest.mark.parametrize("mistyped", [(), ("adm1",)])
def test_a_kill_before_the_answer_is_judged_by_the_attempts_left(tmp_path, mistyped):
    card, profile = LastingCard(), profile_mistyping(tmp_path, *mistyped)
    steps = "Start Card Session; application=SIM | Verify PIN; adm1"
    run_on(trial := LastingCard(), "simulator", steps)
    cut = trial.sent.index(codes_sent(trial)[0]) + 1
    card.cut_short(lambda: run_on(card, profile, steps), cut, as_kill=True)
    assert card.sent[-1][1:4] == bytes((Ins.VERIFY_PIN, 0, 0x0A))
    assert run_on(card, profile, steps)["T0"].status == ("FAIL" if mistyped else "PASS")
    assert attempts_lost(card) == dict.fromkeys(mistyped, 1)


def test_an_applets_own_pin_is_left_to_the_suite():
    class WithApplet(LastingCard):
        def transmit(self, apdu):
            if apdu[0] == 0x01:
                self.sent.append(apdu)
                return parse("90 00" if apdu[1] == Ins.SELECT else "63 C1")
            return super().transmit(apdu)

    steps = (
        "Select Application; F0 00 00 00 01; channel=1"
        + " | Send APDU; 01 20 00 01 08 30*8 | Expect Status; 63 C1" * 3
    )
    assert run_on(card := WithApplet(), "simulator", steps).failures == {}
    assert len(codes_sent(card)) == 3


def test_the_code_file_holds_no_code(tmp_path, data_folder):
    run_on(
        LastingCard(), profile_mistyping(tmp_path, "adm1"), "Verify PIN; pin2 | Verify PIN; adm1"
    )
    stored = json.loads((data_folder / "codes" / "F0.json").read_text())
    assert stored.pop("accepted")["pin2"] in range(256)
    refusal = {"code": "adm1", "entry": "adm1", "is_certain": True, "attempts_before": None}
    assert stored == {"format": 1, "refusals": [refusal]}


@pytest.mark.parametrize(
    ("folder", "content", "reason"),
    [
        ("codes", "{", "is damaged"),
        ("codes", '{"format": 2}', "does not have format 1"),
        ("codes", " " * 100_000, "it has more than"),
        ("counters", " " * 2_000_000, "it has more than"),
        ("undo", " " * 17_000_000, "it has more than"),
    ],
    ids=range(5),
)
def test_a_stored_file_that_cannot_be_used_stops_the_run(data_folder, folder, content, reason):
    (data_folder / folder).mkdir(parents=True)
    (data_folder / folder / "F0.json").write_text(content)
    steps = "Send Compact Script; rfm; SELECT MF | Verify PIN; adm1"
    assert reason in run_on(card := LastingCard(), "simulator", steps)["T0"].message
    assert codes_sent(card) == []


def test_doctor_checks_codes_when_asked_at_one_attempt_each(tmp_path):
    card, profile = LastingCard(), profile_mistyping(tmp_path, "pin2", "adm1")
    before = pins_of(card)
    uicctest("doctor", card=card, profile=profile)
    assert codes_sent(card) == []
    for _ in range(2):
        said = uicctest("doctor", "--check-codes", card=card, profile=profile)
        levels = {line.split()[1]: line.split()[0] for line in said.lines[1:]}
        assert (said.status, levels) == (
            1,
            {"pin1": "ok", "pin2": "FAULT", "adm1": "FAULT", "unblock1": "ok", "unblock2": "FAULT"},
        )
    assert (attempts_lost(card), changed_pins(before, card)) == ({"pin2": 1, "adm1": 1}, [])
    assert "the card has refused adm1" in uicctest("doctor", card=card, profile=profile).out


def test_a_refusal_stays_until_doctor_has_told_the_attempts_and_cleared_it(tmp_path):
    card = LastingCard()
    run_on(card, profile_mistyping(tmp_path, "adm1"), "Verify PIN; adm1")
    assert "--clear-refusal adm1" in run_on(card, "simulator", "Verify PIN; adm1")["T0"].message
    lines = uicctest("doctor", "--clear-refusal", "ADM1", card=card).lines
    assert (lines[1], lines[3][:23]) == ("note adm1 attempts left: 2", "ok adm1 refusal cleared")
    assert run_on(card, "simulator", "Verify PIN; adm1").failures == {}


def test_the_last_attempt_is_spent_only_by_name():
    card = LastingCard()
    spend(card, ADM_APDU, 2)
    assert uicctest("doctor", "--check-codes", "adm1", card=card).status == 1
    assert uicctest("doctor", "--check-codes", "--spend-last-attempt", card=card).status == 1
    assert codes_sent(card) == []
    assert (
        uicctest("doctor", "--check-codes", "adm1", "--spend-last-attempt", card=card).status == 0
    )
    assert attempts_lost(card) == {}


def test_a_run_that_only_uses_counters_holds_the_lock():
    release, card = lock_card("F0"), LastingCard()
    run = run_on(card, "simulator", "Send Compact Script; rfm; SELECT MF")
    release()
    assert run["T0"].message.startswith("Another run is using the card F0.")
    assert card.envelopes == []


class Stranger(LastingCard):
    def reset(self):
        return super().reset()[:-2] + b"\x00\x00"


@pytest.mark.parametrize(
    "step", ["Verify PIN    adm1", "Send Compact Script    rfm    SELECT MF", "List Applets"]
)
def test_a_card_object_gets_the_built_in_secrets_only_if_it_is_the_simulator(tmp_path, step):
    steps = f"Start Card Session\nRead File    EF_ICCID\n{step}"
    assert "The card is not the simulator" in run_steps(steps, card=(card := Stranger())).message
    assert codes_sent(card) + card.envelopes == []
    assert run_steps(steps, card=LastingCard()).message == ""
    own = {"PROFILE": profile_with(tmp_path, 'serial = "b"')}
    assert run_suite(f"*** Test Cases ***\nT\n    {step}", card=card, variables=own).failures == {}
