*** Settings ***
Documentation       TS 51.013 6.3.2.4: the EnvelopeResponseHandler starts empty.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_HIN_ERHD


*** Test Cases ***
6.3.2.4-1 The Handler Is Empty At A Triggering
    [Documentation]    Adds an earlier triggering that leaves bytes in the handler.
    [Tags]    CRRN1
    Install Probe    Applet1    events=EVENT_UNRECOGNIZED_ENVELOPE
    On Triggering    Applet1
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
    Applet Calls And Checks    EnvelopeResponseHandler.getLength    outcome=4
    On Triggering    Applet1
    Applet Calls    EnvelopeResponseHandler.getTheHandler
    Applet Calls    EnvelopeResponseHandler.getLength
    Send Envelope Unrecognized
    Send Envelope Unrecognized
    Expect Triggered    Applet1    Applet1    event=EVENT_UNRECOGNIZED_ENVELOPE
    Expect Result    not null
    Expect Result    0
