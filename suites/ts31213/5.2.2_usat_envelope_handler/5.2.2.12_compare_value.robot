*** Settings ***
Documentation       TS 31.213 5.2.2.12: ``USATEnvelopeHandler.compareValue``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Cprv


*** Test Cases ***
5.2.2.12-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Selects TLV    0x02
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=0    compareBuffer=null    compareOffset=0
    ...    compareLength=1
    Trigger With Three TLVs
    Expect NullPointerException

5.2.2.12-2 The Offset Is At The Buffer's End
    [Tags]    CRRP2
    Applet Selects TLV    0x0B
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=5
    ...    compareLength=1
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.12-3 The Offset Is Negative
    [Tags]    CRRP2
    Applet Selects TLV    0x0B
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=-1
    ...    compareLength=1
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.12-4 The Length Exceeds The Buffer
    [Tags]    CRRP2
    Applet Selects TLV    0x0B
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=0
    ...    compareLength=6
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.12-5 Offset And Length Exceed The Buffer
    [Tags]    CRRP2
    Applet Selects TLV    0x0B
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=3
    ...    compareLength=3
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.12-6 The Length Is Negative
    [Tags]    CRRP2
    Applet Selects TLV    0x0B
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=0
    ...    compareLength=-1
    Trigger With Three TLVs
    Expect ArrayIndexOutOfBoundsException

5.2.2.12-7 The Value Offset Is At The Value's End
    [Tags]    CRRP3
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=6    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=1
    Trigger With Three TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.12-8 The Value Offset Is Negative
    [Tags]    CRRP3
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=-1    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=1
    Trigger With Three TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.12-9 The Length Exceeds The Value
    [Tags]    CRRP3
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=0    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=7
    Trigger With Three TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.12-10 Value Offset And Length Exceed The Value
    [Tags]    CRRP3
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=2    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=5
    Trigger With Three TLVs
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.12-11 No TLV Is Current After A Failed Search
    [Tags]    CRRC2
    Applet Selects TLV    0x06
    Applet Calls And Checks    USATEnvelopeHandler.findTLV    tag=0x01    occurrence=1    outcome=TLV_NOT_FOUND
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=0    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=1
    Trigger With Three TLVs
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.12-12 The Whole Value Is Equal
    [Tags]    CRRN1
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=0    compareBuffer=81 11 22 33 44 F5
    ...    compareOffset=0    compareLength=6
    Trigger With Three TLVs
    Expect Result    0

5.2.2.12-13 Bytes Are Compared With Their Sign
    [Tags]    CRRN2
    # As a Java byte, 81 is less than 7F.
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=0    compareBuffer=7F 11 22 33 44 F5
    ...    compareOffset=0    compareLength=6
    Trigger With Three TLVs
    Expect Result    -1

5.2.2.12-14 The Whole Value Is Less
    [Tags]    CRRN2
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=0    compareBuffer=83 11 22 33 44 F5
    ...    compareOffset=0    compareLength=6
    Trigger With Three TLVs
    Expect Result    -1

5.2.2.12-15 A Part Of The Value Is Equal
    [Tags]    CRRN1
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=1    compareBuffer=55*3 81 11 22 33 44 F5 55*5
    ...    compareOffset=4    compareLength=5
    Trigger With Three TLVs
    Expect Result    0

5.2.2.12-16 A Part Of The Value Is Greater
    [Tags]    CRRN3
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=1    compareBuffer=55*3 81 10 22 33 44 F5 55*5
    ...    compareOffset=4    compareLength=5
    Trigger With Three TLVs
    Expect Result    1

5.2.2.12-17 A Part Of The Value Is Less
    [Tags]    CRRN2
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=1    compareBuffer=55*3 81 12 22 33 44 F5 55*5
    ...    compareOffset=4    compareLength=5
    Trigger With Three TLVs
    Expect Result    -1

5.2.2.12-18 No Bytes At The Buffer's End Are Equal
    [Tags]    CRRN1
    Applet Selects TLV    0x06
    Applet Calls    USATEnvelopeHandler.compareValue    valueOffset=1    compareBuffer=byte[15]    compareOffset=15
    ...    compareLength=0
    Trigger With Three TLVs
    Expect Result    0
