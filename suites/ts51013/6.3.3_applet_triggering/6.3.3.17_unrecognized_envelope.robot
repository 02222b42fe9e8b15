*** Settings ***
Documentation       TS 51.013 6.3.3.17: triggering by ``EVENT_UNRECOGNIZED_ENVELOPE``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EUEV


*** Variables ***
${EVENT}    EVENT_UNRECOGNIZED_ENVELOPE


*** Test Cases ***
6.3.3.17-1 An Unrecognized Envelope Triggers The Registered Applet
    [Tags]    CRRN1
    Registered Applet Is Triggered    ${EVENT}

6.3.3.17-2 An Unrecognized Envelope Triggers Nothing While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Triggering Follows The Registration    ${EVENT}
