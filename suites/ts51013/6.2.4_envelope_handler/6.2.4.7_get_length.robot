*** Settings ***
Documentation       TS 51.013 6.2.4.7: ``EnvelopeHandler.getLength``.
...
...                 Without secured data the list has 45 bytes: device identities (4), address (5) and TPDU (36).
...                 A value of more than 127 bytes has a length of two bytes, and of more than 255, three.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GLEN


*** Test Cases ***
6.2.4.7-1 A List Of 0x31 Bytes
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getLength
    Trigger Applet    55*4
    Expect Result    0x0031

6.2.4.7-2 A List Of 0x7F Bytes
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getLength
    Trigger Applet    55*82
    Expect Result    0x007F

6.2.4.7-3 A List Of 0x80 Bytes
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getLength
    Trigger Applet    55*83
    Expect Result    0x0080

6.2.4.7-4 The Longest List Of One Envelope
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getLength
    Trigger Applet    55*121    extra_tlvs=33 53 55*83
    Expect Result    0x00FC

6.2.4.7-5 A List Of 0xFF Bytes From Two Parts
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getLength
    Trigger Applet    55*209
    Expect Result    0x00FF

6.2.4.7-6 A List Of 0x100 Bytes From Two Parts
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getLength
    Trigger Applet    55*210
    Expect Result    0x0100

6.2.4.7-7 The Longest User Data Of Two Parts
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getLength
    Trigger With The Longest Message    originator=123456789012    address=91 21 43 65 87
    Expect Result    0x012F
