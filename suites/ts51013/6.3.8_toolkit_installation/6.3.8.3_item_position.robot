*** Settings ***
Documentation       TS 51.013 6.3.8.3: where a menu entry goes.
...
...                 Toolkit parameters are priority, timers, text length, menu entries,
...                 each entry's position and identifier, channels, and the length of the security level.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    menu selection
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_ITPO


*** Test Cases ***
6.3.8.3-1 Two Entries Take Positions 1 And 2
    [Tags]    CRRN1
    Install Probe    Applet1    events=none    menu_texts=menu11, menu12    menu=1:1 2:2
    Session Starts With Menu    01:menu11, 02:menu12

6.3.8.3-2 Two More Take Positions 3 And 4
    [Tags]    CRRN1
    Install Probe    Applet1    events=none    menu_texts=menu11, menu12    menu=1:1 2:2
    ${applet} =    Declare Probe    Applet2
    Installation Sets Up Menu    ${applet}    01 00 10 02 03 03 04 04 00 00    menu21    menu22
    ...    items=01:menu11, 02:menu12, 03:menu21, 04:menu22

6.3.8.3-3 Position 0 Is The Last
    [Tags]    CRRN2
    Install Probe    Applet1    events=none    menu_texts=menu11, menu12    menu=1:1 2:2
    Install Probe    Applet2    events=none    menu_texts=menu21, menu22    menu=3:3 4:4
    ${applet} =    Declare Probe    Applet3
    Installation Sets Up Menu    ${applet}    01 00 10 01 00 05 00 00    menu31
    ...    items=01:menu11, 02:menu12, 03:menu21, 04:menu22, 05:menu31
