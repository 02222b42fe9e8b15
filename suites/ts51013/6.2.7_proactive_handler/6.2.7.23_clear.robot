*** Settings ***
Documentation       TS 51.013 6.2.7.23: ``ProactiveHandler.clear``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_CLER


*** Test Cases ***
6.2.7.23-1 The List Becomes Empty
    [Tags]    CRRN1
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls    ProactiveHandler.getLength
    Applet Calls    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.getLength
    Trigger Applet
    Expect Result    9
    Expect No Exception
    Expect Result    0

6.2.7.23-2 No TLV Stays Current
    [Tags]    CRRN2
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT
