*** Settings ***
Documentation       TS 51.013 6.2.5.6: ``EnvelopeResponseHandler.findTLV``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_FINDBB


*** Test Cases ***
6.2.5.6-1 Occurrence Zero Is Refused
    [Tags]    CRRP1
    Append Two Response TLVs
    Applet Calls    EnvelopeResponseHandler.findTLV    tag=0x01    occurrence=0
    Trigger By Unrecognized Envelope
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.5.6-2 The First TLV Is Found
    [Tags]    CRRN2
    Append Two Response TLVs
    Applet Calls    EnvelopeResponseHandler.findTLV    tag=0x01    occurrence=1
    Trigger By Unrecognized Envelope
    Expect Result    TLV_FOUND_CR_SET

6.2.5.6-3 The First TLV Becomes Current
    [Tags]    CRRN1
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.findTLV    tag=0x01    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0x03

6.2.5.6-4 The Second TLV Is Found
    [Tags]    CRRN2
    Append Two Response TLVs
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Applet Calls    EnvelopeResponseHandler.findTLV    tag=0x02    occurrence=1
    Trigger By Unrecognized Envelope
    Expect Result    TLV_FOUND_CR_SET

6.2.5.6-5 The Second TLV Becomes Current
    [Tags]    CRRN1
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.findTLV    tag=0x01    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls And Checks    EnvelopeResponseHandler.findTLV    tag=0x02    occurrence=1    outcome=TLV_FOUND_CR_SET
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0x02

6.2.5.6-6 An Absent Tag Is Not Found
    [Tags]    CRRN4
    Append Two Response TLVs
    Select First TLV    EnvelopeResponseHandler    tag=0x02
    Applet Calls    EnvelopeResponseHandler.findTLV    tag=0x03    occurrence=1
    Trigger By Unrecognized Envelope
    Expect Result    TLV_NOT_FOUND

6.2.5.6-7 No Current TLV After An Absent Tag
    [Tags]    CRRN4
    Append Two Response TLVs
    Select First TLV    EnvelopeResponseHandler    tag=0x02
    Applet Calls And Checks    EnvelopeResponseHandler.findTLV    tag=0x03    occurrence=1    outcome=TLV_NOT_FOUND
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.6-8 An Absent Occurrence Is Not Found
    [Tags]    CRRN4
    Append Two Response TLVs
    Applet Calls    EnvelopeResponseHandler.findTLV    tag=0x01    occurrence=2
    Trigger By Unrecognized Envelope
    Expect Result    TLV_NOT_FOUND

6.2.5.6-9 No Current TLV After An Absent Occurrence
    [Tags]    CRRN4
    Append Two Response TLVs
    Select First TLV    EnvelopeResponseHandler    tag=0x02
    Applet Calls And Checks    EnvelopeResponseHandler.findTLV    tag=0x01    occurrence=2    outcome=TLV_NOT_FOUND
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.6-10 The Second Occurrence Has No Comprehension Flag
    [Tags]    CRRN3
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x02    value1=0x81    value2=0x82
    Applet Calls    EnvelopeResponseHandler.findTLV    tag=0x02    occurrence=2
    Trigger By Unrecognized Envelope
    Expect Result    TLV_FOUND_CR_NOT_SET

6.2.5.6-11 The Last TLV Has No Comprehension Flag
    [Tags]    CRRN3
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x02    value1=0x81    value2=0x82
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x04    value1=0x01    value2=0x05
    Applet Calls And Checks    EnvelopeResponseHandler.findTLV    tag=0x02    occurrence=2
    ...    outcome=TLV_FOUND_CR_NOT_SET
    Applet Calls    EnvelopeResponseHandler.findTLV    tag=0x04    occurrence=1
    Trigger By Unrecognized Envelope
    Expect Result    TLV_FOUND_CR_NOT_SET

6.2.5.6-12 A Flagged Tag Finds A Flagged TLV
    [Tags]    CRRN5
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x02    value1=0x81    value2=0x82
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x04    value1=0x01    value2=0x05
    Select First TLV    EnvelopeResponseHandler    tag=0x04
    Applet Calls    EnvelopeResponseHandler.findTLV    tag=0x81    occurrence=1
    Trigger By Unrecognized Envelope
    Expect Result    TLV_FOUND_CR_SET

6.2.5.6-13 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN5
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x02    value1=0x81    value2=0x82
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=0x04    value1=0x01    value2=0x05
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Applet Calls    EnvelopeResponseHandler.findTLV    tag=0x84    occurrence=1
    Trigger By Unrecognized Envelope
    Expect Result    TLV_FOUND_CR_NOT_SET

6.2.5.6-14 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Two Response TLVs
    Post Response
    Applet Calls    EnvelopeResponseHandler.findTLV    tag=0x81    occurrence=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
