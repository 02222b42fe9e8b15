"""TS 102 221 11.1.9 to 11.1.13."""

from support.dialogues import PIN1, PIN2, SELECT_USIM, UNBLOCK1, VERIFY_ADM1, WRONG, talk

ENABLE = f"00 28 00 01 08 {PIN1}"
GUARDED = "00 A4 08 0C 04 7F 5A 6F 06"
OTHER = "32*4 FF*4"


def test_a_pin_guards_while_it_is_enabled_and_until_it_is_verified_in_this_session():
    talk(f"""
        {GUARDED}
        00 B0 00 00 01 -> FF 90 00
        {ENABLE}
        reset
        {GUARDED}
        00 B0 00 00 01 -> 69 82
        00 20 00 01 08 {PIN1}
        00 B0 00 00 01 -> FF 90 00
        00 26 00 01 08 {PIN1}
        reset
        {GUARDED}
        00 B0 00 00 01 -> FF 90 00
    """)


def test_attempts_outlive_a_reset_and_return_with_the_right_value():
    talk(f"""
        {ENABLE}
        00 20 00 01 08 {WRONG} -> 63 C2
        reset
        00 20 00 01 00 -> 63 C2
        00 24 00 01 10 {WRONG} {OTHER} -> 63 C1
        00 20 00 01 08 {PIN1}
        00 20 00 01 00 -> 63 C3
    """)


def test_a_blocked_pin_takes_only_its_unblock_code():
    talk(f"""
        {ENABLE}
        00 20 00 01 08 {WRONG} -> 63 C2
        00 20 00 01 08 {WRONG} -> 63 C1
        00 20 00 01 08 {WRONG} -> 63 C0
        00 20 00 01 08 {PIN1} -> 69 83
        00 2C 00 01 10 {WRONG} {OTHER} -> 63 C9
        00 2C 00 01 10 {UNBLOCK1} {OTHER}
        00 2C 00 01 00 -> 63 CA
        00 20 00 01 08 {PIN1} -> 63 C2
        00 20 00 01 08 {OTHER}
    """)


def test_ten_wrong_unblock_codes_are_final():
    wrong = "\n".join(f"00 2C 00 01 10 {WRONG} {OTHER} -> 63 C{n}" for n in range(9, -1, -1))
    talk(f"{wrong}\n00 2C 00 01 10 {UNBLOCK1} {OTHER} -> 69 83")


def test_a_command_that_is_malformed_or_out_of_place_costs_no_attempt():
    talk(f"""
        00 24 00 01 10 {WRONG} {OTHER} -> 69 8X
        00 20 00 01 04 31*4 -> 67 00
        00 20 00 07 08 {WRONG} -> 6A 88
        {ENABLE}
        00 28 00 01 08 {WRONG} -> 69 8X
        00 20 00 01 00 -> 63 C3
    """)


def test_an_administrative_key_opens_what_it_guards_but_not_what_is_never_allowed():
    talk(f"""
        00 A4 00 0C 02 2F 00
        00 DC 02 04 20 FF*32 -> 69 82
        {VERIFY_ADM1}
        00 DC 02 04 20 FF*32
        00 A4 00 0C 02 2F E2
        00 D6 00 00 01 00 -> 69 82
    """)


def test_a_local_pin_ends_with_its_applications_session():
    guarded = "00 A4 08 0C 04 03 19 6F 0E"
    talk(f"""
        {SELECT_USIM}
        00 20 00 81 08 {PIN2}
        {guarded}
        00 B0 00 00 01 -> 00 90 00
        {SELECT_USIM.replace("04 0C", "04 4C")}
        {guarded}
        00 B0 00 00 01 -> 69 82
    """)
