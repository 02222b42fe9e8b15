*** Settings ***
Documentation       TS 51.013 6.3.10.3: an applet cannot release another's timer.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_API_TMID


*** Test Cases ***
6.3.10.3-1 Releasing The Other Instance's Timer Is Refused
    [Tags]    CRRC1
    ${foreign} =    Install Applet With Timer    Applet1
    Install Applet With Timer    Applet2
    On Triggering    Applet2
    Applet Calls    ToolkitRegistry.releaseTimer    ${foreign}
    Trigger Applet    to=Applet2
    Expect ToolkitException    INVALID_TIMER_ID
    Forget Triggerings
    Event Triggers    EVENT_TIMER_EXPIRATION    Applet1    timer=${foreign}


*** Keywords ***
Install Applet With Timer
    [Documentation]    The applet allocates a timer while it is installed. Returns the timer.
    [Arguments]    ${applet}
    On Installation    ${applet}
    Applet Calls    ToolkitRegistry.allocateTimer
    Install Probe    ${applet}    timers=1
    ${timer} =    Expect Result    1..8
    RETURN    ${timer}
