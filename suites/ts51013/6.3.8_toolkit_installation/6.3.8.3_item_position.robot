*** Settings ***
Documentation       TS 51.013 6.3.8.3: where a menu entry goes.
...
...                 The fields of `Send Install` are in hex. Its ``menu`` has each entry's position and identifier.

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
    Start Card Session
    Expect Answered Command    SET UP MENU    items=01:menu11, 02:menu12

6.3.8.3-2 Two More Take Positions 3 And 4
    [Tags]    CRRN1
    Install Probe    Applet1    events=none    menu_texts=menu11, menu12    menu=1:1 2:2
    ${applet} =    Declare Probe    Applet2
    Skip Unless Residents Leave    items=03 04
    On Installation    Applet2
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu21"    0    6    0    false    0    0
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu22"    0    6    0    false    0    0
    Send Install    ${applet}    text_length=10    entries=02    menu=03 03 04 04
    Expect Status    91 XX
    Answer Proactive Command    SET UP MENU    items=01:menu11, 02:menu12, 03:menu21, 04:menu22

6.3.8.3-3 Position 0 Is The Last
    [Tags]    CRRN2
    Install Probe    Applet1    events=none    menu_texts=menu11, menu12    menu=1:1 2:2
    Install Probe    Applet2    events=none    menu_texts=menu21, menu22    menu=3:3 4:4
    ${applet} =    Declare Probe    Applet3
    Skip Unless Residents Leave    items=05
    On Installation    Applet3
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu31"    0    6    0    false    0    0
    Send Install    ${applet}    text_length=10    entries=01    menu=00 05
    Expect Status    91 XX
    Answer Proactive Command    SET UP MENU    items=01:menu11, 02:menu12, 03:menu21, 04:menu22, 05:menu31
