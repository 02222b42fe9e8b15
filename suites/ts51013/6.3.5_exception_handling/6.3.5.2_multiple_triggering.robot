*** Settings ***
Documentation       TS 51.013 6.3.5.2: one applet's exception does not keep the event from the next.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_EXH_IMTG


*** Variables ***
@{EVENTS}
...    EVENT_PROFILE_DOWNLOAD
...    EVENT_UNRECOGNIZED_ENVELOPE
...    EVENT_EVENT_DOWNLOAD_MT_CALL
...    EVENT_UNFORMATTED_SMS_PP_ENV
...    EVENT_UNFORMATTED_SMS_PP_UPD
...    EVENT_UNFORMATTED_SMS_CB


*** Test Cases ***
6.3.5.2-0 Without An Exception Both Applets Are Triggered In Order
    [Documentation]    Row 0 only sets up. This check of TS 43.019 is no published case.
    [Tags]    supplementary    CRRN1
    Event Triggers    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2

6.3.5.2-1 The Second Applet Still Gets A STATUS Command
    [Tags]    CRRN1
    Exception Spares The Next Applet    EVENT_STATUS_COMMAND

6.3.5.2-2 The Second Applet Still Gets The Terminal Profile
    [Tags]    CRRN1
    Applet Calls    Probe.dereferenceNull    uncaught=True
    Event Triggers    EVENT_PROFILE_DOWNLOAD    Applet1    Applet2
    Expect NullPointerException

6.3.5.2-3 The Second Applet Still Gets An Unrecognized Envelope
    [Tags]    CRRN1
    Exception Spares The Next Applet    EVENT_UNRECOGNIZED_ENVELOPE

6.3.5.2-4 The Second Applet Still Gets An Incoming Call
    [Tags]    CRRN1
    Exception Spares The Next Applet    EVENT_EVENT_DOWNLOAD_MT_CALL

6.3.5.2-5 The Second Applet Still Gets An Unformatted SMS Envelope
    [Tags]    CRRN1
    Exception Spares The Next Applet    EVENT_UNFORMATTED_SMS_PP_ENV

6.3.5.2-6 The Second Applet Still Gets An Unformatted SMS Record
    [Tags]    CRRN1
    Skip Unless Card Takes    EVENT_UNFORMATTED_SMS_PP_UPD
    Exception Spares The Next Applet    EVENT_UNFORMATTED_SMS_PP_UPD

6.3.5.2-7 The Second Applet Still Gets An Unformatted Cell Broadcast
    [Tags]    CRRN1
    Skip Unless Card Takes    EVENT_UNFORMATTED_SMS_CB
    Exception Spares The Next Applet    EVENT_UNFORMATTED_SMS_CB


*** Keywords ***
Prepare Applets
    [Documentation]    Row 0.
    Prepare SIM API Test
    FOR    ${priority}    ${applet}    IN ENUMERATE    Applet1    Applet2    start=1
        On Installation    ${applet}
        Applet Calls And Checks    ToolkitRegistry.setEventList    ${EVENTS}    0    6
        Applet Calls And Checks    ToolkitRegistry.requestPollInterval    POLL_SYSTEM_DURATION
        Install Probe    ${applet}    events=none    priority=${priority}
    END
    Forget Triggerings
