*** Settings ***
Documentation       Set-ups for tests of the SIM API (TS 51.013).
...
...                 A suite file has `Prepare SIM API Suite` and `Prepare SIM API Test` as its set-ups,
...                 and `Restore Card` as both teardowns.

Resource            uicctest/probe.resource


*** Keywords ***
Prepare SIM API Suite
    [Documentation]    Disables CHV1 (annex C.1), and skips the suite unless EF_SST has the services
    ...    that every test needs and these (4.1).
    [Arguments]    @{services}
    Use Bearer    sms
    Start Card Session    application=SIM
    Set PIN State    pin1    disabled
    Skip Unless Card Has Service    SMS-PP download    proactive SIM    @{services}
    Prepare For Residents

Prepare SIM API Test
    [Documentation]    Resets the card and downloads the terminal profile.
    Start Card Session
