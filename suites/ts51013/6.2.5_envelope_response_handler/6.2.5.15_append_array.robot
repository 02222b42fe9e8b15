*** Settings ***
Documentation       TS 51.013 6.2.5.15: ``EnvelopeResponseHandler.appendArray``.
...
...                 The table breaks off in row 6. The rows from there on follow the area's requirements and the same
...                 method's tests in TS 102 268.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_APDA_BSS


*** Test Cases ***
6.2.5.15-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x01    value=0x01
    Applet Calls    EnvelopeResponseHandler.appendArray    buffer=null    offset=0    length=1
    Trigger By Unrecognized Envelope
    Expect NullPointerException

6.2.5.15-2 An Offset At The Buffer's End Is Refused
    [Tags]    CRRP2
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x01    value=0x01
    Applet Calls    EnvelopeResponseHandler.appendArray    buffer=byte[5]    offset=5    length=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.15-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x01    value=0x01
    Applet Calls    EnvelopeResponseHandler.appendArray    buffer=byte[5]    offset=-1    length=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.15-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x01    value=0x01
    Applet Calls    EnvelopeResponseHandler.appendArray    buffer=byte[5]    offset=0    length=6
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.15-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x01    value=0x01
    Applet Calls    EnvelopeResponseHandler.appendArray    buffer=byte[5]    offset=3    length=3
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.15-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x01    value=0x01
    Applet Calls    EnvelopeResponseHandler.appendArray    buffer=byte[5]    offset=0    length=-1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.15-7 One Byte Too Many Overflows The Handler
    [Documentation]    Takes the handler's size from ``getCapacity``.
    [Tags]    CRRC1    reconstructed
    Applet Calls    EnvelopeResponseHandler.getCapacity
    Trigger By Unrecognized Envelope
    ${capacity} =    Expect Result    > 0
    Fill With TLVs    EnvelopeResponseHandler    size=${capacity - 4}
    Applet Calls    EnvelopeResponseHandler.appendArray    buffer=byte[5]    offset=0    length=5
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_OVERFLOW

6.2.5.15-8 The Current TLV Stays Current
    [Tags]    CRRN2    reconstructed
    Append Two Response TLVs
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    buffer=FF..F8    offset=0    length=8
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0x03

6.2.5.15-9 A Whole Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.appendArray    buffer=FF..F8    offset=0    length=8
    Applet Copies List    EnvelopeResponseHandler    length=8
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    FF..F8

6.2.5.15-10 The End Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    buffer=FF..F8    offset=0    length=8
    Applet Calls    EnvelopeResponseHandler.appendArray    buffer=00..07    offset=2    length=6
    Applet Copies List    EnvelopeResponseHandler    length=14
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    FF..F8    02..07

6.2.5.15-11 The Middle Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    buffer=FF..F8    offset=0    length=8
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    buffer=00..07    offset=2    length=6
    Applet Calls    EnvelopeResponseHandler.appendArray    buffer=11 22 33 44 55 66 77 88    offset=2    length=4
    Applet Copies List    EnvelopeResponseHandler    length=18
    Trigger By Unrecognized Envelope
    Expect No Exception
    Expect Copied List    FF..F8    02..07    33 44 55 66

6.2.5.15-12 The Handler Is Gone After A Post
    [Tags]    CRRC2    reconstructed
    Append Two Response TLVs
    Post Response
    Applet Calls    EnvelopeResponseHandler.appendArray    buffer=11 22 33 44 55 66 77 88    offset=2    length=4
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
