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
    [Documentation]    Adds a check that the timer still triggers its owner.
    [Tags]    CRRC1
    ${foreign} =    Install Applet With Timer    Applet1
    Install Applet With Timer    Applet2
    On Triggering    Applet2
    Applet Calls    ToolkitRegistry.releaseTimer    ${foreign}
    Send Envelope SMS-PP    to=Applet2
    Expect Status    90 00
    Expect ToolkitException    INVALID_TIMER_ID
    Forget Triggerings
    Cause Event    EVENT_TIMER_EXPIRATION    timer=${foreign}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=EVENT_TIMER_EXPIRATION


*** Keywords ***
Install Applet With Timer
    [Documentation]    The applet allocates a timer while it is installed. Returns the timer.
    [Arguments]    ${applet}
    On Installation    ${applet}
    Applet Calls    ToolkitRegistry.allocateTimer
    Install Probe    ${applet}    timers=1
    ${timer} =    Expect Result    1..8
    RETURN    ${timer}
