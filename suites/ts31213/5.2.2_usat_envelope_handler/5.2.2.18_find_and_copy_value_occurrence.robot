*** Settings ***
Documentation       TS 31.213 5.2.2.18: ``USATEnvelopeHandler.findAndCopyValue(tag, occurrence, ...)``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Facybbs_Bss


*** Test Cases ***
5.2.2.18-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger With Four TLVs
    Expect NullPointerException

5.2.2.18-2 The Offset Is At The Buffer's End
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=5    dstLength=1
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.18-3 The Offset Is Negative
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.18-4 The Length Exceeds The Buffer
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.18-5 Offset And Length Exceed The Buffer
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.18-6 The Length Is Negative
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.18-7 The Value Offset Is At The Value's End
    [Tags]    CRRP3
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=6
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With Four TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.18-8 The Value Offset Is Negative
    [Tags]    CRRP3
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=-1
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With Four TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.18-9 The Length Exceeds The Value
    [Tags]    CRRP3
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=7
    Trigger With Four TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.18-10 Value Offset And Length Exceed The Value
    [Tags]    CRRP3
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=2
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=5
    Trigger With Four TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.18-11 An Absent Occurrence Is Not Found
    [Tags]    CRRN2
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=2    valueOffset=0
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger With Four TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.18-12 No TLV Is Current After An Absent Occurrence
    [Tags]    CRRN2
    Applet Selects TLV    0x02
    Applet Calls And Checks    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=2    valueOffset=0
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Four TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.18-13 A Copy Returns The Length And Selects The TLV
    [Tags]    CRRN3
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=55*6    dstOffset=0    dstLength=6
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Four TLVs
    Expect Result    6
    Expect Result    6

5.2.2.18-14 The Whole Value Fills The Buffer
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=0
    ...    dstBuffer=55*6    dstOffset=0    dstLength=6
    Trigger With Four TLVs
    Expect Result    6
    Expect Buffer    81 11 22 33 44 F5

5.2.2.18-15 A Partial Copy Returns Its End
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=2
    ...    dstBuffer=55*12    dstOffset=3    dstLength=4
    Trigger With Four TLVs
    Expect Result    0x0007

5.2.2.18-16 A Partial Copy Leaves The Other Bytes
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x06    occurrence=1    valueOffset=2
    ...    dstBuffer=55*12    dstOffset=3    dstLength=4
    Trigger With Four TLVs
    Expect Result    0x0007
    Expect Buffer    55*3    22 33 44 F5    55*5

5.2.2.18-17 The First Occurrence Gives Its Length
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x02    occurrence=1    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Four TLVs
    Expect Result    0x0002

5.2.2.18-18 The First Occurrence Is Copied
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x02    occurrence=1    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Four TLVs
    Expect Result    0x0002
    Expect Buffer    83 81 55*10

5.2.2.18-19 The Second Occurrence Gives Its Length
    [Tags]    CRRN1    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x02    occurrence=2    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Four TLVs
    Expect Result    0x0002

5.2.2.18-20 The Second Occurrence Is Copied
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x02    occurrence=2    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Four TLVs
    Expect Result    0x0002
    Expect Buffer    22 44 55*10

5.2.2.18-21 A Flagged Tag Finds The First Occurrence
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x82    occurrence=1    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Four TLVs
    Expect Result    0x0002

5.2.2.18-22 A Flagged Tag Copies The First Occurrence
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x82    occurrence=1    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Four TLVs
    Expect Result    0x0002
    Expect Buffer    83 81 55*10

5.2.2.18-23 A Flagged Tag Finds The Second Occurrence
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x82    occurrence=2    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Four TLVs
    Expect Result    0x0002

5.2.2.18-24 A Flagged Tag Copies The Second Occurrence
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x82    occurrence=2    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=0    dstLength=2
    Trigger With Four TLVs
    Expect Result    0x0002
    Expect Buffer    22 44 55*10

5.2.2.18-25 No Bytes Are Copied At The Buffer's End
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCopyValue    tag=0x82    occurrence=2    valueOffset=0
    ...    dstBuffer=55*12    dstOffset=12    dstLength=0
    Trigger With Four TLVs
    Expect Result    12
    Expect Buffer    55*12
