*** Settings ***
Documentation       TS 51.013 6.2.9.9: ``ToolkitRegistry.isEventSet``.

Library             Collections
Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare SIM API Suite    menu selection
Suite Teardown      Restore Card
Test Setup          Prepare Test With An Entry
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_IEVSB


*** Test Cases ***
6.2.9.9-1 No Other Event Is Set After The Installation
    [Tags]    CRRN2
    VAR    @{others} =    @{ALLOWED_EVENTS}    @{FORBIDDEN_EVENTS}
    Remove Values From List    ${others}    EVENT_FORMATTED_SMS_PP_ENV    EVENT_MENU_SELECTION
    Applet Asks About Events    @{others}
    Trigger Applet
    Expect For Each Event    false    @{others}

6.2.9.9-2 The Event That The Applet Registered To Is Set
    [Tags]    CRRN1
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_FORMATTED_SMS_PP_ENV
    Trigger Applet
    Expect Result    true

6.2.9.9-3 A Menu Entry Sets The Selection Event
    [Tags]    CRRN1
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_MENU_SELECTION
    Trigger Applet
    Expect Result    true

6.2.9.9-4 A Cleared Event Is Not Set
    [Tags]    CRRN1
    Applet Clears Events    EVENT_FORMATTED_SMS_PP_ENV
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_FORMATTED_SMS_PP_ENV
    Trigger Applet
    Expect Result    false

6.2.9.9-5 Each Allowed Event Is Set By Registering To It
    [Tags]    CRRN1    CRRN2
    Applet Clears Events    EVENT_FORMATTED_SMS_PP_ENV
    FOR    ${event}    IN    @{ALLOWED_EVENTS}
        Applet Calls And Checks    ToolkitRegistry.isEventSet    ${event}    outcome=false
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
        Applet Calls    ToolkitRegistry.isEventSet    ${event}
    END
    Trigger And Accept System Commands
    Expect For Each Event    true    @{ALLOWED_EVENTS}

6.2.9.9-6 An Entry With Help Sets The Help Event
    [Tags]    CRRN1    CRRN2
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_MENU_SELECTION_HELP_REQUEST
    Applet Changes Entry    1    Entry    helpSupported=true
    Event Has Become Set    EVENT_MENU_SELECTION_HELP_REQUEST

6.2.9.9-7 A Timer Sets The Expiry Event
    [Tags]    CRRN1    CRRN2
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_TIMER_EXPIRATION
    Applet Calls And Checks    ToolkitRegistry.allocateTimer
    Event Has Become Set    EVENT_TIMER_EXPIRATION

6.2.9.9-8 A Poll Interval Sets The Status Event
    [Tags]    CRRN1    CRRN2
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_STATUS_COMMAND
    Applet Calls And Checks    ToolkitRegistry.requestPollInterval    POLL_SYSTEM_DURATION
    Event Has Become Set    EVENT_STATUS_COMMAND

6.2.9.9-9 Another Applet's Menu Entry Sets Nothing
    [Tags]    CRRN2
    Install Probe    Applet2
    On Triggering    Applet2
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_MENU_SELECTION
    Trigger Applet    to=Applet2
    Expect Result    false


*** Keywords ***
Prepare Test With An Entry
    [Documentation]    Installs an applet that takes formatted messages, has a menu entry and may hold a timer.
    Prepare SIM API Test
    Install Probe    menu_texts=Entry    menu=1:1    text_length=15    timers=1

Event Has Become Set
    [Documentation]    The applet asks about the event a second time. It was not set, and now it is.
    [Arguments]    ${event}
    Applet Calls    ToolkitRegistry.isEventSet    ${event}
    Trigger And Accept System Commands
    Expect Result    false
    Expect Result    true
