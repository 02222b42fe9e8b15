*** Settings ***
Documentation       TS 51.013 6.2.7.20: ``ProactiveHandler.appendTLV(tag, value1, value2)``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_APTLBBB


*** Test Cases ***
6.2.7.20-1 A Full Handler Overflows
    [Documentation]    The row's 250 bytes suit one handler size. The test takes the size from ``getCapacity``.
    ...    Erratum. Printed: ``initDisplayText`` with length 250. Used: ``appendArray``, up to 3 bytes short of the
    ...    capacity. That text would itself overflow the handler, which takes 240 (6.2.7.7-3). 6.2.7.19-1 prints
    ...    ``appendArray``.
    [Tags]    CRRC1    erratum
    Fill Handler    ProactiveHandler    room=3
    Applet Calls    ProactiveHandler.appendTLV    tag=0x84    value1=0x00    value2=0x01
    Trigger Applet
    Expect ToolkitException    HANDLER_OVERFLOW

6.2.7.20-2 The Current TLV Stays Current
    [Documentation]    Takes the handler's size from ``getCapacity``.
    [Tags]    CRRN2
    Fill Handler    ProactiveHandler    room=3
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x84    value1=0x00    value2=0x01
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0x03

6.2.7.20-3 A First TLV Is Appended
    [Tags]    CRRN1
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.appendTLV    tag=0x84    value1=0x00    value2=0x01
    Applet Copies List    ProactiveHandler    length=4
    Trigger Applet
    Expect No Exception
    Expect Copied List    84 02 00 01

6.2.7.20-4 A Second TLV Follows The First
    [Tags]    CRRN1
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x84    value1=0x00    value2=0x01
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value1=0xFE    value2=0xFD
    Applet Copies List    ProactiveHandler    length=8
    Trigger Applet
    Expect No Exception
    Expect Copied List    84 02 00 01    01 02 FE FD

6.2.7.20-5 A TLV Brings The List To 253 Bytes
    [Documentation]    Not applicable if the handler holds less than 253 bytes.
    [Tags]    CRRN1
    Skip Unless Handler Holds    ProactiveHandler    253
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls And Checks    ProactiveHandler.appendArray    buffer=00 81 F6 03..F8    offset=0    length=249
    Applet Calls    ProactiveHandler.appendTLV    tag=0x84    value1=0x00    value2=0x01
    Applet Copies List    ProactiveHandler    length=253
    Trigger Applet
    Expect No Exception
    Expect Copied List    00 81 F6 03..F8    84 02 00 01
