*** Settings ***
Documentation       TS 51.013 6.2.5.4: ``EnvelopeResponseHandler.getLength``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_GLEN


*** Test Cases ***
6.2.5.4-1 A Cleared Handler Has Length Zero
    [Tags]    CRRN1
    Append Two Response TLVs
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.getLength
    Trigger By Unrecognized Envelope
    Expect Result    0

6.2.5.4-2 A Value Of 7 Bytes Makes 9
    [Tags]    CRRN1
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls    EnvelopeResponseHandler.getLength
    Trigger By Unrecognized Envelope
    Expect Result    9

6.2.5.4-3 A Value Of 250 Bytes Makes 253
    [Documentation]    Not applicable if the handler holds less than 253 bytes.
    [Tags]    CRRN1
    Skip Unless Handler Holds    EnvelopeResponseHandler    253
    Append Response TLV    tag=0x0D    value=01..07    length=7
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Append Response TLV    tag=0x0D    value=00..F9    length=250
    Applet Calls    EnvelopeResponseHandler.getLength
    Trigger By Unrecognized Envelope
    Expect Result    253

6.2.5.4-4 A Value Of 127 Bytes Has A Short Length Field
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..7E    length=0x7F
    Applet Calls    EnvelopeResponseHandler.getLength
    Trigger By Unrecognized Envelope
    Expect Result    0x81

6.2.5.4-5 A Value Of 128 Bytes Has A Long Length Field
    [Documentation]    Adds a TLV before ``clear``, so that a card that keeps it fails.
    [Tags]    CRRN1
    Clear Used Response Handler
    Append Response TLV    tag=0x0D    value=00..7F    length=0x80
    Applet Calls    EnvelopeResponseHandler.getLength
    Trigger By Unrecognized Envelope
    Expect Result    0x83

6.2.5.4-6 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Two Response TLVs
    Post Response
    Applet Calls    EnvelopeResponseHandler.getLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
