*** Settings ***
Documentation       TS 51.013 6.2.4.10: ``EnvelopeHandler.getValueLength``.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GVLE


*** Test Cases ***
6.2.4.10-1 No TLV Is Current At First
    [Tags]    CRRC2
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger Applet    01 02    extra_tlvs=33 81 C8 01..C8
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.10-2 The Device Identities
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger Applet    01 02    extra_tlvs=33 81 C8 01..C8
    Expect Result    0x0002

6.2.4.10-3 The TPDU
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger Applet    01 02    extra_tlvs=33 81 C8 01..C8
    Expect Result    0x0024

6.2.4.10-4 A Value With A Two-Byte Length
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x33
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger Applet    01 02    extra_tlvs=33 81 C8 01..C8
    Expect Result    0x00C8

6.2.4.10-5 A TPDU From Two Parts
    [Tags]    CRRN1
    Applet Selects Envelope TLV    0x0B
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With The Longest Message    originator=123456789012
    Expect Result    0x0120
