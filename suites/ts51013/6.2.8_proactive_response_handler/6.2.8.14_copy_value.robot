*** Settings ***
Documentation       TS 51.013 6.2.8.14: ``ProactiveResponseHandler.copyValue``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_CPYVS_BSS


*** Test Cases ***
6.2.8.14-1 A Null Buffer
    [Tags]    CRRP1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=0    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect NullPointerException

6.2.8.14-2 An Offset Past The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=6    dstLength=0
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ArrayIndexOutOfBoundsException

6.2.8.14-3 A Negative Offset
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ArrayIndexOutOfBoundsException

6.2.8.14-4 A Length Greater Than The Buffer
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ArrayIndexOutOfBoundsException

6.2.8.14-5 Offset And Length Together Overrun The Buffer
    [Tags]    CRRP2
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ArrayIndexOutOfBoundsException

6.2.8.14-6 A Negative Length
    [Tags]    CRRP2    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=0
    ...    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ArrayIndexOutOfBoundsException

6.2.8.14-7 A Value Offset Past The Value
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=7
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=0
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.14-8 A Negative Value Offset
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=-1
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.14-9 A Length Greater Than The Value
    [Tags]    CRRP3    reconstructed
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=0
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=7
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.14-10 Value Offset And Length Together Overrun The Value
    [Tags]    CRRP3
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=2
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=5
    Trigger And Answer Get Input    0D 06 04 01..05
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.14-11 A New Response Leaves No Current TLV
    [Tags]    CRRC2
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Sends Get Input
    Applet Gets The Response Handler Again
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=0
    ...    dstBuffer=byte[17]    dstOffset=0    dstLength=17
    Trigger And Answer Get Input    0D 06 04 01..05    0D 11 04 00..0F
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.14-12 Copying The Whole Value Returns Its Length
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17

6.2.8.14-13 The Buffer Holds The Whole Value
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=0
    ...    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.8.14-14 Copying A Part Returns Its End
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=2
    ...    dstBuffer=55*20    dstOffset=3    dstLength=12
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    15

6.2.8.14-15 Only That Part Is Written
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.copyValue    valueOffset=2
    ...    dstBuffer=55*20    dstOffset=3    dstLength=12
    Trigger And Answer Get Input    0D 11 04 00..0F
    Expect Result    15
    Expect Buffer    55*3 01..0C 55*5
