*** Settings ***
Documentation       TS 31.213 5.2.5.2: ``ToolkitRegistry.isEventSet``.

Resource            uicctest/ts31213/usat_registry.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Tkr_Ievs


*** Test Cases ***
5.2.5.2-1 Events That Were Never Set Give False
    [Tags]    CRRN2
    Install Probe    events=EVENT_EVENT_DOWNLOAD_USER_ACTIVITY
    Applet Calls And Checks    ToolkitRegistry.isEventSet    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY    outcome=true
    Applet Asks About Events    @{USAT_EVENTS}
    Trigger By User Activity
    Expect For Each Event    false    @{USAT_EVENTS}

5.2.5.2-2 Events That Were Set Give True
    [Tags]    CRRN1
    Install Probe    events=EVENT_EVENT_DOWNLOAD_USER_ACTIVITY
    FOR    ${event}    IN    @{USAT_EVENTS}
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
        Applet Calls    ToolkitRegistry.isEventSet    ${event}
    END
    Trigger By User Activity
    Expect For Each Event    true    @{USAT_EVENTS}


*** Keywords ***
Trigger By User Activity
    [Documentation]    The card may then tell the phone which events to download.
    Send Envelope Event Download    USER ACTIVITY
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
