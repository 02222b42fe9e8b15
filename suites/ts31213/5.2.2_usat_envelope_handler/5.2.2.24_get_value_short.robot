*** Settings ***
Documentation       TS 31.213 5.2.2.24: ``USATEnvelopeHandler.getValueShort``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gvsh


*** Test Cases ***
5.2.2.24-1 No TLV Is Current At First
    [Tags]    CRRC2
    Applet Calls    USATEnvelopeHandler.getValueShort    valueOffset=0
    Trigger With A Long Last TLV
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.24-2 The Offset Is At The Value's End
    [Tags]    CRRP1
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.getValueShort    valueOffset=2
    Trigger With A Long Last TLV
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.24-3 A Whole Value Of Two Bytes
    [Tags]    CRRN1
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.getValueShort    valueOffset=0
    Trigger With A Long Last TLV
    Expect Result    0x8381

5.2.2.24-4 A Short At An Odd Offset
    [Tags]    CRRN1
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.getValueShort    valueOffset=1
    Trigger With A Long Last TLV
    Expect Result    0x1122

5.2.2.24-5 The Short At Offset 7E
    [Tags]    CRRN1
    Applet Selects TLV    0x33
    Applet Calls    USATEnvelopeHandler.getValueShort    valueOffset=0x7E
    Trigger With A Long Last TLV
    Expect Result    0x7F80

5.2.2.24-6 The Short At Offset 80
    [Tags]    CRRN1
    Applet Selects TLV    0x33
    Applet Calls    USATEnvelopeHandler.getValueShort    valueOffset=0x80
    Trigger With A Long Last TLV
    Expect Result    0x8182

5.2.2.24-7 The Short At Offset 7F After Another
    [Tags]    CRRN1
    Applet Selects TLV    0x33
    Applet Calls And Checks    USATEnvelopeHandler.getValueShort    valueOffset=0x80    outcome=0x8182
    Applet Calls    USATEnvelopeHandler.getValueShort    valueOffset=0x7F
    Trigger With A Long Last TLV
    Expect Result    0x8081

5.2.2.24-8 The Last Short Of A Long Value
    [Tags]    CRRN1
    Applet Selects TLV    0xB3
    Applet Calls    USATEnvelopeHandler.getValueShort    valueOffset=0xC7
    Trigger With A Long Last TLV
    Expect Result    0xC8C9


*** Keywords ***
Trigger With A Long Last TLV
    [Documentation]    Tags 02, 06 and 33; the last has 201 bytes.
    Trigger By Unrecognized Envelope    02 02 83 81    06 06 81 11 22 33 44 F5    33 81 C9 01..C9
