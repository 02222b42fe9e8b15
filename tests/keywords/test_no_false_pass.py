"""Steps that a suite's author could write by mistake, none of which may pass."""

import pytest

from support.cards import ScriptedCard
from support.suites import run_steps, run_suite

SESSION = "Start Card Session"
SCRIPT = "Send Compact Script    rfm    SELECT MF"
REFUSED = "Send APDU    00 A4 00 0C 02 12 34"
TRIGGER = "Send Envelope SMS-PP"
GET_LENGTH = "Applet Calls    EnvelopeHandler.getLength"
MENU = "Install Probe    menu_texts=News    answer_proactive=False"
NO_COMMAND = "There is nothing to check: this test has sent no command."
NO_PACKET = "There is no PoR to check"
ANYTHING = "accepts anything, so it checks nothing."
DECLARE = "Declare Probe    Applet2"
MISS = f"{TRIGGER}    to=12 34 56"
ABSENT = "Declared but not installed, so it could not have been triggered: Applet2."
OTHER_STATUS = "expected 90, got 6A"

MISTAKES = {
    "no stimulus": [
        (["Expect No Proactive Command"], NO_COMMAND),
        (["Expect No Answered Command    SET UP MENU"], NO_COMMAND),
    ],
    "accepts anything": [
        ([SESSION, "Expect Status    XX XX"], ANYTHING),
        ([SESSION, "Expect Status    6A 82 or XXXX"], ANYTHING),
        ([SESSION, "Expect Data    ..."], ANYTHING),
        (["Select Application    ADF1    status=XX XX"], ANYTHING),
        ([SCRIPT, "Expect PoR    XX    optional=True"], ANYTHING),
        ([SCRIPT, "Expect Response    ..."], ANYTHING),
        ([SCRIPT, "Expect Remote Status    XX XX"], ANYTHING),
        (["Expect Proactive Command    data=..."], ANYTHING),
        ([GET_LENGTH, TRIGGER, "Expect Result    not 9..1"], "The range 9..1 is empty"),
    ],
    "another step's answer": [
        ([SCRIPT, "Send Envelope    D1 04 82 02 83 81", "Expect PoR"], NO_PACKET),
        ([SCRIPT, "Send APDU    80 C2 00 00 02 D9 00", "Expect Response    01 90 00"], NO_PACKET),
        ([REFUSED, "Expect File    EF_ICCID    XX*10", "Expect Status    90 00"], OTHER_STATUS),
        (
            [REFUSED, "Expect Record    EF_DIR    1    61 ...", "Expect Status    9000"],
            OTHER_STATUS,
        ),
        (
            [REFUSED, "Expect File State    EF_DIR    activated", "Expect Status    90 00"],
            OTHER_STATUS,
        ),
        (
            [
                "Applet Calls    EnvelopeHandler.copy    00*2    0    2",
                TRIGGER,
                "Expect Result    2",
                "Applet Also Calls    EnvelopeHandler.copy    55*2    0    0",
                TRIGGER,
                "Expect Buffer    X2 02",
            ],
            "Check the call's result or exception first",
        ),
    ],
    "absent applet": [
        ([DECLARE, MISS, "Expect Not Triggered"], ABSENT),
        (["Install Probe", DECLARE, MISS, "Expect Not Triggered    Applet1    Applet2"], ABSENT),
    ],
    "unchecked": [([GET_LENGTH, TRIGGER], "which no step checked")],
    "ignored argument": [
        (
            ["Send Envelope Call Control    +44    ss_string=81 21"],
            "either the number or ss_string",
        ),
        (["Send Envelope Call Control    without=text string"], "which is not there anyway"),
        ([SESSION, MENU, "Answer Proactive Command    25    reply_without=item"], "not there"),
        (["Expect Proactive Command    21    strict=True"], "neither is given"),
        (["Install Probe    menu_texts=Café"], "menu_texts= takes ASCII"),
        (["Build Command Packet    01    kid=15    kid_key=11*16"], "no spi="),
        (["Decode Response Packet    00 0B 0A B0 00*9    kid=15    kid_key=11*16"], "no spi="),
    ],
    "unclear": [
        ([f"{SCRIPT}    spii=00 00"], "There is no argument spii="),
        ([f"{SCRIPT}    ${{None}}"], "A step is words, hex, or what a Build keyword returned."),
        ([f"{SCRIPT}    spi=00"], "an SPI has 2 bytes, not 1"),
        (["Close Logical Channel    300"], "A logical channel is 0 to 19, not 300."),
        (["Cause Event    EVENT_MENU_SELECTION    help=True"], "drop help="),
        (["Send Envelope SMS-PP    tpdu=${300}"], "neither hex, nor bytes, nor a number"),
    ],
}
CASES = {
    f"{kind} {number}": case
    for kind, cases in MISTAKES.items()
    for number, case in enumerate(cases, 1)
}


def as_tests(steps_by_name):
    return "*** Test Cases ***\n" + "".join(
        name + "".join(f"\n    {step}" for step in steps) + "\n"
        for name, steps in steps_by_name.items()
    )


@pytest.fixture(scope="module")
def mistakes():
    tests = as_tests({name: steps for name, (steps, _) in CASES.items()})
    return run_suite(f"Test Teardown    Restore Card\n{tests}")


@pytest.mark.parametrize("name", CASES)
def test_a_mistake_fails_and_is_named_in_plain_words(mistakes, name):
    assert mistakes[name].status == "FAIL"
    assert CASES[name][1] in mistakes[name].message
    assert "Error:" not in mistakes[name].message


@pytest.mark.parametrize(
    ("setup", "step", "message"),
    [
        (SCRIPT, "Expect Response    01 90 00", NO_PACKET),
        ("Install Probe", "Expect Not Triggered", NO_COMMAND),
        (
            f"Run Keywords    Install Probe    menu_texts=News    AND    {SESSION}",
            "Expect Answered Command    SET UP MENU",
            "the commands answered were: none",
        ),
    ],
)
def test_a_test_cannot_check_what_its_suites_setup_sent(setup, step, message):
    outcome = run_suite(f"Suite Setup    {setup}\n{as_tests({'Test': [step]})}")["Test"]
    assert (outcome.status, message in outcome.message) == ("FAIL", True), outcome.message


@pytest.mark.parametrize(
    ("setup", "message"),
    [
        ("Send Compact Script    rfm    SELECT 1234", "A script failed"),
        (GET_LENGTH, "never ran"),
        (f"Run Keywords    {SESSION}    AND    {MENU}", "SET UP MENU was left pending"),
    ],
)
def test_what_a_suites_setup_leaves_unchecked_fails_every_test(setup, message):
    result = run_suite(f"Suite Setup    {setup}\n{as_tests({'A': [SESSION], 'B': [SESSION]})}")
    assert list(result.failures) == ["A", "B"]
    for failure in result.failures.values():
        assert failure.startswith("In a suite's set-up: ")
        assert message in failure


def test_an_earlier_tests_installation_does_not_count():
    check = [MISS, "Expect Not Triggered"]
    tests = as_tests({"A": ["Install Probe    Applet2", *check], "B": check})
    result = run_suite(f"Suite Setup    {DECLARE}\nTest Teardown    Restore Card\n{tests}")
    assert list(result.failures) == ["B"]
    assert ABSENT in result["B"].message


@pytest.mark.parametrize(
    ("steps", "status"), [([DECLARE, MISS], "PASS"), (["Install Probe", TRIGGER], "FAIL")]
)
def test_an_applet_that_may_be_absent_is_still_watched(steps, status):
    steps = [*steps, "Expect Not Triggered    may_be_absent=True"]
    assert run_steps("\n".join(steps)).status == status


def test_asking_the_card_for_an_applet_leaves_the_last_answer():
    steps = f"""
        ${{applet}} =    {DECLARE}
        Install Applet    ${{applet.package_aid}}    ${{applet.class_aid}}    ${{applet.aid}}
        {REFUSED}
        Expect Not Triggered
        Expect Status    6A 82
    """
    outcome = run_steps(steps)
    assert outcome.status == "PASS", outcome.message


@pytest.mark.parametrize(("answer", "status"), [("10 90 00", "PASS"), ("16 90 00", "FAIL")])
def test_a_numbers_digits_are_not_read_as_hex(answer, status):
    steps = "Send APDU    00 B0 00 00 01\nExpect Status    ${0x9000}\nExpect Data    ${16}"
    assert run_steps(steps, card=ScriptedCard(answer)).status == status


def test_a_number_in_a_toolkit_field_is_one_byte():
    card = ScriptedCard("91 0B", "D0 09 81 03 01 02 10 82 02 81 82 90 00", "80 14 ... -> 90 00")
    steps = """
        Send Status
        Answer Proactive Command    MORE TIME    qualifier=${16}    reply_additional=${17}
    """
    assert run_steps(steps, card=card).message == ""
    assert card.sent[-1].endswith("83 02 00 11")


def test_text_does_not_pass_for_what_a_keyword_returns():
    message = run_steps("Build CAT-TP Answer    00 01    SYN    sequence=1").message
    assert message.endswith("expected what Decode CAT-TP PDU returned")


def test_the_fixed_names_work_together():
    result = run_suite("""
        Resource    uicctest/ts103481/ota.resource
        *** Test Cases ***
        6.2.4.9-7 No Value Length After A Failed Search
            Applet Calls    EnvelopeHandler.findTLV    tag=0x03    occurrence=1
            Applet Calls    EnvelopeHandler.getValueLength
            Send Envelope SMS-PP    extra_tlvs=02 02 83 81 04 00
            Expect Status    90 00
            Expect Result    TLV_NOT_FOUND
            Expect ToolkitException    UNAVAILABLE_ELEMENT
        6.2.2.16 A Subsequent Script Without A First One Is Refused
            ${chaining} =    Build Script Chaining    subsequent
            Send Expanded Script    ${RFM}    ${chaining}
            ...    SELECT MF    SELECT DF_TEST    SELECT EF_TARU    UPDATE BINARY 01 01 01
            Expect Response    AB 06 80 01 01 83 01 01
    """)
    assert (len(result.tests), result.failures) == (2, {})


@pytest.mark.parametrize("answer", [None, "90 00", 2, (b"", 0x90, 0x00)])
def test_a_card_object_must_answer_with_bytes(answer):
    card = ScriptedCard()
    card.transmit = lambda _: answer
    outcome = run_steps("Send APDU    00 B0 00 00 01\nExpect Status    00 00", card=card)
    assert outcome.message == "The card object's transmit() must return bytes."
