*** Settings ***
Documentation       TS 51.013 6.2.5.5: ``EnvelopeResponseHandler.copy``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_COPY_BSS


*** Test Cases ***
6.2.5.5-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger By Unrecognized Envelope
    Expect NullPointerException

6.2.5.5-2 An Offset At The Buffer's End Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=byte[5]    dstOffset=5    dstLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.5-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.5-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.5-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.5-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.5-7 A Length Beyond The List Is Refused
    [Tags]    CRRP3    reconstructed
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=byte[10]    dstOffset=0    dstLength=10
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.5-8 A Copy That Fills The Buffer Returns The Next Offset
    [Tags]    CRRN2
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=55*9    dstOffset=0    dstLength=9
    Trigger By Unrecognized Envelope
    Expect Result    9

6.2.5.5-9 A Copy That Fills The Buffer Gives The Right Bytes
    [Tags]    CRRN1
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=55*9    dstOffset=0    dstLength=9
    Trigger By Unrecognized Envelope
    Expect Result    9
    Expect Buffer    0D 07 01..07

6.2.5.5-10 A Copy To An Offset Returns The Next Offset
    [Tags]    CRRN2
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=9
    Trigger By Unrecognized Envelope
    Expect Result    12

6.2.5.5-11 A Copy To An Offset Gives The Right Bytes
    [Tags]    CRRN1
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=9
    Trigger By Unrecognized Envelope
    Expect Result    12
    Expect Buffer    55*3    0D 07 01..07    55*3

6.2.5.5-12 A Copy Of The List's Start Returns The Next Offset
    [Tags]    CRRN2
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=6
    Trigger By Unrecognized Envelope
    Expect Result    9

6.2.5.5-13 A Copy Of The List's Start Gives The Right Bytes
    [Tags]    CRRN1
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=6
    Trigger By Unrecognized Envelope
    Expect Result    9
    Expect Buffer    55*3    0D 07 01..04    55*6

6.2.5.5-14 An Empty Copy At The Buffer's End Is Allowed
    [Tags]    CRRN2
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=55*15    dstOffset=15    dstLength=0
    Trigger By Unrecognized Envelope
    Expect Result    15
    Expect Buffer    55*15

6.2.5.5-15 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Post Response
    Applet Calls    EnvelopeResponseHandler.copy    dstBuffer=byte[10]    dstOffset=0    dstLength=0
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
