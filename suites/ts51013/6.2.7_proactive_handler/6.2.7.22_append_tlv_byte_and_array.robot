*** Settings ***
Documentation       TS 51.013 6.2.7.22: ``ProactiveHandler.appendTLV(tag, value1, value2, value2Offset, value2Length)``.
...
...                 The table breaks off in row 6. The rows from there on follow the area's requirements and the same
...                 method's tests in TS 102 268.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_APTLBB_BSS


*** Test Cases ***
6.2.7.22-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value1=0x00    value2=null    value2Offset=0
    ...    value2Length=1
    Trigger Applet
    Expect NullPointerException

6.2.7.22-2 An Offset Beyond The Buffer Is Refused
    [Tags]    CRRP2
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=6
    ...    value2Length=0
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.22-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=-1
    ...    value2Length=1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.22-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=0
    ...    value2Length=6
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.22-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=3
    ...    value2Length=3
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.22-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=0
    ...    value2Length=-1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.22-7 One Byte Too Many Overflows The Handler
    [Documentation]    Takes the handler's size from ``getCapacity``.
    [Tags]    CRRC1    reconstructed
    Applet Calls    ProactiveHandler.getCapacity
    Trigger Applet
    ${capacity} =    Expect Result    > 0
    Fill With TLVs    ProactiveHandler    size=${capacity - 7}
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[5]    value2Offset=0
    ...    value2Length=5
    Trigger Applet
    Expect ToolkitException    HANDLER_OVERFLOW

6.2.7.22-8 A Value Of More Than 255 Bytes Is Refused
    [Tags]    CRRC3    reconstructed
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value1=0x00    value2=byte[256]    value2Offset=0
    ...    value2Length=256
    Trigger Applet
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.7.22-9 The Current TLV Stays Current
    [Tags]    CRRN2    reconstructed
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x04    value1=0x05    value2=FF..F8    value2Offset=0
    ...    value2Length=8
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0x03

6.2.7.22-10 A Whole Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.appendTLV    tag=0x04    value1=0x05    value2=FF..F8    value2Offset=0
    ...    value2Length=8
    Applet Copies List    ProactiveHandler    length=11
    Trigger Applet
    Expect No Exception
    Expect Copied List    04 09 05 FF..F8

6.2.7.22-11 The End Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x04    value1=0x05    value2=FF..F8    value2Offset=0
    ...    value2Length=8
    Applet Calls    ProactiveHandler.appendTLV    tag=0x85    value1=0x55    value2=00..07    value2Offset=2
    ...    value2Length=6
    Applet Copies List    ProactiveHandler    length=20
    Trigger Applet
    Expect No Exception
    Expect Copied List    04 09 05 FF..F8    85 07 55 02..07

6.2.7.22-12 The Middle Of A Buffer Is Appended
    [Tags]    CRRN1    reconstructed
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x04    value1=0x05    value2=FF..F8    value2Offset=0
    ...    value2Length=8
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x85    value1=0x55    value2=00..07    value2Offset=2
    ...    value2Length=6
    Applet Calls    ProactiveHandler.appendTLV    tag=0x01    value1=0x44    value2=11 22 33 44 55 66 77 88
    ...    value2Offset=2    value2Length=4
    Applet Copies List    ProactiveHandler    length=27
    Trigger Applet
    Expect No Exception
    Expect Copied List    04 09 05 FF..F8    85 07 55 02..07    01 05 44 33 44 55 66

6.2.7.22-13 A Value Of 128 Bytes Gets A Long Length Field
    [Tags]    CRRN1    reconstructed
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.appendTLV    tag=0x04    value1=0x00    value2=01..7F    value2Offset=0
    ...    value2Length=127
    Applet Copies List    ProactiveHandler    length=131
    Trigger Applet
    Expect No Exception
    Expect Copied List    04 81 80 00..7F

6.2.7.22-14 The Handler Takes A TLV Of 253 Bytes
    [Documentation]    Not applicable if the handler holds less than 253 bytes.
    [Tags]    CRRN1    reconstructed
    Skip Unless Handler Holds    ProactiveHandler    253
    Init Command
    Applet Calls And Checks    ProactiveHandler.clear
    Applet Calls    ProactiveHandler.appendTLV    tag=0x04    value1=0x00    value2=01..F9    value2Offset=0
    ...    value2Length=249
    Applet Copies List    ProactiveHandler    length=253
    Trigger Applet
    Expect No Exception
    Expect Copied List    04 81 FA 00..F9
