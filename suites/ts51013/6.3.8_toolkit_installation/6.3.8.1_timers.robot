*** Settings ***
Documentation       TS 51.013 6.3.8.1: how many timers an applet gets.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_TMAL


*** Test Cases ***
6.3.8.1-1 Nine Timers Are Refused
    [Documentation]    Adds an installation with 8 timers, which shows that the card kept no such applet.
    [Tags]    CRRC2
    ${applet} =    Declare Probe    Applet1
    Send Install    ${applet}    timers=09    por=DELIVER_REPORT
    Expect Status    9F XX    first=True
    Expect Response    01 6A 80
    Start Card Session
    GROUP    Added: the AID is free for a lawful installation
        On Installation    Applet1
        Applet Calls And Checks    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_ENV
        Send Install    ${applet}    timers=08
        Expect Status    90 00
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=Applet1
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END

6.3.8.1-2 An Applet With Four Timers Is Installed
    [Documentation]    Adds a check that the installed applet can be triggered.
    [Tags]    CRRN1
    ${applet} =    Declare Probe    Applet2
    On Installation    Applet2
    Applet Calls And Checks    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_ENV
    Send Install    ${applet}    timers=04
    Expect Status    90 00
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=Applet2
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet2    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.8.1-3 The Applet Gets Its Four Timers
    [Tags]    CRRN1
    Install Probe    Applet2    timers=4
    Applet Allocates Four Timers    Applet2

6.3.8.1-4 The Applet Gets No Fifth Timer
    [Tags]    CRRC1
    Install Probe    Applet2    timers=4
    Applet Allocates Four Timers    Applet2
    On Triggering    Applet2
    Applet Calls    ToolkitRegistry.allocateTimer
    Send Envelope SMS-PP    to=Applet2
    Expect Status    90 00
    Expect ToolkitException    NO_TIMER_AVAILABLE

6.3.8.1-5 An Applet With Eight Timers Is Installed While Four Are Taken
    [Documentation]    Adds a check that the installed applet can be triggered.
    [Tags]    CRRC2
    Install Probe    Applet2    timers=4
    Applet Allocates Four Timers    Applet2
    ${applet} =    Declare Probe    Applet3
    On Installation    Applet3
    Applet Calls And Checks    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_ENV
    Send Install    ${applet}    timers=08
    Expect Status    90 00
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=Applet3
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.8.1-6 The Second Applet Gets The Other Four Timers
    [Tags]    CRRN1    CRRC2
    Two Applets Allocate Eight Timers

6.3.8.1-7 There Is No Ninth Timer
    [Tags]    CRRC2
    Two Applets Allocate Eight Timers
    On Triggering    Applet3
    Applet Calls    ToolkitRegistry.allocateTimer
    Send Envelope SMS-PP    to=Applet3
    Expect Status    90 00
    Expect ToolkitException    NO_TIMER_AVAILABLE

6.3.8.1-8 The Eight Timers Are Numbered 1 To 8
    [Tags]    CRRN1
    ${timers} =    Two Applets Allocate Eight Timers
    FOR    ${timer}    IN RANGE    1    9
        Should Contain X Times    ${timers}    ${timer}    1
    END


*** Keywords ***
Applet Allocates Four Timers
    [Documentation]    Returns their identifiers.
    [Arguments]    ${applet}
    Skip Unless Residents Leave    timers=4
    On Triggering    ${applet}
    Repeat Keyword    4    Applet Calls    ToolkitRegistry.allocateTimer
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=${applet}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    ${applet}    event=EVENT_FORMATTED_SMS_PP_ENV
    VAR    @{timers} =    @{EMPTY}
    FOR    ${_}    IN RANGE    4
        ${timer} =    Expect Result    1..8
        VAR    @{timers} =    @{timers}    ${timer}
    END
    RETURN    ${timers}

Two Applets Allocate Eight Timers
    [Documentation]    Applet2 may have four and Applet3 eight. Each allocates four. Returns all the identifiers.
    Skip Unless Residents Leave    timers=8
    Install Probe    Applet2    timers=4
    ${first} =    Applet Allocates Four Timers    Applet2
    Install Probe    Applet3    timers=8
    ${second} =    Applet Allocates Four Timers    Applet3
    RETURN    @{first}    @{second}
