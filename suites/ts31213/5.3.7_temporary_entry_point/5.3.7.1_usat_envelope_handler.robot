*** Settings ***
Documentation       TS 31.213 5.3.7.1: the USATEnvelopeHandler is a temporary entry point object.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Api_Hepo


*** Test Cases ***
5.3.7.1-1 The Handler Cannot Be Stored In A Static Field
    [Tags]    CRRN1
    Applet Calls    Probe.storeInStatic    USATEnvelopeHandler
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect SecurityException

5.3.7.1-2 The Handler Cannot Be Stored In An Instance Field
    [Tags]    CRRN1
    Applet Calls    Probe.storeInField    USATEnvelopeHandler
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect SecurityException
