*** Settings ***
Documentation       TS 51.013 6.3.8.2: which identifier a menu entry gets.
...
...                 The fields of `Send Install` are in hex. Its ``menu`` has each entry's position and identifier.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    menu selection
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_ITID


*** Test Cases ***
6.3.8.2-1 An Identifier Of 128 Is Refused
    [Documentation]    Adds a check that the same command succeeds with identifier 127.
    [Tags]    CRRP1
    ${applet} =    Declare Probe    Applet1
    Send Install    ${applet}    text_length=10    entries=01    menu=01 80
    Answer All Proactive Commands
    Select Application    Applet1    status=6X XX
    GROUP    Added: the same command with identifier 127 succeeds
        Start Card Session
        Skip Unless Residents Leave    items=7F
        On Installation    Applet1
        Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu11"    0    6    0    false    0    0
        Send Install    ${applet}    text_length=10    entries=01    menu=01 7F
        Expect Status    91 XX
        Answer Proactive Command    SET UP MENU    items=7F:menu11
    END

6.3.8.2-2 Identifiers 1 And 127 Are Granted
    [Documentation]    Checks the menu twice: after the installation, and after the profile, which follows a reset.
    [Tags]    CRRN1
    ${applet} =    Declare Probe    Applet1
    Skip Unless Residents Leave    items=01 7F
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu11"    0    6    0    false    0    0
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu12"    0    6    0    false    0    0
    Send Install    ${applet}    text_length=10    entries=02    menu=01 01 02 7F
    Expect Status    91 XX
    Answer Proactive Command    SET UP MENU    items=01:menu11, 7F:menu12
    Start Card Session    profile=${MENU_PROFILE}
    Expect Answered Command    SET UP MENU    items=01:menu11, 7F:menu12

6.3.8.2-3 An Identifier In Use Is Refused
    [Documentation]    Adds a check that the menu is unchanged, and that the same command succeeds with a free
    ...    identifier.
    [Tags]    CRRC1
    Install Probe    Applet1    events=none    menu_texts=menu11, menu12    menu=1:1 2:127
    ${applet} =    Declare Probe    Applet2
    Send Install    ${applet}    text_length=10    entries=01    menu=03 7F
    Answer All Proactive Commands
    Select Application    Applet2    status=6X XX
    GROUP    Added: the menu is unchanged, and the same command with a free identifier succeeds
        Start Card Session
        Expect Answered Command    SET UP MENU    items=01:menu11, 7F:menu12
        Skip Unless Residents Leave    items=7E
        On Installation    Applet2
        Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu21"    0    6    0    false    0    0
        Send Install    ${applet}    text_length=10    entries=01    menu=03 7E
        Expect Status    91 XX
        Answer Proactive Command    SET UP MENU    items=01:menu11, 7F:menu12, 7E:menu21
    END

6.3.8.2-4 The Card's First Choice Is 128
    [Documentation]    The identifiers are 128 and 129, or the first free ones if resident applets have these.
    [Tags]    CRRN2
    VAR    ${free} =    ${RESIDENTS.free_automatic_items}
    Install Probe    Applet1    events=none    menu_texts=menu11, menu12    menu=1:1 2:127
    Send Terminal Profile    ${MENU_PROFILE}    # that of row 2
    Answer All Proactive Commands
    ${applet} =    Declare Probe    Applet2
    On Installation    Applet2
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu21"    0    6    0    false    0    0
    Send Install    ${applet}    text_length=10    entries=01    menu=03 00
    Expect Status    91 XX
    Answer Proactive Command    SET UP MENU    items=01:menu11, 7F:menu12, ${free}[0]:menu21

6.3.8.2-5 The Card's Second Choice Is 129
    [Documentation]    The identifiers are 128 and 129, or the first free ones if resident applets have these.
    [Tags]    CRRN2
    VAR    ${free} =    ${RESIDENTS.free_automatic_items}
    Install Probe    Applet1    events=none    menu_texts=menu11, menu12    menu=1:1 2:127
    Install Probe    Applet2    events=none    menu_texts=menu21    menu=3:0
    Send Terminal Profile    ${MENU_PROFILE}    # that of row 2
    Answer All Proactive Commands
    ${applet} =    Declare Probe    Applet3
    On Installation    Applet3
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu31"    0    6    0    false    0    0
    Send Install    ${applet}    text_length=10    entries=01    menu=04 00
    Expect Status    91 XX
    Answer Proactive Command    SET UP MENU    items=01:menu11, 7F:menu12, ${free}[0]:menu21, ${free}[1]:menu31

6.3.8.2-6 A Deleted Applet's Identifier Is Free Again
    [Documentation]    The identifiers are 128 and 129, or the first free ones if resident applets have these.
    [Tags]    CRRN2
    VAR    ${free} =    ${RESIDENTS.free_automatic_items}
    Install Probe    Applet1    events=none    menu_texts=menu11, menu12    menu=1:1 2:127
    ${applet} =    Install Probe    Applet2    events=none    menu_texts=menu21    menu=3:0
    Install Probe    Applet3    events=none    menu_texts=menu31    menu=4:0
    GROUP    Applet2 is deleted
        Delete Probe    Applet2
        Start Card Session    profile=${MENU_PROFILE}
        Expect Answered Command    SET UP MENU    items=01:menu11, 7F:menu12, ${free}[1]:menu31
    END
    GROUP    Applet2 is installed again
        On Installation    Applet2
        Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "menu21"    0    6    0    false    0    0
        Send Install    ${applet}    text_length=10    entries=01    menu=03 00
        Expect Status    91 XX
        Answer Proactive Command    SET UP MENU    items=01:menu11, 7F:menu12, ${free}[0]:menu21, ${free}[1]:menu31
    END
