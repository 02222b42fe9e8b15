import pytest

from support.suites import run_steps, run_suite
from uicctest.simulator import SimulatedCard

NAF = '"naf" 01 00 00 00 00'
START = "Start Card Session\nVerify PIN    adm1\n"
INIT = f"""
On Triggering
Applet Also Calls    GBAUCipher.getInstance    ALG_AES_BLOCK_128_ECB_NOPAD    false    outcome=not null
Applet Calls    GBAUCipher.init    MODE_ENCRYPT    ${{usim}}    0    16    {NAF}    0    8
Send Envelope SMS-PP
"""  # noqa: E501
INSTALL = f"{START}${{applet}} =    Install Probe    api=gba\n${{usim}} =    Get AID    ADF1\n"
ALLOW = f"Update Record    ADF1/EF_AC_GBAUAPI    1    80 1A 10    ${{applet.aid}}    08 {NAF}\n"
RUN = f"Run GBA Procedure    {NAF}\n"


@pytest.mark.parametrize(
    ("before", "outcome"),
    [
        (RUN, "CardRuntimeException.1"),
        (ALLOW + "Update File    ADF1/6F38    00    offset=8\n", "CardRuntimeException.2"),
        (ALLOW, "CardRuntimeException.3"),
        (ALLOW + "Run GBA Procedure    01 02\n", "CardRuntimeException.4"),
        (ALLOW + RUN, "no exception"),
    ],
)
def test_init_needs_access_the_service_and_both_procedures(before, outcome):
    result = run_steps(f"{INSTALL}{before}{INIT}Expect Result    {outcome}")
    assert (result.status, result.message) == ("PASS", "")


def test_a_card_that_is_ahead_is_resynchronised():
    card = SimulatedCard()
    first = run_steps(START + RUN * 3, card=card)
    second = run_steps(START + RUN, card=card)
    assert (first.status, second.status) == ("PASS", "PASS")
    assert second.log.count("> 00 88 00 84 23 DD") == 2


def test_the_cards_answers_stay_out_of_the_log():
    result = run_steps(START + RUN)
    assert result.status == "PASS"
    assert "< DB" not in result.log


def test_rejected_keys_are_not_tried_again(tmp_path):
    profile = tmp_path / "profile.toml"
    profile.write_text('format = 1\nextends = "simulator"\n[gba]\nk = "12*16"\n')
    body = "    " + (START + RUN).replace("\n", "\n    ")
    text = f"*** Test Cases ***\nOne\n{body}\nTwo\n{body}"
    run = run_suite(text, variables={"PROFILE": profile})
    for name in ("One", "Two"):
        assert "Bootstrapping was refused with 98 62" in run[name].message
    assert "> 00 88" not in run["Two"].log


def test_a_wrong_ciphertext_fails():
    result = run_steps(f"{START}{RUN}Expect GBA Ciphertext    00*16    01..10")
    assert "deciphers to something else.\nExpected: 01 02" in result.message


@pytest.mark.parametrize(
    ("steps", "status"),
    [
        ("Send APDU    00 88 00 84 05 DE 01 AA 01 BB", "69 85"),
        ("Send APDU    00 88 00 84 02 DD 10", "67 00"),
        ("Send APDU    00 88 00 81 22 10 00*16 10 00*16", "98 62"),
        ("Send APDU    00 88 00 85 01 00", "98 64"),
        ("Select File    MF\nSend APDU    00 88 00 84 01 DD", "69 85"),
    ],
)
def test_the_usim_refuses_a_bad_authenticate(steps, status):
    assert run_steps(f"{START}{steps}\nExpect Status    {status}").status == "PASS"


@pytest.mark.parametrize(
    ("variants", "outcome"),
    [([], "CryptoException.UNINITIALIZED_KEY"), (["gba-keeps-key"], "16")],
)
def test_a_cipher_may_keep_its_key_when_the_naf_leaves_the_list(variants, outcome):
    calls = """
Applet Also Calls    UICCSystem.getTheFileView    ${usim}    0    16    0    outcome=not null
Applet Also Calls    FileView.select    EF_GBANL
Applet Also Calls    FileView.updateRecord    1    REC_ACC_MODE_ABSOLUTE    0    FF*10    0    10
Applet Calls    GBAUCipher.doFinal    01..10    0    16    byte[16]    0
Send Envelope SMS-PP
"""
    start = INSTALL.replace("api=gba", "api=gba    access=ADF1:full") + ALLOW + RUN
    steps = start + INIT.replace("Send Envelope SMS-PP\n", calls) + f"Expect Result    {outcome}"
    result = run_steps(steps, card=SimulatedCard(variants))
    assert (result.status, result.message) == ("PASS", "")
