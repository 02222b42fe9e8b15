*** Settings ***
Documentation       TS 51.013 6.2.5.13: ``EnvelopeResponseHandler.findAndCompareValue``, with the arguments
...                 ``(tag, compareBuffer, compareOffset)``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_FACRB_BS


*** Test Cases ***
6.2.5.13-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=null    compareOffset=0
    Trigger By Unrecognized Envelope
    Expect NullPointerException

6.2.5.13-2 An Offset At The Buffer's End Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=byte[20]
    ...    compareOffset=20
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.13-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=byte[20]
    ...    compareOffset=-1
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.13-4 An Offset That Leaves Too Little Room Is Refused
    [Tags]    CRRP2    reconstructed
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=byte[20]    compareOffset=5
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.13-5 A Buffer Shorter Than The Value Is Refused
    [Tags]    CRRP2
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=byte[15]    compareOffset=0
    Trigger By Unrecognized Envelope
    Expect ArrayIndexOutOfBoundsException

6.2.5.13-6 An Absent Tag Is Refused
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x02    value=81 82    length=2
    Select First TLV    EnvelopeResponseHandler    tag=0x02
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x03    compareBuffer=byte[20]    compareOffset=0
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.13-7 No Current TLV After An Absent Tag
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1    CRRN2
    Clear Used Response Handler
    Append Response TLV    tag=0x02    value=81 82    length=2
    Select First TLV    EnvelopeResponseHandler    tag=0x02
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCompareValue    tag=0x03    compareBuffer=byte[20]
    ...    compareOffset=0    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.13-8 An Equal Value Gives 0
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=04 00..0F
    ...    compareOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.13-9 The Compared TLV Becomes Current
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN2
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=04 00..0F
    ...    compareOffset=0    outcome=0
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    17

6.2.5.13-10 A Smaller Last Byte Gives -1
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=04 00..0E 10
    ...    compareOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    -1

6.2.5.13-11 A Greater First Byte Gives 1
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN5
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=03 00..0F
    ...    compareOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    1

6.2.5.13-12 An Equal Value At An Offset Gives 0
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=55 55 04 00..0F 55
    ...    compareOffset=2
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.13-13 The First Of Two TLVs Is Compared
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN3
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=55 55 04 00..0F 55
    ...    compareOffset=2
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.13-14 A Smaller Value At An Offset Gives -1
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN4
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=55 55 04 01 01..0F 55
    ...    compareOffset=2
    Trigger By Unrecognized Envelope
    Expect Result    -1

6.2.5.13-15 A Value That Is Greater First Gives 1
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN5
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=55 55 04 00..0D 0D 10 55
    ...    compareOffset=2
    Trigger By Unrecognized Envelope
    Expect Result    1

6.2.5.13-16 Tag 8D Finds The Text String
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN6
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x8D    compareBuffer=04 00..0F
    ...    compareOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.13-17 Tag 8F Finds TLV 0F
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN6
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x8F    compareBuffer=00..0F    compareOffset=0
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.13-18 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Response TLV    tag=0x0D    value=04 00..0F    length=17
    Append Response TLV    tag=0x0F    value=00..0F    length=16
    Post Response
    Applet Calls    EnvelopeResponseHandler.findAndCompareValue    tag=0x8F    compareBuffer=byte[0]    compareOffset=0
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
