*** Settings ***
Documentation       Supplementary tests, which are no published cases: ``clearEvent`` (TS 31.213 5.2.5.1).

Resource            uicctest/ts31213/usat_registry.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Tkr_Cevt    supplementary


*** Test Cases ***
S5.2.5.1-1 MO Short Message Control Is Free Only When Its Holder Clears It
    [Documentation]    TS 31.130 6.2, EVENT_MO_SHORT_MESSAGE_CONTROL_BY_NAA.
    [Tags]    CRRN3    CRRN4
    Skip Unless Residents Leave    event=${MO_CONTROL}
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV, ${MO_CONTROL}
    Install Probe    Applet2
    GROUP    A clearEvent of Applet2's does not free it
        On Triggering    Applet2
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${MO_CONTROL}
        Applet Calls    ToolkitRegistry.setEvent    ${MO_CONTROL}
        Trigger Applet    to=Applet2
        Expect ToolkitException    EVENT_ALREADY_REGISTERED
    END
    GROUP    One of Applet1's does
        On Triggering    Applet1
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${MO_CONTROL}
        Trigger Applet    to=Applet1
        On Triggering    Applet2
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${MO_CONTROL}
        Applet Calls    ToolkitRegistry.isEventSet    ${MO_CONTROL}
        Trigger Applet    to=Applet2
        Expect Result    true
    END
    Expect MO Control To Trigger    Applet2

S5.2.5.1-2 The Events Of Menus, Timers And Polling Cannot Be Cleared
    [Documentation]    TS 102 241 annex A, ``clearEvent``. The applet keeps its menu entry and its timer.
    Skip Unless Residents Leave    timers=1
    Install Probe    menu_texts=Entry    timers=1
    Applet Calls And Checks    ToolkitRegistry.allocateTimer
    FOR    ${event}    IN
    ...    EVENT_MENU_SELECTION    EVENT_MENU_SELECTION_HELP_REQUEST    EVENT_TIMER_EXPIRATION    EVENT_STATUS_COMMAND
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${event}    outcome=ToolkitException.EVENT_NOT_ALLOWED
    END
    Applet Asks About Events    EVENT_MENU_SELECTION    EVENT_TIMER_EXPIRATION
    Trigger And Accept A New Event List
    Expect For Each Event    true    EVENT_MENU_SELECTION    EVENT_TIMER_EXPIRATION
