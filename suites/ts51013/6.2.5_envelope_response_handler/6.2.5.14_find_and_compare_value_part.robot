*** Settings ***
Documentation       TS 51.013 6.2.5.14: ``EnvelopeResponseHandler.findAndCompareValue``, with an occurrence and a range.
...
...                 The coverage table gives CRRN5 to row 19, but it is row 20 that expects 1.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_FACRBBS_BSS


*** Test Cases ***
6.2.5.14-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=null    compareOffset=0    compareLength=1
    Trigger By Unrecognized Envelope
    Expect NullPointerException

6.2.5.14-2 An Offset At The Buffer's End Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP2
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=5    compareLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.14-3 A Negative Offset Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP2    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=-1    compareLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.14-4 A Length Beyond The Buffer Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP2    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=6
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.14-5 A Range That Leaves The Buffer Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP2
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=3    compareLength=3
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.14-6 A Negative Length Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP2    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=-1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.14-7 A Value Offset At The TLV's End Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=6
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.14-8 A Negative Value Offset Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=-1
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.14-9 A Length Beyond The TLV Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=7
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.14-10 A Range That Leaves The TLV Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=5
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.14-11 Occurrence Zero Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=0    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.5.14-12 An Absent Occurrence Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Append Response TLV    tag=0x02    value=81 82    length=2
    Select First TLV    EnvelopeResponseHandler    tag=0x02
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.14-13 No Current TLV After An Absent Occurrence
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1    CRRN2
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Append Response TLV    tag=0x02    value=81 82    length=2
    Select First TLV    EnvelopeResponseHandler    tag=0x02
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.14-14 An Equal Value Gives 0
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.14-15 The Compared TLV Becomes Current
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN2
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17    outcome=0
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    17

6.2.5.14-16 A Smaller Last Byte Gives -1
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0E 10    compareOffset=0    compareLength=17
    Trigger By Unrecognized Envelope
    Expect Result    -1

6.2.5.14-17 A Greater First Byte Gives 1
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN5
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=03 00..0F    compareOffset=0    compareLength=17
    Trigger By Unrecognized Envelope
    Expect Result    1

6.2.5.14-18 An Equal Part Gives 0
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 01..0C 55*5    compareOffset=3    compareLength=12
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.14-19 A Part That Is Smaller First Gives -1
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 02 01 03..0C 55*5    compareOffset=3    compareLength=12
    Trigger By Unrecognized Envelope
    Expect Result    -1

6.2.5.14-20 A Part That Is Greater First Gives 1
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN5
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 01..0A 0A 0D 55*5    compareOffset=3    compareLength=12
    Trigger By Unrecognized Envelope
    Expect Result    1

6.2.5.14-21 The First Of Two TLVs Is Equal
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.14-22 The Second Of Two TLVs Is Equal
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    compareBuffer=00 11 22 33 44 55    compareOffset=0    compareLength=6
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.14-23 The Second Of Two TLVs Is Smaller
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Applet Calls And Checks    EnvelopeResponseHandler.findTLV    tag=0x0D    occurrence=2
    ...    outcome=TLV_FOUND_CR_NOT_SET
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    compareBuffer=00 11 22 33 44 66    compareOffset=0    compareLength=6
    Trigger By Unrecognized Envelope
    Expect Result    -1

6.2.5.14-24 Tag 8D Finds The Text String
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN6
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x8D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.14-25 Tag 8F Finds TLV 0F
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN6
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x8F    occurrence=1    valueOffset=0
    ...    compareBuffer=00..0F    compareOffset=0    compareLength=16
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.14-26 An Empty Comparison At The Buffer's End Gives 0
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0F
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x8F    occurrence=1    valueOffset=0
    ...    compareBuffer=55*16    compareOffset=16    compareLength=0
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.14-27 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Post Response
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x8F    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[16]    compareOffset=0    compareLength=0
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
