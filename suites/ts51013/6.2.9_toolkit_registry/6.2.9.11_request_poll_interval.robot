*** Settings ***
Documentation       TS 51.013 6.2.9.11: ``ToolkitRegistry.requestPollInterval``.

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_RPOLS


*** Variables ***
${STATUS}       EVENT_STATUS_COMMAND


*** Test Cases ***
6.2.9.11-1 An Interval In Range Sets The Status Event
    [Tags]    CRRN1
    Applet Asks About Events    ${STATUS}
    FOR    ${seconds}    IN    1    255    256    15300
        Applet Calls And Checks    ToolkitRegistry.requestPollInterval    ${seconds}
        Applet Asks About Events    ${STATUS}
    END
    Trigger And Accept System Commands
    Expect Result    false
    Repeat Keyword    4    Expect Result    true

6.2.9.11-2 With An Interval, STATUS Triggers The Applet After A Reset
    [Tags]    CRRN1
    Applet Requests Polling    15300
    Start Card Session
    Cause Event    ${STATUS}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${STATUS}

6.2.9.11-3 The System's Interval Keeps The Event Set
    [Tags]    CRRN1
    Applet Requests Polling    15300
    Request Leaves The Event Set    POLL_SYSTEM_DURATION    true

6.2.9.11-4 With The System's Interval, STATUS Triggers The Applet After A Reset
    [Tags]    CRRN1
    Applet Requests Polling    POLL_SYSTEM_DURATION
    Start Card Session
    Cause Event    ${STATUS}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${STATUS}

6.2.9.11-5 An Interval Out Of Range Is Refused
    [Tags]    CRRP1
    Applet Requests Polling    POLL_SYSTEM_DURATION
    FOR    ${seconds}    IN    15301    32767    -2    -32768
        Applet Calls    ToolkitRegistry.requestPollInterval    ${seconds}
    END
    Applet Asks About Events    ${STATUS}
    Trigger Applet
    Repeat Keyword    4    Expect ToolkitException    REGISTRY_ERROR
    Expect Result    true

6.2.9.11-6 No Interval Clears The Event
    [Tags]    CRRN2
    Applet Requests Polling    POLL_SYSTEM_DURATION
    Request Leaves The Event Set    POLL_NO_DURATION    false

6.2.9.11-7 With No Interval, STATUS Triggers Nothing After A Reset
    [Tags]    CRRN2
    Applet Requests Polling    POLL_SYSTEM_DURATION
    Applet Requests Polling    POLL_NO_DURATION
    Start Card Session
    Cause Event    ${STATUS}
    Answer All Proactive Commands
    Expect Not Triggered


*** Keywords ***
Request Leaves The Event Set
    [Documentation]    ``isEventSet`` gives true before the request, and this answer after it.
    [Arguments]    ${duration}    ${answer}
    Applet Asks About Events    ${STATUS}
    Applet Calls And Checks    ToolkitRegistry.requestPollInterval    ${duration}
    Applet Asks About Events    ${STATUS}
    Trigger And Accept System Commands
    Expect Result    true
    Expect Result    ${answer}
