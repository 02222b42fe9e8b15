"""Direct management within a test: what the test had must still be there afterwards."""

import pytest
from robot.api import ExecutionResult

from support.direct import (
    INITIALIZE_UPDATE,
    WRONG_KEY,
    DirectCard,
    bench_on,
    operator_with,
    without_channels,
)
from support.lab import RunEnded, uicctest
from support.management import APPLETS
from support.suites import run_steps, run_suite
from uicctest.codec.gp.registry import Subset
from uicctest.report.outcome import Outcome

HELLO = f"{APPLETS.as_posix()}/hello/hello.cap"
INSTALL = f"""${{package}} =    Load Package    {HELLO}
    ${{aid}} =    Install Applet    ${{package}}    menu=1"""


def steps_on(card, tmp_path, steps, way="scp03", changes=""):
    variables = {"PROFILE": operator_with(tmp_path, changes, way)}
    lines = "\n".join(line.strip() for line in steps.splitlines())
    return run_steps(f"{lines}\n[Teardown]    Restore Card", card=card, variables=variables)


@pytest.mark.parametrize("way", ["sms", "cat_tp", "https", "scp02", "scp03"])
def test_each_way_does_all_that_a_suite_asks(tmp_path, way):
    card = DirectCard()
    before = card.state
    steps = f"""Start Card Session
        {INSTALL}
        Expect Answered Command    SET UP MENU
        Lock Applet    ${{aid}}
        ${{found}} =    List Applets    ${{aid}}
        Should Be True    $found[0].is_locked
        Get Card Data    E0
        ${{bearer}} =    Get Bearer
        Should Be Equal    ${{bearer}}    sms"""
    outcome = steps_on(card, tmp_path, steps, way)
    assert (outcome.message, card.state) == ("", before)
    is_direct = way.startswith("scp")
    assert (bool(card.envelopes), card.count(INITIALIZE_UPDATE)) == (not is_direct, is_direct)


@pytest.mark.parametrize(
    ("application", "card", "resets"),
    [
        ("USIM", lambda: DirectCard("pin1-enabled"), False),
        ("SIM", lambda: DirectCard("pin1-enabled"), False),
        ("USIM", lambda: DirectCard("pin1-enabled", answer=without_channels), False),
        ("SIM", lambda: DirectCard("pin1-enabled", "one-class"), True),
    ],
)
def test_the_current_file_and_the_pins_stay(tmp_path, application, card, resets):
    path, cla = ("ADF1/EF_IMSI", "00") if application == "USIM" else ("MF/DF_GSM/EF_IMSI", "A0")
    steps = f"""Start Card Session    application={application}
        Verify PIN    pin1
        Select File    {path}
        Log    Before
        {INSTALL}
        Log    After
        Expect Answered Command    SET UP MENU
        Send APDU    {cla} B0 00 00 03
        Expect Data    08 09 10"""
    card = card()
    variables = {"PROFILE": operator_with(tmp_path, way="scp02")}
    lines = "\n".join(line.strip() for line in steps.splitlines())
    outcome = run_steps(lines, card=card, variables=variables, loglevel="DEBUG")
    assert outcome.message == ""
    assert ("Reset" in outcome.log.split("Before")[-1].split("After")[0]) == resets


@pytest.mark.parametrize(("variants", "kind"), [((), "card"), (("one-class",), "bench")])
def test_a_failure_after_a_reset_of_the_librarys_is_not_laid_to_the_card(tmp_path, variants, kind):
    text = """*** Test Cases ***
Fails
    Start Card Session    application=SIM
    List Applets
    Send APDU    A0 A4 00 00 02 3F 00
    Expect Status    6F 00
Fails Too
    Send APDU    A0 A4 00 00 02 3F 00
    Expect Status    6F 00
"""
    variables = {"PROFILE": operator_with(tmp_path, way="scp03")}
    output = tmp_path / "output.xml"
    run = run_suite(text, card=DirectCard(*variants), variables=variables)
    output.write_text(run.output_xml, encoding="utf-8")
    tests = ExecutionResult(output).suite.tests
    assert [Outcome.found_in(test.metadata).kind for test in tests] == [kind, "card"]


def test_the_suite_finds_all_logical_channels_free(tmp_path):
    steps = """Start Card Session
        List Applets
        ${channel} =    Open Logical Channel
        Should Be Equal As Integers    ${channel}    1
        List Applets
        Close Logical Channel    ${channel}
        List Applets
        Send APDU    01 A4 00 0C 02 3F 00
        Expect Status    68 81
        List Applets"""
    assert steps_on(DirectCard("two-channels"), tmp_path, steps).message == ""


@pytest.mark.parametrize("answer", [lambda apdu: None, without_channels])
def test_an_open_proactive_session_goes_on(tmp_path, answer):
    steps = f"""Start Card Session
        {INSTALL}    answer_proactive=False
        Expect Status    91 XX
        List Applets
        Expect Proactive Command    SET UP MENU
        List Packages
        Send Terminal Response"""
    assert steps_on(DirectCard(answer=answer), tmp_path, steps).message == ""


def test_a_session_that_the_card_has_ended_is_opened_again(tmp_path):
    card = DirectCard()
    with bench_on(card, operator_with(tmp_path, way="scp03")) as bench:
        listed = bench.manager.entries(Subset.APPLICATIONS)
        assert card.simulated.transmit(bytes.fromhex("81F2400202 4F00")) == b"\x69\x82"
        assert bench.manager.entries(Subset.APPLICATIONS) == listed
    assert card.count(INITIALIZE_UPDATE) == 2


def test_a_domain_that_works_on_the_basic_channel_alone(tmp_path):
    steps = f"Start Card Session\n{INSTALL}\nRead File    ADF1/EF_IMSI"
    for changes, refused in (("", 1), ("[scp03]\nlogical_channel = false", 0)):
        card = DirectCard(answer=lambda apdu: b"\x6e\x00" if apdu[0] in (0x81, 0x85) else None)
        assert steps_on(card, tmp_path, steps, changes=changes).message == ""
        assert sum(apdu[:2] == b"\x81\x50" for apdu in card.sent) == refused


def test_a_refused_load_names_its_imports_in_words(tmp_path):
    steps = f"Load Package    {APPLETS.as_posix()}/vm_client/vm_client.cap"
    assert "version 1.2 javacardx.crypto" in steps_on(DirectCard(), tmp_path, steps).message


def test_a_wrong_aid_is_told_with_the_cards_own(tmp_path):
    card = DirectCard()
    outcome = steps_on(card, tmp_path, "List Applets", changes='[aids]\nisd = "A000000018434D00"')
    assert "The card gives A0 00 00 01 51 00 00 00 as its issuer" in outcome.message
    assert card.count(INITIALIZE_UPDATE) == 0


RAM = "Start Card Session\nSend Compact Script    ram    80 CA 00 66 00"


def test_a_suites_own_script_still_goes_over_the_air(tmp_path):
    card = DirectCard()
    assert steps_on(card, tmp_path, RAM).message == ""
    assert card.envelopes and not card.count(INITIALIZE_UPDATE)
    outcome = steps_on(DirectCard("no-ram-over-sms"), tmp_path, RAM)
    assert outcome.status == "SKIP"
    assert (
        "needs remote application management, and the card has no TAR 00 00 00" in outcome.message
    )


def test_the_issuers_https_session_needs_its_tar_too(tmp_path):
    steps = "Start Card Session\nUse Bearer    https\nSend Compact Script    rfm    SELECT MF"
    assert steps_on(DirectCard("no-ram-over-sms"), tmp_path, steps).status == "SKIP"


def test_a_test_of_remote_management_has_all_go_over_the_air(tmp_path):
    text = """*** Test Cases ***
Remote
    Manage Card Over The Air
    Get Card Data    E0
Usual
    Get Card Data    E0
"""
    variables = {"PROFILE": operator_with(tmp_path, way="scp03")}
    run = run_suite(text, card=DirectCard(), variables=variables)
    assert [("ENVELOPE" in t.log, "secure channel" in t.log) for t in run.tests.values()] == [
        (True, False),
        (False, True),
    ]
    run = run_suite(text, card=DirectCard("no-ram-over-sms"), variables=variables)
    assert [test.status for test in run.tests.values()] == ["SKIP", "PASS"]


def test_keys_that_scp02_cannot_carry_go_over_the_air_or_not_at_all(tmp_path):
    steps = "${keys} =    Generate Key Set    AES_128\nPut Key    ${keys}    key_set=aes"
    card = DirectCard()
    before = card.state
    assert (steps_on(card, tmp_path, steps, "scp02").message, card.state) == ("", before)
    outcome = steps_on(DirectCard("no-ram-over-sms"), tmp_path, steps, "scp02")
    assert outcome.status == "SKIP" and "DEK of SCP02 is weaker" in outcome.message


def test_only_a_card_that_is_managed_directly_may_lack_the_tar(tmp_path):
    assert steps_on(DirectCard("no-ram-over-sms"), tmp_path, RAM, way="sms").status == "FAIL"
    outcome = steps_on(DirectCard("no-ram-over-sms"), tmp_path, "List Applets", way=None)
    assert "state managed_by" in outcome.message


ONLY_DIRECT = """format = 1
key_file = "cards.csv"
[scp03]
key_version = 0x30
[key_sets.ota]
version = 1
algorithm = "3des"
"""


@pytest.mark.parametrize("headings", ["ENC,MAC,DEK", "SCP03_ENC_1,scp03 mac,KDEK"])
def test_a_profile_without_ram_takes_its_keys_from_the_vendors_file(tmp_path, headings):
    key, kid = bytes(range(0x40, 0x50)).hex(), "0123456789ABCDEFEFCDAB8967452301"
    (tmp_path / "cards.csv").write_text(
        f"ICCID,{headings},KID1\n8900101123456789024,{WRONG_KEY},{WRONG_KEY},{WRONG_KEY},{kid}\n"
        f"8900101123456789016,{key},{key},{key},{kid}\n"
    )
    (profile := tmp_path / "card.toml").write_text(ONLY_DIRECT)
    text = """*** Test Cases ***
Probe
    Start Card Session
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    Send Envelope SMS-PP    01    to=Applet1    spi=02 00
    Expect Triggered    Applet1
    [Teardown]    Restore Card
Remote
    Send Compact Script    ram    80 CA 00 66 00
"""
    run = run_suite(text, card=DirectCard("no-ram-over-sms"), variables={"PROFILE": profile})
    assert list(run.failures) == ["Remote"]
    assert run["Remote"].message.startswith("Not applicable: the case needs remote application")


@pytest.mark.parametrize("way", ["scp02", "scp03"])
def test_the_next_run_puts_back_what_a_killed_one_left(tmp_path, way):
    card, cuts = DirectCard("no-ram-over-sms"), 0
    before = card.state
    steps = f"""Start Card Session
        {INSTALL}
        Lock Applet    ${{aid}}
        ${{keys}} =    Generate Key Set    TRIPLE_DES_2_KEYS
        Put Key    ${{keys}}"""
    with pytest.raises(RunEnded):
        for after in range(20, 200, 11):
            card.cut_short(lambda: steps_on(card, tmp_path, steps, way), after, as_kill=True)
            cuts += card.state != before
            assert steps_on(card, tmp_path, "Start Card Session", way).message == ""
            assert card.state == before
    assert cuts >= 3


def test_doctor_tries_both_channels(tmp_path):
    profile = operator_with(tmp_path, way="scp02")
    said = uicctest("doctor", "ts31213", card=DirectCard("no-ram-over-sms"), profile=profile)
    assert "ok scp03 key version 30: ENC and MAC accepted" in said.lines
    assert (
        "ok scp02 key version 20: ENC and MAC accepted; applets are managed this way" in said.lines
    )
    assert "the card has no TAR 00 00 00; tests of RAM are not applicable" in said.out


def test_a_reset_that_only_sets_up_the_probe_excuses_no_fault(tmp_path):
    start, install = "Start Card Session    application=SIM", "Install Probe    Applet1    events="
    wrong = "Send APDU    A0 A4 00 00 02 3F 00|Expect Status    6F 00|[Teardown]    Restore Card"
    tests = {
        "card": f"{start}|{install}EVENT_FORMATTED_SMS_PP_ENV|{wrong}",
        "bench 1": f"{start}|{install}EVENT_PROFILE_DOWNLOAD|{wrong}",
        "bench 2": f"{start}|Send APDU    A0 F2 00 00 0D|{install}EVENT_STATUS_COMMAND|{wrong}",
        "card again": f"{start}|{install}EVENT_STATUS_COMMAND|{wrong}",
    }
    text = "".join(f"{name}\n|{steps}\n".replace("|", "\n    ") for name, steps in tests.items())
    variables = {"PROFILE": operator_with(tmp_path, way="scp03")}
    run = run_suite(
        f"*** Test Cases ***\n{text}", card=DirectCard("one-class"), variables=variables
    )
    (output := tmp_path / "output.xml").write_text(run.output_xml, encoding="utf-8")
    kinds = [Outcome.found_in(test.metadata).kind for test in ExecutionResult(output).suite.tests]
    assert kinds == [name.split()[0] for name in tests]
