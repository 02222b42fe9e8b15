*** Settings ***
Documentation       TS 51.013 6.2.5.18: ``EnvelopeResponseHandler.appendTLV(tag, value, valueOffset, valueLength)``.
...
...                 The table breaks off in row 6. The rows from there on follow the area's requirements and the same
...                 method's tests in TS 102 268.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_APTLB_BSS


*** Test Cases ***
6.2.5.18-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=null    valueOffset=0    valueLength=1
    Trigger By Unrecognized Envelope
    Expect NullPointerException

6.2.5.18-2 An Offset At The Buffer's End Is Refused
    [Tags]    CRRP2
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=5    valueLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.18-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=-1    valueLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.18-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=0    valueLength=6
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.18-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=3    valueLength=3
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.18-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=0    valueLength=-1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.18-7 One Byte Too Many Overflows The Handler
    [Documentation]    Takes the handler's size from ``getCapacity``.
    [Tags]    CRRC1    reconstructed
    Applet Calls    EnvelopeResponseHandler.getCapacity
    Trigger By Unrecognized Envelope
    ${capacity} =    Expect Result    > 0
    Fill With TLVs    EnvelopeResponseHandler    size=${capacity - 6}
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=0    valueLength=5
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_OVERFLOW

6.2.5.18-8 A Value Of More Than 255 Bytes Is Refused
    [Tags]    CRRC3    reconstructed
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=byte[256]    valueOffset=0    valueLength=256
    Trigger By Unrecognized Envelope
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.5.18-9 The Current TLV Stays Current
    [Tags]    CRRN2    reconstructed
    Append Two Response TLVs
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x04    value=FF..F8    valueOffset=0
    ...    valueLength=8
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0x03

6.2.5.18-10 A Whole Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x04    value=FF..F8    valueOffset=0    valueLength=8
    Applet Copies List    EnvelopeResponseHandler    length=10
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    04 08 FF..F8

6.2.5.18-11 The End Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x04    value=FF..F8    valueOffset=0
    ...    valueLength=8
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x85    value=00..07    valueOffset=2    valueLength=6
    Applet Copies List    EnvelopeResponseHandler    length=18
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    04 08 FF..F8    85 06 02..07

6.2.5.18-12 The Middle Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x04    value=FF..F8    valueOffset=0
    ...    valueLength=8
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x85    value=00..07    valueOffset=2
    ...    valueLength=6
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=11 22 33 44 55 66 77 88    valueOffset=2
    ...    valueLength=4
    Applet Copies List    EnvelopeResponseHandler    length=24
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    04 08 FF..F8    85 06 02..07    01 04 33 44 55 66

6.2.5.18-13 A Value Of 128 Bytes Gets A Long Length Field
    [Tags]    CRRN1    reconstructed
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x04    value=00..7F    valueOffset=0    valueLength=128
    Applet Copies List    EnvelopeResponseHandler    length=131
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    04 81 80 00..7F

6.2.5.18-14 The Handler Is Gone After A Post
    [Tags]    CRRC2    reconstructed
    Append Two Response TLVs
    Post Response
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x04    value=FF..F8    valueOffset=0    valueLength=8
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
