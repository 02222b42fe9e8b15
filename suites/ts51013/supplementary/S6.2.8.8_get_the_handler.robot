*** Settings ***
Documentation       Supplementary tests, which are no published cases: ``getTheHandler`` (TS 51.013 6.2.8.8).

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    supplementary


*** Test Cases ***
S6.2.8.8-1 There Is No ProactiveResponseHandler On The First Command After SELECT
    [Documentation]    TS 43.019 6.2, EVENT_FIRST_COMMAND_AFTER_SELECT.
    [Tags]    CRRC1
    Install Probe    events=EVENT_FIRST_COMMAND_AFTER_SELECT
    Applet Calls    ProactiveResponseHandler.getTheHandler
    Cause Event    EVENT_FIRST_COMMAND_AFTER_SELECT
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
