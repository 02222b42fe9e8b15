*** Settings ***
Documentation       TS 51.013 6.3.3.8: triggering by ``EVENT_TIMER_EXPIRATION``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_ETEX


*** Variables ***
${EVENT}    EVENT_TIMER_EXPIRATION


*** Test Cases ***
6.3.3.8-1 The Applet's Timer Triggers It
    [Tags]    CRRN1
    ${timer} =    Install Applet With Timer
    Event Triggers    ${EVENT}    Applet1    timer=${timer}
    Event Passes Unnoticed    ${EVENT}    timer=${{$timer % 8 + 1}}

6.3.3.8-2 A Released Timer Triggers Nothing
    [Tags]    CRRN1    CRRN2
    ${timer} =    Install Applet With Timer
    Applet Calls And Checks    ToolkitRegistry.releaseTimer    ${timer}
    Event Triggers    ${EVENT}    Applet1    timer=${timer}
    Event Passes Unnoticed    ${EVENT}    timer=${timer}
    Applet Calls    ToolkitRegistry.allocateTimer
    Event Triggers    ${FORMATTED}    Applet1
    ${timer} =    Expect Result    1..8
    Event Triggers    ${EVENT}    Applet1    timer=${timer}


*** Keywords ***
Install Applet With Timer
    [Documentation]    Applet1 allocates a timer, which sets the event. Returns the timer.
    On Installation    Applet1
    Applet Calls    ToolkitRegistry.allocateTimer
    Applet Calls    ToolkitRegistry.isEventSet    ${EVENT}
    Install Probe    Applet1    events=${FORMATTED}    timers=1
    ${timer} =    Expect Result    1..8
    Expect Result    true
    RETURN    ${timer}
