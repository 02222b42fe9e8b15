*** Settings ***
Documentation       TS 51.013 6.2.5.12: ``EnvelopeResponseHandler.findAndCopyValue``, with an occurrence and a range.
...
...                 The rows for CRRN3 also read the value's length, to see that the TLV has become current.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_FACYBBS_BSS


*** Test Cases ***
6.2.5.12-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger By Unrecognized Envelope
    Expect NullPointerException

6.2.5.12-2 An Offset At The Buffer's End Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=5    dstLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.12-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.12-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.12-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.12-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.12-7 A Value Offset At The TLV's End Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=6
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.12-8 A Negative Value Offset Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=-1
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.12-9 A Length Beyond The TLV Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=7
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.12-10 A Range That Leaves The TLV Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=5
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.12-11 An Absent Occurrence Leaves No Current TLV
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN2
    Clear Used Response Handler
    Append Response TLV    tag=0x02    value=81 82    length=2
    Select First TLV    EnvelopeResponseHandler    tag=0x02
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.12-12 A Copy Of The Whole Value Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails. Reads the value's length, to
    ...    see that the TLV has become current.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    17
    Expect Result    17

6.2.5.12-13 A Copy Of The Whole Value Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger By Unrecognized Envelope
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.5.12-14 A Copy Of A Part Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails. Reads the value's length, to
    ...    see that the TLV has become current.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    dstBuffer=55*20    dstOffset=3    dstLength=12
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    15
    Expect Result    17

6.2.5.12-15 A Copy Of A Part Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    dstBuffer=55*20    dstOffset=3    dstLength=12
    Trigger By Unrecognized Envelope
    Expect Result    15
    Expect Buffer    55*3 01..0C 55*5

6.2.5.12-16 A Copy Of The First Of Two Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails. Reads the value's length, to
    ...    see that the TLV has become current.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*20    dstOffset=0    dstLength=17
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    17
    Expect Result    17

6.2.5.12-17 A Copy Of The First Of Two Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*20    dstOffset=0    dstLength=17
    Trigger By Unrecognized Envelope
    Expect Result    17
    Expect Buffer    04 00..0F 55*3

6.2.5.12-18 A Copy Of The Second Of Two Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails. Reads the value's length, to
    ...    see that the TLV has become current.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    dstBuffer=AA*6    dstOffset=0    dstLength=6
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    6
    Expect Result    6

6.2.5.12-19 A Copy Of The Second Of Two Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    dstBuffer=AA*6    dstOffset=0    dstLength=6
    Trigger By Unrecognized Envelope
    Expect Result    6
    Expect Buffer    00 11 22 33 44 55

6.2.5.12-20 A Copy By Tag 8D Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x8D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger By Unrecognized Envelope
    Expect Result    17

6.2.5.12-21 A Copy By Tag 8D Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x8D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger By Unrecognized Envelope
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.5.12-22 A Copy Of TLV 0F By Tag 8F Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x8F    occurrence=1    valueOffset=0
    ...    dstBuffer=55*16    dstOffset=0    dstLength=16
    Trigger By Unrecognized Envelope
    Expect Result    16

6.2.5.12-23 A Copy Of TLV 0F By Tag 8F Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x8F    occurrence=1    valueOffset=0
    ...    dstBuffer=55*16    dstOffset=0    dstLength=16
    Trigger By Unrecognized Envelope
    Expect Result    16
    Expect Buffer    00..0F

6.2.5.12-24 An Empty Copy At The Buffer's End Is Allowed
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails. Reads the value's length, to
    ...    see that the TLV has become current.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x8F    occurrence=1    valueOffset=0
    ...    dstBuffer=55*16    dstOffset=16    dstLength=0
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    16
    Expect Buffer    55*16
    Expect Result    16

6.2.5.12-25 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Post Response
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x8F    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[16]    dstOffset=0    dstLength=0
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
