*** Settings ***
Documentation       TS 51.013 6.2.8.17: ``ProactiveResponseHandler.findAndCopyValue(tag, occurrence, ...)``.
...
...                 Rows 7 to 10 need a value of six bytes. The step that brings it is lost with row 7.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_FACYBBS_BSS


*** Test Cases ***
6.2.8.17-1 A Null Buffer
    [Tags]    CRRP1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect NullPointerException

6.2.8.17-2 An Offset Past The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=6    dstLength=0
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.17-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.17-4 A Length Greater Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.17-5 Offset And Length Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.17-6 A Negative Length
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.17-7 A Value Offset Past The Value
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=7
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=0
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.17-8 A Negative Value Offset
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=-1
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.17-9 A Length Greater Than The Value
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=7
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.17-10 Value Offset And Length Together Overrun The Value
    [Tags]    CRRP3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=5
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.17-11 An Absent Occurrence Leaves No Current TLV
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x02
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    dstBuffer=byte[17]    dstOffset=0    dstLength=17
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect ToolkitException    UNAVAILABLE_ELEMENT
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.17-12 A Copy Returns The Length And Selects The TLV
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17
    Expect Result    17

6.2.8.17-13 The Buffer Holds The Value
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.8.17-14 Copying A Part Returns Its End
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    dstBuffer=55*20    dstOffset=3    dstLength=12
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    15

6.2.8.17-15 Only That Part Is Written
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    dstBuffer=55*20    dstOffset=3    dstLength=12
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    15
    Expect Buffer    55*3 01..0C 55*5

6.2.8.17-16 The First Occurrence Returns The Length
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 06 00 11 22 33 44 55
    Expect Result    17

6.2.8.17-17 The First Occurrence Is Copied
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 06 00 11 22 33 44 55
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.8.17-18 The Second Occurrence Returns The Length
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    dstBuffer=AA*6    dstOffset=0    dstLength=6
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 06 00 11 22 33 44 55
    Expect Result    6

6.2.8.17-19 The Second Occurrence Is Copied
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    dstBuffer=AA*6    dstOffset=0    dstLength=6
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 06 00 11 22 33 44 55
    Expect Result    6
    Expect Buffer    00 11 22 33 44 55

6.2.8.17-20 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN4
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x8D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17

6.2.8.17-21 The Unflagged TLV Is Copied
    [Tags]    CRRN4
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCopyValue    tag=0x8D    occurrence=1    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17
    Expect Buffer    04 00..0F
