*** Settings ***
Documentation       TS 31.213 5.2.5.1: ``ToolkitRegistry.clearEvent``.

Resource            uicctest/ts31213/usat_registry.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Tkr_Cevt


*** Test Cases ***
5.2.5.1-1 Each Cleared Event Is No Longer Set
    [Tags]    CRRN1
    ${events} =    Catenate    SEPARATOR=,    @{USAT_EVENTS}
    Install Probe    events=${events}
    FOR    ${event}    IN    @{USAT_EVENTS}
        Applet Calls And Checks    ToolkitRegistry.isEventSet    ${event}    outcome=true
        Applet Calls    ToolkitRegistry.clearEvent    ${event}
        Applet Calls    ToolkitRegistry.isEventSet    ${event}
    END
    Trigger And Accept A New Event List
    FOR    ${_}    IN    @{USAT_EVENTS}
        Expect No Exception
        Expect Result    false
    END

5.2.5.1-2 A Cleared Event Triggers Nothing After A Reset
    [Tags]    CRRN2
    Install Probe    events=EVENT_FORMATTED_SMS_PP_ENV
    Applet Calls    ToolkitRegistry.clearEvent    EVENT_FORMATTED_SMS_PP_ENV
    Trigger Applet
    Expect Triggered    event=EVENT_FORMATTED_SMS_PP_ENV
    Expect No Exception
    Start Card Session
    Send Envelope SMS-PP
    Expect Not Triggered
