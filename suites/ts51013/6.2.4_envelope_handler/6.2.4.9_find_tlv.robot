*** Settings ***
Documentation       TS 51.013 6.2.4.9: ``EnvelopeHandler.findTLV``.

Resource            uicctest/ts51013/sim_api.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_FINDBB


*** Test Cases ***
6.2.4.9-1 Occurrence Zero Is Refused
    [Tags]    CRRP1
    Applet Calls    EnvelopeHandler.findTLV    tag=0x02    occurrence=0
    Trigger With Two More TLVs
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.4.9-2 The First TLV Is Found
    [Tags]    CRRN2
    Applet Calls    EnvelopeHandler.findTLV    tag=0x02    occurrence=1
    Trigger With Two More TLVs
    Expect Result    TLV_FOUND_CR_SET

6.2.4.9-3 The First TLV Becomes Current
    [Tags]    CRRN1
    Applet Calls And Checks    EnvelopeHandler.findTLV    tag=0x02    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Two More TLVs
    Expect Result    0x02

6.2.4.9-4 The Second TLV Is Found
    [Tags]    CRRN2
    Applet Calls    EnvelopeHandler.findTLV    tag=0x06    occurrence=1
    Trigger With Two More TLVs
    Expect Result    TLV_FOUND_CR_SET

6.2.4.9-5 The Second TLV Becomes Current
    [Tags]    CRRN1
    Applet Calls And Checks    EnvelopeHandler.findTLV    tag=0x02    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls And Checks    EnvelopeHandler.findTLV    tag=0x06    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Two More TLVs
    Expect Result    0x05

6.2.4.9-6 An Absent Tag Is Not Found
    [Tags]    CRRN4
    Applet Calls And Checks    EnvelopeHandler.findTLV    tag=0x02    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls    EnvelopeHandler.findTLV    tag=0x03    occurrence=1
    Trigger With Two More TLVs
    Expect Result    TLV_NOT_FOUND

6.2.4.9-7 No Current TLV After An Absent Tag
    [Tags]    CRRN4
    Applet Calls And Checks    EnvelopeHandler.findTLV    tag=0x02    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls And Checks    EnvelopeHandler.findTLV    tag=0x03    occurrence=1    outcome=TLV_NOT_FOUND
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Two More TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.9-8 An Absent Occurrence Is Not Found
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.findTLV    tag=0x02    occurrence=3
    Trigger With Two More TLVs
    Expect Result    TLV_NOT_FOUND

6.2.4.9-9 No Current TLV After An Absent Occurrence
    [Tags]    CRRN4
    Applet Calls And Checks    EnvelopeHandler.findTLV    tag=0x02    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls And Checks    EnvelopeHandler.findTLV    tag=0x02    occurrence=3    outcome=TLV_NOT_FOUND
    Applet Calls    EnvelopeHandler.getValueLength
    Trigger With Two More TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.9-10 The Second Occurrence Has No Comprehension Flag
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findTLV    tag=0x02    occurrence=2
    Trigger With Two More TLVs
    Expect Result    TLV_FOUND_CR_NOT_SET

6.2.4.9-11 The Last TLV Has No Comprehension Flag
    [Tags]    CRRN3
    Applet Calls    EnvelopeHandler.findTLV    tag=0x04    occurrence=1
    Trigger With Two More TLVs
    Expect Result    TLV_FOUND_CR_NOT_SET

6.2.4.9-12 A Flagged Tag Finds A Flagged TLV
    [Tags]    CRRN5
    Applet Calls    EnvelopeHandler.findTLV    tag=0x86    occurrence=1
    Trigger With Two More TLVs
    Expect Result    TLV_FOUND_CR_SET

6.2.4.9-13 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN5
    Applet Calls    EnvelopeHandler.findTLV    tag=0x84    occurrence=1
    Trigger With Two More TLVs
    Expect Result    TLV_FOUND_CR_NOT_SET


*** Keywords ***
Trigger With Two More TLVs
    [Documentation]    After the TPDU come a second tag 02 and a tag 04, both without the flag.
    Trigger Applet    address=91 21 43 65 87    extra_tlvs=02 02 83 81 04 02 01 05
