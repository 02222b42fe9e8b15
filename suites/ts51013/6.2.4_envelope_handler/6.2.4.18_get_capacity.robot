*** Settings ***
Documentation       TS 51.013 6.2.4.18: ``EnvelopeHandler.getCapacity``.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GCAP


*** Test Cases ***
6.2.4.18-1 The Capacity Exceeds The Length Of The List
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getLength
    Applet Calls    EnvelopeHandler.getCapacity
    Trigger By Formatted Envelope    01 02
    Expect Result    47
    Expect Result    > 47
