*** Settings ***
Documentation       TS 51.013 6.2.9.3: ``ToolkitRegistry.clearEvent``.

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test With Every Event
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_CEVTB


*** Test Cases ***
6.2.9.3-1 Events That Are Not Set Can Be Cleared
    [Documentation]    The applet is installed with them all, so it is the second round that finds them clear.
    [Tags]    CRRN1
    Repeat Keyword    2    Applet Clears And Asks About Each Event
    Trigger And Accept System Commands
    Repeat Keyword    2    Expect For Each Event    false    @{ALLOWED_EVENTS}

6.2.9.3-2 Events That Are Set Can Be Cleared
    [Tags]    CRRN1
    Applet Clears Events    @{ALLOWED_EVENTS}
    FOR    ${event}    IN    @{ALLOWED_EVENTS}
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
        Applet Calls And Checks    ToolkitRegistry.isEventSet    ${event}    outcome=true
    END
    Applet Clears And Asks About Each Event
    Trigger And Accept System Commands
    Expect For Each Event    false    @{ALLOWED_EVENTS}

6.2.9.3-3 Menu, Timer And Status Events Cannot Be Cleared
    [Tags]    CRRP1    CRRP2    CRRP3    CRRP4
    FOR    ${event}    IN    @{FORBIDDEN_EVENTS}
        Applet Calls    ToolkitRegistry.clearEvent    ${event}
    END
    Trigger Applet
    Expect For Each Event    ToolkitException.EVENT_NOT_ALLOWED    @{FORBIDDEN_EVENTS}

6.2.9.3-4 A Cleared Event Triggers Nothing After A Reset
    [Tags]    CRRN2
    Applet Clears Events    @{ALLOWED_EVENTS}
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    Start Card Session
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV
    Answer All Proactive Commands
    Expect Not Triggered


*** Keywords ***
Prepare Test With Every Event
    [Documentation]    Installs an applet that is registered to all that ``setEvent`` takes.
    Prepare SIM API Test
    ${events} =    Catenate    SEPARATOR=,    @{ALLOWED_EVENTS}
    Install Probe    events=${events}

Applet Clears And Asks About Each Event
    [Documentation]    Queues ``clearEvent`` and ``isEventSet`` for one allowed event after the other.
    FOR    ${event}    IN    @{ALLOWED_EVENTS}
        Applet Clears Events    ${event}
        Applet Asks About Events    ${event}
    END
