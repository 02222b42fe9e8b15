*** Settings ***
Documentation       TS 51.013 6.3.3.15: triggering by ``EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EDIS


*** Variables ***
${EVENT}    EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE


*** Test Cases ***
6.3.3.15-1 An Idle Screen Triggers The Registered Applet
    [Tags]    CRRN1
    Registered Applet Is Triggered    ${EVENT}

6.3.3.15-2 An Idle Screen Triggers Nothing While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Triggering Follows The Registration    ${EVENT}    profile=all
