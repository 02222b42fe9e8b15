"""T=0 (TS 102 221 7.3.1) and logical channels (8.7, 11.1.17)."""

from functools import reduce
from operator import xor

from hypothesis import given
from hypothesis import strategies as st

from support.dialogues import SELECT_USIM, USIM, talk
from uicctest.codec.apdu import Ins
from uicctest.simulator import SimulatedCard

CYCLIC = "00 A4 08 0C 04 7F 5A 6F FD"
INCREASE = "80 32 00 00 01 01 -> 61 05"


def test_the_atr_has_the_direct_convention_and_a_right_check_byte():
    atr = SimulatedCard().reset()
    assert (atr[0], reduce(xor, atr[1:])) == (0x3B, 0)


def test_only_a_header_and_p3_bytes_are_a_command():
    talk("""
        00 A4 00 04 02 3F 00 00 -> 67 00
        00 A4 00 0C 02 3F -> 67 00
        00 44 00 00 -> 67 00
        00 60 00 00 00 -> 6D 00
        00 12 00 00 00 -> 6X 00
        00 FE 00 00 00 -> 6D 00
        F0 A4 00 0C 02 3F 00 -> 6E 00
    """)


def test_response_data_waits_for_get_response_and_may_be_taken_in_parts():
    talk(f"""
        {CYCLIC}
        {INCREASE}
        00 C0 00 00 06 -> 6C 05
        00 C0 00 00 02 -> A0 A1 61 03
        00 C0 00 00 03 -> A2 B1 01 90 00
        00 C0 00 00 01 -> 6X XX
    """)


def test_another_command_drops_the_data_that_waited():
    # TS 102 221 12.1.1.1
    talk(f"{CYCLIC}\n{INCREASE}\n80 F2 00 0C 00\n00 C0 00 00 05 -> 6F 00")


def test_a_wrong_le_is_answered_with_the_right_one_and_never_with_silence():
    talk(f"""
        80 F2 00 00 00 -> 6C XX
        A0 F2 00 00 00 -> 6C 16
        reset
        {SELECT_USIM}
        80 F2 00 01 00 -> 6C 12
        80 F2 00 01 12 -> 84 10 {USIM} 90 00
        {CYCLIC}
        00 B2 00 02 00 -> 6C 04
        00 B2 00 02 04 -> A0 A1 A2 B0 90 00
    """)


def test_a_warning_takes_the_place_of_61_xx():
    talk(f"""
        {CYCLIC}
        00 04 00 00 00
        00 A4 00 04 02 6F FD -> 62 83
        00 C0 00 00 01 -> 62 61 XX
    """)


def test_each_channel_has_its_own_current_file():
    talk(f"""
        01 A4 00 0C 02 3F 00 -> 68 81
        {CYCLIC}
        00 70 00 00 01 -> 01 90 00
        01 B2 01 04 04 -> 69 86
        01 A4 00 0C 02 2F 05
        01 B0 00 00 02 -> "en" 90 00
        00 B2 02 04 04 -> B0 B1 B2 A0 90 00
        00 70 80 01 00
        01 B0 00 00 02 -> 68 81
    """)


def test_a_channel_starts_where_its_origin_is_unless_that_is_the_basic_one():
    talk("""
        00 A4 00 0C 02 7F 5A
        00 70 00 00 01 -> 01 90 00
        01 A4 00 0C 02 6F 03 -> 6A 82
        01 A4 00 0C 02 7F 5A
        01 70 00 00 01 -> 02 90 00
        02 A4 00 0C 02 6F 03
    """)


def test_channels_above_3_need_the_terminals_capability_and_a_reset_closes_all():
    talk("""
        00 70 00 00 01 -> 01 90 00
        00 70 00 00 01 -> 02 90 00
        00 70 00 00 01 -> 03 90 00
        00 70 00 00 01 -> 6A 81
        80 AA 00 00 04 A9 02 81 00
        00 70 00 00 01 -> 04 90 00
        40 A4 00 0C 02 3F 00
        reset
        40 A4 00 0C 02 3F 00 -> 68 81
    """)


@given(
    st.lists(
        st.tuples(
            st.sampled_from([0x00, 0x01, 0x80, 0xA0]),
            st.sampled_from(Ins),
            st.integers(0, 9) | st.integers(0, 255),
            st.integers(0, 12) | st.integers(0, 255),
            st.binary(max_size=20),
        ),
        max_size=20,
    )
)
def test_any_command_gets_a_status_word(commands):
    card = talk(CYCLIC)
    for *header, data in commands:
        response = card.transmit(bytes((*header, len(data))) + data)
        assert response[-2] >> 4 in (0x6, 0x9)
        assert not data or len(response) == 2
