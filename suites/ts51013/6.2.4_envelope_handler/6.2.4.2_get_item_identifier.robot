*** Settings ***
Documentation       TS 51.013 6.2.4.2: ``EnvelopeHandler.getItemIdentifier``.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GIID


*** Test Cases ***
6.2.4.2-1 One Item Identifier
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getItemIdentifier
    Trigger Applet    extra_tlvs=10 01 03
    Expect Result    0x03

6.2.4.2-2 The First Of Two Item Identifiers
    [Tags]    CRRN1    CRRN2
    Applet Calls    EnvelopeHandler.getItemIdentifier
    Trigger Applet    extra_tlvs=10 01 FF 10 01 44
    Expect Result    0xFF

6.2.4.2-3 A Second Call Gives The First Again
    [Tags]    CRRN1    CRRN2
    Applet Calls    EnvelopeHandler.getItemIdentifier
    Applet Calls    EnvelopeHandler.getItemIdentifier
    Trigger Applet    extra_tlvs=10 01 81 10 01 44
    Expect Result    0x81
    Expect Result    0x81

6.2.4.2-4 The Item Identifier Becomes Current
    [Tags]    CRRN3
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.getItemIdentifier
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger Applet    extra_tlvs=10 01 66
    Expect Result    0x66
    Expect Result    0x66

6.2.4.2-5 No Item Identifier TLV
    [Tags]    CRRC1
    Applet Calls And Checks    EnvelopeHandler.getItemIdentifier    outcome=0x66
    On Triggering
    Applet Calls    EnvelopeHandler.getItemIdentifier
    Trigger Applet    extra_tlvs=10 01 66
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.2-6 The Item Identifier After A Proactive Command
    [Tags]    CRRN4
    Applet Displays Text
    Applet Calls    EnvelopeHandler.getItemIdentifier
    Send Envelope SMS-PP    extra_tlvs=10 01 66
    Answer Display Text With TLVs
    Expect Status    90 00
    Expect Result    0x66

6.2.4.2-7 An Empty Item Identifier TLV
    [Tags]    CRRC2
    Applet Calls    EnvelopeHandler.getItemIdentifier
    Trigger Applet    extra_tlvs=10 00
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES
