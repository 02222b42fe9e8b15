*** Settings ***
Documentation       Set-ups for tests of the (U)SIM API (TS 31.213).
...
...                 A suite file has `Prepare USIM API Suite` and `Prepare USIM API Test` as its set-ups,
...                 and `Restore Card` as both teardowns.

Resource            uicctest/probe.resource


*** Keywords ***
Prepare USIM API Suite
    [Documentation]    Selects the USIM and disables its PIN (annex B).
    Use Bearer    sms
    Start Card Session    application=USIM
    Set PIN State    pin1    disabled
    Prepare For Residents

Prepare USIM API Test
    [Documentation]    Resets the card, selects the USIM and downloads the terminal profile.
    Start Card Session
