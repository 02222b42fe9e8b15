*** Settings ***
Documentation       TS 51.013 6.3.8.1: how many timers an applet gets.
...
...                 Toolkit parameters are priority, timers, text length, menu entries,
...                 each entry's position and identifier, channels, and the length of the security level.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_TMAL


*** Test Cases ***
6.3.8.1-1 Nine Timers Are Refused
    [Tags]    CRRC2
    Installation Is Refused    Applet1    toolkit=01 09 00 00 00 00    allowed=01 08 00 00 00 00

6.3.8.1-2 An Applet With Four Timers Is Installed
    [Tags]    CRRN1
    Installation Succeeds    Applet2    toolkit=01 04 00 00 00 00

6.3.8.1-3 The Applet Gets Its Four Timers
    [Tags]    CRRN1
    Install Probe    Applet2    timers=4
    Applet Allocates Four Timers    Applet2

6.3.8.1-4 The Applet Gets No Fifth Timer
    [Tags]    CRRC1
    Install Probe    Applet2    timers=4
    Applet Allocates Four Timers    Applet2
    Applet Gets No Further Timer    Applet2

6.3.8.1-5 An Applet With Eight Timers Is Installed While Four Are Taken
    [Tags]    CRRC2
    Install Probe    Applet2    timers=4
    Applet Allocates Four Timers    Applet2
    Installation Succeeds    Applet3    toolkit=01 08 00 00 00 00

6.3.8.1-6 The Second Applet Gets The Other Four Timers
    [Tags]    CRRN1    CRRC2
    Two Applets Allocate Eight Timers

6.3.8.1-7 There Is No Ninth Timer
    [Tags]    CRRC2
    Two Applets Allocate Eight Timers
    Applet Gets No Further Timer    Applet3

6.3.8.1-8 The Eight Timers Are Numbered 1 To 8
    [Tags]    CRRN1
    ${timers} =    Two Applets Allocate Eight Timers
    Should Be Equal    ${{sorted($timers)}}    ${{[1, 2, 3, 4, 5, 6, 7, 8]}}


*** Keywords ***
Applet Allocates Four Timers
    [Documentation]    Returns their identifiers.
    [Arguments]    ${applet}
    Skip Unless Residents Leave    timers=4
    On Triggering    ${applet}
    Repeat Keyword    4    Applet Calls    ToolkitRegistry.allocateTimer
    Event Triggers    EVENT_FORMATTED_SMS_PP_ENV    ${applet}    to=${applet}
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

Applet Gets No Further Timer
    [Documentation]    ``allocateTimer`` throws.
    [Arguments]    ${applet}
    On Triggering    ${applet}
    Applet Calls    ToolkitRegistry.allocateTimer
    Trigger Applet    to=${applet}
    Expect ToolkitException    NO_TIMER_AVAILABLE
