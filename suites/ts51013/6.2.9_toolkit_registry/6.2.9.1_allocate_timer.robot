*** Settings ***
Documentation       TS 51.013 6.2.9.1: ``ToolkitRegistry.allocateTimer``.
...
...                 Rows 3 and 4 use eight timers, less those that resident applets hold.

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test With Eight Timers
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_ATIM


*** Test Cases ***
6.2.9.1-1 An Applet Gets Eight Different Timers
    [Tags]    CRRN1    CRRN2    CRRN4
    Applet Allocates Timers    8
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_TIMER_EXPIRATION
    Trigger Applet
    Expect Result    true

6.2.9.1-2 There Is No Ninth Timer
    [Tags]    CRRC1
    Applet Allocates Timers    8
    Applet Calls    ToolkitRegistry.allocateTimer
    Trigger Applet
    Expect ToolkitException    NO_TIMER_AVAILABLE

6.2.9.1-3 Each Timer's Expiry Triggers The Applet
    [Documentation]    Uses eight timers, less those that resident applets hold.
    [Tags]    CRRN3
    ${timers} =    Applet Allocates Timers
    FOR    ${timer}    IN    3    8    1    6    2    7    5    4
        IF    ${timer} not in $timers    CONTINUE
        Applet Calls And Checks    EnvelopeHandler.findTLV    TAG_TIMER_IDENTIFIER    1    outcome=${FOUND}
        Applet Calls    EnvelopeHandler.getValueByte    0
        Applet Releases Timers    ${timer}
        Cause Event    EVENT_TIMER_EXPIRATION    timer=${timer}
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=EVENT_TIMER_EXPIRATION
        Expect Result    ${timer}
    END

6.2.9.1-4 A Second Applet Gets Its Four Timers
    [Documentation]    Uses eight timers, less those that resident applets hold.
    [Tags]    CRRN1    CRRN2
    ${timers} =    Applet Allocates Timers
    Applet Releases Timers    @{timers}
    Trigger Applet
    Install Probe    Applet2    timers=4
    Applet Allocates Timers    4    applet=Applet2

6.2.9.1-5 An Applet Installed For No Timer Gets None
    [Tags]    CRRC2
    Install Probe    Applet2    timers=4
    Install Probe    Applet3    timers=0
    Applet Allocates Timers    4    applet=Applet2
    On Triggering    Applet3
    Applet Calls    ToolkitRegistry.allocateTimer
    Trigger Applet    to=Applet3
    Expect ToolkitException    NO_TIMER_AVAILABLE
