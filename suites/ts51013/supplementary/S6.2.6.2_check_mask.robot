*** Settings ***
Documentation       Supplementary tests, which are no published cases: ``MEProfile.check`` (TS 51.013 6.2.6.2).

Resource            uicctest/ts51013/sim_me_profile.resource

Suite Setup         Prepare Suite With Polled Applet
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_MEP_CHEC_BSS    supplementary


*** Test Cases ***
S6.2.6.2-1 The First And The Last Byte Of The Mask Count
    [Documentation]    TS 43.019 annex A, ``check(mask, offset, length)``. The profile lacks facilities 0 and 16.
    [Tags]    CRRN1
    Applet Calls    MEProfile.check    mask=FE FF FE    offset=0    length=3
    Applet Calls    MEProfile.check    mask=FF FF FE    offset=0    length=3
    Applet Calls    MEProfile.check    mask=FE FF FF    offset=0    length=3
    Trigger With The Profile    FE FF FE FF*13
    Expect Result    true
    Expect Result    false
    Expect Result    false
