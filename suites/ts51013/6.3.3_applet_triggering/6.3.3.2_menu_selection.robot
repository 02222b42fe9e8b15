*** Settings ***
Documentation       TS 51.013 6.3.3.2: triggering by ``EVENT_MENU_SELECTION``.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    menu selection
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EMSE


*** Variables ***
${EVENT}    EVENT_MENU_SELECTION


*** Test Cases ***
6.3.3.2-1 An Item Triggers The Applet That Owns It
    [Tags]    CRRN1
    FOR    ${item}    ${applet}    IN ENUMERATE    Applet1    Applet2    start=1
        On Installation    ${applet}
        Applet Calls    ToolkitRegistry.isEventSet    ${EVENT}
        Install Probe    ${applet}    events=none    menu_texts=${applet}    menu=0:${item}
        Expect Result    true
    END
    Start Card Session    without=SET UP EVENT LIST, POLL INTERVAL
    Cause Event    ${EVENT}    item=01
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${EVENT}
    Cause Event    ${EVENT}    item=02
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet2    event=${EVENT}
