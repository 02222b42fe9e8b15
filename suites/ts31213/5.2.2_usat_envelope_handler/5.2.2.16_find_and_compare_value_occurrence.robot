*** Settings ***
Documentation       TS 31.213 5.2.2.16: ``USATEnvelopeHandler.findAndCompareValue(tag, occurrence, ...)``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Facrbbs_Bss


*** Test Cases ***
5.2.2.16-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=null    compareOffset=0    compareLength=1
    Trigger With Four TLVs
    Expect NullPointerException

5.2.2.16-2 The Offset Is At The Buffer's End
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[6]    compareOffset=6    compareLength=1
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.16-3 The Offset Is Negative
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[6]    compareOffset=-1    compareLength=1
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.16-4 The Length Exceeds The Buffer
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=6
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.16-5 Offset And Length Exceed The Buffer
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=3    compareLength=3
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.16-6 The Length Is Negative
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=-1
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.16-7 The Value Offset Is At The Value's End
    [Tags]    CRRP3
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=6
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger With Four TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.16-8 The Value Offset Is Negative
    [Tags]    CRRP3
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=-1
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger With Four TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.16-9 The Length Exceeds The Value
    [Tags]    CRRP3
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=7
    Trigger With Four TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.16-10 Value Offset And Length Exceed The Value
    [Tags]    CRRP3
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=2
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=5
    Trigger With Four TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.16-11 Occurrence Zero Is Refused
    [Tags]    CRRP4
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=0    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger With Four TLVs
    Expect ToolkitException    BAD_INPUT_PARAMETER

5.2.2.16-12 An Absent Occurrence Is Not Found
    [Tags]    CRRN1
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=2    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger With Four TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.16-13 No TLV Is Current After An Absent Occurrence
    [Tags]    CRRN1
    Applet Selects TLV    0x02
    Applet Calls And Checks    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=2    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Four TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.16-14 The Whole Value Is Equal
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=81 11 22 33 44 F5    compareOffset=0    compareLength=6
    Trigger With Four TLVs
    Expect Result    0

5.2.2.16-15 The Compared TLV Becomes Current
    [Tags]    CRRN2
    Applet Selects TLV    0x02
    Applet Calls And Checks    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=81 11 22 33 44 F5    compareOffset=0    compareLength=6    outcome=0
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Four TLVs
    Expect Result    0x0006

5.2.2.16-16 The Whole Value Is Greater
    [Tags]    CRRN5
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=81 11 22 33 44 F4    compareOffset=0    compareLength=6
    Trigger With Four TLVs
    Expect Result    1

5.2.2.16-17 The Whole Value Is Less
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=0
    ...    compareBuffer=81 11 22 33 44 F6    compareOffset=0    compareLength=6
    Trigger With Four TLVs
    Expect Result    -1

5.2.2.16-18 A Part Of The Value Is Equal
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 22 33 44 F5 55*4    compareOffset=3    compareLength=4
    Trigger With Four TLVs
    Expect Result    0

5.2.2.16-19 A Part Of The Value Is Less
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 22 33 45 F5 55*4    compareOffset=3    compareLength=4
    Trigger With Four TLVs
    Expect Result    -1

5.2.2.16-20 A Part Of The Value Is Greater
    [Tags]    CRRN5
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 22 33 43 F5 55*4    compareOffset=3    compareLength=4
    Trigger With Four TLVs
    Expect Result    1

5.2.2.16-21 The First Occurrence Is Equal
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x02    occurrence=1    valueOffset=0
    ...    compareBuffer=83 81 55*10    compareOffset=0    compareLength=2
    Trigger With Four TLVs
    Expect Result    0

5.2.2.16-22 The Second Occurrence Is Equal
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x02    occurrence=2    valueOffset=0
    ...    compareBuffer=22 44 55*10    compareOffset=0    compareLength=2
    Trigger With Four TLVs
    Expect Result    0

5.2.2.16-23 The Second Occurrence Is Less
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x02    occurrence=2    valueOffset=0
    ...    compareBuffer=22 45 55*10    compareOffset=0    compareLength=2
    Trigger With Four TLVs
    Expect Result    -1

5.2.2.16-24 An Unflagged Tag Finds A TLV With Or Without The Flag
    [Documentation]    The row's envelope has tag ``02``, with which the flag plays no part. The test also sends tag
    ...    ``82``.
    [Tags]    CRRN6
    FOR    ${first_tag}    IN    02    82
        Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x02    occurrence=1    valueOffset=0
        ...    compareBuffer=83 81 55*10    compareOffset=0    compareLength=2
        Trigger With Four TLVs    first_tag=${first_tag}
        Expect Result    0
    END

5.2.2.16-25 A Flagged Tag Finds A Long Unflagged TLV
    [Tags]    CRRN6
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0xB3    occurrence=1    valueOffset=0
    ...    compareBuffer=01..C4    compareOffset=0    compareLength=0xC4
    Trigger With Four TLVs
    Expect Result    0

5.2.2.16-26 No Bytes At The Buffer's End Are Equal
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0xB3    occurrence=1    valueOffset=0
    ...    compareBuffer=01..C4    compareOffset=0xC4    compareLength=0
    Trigger With Four TLVs
    Expect Result    0
