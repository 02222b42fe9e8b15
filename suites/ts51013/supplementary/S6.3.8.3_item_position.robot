*** Settings ***
Documentation       Supplementary tests, which are no published cases: where a menu entry goes (TS 51.013 6.3.8.3).

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    menu selection
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_ITPO    supplementary


*** Test Cases ***
S6.3.8.3-1 The Position Decides, Not The Order Of The Entries
    [Documentation]    TS 23.048 A.1.1.4.2.1: a position is absolute. No two entries ask for the same one, since the
    ...    standard leaves that case open.
    [Tags]    CRRN1
    Skip Unless Residents Leave    empty_menu=True
    Install Probe    Applet1    events=none    menu_texts=Second, First    menu=2:1 1:2
    Start Card Session
    Expect Answered Command    SET UP MENU    items=02:First, 01:Second
