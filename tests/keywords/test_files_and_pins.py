import pytest

from card_state import differences, state_of
from support.suites import run_steps
from uicctest.simulator import SimulatedCard

both_sessions = pytest.mark.parametrize("application", ["USIM", "SIM"])


class RecordingCard(SimulatedCard):
    def __init__(self):
        super().__init__()
        self.sent = []

    def transmit(self, apdu):
        self.sent.append(apdu)
        return super().transmit(apdu)

    def presentations(self):
        return [apdu for apdu in self.sent if apdu[1] in (0x20, 0x24, 0x26, 0x28) and apdu[4]]


def run(steps, application="USIM", **settings):
    """Lines are separated by `|`, and cells by `;`."""
    lines = f"Start Card Session; application={application} | {steps} | [Teardown]; Restore Card"
    return run_steps(lines.replace(" | ", "\n").replace("; ", "    "), **settings)


@both_sessions
@pytest.mark.parametrize(
    "steps",
    [
        "Update File; DF_TEST/EF_TARU; 01; 02; offset=118"
        " | Expect File; DF_TEST/EF_TARU; FF*118 01 02",
        "Update File; 0319/6F03; 07*260 | Expect File; 3F00/0319/6F03; 07*260",
        "${part} =; Read File; 2F05; offset=1; length=1 | Should Be Equal; ${part.hex()}; 6e",
        "Update Record; DF_TEST/EF_LF4R4b; 2; 01 | Expect Record; DF_TEST/EF_LF4R4b; 2; 01 FF*3",
        "Update Record; DF_TEST/EF_CY4R4b; 1; 01*4"
        " | Expect Record; DF_TEST/EF_CY4R4b; 2; A0 A1 A2 B0",
        "Set File State; DF_TEST/EF_TNR; deactivated"
        " | Expect File State; DF_TEST/EF_TNR; deactivated",
        "Update File; DF_TEST/EF_TARU; 01 | Set File State; DF_TEST/EF_TARU; deactivated",
        "Verify PIN; adm1 | Update Record; EF_DIR; 2; FF | Start Card Session",
        "Enable PIN; pin1 | Expect PIN State; pin1; enabled; attempts=3",
        "Enable PIN; pin1 | Change PIN; pin1; to=spare | Verify PIN; pin1 | Disable PIN; pin1",
        "Enable PIN; pin1 | Present Wrong PIN; pin1 | Expect PIN State; pin1; enabled; attempts=2",
        "Update File; DF_TEST/EF_TPRU; 01 | Block PIN; pin1 | Expect PIN State; pin1; blocked",
        "Set PIN State; pin2; blocked | Unblock PIN; pin2; to=spare"
        " | Verify PIN; pin2; value=spare",
    ],
)
def test_steps_take_effect_and_are_undone(steps, application):
    card = SimulatedCard()
    before = state_of(card)
    outcome = run(steps, application, card=card)
    assert outcome.status == "PASS", outcome.message
    assert differences(before, state_of(card)) == []


@pytest.mark.parametrize(
    ("keep", "script"),
    [
        ("Keep File; DF_TEST/EF_BER-TLV", "SELECT DF_TEST/EF_BER-TLV; SET DATA 81 01 00"),
        ("Keep File; DF_TEST/EF_CY4R4b", "SELECT DF_TEST/EF_CY4R4b; INCREASE 01"),
        ("Keep PIN; pin1", "ENABLE PIN pin1; CHANGE PIN pin1 to=spare"),
        (
            "Keep File Absent; DF_TEST/EF_CREATED",
            "SELECT DF_TEST; CREATE FILE EF_CREATED size=5 rule=EF_ARR:1",
        ),
    ],
)
def test_what_a_script_changes_is_undone_only_if_it_was_kept(keep, script):
    for first_step, changes in ((keep, 0), ("No Operation", 1)):
        card = SimulatedCard()
        before = state_of(card)
        outcome = run(f"{first_step} | Send Compact Script; rfm; {script}", card=card)
        assert outcome.status == "PASS", outcome.message
        assert len(differences(before, state_of(card))) == changes


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        (
            "Expect File; DF_TEST/EF_TARU; FF 00 ...",
            "DF_TEST/EF_TARU differs at byte 1: expected 00, got FF.",
        ),
        ("Expect File; DF_TEST/EF_TARU; FF", "differs at byte 1: expected the end, got FF."),
        (
            "Expect Record; DF_TEST/EF_LF4R4b; 1; A0 A1 A2 B1",
            "Record 1 of DF_TEST/EF_LF4R4b differs",
        ),
        ("Expect File State; DF_TEST/EF_TARU; deactivated", "is activated, not deactivated."),
        ("Select File; DF_TEST/6F77", "6A 82 (file or application not found)"),
        ("Select File; DF_TEST/EF_TARUU", "no entry files.EF_TARUU; did you mean EF_TARU?"),
        ("Select File; /", "The file's path is empty"),
        ("Read File; DF_TEST/EF_TNR", "69 82"),
        ("Read File; DF_TEST/EF_LF4R4b", "DF_TEST/EF_LF4R4b is linear, not transparent."),
        ("Read Record; DF_TEST/EF_LF4R4b; 5", "has records 1 to 4, not 5."),
        ("Update File; DF_TEST/EF_TARU; 00*121", "120"),
        ("Update Record; DF_TEST/EF_LF4R4b; 1", "needs the record's bytes"),
        ("Keep File; DF_TEST/EF_TNR", "Use `Verify PIN` first, or content=False."),
        ("Keep File Absent; DF_TEST/EF_TARU", "DF_TEST/EF_TARU is on the card already."),
        ("Expect PIN State; pin1; enabled", "pin1 is disabled, not enabled."),
        (
            "Expect PIN State; pin2; enabled; attempts=2",
            "Attempts left for pin2: expected 2, got 3.",
        ),
        ("Verify PIN; pin3", "A PIN is one of pin1, pin2, adm1"),
        ("Verify PIN; adm2", "has no entry pins.adm2"),
        ("Present Wrong PIN; adm1", "adm1 cannot be unblocked, so its attempts are not risked."),
    ],
)
def test_a_failure_says_what_is_wrong(steps, message):
    assert message in run(steps).message


@both_sessions
def test_a_value_that_the_card_called_wrong_is_not_presented_again(application):
    card, wrong = RecordingCard(), "Verify PIN; adm1; value=spare"
    steps = f"Run Keyword And Expect Error; *not be tried again.; {wrong} | {wrong}"
    assert "the card has called this value wrong" in run(steps, application, card=card).message
    assert len(card.presentations()) == 1


def test_the_last_attempt_is_not_spent():
    card, wrong = RecordingCard(), "Send APDU; 00 20 00 0A 08 30*8"
    outcome = run(f"{wrong} | {wrong} | Verify PIN; adm1", card=card)
    assert "was not sent: one attempt is left" in outcome.message
    assert len(card.presentations()) == 2


def test_a_wrong_unblock_code_in_the_profile_blocks_nothing(tmp_path):
    profile = tmp_path / "card.toml"
    profile.write_text('format = 1\nextends = "simulator"\n[pins]\nunblock1 = "30*8"')
    card = RecordingCard()
    outcome = run("Block PIN; pin1", card=card, variables={"PROFILE": profile})
    assert "UNBLOCK PIN for pin1 was refused with 63 C9" in outcome.message
    assert {apdu[5:] for apdu in card.presentations()} == {b"1111\xff\xff\xff\xff"}
