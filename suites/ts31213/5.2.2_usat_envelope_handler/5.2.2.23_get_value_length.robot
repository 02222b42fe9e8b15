*** Settings ***
Documentation       TS 31.213 5.2.2.23: ``USATEnvelopeHandler.getValueLength``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gvle


*** Test Cases ***
5.2.2.23-1 No TLV Is Current At First
    [Tags]    CRRC2
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With A Long Last TLV
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.23-2 The Length Of The First TLV
    [Tags]    CRRN1
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With A Long Last TLV
    Expect Result    0x0002

5.2.2.23-3 The Length Of A TLV In The Middle
    [Tags]    CRRN1
    Applet Selects TLV    0x0B
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With A Long Last TLV
    Expect Result    0x0024

5.2.2.23-4 A Length Coded On Two Bytes
    [Tags]    CRRN1
    Applet Selects TLV    0x33
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With A Long Last TLV
    Expect Result    0x00C8


*** Keywords ***
Trigger With A Long Last TLV
    [Documentation]    Tags 02, 06, 0B and 33; the last has 200 bytes.
    Trigger By Unrecognized Envelope    02 02 83 81    06 05 91 21 43 65 87    0B 24 55*36    33 81 C8 01..C8
