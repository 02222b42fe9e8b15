*** Settings ***
Documentation       TS 51.013 6.2.8.12: ``ProactiveResponseHandler.getValueLength``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GVLE


*** Test Cases ***
6.2.8.12-1 No TLV Is Current At First
    [Tags]    CRRC2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 00
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.12-2 An Empty Value
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 00
    Expect Result    0x00

6.2.8.12-3 Two Bytes
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 02 04 41
    Expect Result    0x02

6.2.8.12-4 The Most That A One-Byte Length Holds
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 7F 04 01..7E
    Expect Result    0x7F

6.2.8.12-5 The Least That Needs A Two-Byte Length
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 81 80 04 01..7F
    Expect Result    0x80

6.2.8.12-6 The Longest Text String
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Selects Response TLV    0x0D
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 81 F0 04 01..EF
    Expect Result    0xF0
