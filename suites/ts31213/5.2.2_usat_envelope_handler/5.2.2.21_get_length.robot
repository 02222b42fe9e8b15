*** Settings ***
Documentation       TS 31.213 5.2.2.21: ``USATEnvelopeHandler.getLength``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Glen


*** Test Cases ***
5.2.2.21-1 A Short List
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.getLength
    Trigger By Unrecognized Envelope    82 02 82 81    33 2B 01..2B
    Expect Result    0x0031

5.2.2.21-2 The Longest List With A One-Byte Length
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.getLength
    Trigger By Unrecognized Envelope    82 02 82 81    33 79 01..79
    Expect Result    0x007F

5.2.2.21-3 The Shortest List With A Two-Byte Length
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.getLength
    Trigger By Unrecognized Envelope    82 02 82 81    33 7A 01..7A
    Expect Result    0x0080

5.2.2.21-4 The Longest List That An Envelope Holds
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.getLength
    Trigger By Unrecognized Envelope    82 02 82 81    33 81 F5 01..F5
    Expect Result    0x00FC
