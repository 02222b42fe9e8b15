*** Settings ***
Documentation       TS 51.013 6.3.3.3: triggering by ``EVENT_MENU_SELECTION_HELP_REQUEST``.

Resource            uicctest/ts51013/sim_framework.resource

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
    GROUP    Step 1: Applet1 is installed
        On Installation    Applet1
        Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "Applet1A"    0    8    0    true    0    0
        Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "Applet1B"    0    8    0    false    0    0
        Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
        Install Probe    Applet1    events=none    menu=0:1 0:2
    END
    GROUP    Step 2: Applet2 is installed
        On Installation    Applet2
        Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "Applet2A"    0    8    0    true    0    0
        Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "Applet2B"    0    8    0    false    0    0
        Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
        Install Probe    Applet2    events=none    menu=0:3 0:4
    END
    Start Card Session    without=SET UP EVENT LIST, POLL INTERVAL
    GROUP    Step 3: item 1 has help
        Cause Event    ${EVENT}    item=01
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Step 4: item 2 has no help
        Cause Event    ${EVENT}    item=02
        Answer All Proactive Commands
        Expect Not Triggered
    END
    GROUP    Step 5: item 3 has help
        Cause Event    ${EVENT}    item=03
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet2    event=${EVENT}
    END
    GROUP    Step 6: item 4 has no help
        Cause Event    ${EVENT}    item=04
        Answer All Proactive Commands
        Expect Not Triggered
    END

6.3.3.3-2 The Menu Offers Help While An Enabled Item Has It
    [Tags]    CRRN3
    Skip Unless Residents Leave    no_help=True
    On Installation    Applet3
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "Applet3A"    0    8    0    true    0    0
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "Applet3B"    0    8    0    true    0    0
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "Applet3C"    0    8    0    false    0    0
    Install Probe    Applet3    events=none    menu=0:5 0:6 0:7
    GROUP    Step 1
        Start Card Session    without=SET UP EVENT LIST, POLL INTERVAL
        Expect Answered Command    SET UP MENU    qualifier=8X    items=05:Applet3A, 06:Applet3B, 07:Applet3C
    END
    GROUP    Steps 2 and 3: item 5 is disabled
        Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    0x05
        Send Envelope Menu Selection    05    help=True
        Answer Proactive Command    SET UP MENU    qualifier=8X    items=06:Applet3B, 07:Applet3C
        Expect Triggered    Applet3    event=${EVENT}
    END
    GROUP    Steps 4 and 5: item 6 is disabled
        Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    0x06
        Send Envelope Menu Selection    06    help=True
        Answer Proactive Command    SET UP MENU    qualifier=0X    items=07:Applet3C
        Expect Triggered    Applet3    event=${EVENT}
    END
