*** Settings ***
Documentation       TS 51.013 6.2.8.13: ``ProactiveResponseHandler.getValueByte``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GVBYS


*** Test Cases ***
6.2.8.13-1 No TLV Is Current At First
    [Tags]    CRRC2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0
    Trigger And Answer Get Input    0D 7F 04 01..7E
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.13-2 An Offset At The End Of The Value
    [Tags]    CRRP1
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=3
    Trigger And Answer Get Input    0D 7F 04 01..7E
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.13-3 The Command Qualifier
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=2
    Trigger And Answer Get Input    0D 7F 04 01..7E
    Expect Result    0x00

6.2.8.13-4 The Source Device
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x02
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0
    Trigger And Answer Get Input    0D 7F 04 01..7E
    Expect Result    0x82

6.2.8.13-5 The Last Of 0x7F Bytes
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0x7E
    Trigger And Answer Get Input    0D 7F 04 01..7E
    Expect Result    0x7E

6.2.8.13-6 Offset 0x7E Of A Long Value
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0x7E
    Trigger And Answer Get Input    0D 81 F0 04 01..EF
    Expect Result    0x7E

6.2.8.13-7 Offset 0x7F Of A Long Value
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0x7F
    Trigger And Answer Get Input    0D 81 F0 04 01..EF
    Expect Result    0x7F

6.2.8.13-8 The Last Byte Of A Long Value
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0xEF
    Trigger And Answer Get Input    0D 81 F0 04 01..EF
    Expect Result    0xEF
