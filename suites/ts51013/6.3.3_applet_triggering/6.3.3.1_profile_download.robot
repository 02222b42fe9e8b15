*** Settings ***
Documentation       TS 51.013 6.3.3.1: triggering by ``EVENT_PROFILE_DOWNLOAD``.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EPDW


*** Variables ***
${EVENT}    EVENT_PROFILE_DOWNLOAD


*** Test Cases ***
6.3.3.1-1 The Profile Is Stored And Triggers The Registered Applets
    [Documentation]    Adds a check that the applet finds the new profile in ``MEProfile`` (CRRN1).
    [Tags]    CRRN1
    Applet Calls    MEProfile.copy    0    EE*4    0    4
    Send Terminal Profile    0B 01 81 20
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    Applet2    event=${EVENT}
    Expect No Exception
    Expect Buffer    0B 01 81 20

6.3.3.1-2 The Profile Triggers The Applets During REFRESH
    [Documentation]    The profile has few commands, so that the card sends none of its own.
    [Tags]    CRRN3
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
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3 by EVENT_FORMATTED_SMS_PP_ENV    Applet1 by ${EVENT}    Applet2 by ${EVENT}

6.3.3.1-3 Applets That Cleared The Event Are Not Triggered
    [Tags]    CRRN2
    GROUP    Row 2: the event passes to Applet3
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
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet3 by EVENT_FORMATTED_SMS_PP_ENV    Applet1 by ${EVENT}    Applet2 by ${EVENT}
    END
    GROUP    Row 3
        Cause Event    ${EVENT}
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet3    event=${EVENT}
    END


*** Keywords ***
Prepare Applets
    [Documentation]    Applet1 and Applet2 have the event, and Applet3 formatted messages.
    Prepare SIM API Test
    Install Probes    Applet1    Applet2    events=${EVENT}
    Install Probe    Applet3    events=EVENT_FORMATTED_SMS_PP_ENV    priority=3
