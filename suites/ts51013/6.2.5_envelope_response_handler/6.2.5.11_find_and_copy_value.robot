*** Settings ***
Documentation       TS 51.013 6.2.5.11: ``EnvelopeResponseHandler.findAndCopyValue(tag, dstBuffer, dstOffset)``.
...
...                 The rows for CRRN3 also read the value's length, to see that the TLV has become current.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_FACYB_BS


*** Test Cases ***
6.2.5.11-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=null    dstOffset=0
    Trigger By Unrecognized Envelope
    Expect NullPointerException

6.2.5.11-2 An Offset At The Buffer's End Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[20]    dstOffset=20
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.11-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[20]    dstOffset=-1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.11-4 An Offset That Leaves Too Little Room Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[20]    dstOffset=5
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.11-5 A Buffer Shorter Than The Value Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[15]    dstOffset=0
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.11-6 An Absent Tag Leaves No Current TLV
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN2
    Clear Used Response Handler
    Append Response TLV    tag=0x02    value=81 82    length=2
    Select First TLV    EnvelopeResponseHandler    tag=0x02
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x03    dstBuffer=byte[20]    dstOffset=0
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.11-7 A Copy That Fills The Buffer Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails. Reads the value's length, to
    ...    see that the TLV has become current.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x02    value=81 82    length=2
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    17
    Expect Result    17

6.2.5.11-8 A Copy That Fills The Buffer Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x02    value=81 82    length=2
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.5.11-9 A Copy To An Offset Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails. Reads the value's length, to
    ...    see that the TLV has become current.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x02    value=81 82    length=2
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*20    dstOffset=2
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    19
    Expect Result    17

6.2.5.11-10 A Copy To An Offset Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x02    value=81 82    length=2
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*20    dstOffset=2
    Trigger By Unrecognized Envelope
    Expect Result    19
    Expect Buffer    55 55 04 00..0F 55

6.2.5.11-11 A Copy Of The First Of Two Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails. Reads the value's length, to
    ...    see that the TLV has become current.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    17
    Expect Result    17

6.2.5.11-12 A Copy Of The First Of Two Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.5.11-13 A Copy By Tag 8D Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x8D    dstBuffer=55*17    dstOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    17

6.2.5.11-14 A Copy By Tag 8D Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x8D    dstBuffer=55*17    dstOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.5.11-15 A Copy Of TLV 0F By Tag 8F Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x8F    dstBuffer=55*16    dstOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    16

6.2.5.11-16 A Copy Of TLV 0F By Tag 8F Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x8F    dstBuffer=55*16    dstOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    16
    Expect Buffer    00..0F

6.2.5.11-17 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Post Response
    Applet Calls    EnvelopeResponseHandler.findAndCopyValue    tag=0x8F    dstBuffer=byte[0]    dstOffset=0
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
