*** Settings ***
Documentation       TS 51.013 6.3.10.1: the handlers are temporary entry point objects.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_API_HEPO


*** Test Cases ***
6.3.10.1-1 The EnvelopeHandler Cannot Be Stored In A Static Field
    [Tags]    CRRN1
    Applet Calls    Probe.storeInStatic    EnvelopeHandler
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect SecurityException

6.3.10.1-2 The EnvelopeHandler Cannot Be Stored In An Instance Field
    [Tags]    CRRN1
    Applet Calls    Probe.storeInField    EnvelopeHandler
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect SecurityException

6.3.10.1-3 The EnvelopeResponseHandler Cannot Be Stored In A Static Field
    [Tags]    CRRN2
    Applet Calls    Probe.storeInStatic    EnvelopeResponseHandler
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect SecurityException

6.3.10.1-4 The EnvelopeResponseHandler Cannot Be Stored In An Instance Field
    [Tags]    CRRN2
    Applet Calls    Probe.storeInField    EnvelopeResponseHandler
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect SecurityException

6.3.10.1-5 The ProactiveHandler Cannot Be Stored In A Static Field
    [Tags]    CRRN3
    Applet Calls    Probe.storeInStatic    ProactiveHandler
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect SecurityException

6.3.10.1-6 The ProactiveHandler Cannot Be Stored In An Instance Field
    [Tags]    CRRN3
    Applet Calls    Probe.storeInField    ProactiveHandler
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect SecurityException

6.3.10.1-7 The ProactiveResponseHandler Cannot Be Stored In A Static Field
    [Tags]    CRRN4
    Applet Sends Display Text
    Applet Calls    Probe.storeInStatic    ProactiveResponseHandler
    Send Envelope SMS-PP
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=Text
    Expect SecurityException

6.3.10.1-8 The ProactiveResponseHandler Cannot Be Stored In An Instance Field
    [Tags]    CRRN4
    Applet Sends Display Text
    Applet Calls    Probe.storeInField    ProactiveResponseHandler
    Send Envelope SMS-PP
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=Text
    Expect SecurityException
