*** Settings ***
Documentation       TS 51.013 6.3.3.3: triggering by ``EVENT_MENU_SELECTION_HELP_REQUEST``.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite    menu selection
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EMSH


*** Variables ***
${EVENT}    EVENT_MENU_SELECTION_HELP_REQUEST


*** Test Cases ***
6.3.3.3-1 Only An Item With Help Triggers Its Applet
    [Tags]    CRRN1    CRRN2
    Install Applet With Two Entries    Applet1    menu=0:1 0:2
    Install Applet With Two Entries    Applet2    menu=0:3 0:4
    Start Card Session    without=SET UP EVENT LIST, POLL INTERVAL
    Event Triggers    ${EVENT}    Applet1    item=01
    Event Passes Unnoticed    ${EVENT}    item=02
    Event Triggers    ${EVENT}    Applet2    item=03
    Event Passes Unnoticed    ${EVENT}    item=04

6.3.3.3-2 The Menu Offers Help While An Enabled Item Has It
    [Tags]    CRRN3
    Skip Unless Residents Leave    no_help=True
    On Installation    Applet3
    Queue Menu Entry    Applet3A    help=true
    Queue Menu Entry    Applet3B    help=true
    Queue Menu Entry    Applet3C    help=false
    Install Probe    Applet3    events=none    menu=0:5 0:6 0:7
    Start Card Session    without=SET UP EVENT LIST, POLL INTERVAL
    Expect Answered Command    SET UP MENU    qualifier=8X    items=05:Applet3A, 06:Applet3B, 07:Applet3C
    Help Request Disables Item    05    qualifier=8X    items=06:Applet3B, 07:Applet3C
    Help Request Disables Item    06    qualifier=0X    items=07:Applet3C


*** Keywords ***
Install Applet With Two Entries
    [Documentation]    The first entry has help, and the second none.
    [Arguments]    ${applet}    ${menu}
    On Installation    ${applet}
    Queue Menu Entry    ${applet}A    help=true
    Queue Menu Entry    ${applet}B    help=false
    Applet Calls    ToolkitRegistry.isEventSet    ${EVENT}
    Install Probe    ${applet}    events=none    menu=${menu}
    Expect Result    true

Help Request Disables Item
    [Documentation]    Applet3 disables the item that triggered it, and the card sends this menu.
    [Arguments]    ${item}    &{menu}
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    0x${item}
    Send Envelope Menu Selection    ${item}    help=True
    Answer Proactive Command    SET UP MENU    &{menu}
    Expect Triggered    Applet3    event=${EVENT}
