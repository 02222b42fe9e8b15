*** Settings ***
Documentation       TS 51.013 6.2.5.17: ``EnvelopeResponseHandler.appendTLV(tag, value1, value2)``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_APTLBBB


*** Test Cases ***
6.2.5.17-1 A Full Handler Overflows
    [Documentation]    The row's 253 bytes suit one handler size. The test takes the size from ``getCapacity``.
    [Tags]    CRRC1
    Fill Handler    EnvelopeResponseHandler    room=3
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x84    value1=0x00    value2=0x01
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_OVERFLOW

6.2.5.17-2 The Current TLV Stays Current
    [Documentation]    Takes the handler's size from ``getCapacity``.
    [Tags]    CRRN2
    Fill Handler    EnvelopeResponseHandler    room=3
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Append Two Response TLVs
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x84    value1=0x00    value2=0x01
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0x03

6.2.5.17-3 A First TLV Is Appended
    [Tags]    CRRN1
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x84    value1=0x00    value2=0x01
    Applet Copies List    EnvelopeResponseHandler    length=4
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    84 02 00 01

6.2.5.17-4 A Second TLV Follows The First
    [Tags]    CRRN1
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x84    value1=0x00    value2=0x01
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value1=0xFE    value2=0xFD
    Applet Copies List    EnvelopeResponseHandler    length=8
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    84 02 00 01    01 02 FE FD

6.2.5.17-5 The Handler Is Gone After A Post
    [Tags]    CRRC2
    Append Two Response TLVs
    Post Response
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value1=0xFE    value2=0xFD
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
