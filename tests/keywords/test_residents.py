"""A card with applets of its issuer's: the checks leave them out, and still find faults."""

import pytest

from support.lab import LastingCard, uicctest
from support.suites import run_steps, run_suite
from uicctest.codec.cat import CommandType, ProactiveCommand, Tag, required
from uicctest.codec.tlv import Tlv
from uicctest.simulator import SimulatedCard
from uicctest.simulator.toolkit import registry
from uicctest.terminal.toolkit.residents import Residents

ASIDE = "Start Card Session\n${found} =    Set Aside Resident Applets\n"
MT_CALL = "Install Probe    events=EVENT_EVENT_DOWNLOAD_MT_CALL\nStart Card Session\n"


@pytest.fixture
def card_with(tmp_path):
    def make(keys):
        variant = tmp_path / "resident.toml"
        variant.write_text(
            f'format = 1\n[choices.residents.bank]\naid = "A000000999010101"\n{keys}'
        )
        return SimulatedCard([str(variant)])

    return make


@pytest.mark.parametrize(
    ("start", "items", "status"),
    [
        (ASIDE, "01:A, 02:B", "PASS"),
        (ASIDE, "02:B, 01:A", "FAIL"),
        (ASIDE, "01:A", "FAIL"),
        ("Start Card Session\n", "01:A, 02:B", "FAIL"),
        ("Start Card Session\n", "80:Services, 01:A, 02:B", "PASS"),
    ],
)
def test_only_the_items_of_residents_that_are_set_aside_are_passed_over(start, items, status):
    steps = (
        f"Install Probe    menu_texts=A, B\nExpect Answered Command    SET UP MENU    items={items}"
    )
    assert run_steps(start + steps, card=SimulatedCard(["resident-menu"])).status == status


@pytest.mark.parametrize(
    ("events", "status"),
    [
        ("MT CALL", "PASS"),
        ("MT CALL, LOCATION STATUS", "PASS"),
        ("LOCATION STATUS", "FAIL"),
        ("MT CALL, USER ACTIVITY", "FAIL"),
    ],
)
def test_the_event_list_may_have_the_residents_events_and_no_others(events, status):
    steps = f"{ASIDE}{MT_CALL}Expect Answered Command    SET UP EVENT LIST    events={events}"
    assert run_steps(steps, card=SimulatedCard(["resident-events"])).status == status


def test_the_next_actions_of_a_resident_go_with_its_items():
    def menu(items, actions):
        objects = [required(Tag.ITEM, item) for item in items]
        indicator = Tlv(Tag.ITEMS_NEXT_ACTION_INDICATOR, actions)
        return ProactiveCommand.build(CommandType.SET_UP_MENU, *objects, indicator)

    residents = Residents([menu([b"\x80R"], b"\x24")])
    whole = menu([b"\x01A", b"\x80R", b"\x02B"], b"\x00\x24\x10")
    assert residents.without_their_items(whole) == menu([b"\x01A", b"\x02B"], b"\x00\x10")


@pytest.mark.parametrize(
    ("keys", "step", "status"),
    [
        ("timers = 2", "Skip Unless Residents Leave    timers=6    empty_menu=True", "PASS"),
        ("timers = 2", "Skip Unless Residents Leave    timers=7", "SKIP"),
        ('menu = ["Bank"]', "Skip Unless Residents Leave    items=01 81    no_help=True", "PASS"),
        ('menu = ["Bank"]', "Skip Unless Residents Leave    items=01 80", "SKIP"),
        ('menu = ["Bank"]', "Skip Unless Residents Leave    empty_menu=True", "SKIP"),
        ("events = [9]", "Install Probe    events=EVENT_CALL_CONTROL_BY_NAA", "SKIP"),
        ("events = [9]", "Install Probe    events=EVENT_MO_SHORT_MESSAGE_CONTROL_BY_NAA", "PASS"),
    ],
)
def test_a_case_that_needs_what_a_resident_has_is_not_applicable(card_with, keys, step, status):
    outcome = run_steps(ASIDE + step, card=card_with(keys))
    assert outcome.status == status, outcome.message
    assert outcome.message.startswith("Not applicable: ") == (status == "SKIP")


def test_a_card_without_residents_is_not_excused_a_missing_timer(monkeypatch):
    first_free = registry._first_free
    monkeypatch.setattr(registry, "_first_free", lambda pool, taken: first_free(pool, taken | {8}))
    assert run_steps(f"{ASIDE}Skip Unless Residents Leave    timers=8").status == "PASS"


def test_what_stays_of_an_earlier_test_is_not_taken_for_a_resident():
    run = run_suite("""
        *** Test Cases ***
        First
            Start Card Session
            Set Aside Resident Applets
            Install Probe    menu_texts=Left
        Second
            Set Aside Resident Applets
            Start Card Session
            Expect Answered Command    SET UP MENU    items=01:Left
    """)
    assert run.failures == {}


def test_residents_cannot_be_told_from_a_probe_that_is_installed():
    outcome = run_steps("Start Card Session\nInstall Probe\nSet Aside Resident Applets")
    assert outcome.message == "Set the resident applets aside before a probe is installed."


def test_doctor_names_the_residents_and_leaves_them():
    card = LastingCard("resident-menu", "resident-events", "start-up-commands")
    before = card.state
    said = uicctest("doctor", card=card)
    assert (said.status, card.state) == (0, before)
    assert "note menu 80:'Services'" in said.lines
    assert "note events LOCATION STATUS, DATA AVAILABLE, CHANNEL STATUS" in said.lines
    assert "PROVIDE LOCAL INFORMATION" in said.out
