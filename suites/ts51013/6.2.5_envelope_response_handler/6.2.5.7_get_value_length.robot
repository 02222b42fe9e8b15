*** Settings ***
Documentation       TS 51.013 6.2.5.7: ``EnvelopeResponseHandler.getValueLength``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_GVLE


*** Test Cases ***
6.2.5.7-1 No Length Without A Current TLV
    [Tags]    CRRC2
    Append Response TLV    tag=0x02    value=02 02    length=2
    Applet Calls And Checks    EnvelopeResponseHandler.findTLV    tag=0x03    occurrence=1    outcome=TLV_NOT_FOUND
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.7-2 An Empty Value
    [Tags]    CRRN1
    Append Response TLV    tag=0x02    value=02 02    length=2
    Append Response TLV    tag=0x0D    value=byte[5]    length=0
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0x00

6.2.5.7-3 A Value Of 2 Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=55*241    length=0x02
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0x02

6.2.5.7-4 The Longest Value With A Short Length Field
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=55*241    length=0x7F
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0x7F

6.2.5.7-5 The Shortest Value With A Long Length Field
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=55*241    length=0x80
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0x80

6.2.5.7-6 A Value Of 241 Bytes
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails. Not applicable if the handler
    ...    holds less than 244 bytes.
    [Tags]    CRRN1
    Skip Unless Handler Holds    EnvelopeResponseHandler    244
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=55*241    length=0xF1
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect Result    0xF1

6.2.5.7-7 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Response TLV    tag=0x02    value=02 02    length=2
    Select First TLV    EnvelopeResponseHandler    tag=0x02
    Post Response
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
