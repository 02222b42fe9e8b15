*** Settings ***
Documentation       TS 51.013 6.3.3.10: triggering by ``EVENT_EVENT_DOWNLOAD_MT_CALL``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EDMC


*** Variables ***
${EVENT}    EVENT_EVENT_DOWNLOAD_MT_CALL


*** Test Cases ***
6.3.3.10-1 An Incoming Call Triggers The Registered Applet
    [Tags]    CRRN1
    Registered Applet Is Triggered    ${EVENT}

6.3.3.10-2 An Incoming Call Triggers Nothing While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Triggering Follows The Registration    ${EVENT}    profile=all
