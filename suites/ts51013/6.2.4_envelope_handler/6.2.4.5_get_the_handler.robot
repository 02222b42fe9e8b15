*** Settings ***
Documentation       TS 51.013 6.2.4.5: ``EnvelopeHandler.getTheHandler``.

Resource            uicctest/ts51013/sim_api.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GTHD


*** Test Cases ***
6.2.4.5-1 Two Calls Give One Object
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getTheHandler
    Applet Calls    EnvelopeHandler.getTheHandler
    Trigger Applet
    Expect Result    not null
    Expect Result    same

6.2.4.5-2 The Object Is An EnvelopeHandler
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getTheHandler
    Trigger Applet
    Expect Result    instance

6.2.4.5-3 The Reference Is Not Null
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getTheHandler
    Trigger Applet
    Expect Result    not null
