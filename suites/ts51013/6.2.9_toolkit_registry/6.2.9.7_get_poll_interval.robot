*** Settings ***
Documentation       TS 51.013 6.2.9.7: ``ToolkitRegistry.getPollInterval``.

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_GPOL


*** Test Cases ***
6.2.9.7-1 An Applet That Never Asked Has No Interval
    [Tags]    CRRN2
    Expect Interval    0

6.2.9.7-2 The Longest Interval Outlives A Reset
    [Tags]    CRRN1
    Applet Requests Polling    15300
    Start Card Session
    Expect Interval    1..15300

6.2.9.7-3 The System's Interval Is A Real One
    [Tags]    CRRN1
    Applet Requests Polling    POLL_SYSTEM_DURATION
    Start Card Session
    Expect Interval    1..15300

6.2.9.7-4 An Applet That Has Withdrawn Has No Interval
    [Tags]    CRRN2
    Applet Requests Polling    POLL_SYSTEM_DURATION
    Applet Requests Polling    POLL_NO_DURATION
    Start Card Session
    Expect Interval    0


*** Keywords ***
Expect Interval
    [Documentation]    Triggers the applet, whose ``getPollInterval`` must return this.
    [Arguments]    ${seconds}
    Applet Calls    ToolkitRegistry.getPollInterval
    Trigger Applet
    Expect Result    ${seconds}
