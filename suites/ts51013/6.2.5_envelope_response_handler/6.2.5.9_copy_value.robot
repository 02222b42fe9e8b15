*** Settings ***
Documentation       TS 51.013 6.2.5.9: ``EnvelopeResponseHandler.copyValue``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_CPYVS_BSS


*** Test Cases ***
6.2.5.9-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=0    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger By Unrecognized Envelope
    Expect NullPointerException

6.2.5.9-2 An Offset At The Buffer's End Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=5
    ...    dstLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.9-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=-1
    ...    dstLength=1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.9-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=0
    ...    dstLength=6
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.9-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=3
    ...    dstLength=3
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.9-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=0
    ...    dstLength=-1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.9-7 A Value Offset At The TLV's End Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=6    dstBuffer=byte[15]    dstOffset=0
    ...    dstLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.9-8 A Negative Value Offset Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=-1    dstBuffer=byte[15]    dstOffset=0
    ...    dstLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.9-9 A Length Beyond The TLV Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=0    dstBuffer=byte[15]    dstOffset=0
    ...    dstLength=7
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.9-10 A Range That Leaves The TLV Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRP3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=2    dstBuffer=byte[15]    dstOffset=0
    ...    dstLength=5
    Trigger By Unrecognized Envelope
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.5.9-11 A Handler Begun Anew Has No Current TLV
    [Tags]    CRRC2
    Append Response TLV    tag=0x0D    value=00..05    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=0    dstBuffer=byte[15]    dstOffset=0
    ...    dstLength=1
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.9-12 A Copy Of The Whole Value Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN2
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=0    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger By Unrecognized Envelope
    Expect Result    17

6.2.5.9-13 A Copy Of The Whole Value Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=0    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger By Unrecognized Envelope
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.5.9-14 A Copy Of A Part Returns The Next Offset
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN2
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=2    dstBuffer=55*20    dstOffset=3    dstLength=12
    Trigger By Unrecognized Envelope
    Expect Result    15

6.2.5.9-15 A Copy Of A Part Gives The Right Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=2    dstBuffer=55*20    dstOffset=3    dstLength=12
    Trigger By Unrecognized Envelope
    Expect Result    15
    Expect Buffer    55*3 01..0C 55*5

6.2.5.9-16 An Empty Copy At The Buffer's End Is Allowed
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN2
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=2    dstBuffer=55*20    dstOffset=20    dstLength=0
    Trigger By Unrecognized Envelope
    Expect Result    20
    Expect Buffer    55*20

6.2.5.9-17 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Post Response
    Applet Calls    EnvelopeResponseHandler.copyValue    valueOffset=0    dstBuffer=byte[20]    dstOffset=0
    ...    dstLength=0
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
