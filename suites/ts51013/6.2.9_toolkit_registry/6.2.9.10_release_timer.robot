*** Settings ***
Documentation       TS 51.013 6.2.9.10: ``ToolkitRegistry.releaseTimer``.
...
...                 The rows use eight timers, less those that resident applets hold.

Library             Collections
Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test With Eight Timers
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_RTIMB


*** Test Cases ***
6.2.9.10-1 An Applet Without Timers Can Release None
    [Tags]    CRRP1    CRRC1
    Every Other Identifier Is Refused    releaseTimer    INVALID_TIMER_ID

6.2.9.10-2 The Event Stays Set While A Timer Is Left
    [Documentation]    Uses eight timers, less those that resident applets hold.
    [Tags]    CRRN2
    ${timers} =    Applet Allocates Timers
    Applet Releases Timers    @{timers}[:-1]
    Expiry Event Is Set    true

6.2.9.10-3 A Refused Release Leaves The Event Set
    [Documentation]    Uses eight timers, less those that resident applets hold.
    [Tags]    CRRN2    CRRP1
    ${timers} =    Applet Allocates Timers
    Applet Releases Timers    @{timers}[:-1]
    Applet Calls And Checks    ToolkitRegistry.releaseTimer    0xFF    outcome=ToolkitException.INVALID_TIMER_ID
    Expiry Event Is Set    true

6.2.9.10-4 Releasing The Last Timer Clears The Event
    [Documentation]    Uses eight timers, less those that resident applets hold.
    [Tags]    CRRN1
    ${timers} =    Applet Allocates Timers
    Applet Releases Timers    @{timers}
    Expiry Event Is Set    false

6.2.9.10-5 Released Timers Can Be Allocated Again
    [Documentation]    Uses eight timers, less those that resident applets hold.
    [Tags]    CRRN3
    Allocate And Release All Timers
    Applet Allocates Timers

6.2.9.10-6 Timers Allocated Again Can Be Released Again
    [Documentation]    Uses eight timers, less those that resident applets hold.
    [Tags]    CRRN3
    Allocate And Release All Timers
    Allocate And Release All Timers

6.2.9.10-7 A Released Timer's Expiry Triggers Nothing
    [Documentation]    Uses eight timers, less those that resident applets hold.
    [Tags]    CRRN4
    Allocate And Release All Timers
    Expect Triggered    Applet1
    FOR    ${timer}    IN    @{RESIDENTS.free_timers}
        Cause Event    EVENT_TIMER_EXPIRATION    timer=${timer}
        Answer All Proactive Commands
        Expect Not Triggered
    END


*** Keywords ***
Expiry Event Is Set
    [Documentation]    Triggers the applet. After the calls so far, ``isEventSet`` gives this answer.
    [Arguments]    ${answer}
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_TIMER_EXPIRATION
    Trigger Applet
    Expect Result    ${answer}

Allocate And Release All Timers
    [Documentation]    The applet allocates the timers, and at its next triggering releases them from 1 up.
    ${timers} =    Applet Allocates Timers
    Sort List    ${timers}
    Applet Releases Timers    @{timers}
    Expiry Event Is Set    false
