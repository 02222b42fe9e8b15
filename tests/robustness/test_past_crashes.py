"""Inputs that once ended in a Python error, each with what it must give."""

import pytest

from support.cards import ScriptedCard
from support.suites import run_steps
from uicctest.bench.storage.counters import CounterFile
from uicctest.codec.area_files.script import Reset, parse_script
from uicctest.codec.cat import ProactiveCommand, read_alpha
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import parse
from uicctest.config.profile import profile_for
from uicctest.errors import CardFault, CardUnavailable
from uicctest.tables import text_file
from uicctest.tables.cells import SheetError
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.toolkit.proactive import ProactiveTerminal
from uicctest.toml_file import BadFile


@pytest.mark.parametrize(("field", "code"), [("82 01 DFF0 83", "DFF3"), ("82 01 FFFF 81", "10000")])
def test_an_alpha_field_outside_ucs2_is_no_text_and_is_logged_as_bytes(field, code):
    with pytest.raises(CodecError, match=f"UCS2 has no character {code}"):
        read_alpha(parse(field))
    command = ProactiveCommand.parse(parse(f"D0 0C 81 03 01 25 00 05 05 {field}"))
    assert str(command).endswith(f"ALPHA IDENTIFIER: {parse(field).hex(' ').upper()}")


@pytest.mark.parametrize(
    ("text", "lines"), [(b"\\\nRST", [2]), (b"RST\n\\\n\\\nRST", [1, 4]), (b"RST\nRST \\", [1, 2])]
)
def test_a_stray_backslash_in_a_script_loses_no_statement(text, lines):
    assert parse_script(text) == tuple(map(Reset, lines))


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (f"release = {'9' * 5000}", "a number of more than 64 bits"),
        (f"release = 0x{'9' * 5000}", "a number of more than 64 bits"),
        ('extends = "a\\u0000"', "a null character"),
        ('extends = "~nobody-here/card.toml"', "~nobody-here.card.toml cannot be read"),
    ],
    ids=["decimal", "hex", "null", "tilde"],
)
def test_an_odd_value_in_a_profile_is_refused(tmp_path, entry, cause):
    (tmp_path / "card.toml").write_text(f"format = 1\n{entry}\n")
    with pytest.raises(BadFile, match=cause):
        profile_for("pcsc", str(tmp_path / "card.toml"))


def test_a_files_name_may_start_with_a_tilde(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "~$card.toml").write_text('format = 1\nextends = "simulator"\n')
    variables = {"PROFILE": "~$card.toml", "PCAP": "~$trace.pcap"}
    outcome = run_steps("Start Card Session", variables=variables)
    assert (outcome.status, outcome.message) == ("PASS", "")
    assert (tmp_path / "~$trace.pcap").exists()


def test_a_counter_file_of_brackets_is_not_json():
    counters = CounterFile(lambda: "card")
    counters["des"] = 1
    counters.path.write_text("[" * 100_000)
    with pytest.raises(CardUnavailable, match="is not JSON"):
        counters.get("des", 0)


def test_a_utf_8_sheet_with_a_null_is_no_text():
    with pytest.raises(SheetError, match=r"ics\.csv is not text in UTF-8"):
        text_file.decode("Mnemonic,Support\nCafé,Y\0\n".encode(), "ics.csv")


def test_command_details_that_no_response_can_repeat_are_the_cards_fault():
    command = "D0 81 FC 81 81 F9 01 02 00 00*246"
    terminal = ProactiveTerminal(Link(ScriptedCard("91 FF", f"{command} 90 00"), Journal()))
    terminal.send_status()
    with pytest.raises(CardFault, match="MORE TIME has objects too long for any TERMINAL RESPONSE"):
        terminal.answer_all()
