*** Settings ***
Documentation       TS 31.213 5.2.2.19: ``USATEnvelopeHandler.findTLV``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Find


*** Test Cases ***
5.2.2.19-1 Occurrence Zero Is Refused
    [Tags]    CRRP1
    Applet Calls    USATEnvelopeHandler.findTLV    tag=0x02    occurrence=0
    Trigger With Five TLVs
    Expect ToolkitException    BAD_INPUT_PARAMETER

5.2.2.19-2 The First TLV Is Found
    [Tags]    CRRN2
    Applet Calls    USATEnvelopeHandler.findTLV    tag=0x02    occurrence=1
    Trigger With Five TLVs
    Expect Result    TLV_FOUND_CR_SET

5.2.2.19-3 The First TLV Becomes Current
    [Tags]    CRRN1
    Applet Calls And Checks    USATEnvelopeHandler.findTLV    tag=0x02    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Five TLVs
    Expect Result    0x02

5.2.2.19-4 The Second TLV Is Found
    [Tags]    CRRN2
    Applet Calls    USATEnvelopeHandler.findTLV    tag=0x06    occurrence=1
    Trigger With Five TLVs
    Expect Result    TLV_FOUND_CR_SET

5.2.2.19-5 The Second TLV Becomes Current
    [Tags]    CRRN1
    Applet Selects TLV    0x02
    Applet Calls And Checks    USATEnvelopeHandler.findTLV    tag=0x06    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Five TLVs
    Expect Result    0x05

5.2.2.19-6 An Absent Tag Is Not Found
    [Tags]    CRRN4
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.findTLV    tag=0x03    occurrence=1
    Trigger With Five TLVs
    Expect Result    TLV_NOT_FOUND

5.2.2.19-7 No TLV Is Current After An Absent Tag
    [Tags]    CRRN4
    Applet Selects TLV    0x02
    Applet Calls And Checks    USATEnvelopeHandler.findTLV    tag=0x03    occurrence=1    outcome=TLV_NOT_FOUND
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Five TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.19-8 An Absent Occurrence Is Not Found
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.findTLV    tag=0x02    occurrence=3
    Trigger With Five TLVs
    Expect Result    TLV_NOT_FOUND

5.2.2.19-9 No TLV Is Current After An Absent Occurrence
    [Tags]    CRRN4
    Applet Selects TLV    0x02
    Applet Calls And Checks    USATEnvelopeHandler.findTLV    tag=0x02    occurrence=3    outcome=TLV_NOT_FOUND
    Applet Calls    USATEnvelopeHandler.getValueLength
    Trigger With Five TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.19-10 The Second Occurrence Has No Comprehension Flag
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findTLV    tag=0x02    occurrence=2
    Trigger With Five TLVs
    Expect Result    TLV_FOUND_CR_NOT_SET

5.2.2.19-11 The Last TLV Has No Comprehension Flag
    [Tags]    CRRN3
    Applet Calls    USATEnvelopeHandler.findTLV    tag=0x04    occurrence=1
    Trigger With Five TLVs
    Expect Result    TLV_FOUND_CR_NOT_SET

5.2.2.19-12 A Flagged Tag Finds A Flagged TLV
    [Tags]    CRRN5
    Applet Calls    USATEnvelopeHandler.findTLV    tag=0x86    occurrence=1
    Trigger With Five TLVs
    Expect Result    TLV_FOUND_CR_SET

5.2.2.19-13 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN5
    Applet Calls    USATEnvelopeHandler.findTLV    tag=0x84    occurrence=1
    Trigger With Five TLVs
    Expect Result    TLV_FOUND_CR_NOT_SET


*** Keywords ***
Trigger With Five TLVs
    [Documentation]    Tags 82, 86 and 8B have the comprehension flag, and tags 02 and 04 lack it.
    Trigger By Unrecognized Envelope    82 02 83 81    86 05 91 21 43 65 87    8B 21 01..21    02 03 01 02 03
    ...    04 01 05
