*** Settings ***
Documentation       TS 51.013 6.2.8.8: ``ProactiveResponseHandler.getTheHandler``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GTHD


*** Test Cases ***
6.2.8.8-1 Two Calls Give One Object
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getTheHandler
    Applet Calls    ProactiveResponseHandler.getTheHandler
    Trigger And Answer Display Text    03 01 00
    Expect Result    not null
    Expect Result    same

6.2.8.8-2 The Object Is A ProactiveResponseHandler
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getTheHandler
    Trigger And Answer Display Text    03 01 00
    Expect Result    instance

6.2.8.8-3 The Reference Is Not Null
    [Tags]    CRRN1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getTheHandler
    Trigger And Answer Display Text    03 01 00
    Expect Result    not null
