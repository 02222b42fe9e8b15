*** Settings ***
Documentation       TS 51.013 6.2.8.20: ``ProactiveResponseHandler.getCapacity``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GCAP


*** Test Cases ***
6.2.8.20-1 The Capacity Is At Least The Length Of The List
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getCapacity
    Applet Calls    ProactiveResponseHandler.getLength
    Trigger And Answer Display Text    03 01 00
    Expect Triggered    event=EVENT_FORMATTED_SMS_PP_ENV
    Expect Result    >= 12
    Expect Result    12
