*** Settings ***
Documentation       TS 31.213 5.2.2.22: ``USATEnvelopeHandler.getValueByte``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gvby


*** Test Cases ***
5.2.2.22-1 No TLV Is Current At First
    [Tags]    CRRC2
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger With A Long Last TLV
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.22-2 The Offset Is At The Value's End
    [Tags]    CRRP1
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=2
    Trigger With A Long Last TLV
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.22-3 The Last Byte Of A Short Value
    [Tags]    CRRN1
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=1
    Trigger With A Long Last TLV
    Expect Result    0x81

5.2.2.22-4 The First Byte Of A Short Value
    [Tags]    CRRN1
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger With A Long Last TLV
    Expect Result    0x83

5.2.2.22-5 The Byte At Offset 7E
    [Tags]    CRRN1
    Applet Selects TLV    0x33
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0x7E
    Trigger With A Long Last TLV
    Expect Result    0x7F

5.2.2.22-6 The Byte At Offset 80
    [Tags]    CRRN1
    Applet Selects TLV    0x33
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0x80
    Trigger With A Long Last TLV
    Expect Result    0x81

5.2.2.22-7 The Byte At Offset 7F After Another
    [Tags]    CRRN1
    Applet Selects TLV    0x33
    Applet Calls And Checks    USATEnvelopeHandler.getValueByte    valueOffset=0x80    outcome=0x81
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0x7F
    Trigger With A Long Last TLV
    Expect Result    0x80

5.2.2.22-8 The Last Byte Of A Long Value
    [Tags]    CRRN1
    Applet Selects TLV    0xB3
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0xC7
    Trigger With A Long Last TLV
    Expect Result    0xC8


*** Keywords ***
Trigger With A Long Last TLV
    [Documentation]    Tags 02, 06, 0B and 33; the last has 200 bytes.
    Trigger By Unrecognized Envelope    02 02 83 81    06 06 81 11 22 33 44 F5    0B 21 55*33    33 81 C8 01..C8
