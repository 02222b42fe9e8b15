*** Settings ***
Documentation       TS 51.013 6.3.8.5: how many menu entries an applet can make.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    menu selection
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_NBME


*** Variables ***
${ITEMS}    01:menu1, 02:menu2, 03:menu3


*** Test Cases ***
6.3.8.5-1 Three Entries Of Three Are Made
    [Documentation]    Adds a check of the identifiers and of the menu.
    [Tags]    CRRN1
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu1"    0    5    0    false    0    0    outcome=1
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu2"    0    5    0    false    0    0    outcome=2
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu3"    0    5    0    false    0    0    outcome=3
    Install Probe    Applet1    events=none    menu=1:1 2:2 3:3
    Start Card Session
    Expect Answered Command    SET UP MENU    items=${ITEMS}

6.3.8.5-2 A Fourth Entry Is Refused
    [Tags]    CRRP1
    On Installation    Applet1
    Applet Calls    ToolkitRegistry.initMenuEntry    "menu4"    0    5    0    false    0    0
    Install Probe    Applet1    events=none    menu_texts=menu1, menu2, menu3    menu=1:1 2:2 3:3
    Expect ToolkitException    REGISTRY_ERROR
    Start Card Session
    Expect Answered Command    SET UP MENU    items=${ITEMS}

6.3.8.5-3 An Applet Without Entries Can Make None
    [Documentation]    Adds a check of the menu in the next session. Adds a STATUS, at which a card may announce the
    ...    menu.
    [Tags]    CRRP1
    Install Probe    Applet1    events=none    menu_texts=menu1, menu2, menu3    menu=1:1 2:2 3:3
    ${applet} =    Declare Probe    Applet2
    On Installation    Applet2
    Applet Calls    ToolkitRegistry.initMenuEntry    "menu1"    0    5    0    false    0    0
    Send Install    ${applet}    text_length=10    entries=00
    Expect Status    90 00 or 91 XX
    Send Status
    ${is_pending} =    Run Keyword And Return Status    Expect Status    91 XX
    IF    ${is_pending}
        Answer Proactive Command    SET UP MENU    items=${ITEMS}
    END
    Expect No Proactive Command
    Start Card Session
    Expect Answered Command    SET UP MENU    items=${ITEMS}
    Expect ToolkitException    REGISTRY_ERROR
