*** Settings ***
Documentation       TS 31.213 5.3.4.6: triggering by ``EVENT_UNFORMATTED_SMS_CB``.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Apt_Eucb


*** Variables ***
${EVENT}    EVENT_UNFORMATTED_SMS_CB


*** Test Cases ***
5.3.4.6-1 A Page Triggers The Applet
    [Tags]    CRRN1
    GROUP    Step 1: The applet registers
        On Installation    Applet1
        Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
        Install Probe    Applet1    events=${EVENT}, EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Step 2: A page
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END

5.3.4.6-2 No Triggering While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
    Install Probe    Applet1    events=${EVENT}, EVENT_FORMATTED_SMS_PP_ENV
    GROUP    The applet clears the event
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${EVENT}
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 1: A page
        Cause Event    ${EVENT}
        Expect Not Triggered
    END
    GROUP    The applet sets the event again
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${EVENT}
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Step 2: A page
        Cause Event    ${EVENT}
        Expect Status    90 00
        Expect Triggered    Applet1    event=${EVENT}
    END
