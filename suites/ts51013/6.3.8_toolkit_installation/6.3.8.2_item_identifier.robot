*** Settings ***
Documentation       TS 51.013 6.3.8.2: which identifier a menu entry gets.
...
...                 Toolkit parameters are priority, timers, text length, menu entries,
...                 each entry's position and identifier, channels, and the length of the security level.
...
...                 Where resident applets have 128 or 129, rows 4 to 6 expect the first free ones in their place.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    menu selection
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_ITID


*** Test Cases ***
6.3.8.2-1 An Identifier Of 128 Is Refused
    [Tags]    CRRP1
    ${applet} =    Declare Probe    Applet1
    Send Install    ${applet}    toolkit=01 00 10 01 01 80 00 00
    Answer All Proactive Commands
    Select Application    Applet1    status=6X XX
    GROUP    The same command with identifier 127 succeeds
        Start Card Session
        Installation Sets Up Menu    ${applet}    01 00 10 01 01 7F 00 00    menu11    items=7F:menu11
    END

6.3.8.2-2 Identifiers 1 And 127 Are Granted
    [Tags]    CRRN1
    ${applet} =    Declare Probe    Applet1
    Installation Sets Up Menu    ${applet}    01 00 10 02 01 01 02 7F 00 00    menu11    menu12
    ...    items=01:menu11, 7F:menu12
    Session Starts With Menu    01:menu11, 7F:menu12    profile=${MENU_PROFILE}

6.3.8.2-3 An Identifier In Use Is Refused
    [Tags]    CRRC1
    Install First Applet
    ${applet} =    Declare Probe    Applet2
    Send Install    ${applet}    toolkit=01 00 10 01 03 7F 00 00
    Answer All Proactive Commands
    Select Application    Applet2    status=6X XX
    Session Starts With Menu    01:menu11, 7F:menu12
    GROUP    The same command with a free identifier succeeds
        Installation Sets Up Menu    ${applet}    01 00 10 01 03 7E 00 00    menu21
        ...    items=01:menu11, 7F:menu12, 7E:menu21
    END

6.3.8.2-4 The Card's First Choice Is 128
    [Tags]    CRRN2
    VAR    ${free} =    ${RESIDENTS.free_items(128)}
    Install First Applet
    ${applet} =    Declare Probe    Applet2
    Installation Sets Up Menu    ${applet}    01 00 10 01 03 00 00 00    menu21
    ...    items=01:menu11, 7F:menu12, ${free}[0]:menu21

6.3.8.2-5 The Card's Second Choice Is 129
    [Tags]    CRRN2
    VAR    ${free} =    ${RESIDENTS.free_items(128)}
    Install First Applet
    Install Probe    Applet2    events=none    menu_texts=menu21    menu=3:0
    ${applet} =    Declare Probe    Applet3
    Installation Sets Up Menu    ${applet}    01 00 10 01 04 00 00 00    menu31
    ...    items=01:menu11, 7F:menu12, ${free}[0]:menu21, ${free}[1]:menu31

6.3.8.2-6 A Deleted Applet's Identifier Is Free Again
    [Tags]    CRRN2
    VAR    ${free} =    ${RESIDENTS.free_items(128)}
    Install First Applet
    ${applet} =    Install Probe    Applet2    events=none    menu_texts=menu21    menu=3:0
    Install Probe    Applet3    events=none    menu_texts=menu31    menu=4:0
    Delete Probe    Applet2
    Session Starts With Menu    01:menu11, 7F:menu12, ${free}[1]:menu31    profile=${MENU_PROFILE}
    Installation Sets Up Menu    ${applet}    01 00 10 01 03 00 00 00    menu21
    ...    items=01:menu11, 7F:menu12, ${free}[0]:menu21, ${free}[1]:menu31


*** Keywords ***
Install First Applet
    [Documentation]    The applet of row 2.
    Install Probe    Applet1    events=none    menu_texts=menu11, menu12    menu=1:1 2:127
