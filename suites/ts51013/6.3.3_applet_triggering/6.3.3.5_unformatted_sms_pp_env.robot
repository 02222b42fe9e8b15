*** Settings ***
Documentation       TS 51.013 6.3.3.5: triggering by ``EVENT_UNFORMATTED_SMS_PP_ENV``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EUSE


*** Variables ***
${EVENT}    EVENT_UNFORMATTED_SMS_PP_ENV


*** Test Cases ***
6.3.3.5-1 Single And Concatenated Messages Trigger The Applet
    [Tags]    CRRN1
    Short Messages Trigger The Applet    ${EVENT}    other=EVENT_FORMATTED_SMS_PP_ENV

6.3.3.5-2 No Message Triggers The Applet While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Short Messages Follow The Registration    ${EVENT}    other=EVENT_FORMATTED_SMS_PP_ENV
