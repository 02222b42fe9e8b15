*** Settings ***
Documentation       TS 51.013 6.3.3.25: triggering by ``EVENT_FORMATTED_SMS_PP_UPD``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite    SMS
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EFSU


*** Variables ***
${EVENT}    EVENT_FORMATTED_SMS_PP_UPD


*** Test Cases ***
6.3.3.25-1 Single And Concatenated Messages Trigger The Applet
    [Tags]    CRRN1
    Short Messages Trigger The Applet    ${EVENT}    other=EVENT_UNRECOGNIZED_ENVELOPE

6.3.3.25-2 No Message Triggers The Applet While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Short Messages Follow The Registration    ${EVENT}    other=EVENT_UNRECOGNIZED_ENVELOPE
