*** Settings ***
Documentation       TS 51.013 6.3.3.21: triggering by ``EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION``.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EDBT


*** Variables ***
${EVENT}    EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION


*** Test Cases ***
6.3.3.21-1 A Browser Termination Triggers The Registered Applet
    [Tags]    CRRN1
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
    Install Probe    Applet1    events=${EVENT}, EVENT_FORMATTED_SMS_PP_ENV
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${EVENT}

6.3.3.21-2 A Browser Termination Triggers Nothing While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Install Probe    Applet1    events=${EVENT}, EVENT_FORMATTED_SMS_PP_ENV
    GROUP    The applet clears the event
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${EVENT}
        Cause Event    ${EVENT}
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=${EVENT}
        Start Card Session    profile=03 01 00 00 00 02
    END
    GROUP    Step 1: it is not triggered
        Cause Event    ${EVENT}
        Answer All Proactive Commands
        Expect Not Triggered
    END
    GROUP    A formatted message has it set the event
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${EVENT}
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
        Start Card Session    profile=03 01 00 00 00 02
    END
    GROUP    Step 2: it is triggered
        Cause Event    ${EVENT}
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=${EVENT}
    END
