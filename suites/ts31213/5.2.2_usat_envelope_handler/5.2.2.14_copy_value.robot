*** Settings ***
Documentation       TS 31.213 5.2.2.14: ``USATEnvelopeHandler.copyValue``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Cpyv


*** Test Cases ***
5.2.2.14-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=0    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger With Three TLVs
    Expect NullPointerException

5.2.2.14-2 The Offset Is At The Buffer's End
    [Tags]    CRRP2
    Applet Selects TLV    0x0B
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=5    dstLength=1
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.14-3 The Offset Is Negative
    [Tags]    CRRP2
    Applet Selects TLV    0x0B
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.14-4 The Length Exceeds The Buffer
    [Tags]    CRRP2
    Applet Selects TLV    0x0B
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.14-5 Offset And Length Exceed The Buffer
    [Tags]    CRRP2
    Applet Selects TLV    0x0B
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.14-6 The Length Is Negative
    [Tags]    CRRP2
    Applet Selects TLV    0x0B
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.14-7 The Value Offset Is At The Value's End
    [Tags]    CRRP3
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=6    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With Three TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.14-8 The Value Offset Is Negative
    [Tags]    CRRP3
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=-1    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With Three TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.14-9 The Length Exceeds The Value
    [Tags]    CRRP3
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[15]    dstOffset=0    dstLength=7
    Trigger With Three TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.14-10 Value Offset And Length Exceed The Value
    [Tags]    CRRP3
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=2    dstBuffer=byte[15]    dstOffset=0    dstLength=5
    Trigger With Three TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.14-11 No TLV Is Current After A Failed Search
    [Tags]    CRRC2
    Applet Selects TLV    0x06
    Applet Calls And Checks    USATEnvelopeHandler.findTLV    tag=0x01    occurrence=1    outcome=TLV_NOT_FOUND
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=0    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With Three TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.14-12 A Copy Of The Whole Value Returns Its Length
    [Tags]    CRRN2
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=0    dstBuffer=55*6    dstOffset=0    dstLength=6
    Trigger With Three TLVs
    Expect Result    0x0006

5.2.2.14-13 The Whole Value Fills The Buffer
    [Tags]    CRRN1
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=0    dstBuffer=55*6    dstOffset=0    dstLength=6
    Trigger With Three TLVs
    Expect Result    0x0006
    Expect Buffer    81 11 22 33 44 F5

5.2.2.14-14 A Partial Copy Returns Its End
    [Tags]    CRRN2
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=1    dstBuffer=55*20    dstOffset=3    dstLength=4
    Trigger With Three TLVs
    Expect Result    0x0007

5.2.2.14-15 A Partial Copy Leaves The Other Bytes
    [Tags]    CRRN1
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=1    dstBuffer=55*20    dstOffset=3    dstLength=4
    Trigger With Three TLVs
    Expect Result    0x0007
    Expect Buffer    55*3    11 22 33 44    55*13

5.2.2.14-16 No Bytes Are Copied At The Buffer's End
    [Tags]    CRRN2
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.copyValue    valueOffset=1    dstBuffer=55*20    dstOffset=20    dstLength=0
    Trigger With Three TLVs
    Expect Result    20
    Expect Buffer    55*20
