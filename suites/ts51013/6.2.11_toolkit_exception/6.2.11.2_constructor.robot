*** Settings ***
Documentation       TS 51.013 6.2.11.2: the constructor of ``ToolkitException``.

Resource            uicctest/ts51013/sim_api.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKE_COORS    # robocop: off=tag-with-or-and


*** Test Cases ***
6.2.11.2-1 An Exception Holds The Reason It Is Given
    [Tags]    CRRN1
    Applet Calls And Checks    ToolkitException.new    reason=19    outcome=instance
    Applet Calls    ToolkitException.getReason
    Trigger Applet
    Expect Result    19
