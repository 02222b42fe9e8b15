*** Settings ***
Documentation       TS 51.013 6.3.7.3: an applet answers an unrecognized envelope.

Resource            uicctest/ts51013/sim_api.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_ERP_EUEN


*** Test Cases ***
6.3.7.3-1 The Posted Data Reach The Terminal
    [Tags]    CRRN1
    Install Probe    Applet1    events=EVENT_UNRECOGNIZED_ENVELOPE
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
    Applet Calls    EnvelopeResponseHandler.post    SW1_RP_ACK
    Send Envelope Unrecognized
    Expect Status    9F 04    first=True
    Expect Data    06 02 A1 A2
    Expect No Exception
