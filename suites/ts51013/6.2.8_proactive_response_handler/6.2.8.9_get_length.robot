*** Settings ***
Documentation       TS 51.013 6.2.8.9: ``ProactiveResponseHandler.getLength``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GLEN


*** Test Cases ***
6.2.8.9-1 The Shortest Response
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getLength
    Trigger And Answer Display Text    03 01 00
    Expect Result    12

6.2.8.9-2 The Longest Response
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getLength
    Trigger And Answer Display Text    03 81 F3 00 55*242
    Expect Result    0xFF
