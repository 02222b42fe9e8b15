*** Settings ***
Documentation       TS 31.213 5.2.2.20: ``USATEnvelopeHandler.getCapacity``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gcap


*** Test Cases ***
5.2.2.20-1 The Capacity Exceeds The Envelope's Length
    [Tags]    CRRN1
    Install Probe    menu_texts=Capacity
    Applet Calls    USATEnvelopeHandler.getLength
    Applet Calls    USATEnvelopeHandler.getCapacity
    Send Envelope Menu Selection    01
    Expect Status    90 00
    Expect Triggered    event=EVENT_MENU_SELECTION
    Expect Result    7
    Expect Result    > 7
