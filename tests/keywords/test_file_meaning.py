"""Files by name, their descriptions and values, and expected refusals."""

import pytest

from support.suites import run_steps

USIM, SIM = "Start Card Session\n", "Start Card Session    application=SIM\n"


def on_operator(steps):
    return run_steps(steps, variables={"PROFILE": "operator"})


def passes(steps):
    outcome = on_operator(steps)
    assert outcome.status == "PASS", outcome.message
    return outcome


def fails(steps):
    outcome = on_operator(steps)
    assert outcome.status == "FAIL"
    return outcome.message


@pytest.mark.parametrize(
    ("session", "directory"), [(USIM, "ADF1"), (SIM, "DF_GSM"), ("", "ADF_USIM")]
)
def test_a_name_means_the_file_of_the_session(session, directory):
    passes(
        f"{session}Verify PIN    adm1\n"
        f"Update File    {directory}/6F07    08 29 26 10 21 43 65 87 09\n"
        "Expect File Value    EF_IMSI    262011234567890\nRestore Card"
    )


def test_a_name_does_not_end_the_session_of_the_usim():
    log = passes(f"{USIM}Verify PIN    pin2\nRead File    EF_IMSI\nDescribe File    EF_AD").log
    assert log.count("> 00 A4 04") == 1


def test_a_name_finds_the_usim_while_another_application_is_active():
    passes(f"{USIM}Select File    ADF2\nExpect File Description    EF_IMSI    size=9")


def test_a_name_of_the_profile_comes_first():
    assert "6F 60" in passes(f"{USIM}Select File    DF_TEST/EF_ARR").log
    assert "did you mean EF_IMSI?" in fails("Read File    EF_IMSY")


@pytest.mark.parametrize("session", [USIM, SIM])
def test_the_operator_card_has_what_the_standards_require(session):
    passes(
        f"{session}@{{paths}} =    Get Standard Files    required=True\n"
        "Should Be True    len($paths) > 15\nFOR    ${path}    IN    @{paths}\n"
        "    Run Keyword And Continue On Failure    Expect Standard File    ${path}\nEND"
    )


def test_each_difference_of_a_description_is_named():
    message = fails(
        f"{USIM}Expect File Description    EF_IMSI    structure=cyclic    size=8    sfi=none"
        "    read=ALWAYS    update=ADM"
    )
    assert message.splitlines() == [
        "EF_IMSI differs.",
        "Structure: expected cyclic, got transparent.",
        "Size: expected 8, got 9.",
        "SFI: expected none, got 07.",
        "Access to read: expected ALWAYS, got PIN1.",
    ]


def test_values_are_compared_whole():
    steps = (
        f"{USIM}Update File    EF_FPLMN    62 F2 10 13 00 14 FF*6\nExpect File Value    EF_FPLMN"
    )
    passes(f"{steps}    262-01    310-410")
    assert "expected 262-01, got 262-01, 310-410" in fails(f"{steps}    262-01")
    assert "has no field name" in fails(f"{USIM}Expect File Value    EF_AD    name=x")
    assert "mnc_length: expected 4" in fails(f"{USIM}Expect File Value    EF_AD    mnc_length=4")


@pytest.mark.parametrize(
    "step",
    [
        f"{USIM}Update File    EF_IMSI    00    refused=69 82",
        f"{SIM}Update File    EF_IMSI    00    refused=69 82 or 98 04",
        f"{USIM}Select File    1234    refused=6A 82",
        f"{USIM}Update File    1234    00    refused=6A 82",
        f"{USIM}Read Record    EF_DIR    200    refused=6A 83",
        f"{USIM}Read Record    EF_IMSI    1    refused=69 81",
        f"{USIM}Read File    EF_DIR    refused=69 81",
        f"{USIM}Read File    EF_IMSI    offset=20    refused=6B 00",
        f"{USIM}Set File State    EF_IMSI    deactivated    refused=69 82",
        f"{USIM}Block PIN    pin1\nVerify PIN    pin1    refused=69 83",
        f"{SIM}Disable PIN    pin1    refused=98 08",
    ],
)
def test_a_refusal_can_be_expected(step):
    passes(f"{step}\nRestore Card")


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("Read File    EF_IMSI    refused=69 82", "it did not refuse"),
        ("Update File    EF_IMSI    00    refused=69 85", "Actual:   69 82"),
        ("Read File    EF_IMSI    refused=90 00", "90 00 is none"),
        ("Read File    EF_IMSI    refused=XX XX", "checks nothing"),
    ],
)
def test_an_expected_refusal_must_come(step, cause):
    assert cause in fails(USIM + step)


@pytest.mark.parametrize(("session", "status"), [(USIM, "63 CX"), (SIM, "98 04")])
def test_wrong_values_cost_attempts_which_come_back(session, status):
    wrong = f"Present Wrong PIN    pin1    refused={status}    command="
    state = "Expect PIN State    pin1"
    passes(
        f"{session}Set PIN State    pin1    enabled\n{wrong}change\n{wrong}disable\n"
        f"{wrong}unblock\n{state}    enabled    attempts=1    unblock_attempts=9\nRestore Card\n"
        "${left} =    Get PIN Attempts    unblock1\nShould Be Equal    ${left}    ${10}"
    )
    assert "expected 9, got 10" in fails(f"{session}{state}    disabled    unblock_attempts=9")


@pytest.mark.parametrize(("session", "cla"), [(USIM, "00"), (SIM, "A0")])
def test_send_apdu_takes_words(session, cla):
    outcome = passes(
        f"{session}Send APDU    SELECT EF_IMSI\nSend APDU    READ BINARY length=1\n"
        "Expect Data    08\nSend APDU    VERIFY PIN pin2\nExpect Status    90 00"
    )
    assert f"> {cla} B0 00 00 01" in outcome.log


def test_a_service_of_the_usim_is_a_number():
    steps = f"{USIM}Verify PIN    adm1\nUpdate File    EF_UST    02\nSkip Unless Card Has Service"
    passes(f"{steps}    2")
    assert "EF_UST lacks service 1 " in on_operator(f"{steps}    1    2").message


@pytest.mark.parametrize(
    "steps",
    [
        "Select File    MF\nSend APDU    SELECT ADF_USIM/EF_IMSI\nExpect Status    90 00",
        "${left} =    Get PIN Attempts    PUK2\nShould Be Equal    ${left}    ${10}",
        "@{found} =    List Files    ADF1    depth=2\n"
        "Should Contain    ${found}    ADF_USIM/EF_IMSI\n"
        "Should Contain    ${found}    ADF_USIM/DF_GSM-ACCESS/EF_Kc",
        "@{found} =    Get Standard Files    present=True\n"
        "Should Contain    ${found}    ADF_USIM/DF_GSM-ACCESS/EF_Kc\n"
        "Should Not Contain    ${found}    ADF_USIM/EF_ICI",
    ],
)
def test_each_way_to_name_a_file_or_a_code(steps):
    outcome = run_steps(f"Start Card Session\n{steps}", variables={"PROFILE": "operator"})
    assert outcome.status == "PASS", outcome.message


@pytest.mark.parametrize(
    ("path", "meant"), [("IMSI", "EF_IMSI"), ("EF.IMSI", "EF_IMSI"), ("ADF.USIM/6F07", "ADF_USIM")]
)
def test_the_spelling_of_other_tools_gets_a_hint(path, meant):
    assert f"did you mean {meant}?" in run_steps(f"Select File    {path}").message
