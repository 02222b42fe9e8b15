*** Settings ***
Documentation       TS 51.013 6.2.8.18: ``ProactiveResponseHandler.findAndCompareValue(tag, buffer, offset)``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_FACRB_BS


*** Test Cases ***
6.2.8.18-1 A Null Buffer
    [Tags]    CRRP1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D    compareBuffer=null    compareOffset=0
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect NullPointerException

6.2.8.18-2 An Offset Outside The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=byte[20]    compareOffset=21
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.18-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=byte[20]    compareOffset=-1
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.18-4 A Value Longer Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=byte[15]    compareOffset=0
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.18-5 Offset And Value Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=byte[20]    compareOffset=5
    Trigger And Answer Get Input    0D 10 04 01..0F
    Expect ArrayIndexOutOfBoundsException

6.2.8.18-6 An Absent Tag Leaves No Current TLV
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x02
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x04
    ...    compareBuffer=byte[20]    compareOffset=0
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect ToolkitException    UNAVAILABLE_ELEMENT
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.18-7 The Value Is Equal
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=04 00..0F    compareOffset=0
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    0

6.2.8.18-8 The Compared TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=04 00..0F    compareOffset=0    outcome=0
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17

6.2.8.18-9 The Last Byte Is Less
    [Tags]    CRRN4
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=04 00..0E 10    compareOffset=0
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    -1

6.2.8.18-10 The First Byte Is Greater
    [Tags]    CRRN5
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=03 00..0F    compareOffset=0
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    1

6.2.8.18-11 The Value Is Equal At An Offset
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=55 55 04 00..0F 55    compareOffset=2
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    0

6.2.8.18-12 The First Occurrence Is Equal
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=55 55 04 00..0F 55    compareOffset=2
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 06 00 11 22 33 44 55
    Expect Result    0

6.2.8.18-13 The First Occurrence Is Less
    [Tags]    CRRN4
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=55 55 04 01 01..0F 55    compareOffset=2
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 06 00 11 22 33 44 55
    Expect Result    -1

6.2.8.18-14 The First Occurrence Is Greater
    [Tags]    CRRN5
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x0D
    ...    compareBuffer=55 55 04 00..0D 0D 10 55    compareOffset=2
    Trigger And Answer Get Input    0D 11 04 00..0F 0D 06 00 11 22 33 44 55
    Expect Result    1

6.2.8.18-15 A Flagged Tag Finds An Unflagged TLV
    [Tags]    CRRN6
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.findAndCompareValue    tag=0x8D
    ...    compareBuffer=04 00..0F    compareOffset=0
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    0
