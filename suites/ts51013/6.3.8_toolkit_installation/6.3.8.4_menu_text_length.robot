*** Settings ***
Documentation       TS 51.013 6.3.8.4: the longest text of a menu entry, here ten bytes.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    menu selection
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_MLME


*** Variables ***
&{PARAMETERS}       events=none    menu=1:1 2:2    text_length=10


*** Test Cases ***
6.3.8.4-1 Two Texts Of Ten Bytes Are Taken
    [Documentation]    Adds a check of the menu.
    [Tags]    CRRN1
    Install Probe    Applet1    menu_texts=MenuEntry1, MenuEntry2    &{PARAMETERS}
    Start Card Session
    Expect Answered Command    SET UP MENU    items=01:MenuEntry1, 02:MenuEntry2

6.3.8.4-2 A New Text Of Eleven Bytes Is Refused
    [Documentation]    Erratum. Printed: the calls follow row 1, which made both entries. Used: one entry is made
    ...    before them. With both entries taken, row 3 would throw ``REGISTRY_ERROR``, yet it expects success and a
    ...    menu of two items.
    [Tags]    CRRP1    erratum
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "MenuEntry1"    0    10    0    false    0    0
    Applet Calls    ToolkitRegistry.initMenuEntry    "MenuEntry03"    0    11    0    false    0    0
    Install Probe    Applet1    &{PARAMETERS}
    Expect ToolkitException    ALLOWED_LENGTH_EXCEEDED

6.3.8.4-3 A New Text Of Ten Bytes Is Taken After The Refusal
    [Documentation]    Erratum. Printed: the calls follow row 1, which made both entries. Used: one entry is made
    ...    before them. With both entries taken, row 3 would throw ``REGISTRY_ERROR``, yet it expects success and a
    ...    menu of two items.
    [Tags]    CRRN1    erratum
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "MenuEntry1"    0    10    0    false    0    0
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "MenuEntry03"    0    11    0    false    0    0
    ...    outcome=ToolkitException.ALLOWED_LENGTH_EXCEEDED
    Applet Calls    ToolkitRegistry.initMenuEntry    "MenuEntry3"    0    10    0    false    0    0
    Install Probe    Applet1    &{PARAMETERS}
    Expect Result    2
    Start Card Session
    Expect Answered Command    SET UP MENU    items=01:MenuEntry1, 02:MenuEntry3

6.3.8.4-4 A Change To Ten Bytes Is Taken
    [Tags]    CRRN1
    Install Probe    Applet1    menu_texts=MenuEntry1, MenuEntry3    &{PARAMETERS}
    Applet Calls    ToolkitRegistry.changeMenuEntry    1    "MenuEntry4"    0    10    0    false    0    0
    Send Envelope Menu Selection    01
    Answer Proactive Command    SET UP MENU    items=01:MenuEntry4, 02:MenuEntry3
    Expect No Exception

6.3.8.4-5 A Change To Eleven Bytes Is Refused
    [Documentation]    Adds a check of the menu in the next session. Adds a STATUS, at which a card may announce the
    ...    menu.
    [Tags]    CRRP2
    Install Probe    Applet1    menu_texts=MenuEntry4, MenuEntry3    &{PARAMETERS}
    Applet Calls    ToolkitRegistry.changeMenuEntry    2    "MenuEntry05"    0    11    0    false    0    0
    Send Envelope Menu Selection    02
    Expect Status    90 00 or 91 XX
    Send Status
    ${is_pending} =    Run Keyword And Return Status    Expect Status    91 XX
    IF    ${is_pending}
        Answer Proactive Command    SET UP MENU    items=01:MenuEntry4, 02:MenuEntry3
    END
    Expect No Proactive Command
    Start Card Session
    Expect Answered Command    SET UP MENU    items=01:MenuEntry4, 02:MenuEntry3
    Expect ToolkitException    ALLOWED_LENGTH_EXCEEDED
