*** Settings ***
Documentation       TS 31.213 5.2.2.15: ``USATEnvelopeHandler.findAndCompareValue(tag, compareBuffer, compareOffset)``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Facrb_Bs


*** Test Cases ***
5.2.2.15-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=null    compareOffset=0
    Trigger With Four TLVs
    Expect NullPointerException

5.2.2.15-2 The Offset Is At The Buffer's End
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=byte[12]    compareOffset=12
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.15-3 The Offset Is Negative
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=byte[12]    compareOffset=-1
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.15-4 The Value Exceeds The Buffer
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=byte[5]    compareOffset=0
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.15-5 Offset And Value Exceed The Buffer
    [Tags]    CRRP2
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=byte[12]    compareOffset=7
    Trigger With Four TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.15-6 An Absent Tag Is Not Found
    [Tags]    CRRN1
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x03    compareBuffer=byte[12]    compareOffset=0
    Trigger With Four TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.15-7 No TLV Is Current After An Absent Tag
    [Tags]    CRRN1
    Applet Selects TLV    0x02
    Applet Calls And Checks    USATEnvelopeHandler.findAndCompareValue    tag=0x03    compareBuffer=byte[12]
    ...    compareOffset=0    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Four TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.15-8 The Value Is Equal
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=81 11 22 33 44 F5
    ...    compareOffset=0
    Trigger With Four TLVs
    Expect Result    0

5.2.2.15-9 The Compared TLV Becomes Current
    [Tags]    CRRN2
    Applet Selects TLV    0x02
    Applet Calls And Checks    USATEnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=81 11 22 33 44 F5
    ...    compareOffset=0    outcome=0
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Four TLVs
    Expect Result    6

5.2.2.15-10 The Value Is Greater
    [Tags]    CRRN5
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=81 11 22 33 44 F4
    ...    compareOffset=0
    Trigger With Four TLVs
    Expect Result    1

5.2.2.15-11 The Value Is Less
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=81 11 22 33 44 F6
    ...    compareOffset=0
    Trigger With Four TLVs
    Expect Result    -1

5.2.2.15-12 The Value Is Equal At An Offset
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x06    compareBuffer=55 55 81 11 22 33 44 F5 55*4
    ...    compareOffset=2
    Trigger With Four TLVs
    Expect Result    0

5.2.2.15-13 The First Of Two Occurrences Is Equal
    [Documentation]    The row names no tag, so ``06`` would carry over from row 8. Its buffer fits the device
    ...    identities, so the test uses tag ``02``.
    [Tags]    CRRN3    erratum
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x02    compareBuffer=55 55 83 81 55*8
    ...    compareOffset=2
    Trigger With Four TLVs
    Expect Result    0

5.2.2.15-14 The First Of Two Occurrences Is Greater
    [Documentation]    The row names no tag, so ``06`` would carry over from row 8. Its buffer fits the device
    ...    identities, so the test uses tag ``02``.
    [Tags]    CRRN5    erratum
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x02    compareBuffer=55 55 83 80 55*8
    ...    compareOffset=2
    Trigger With Four TLVs
    Expect Result    1

5.2.2.15-15 The First Of Two Occurrences Is Less
    [Documentation]    The row names no tag, so ``06`` would carry over from row 8. Its buffer fits the device
    ...    identities, so the test uses tag ``02``.
    [Tags]    CRRN4    erratum
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x02    compareBuffer=55 55 83 82 55*8
    ...    compareOffset=2
    Trigger With Four TLVs
    Expect Result    -1

5.2.2.15-16 An Unflagged Tag Finds A TLV With Or Without The Flag
    [Documentation]    The row's envelope has tag ``02``, with which the flag plays no part. The test also sends tag
    ...    ``82``.
    [Tags]    CRRN6
    FOR    ${first_tag}    IN    02    82
        Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0x02    compareBuffer=83 81 55*10
        ...    compareOffset=0
        Trigger With Four TLVs    first_tag=${first_tag}
        Expect Result    0
    END

5.2.2.15-17 A Flagged Tag Finds A Long Unflagged TLV
    [Tags]    CRRN6
    Applet Calls    USATEnvelopeHandler.findAndCompareValue    tag=0xB3    compareBuffer=01..C4    compareOffset=0
    Trigger With Four TLVs
    Expect Result    0
