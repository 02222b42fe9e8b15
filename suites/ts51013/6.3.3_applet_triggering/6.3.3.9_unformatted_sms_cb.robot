*** Settings ***
Documentation       TS 51.013 6.3.3.9: triggering by ``EVENT_UNFORMATTED_SMS_CB``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite    SMS-CB download
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EUCB


*** Variables ***
${EVENT}    EVENT_UNFORMATTED_SMS_CB


*** Test Cases ***
6.3.3.9-1 An Unformatted Cell Broadcast Triggers The Registered Applet
    [Tags]    CRRN1
    Registered Applet Is Triggered    ${EVENT}

6.3.3.9-2 An Unformatted Cell Broadcast Triggers Nothing While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Triggering Follows The Registration    ${EVENT}
