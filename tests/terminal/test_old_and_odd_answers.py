"""Answers that the simulator does not give, but old or real cards do."""

import pytest

from support.lab import uicctest
from support.management import ManagedCard, ScriptedWay
from support.suites import run_steps
from uicctest.codec.apdu import Response
from uicctest.codec.file_info import FileInfo
from uicctest.codec.gp.registry import Entry, Subset
from uicctest.codec.hexstring import parse
from uicctest.errors import CardFault, CommandRefused
from uicctest.simulator import SimulatedCard
from uicctest.terminal.management.manager import CardManager

FIRST, SECOND = parse("F0 00 00 00 01"), parse("F0 00 00 00 02")
FIELDS = ("4F 05 F000000001 9F70 01 07 C5 01 00", "4F 05 F000000002 9F70 01 83 C5 01 04")
APPLETS = [Entry(FIRST, 0x07, b"\x00"), Entry(SECOND, 0x83, b"\x04")]
UNTAGGED = "05 F000000001 07 00  05 F000000002 83 04"


def manager_of(answers, asked=None):
    """`answers` maps P1 and P2 of GET STATUS to the response. Any other gets 6A 86."""

    def send(script, _key_set):
        parameters = script[0].header[2:4].hex()
        if asked is not None:
            asked.append(parameters)
        answer = parse(answers.get(parameters, "6A 86"))
        return len(script), Response(answer[:-2], int.from_bytes(answer[-2:]))

    return CardManager(ScriptedWay(send), ManagedCard().terminal)


@pytest.mark.parametrize(
    "answers",
    [
        {"4002": f"E3 1C {FIELDS[0]} {FIELDS[1]} 9000"},
        {"4002": f"00 E3 0F {FIELDS[0]} FF FF E3 0E {FIELDS[1]} 00 00 9000"},
        {"4002": f"E3 0E {FIELDS[0]} E3 0E 4F 05 F0 6310", "4003": f"{FIELDS[1][8:]} 9000"},
        {"4002": f"{UNTAGGED} 9000"},
        {"4000": f"{UNTAGGED} 9000"},
        {"4000": "05 F000000001 07 00 05 F0 6310", "4001": "00000002 83 04 9000"},
    ],
    ids=["grouped", "padded", "cut", "P2 ignored", "untagged", "untagged and cut"],
)
def test_get_status_lists_every_entry(answers):
    assert manager_of(answers).entries(Subset.APPLICATIONS) == APPLETS


def test_the_tagged_format_is_tried_once_and_the_terminal_does_the_search():
    asked = []
    manager = manager_of({"4000": f"{UNTAGGED} 9000"}, asked)
    assert manager.entries(Subset.APPLICATIONS, SECOND) == APPLETS[1:]
    assert manager.is_locked(FIRST) is False
    assert asked == ["4002", "4000", "4000"]


@pytest.mark.parametrize(
    ("answers", "modules"),
    [
        ({"1000": "05 F000000001 01 00 01 05 F000000002 9000"}, (SECOND,)),
        ({"2000": "05 F000000001 01 00 9000"}, ()),
    ],
)
def test_an_old_card_lists_packages_with_their_modules_if_it_can(answers, modules):
    assert manager_of(answers).entries(Subset.MODULES) == [Entry(FIRST, 1, modules=modules)]


def test_the_simulators_untagged_answer_agrees_with_its_tagged_one():
    card = ManagedCard()
    old = Entry.parse_untagged(card.ask("80F24000024F00").data, Subset.APPLICATIONS)
    new = card.manager.entries(Subset.APPLICATIONS)
    assert [(e.aid, e.state) for e in old] == [(e.aid, e.state) for e in new] != []


@pytest.mark.parametrize(
    ("answers", "error", "cause"),
    [
        ({}, CommandRefused, "6A 86"),
        ({"4002": "69 82", "4000": f"{UNTAGGED} 9000"}, CommandRefused, "69 82"),
        ({"4000": "05 F000000001 07 9000"}, CardFault, "cut short"),
        ({"4002": f"E3 1F C5 01 00 {FIELDS[0]} {FIELDS[1]} 9000"}, CardFault, "starts with no AID"),
    ],
)
def test_a_registry_that_cannot_be_read_fails_the_step(answers, error, cause):
    with pytest.raises(error, match=cause):
        manager_of(answers).entries(Subset.APPLICATIONS)


def test_an_fcp_may_be_padded():
    fcp = parse("62 0E 82 02 41 21 00 8A 01 05 80 02 00 0A FF FF  FF")
    assert FileInfo.from_fcp(fcp).size == 10


class CardWithDirectory(SimulatedCard):
    def __init__(self, record):
        super().__init__()
        self._record = parse(record).ljust(32, b"\xff")

    def transmit(self, apdu):
        answer = super().transmit(apdu)
        return self._record + answer[-2:] if apdu[1] == 0xB2 and len(answer) == 34 else answer


@pytest.mark.parametrize(
    ("record", "aid"),
    [
        ("61 0A 4F 07 A0000000871002 FF", "A0000000871002"),
        ("00 61 0E 00 50 01 41 FF 4F 07 A0000000871002 00", "A0000000871002"),
        ("61 07 4F 05 A000000001 61 09 4F 07 A0000000871002", "A0000000871002"),
        ("61 0C 4F 07 A0000000871002 50 10 41", "A0000000871002"),
        ("61 09 4F 10 A0000000871002", ""),
    ],
)
def test_init_finds_the_usim_in_ef_dir_or_says_that_it_has_not(tmp_path, record, aid):
    said = uicctest("init", tmp_path / "card.toml", card=CardWithDirectory(record))
    assert f'\nADF1 = "{aid}"' in (tmp_path / "card.toml").read_text()
    assert ("EF_DIR names no application" in said.out) == (not aid)


@pytest.mark.parametrize(
    "security",
    ["key_set=des    kic=10    kid=10", "key_set=des    kic=14", "key_set=aes    kic=20    kid=20"],
)
def test_an_implicit_algorithm_is_the_key_sets(security):
    outcome = run_steps(
        f"Start Card Session\nSend Compact Script    rfm    SELECT MF    spi=16 39    {security}\n"
        "Expect Response    01 90 00"
    )
    assert (outcome.status, outcome.message) == ("PASS", "")
