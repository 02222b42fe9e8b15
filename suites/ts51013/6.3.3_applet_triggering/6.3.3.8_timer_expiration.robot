*** Settings ***
Documentation       TS 51.013 6.3.3.8: triggering by ``EVENT_TIMER_EXPIRATION``.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_ETEX


*** Variables ***
${EVENT}    EVENT_TIMER_EXPIRATION


*** Test Cases ***
6.3.3.8-1 The Applet's Timer Triggers It
    [Documentation]    Adds a check that another timer triggers nothing.
    [Tags]    CRRN1
    ${timer} =    Install Applet With Timer
    GROUP    Step 2
        Cause Event    ${EVENT}    timer=${timer}
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Added: another timer
        ${other} =    Set Variable If    ${timer} == 8    1    ${timer + 1}
        Cause Event    ${EVENT}    timer=${other}
        Answer All Proactive Commands
        Expect Not Triggered
    END

6.3.3.8-2 A Released Timer Triggers Nothing
    [Documentation]    The timer is the one that the card allocates, which need not be the row's timer 1.
    [Tags]    CRRN1    CRRN2
    ${timer} =    Install Applet With Timer
    GROUP    The applet releases its timer
        Applet Calls And Checks    ToolkitRegistry.releaseTimer    ${timer}
        Cause Event    ${EVENT}    timer=${timer}
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 1: it is not triggered
        Cause Event    ${EVENT}    timer=${timer}
        Answer All Proactive Commands
        Expect Not Triggered
    END
    GROUP    A formatted message has it allocate a timer
        Applet Calls    ToolkitRegistry.allocateTimer
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
        ${timer} =    Expect Result    1..8
    END
    GROUP    Step 2: it is triggered
        Cause Event    ${EVENT}    timer=${timer}
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=${EVENT}
    END


*** Keywords ***
Install Applet With Timer
    [Documentation]    Applet1 allocates a timer, which sets the event. Returns the timer.
    On Installation    Applet1
    Applet Calls    ToolkitRegistry.allocateTimer
    Applet Calls    ToolkitRegistry.isEventSet    ${EVENT}
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV    timers=1
    ${timer} =    Expect Result    1..8
    Expect Result    true
    RETURN    ${timer}
