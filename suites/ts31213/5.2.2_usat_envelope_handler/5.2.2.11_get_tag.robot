*** Settings ***
Documentation       TS 31.213 5.2.2.11: ``USATEnvelopeHandler.getTag``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gttg


*** Test Cases ***
5.2.2.11-1 The Tag Is That Of The Envelope
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.getTag
    Trigger By Unrecognized Envelope
    Expect Result    0x01

5.2.2.11-2 The Tag Outlasts A Proactive Command
    [Tags]    CRRN1
    Applet Calls And Checks    USATEnvelopeHandler.getTag    outcome=0x01
    Applet Sends Display Text
    Applet Calls    USATEnvelopeHandler.getTag
    Send Envelope Unrecognized    tag=01
    Answer Display Text
    Expect Result    0x01
