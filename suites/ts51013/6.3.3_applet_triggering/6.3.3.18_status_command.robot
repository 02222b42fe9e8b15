*** Settings ***
Documentation       TS 51.013 6.3.3.18: triggering by ``EVENT_STATUS_COMMAND``.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_ESTC


*** Variables ***
${EVENT}    EVENT_STATUS_COMMAND


*** Test Cases ***
6.3.3.18-1 STATUS Triggers The Applets That Asked For Polling
    [Tags]    CRRN1
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    Applet2    event=${EVENT}

6.3.3.18-2 STATUS Triggers The Applets During A Proactive Session
    [Tags]    CRRN1
    On Triggering    Applet3
    Applet Sends Display Text
    Applet Calls And Checks    ToolkitRegistry.requestPollInterval    POLL_SYSTEM_DURATION
    FOR    ${applet}    IN    Applet1    Applet2
        On Triggering    ${applet}
        Applet Calls And Checks    ToolkitRegistry.requestPollInterval    POLL_NO_DURATION
    END
    Send Envelope SMS-PP    to=Applet3
    Expect Proactive Command    DISPLAY TEXT    text=Text
    Send Status
    Expect Status    90 00
    Send Terminal Response
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3 by EVENT_FORMATTED_SMS_PP_ENV    Applet1 by ${EVENT}    Applet2 by ${EVENT}

6.3.3.18-3 Applets That Gave Up Polling Are Not Triggered
    [Tags]    CRRN1    CRRN2
    GROUP    Row 2: polling passes to Applet3
        On Triggering    Applet3
        Applet Sends Display Text
        Applet Calls And Checks    ToolkitRegistry.requestPollInterval    POLL_SYSTEM_DURATION
        FOR    ${applet}    IN    Applet1    Applet2
            On Triggering    ${applet}
            Applet Calls And Checks    ToolkitRegistry.requestPollInterval    POLL_NO_DURATION
        END
        Send Envelope SMS-PP    to=Applet3
        Expect Proactive Command    DISPLAY TEXT    text=Text
        Send Status
        Expect Status    90 00
        Send Terminal Response
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet3 by EVENT_FORMATTED_SMS_PP_ENV    Applet1 by ${EVENT}    Applet2 by ${EVENT}
    END
    GROUP    Row 3
        Start Card Session
        Cause Event    ${EVENT}
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet3    event=${EVENT}
    END


*** Keywords ***
Prepare Applets
    [Documentation]    Applet1 and Applet2 ask for polling, and Applet3 has formatted messages.
    Prepare SIM API Test
    FOR    ${priority}    ${applet}    IN ENUMERATE    Applet1    Applet2    start=1
        On Installation    ${applet}
        Applet Calls And Checks    ToolkitRegistry.requestPollInterval    POLL_SYSTEM_DURATION
        Install Probe    ${applet}    events=none    priority=${priority}
    END
    Install Probe    Applet3    events=EVENT_FORMATTED_SMS_PP_ENV    priority=3
    Forget Triggerings
