*** Settings ***
Documentation       TS 51.013 6.2.7.21: ``ProactiveHandler.appendTLV(tag, value, valueOffset, valueLength)``.
...
...                 The table breaks off in row 6. The rows from there on follow the area's requirements and the same
...                 method's tests in TS 102 268.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_APTLB_BSS


*** Test Cases ***
6.2.7.21-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value=null    valueOffset=0    valueLength=1
    Trigger Applet
    Expect NullPointerException

6.2.7.21-2 An Offset Beyond The Buffer Is Refused
    [Tags]    CRRP2
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=6    valueLength=0
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.21-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=-1    valueLength=1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.21-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=0    valueLength=6
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.21-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=3    valueLength=3
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.21-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=0    valueLength=-1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.21-7 One Byte Too Many Overflows The Handler
    [Documentation]    Takes the handler's size from ``getCapacity``.
    [Tags]    CRRC1    reconstructed
    Applet Calls    ProactiveHandler.getCapacity
    Trigger Applet
    ${capacity} =    Expect Result    > 0
    Fill With TLVs    ProactiveHandler    size=${capacity - 6}
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value=byte[5]    valueOffset=0    valueLength=5
    Trigger Applet
    Expect ToolkitException    HANDLER_OVERFLOW

6.2.7.21-8 A Value Of More Than 255 Bytes Is Refused
    [Tags]    CRRC3    reconstructed
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value=byte[256]    valueOffset=0    valueLength=256
    Trigger Applet
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.7.21-9 The Current TLV Stays Current
    [Tags]    CRRN2    reconstructed
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x04    value=FF..F8    valueOffset=0    valueLength=8
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0x03

6.2.7.21-10 A Whole Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.appendTLV    tag=0x04    value=FF..F8    valueOffset=0    valueLength=8
    Applet Copies List    ProactiveHandler    length=10
    Trigger Applet
    Expect No Exception
    Expect Copied List    04 08 FF..F8

6.2.7.21-11 The End Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x04    value=FF..F8    valueOffset=0    valueLength=8
    Applet Calls    ProactiveHandler.appendTLV    tag=0x85    value=00..07    valueOffset=2    valueLength=6
    Applet Copies List    ProactiveHandler    length=18
    Trigger Applet
    Expect No Exception
    Expect Copied List    04 08 FF..F8    85 06 02..07

6.2.7.21-12 The Middle Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x04    value=FF..F8    valueOffset=0    valueLength=8
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x85    value=00..07    valueOffset=2    valueLength=6
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value=11 22 33 44 55 66 77 88    valueOffset=2
    ...    valueLength=4
    Applet Copies List    ProactiveHandler    length=24
    Trigger Applet
    Expect No Exception
    Expect Copied List    04 08 FF..F8    85 06 02..07    01 04 33 44 55 66

6.2.7.21-13 A Value Of 128 Bytes Gets A Long Length Field
    [Tags]    CRRN1    reconstructed
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.appendTLV    tag=0x04    value=00..7F    valueOffset=0    valueLength=128
    Applet Copies List    ProactiveHandler    length=131
    Trigger Applet
    Expect No Exception
    Expect Copied List    04 81 80 00..7F

6.2.7.21-14 The Handler Takes A TLV Of 253 Bytes
    [Documentation]    Not applicable if the handler holds less than 253 bytes.
    [Tags]    CRRN1    reconstructed
    Skip Unless Handler Holds    ProactiveHandler    253
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.appendTLV    tag=0x04    value=00..F9    valueOffset=0    valueLength=250
    Applet Copies List    ProactiveHandler    length=253
    Trigger Applet
    Expect No Exception
    Expect Copied List    04 81 FA 00..F9
