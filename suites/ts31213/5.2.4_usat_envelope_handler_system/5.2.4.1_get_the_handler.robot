*** Settings ***
Documentation       TS 31.213 5.2.4.1: ``USATEnvelopeHandlerSystem.getTheHandler``.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ues_Gthd


*** Test Cases ***
5.2.4.1-1 Two Calls Give The Same Object
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandlerSystem.getTheHandler
    Applet Calls    USATEnvelopeHandlerSystem.getTheHandler
    Trigger Applet
    Expect Result    not null
    Expect Result    same

5.2.4.1-2 The Object Is A USATEnvelopeHandler
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandlerSystem.getTheHandler
    Trigger Applet
    Expect Result    instance

5.2.4.1-3 The Reference Is Not Null
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandlerSystem.getTheHandler
    Trigger Applet
    Expect Result    not null
