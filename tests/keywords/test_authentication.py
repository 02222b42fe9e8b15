"""MILENAGE at the terminal's interface (TS 31.102 7.1, TS 33.102 6.3)."""

import pytest

from support.suites import run_steps, run_suite
from uicctest.codec import aka
from uicctest.config.profile import profile_for
from uicctest.simulator import SimulatedCard

USIM = "Start Card Session\n"


class Tampered:
    """The simulator, with `change` applied to each answer of AUTHENTICATE."""

    uses_t1 = is_volatile = True

    def __init__(self, change=lambda answer: answer):
        self._card, self._change, self.challenges = SimulatedCard(["t1"]), change, 0
        self.reset, self.close = self._card.reset, self._card.close

    def transmit(self, apdu):
        answer = self._card.transmit(apdu)
        self.challenges += apdu[1] == 0x88
        return self._change(answer) if apdu[1] == 0x88 else answer


def flipping(tag, at):
    def change(answer):
        flipped = bytes(byte ^ (index == at) for index, byte in enumerate(answer))
        return flipped if answer[0] == tag else answer

    return change


def test_both_contexts_a_wrong_mac_and_a_replay():
    outcome = run_steps(
        f"{USIM}Authenticate    GSM\nAuthenticate    spoil=MAC    refused=98 62\nAuthenticate\n"
        "Replay Authentication\nStart Card Session    application=SIM\nAuthenticate",
        variables={"PROFILE": "operator"},
    )
    assert outcome.status == "PASS", outcome.message


def test_the_sequence_number_moves_one_step_for_each_success_and_else_not():
    outcome = run_steps(
        f"{USIM}Authenticate\nAuthenticate\nReplay Authentication\n"
        "Authenticate    spoil=MAC    refused=98 62\n"
        "${sqn} =    Get Sequence Number\nShould Be Equal    ${sqn}    ${64}"
    )
    assert outcome.status == "PASS", outcome.message


@pytest.mark.parametrize(
    ("change", "step", "cause"),
    [
        (flipping(0xDB, 2), "Authenticate", "MILENAGE in RES."),
        (flipping(0xDB, 12), "Authenticate", "MILENAGE in CK."),
        (flipping(0xDB, 30), "Authenticate", "MILENAGE in IK."),
        (flipping(0xDC, 15), "Get Sequence Number", "MAC in AUTS"),
        (
            lambda answer: b"\x90\x00" if answer == b"\x98\x62" else answer,
            "Authenticate    spoil=MAC    refused=98 62",
            "did not refuse a wrong MAC",
        ),
        (lambda _: b"\x98\x62", "Authenticate    spoil=MAC    refused=98 62", "the right MAC"),
    ],
)
def test_a_faulty_answer_fails(change, step, cause):
    outcome = run_steps(USIM + step, card=Tampered(change))
    assert outcome.status == "FAIL"
    assert cause in outcome.message


def test_a_card_that_takes_a_challenge_twice_fails():
    successes = []

    def change(answer):
        successes.extend([answer] * (answer[0] == 0xDB))
        return successes[0] if successes else answer

    outcome = run_steps(f"{USIM}Authenticate\nReplay Authentication", card=Tampered(change))
    assert "accepted the same challenge twice" in outcome.message


def test_keys_that_the_card_refuses_are_sent_once_and_blame_the_profile(tmp_path):
    profile, card = tmp_path / "card.toml", Tampered()
    profile.write_text(
        'format = 1\nextends = "simulator"\n[authentication]\nk = "11*16"\nop = "22*16"'
    )
    tests = "".join(f"{name}\n    {USIM}    Authenticate\n" for name in "AB")
    run = run_suite(f"*** Test Cases ***\n{tests}", card=card, variables={"PROFILE": profile})
    assert ["Check [authentication]" in each for each in run.failures.values()] == [True, True]
    assert card.challenges == 1


def test_opc_is_derived_as_in_test_set_1_of_ts_35_207():
    k, op = map(
        bytes.fromhex, ("465b5ce8b199b49faa5f0a2ee238a6bc", "cdc202d5123e20f62b6d676ac72cb318")
    )
    assert aka.opc_of(k, op).hex() == "cd63cb71954a9f4e48a5994e37a02baf"


def test_no_key_is_logged():
    keys = profile_for("simulator", None).milenage
    functions = aka.Milenage(keys.k, keys.opc, bytes(range(16)))
    log = run_steps(f"{USIM}Authenticate    rand=00..0F\nExpect Data    00", loglevel="TRACE").log
    digits = log.replace(" ", "").lower()
    assert functions.rand.hex() in digits
    assert not [
        key for key in (keys.k, keys.opc, functions.ck, functions.ik) if key.hex() in digits
    ]


@pytest.mark.parametrize("keys", ['k = ""\nopc = "22*16"', 'k = "11*16"\nopc = ""\nop = ""'])
def test_an_unfilled_key_is_not_replaced_by_that_of_the_base(tmp_path, keys):
    profile, card = tmp_path / "card.toml", Tampered()
    profile.write_text(f'format = 1\nextends = "simulator"\n[authentication]\n{keys}')
    outcome = run_steps(f"{USIM}Authenticate", card=card, variables={"PROFILE": profile})
    assert "is not filled in" in outcome.message
    assert card.challenges == 0


def test_a_vendors_file_fills_the_keys(tmp_path):
    keys, profile = profile_for("simulator", None).milenage, tmp_path / "card.toml"
    iccid = run_steps(f"{USIM}${{x}} =    Read File Value    EF_ICCID\nFail    ${{x}}").message
    (tmp_path / "cards.csv").write_text(f"ICCID,Ki,OPC\n{iccid},{keys.k.hex()},{keys.opc.hex()}")
    profile.write_text(
        'format = 1\nextends = "simulator"\nkey_file = "cards.csv"\n[authentication]'
    )
    outcome = run_steps(f"{USIM}Authenticate", variables={"PROFILE": profile})
    assert outcome.status == "PASS", outcome.message
