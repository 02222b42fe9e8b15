*** Settings ***
Documentation       TS 51.013 6.2.9.5: ``ToolkitRegistry.enableMenuEntry``.

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare Menu Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test With Two Entries
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_EMETB


*** Test Cases ***
6.2.9.5-1 An Entry Without Help Is Disabled
    [Tags]    CRRN1    CRRN2    CRRN3
    Applet Asks About Menu Events
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    1
    Trigger And Expect Menu    02:Init2
    Expect Menu Events    help=false

6.2.9.5-2 An Entry Without Help Returns To Its Place
    [Tags]    CRRN1    CRRN2    CRRN3
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    1
    Trigger And Accept System Commands
    Applet Calls And Checks    ToolkitRegistry.enableMenuEntry    1
    Applet Asks About Menu Events
    Trigger And Expect Menu    01:Init1, 02:Init2
    Expect Menu Events    help=false

6.2.9.5-3 An Entry With Help Is Disabled
    [Tags]    CRRN1    CRRN2    CRRN3
    Applet Changes Entry    2    Init2    helpSupported=true
    Applet Asks About Menu Events
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    2
    Trigger And Expect Menu    01:Init1
    Expect Menu Events    help=true

6.2.9.5-4 An Entry Returns With Its Help
    [Tags]    CRRN1    CRRN2    CRRN3
    Applet Changes Entry    2    Init2    helpSupported=true
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    2
    Trigger And Accept System Commands
    Applet Calls And Checks    ToolkitRegistry.enableMenuEntry    2
    Applet Asks About Menu Events
    Trigger And Expect Menu    01:Init1, 02:Init2    qualifier=80
    Expect Menu Events    help=true

6.2.9.5-5 No Other Identifier Can Be Enabled
    [Tags]    CRRC1
    Every Other Identifier Is Refused    enableMenuEntry    MENU_ENTRY_NOT_FOUND    1    2
