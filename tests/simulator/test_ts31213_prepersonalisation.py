"""The built-in card against TS 31.213 annex B, read by APDUs."""

from support.suites import run_steps


def check(steps):
    outcome = run_steps(f"Start Card Session    application=USIM\n{steps}")
    assert outcome.status == "PASS", outcome.message


def test_the_usim_has_every_file_of_the_annex():
    files = """6F05 6F06 6F07 6F08 6F09 6F31 6F38 6F5B 6F5C 6F73 6F78 6F7B 6F7E 6FAD 6FB7 6FC3 6FC4
        6FD6 6FDA 6FE6 6FF1 6FF2 6F01 6F0A"""
    check("\n".join(f"Select File    ADF/{file}" for file in files.split()))


def test_files_hold_what_the_annex_gives():
    check(
        "Expect File    ADF/6F07    06 21 64 80 31 75 F9 FF FF\n"
        "Expect File    ADF/6F5C    F1 00 00\n"
        "Expect File    ADF/6F78    00 80\n"
        "Expect File    ADF/6FAD    00 00 00 03\n"
        "Expect Record    ADF/6FB7    1    21 F2 FF 54 45 53 54 10\n"
        "Expect Record    EF_DIR    3    61 12 4F 10 A0000000090005FFFFFFFF89E0000002 ...\n"
        "Verify PIN    adm1\n"
        "Expect File    ADF/6F01    00"
    )


def test_the_two_short_message_files_are_one():
    check(
        "Expect Record    ADF/EF_SMS    3    00 FF*175\n"
        "Update Record    DF_TELECOM/EF_SMS    3    00 12 34\n"
        "Expect Record    ADF/EF_SMS    3    00 12 34 FF*173"
    )
