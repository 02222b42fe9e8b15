*** Settings ***
Documentation       TS 31.213 5.2.2.8: ``USATEnvelopeHandler.getChannelIdentifier``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Channels    7
Suite Teardown      Restore Card
Test Setup          Prepare Test With Open Channels    7
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gcid


*** Test Cases ***
5.2.2.8-1 The Identifier Is Returned
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.getChannelIdentifier
    Trigger By Channel Status    81 00
    Expect Result    0x01

5.2.2.8-2 The First Of Two Is Returned Twice
    [Tags]    CRRN1    CRRN2
    Applet Calls    USATEnvelopeHandler.getChannelIdentifier
    Applet Calls    USATEnvelopeHandler.getChannelIdentifier
    Trigger By Channel Status    84 00    extra_tlvs=B8 02 85 00
    Expect Result    0x04
    Expect Result    0x04

5.2.2.8-3 The Channel Status Becomes Current
    [Tags]    CRRN3
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls    USATEnvelopeHandler.getChannelIdentifier
    Applet Calls    USATEnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Channel Status    06 05
    Expect Result    0x06
    Expect Result    0x06

5.2.2.8-4 A Menu Selection Has No Channel Status
    [Tags]    CRRC1
    Applet Calls    USATEnvelopeHandler.getChannelIdentifier
    Send Envelope Menu Selection    01
    Expect Status    90 00
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.8-5 A Channel Without A Link Is Identified
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.getChannelIdentifier
    Trigger By Channel Status    06 00
    Expect Result    0x06

5.2.2.8-6 The Channel Status Is Empty
    [Tags]    CRRC2
    Applet Calls    USATEnvelopeHandler.getChannelIdentifier
    Trigger By Unrecognized Envelope    82 02 82 81    B8 00
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES
