import re

import pytest

from support.management import APPLETS, H
from support.manual import blocks
from support.suites import run_steps, run_suite
from uicctest.simulator import SimulatedCard

HELLO, TENANT = APPLETS / "hello" / "hello.cap", APPLETS / "tenant" / "tenant.cap"
LOAD_HELLO = f"${{package}} =    Load Package    {HELLO}\n"
INSTALL_HELLO = LOAD_HELLO + "${aid} =    Install Applet    ${package}    menu=1:1\n"
CONTENT = """
Content
    ${applets} =    List Applets
    ${packages} =    List Packages
    ${keys} =    Get Card Data    E0
    ${memory} =    Get Card Data    FF 21
    RETURN    ${applets}    ${packages}    ${keys}    ${memory}
"""


def passes_and_restores(*lines, **settings):
    """Run the lines as a test, which must pass and leave the card as it was."""
    steps = "\n".join(lines).replace("\n", "\n    ")
    run = run_suite(
        f"*** Test Cases ***\nTest\n    ${{before}} =    Content\n    {steps}\n    Restore Card\n"
        "    ${after} =    Content\n    Should Be Equal    ${before}    ${after}\n"
        f"*** Keywords ***{CONTENT}",
        **settings,
    )
    assert (run.failures, run.errors) == ({}, [])
    return run


def failure(*lines):
    outcome = run_steps("\n".join(lines))
    assert outcome.status == "FAIL"
    return outcome.message


def test_the_manual_shows_the_real_applet_and_the_real_refusal():
    assert blocks("docs/own-applet.md", "java")[0] == HELLO.with_name("Hello.java").read_text()
    outcome = run_steps(LOAD_HELLO + "Install Applet    ${package}")
    assert outcome.message == blocks("docs/own-applet.md", "text")[0].strip()
    assert "ToolkitException" in outcome.log


@pytest.mark.parametrize("application", ["USIM", "SIM"])
def test_an_applets_whole_life(application):
    passes_and_restores(
        f"Start Card Session    application={application}",
        LOAD_HELLO,
        "${aid} =    Install Applet    ${package}    menu=2:7    selectable=False",
        "Make Applet Selectable    ${aid}    answer_proactive=False",
        "Expect Status    91 XX",
        "Answer Proactive Command    SET UP MENU",
        "Lock Applet    ${aid}",
        "${found} =    List Applets    ${aid}",
        "Should Be True    $found[0].is_locked and $found[0].menu[0].identifier == 7",
        "Unlock Applet    ${aid}",
        "Delete Applet    ${aid}",
        "Delete Applet    ${aid}    if_present=True",
        "Delete Package    ${package}",
        "Delete Package    ${package}    if_present=True",
    )


def test_restoring_deletes_an_applet_that_is_selected_or_waiting():
    passes_and_restores(INSTALL_HELLO, "Select Application    ${aid}")
    passes_and_restores(
        INSTALL_HELLO,
        "${channel} =    Open Logical Channel",
        "Select Application    ${aid}    channel=${channel}",
    )


def test_restoring_unlocks_what_it_does_not_delete():
    passes_and_restores("Lock Applet    F0 75 69 63 63 53 44 01")


def test_an_applet_can_be_installed_before_the_terminal_profile():
    passes_and_restores(
        "Reset Card",
        INSTALL_HELLO,
        "Send Terminal Profile",
        "Answer All Proactive Commands",
        "Expect Answered Command    SET UP MENU    items=01:Greet",
    )


def test_a_command_that_waited_before_is_not_answered_behind_the_suites_back():
    passes_and_restores(
        INSTALL_HELLO,
        "Send Envelope Menu Selection    01",
        f"Load Package    {TENANT}",
        "Run Keyword And Expect Error    *69 85*waiting*    Delete Applet    ${aid}",
        "Answer Proactive Command    DISPLAY TEXT",
    )


@pytest.mark.parametrize(
    ("fields", "coded"),
    [
        ("api=NONE    data=00 10    volatile_quota=16", "C9 02 00 10 EF 04 C7 02 00 10"),
        (
            "api=SIM    menu=2    access=full    tar=01 02 03    msl=01 16    channels=3",
            "C9 00 EF 14 CA 12 01 00 01 00 20 02 00 00 00 00 03 02 01 16 03 01 02 03",
        ),
        (
            "priority=0xFF    timers=2    services=4    menu=1:0x20    text_length=9"
            "    access=02 00 00 04    admin_access=ADF1: none",
            "C9 00 EA 2B 80 0A FF 02 09 01 01 20 00 00 00 04 81 07 00 04 02 00 00 04 00 "
            "82 14 10 A0 00 00 00 09 00 05 FF FF FF FF 89 E0 00 00 02 01 FF 00",
        ),
    ],
)
def test_named_fields_are_coded_as_ts_102_226_says(fields, coded):
    run = passes_and_restores(
        f"${{package}} =    Load Package    {TENANT}", f"Install Applet    ${{package}}    {fields}"
    )
    assert f"{len(H(coded)):02X} {coded} 00" in run["Test"].log


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ("Load Package    /no/such.cap", "The package /no/such.cap cannot be read"),
        (f"Load Package    {HELLO.with_name('Hello.java')}", "is not a sound CAP file"),
        (LOAD_HELLO * 2, "INSTALL [for load] of F0 48 65 6C 6C 6F was refused with 69 85"),
        (f"Load Package    {APPLETS}/vm_client/vm_client.cap", "The card must have each import"),
        ("Install Applet    F0 00 00 00 01", "The card has no package F0 00 00 00 01"),
        ("Install Applet    F0 00 00 00 01    F0 00 00 00 02", "Is the package loaded"),
        (LOAD_HELLO + "Install Applet    ${package}    timers=9", "priority 1, timers 9"),
        (LOAD_HELLO + "Install Applet    ${package}    parameters=EA 00", "lack tag C9"),
        ("Install Applet    F0*5    parameters=C9 00    timers=1", "so drop timers"),
        ("Install Applet    F0*5    api=SIM    services=1", "no place for services"),
        ("Install Applet    F0*5    api=NONE    tar=01 02 03", "no place for tar"),
        ("Install Applet    F0*5    menu=first", "position:identifier; got 'first'"),
        ("Install Applet    F0*5    access=USIN: full", "got 'USIN: full'"),
        ("Install Applet    F0*5    tar=01 02", "a TAR has 3 bytes, not 2"),
        ("Install Applet    F0*5    priority=256", "the priority is 0 to 255, not 256"),
        ("Delete Applet    F0*5", "DELETE of F0 F0 F0 F0 F0 was refused with 6A 88"),
        (INSTALL_HELLO + "Delete Package    ${package}", "a package that still has instances"),
        (LOAD_HELLO + "Lock Applet    ${package}", "is it that of a package or a class?"),
        ("Get Card Data    42", "GET DATA for tag 42 was refused with 6A 88"),
        ("${k} =    Generate Key Set    AES_128\nPut Key    ${k}", "too weak to cipher"),
        ("Put Key    des3    key_set=aes", "PUT KEY for version 03 was refused with 6A 80"),
        ("Put Key    provider    replace=des", "nothing could put it back"),
    ],
)
def test_a_failure_says_what_to_mend(steps, message):
    assert message in failure(steps)


def test_a_refused_load_does_not_make_restore_delete_what_was_there():
    card = SimulatedCard()
    assert run_steps(LOAD_HELLO, card=card).status == "PASS"
    steps = f"Run Keyword And Expect Error    *69 85*    Load Package    {HELLO}\nRestore Card\n"
    assert run_steps(steps + "Delete Package    F0 48 65 6C 6C 6F", card=card).status == "PASS"


@pytest.mark.parametrize("kind", ["TRIPLE_DES_2_KEYS", "AES_256"])
def test_daps_on_a_load_file_and_on_parameters(kind):
    passes_and_restores(
        f"${{load}} =    Provide DAP Key    LOAD_FILE    {kind}    key_set=aes",
        f"${{dap}} =    Provide DAP Key    PARAMETERS    {kind}    key_set=aes",
        f"${{package}} =    Load Package    {HELLO}    dap=${{load}}",
        f"${{other}} =    Generate Key Set    {kind}",
        "Run Keyword And Expect Error    *69 82*toolkit DAP*",
        "...    Install Applet    ${package}    menu=1    toolkit_dap=${other}",
        "Run Keyword And Expect Error    *69 82*full access), DAP*",
        "...    Install Applet    ${package}    menu=1    access=full    access_dap=${other}",
        "Install Applet    ${package}    menu=1    access=full",
        "...    toolkit_dap=${dap}    access_dap=${dap}",
    )


def test_replaced_keys_are_put_back():
    passes_and_restores(
        "${keys} =    Generate Key Set    TRIPLE_DES_3_KEYS    version=3",
        "Put Key    ${keys}    replace=des3",
        "Restore Card",
        "Send Compact Script    ram    80 CA 00 E0 00    key_set=des3",
        "Expect Response    01 90 00 E0 ...",
    )


def test_restoring_deletes_only_the_key_that_was_added_to_a_set():
    passes_and_restores(
        "Send Compact Script    ram    80 E4 00 00 06 D0 01 03 D2 01 03",
        "${before} =    Content",
        "${keys} =    Generate Key Set    TRIPLE_DES_2_KEYS    version=3    only=DEK",
        "Put Key    ${keys}",
    )


def test_generated_keys_reach_no_log(monkeypatch):
    secret = H("5EC2E7" * 5 + "AB")
    monkeypatch.setattr("secrets.token_bytes", lambda size: secret)
    run = passes_and_restores(
        "${keys} =    Generate Key Set    TRIPLE_DES_2_KEYS",
        "${command} =    Build Put Key    ${keys}    extended=True",
        "Log Many    ${keys}    ${command}    ${keys.keys}",
        "Send Compact Script    ram    ${command}    GET RESPONSE    spi=12 21",
        "Expect Response    02 90 00 04    ${keys.check_values}",
        loglevel="TRACE",
    )
    assert not re.search(r"5E ?C2 ?E7|\\xc2\\xe7", run.output_xml, re.IGNORECASE)


def test_built_commands_run_in_a_script():
    aid = "F0 48 65 6C 6C 6F 01"
    passes_and_restores(
        "Delete On Restore    F0 48 65 6C 6C 6F",
        "${dap} =    Provide DAP Key    LOAD_FILE    TRIPLE_DES_2_KEYS",
        f"${{first}} =    Build Install For Load    {HELLO}    dap=${{dap}}",
        f"${{load}} =    Build Load    {HELLO}    dap=${{dap}}",
        "Send Compact Script    ram    ${first}    @{load}    GET RESPONSE",
        "Expect Response    0${{len($load) + 2}} 90 00 00",
        f"${{install}} =    Build Install For Install    F0 48 65 6C 6C 6F    {aid}    {aid}",
        "...    C9 00    EA 0C 80 0A 01 00 10 01 01 05 00 00 00 00",
        f"${{update}} =    Build Install For Registry Update    {aid}    privileges=02",
        f"${{move}} =    Build Install For Extradition    {aid}    F0 75 69 63 63 53 44 01",
        f"${{lock}} =    Build Set Status    {aid}    FF",
        f"${{status}} =    Build Get Status    40    {aid}",
        "Send Compact Script    ram    ${install}    ${update}    ${move}    ${lock}",
        "...    ${status}    GET RESPONSE",
        f"Expect Response    06 90 00 E3 2B 4F 07 {aid} 9F 70 01 83 C5 03 02 00 00",
        "...    C4 06 F0 48 65 6C 6C 6F CC 08 F0 75 69 63 63 53 44 01 EA 05 80 03 01 05 01",
        f"${{unlock}} =    Build Set Status    {aid}    03",
        f"${{enable}} =    Build Install For Make Selectable    {aid}",
        f"${{delete}} =    Build Delete    {aid}",
        "Send Expanded Script    ram    ${unlock}    ${enable}    ${delete}",
        "Expect Response    AB XX 80 01 03 ...",
        "Answer All Proactive Commands",
        "${personalize} =    Build Install For Personalization    F0 75 69 63 63 53 44 01",
        "${store} =    Build Store Data    45 01 07",
        "Send Compact Script    ram    ${personalize}    @{store}",
        "${get} =    Build Get Data    45",
        "Send Compact Script    provider    ${get}",
        "Expect Response    01 90 00 45 01 07",
    )
