"""The file commands of TS 102 221 clause 11 and TS 102 222."""

import pytest

from support.dialogues import SELECT_USIM, VERIFY_ADM1, talk
from uicctest.simulator import SimulatedCard
from uicctest.simulator.personalisation import PersonalisationError

TRANSPARENT, LINEAR, CYCLIC, OBJECTS = (
    f"00 A4 08 0C 04 7F 5A 6F {low}" for low in ("03", "FC", "FD", "09")
)
CREATE = "00 E0 00 00 16 62 14 82 02 41 21 83 02 6F 20 8A 01 05 8B 03 6F 60 01 80 02 {size}"


def test_selection_by_identifier_reaches_child_parent_sibling_df_and_mf():
    talk("""
        00 A4 00 0C 02 6F 03 -> 6A 82
        00 A4 00 0C 02 7F 10
        00 A4 00 0C 02 5F 50
        00 A4 00 0C 02 7F 20 -> 6A 82
        00 A4 00 0C 02 6F 3C -> 6A 82
        00 A4 00 0C 02 7F 10
        00 A4 00 0C 02 7F 20
        00 A4 00 0C 02 2F E2 -> 6A 82
        00 A4 00 0C 02 3F 00
        00 A4 00 0C 02 2F E2
    """)


def test_selection_by_path_and_by_name():
    talk(f"""
        00 A4 00 0C 02 7F FF -> 6A 82
        00 A4 04 0C 05 A0 00 00 00 08 -> 6A 82
        {SELECT_USIM}
        00 A4 09 0C 04 7F 4B 6F 04
        00 A4 03 0C 00
        00 A4 00 0C 02 6F 07
        00 A4 08 0C 04 7F 4B 6F 04 -> 6A 82
        00 A4 08 0C 06 7F FF 7F 4B 6F 04
        00 A4 05 0C 02 3F 00 -> 6A 86
        00 A4 00 0C 01 3F -> 67 00
    """)


def test_a_failed_selection_keeps_the_current_file():
    talk(f"""
        {LINEAR}
        00 A4 08 0C 04 7F 10 6F 99 -> 6A 82
        00 B2 02 04 04 -> B0 B1 B2 A0 90 00
    """)


@pytest.mark.parametrize(
    ("path", "start", "size"),
    [
        ("7F 5A 6F 03", "82 02 41 21 83 02 6F 03 8A 01 05", "00 78"),
        ("7F 5A 6F FC", "82 05 42 21 00 04 04 83 02 6F FC 8A 01 05", "00 10"),
        ("7F 5A 6F FD", "82 05 46 21 00 04 04 83 02 6F FD 8A 01 05", "00 10"),
    ],
)
def test_the_fcp_of_an_ef(path, start, size):
    card = SimulatedCard()
    _, length = card.transmit(bytes.fromhex(f"00 A4 08 04 04 {path}"))
    fcp = card.transmit(bytes((0, 0xC0, 0, 0, length)))
    assert fcp.startswith(bytes((0x62, length - 2)) + bytes.fromhex(start))
    assert fcp.endswith(bytes.fromhex(f"80 02 {size} 88 00 90 00"))


def test_a_transparent_file():
    talk(f"""
        00 B0 00 00 01 -> 69 86
        {TRANSPARENT}
        00 D6 00 76 02 01 02
        00 D6 00 77 02 03 04 -> 67 00
        00 B0 00 78 01 -> 6B 00
        00 B2 01 04 04 -> 69 81
        reset
        {TRANSPARENT}
        00 B0 00 75 03 -> FF 01 02 90 00
    """)


def test_a_short_identifier_selects_its_file():
    talk("""
        00 B0 85 01 01 -> 6E 90 00
        00 B0 00 00 02 -> "en" 90 00
        00 B2 01 F4 20 -> 61 12 4F 10 ...
        00 B0 9D 00 01 -> 6A 82
    """)


def test_the_record_pointer_of_a_linear_file_stops_at_both_ends():
    talk(f"""
        {LINEAR}
        00 B2 00 04 04 -> 6A 83
        00 DC 00 03 04 44*4
        00 B2 00 02 04 -> 6A 83
        00 DC 01 04 04 11*4
        00 B2 00 04 04 -> 44*4 90 00
        00 B2 05 04 04 -> 6A 83
        00 DC 01 04 03 11*3 -> 67 00
        {LINEAR}
        00 B2 00 02 04 -> 11*4 90 00
        00 B2 00 03 04 -> 6A 83
        00 B0 00 00 01 -> 69 81
    """)


def test_a_cyclic_file_overwrites_its_oldest_record_and_wraps_round():
    talk(f"""
        {CYCLIC}
        00 DC 00 03 04 FF FF FF FD
        00 B2 02 04 04 -> A0 A1 A2 B0 90 00
        00 B2 00 03 04 -> B0 B1 B2 A0 90 00
        00 B2 00 02 04 -> FF FF FF FD 90 00
        80 32 00 00 01 02 -> 61 05
        00 C0 00 00 05 -> FF FF FF FF 02 90 00
        80 32 00 00 01 01 -> 98 50
        00 B2 02 04 04 -> FF FF FF FD 90 00
        {LINEAR}
        80 32 00 00 01 01 -> 69 81
    """)


def test_search_record():
    talk(f"""
        {LINEAR}
        00 A2 01 04 02 B0 B1 -> 61 02
        00 C0 00 00 02 -> 02 03 90 00
        00 A2 04 05 02 B0 B1 -> 61 02
        00 C0 00 00 02 -> 03 02 90 00
        00 A2 01 06 03 04 03 B0 -> 61 02
        00 C0 00 00 02 -> 01 04 90 00
        00 A2 01 04 01 77 -> 62 82
    """)


def test_the_objects_of_a_ber_tlv_file():
    talk(f"""
        {OBJECTS}
        80 DB 00 80 04 81 04 01 02 -> 63 F1
        80 DB 00 00 02 03 04
        80 CB 00 80 01 81 -> 61 06
        00 C0 00 00 06 -> 81 04 01..04 90 00
        80 CB 00 80 01 5C -> 61 03
        00 C0 00 00 03 -> 5C 01 81 90 00
        80 DB 00 80 02 82 7F -> 6A 84
        80 DB 00 80 03 41 01 00 -> 6A 80
        80 DB 00 80 01 81
        80 CB 00 80 01 81 -> 6A 88
    """)


def test_a_deactivated_file_is_selected_with_a_warning_and_cannot_be_read():
    talk(f"""
        {TRANSPARENT}
        00 04 00 00 00
        00 B0 00 00 01 -> 69 84
        {TRANSPARENT} -> 62 83
        00 44 00 00 00
        00 B0 00 00 01 -> FF 90 00
    """)


def test_a_file_is_created_resized_and_deleted():
    talk(f"""
        00 A4 00 0C 02 7F 5A
        {CREATE.format(size="00 03")}
        00 D6 00 00 01 01
        {CREATE.format(size="00 03")} -> 6A 89
        80 D4 00 00 0A 62 08 83 02 6F 20 80 02 00 05
        00 B0 00 00 05 -> 01 FF*4 90 00
        00 E4 00 00 02 6F 20
        00 A4 00 0C 02 6F 20 -> 6A 82
    """)


def test_creating_needs_the_directorys_permission():
    talk(f"""
        {CREATE.format(size="00 03")} -> 69 82
        {VERIFY_ADM1}
        {CREATE.format(size="00 03")}
    """)


def test_linked_files_share_their_content():
    talk(f"""
        00 A4 08 0C 04 7F 10 6F 43
        00 D6 00 00 02 12 34
        {SELECT_USIM}
        00 A4 00 0C 02 6F 43
        00 B0 00 00 02 -> 12 34 90 00
    """)


def test_two_cards_share_nothing():
    talk(f"{TRANSPARENT}\n00 D6 00 00 01 01")
    talk(f"{TRANSPARENT}\n00 B0 00 00 01 -> FF 90 00")


def with_file(folder, entry):
    variant = folder / "own.toml"
    variant.write_text(f'format = 1\n["files/uicc".own]\nunder = ["MF"]\n6F77 = {{ {entry} }}')
    return SimulatedCard([str(variant)])


def test_a_variant_adds_a_file(tmp_path):
    card = with_file(tmp_path, 'name = "EF", transparent = "01..03", access = "NEVER read=ALWAYS"')
    talk("00 A4 00 0C 02 6F 77\n00 B0 00 00 03 -> 01 02 03 90 00\n00 D6 00 00 01 00 -> 69 82", card)


@pytest.mark.parametrize(
    ("entry", "problem"),
    [
        ('name = "EF", transparent = "00"', "own.6F77: access is missing"),
        ('name = "EF", access = "PIN9"', "'PIN9' is not ALWAYS"),
        ('name = "EF", access = 1, linear = ["00", "00 00"]', "records of one length"),
        ('name = "EF", access = 1, transparent = "00", sfi = 2', "another file .* has sfi 2"),
    ],
)
def test_a_bad_file_definition_is_named(tmp_path, entry, problem):
    with pytest.raises(PersonalisationError, match=problem):
        with_file(tmp_path, entry)
