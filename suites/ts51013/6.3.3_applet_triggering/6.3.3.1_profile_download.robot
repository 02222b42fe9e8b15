*** Settings ***
Documentation       TS 51.013 6.3.3.1: triggering by ``EVENT_PROFILE_DOWNLOAD``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EPDW


*** Variables ***
${EVENT}    EVENT_PROFILE_DOWNLOAD


*** Test Cases ***
6.3.3.1-1 The Profile Is Stored And Triggers The Registered Applets
    [Tags]    CRRN1
    Applet Calls    MEProfile.copy    0    EE*4    0    4
    Send Terminal Profile    0B 01 81 20
    Expect Normal Ending
    Expect Triggered    Applet1    Applet2    event=${EVENT}
    Expect No Exception
    Expect Buffer    0B 01 81 20

6.3.3.1-2 The Profile Triggers The Applets During REFRESH
    [Tags]    CRRN3
    Event Passes To The Third Applet

6.3.3.1-3 Applets That Cleared The Event Are Not Triggered
    [Tags]    CRRN2
    Event Passes To The Third Applet
    Event Triggers    ${EVENT}    Applet3


*** Keywords ***
Prepare Applets
    [Documentation]    Applet1 and Applet2 have the event, and Applet3 formatted messages.
    Prepare SIM API Test
    Install Applets In Order    ${EVENT}    Applet1    Applet2
    Install Probe    Applet3    events=${FORMATTED}    priority=3

Event Passes To The Third Applet
    [Documentation]    While Applet3 waits for REFRESH, the others are triggered and clear the event. Applet3 sets it.
    ...    The profile is that of row 1, whose few commands invite none of the card's own.
    On Triggering    Applet3
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_REFRESH    0x03    DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${EVENT}
    FOR    ${applet}    IN    Applet1    Applet2
        On Triggering    ${applet}
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${EVENT}
    END
    Send Envelope SMS-PP    to=Applet3
    Expect Proactive Command    REFRESH    qualifier=03
    Send Terminal Profile    0B 01 81 20
    Expect Status    90 00
    Send Terminal Response
    Expect Normal Ending
    Expect Triggered    Applet3 by ${FORMATTED}    Applet1 by ${EVENT}    Applet2 by ${EVENT}
