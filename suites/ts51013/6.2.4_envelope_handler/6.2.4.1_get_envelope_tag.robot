*** Settings ***
Documentation       TS 51.013 6.2.4.1: ``EnvelopeHandler.getEnvelopeTag``.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GENT


*** Test Cases ***
6.2.4.1-1 The Tag Right After Triggering
    [Tags]    CRRN1    CRRN2
    Applet Calls    EnvelopeHandler.getEnvelopeTag
    Trigger Applet
    Expect Result    0xD1

6.2.4.1-2 The Tag After A Proactive Command
    [Tags]    CRRN1    CRRN2
    Applet Displays Text
    Applet Calls    EnvelopeHandler.getEnvelopeTag
    Trigger And Answer Display Text
    Expect Result    0xD1

6.2.4.1-3 The Tag After Two Proactive Commands
    [Tags]    CRRN1    CRRN2
    Applet Displays Text
    Applet Displays Text
    Applet Calls    EnvelopeHandler.getEnvelopeTag
    Send Envelope SMS-PP
    Answer Display Text With TLVs
    Answer Display Text With TLVs
    Expect Status    90 00
    Expect Result    0xD1
