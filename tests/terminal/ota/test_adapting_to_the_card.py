"""The library finds out what a lawful card takes, and a faulty card still fails."""

import json

import pytest

from support.lab import LastingCard, profile_with
from support.management import APPLETS
from support.suites import run_steps
from uicctest.codec.apdu import Ins
from uicctest.codec.hexstring import parse, show
from uicctest.codec.ota.packet import PorStatus
from uicctest.codec.ota.security import CounterMode
from uicctest.errors import CommandRefused
from uicctest.simulator.errors import Refusal
from uicctest.simulator.platform import key_management
from uicctest.simulator.remote import downloads, receiving_entity
from uicctest.terminal.management.memory_amounts import MemoryAmounts
from uicctest.terminal.ota.counters import Counters

HELLO = (APPLETS / "hello" / "hello.cap").as_posix()
INSTALL = f"${{package}} =    Load Package    {HELLO}\nInstall Applet    ${{package}}    menu=1"
SELECT = "Send Compact Script    rfm    SELECT MF"
LONG_SCRIPT = SELECT + "    SELECT MF" * 20
READ = "Send Expanded Script    rfm    SELECT DF_TEST    SELECT EF_TARU    READ BINARY"


def run(steps, card, profile="simulator"):
    lines = f"Start Card Session\n{steps}\n[Teardown]    Restore Card"
    return run_steps(lines, card=card, variables={"PROFILE": profile})


def passes(steps, card, profile="simulator"):
    outcome = run(steps, card, profile)
    assert (outcome.status, outcome.message) == ("PASS", "")
    return outcome


@pytest.mark.parametrize("variant", ["three-sms", "one-sms", "needs-c7-c8", "exact-counter"])
def test_an_applet_and_the_probe_are_installed_with_no_setting(variant):
    card = LastingCard(variant)
    before = card.state
    passes(f"{INSTALL}\nInstall Probe    Applet1", card)
    assert card.state == before


def test_a_card_that_drops_long_packets_in_silence_is_loaded_but_no_test_is_skipped(monkeypatch):
    receive = downloads.receive
    monkeypatch.setattr(
        downloads, "receive", lambda c, *rest: None if len(c.body) > 130 else receive(c, *rest)
    )
    outcome = run(f"{INSTALL}\nLog    Installed\n{LONG_SCRIPT}\nExpect PoR", LastingCard())
    assert "Installed" in outcome.log
    assert (outcome.status, outcome.message[:11]) == ("FAIL", "No PoR came")


@pytest.mark.parametrize(
    "steps",
    [
        f"{LONG_SCRIPT}\nExpect PoR",
        f"{LONG_SCRIPT}\nExpect Response    15 90 00",
        f"{INSTALL}\nSend Envelope SMS-PP    55*200    formatted=False",
        "${tone} =    Build Immediate Action    81 03 01 20 00 82 02 81 03\n"
        f"Send Expanded Script    rfm    ${{tone}}{'    SELECT MF' * 15}\n"
        "Expect Proactive Command    PLAY TONE",
    ],
)
def test_a_message_that_the_card_has_no_room_for_skips_the_test(steps):
    outcome = run(steps, LastingCard("one-sms"))
    assert outcome.status == "SKIP"
    assert "no room for a message of 2 short messages" in outcome.message


def test_a_suite_can_expect_status_07():
    passes(f"{LONG_SCRIPT}\nExpect PoR    INSUFFICIENT_MEMORY", LastingCard("one-sms"))


@pytest.mark.parametrize("script", [SELECT, LONG_SCRIPT], ids=["short", "taken before"])
def test_status_07_for_a_size_that_is_known_to_fit_fails(monkeypatch, script):
    receive, capacities = downloads.receive, [1000, 0]
    monkeypatch.setattr(downloads, "receive", lambda *a: receive(*a[:3], capacities.pop(0)))
    outcome = run(f"{script}\nExpect PoR\n{script}\nExpect PoR", LastingCard())
    assert outcome.status == "FAIL"
    assert "07 (INSUFFICIENT_MEMORY)" in outcome.message


@pytest.mark.parametrize(("content", "status"), [("FF", "SKIP"), ("00", "FAIL")])
def test_a_response_that_is_cut_short_skips_only_if_it_begins_as_expected(content, status):
    steps = f"{READ}\nExpect Response    AB 7F 80 01 03 23 7A {content}*120 90 00"
    assert run(steps, LastingCard("short-responses")).status == status


@pytest.mark.parametrize(
    ("given", "sent"),
    [
        ("C9 00", "C9 00 EF 08 C8 02 00 00 C7 02 00 00"),
        ("C9 00 EA 01 01", "C9 00 EF 08 C8 02 00 00 C7 02 00 00 EA 01 01"),
        ("C9 00 EF 04 C7 02 01 00", "C9 00 EF 08 C8 02 00 00 C7 02 01 00"),
    ],
)
def test_a_card_that_cannot_reserve_ffff_bytes_gets_amounts_of_zero(given, sent):
    def attempt(parameters):
        if b"\xc8\x02\x00\x00" not in parameters:
            raise CommandRefused("INSTALL", 0x6A84 if b"\xff\xff" in parameters else 0x6A80)

    amounts = MemoryAmounts()
    amounts.install(parse("C9 00"), attempt)
    assert show(amounts.added_to(parse(given))) == sent


def test_a_refused_install_is_not_repeated_once_the_card_is_known():
    steps = f"{INSTALL}\nInstall Applet    ${{package}}    instance=F0*6    timers=9"
    outcome = run(steps, LastingCard())
    assert "was refused with 6A 80" in outcome.message
    assert outcome.log.count("INSTALL: 80 E6 0C") == 2


@pytest.mark.parametrize("variants", [(), ("exact-counter",), ("exact-counter", "silent")])
@pytest.mark.parametrize(
    "refused",
    [
        "spoil=checksum\nExpect PoR    01    optional=True",
        "spi=1E 21    counter=+500\nExpect PoR    COUNTER_HIGH",
        "counter=-1\nExpect PoR    COUNTER_LOW",
    ],
)
def test_a_refusal_leaves_the_counter_in_step_in_this_run_and_the_next(variants, refused):
    card = LastingCard(*variants)
    replay = f"{SELECT}    counter=+0\nExpect PoR    COUNTER_LOW"
    passes(f"{SELECT}\n{SELECT}\n{SELECT}    {refused}\n{replay}", card)
    passes(f"{SELECT}    spi=1E 21\nExpect PoR\n{replay}", card)


def test_a_card_that_counts_a_packet_to_an_unknown_tar_is_followed(monkeypatch):
    receive = downloads.receive

    def counting(command, target, *rest):
        reception = receive(command, target, *rest)
        if reception.status == PorStatus.TAR_UNKNOWN:
            target.domain.key_set(1).counter = reception.counter
        return reception

    monkeypatch.setattr(downloads, "receive", counting)
    unknown = "Send Compact Script    12 34 56    SELECT MF    spi=1E 21\nExpect PoR    09"
    passes(f"{SELECT}\n{unknown}\n{SELECT}\nExpect PoR", LastingCard("exact-counter"))


@pytest.mark.parametrize(("lost", "status"), [(1, "PASS"), (4, "PASS"), (5, "FAIL")])
def test_values_that_were_stored_but_never_sent_are_taken_back(data_folder, lost, status):
    card = LastingCard("exact-counter")
    passes(SELECT, card)
    file = data_folder / "counters" / "F0.json"
    file.write_text(json.dumps({"format": 1, "counters": {"des": 1 + lost}}))
    assert run(f"{SELECT}\nExpect PoR", card).status == status
    stored = json.loads(file.read_text())["counters"]["des"]
    assert stored == 2 if status == "PASS" else stored >= 1 + lost


def test_arming_the_probe_does_not_overtake_a_packet_that_has_its_counter():
    needs_new_array = "Applet Also Calls    EnvelopeResponseHandler.appendArray    55*77    0    1"
    send = "Send Envelope SMS-PP    01    spi=16 00\nExpect Triggered    Applet1"
    install = "Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV"
    passes(f"{install}\nOn Triggering    Applet1\n{needs_new_array}\n{send}", LastingCard())


def test_a_late_refusal_does_not_take_back_a_value_that_was_accepted_since():
    counters = Counters({})

    def take():
        return counters.take("des", 0, CounterMode.ONE_HIGHER, None, is_spoiled=False)[1]

    refused_late, too_high = take(), take()
    assert counters.note_refused(too_high, PorStatus.COUNTER_HIGH)
    counters.note_accepted(again := take())
    counters.note_refused(refused_late, PorStatus.INSUFFICIENT_MEMORY)
    assert (again.value, take().value) == (1, 2)


def test_a_card_that_refuses_the_next_counter_fails(monkeypatch):
    take, verdicts = receiving_entity._take_counter, [None, PorStatus.COUNTER_HIGH, None]
    monkeypatch.setattr(receiving_entity, "_take_counter", lambda *a: verdicts.pop(0) or take(*a))
    outcome = run(f"{SELECT}\n{SELECT}    spi=1E 21\nExpect PoR", LastingCard())
    assert "got PoR status 03" in outcome.message


def test_an_implicit_algorithm_is_not_guessed_but_named_in_the_profile(tmp_path):
    card = LastingCard("implicit-algorithm")
    assert "implicit_algorithm = true" in run(SELECT, card).message
    assert sum(apdu[1] == Ins.ENVELOPE for apdu in card.sent) == 1
    profile = profile_with(tmp_path, "[key_sets.des]\nimplicit_algorithm = true")
    assert "KIc 10, KID 10" in passes(f"{SELECT}\nExpect PoR", card, profile).log


@pytest.mark.parametrize(
    "steps",
    [
        "${keys} =    Generate Key Set    DES\nPut Key    ${keys}",
        "${keys} =    Generate Key Set    DES\nBuild Put Key    ${keys}",
        "${keys} =    Generate Key Set    AES_128    version=2\nPut Key    ${keys}    replace=aes",
        "Provide DAP Key    LOAD_FILE    TRIPLE_DES_2_KEYS",
    ],
)
def test_no_key_is_put_on_a_card_that_cannot_delete_it(steps):
    card = LastingCard("no-key-deletion")
    before = card.state
    outcome = run(steps, card)
    assert (outcome.status, "teardown" in outcome.message) == ("SKIP", False)
    assert card.state == before
    passes(SELECT, card)


NEW_KEYS = "${keys} =    Generate Key Set    DES\nPut Key    ${keys}"


def test_a_list_of_keys_that_the_runs_own_keys_make_too_long_does_no_harm():
    card = LastingCard("operator", "short-responses")
    before = card.state
    outcome = passes("\n".join(["Set Log Level    DEBUG", *[NEW_KEYS] * 3]), card, "operator")
    assert ("62 F1" in outcome.log, card.state) == (True, before)


@pytest.mark.parametrize(
    "steps",
    [NEW_KEYS, "Send Compact Script    ram    80 CA 00 E0 00\nExpect Response    01 90 00 E0 ..."],
)
def test_a_list_of_keys_that_is_cut_from_the_start_is_no_fault(steps):
    card = LastingCard("operator", "short-responses")
    run_steps(f"Start Card Session\n{NEW_KEYS}", card=card, variables={"PROFILE": "operator"})
    before = card.state
    outcome = run(steps, card, "operator")
    assert (outcome.status, "TS 102 226 5.1.1" in outcome.message) == ("SKIP", True)
    assert card.state == before


def test_a_cut_response_with_another_start_still_fails():
    card = LastingCard("operator", "short-responses")
    steps = "Send Compact Script    ram    80 CA 00 E0 00\nExpect Response    01 90 00 66 ..."
    assert run(f"{NEW_KEYS}\n{steps}", card, "operator").status == "FAIL"


def test_keys_that_could_not_be_deleted_do_not_block_the_next_run(monkeypatch):
    def refuse(*_):
        raise Refusal(0x6A80, "no key is deleted")

    card, delete, answers = LastingCard(), key_management.delete_keys, [True]
    monkeypatch.setattr(
        key_management,
        "delete_keys",
        lambda *a: (delete if answers and answers.pop() else refuse)(*a),
    )
    assert run("${keys} =    Generate Key Set    DES\nPut Key    ${keys}", card).status == "FAIL"
    assert "key version 04 stays on it" in passes(SELECT, card).log
    assert "stays" not in passes(SELECT, card).log


def test_a_packet_that_a_busy_card_turned_away_uses_no_counter_value():
    display = "81 03 01 21 80 82 02 81 02 8D 02 04 41"
    steps = f"""{SELECT}
${{display}} =    Build Immediate Action    {display}
Send Expanded Script    rfm    ${{display}}    por=NONE
Expect Proactive Command    DISPLAY TEXT
{SELECT}    por=NONE
Expect Status    93 00
Send Terminal Response
Send Expanded Script    rfm    ${{display}}    por=NONE
Answer Proactive Command    DISPLAY TEXT"""
    passes(steps, LastingCard("exact-counter", "busy"))
