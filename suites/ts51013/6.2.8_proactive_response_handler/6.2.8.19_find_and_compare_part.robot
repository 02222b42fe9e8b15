*** Settings ***
Documentation       TS 51.013 6.2.8.19: ``ProactiveResponseHandler.findAndCompareValue(tag, occurrence, ...)``.
...
...                 Rows 7 to 10 need a value of six bytes. The step that brings it is lost with row 7.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_FACRBBS_BSS


*** Test Cases ***
6.2.8.19-1 A Null Buffer
    [Tags]    CRRP1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=null    compareOffset=0    compareLength=1
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect NullPointerException

6.2.8.19-2 An Offset Past The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=6    compareLength=0
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.19-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=-1    compareLength=1
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.19-4 A Length Greater Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=6
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.19-5 Offset And Length Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=3    compareLength=3
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.19-6 A Negative Length
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=-1
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.19-7 A Value Offset Past The Value
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=7
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=0
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.19-8 A Negative Value Offset
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=-1
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.19-9 A Length Greater Than The Value
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=7
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.19-10 Value Offset And Length Together Overrun The Value
    [Tags]    CRRP3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=5
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.19-11 Occurrence Zero Is Refused
    [Tags]    CRRP4
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=0    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.8.19-12 An Absent Occurrence Leaves No Current TLV
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x02
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    compareBuffer=byte[17]    compareOffset=0    compareLength=17
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect ToolkitException    UNAVAILABLE_ELEMENT
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.19-13 The Whole Value Is Equal
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    0

6.2.8.19-14 The Compared TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17    outcome=0
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17

6.2.8.19-15 The Last Byte Is Less
    [Tags]    CRRN4
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0E 10    compareOffset=0    compareLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    -1

6.2.8.19-16 The First Byte Is Greater
    [Tags]    CRRN5
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=03 00..0F    compareOffset=0    compareLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    1

6.2.8.19-17 A Part Is Equal
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 01..0C 55*5    compareOffset=3    compareLength=12
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    0

6.2.8.19-18 The First Difference Makes A Part Less
    [Tags]    CRRN4
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 02 01 03..0C 55*5    compareOffset=3    compareLength=12
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    -1

6.2.8.19-19 The First Difference Makes A Part Greater
    [Tags]    CRRN5
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 01..0A 0A 0D 55*5    compareOffset=3    compareLength=12
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    1

6.2.8.19-20 The First Occurrence Is Equal
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 06 00 11 22 33 44 55
    Expect Result    0

6.2.8.19-21 The Second Occurrence Is Equal
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    compareBuffer=00 11 22 33 44 55    compareOffset=0    compareLength=6
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 06 00 11 22 33 44 55
    Expect Result    0

6.2.8.19-22 The Second Occurrence Is Less
    [Tags]    CRRN4
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    compareBuffer=00 11 22 33 44 66    compareOffset=0    compareLength=6
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 06 00 11 22 33 44 55
    Expect Result    -1

6.2.8.19-23 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN6
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x8D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    0
