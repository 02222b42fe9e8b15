*** Settings ***
Documentation       TS 31.213 5.2.2.17: ``USATEnvelopeHandler.findAndCopyValue(tag, dstBuffer, dstOffset)``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Facyb_Bs


*** Test Cases ***
5.2.2.17-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=null    dstOffset=0
    Trigger With Four TLVs
    Expect NullPointerException

5.2.2.17-2 The Offset Is At The Buffer's End
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=byte[6]    dstOffset=6
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.17-3 The Offset Is Negative
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=byte[6]    dstOffset=-1
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.17-4 The Value Exceeds The Buffer
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=byte[5]    dstOffset=0
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.17-5 Offset And Value Exceed The Buffer
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=byte[6]    dstOffset=1
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.17-6 An Absent Tag Is Not Found
    [Tags]    CRRN2
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x03    dstBuffer=byte[6]    dstOffset=0
    Trigger With Four TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.17-7 No TLV Is Current After An Absent Tag
    [Tags]    CRRN2
    Applet Selects TLV    0x02
    Applet Calls And Checks    USATEnvelopeHandler.findAndCopyValue    tag=0x03    dstBuffer=byte[6]    dstOffset=0
    ...    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Four TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.17-8 A Copy Returns The Length And Selects The TLV
    [Tags]    CRRN3
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=55*6    dstOffset=0
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Four TLVs
    Expect Result    0x0006
    Expect Result    6

5.2.2.17-9 The Value Fills The Buffer
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=55*6    dstOffset=0
    Trigger With Four TLVs
    Expect Result    0x0006
    Expect Buffer    81 11 22 33 44 F5

5.2.2.17-10 A Copy At An Offset Returns Its End
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=55*12    dstOffset=2
    Trigger With Four TLVs
    Expect Result    0x0008

5.2.2.17-11 The Value Lands At The Offset
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    dstBuffer=55*12    dstOffset=2
    Trigger With Four TLVs
    Expect Result    0x0008
    Expect Buffer    55 55    81 11 22 33 44 F5    55*4

5.2.2.17-12 The First Of Two Occurrences Gives Its Length
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x02    dstBuffer=55*2    dstOffset=0
    Trigger With Four TLVs
    Expect Result    0x0002

5.2.2.17-13 The First Of Two Occurrences Is Copied
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x02    dstBuffer=55*2    dstOffset=0
    Trigger With Four TLVs
    Expect Result    0x0002
    Expect Buffer    83 81

5.2.2.17-14 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x82    dstBuffer=55*2    dstOffset=0
    Trigger With Four TLVs
    Expect Result    0x0002

5.2.2.17-15 A Flagged Tag Copies An Unflagged TLV
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x82    dstBuffer=55*2    dstOffset=0
    Trigger With Four TLVs
    Expect Result    0x0002
    Expect Buffer    83 81

5.2.2.17-16 A Flagged Tag Finds A Long TLV
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0xB3    dstBuffer=55*196    dstOffset=0
    Trigger With Four TLVs
    Expect Result    0x00C4

5.2.2.17-17 A Flagged Tag Copies A Long TLV
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0xB3    dstBuffer=55*196    dstOffset=0
    Trigger With Four TLVs
    Expect Result    0x00C4
    Expect Buffer    01..C4
