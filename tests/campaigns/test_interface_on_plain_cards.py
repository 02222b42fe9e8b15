"""`interface` and `ts51017` on cards that have less than the simulator, or say less."""

import re

import pytest

from card_state import differences, state_of
from support.processes import ROOT
from support.suites import run_suite
from uicctest.codec.hexstring import parse
from uicctest.simulator import SimulatedCard

NO_SIM = "[choices]\nsim_application = false\n"
PIN2_DISABLED = f"{NO_SIM}[card.pins.PIN2]\nenabled = false\n"
ECC_ALONE = """
["files/uicc".telecom]
6F3C.count = 2
["files/ts31213"]
public.6FB7.linear = ["FF*8", "FF*8", "FF*8"]
"""
ONE_APPLICATION = """
["files/uicc".master]
2F00.linear = ["61 12 4F 10 A0000000090005FFFFFFFF89E0000002"]
"""


class Plain:
    """The simulator on T=1. `answer` may reply in its place, and `reword` changes its replies."""

    uses_t1 = is_volatile = True

    def __init__(self, *variants, answer=lambda apdu: None, reword=bytes, atr=None):
        self.card = SimulatedCard(["t1", *variants])
        self._answer, self._reword, self._atr, self.close = answer, reword, atr, self.card.close

    def reset(self):
        own = self.card.reset()
        return parse(self._atr) if self._atr else own

    def transmit(self, apdu):
        return self._answer(apdu) or self._reword(self.card.transmit(apdu))


@pytest.fixture
def variant(tmp_path):
    def write(text):
        (path := tmp_path / "variant.toml").write_text(f"format = 1\n{text}")
        return str(path)

    return write


def refusing(ins, sw):
    return lambda apdu: parse(sw) if apdu[1] == ins else None


def outcomes(card, suite, *cases):
    """Run tests of one shipped file. Whatever they find, they must leave the card as it was."""
    before = state_of(card.card)
    text = next((ROOT / "suites").glob(f"{suite}_*.robot")).read_text(encoding="utf-8")
    text = text.replace("Resource ", "Library    uicctest\nResource ", 1)
    chosen = [f"{case}[!0-9]*" for case in cases]
    run = run_suite(text, card=card, variables={"PROFILE": "simulator"}, test=chosen)
    assert list(differences(before, state_of(card.card))) == []
    assert len(run.tests) == len(cases)
    return {name.split()[0]: outcome for name, outcome in run.tests.items()}


def others(found, status="PASS"):
    return {case: each.message for case, each in found.items() if each.status != status}


def test_a_denial_without_a_reason_fails_one_test_and_the_files_are_put_back():
    card = Plain(reword=lambda reply: parse("69 00") if reply == parse("69 82") else reply)
    found = outcomes(card, "interface/8", "8.2", "8.3", "8.4", "8.9", "8.13", "8.14", "8.15")
    assert list(others(found)) == ["8.15"]
    assert found["8.15"].message.startswith("The status word of READ BINARY length=2 differs")
    assert not others(outcomes(card, "interface/10", "10.1", "10.3"))


@pytest.mark.parametrize(("suite", "case"), [("interface/8", "8.8"), ("interface/10", "10.13")])
def test_pin2_may_be_disabled(variant, suite, case):
    assert not others(outcomes(Plain(variant(PIN2_DISABLED)), suite, case))


@pytest.mark.parametrize(
    ("sw", "status"), [("69 85", "SKIP"), ("6A 81", "SKIP"), ("6D 00", "FAIL")]
)
def test_an_issuer_may_keep_pin1_disabled_but_the_card_must_know_the_command(sw, status):
    found = outcomes(Plain(answer=refusing(0x28, sw)), "interface/10", "10.3", "10.14")
    assert not others(found, status)
    assert not found["10.14"].message.startswith("Setup")


def test_ef_ecc_stands_in_for_the_optional_record_files(variant):
    found = outcomes(Plain(variant(ECC_ALONE)), "interface/5", "5.3", "5.7", "5.11")
    assert not others(found)
    assert "02 6F B7" in found["5.7"].log


def test_ef_iccid_needs_no_sfi_and_ef_li_is_optional():
    def without_ef_li(apdu):
        return parse("6A 82") if apdu[1] == 0xA4 and apdu[5:7] == parse("6F 05") else None

    card = Plain("few-sfis", answer=without_ef_li)
    assert card.transmit(parse("00 B0 82 00 0A")) == parse("6A 82")
    assert not others(outcomes(card, "interface/4", "4.10"))


def test_a_compact_rule_names_no_code():
    def compact(reply):
        """Each operation needs user authentication (TS 102 221 9.2.5)."""
        rule = re.search(rb"\x8a\x01.\xab(.)", reply, re.DOTALL)
        if not rule or reply[0] != 0x62 or reply[4] & 0x38:
            return reply
        rest = reply[rule.end() + rule[1][0] : -2]
        objects = reply[2 : rule.start() + 3] + parse("8C 05 1B 10 10 10 10") + rest
        return bytes((0x62, len(objects))) + objects + reply[-2:]

    card = Plain(reword=compact)
    assert not others(found := outcomes(card, "interface/5", "5.7"))
    assert "8C 05 1B" in found["5.7"].log
    assert not others(outcomes(card, "interface/8", "8.10"))


@pytest.mark.parametrize(
    ("content", "services", "status"),
    [(ONE_APPLICATION, "A0", "SKIP"), (ONE_APPLICATION, "E0", "FAIL"), ("", "A0", "FAIL")],
)
def test_only_a_card_with_one_application_may_refuse_a_partial_name(
    variant, content, services, status
):
    def whole_name_alone(apdu):
        return parse("6A 86") if apdu[1:3] == parse("A4 04") and apdu[4] < 16 else None

    atr = f"3B 07 80 31 {services} 73 BE 21 10"
    card = Plain(variant(content), answer=whole_name_alone, atr=atr)
    assert not others(outcomes(card, "interface/3", "3.12", "3.18"), status)


def test_a_card_may_have_no_logical_channels():
    card = Plain(answer=refusing(0x70, "68 81"), atr="3B 09 80 31 E0 61 00 73 FE 21 00")
    assert not others(outcomes(card, "interface/9", "9.1", "9.2"), "SKIP")


@pytest.mark.parametrize(
    ("suite", "case"), [("interface/4", "4.6"), ("ts51017/6.6.2.3", "6.6.2.4-1")]
)
def test_a_card_may_have_no_toolkit(suite, case):
    assert not others(outcomes(Plain(answer=refusing(0x10, "6D 00")), suite, case))
