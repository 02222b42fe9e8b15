*** Settings ***
Documentation       TS 51.013 6.2.8.15: ``ProactiveResponseHandler.compareValue``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_CPRVS_BSS


*** Test Cases ***
6.2.8.15-1 A Null Buffer
    [Tags]    CRRP1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=0
    ...    compareBuffer=null    compareOffset=0    compareLength=1
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect NullPointerException

6.2.8.15-2 An Offset Past The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=6    compareLength=0
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ArrayIndexOutOfBoundsException

6.2.8.15-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=-1    compareLength=1
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ArrayIndexOutOfBoundsException

6.2.8.15-4 A Length Greater Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=6
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ArrayIndexOutOfBoundsException

6.2.8.15-5 Offset And Length Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=3    compareLength=3
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ArrayIndexOutOfBoundsException

6.2.8.15-6 A Negative Length
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=-1
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ArrayIndexOutOfBoundsException

6.2.8.15-7 A Value Offset Past The Value
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=7
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=0
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.15-8 A Negative Value Offset
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=-1
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.15-9 A Length Greater Than The Value
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=7
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.15-10 Value Offset And Length Together Overrun The Value
    [Tags]    CRRP3
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=2
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=5
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.15-11 A New Response Leaves No Current TLV
    [Tags]    CRRC2
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Sends Get Input
    Applet Gets The Response Handler Again
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=0
    ...    compareBuffer=byte[17]    compareOffset=0    compareLength=17
    Trigger And Answer Get Input    0D 06 04 01..05    0D 11 04 00..0F
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.15-12 The Whole Value Is Equal
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    0

6.2.8.15-13 The Last Byte Is Less
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=0
    ...    compareBuffer=04 00..0E 10    compareOffset=0    compareLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    -1

6.2.8.15-14 The First Byte Is Greater
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=0
    ...    compareBuffer=03 00..0F    compareOffset=0    compareLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    1

6.2.8.15-15 A Part Is Equal
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=2
    ...    compareBuffer=55*3 01..0C 55*5    compareOffset=3    compareLength=12
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    0

6.2.8.15-16 The First Difference Makes A Part Less
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=2
    ...    compareBuffer=55*3 02 01 03..0C 55*5    compareOffset=3    compareLength=12
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    -1

6.2.8.15-17 The First Difference Makes A Part Greater
    [Tags]    CRRN3
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.compareValue    valueOffset=2
    ...    compareBuffer=55*3 01..0A 0A 0D 55*5    compareOffset=3    compareLength=12
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    1
