"""The toolkit's messages and texts, against TS 102 223, TS 23.038 and TS 102 221 annex A."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from uicctest.codec.cat import (
    Alphabet,
    CommandType,
    Device,
    Envelope,
    EnvelopeTag,
    ProactiveCommand,
    Tag,
    TerminalResponse,
    alpha,
    read_alpha,
    read_text_string,
    required,
    text_string,
)
from uicctest.codec.cat.profile import FULL_PROFILE, profile_without
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import parse as H  # noqa: N812

DISPLAY = H("D0 0F 01 03 07 21 80 82 02 81 02 0D 04 04 53 41 54")


def test_a_command_is_read_and_keeps_its_comprehension_flags():
    command = ProactiveCommand.parse(DISPLAY)
    assert (command.number, command.name, command.qualifier) == (7, "DISPLAY TEXT", 0x80)
    assert (command.source, command.destination) == (Device.UICC, Device.DISPLAY)
    assert command.find(Tag.TEXT_STRING) == command.find(0x8D) == b"\x04SAT"
    assert command.find(Tag.ITEM) is None
    assert bytes(command) == DISPLAY


@pytest.mark.parametrize(("size", "start"), [(116, "D0 7F"), (117, "D0 81 80"), (128, "D0 81 8C")])
def test_a_length_over_127_takes_two_bytes(size, start):
    command = ProactiveCommand.build(CommandType.DISPLAY_TEXT, required(0x0D, bytes(size)))
    assert bytes(command).startswith(H(f"{start} 81 03 01 21 00 82 02 81 82 8D"))
    assert ProactiveCommand.parse(bytes(command)) == command


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("", "the proactive command"),
        ("D1 05 81 03 01 21 00", "starts with D0, not D1"),
        ("D0 04 82 02 81 02", "COMMAND DETAILS object is missing or too short"),
        ("D0 04 81 02 01 21", "COMMAND DETAILS object is missing or too short"),
        ("D0 06 81 03 01 21 00", "the proactive command"),
        ("D0 05 81 03 01 21 00 00", "the proactive command"),
        ("D0 07 81 03 01 21 00 8D 01", "the proactive command"),
    ],
)
def test_a_malformed_command_is_refused(data, cause):
    with pytest.raises(CodecError, match=cause):
        ProactiveCommand.parse(H(data))


def test_a_response_repeats_the_command_details_as_they_came():
    response = TerminalResponse.to(ProactiveCommand.parse(DISPLAY), result=0x20, additional=b"\1")
    assert bytes(response) == H("01 03 07 21 80 82 02 82 81 83 02 20 01")


@pytest.mark.parametrize(("result", "is_successful"), [("00", True), ("0F", True), ("10", False)])
def test_results_below_10_are_successes(result, is_successful):
    assert TerminalResponse.parse(H(f"83 01 {result}")).is_successful is is_successful


def test_an_envelope_starts_with_device_identities():
    item = required(Tag.ITEM_IDENTIFIER, 2)
    envelope = Envelope.build(EnvelopeTag.MENU_SELECTION, item, source=Device.KEYPAD)
    assert bytes(envelope) == H("D3 07 82 02 01 81 90 01 02")
    assert Envelope.parse(bytes(envelope)) == envelope


def test_the_log_shows_bytes_and_their_meaning_where_they_have_one():
    command = ProactiveCommand.parse(
        H("D0 12 81 03 01 99 00 82 02 81 02 8D 02 04 41 05 01 90 8F 00")
    )
    assert str(command).splitlines() == [
        "Proactive command 99",
        "  COMMAND DETAILS: 01 99 00",
        "  DEVICE IDENTITIES: 81 02 (UICC to DISPLAY)",
        "  TEXT STRING: 04 41 ('A')",
        "  ALPHA IDENTIFIER: 90",
        "  ITEM: empty",
    ]


@pytest.mark.parametrize(
    ("text", "alphabet", "coded"),
    [
        ("@$_é", None, "04 00 02 11 05"),
        ("€[", None, "04 1B 65 1B 3C"),
        ("Жa", None, "08 04 16 00 61"),
        ("hellohello", Alphabet.PACKED, "00 E8 32 9B FD 46 97 D9 EC 37"),
        ("1234567", Alphabet.PACKED, "00 31 D9 8C 56 B3 DD 1A"),  # CR fills the spare septet
        ("", None, "04"),
    ],
)
def test_text_strings(text, alphabet, coded):
    assert text_string(text, alphabet) == H(coded)
    assert read_text_string(H(coded)) == text


@pytest.mark.parametrize(
    ("dcs", "alphabet"),
    [(0x11, 0), (0x16, 4), (0x1A, 8), (0x0C, 0), (0xC0, 0), (0xE0, 8), (0xF2, 0), (0xF6, 4)],
)
def test_any_coding_scheme_names_an_alphabet(dcs, alphabet):
    assert Alphabet.of(dcs) == alphabet


@pytest.mark.parametrize(
    ("coded", "text"),
    [
        ("41 42 FF FF", "AB"),
        ("80 04 16 00 FF FF FF FF", "Жÿ"),
        ("81 03 08 41 96 B0 FF", "AЖа"),  # noqa: RUF001
        ("82 02 04 10 86 31", "Ж1"),
    ],
)
def test_alpha_fields_in_their_four_codings(coded, text):
    assert read_alpha(H(coded)) == text


@given(st.text(st.characters(max_codepoint=0x20AC, min_codepoint=0x20), max_size=40))
def test_any_text_reads_back(text):
    assert read_text_string(text_string(text)) == read_alpha(alpha(text)) == text


@pytest.mark.parametrize(
    ("coded", "cause"),
    [("04 80", "has no character 80"), ("04 1B", "ends with an escape"), ("08 00", "not UCS2")],
)
def test_bytes_that_are_no_text_are_refused(coded, cause):
    with pytest.raises(CodecError, match=cause):
        read_text_string(H(coded))


def test_a_character_outside_the_chosen_alphabet_is_named():
    with pytest.raises(CodecError, match="the GSM default alphabet has no 'Ж'"):
        text_string("Ж", Alphabet.PACKED)


def test_a_profile_loses_only_the_named_commands():
    commands = [CommandType.DISPLAY_TEXT, CommandType.SET_UP_MENU, CommandType.SET_UP_EVENT_LIST]
    assert profile_without(H("FF*6"), [*commands, CommandType.SEND_DATA]) == H("FF 7F FE DF FE FF")
    # TS 102 223 5.2 names GET INKEY in bytes 3, 8 and 18.
    assert profile_without(H("FF*18"), [CommandType.GET_INKEY]) == H("FF FF FD FF*4 F7 FF*9 F5")
    with pytest.raises(CodecError, match="POWER ON CARD cannot be left out by name"):
        profile_without(FULL_PROFILE, [CommandType.POWER_ON_CARD])
