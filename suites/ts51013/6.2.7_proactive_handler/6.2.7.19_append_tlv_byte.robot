*** Settings ***
Documentation       TS 51.013 6.2.7.19: ``ProactiveHandler.appendTLV(tag, value)``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_APTLBB


*** Test Cases ***
6.2.7.19-1 A Full Handler Overflows
    [Documentation]    The row's 251 bytes suit one handler size. The test takes the size from ``getCapacity``.
    [Tags]    CRRC1
    Fill Handler    ProactiveHandler    room=2
    Applet Calls    ProactiveHandler.appendTLV    tag=0x84    value=0x00
    Trigger Applet
    Expect ToolkitException    HANDLER_OVERFLOW

6.2.7.19-2 The Current TLV Stays Current
    [Documentation]    Takes the handler's size from ``getCapacity``.
    [Tags]    CRRN2
    Fill Handler    ProactiveHandler    room=2
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x84    value=0x00
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0x03

6.2.7.19-3 A First TLV Is Appended
    [Tags]    CRRN1
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.appendTLV    tag=0x84    value=0x00
    Applet Copies List    ProactiveHandler    length=3
    Trigger Applet
    Expect No Exception
    Expect Copied List    84 01 00

6.2.7.19-4 A Second TLV Follows The First
    [Tags]    CRRN1
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x84    value=0x00
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value=0xFE
    Applet Copies List    ProactiveHandler    length=6
    Trigger Applet
    Expect No Exception
    Expect Copied List    84 01 00    01 01 FE

6.2.7.19-5 A TLV Brings The List To 253 Bytes
    [Documentation]    Not applicable if the handler holds less than 253 bytes.
    [Tags]    CRRN1
    Skip Unless Handler Holds    ProactiveHandler    253
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls And Checks    ProactiveHandler.appendArray    buffer=00 81 F7 03..F9    offset=0    length=250
    Applet Calls    ProactiveHandler.appendTLV    tag=0x84    value=0x00
    Applet Copies List    ProactiveHandler    length=253
    Trigger Applet
    Expect No Exception
    Expect Copied List    00 81 F7 03..F9    84 01 00
