*** Settings ***
Documentation       TS 51.013 6.2.7.18: ``ProactiveHandler.appendArray``.
...
...                 The table breaks off in row 6. The rows from there on follow the area's requirements and the same
...                 method's tests in TS 102 268.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_APDA_BSS


*** Test Cases ***
6.2.7.18-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls    ProactiveHandler.appendArray    buffer=null    offset=0    length=1
    Trigger Applet
    Expect NullPointerException

6.2.7.18-2 An Offset Beyond The Buffer Is Refused
    [Tags]    CRRP2
    Applet Calls    ProactiveHandler.appendArray    buffer=byte[5]    offset=6    length=0
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.18-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.appendArray    buffer=byte[5]    offset=-1    length=1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.18-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.appendArray    buffer=byte[5]    offset=0    length=6
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.18-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Applet Calls    ProactiveHandler.appendArray    buffer=byte[5]    offset=3    length=3
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.18-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.appendArray    buffer=byte[5]    offset=0    length=-1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.18-7 One Byte Too Many Overflows The Handler
    [Documentation]    Takes the handler's size from ``getCapacity``.
    [Tags]    CRRC1    reconstructed
    Applet Calls    ProactiveHandler.getCapacity
    Trigger Applet
    ${capacity} =    Expect Result    > 0
    Fill With TLVs    ProactiveHandler    size=${capacity - 4}
    Applet Calls    ProactiveHandler.appendArray    buffer=byte[5]    offset=0    length=5
    Trigger Applet
    Expect ToolkitException    HANDLER_OVERFLOW

6.2.7.18-8 The Current TLV Stays Current
    [Tags]    CRRN2    reconstructed
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls And Checks    ProactiveHandler.appendArray    buffer=FF..F8    offset=0    length=8
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0x03

6.2.7.18-9 A Whole Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.appendArray    buffer=FF..F8    offset=0    length=8
    Applet Copies List    ProactiveHandler    length=8
    Trigger Applet
    Expect No Exception
    Expect Copied List    FF..F8

6.2.7.18-10 The End Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    ProactiveHandler.appendArray    buffer=FF..F8    offset=0    length=8
    Applet Calls    ProactiveHandler.appendArray    buffer=00..07    offset=2    length=6
    Applet Copies List    ProactiveHandler    length=14
    Trigger Applet
    Expect No Exception
    Expect Copied List    FF..F8    02..07

6.2.7.18-11 The Middle Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    ProactiveHandler.appendArray    buffer=FF..F8    offset=0    length=8
    Applet Calls And Checks    ProactiveHandler.appendArray    buffer=00..07    offset=2    length=6
    Applet Calls    ProactiveHandler.appendArray    buffer=11 22 33 44 55 66 77 88    offset=2    length=4
    Applet Copies List    ProactiveHandler    length=18
    Trigger Applet
    Expect No Exception
    Expect Copied List    FF..F8    02..07    33 44 55 66

6.2.7.18-12 The Handler Takes 253 Bytes
    [Documentation]    Not applicable if the handler holds less than 253 bytes.
    [Tags]    CRRN1    reconstructed
    Skip Unless Handler Holds    ProactiveHandler    253
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.appendArray    buffer=00..FC    offset=0    length=253
    Applet Copies List    ProactiveHandler    length=253
    Trigger Applet
    Expect No Exception
    Expect Copied List    00..FC
