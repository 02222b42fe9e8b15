"""Variants that show in transmission, files and PINs."""

from functools import reduce
from operator import xor

import pytest

from uicctest.codec.hexstring import parse, show
from uicctest.simulator import SimulatedCard

SELECT_MF, SELECT_MF_A0 = "00 A4 00 0C 02 3F 00", "A0 A4 00 00 02 3F 00"
SELECT_EF_PL = "00 A4 00 0C 02 2F 05"  # it holds 65 6E FF FF
SELECT_EF_DIR = "00 A4 00 0C 02 2F 00"
VERIFY_ADM1 = "20 00 0A 08 35*8"


def last_answer(variant, *apdus):
    card = SimulatedCard([variant] if variant else [])
    return [show(card.transmit(parse(apdu))) for apdu in apdus][-1]


def test_a_t1_card_offers_t1_alone():
    card = SimulatedCard("t1")
    atr = card.reset()
    assert (atr[3] & 0x0F, atr[4] & 0x0F) == (1, 1)  # TD1 and TD2 (ISO/IEC 7816-3 8.2.3)
    assert reduce(xor, atr[1:]) == 0
    assert card.uses_t1
    assert not SimulatedCard().uses_t1


@pytest.mark.parametrize(
    ("apdus", "answer"),
    [
        (["80 F2 00 0C"], "90 00"),
        ([SELECT_EF_PL, "00 B0 00 00 00"], "65 6E FF FF 90 00"),
        ([SELECT_EF_PL, "00 B0 00 00 02"], "65 6E 90 00"),
        ([SELECT_EF_PL, "00 B0 00 00 05"], "65 6E FF FF 62 82"),
        ([SELECT_EF_DIR, "00 B2 01 04 05"], "67 00"),
        (["00 70 00 00 00"], "01 90 00"),
        (["00 A4 00 04 02 3F 00 01"], "62 90 00"),
        (["00 A4 00 0C 05 3F 00"], "67 00"),
        (["A0 A4 00 00 02 2F 05"], "9F 0F"),
    ],
)
def test_t1_carries_an_apdu_whole(apdus, answer):
    assert last_answer("t1", *apdus) == answer


def test_t1_returns_data_with_a_warning():
    steps = "00 " + VERIFY_ADM1, SELECT_EF_PL, "00 04 00 00", "00 A4 00 04 02 2F 05 00"
    answer = last_answer("t1", *steps)
    assert answer.startswith("62")
    assert "83 02 2F 05" in answer
    assert answer.endswith("62 83")


def test_response_data_comes_in_small_pieces():
    card, select = SimulatedCard("small-get-response"), parse("00 A4 00 04 02 3F 00")
    assert card.transmit(select) == parse("61 20")
    assert card.transmit(parse("00 C0 00 00 21")) == parse("6C 20")
    first = card.transmit(parse("00 C0 00 00 20"))
    assert first[32:] == bytes((0x61, first[1] + 2 - 32))
    assert card.transmit(parse("00 C0 00 00") + first[-1:])[first[-1] :] == parse("90 00")


@pytest.mark.parametrize(
    ("variant", "apdus", "usual", "varied"),
    [
        ("get-response-80", ["00 A4 00 04 02 3F 00", "80 C0 00 00 01"], "6E 00", "62 61"),
        ("one-class", [SELECT_MF_A0, SELECT_MF], "90 00", "6E 00"),
        ("one-class", [SELECT_MF, "A0 FA 00 00 00"], "90 00", "6E 00"),
        ("one-class", [SELECT_MF_A0, "00 A4 04 0C 08 A000000151000000"], "90 00", "90 00"),
        ("two-channels", ["00 70 00 00 01"], "01 90 00", "01 90 00"),
        ("two-channels", ["00 70 00 00 01"] * 2, "02 90 00", "6A 81"),
        ("strict-select", ["00 A4 00 00 02 3F 00"], "61", "6A 86"),
        ("strict-select", ["00 A4 04 00 05 A0 00 00 00 09"], "61", "6A 86"),
        ("strict-select", ["00 A4 00 04 02 3F 00"], "61", "61"),
        ("long-fcp", [SELECT_MF_A0], "9F 16", "9F 22"),
        ("no-sim", ["A0 FA 00 00 00"], "90 00", "6E 00"),
        ("no-adm-in-a0", ["A0 " + VERIFY_ADM1], "90 00", "6B 00"),
        ("no-adm-in-a0", ["00 " + VERIFY_ADM1], "90 00", "90 00"),
        ("no-adm-in-a0", ["A0 20 00 02 08 39*4 FF*4"], "90 00", "90 00"),
        ("sim-67", ["A0 A4 00 00 02 2F 05", "A0 B0 00 00 00"], "6C 04", "67 04"),
        ("pin1-enabled", [SELECT_EF_PL, "00 D6 00 00 01 65"], "90 00", "69 82"),
        ("sume-in-df-gsm", ["00 A4 08 0C 04 7F 20 6F 54"], "6A 82", "90 00"),
        ("padded-ef-dir", [SELECT_EF_DIR, "00 B2 01 04 20"], "61 12", "61 19"),
    ],
)
def test_a_variant_changes_an_answer(variant, apdus, usual, varied):
    assert last_answer(None, *apdus).startswith(usual)
    assert last_answer(variant, *apdus).startswith(varied)


def test_a_reset_lets_the_other_class_begin():
    card = SimulatedCard("one-class")
    card.transmit(parse(SELECT_MF_A0))
    card.reset()
    assert card.transmit(parse(SELECT_MF)) == parse("90 00")


def test_the_padding_of_ef_dir_is_inside_the_template():
    record = parse(last_answer("padded-ef-dir", SELECT_EF_DIR, "00 B2 03 04 20"))
    assert record[2 : 2 + record[1]].endswith(b"\x50\x04USIM\xff")


@pytest.mark.parametrize(
    ("rule", "answer"),
    [("8B 03 2F 06 01", "90 00"), ("8C 03 03 00 00", "6A 80"), ("AB 05 80 01 03 90 00", "6A 80")],
)
def test_create_file_takes_access_rules_by_reference_alone(rule, answer):
    fields = parse(f"82 02 41 21 83 02 4E 77 8A 01 05 {rule} 80 02 00 04 88 00")
    create = f"00 E0 00 00 {len(fields) + 2:02X} 62 {len(fields):02X} {show(fields)}"
    assert last_answer(None, "00 " + VERIFY_ADM1, create) == "90 00"
    assert last_answer("referenced-rules", "00 " + VERIFY_ADM1, create) == answer


def test_the_atr_counts_the_logical_channels():
    # The last of the card capabilities, before TCK (ISO/IEC 7816-4, third software function table).
    assert SimulatedCard("two-channels").reset()[-2] & 0x07 == 1
    assert SimulatedCard().reset() == parse("3B 97 96 80 1F C7 80 31 E0 73 FE 21 17 B3")


def test_the_total_size_stands_between_the_file_size_and_the_sfi():
    answer = SimulatedCard(["long-fcp", "t1"]).transmit(parse("00 A4 00 04 02 2F 05 00"))
    assert show(answer).endswith("80 02 00 04 81 02 00 14 88 01 28 90 00")
