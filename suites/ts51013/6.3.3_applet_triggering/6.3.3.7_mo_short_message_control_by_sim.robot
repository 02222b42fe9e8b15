*** Settings ***
Documentation       TS 51.013 6.3.3.7: triggering by ``EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM``.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    MO SMS control
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EMCN


*** Variables ***
${EVENT}    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM


*** Test Cases ***
6.3.3.7-1 The Envelope Triggers The Registered Applet Alone
    [Tags]    CRRN1
    Install Probe    Applet1    events=${EVENT}
    Install Probe    Applet2    events=EVENT_FORMATTED_SMS_PP_ENV
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${EVENT}

6.3.3.7-2 The Envelope Triggers The Applet During A Proactive Session
    [Tags]    CRRN1
    Install Probe    Applet1    events=${EVENT}
    Install Probe    Applet2    events=EVENT_FORMATTED_SMS_PP_ENV
    On Triggering    Applet2
    Applet Sends Display Text
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${EVENT}
    On Triggering    Applet1
    Applet Calls And Checks    ToolkitRegistry.clearEvent    ${EVENT}
    Send Envelope SMS-PP    to=Applet2
    Expect Proactive Command    DISPLAY TEXT    text=Text
    Cause Event    ${EVENT}
    Expect Status    90 00
    Send Terminal Response
    Expect Status    90 00
    Expect Triggered    Applet2 by EVENT_FORMATTED_SMS_PP_ENV    Applet1 by ${EVENT}

6.3.3.7-3 The Envelope Triggers The Applet That Took Over The Event
    [Tags]    CRRN1    CRRN2
    Install Probe    Applet1    events=${EVENT}
    Install Probe    Applet2    events=EVENT_FORMATTED_SMS_PP_ENV
    GROUP    Row 2: the event passes to Applet2
        On Triggering    Applet2
        Applet Sends Display Text
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${EVENT}
        On Triggering    Applet1
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${EVENT}
        Send Envelope SMS-PP    to=Applet2
        Expect Proactive Command    DISPLAY TEXT    text=Text
        Cause Event    ${EVENT}
        Expect Status    90 00
        Send Terminal Response
        Expect Status    90 00
        Expect Triggered    Applet2 by EVENT_FORMATTED_SMS_PP_ENV    Applet1 by ${EVENT}
    END
    GROUP    Row 3
        Cause Event    ${EVENT}
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet2    event=${EVENT}
    END
