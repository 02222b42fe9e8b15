*** Settings ***
Documentation       TS 51.013 6.2.7.7: ``ProactiveHandler.getLength``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_GLEN


*** Test Cases ***
6.2.7.7-1 A Cleared Handler Has Length Zero
    [Tags]    CRRN1
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.getLength
    Trigger Applet
    Expect Result    0

6.2.7.7-2 A Command Without Parameters Has 9 Bytes
    [Tags]    CRRN1
    Init Command
    Applet Calls    ProactiveHandler.getLength
    Trigger Applet
    Expect Result    9

6.2.7.7-3 A Text Of 240 Bytes Makes 253
    [Documentation]    Not applicable if the handler holds less than 253 bytes.
    [Tags]    CRRN1
    Skip Unless Handler Holds    ProactiveHandler    253
    Init Command
    Init Display Text    text=55*240    length=240
    Applet Calls    ProactiveHandler.getLength
    Trigger Applet
    Expect Result    253

6.2.7.7-4 A List Of 127 Bytes
    [Documentation]    The earlier command is shorter than the previous row's, which not every handler holds.
    [Tags]    CRRN1
    Init Display Text    text=55*240    length=0xB0
    Init Display Text    text=55*240    length=0x73
    Applet Calls    ProactiveHandler.getLength
    Trigger Applet
    Expect Result    0x7F

6.2.7.7-5 A List Of 128 Bytes
    [Tags]    CRRN1
    Init Display Text    text=55*240    length=0x73
    Init Display Text    text=55*240    length=0x74
    Applet Calls    ProactiveHandler.getLength
    Trigger Applet
    Expect Result    0x80
