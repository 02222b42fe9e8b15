*** Settings ***
Documentation       TS 51.013 6.2.8.7: ``ProactiveResponseHandler.getTextStringLength``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GTTL


*** Test Cases ***
6.2.8.7-1 No Text String TLV
    [Tags]    CRRC1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getTextStringLength
    Trigger And Answer Display Text    03 01 00
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.7-2 A Null Text
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringLength
    Trigger And Answer Get Input    0D 00
    Expect Result    0x00

6.2.8.7-3 A Null Text: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringLength    outcome=0x00
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 00
    Expect Result    0x00

6.2.8.7-4 One Byte
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringLength
    Trigger And Answer Get Input    0D 02 04 "A"
    Expect Result    0x01

6.2.8.7-5 One Byte: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringLength    outcome=0x01
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 02 04 "A"
    Expect Result    0x02

6.2.8.7-6 Two Bytes
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringLength
    Trigger And Answer Get Input    0D 03 00 "BB"
    Expect Result    0x02

6.2.8.7-7 Two Bytes: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringLength    outcome=0x02
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 03 00 "BB"
    Expect Result    0x03

6.2.8.7-8 A Text Of 0x7E Bytes
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringLength
    Trigger And Answer Get Input    0D 7F 08 01..7E
    Expect Result    0x7E

6.2.8.7-9 A Text Of 0x7E Bytes: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringLength    outcome=0x7E
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 7F 08 01..7E
    Expect Result    0x7F

6.2.8.7-10 A Text Of 0x7F Bytes
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringLength
    Trigger And Answer Get Input    0D 81 80 04 01..7F
    Expect Result    0x7F

6.2.8.7-11 A Text Of 0x7F Bytes: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringLength    outcome=0x7F
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 81 80 04 01..7F
    Expect Result    0x80

6.2.8.7-12 A Text Of 0xEF Bytes
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringLength
    Trigger And Answer Get Input    0D 81 F0 04 01..EF
    Expect Result    0xEF

6.2.8.7-13 A Text Of 0xEF Bytes: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringLength    outcome=0xEF
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 81 F0 04 01..EF
    Expect Result    0xF0

6.2.8.7-14 The First Of Two Texts
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringLength
    Trigger And Answer Get Input    0D 02 04 41 0D 03 08 42 43
    Expect Result    0x01

6.2.8.7-15 The First Of Two Texts: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringLength    outcome=0x01
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 02 04 41 0D 03 08 42 43
    Expect Result    0x02
