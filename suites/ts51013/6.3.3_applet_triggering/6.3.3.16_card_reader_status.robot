*** Settings ***
Documentation       TS 51.013 6.3.3.16: triggering by ``EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EDCR


*** Variables ***
${EVENT}    EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS


*** Test Cases ***
6.3.3.16-1 A Card Reader Status Triggers The Registered Applet
    [Tags]    CRRN1
    Registered Applet Is Triggered    ${EVENT}

6.3.3.16-2 A Card Reader Status Triggers Nothing While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Triggering Follows The Registration    ${EVENT}    profile=all
