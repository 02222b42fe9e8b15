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
    Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV

6.3.5.2-1 The Second Applet Still Gets A STATUS Command
    [Documentation]    Adds a check that the command ends in ``90 00``.
    [Tags]    CRRN1
    On Triggering    Applet1    event=EVENT_STATUS_COMMAND
    Applet Calls    Probe.dereferenceNull    uncaught=True
    Cause Event    EVENT_STATUS_COMMAND
    Expect Status    90 00
    Expect NullPointerException
    Expect Triggered    Applet1    Applet2    event=EVENT_STATUS_COMMAND

6.3.5.2-2 The Second Applet Still Gets The Terminal Profile
    [Tags]    CRRN1
    Applet Calls    Probe.dereferenceNull    uncaught=True
    Cause Event    EVENT_PROFILE_DOWNLOAD
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    Applet2    event=EVENT_PROFILE_DOWNLOAD
    Expect NullPointerException

6.3.5.2-3 The Second Applet Still Gets An Unrecognized Envelope
    [Documentation]    Adds a check that the command ends in ``90 00``.
    [Tags]    CRRN1
    On Triggering    Applet1    event=EVENT_UNRECOGNIZED_ENVELOPE
    Applet Calls    Probe.dereferenceNull    uncaught=True
    Cause Event    EVENT_UNRECOGNIZED_ENVELOPE
    Expect Status    90 00
    Expect NullPointerException
    Expect Triggered    Applet1    Applet2    event=EVENT_UNRECOGNIZED_ENVELOPE

6.3.5.2-4 The Second Applet Still Gets An Incoming Call
    [Documentation]    Adds a check that the command ends in ``90 00``.
    [Tags]    CRRN1
    On Triggering    Applet1    event=EVENT_EVENT_DOWNLOAD_MT_CALL
    Applet Calls    Probe.dereferenceNull    uncaught=True
    Cause Event    EVENT_EVENT_DOWNLOAD_MT_CALL
    Expect Status    90 00
    Expect NullPointerException
    Expect Triggered    Applet1    Applet2    event=EVENT_EVENT_DOWNLOAD_MT_CALL

6.3.5.2-5 The Second Applet Still Gets An Unformatted SMS Envelope
    [Documentation]    Adds a check that the command ends in ``90 00``.
    [Tags]    CRRN1
    On Triggering    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    Applet Calls    Probe.dereferenceNull    uncaught=True
    Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect Status    90 00
    Expect NullPointerException
    Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV

6.3.5.2-6 The Second Applet Still Gets An Unformatted SMS Record
    [Documentation]    Adds a check that the command ends in ``90 00``.
    [Tags]    CRRN1
    Skip Unless Card Takes    EVENT_UNFORMATTED_SMS_PP_UPD
    On Triggering    Applet1    event=EVENT_UNFORMATTED_SMS_PP_UPD
    Applet Calls    Probe.dereferenceNull    uncaught=True
    Cause Event    EVENT_UNFORMATTED_SMS_PP_UPD
    Expect Status    90 00
    Expect NullPointerException
    Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_UPD

6.3.5.2-7 The Second Applet Still Gets An Unformatted Cell Broadcast
    [Documentation]    Adds a check that the command ends in ``90 00``.
    [Tags]    CRRN1
    Skip Unless Card Takes    EVENT_UNFORMATTED_SMS_CB
    On Triggering    Applet1    event=EVENT_UNFORMATTED_SMS_CB
    Applet Calls    Probe.dereferenceNull    uncaught=True
    Cause Event    EVENT_UNFORMATTED_SMS_CB
    Expect Status    90 00
    Expect NullPointerException
    Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_CB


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
