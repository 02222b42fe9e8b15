*** Settings ***
Documentation       TS 31.213 5.2.2.13: ``USATEnvelopeHandler.copy``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Copy


*** Test Cases ***
5.2.2.13-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger With Three TLVs
    Expect NullPointerException

5.2.2.13-2 The Offset Is At The Buffer's End
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=byte[5]    dstOffset=5    dstLength=1
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.13-3 The Offset Is Negative
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.13-4 The Length Exceeds The Buffer
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.13-5 Offset And Length Exceed The Buffer
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.13-6 The Length Is Negative
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.13-7 The Length Exceeds The TLV List
    [Tags]    CRRP3
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=byte[48]    dstOffset=0    dstLength=48
    Trigger With Three TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.13-8 A Copy Of The Whole List Returns Its Length
    [Documentation]    The row prints 0x0047. ``copy`` returns ``dstOffset + dstLength``, which is 47 in decimal, or
    ...    0x002F.
    [Tags]    CRRN2    erratum
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=55*47    dstOffset=0    dstLength=47
    Trigger With Three TLVs
    Expect Result    0x002F

5.2.2.13-9 The Whole List Fills The Buffer
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=55*47    dstOffset=0    dstLength=47
    Trigger With Three TLVs
    Expect Result    0x002F
    Expect Buffer    82 02 83 81    06 06 81 11 22 33 44 F5    8B 21 01..21

5.2.2.13-10 A Copy At An Offset Returns Its End
    [Tags]    CRRN2
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=55*50    dstOffset=3    dstLength=47
    Trigger With Three TLVs
    Expect Result    0x0032

5.2.2.13-11 The Whole List Lands At The Offset
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=55*50    dstOffset=3    dstLength=47
    Trigger With Three TLVs
    Expect Result    0x0032
    Expect Buffer    55*3    82 02 83 81    06 06 81 11 22 33 44 F5    8B 21 01..21

5.2.2.13-12 A Partial Copy Returns Its End
    [Tags]    CRRN2
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=6
    Trigger With Three TLVs
    Expect Result    0x0009

5.2.2.13-13 A Partial Copy Leaves The Other Bytes
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=55*15    dstOffset=3    dstLength=6
    Trigger With Three TLVs
    Expect Result    0x0009
    Expect Buffer    55*3    82 02 83 81 06 06    55*6

5.2.2.13-14 A Copy Beyond Offset 255 Returns Its End
    [Tags]    CRRN2
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=55*260    dstOffset=257    dstLength=3
    Trigger With Three TLVs
    Expect Result    0x0104

5.2.2.13-15 A Copy Lands Beyond Offset 255
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=55*260    dstOffset=257    dstLength=3
    Trigger With Three TLVs
    Expect Result    0x0104
    Expect Buffer    55*257    82 02 83

5.2.2.13-16 No Bytes Are Copied At The Buffer's End
    [Tags]    CRRN2
    Applet Calls    USATEnvelopeHandler.copy    dstBuffer=55*260    dstOffset=260    dstLength=0
    Trigger With Three TLVs
    Expect Result    0x0104
    Expect Buffer    55*260
