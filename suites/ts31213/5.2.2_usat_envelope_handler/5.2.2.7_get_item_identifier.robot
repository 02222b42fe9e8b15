*** Settings ***
Documentation       TS 31.213 5.2.2.7: ``USATEnvelopeHandler.getItemIdentifier``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Giid


*** Test Cases ***
5.2.2.7-1 The Identifier Is Returned
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.getItemIdentifier
    Trigger Applet    extra_tlvs=90 01 03
    Expect Result    0x03

5.2.2.7-2 The First Of Two Is Returned
    [Tags]    CRRN1    CRRN2
    Applet Calls    USATEnvelopeHandler.getItemIdentifier
    Trigger Applet    extra_tlvs=90 01 FF 90 01 44
    Expect Result    0xFF

5.2.2.7-3 A Second Call Returns The First Again
    [Tags]    CRRN1    CRRN2
    Applet Calls    USATEnvelopeHandler.getItemIdentifier
    Applet Calls    USATEnvelopeHandler.getItemIdentifier
    Trigger Applet    extra_tlvs=90 01 81 90 01 44
    Expect Result    0x81
    Expect Result    0x81

5.2.2.7-4 The Item Identifier Becomes Current
    [Tags]    CRRN3
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls    USATEnvelopeHandler.getItemIdentifier
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger Applet    extra_tlvs=90 01 66
    Expect Result    0x66
    Expect Result    0x66

5.2.2.7-5 The Envelope Has No Item Identifier
    [Tags]    CRRC1
    Applet Calls    USATEnvelopeHandler.getItemIdentifier
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.7-6 The Identifier Outlasts A Proactive Command
    [Tags]    CRRN4
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Sends Display Text
    Applet Calls    USATEnvelopeHandler.getItemIdentifier
    Send Envelope SMS-PP    extra_tlvs=90 01 66
    Answer Display Text
    Expect Result    0x66

5.2.2.7-7 The Item Identifier Is Empty
    [Tags]    CRRC2
    Applet Calls    USATEnvelopeHandler.getItemIdentifier
    Trigger Applet    extra_tlvs=90 00
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES
