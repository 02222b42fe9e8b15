"""The SIM application (TS 51.011 clause 9)."""

import pytest

from support.dialogues import PIN1, PIN2, UNBLOCK1, WRONG, talk
from uicctest.simulator import SimulatedCard


def select(*identifiers):
    return "\n".join(f"A0 A4 00 00 02 {identifier} -> 9F XX" for identifier in identifiers)


@pytest.mark.parametrize(
    ("file", "response"),
    [
        ("6F03", "00 00 01 04 6F 03 04 00 00 F0 00 01 02 00 00"),
        ("6F0B", "00 00 00 08 6F 0B 04 00 0F F0 00 01 02 01 04"),
        ("6F10", "00 00 00 06 6F 10 04 40 00 20 00 01 02 03 03"),
        ("6F12", "00 00 00 06 6F 12 04 40 00 00 F0 00 02 03 03"),
    ],
)
def test_the_response_to_selecting_an_ef(file, response):
    talk(f"{select('0319')}\nA0 A4 00 00 02 {file} -> 9F 0F\nA0 C0 00 00 0F -> {response} 90 00")


def test_the_mf_is_described_after_the_atr_and_status_counts_the_attempts():
    talk(f"""
        A0 C0 00 00 07 -> 00 00 XX XX 3F 00 01 90 00
        {select("7F20")}
        A0 20 00 02 08 {WRONG} -> 98 04
        A0 F2 00 00 16 -> 00 00 XX XX 7F 20 02 00*5 09 BX 00 XX XX 00 83 8A 82 8A 90 00
    """)


def test_read_binary_returns_its_data_at_once():
    talk(f"""
        A0 B0 00 00 01 -> 94 00
        A0 A4 00 00 02 6F 03 -> 94 04
        {select("0319", "6F03")}
        A0 D6 01 02 02 01 02
        A0 B0 01 01 03 -> FF 01 02 90 00
        A0 B0 00 00 00 -> FF*256 90 00
        A0 B0 01 01 04 -> 67 03
        A0 B0 01 04 01 -> 6B 00
        A0 B2 01 04 04 -> 94 08
    """)


def test_seek_moves_the_record_pointer():
    talk(f"""
        {select("0319", "6F0C")}
        A0 A2 00 10 01 AA -> 9F 01
        A0 C0 00 00 01 -> 02 90 00
        A0 A2 00 02 01 55 -> 94 04
        A0 A2 00 03 01 55
        A0 B2 00 04 04 -> 55*4 90 00
        A0 B2 03 04 04 -> 94 02
    """)


def test_increase_returns_the_sum_and_what_was_added():
    talk(f"""
        {select("0319", "6F09")}
        A0 32 00 00 03 00 00 01 -> 9F 06
        A0 C0 00 00 06 -> 55 55 56 00 00 01 90 00
        A0 32 00 00 03 FF*3 -> 98 50
        {select("6F06")}
        A0 32 00 00 03 00 00 01 -> 98 04
    """)


def test_an_invalidated_file_is_selected_but_not_read():
    talk(f"""
        {select("0319", "6F03")}
        A0 04 00 00 00
        {select("6F03")}
        A0 B0 00 00 01 -> 98 10
        A0 44 00 00 00
        A0 B0 00 00 01 -> FF 90 00
    """)


def test_chvs():
    talk(f"""
        {select("0319", "6F0E")}
        A0 B0 00 00 01 -> 98 04
        A0 20 00 02 08 {PIN2}
        A0 B0 00 00 01 -> 00 90 00
        A0 20 00 01 08 {PIN1} -> 98 08
        A0 28 00 01 08 {PIN1}
        A0 20 00 01 08 {WRONG} -> 98 04
        A0 20 00 01 08 {WRONG} -> 98 04
        A0 20 00 01 08 {WRONG} -> 98 40
        A0 20 00 01 08 {PIN1} -> 98 40
        A0 2C 00 00 10 {UNBLOCK1} {PIN1}
        A0 26 00 01 08 {PIN1}
        A0 26 00 02 08 {PIN2} -> 6B 00
    """)


USIM = "00 A4 04 0C 10 A0000000090005FFFFFFFF89E0000002"


@pytest.mark.parametrize(
    ("first", "second", "refusal"),
    [
        (USIM, "A0 A4 00 00 02 3F 00", "6e00"),
        (USIM, "A0 C0 00 00 16", "6e00"),
        (USIM, "A0 10 00 00 01 FF", "6e00"),
        ("A0 A4 00 00 02 7F 20", USIM, "6985"),
    ],
)
def test_usim_and_gsm_sessions_exclude_each_other_until_a_reset(first, second, refusal):
    card = SimulatedCard()
    card.transmit(bytes.fromhex(first))
    assert card.transmit(bytes.fromhex(second)).hex() == refusal
    card.reset()
    assert card.transmit(bytes.fromhex(second))[-2] in (0x90, 0x91, 0x9F)


@pytest.mark.parametrize("file", ["2FE2", "2F00", "2F05", "2F06", "2F08"])
def test_the_mf_has_the_files_of_ts_31_101_clause_13(file):
    assert SimulatedCard().transmit(bytes.fromhex(f"00A4000C02{file}")) == b"\x90\x00"
