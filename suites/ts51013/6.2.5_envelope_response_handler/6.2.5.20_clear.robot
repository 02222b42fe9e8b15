*** Settings ***
Documentation       TS 51.013 6.2.5.20: ``EnvelopeResponseHandler.clear``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Envelope Response Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_CLER


*** Test Cases ***
6.2.5.20-1 The List Becomes Empty
    [Tags]    CRRN1
    Append Two Response TLVs
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Applet Calls    EnvelopeResponseHandler.getLength
    Applet Calls    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.getLength
    Trigger By Unrecognized Envelope
    Expect Result    9
    Expect No Exception
    Expect Result    0

6.2.5.20-2 No TLV Stays Current
    [Tags]    CRRN1
    Append Two Response TLVs
    Select First TLV    EnvelopeResponseHandler    tag=0x01
    Applet Calls And Checks    EnvelopeResponseHandler.clear
    Applet Calls    EnvelopeResponseHandler.getValueLength
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.5.20-3 The Handler Is Gone After A Post
    [Tags]    CRRC1
    Append Two Response TLVs
    Post Response
    Applet Calls    EnvelopeResponseHandler.clear
    Trigger By Unrecognized Envelope
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
