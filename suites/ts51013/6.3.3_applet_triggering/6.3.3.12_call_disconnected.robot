*** Settings ***
Documentation       TS 51.013 6.3.3.12: triggering by ``EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EDCD


*** Variables ***
${EVENT}    EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED


*** Test Cases ***
6.3.3.12-1 A Disconnected Call Triggers The Registered Applet
    [Tags]    CRRN1
    Registered Applet Is Triggered    ${EVENT}

6.3.3.12-2 A Disconnected Call Triggers Nothing While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Triggering Follows The Registration    ${EVENT}    profile=all
