*** Settings ***
Documentation       TS 51.013 6.2.7.2: ``ProactiveHandler.init``.
...
...                 `Trigger Applet` requires ``90 00``, so a command that is sent fails the test.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_INITBBB


*** Test Cases ***
6.2.7.2-1 Command Details And Device Identities Are Built
    [Tags]    CRRN1    CRRN5
    Applet Calls    ProactiveHandler.init    type=0x01    qualifier=0x02    dstDevice=0x03
    Applet Copies List    ProactiveHandler    length=9
    Trigger Applet
    Expect No Exception
    Expect Copied List    81 03 XX 01 02    82 02 81 03

6.2.7.2-2 The Command Number Is In Range
    [Tags]    CRRN2
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls    ProactiveHandler.getValueByte    valueOffset=0
    Trigger Applet
    Expect Result    0x01..0xFE

6.2.7.2-3 A Second Call Replaces The Command
    [Tags]    CRRN1    CRRN3    CRRN5
    Init Command
    Applet Calls    ProactiveHandler.init    type=0xFF    qualifier=0xFE    dstDevice=0xFD
    Applet Copies List    ProactiveHandler    length=9
    Trigger Applet
    Expect No Exception
    Expect Copied List    81 03 XX FF FE    82 02 81 FD

6.2.7.2-4 No TLV Stays Current
    [Tags]    CRRN4
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Init Command
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT
