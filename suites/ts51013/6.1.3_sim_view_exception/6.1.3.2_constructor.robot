*** Settings ***
Documentation       TS 51.013 6.1.3.2: the constructor of ``SIMViewException``.

Resource            uicctest/ts51013/sim_api.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVE_COORS    # robocop: off=tag-with-or-and


*** Test Cases ***
6.1.3.2-1 An Exception Holds The Reason It Is Given
    [Tags]    CRRN1
    Applet Calls And Checks    SIMViewException.new    reason=19    outcome=instance
    Applet Calls    SIMViewException.getReason
    Applet Calls And Checks    SIMViewException.setReason    reason=2
    Applet Calls    SIMViewException.getReason
    Trigger Applet
    Expect Result    19
    Expect Result    2
