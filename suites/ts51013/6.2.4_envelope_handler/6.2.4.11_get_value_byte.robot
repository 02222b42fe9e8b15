*** Settings ***
Documentation       TS 51.013 6.2.4.11: ``EnvelopeHandler.getValueByte``.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GVBYS


*** Test Cases ***
6.2.4.11-1 No TLV Is Current At First
    [Tags]    CRRC2
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger Applet    extra_tlvs=33 81 C8 01..C8
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.11-2 An Offset At The End Of The Value
    [Tags]    CRRP1
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=2
    Trigger Applet    extra_tlvs=33 81 C8 01..C8
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.4.11-3 The Destination Device
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=1
    Trigger Applet    extra_tlvs=33 81 C8 01..C8
    Expect Result    0x81

6.2.4.11-4 The Source Device
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger Applet    extra_tlvs=33 81 C8 01..C8
    Expect Result    0x83

6.2.4.11-5 Offset 0x7E Of A Long Value
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x33
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0x7E
    Trigger Applet    extra_tlvs=33 81 C8 01..C8
    Expect Result    0x7F

6.2.4.11-6 Offset 0x80 Of A Long Value
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x33
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0x80
    Trigger Applet    extra_tlvs=33 81 C8 01..C8
    Expect Result    0x81

6.2.4.11-7 Offset 0x7F Of A Long Value
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x33
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0x7F
    Trigger Applet    extra_tlvs=33 81 C8 01..C8
    Expect Result    0x80

6.2.4.11-8 The Last Byte Of A Long Value
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0xB3
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0xC7
    Trigger Applet    extra_tlvs=33 81 C8 01..C8
    Expect Result    0xC8

6.2.4.11-9 The Last Byte Of A TPDU From Two Parts
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0x011F
    Trigger With The Longest Message    originator=123456789012
    Expect Result    0xFA
