*** Settings ***
Documentation       TS 51.013 6.3.3.21: triggering by ``EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EDBT


*** Variables ***
${EVENT}    EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION


*** Test Cases ***
6.3.3.21-1 A Browser Termination Triggers The Registered Applet
    [Tags]    CRRN1
    Registered Applet Is Triggered    ${EVENT}

6.3.3.21-2 A Browser Termination Triggers Nothing While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Triggering Follows The Registration    ${EVENT}    profile=03 01 00 00 00 02
