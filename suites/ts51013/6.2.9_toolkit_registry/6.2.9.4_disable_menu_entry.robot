*** Settings ***
Documentation       TS 51.013 6.2.9.4: ``ToolkitRegistry.disableMenuEntry``.

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare Menu Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test With Two Entries
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_DMETB


*** Test Cases ***
6.2.9.4-1 Both Entries Start Enabled, Without Help
    [Tags]    CRRN1    CRRN2
    Start Card Session
    Expect Answered Command    SET UP MENU    alpha=${TITLE}    items=01:Init1, 02:Init2
    Applet Asks About Menu Events
    Trigger Applet
    Expect Menu Events    help=false

6.2.9.4-2 A Disabled Entry Leaves The Menu
    [Tags]    CRRN1    CRRN2    CRRN3
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    1
    Applet Asks About Menu Events
    Trigger And Expect Menu    02:Init2
    Expect Menu Events    help=false

6.2.9.4-3 The Remaining Entry Gets Help
    [Tags]    CRRN1    CRRN2
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    1
    Trigger And Accept System Commands
    Applet Changes Entry    2    Init2    helpSupported=true
    Applet Asks About Menu Events
    Trigger And Expect Menu    02:Init2    qualifier=80
    Expect Menu Events    help=true

6.2.9.4-4 Disabling The Last Entry Removes The Menu, But No Event
    [Tags]    CRRN1    CRRN2    CRRN3    CRRN4
    Skip Unless Residents Leave    empty_menu=True
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    1
    Applet Changes Entry    2    Init2    helpSupported=true
    Trigger And Accept System Commands
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    2
    Applet Asks About Menu Events
    Send Envelope SMS-PP
    Expect Status    91 XX
    Answer Proactive Command    SET UP MENU    items=${EMPTY}
    Expect Status    90 00
    Expect Menu Events    help=true

6.2.9.4-5 No Other Identifier Can Be Disabled
    [Tags]    CRRC1
    Every Other Identifier Is Refused    disableMenuEntry    MENU_ENTRY_NOT_FOUND    1    2
