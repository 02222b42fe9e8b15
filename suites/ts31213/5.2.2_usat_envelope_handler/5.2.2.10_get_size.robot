*** Settings ***
Documentation       TS 31.213 5.2.2.10: ``USATEnvelopeHandler.getSize``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Unrecognized Envelopes
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gtsz


*** Test Cases ***
5.2.2.10-1 The Size Includes Tag And Length
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.getSize
    Trigger By Unrecognized Envelope    82 02 82 81    33 2B 01..2B
    Expect Result    0x33

5.2.2.10-2 The Size Outlasts A Proactive Command
    [Tags]    CRRN1
    Applet Calls And Checks    USATEnvelopeHandler.getSize    outcome=0x33
    Applet Sends Display Text
    Applet Calls    USATEnvelopeHandler.getSize
    Send Envelope Unrecognized    82 02 82 81    33 2B 01..2B
    Answer Display Text
    Expect Result    0x33
