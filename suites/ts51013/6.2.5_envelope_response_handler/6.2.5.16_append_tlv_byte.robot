*** Settings ***
Documentation       TS 51.013 6.2.5.16: ``EnvelopeResponseHandler.appendTLV(tag, value)``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_APTLBB


*** Test Cases ***
6.2.5.16-1 A Full Handler Overflows
    [Documentation]    The row's 253 bytes suit one handler size. The test takes the size from ``getCapacity``.
    [Tags]    CRRC1
    Fill Handler    EnvelopeResponseHandler    room=2
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x84    value=0x00
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_OVERFLOW

6.2.5.16-2 The Current TLV Stays Current
    [Tags]    CRRN2
    Append Two Response TLVs
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x84    value=0x00
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0x03

6.2.5.16-3 A First TLV Is Appended
    [Tags]    CRRN1
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x84    value=0x00
    Applet Copies List    EnvelopeResponseHandler    length=3
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    84 01 00

6.2.5.16-4 A Second TLV Follows The First
    [Tags]    CRRN1
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x84    value=0x00
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=0xFE
    Applet Copies List    EnvelopeResponseHandler    length=6
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    84 01 00    01 01 FE

6.2.5.16-5 The Handler Is Gone After A Post
    [Tags]    CRRC2
    Append Two Response TLVs
    Post Response
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=0xFE
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
