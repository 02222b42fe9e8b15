*** Settings ***
Documentation       TS 51.013 6.3.3.22: triggering by ``EVENT_FIRST_COMMAND_AFTER_SELECT``.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EFCA


*** Variables ***
${EVENT}            EVENT_FIRST_COMMAND_AFTER_SELECT
${PROFILE_EVENT}    EVENT_PROFILE_DOWNLOAD


*** Test Cases ***
6.3.3.22-1 The Event Precedes That Of The Terminal Profile
    [Documentation]    Applet2 has the higher priority, so only the events can put Applet1 first.
    [Tags]    CRRN1    CRRN3
    First Command Passes To The Third Applet

6.3.3.22-2 Applets That Cleared Their Events Are Not Triggered
    [Documentation]    Does not check the order of Applet3's triggerings: it sets the second event while the command
    ...    is under way.
    [Tags]    CRRN1    CRRN2
    Third Applet Takes Both Events

6.3.3.22-3 Each Event Reaches All Its Applets Before The Next
    [Tags]    CRRN1    CRRN2    CRRN3
    Third Applet Takes Both Events
    Forget Triggerings
    Install Probe    Applet4    events=${EVENT}, ${PROFILE_EVENT}    priority=3
    Start With The Terminal Profile
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet4 by ${EVENT}    Applet3 by ${EVENT}
    ...    Applet4 by ${PROFILE_EVENT}    Applet3 by ${PROFILE_EVENT}

6.3.3.22-4 The Applet Runs Before The First Status Word
    [Documentation]    The terminal supports SET UP MENU alone, so that no other command of the card comes first.
    [Tags]    CRRN1    CRRN3
    Install Probe    Applet5    events=${EVENT}    menu_texts=Applet5A, Applet5B    menu=0:1 0:2
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    1
    Start With The Terminal Profile    ${MENU_PROFILE}
    Expect Status    91 XX
    Answer Proactive Command    SET UP MENU    items=02:Applet5B
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet5    event=${EVENT}


*** Keywords ***
Start With The Terminal Profile
    [Documentation]    TERMINAL PROFILE is the first command after the reset.
    [Arguments]    @{profile}
    Reset Card
    Send Terminal Profile    @{profile}

First Command Passes To The Third Applet
    [Documentation]    Applet1 and Applet2 clear their events, and Applet3 sets that of the first command.
    ...    Applet2 has the higher priority, so only the events can put Applet1 first.
    Install Probe    Applet1    events=${EVENT}    priority=2
    Install Probe    Applet2    events=${PROFILE_EVENT}    priority=1
    Install Probe    Applet3    events=EVENT_FORMATTED_SMS_PP_ENV    priority=3
    On Triggering    Applet1
    Applet Calls And Checks    ToolkitRegistry.clearEvent    ${EVENT}
    On Triggering    Applet2
    Applet Calls And Checks    ToolkitRegistry.clearEvent    ${PROFILE_EVENT}
    Start With The Terminal Profile
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1 by ${EVENT}    Applet2 by ${PROFILE_EVENT}
    On Triggering    Applet3
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${EVENT}
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=Applet3
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3    event=EVENT_FORMATTED_SMS_PP_ENV

Third Applet Takes Both Events
    [Documentation]    Rows 1 and 2. The first command triggers Applet3 alone, which sets the profile's event too.
    First Command Passes To The Third Applet
    On Triggering    Applet3    event=${EVENT}
    Applet Calls    ToolkitRegistry.setEvent    ${PROFILE_EVENT}
    Start With The Terminal Profile
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Not Triggered    Applet1    Applet2
    Expect No Exception    # Applet3 was triggered by the event, since a call that never ran fails
