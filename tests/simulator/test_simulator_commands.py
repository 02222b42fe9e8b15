"""The simulator against single clauses of TS 102 221, TS 102 222 and TS 102 226."""

from support.dialogues import PIN2, SELECT_USIM, VERIFY_ADM1, talk
from support.suites import run_steps
from uicctest.codec.hexstring import parse, show
from uicctest.codec.tlv import lv, tlv

ALWAYS = "AB 0A 80 01 7F 90 00 84 01 D4 90 00"
EF = "82 02 41 21 83 02 6F 20 8A 01 05 {rule} 80 02 00 03"
SHRINK = "0D 62 0B 83 02 6F 20 A5 05 86 03 00 00 04"


def create(objects):
    return f"00 E0 00 00 {show(lv(tlv(0x62, parse(objects))))}"


def test_resize_deletes_outgrown_objects_in_mode_0_and_refuses_in_mode_1():
    # TS 102 222 6.10.2.1
    talk(f"""
        00 A4 00 0C 02 7F 5A
        {create(f"82 02 79 21 83 02 6F 20 8A 01 05 {ALWAYS} 80 02 00 00 A5 03 84 01 01")}
        80 DB 00 80 08 81 06 01..06
        80 D4 01 00 {SHRINK} -> 69 85
        80 CB 00 80 01 81 -> 61 08
        80 D4 00 00 {SHRINK}
        80 CB 00 80 01 81 -> 6A 88
    """)


def test_other_files_have_no_mode_1():
    # TS 102 222 table 16A
    talk(f"""
        00 A4 00 0C 02 7F 5A
        {create(EF.format(rule=ALWAYS))}
        80 D4 01 00 0A 62 08 83 02 6F 20 80 02 00 05 -> 6B 00
    """)


def test_a_rule_may_be_named_for_any_number_of_security_environments():
    # TS 102 221 table 9.0c
    talk(f"""
        00 A4 00 0C 02 7F 5A
        {create(EF.format(rule="8B 07 6F 60 00 01 01 01 02"))} -> 6A 80
        {create(EF.format(rule="8B 08 6F 60 00 01 01 01 02 01"))}
        00 B0 00 00 01 -> FF 90 00
    """)


def test_no_command_reaches_a_file_under_a_terminated_df():
    # TS 102 222 6.7.1
    talk(f"""
        {VERIFY_ADM1}
        {create(f"82 02 78 21 83 02 7F 4F 8A 01 05 {ALWAYS} 81 02 01 00 C6 03 90 01 00")}
        {create(EF.format(rule=ALWAYS))}
        00 E6 00 00 00
        00 A4 00 0C 02 7F 4F -> 62 85
        00 A4 00 0C 02 6F 20 -> 69 00
        00 E4 00 00 02 6F 20 -> 69 00
        00 E4 00 00 02 7F 4F
    """)


def test_response_data_is_lost_when_it_is_asked_for_on_another_channel():
    # TS 102 221 12.1.1.1
    talk("""
        00 70 00 00 01 -> 01 90 00
        01 A4 00 04 02 3F 00 -> 61 XX
        00 C0 00 00 01 -> 6F 00
        01 C0 00 00 01 -> 6F 00
    """)


def test_terminal_capability_comes_on_any_open_channel():
    # TS 102 221 table 10.5
    talk("""
        81 AA 00 00 04 A9 02 81 00 -> 68 81
        00 70 00 00 01 -> 01 90 00
        81 AA 00 00 04 A9 02 81 00
    """)


def test_only_rfm_and_ram_chain_scripts():
    # TS 102 226 5.2.1.4 and table 5.15
    outcome = run_steps("""
        Start Card Session
        Send Expanded Script    B2 02 00    83 01 01    spi=16 21
        Expect Response    AB 06 80 01 01 83 01 02
    """)
    assert outcome.status == "PASS", outcome.message


def test_a_sims_remote_select_takes_a_path():
    # TS 23.048 8.2.1; the terminal's does not (TS 51.011 9.2.1)
    outcome = run_steps("""
        Start Card Session    application=SIM
        Send Compact Script    B0 00 10    A0 A4 08 00 04 7F 20 6F AE    A0 B0 00 00 01    spi=16 21
        Expect Response    02 90 00 03
        Send APDU    A0 A4 08 00 04 7F 20 6F AE
        Expect Status    6B 00
    """)
    assert outcome.status == "PASS", outcome.message


def test_a_pin2_that_is_also_chv2_stays_enabled():
    # TS 31.102 6.4
    talk(f"{SELECT_USIM}\n00 26 00 81 08 {PIN2} -> 69 85\n00 20 00 81 08 {PIN2}")
