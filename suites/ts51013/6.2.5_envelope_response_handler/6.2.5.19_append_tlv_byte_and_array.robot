*** Settings ***
Documentation       TS 51.013 6.2.5.19: ``EnvelopeResponseHandler.appendTLV``, with the arguments
...                 ``(tag, value1, value2, value2Offset, value2Length)``.
...
...                 The table breaks off in row 6. The rows from there on follow the area's requirements and the same
...                 method's tests in TS 102 268.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_APTLBB_BSS


*** Test Cases ***
6.2.5.19-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value1=0x00    value2=null    value2Offset=0
    ...    value2Length=1
    Trigger By Unrecognized Envelope
    Expect NullPointerException

6.2.5.19-2 An Offset At The Buffer's End Is Refused
    [Tags]    CRRP2
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=5
    ...    value2Length=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.19-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=-1
    ...    value2Length=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.19-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=0
    ...    value2Length=6
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.19-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=3
    ...    value2Length=3
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.19-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=0
    ...    value2Length=-1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.19-7 One Byte Too Many Overflows The Handler
    [Documentation]    Takes the handler's size from ``getCapacity``.
    [Tags]    CRRC1    reconstructed
    Applet Calls    EnvelopeResponseHandler.getCapacity
    Trigger By Unrecognized Envelope
    ${capacity} =    Expect Result    > 0
    Fill With TLVs    EnvelopeResponseHandler    size=${capacity - 7}
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=0
    ...    value2Length=5
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_OVERFLOW

6.2.5.19-8 A Value Of More Than 255 Bytes Is Refused
    [Tags]    CRRC3    reconstructed
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[256]    value2Offset=0
    ...    value2Length=255
    Trigger By Unrecognized Envelope
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.5.19-9 The Current TLV Stays Current
    [Tags]    CRRN2    reconstructed
    Append Two Response TLVs
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x04    value1=0x05    value2=FF..F8
    ...    value2Offset=0
    ...    value2Length=8
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0x03

6.2.5.19-10 A Whole Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x04    value1=0x05    value2=FF..F8    value2Offset=0
    ...    value2Length=8
    Applet Copies List    EnvelopeResponseHandler    length=11
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    04 09 05 FF..F8

6.2.5.19-11 The End Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x04    value1=0x05    value2=FF..F8
    ...    value2Offset=0
    ...    value2Length=8
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x85    value1=0x55    value2=00..07    value2Offset=2
    ...    value2Length=6
    Applet Copies List    EnvelopeResponseHandler    length=20
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    04 09 05 FF..F8    85 07 55 02..07

6.2.5.19-12 The Middle Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x04    value1=0x05    value2=FF..F8
    ...    value2Offset=0
    ...    value2Length=8
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x85    value1=0x55    value2=00..07
    ...    value2Offset=2
    ...    value2Length=6
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value1=0x44    value2=11 22 33 44 55 66 77 88
    ...    value2Offset=2    value2Length=4
    Applet Copies List    EnvelopeResponseHandler    length=27
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    04 09 05 FF..F8    85 07 55 02..07    01 05 44 33 44 55 66

6.2.5.19-13 A Value Of 128 Bytes Gets A Long Length Field
    [Tags]    CRRN1    reconstructed
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x04    value1=0x00    value2=01..7F    value2Offset=0
    ...    value2Length=127
    Applet Copies List    EnvelopeResponseHandler    length=131
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    04 81 80 00..7F

6.2.5.19-14 The Handler Is Gone After A Post
    [Tags]    CRRC2    reconstructed
    Append Two Response TLVs
    Post Response
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x04    value1=0x05    value2=FF..F8    value2Offset=0
    ...    value2Length=8
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
