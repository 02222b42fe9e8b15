*** Settings ***
Documentation       TS 51.013 6.3.4.2: GSM commands are served while a proactive command is pending.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    menu selection
Suite Teardown      Restore Card
Test Setup          Prepare Applet
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_PCS_IGCO


*** Test Cases ***
6.3.4.2-1 GSM Commands Pass Around SET UP MENU
    [Documentation]    The row's terminal supports nearly all commands. This one supports SET UP MENU alone, since a
    ...    card may begin with commands of its own (TS 102 223 6.3). Adds a check that GET RESPONSE gives the MF's
    ...    identifier.
    [Tags]    CRRN1
    Reset Card
    Send Terminal Profile    ${MENU_PROFILE}
    Expect Status    91 XX
    MF Is Selected    ending=91 XX
    Unknown File Is Not Found
    Expect Proactive Command    SET UP MENU    items=01:First, 02:Second
    MF Is Selected    ending=90 00
    Send Terminal Response
    Expect Status    90 00

6.3.4.2-2 GSM Commands Pass Around An Applet's Command
    [Documentation]    Adds a check that GET RESPONSE gives the MF's identifier.
    [Tags]    CRRN1
    Applet Sends Display Text
    Send Envelope Menu Selection    01
    MF Is Selected    ending=91 XX
    Unknown File Is Not Found
    Expect Proactive Command    DISPLAY TEXT    text=Text
    MF Is Selected    ending=90 00
    Send Terminal Response
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_MENU_SELECTION

6.3.4.2-3 GSM Commands Pass Around Two Commands Of One Session
    [Documentation]    Erratum. Printed: step 7: ``90 00``. Used: ``91 XX``. The applet's second command follows in the
    ...    same session, and step 9 finds it pending. Adds a check that GET RESPONSE gives the MF's identifier.
    [Tags]    CRRN1    erratum
    Applet Sends Display Text    One
    Applet Sends Display Text    Two
    Send Envelope Menu Selection    02
    GROUP    Steps 1 to 7: the first command
        MF Is Selected    ending=91 XX
        Expect Proactive Command    DISPLAY TEXT    text=One
        MF Is Selected    ending=90 00
        Unknown File Is Not Found
        Send Terminal Response
        Expect Status    91 XX
    END
    GROUP    Steps 8 to 14: the second command
        MF Is Selected    ending=91 XX
        Unknown File Is Not Found
        Expect Proactive Command    DISPLAY TEXT    text=Two
        MF Is Selected    ending=90 00
        Send Terminal Response
        Expect Status    90 00
    END
    Expect Triggered    Applet1    event=EVENT_MENU_SELECTION


*** Keywords ***
Prepare Applet
    [Documentation]    Applet1 has menu items 1 and 2.
    Prepare SIM API Test
    Install Probe    Applet1    events=none    menu_texts=First, Second

MF Is Selected
    [Documentation]    SELECT offers its response, and GET RESPONSE of six bytes has this status.
    [Arguments]    ${ending}
    Send APDU    A0 A4 00 00 02 3F 00    raw=True
    Expect Status    9F XX
    Send APDU    A0 C0 00 00 06    raw=True
    Expect Status    ${ending}
    Expect Data    XX XX XX XX 3F 00

Unknown File Is Not Found
    [Documentation]    No file may have the identifier FFFF (ISO/IEC 7816-4 reserves it).
    Send APDU    A0 A4 00 00 02 FF FF    raw=True
    Expect Status    94 04
