*** Settings ***
Documentation       TS 51.013 6.2.8.6: ``ProactiveResponseHandler.getTextStringCodingScheme``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GTCS


*** Test Cases ***
6.2.8.6-1 No Text String TLV
    [Tags]    CRRC1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getTextStringCodingScheme
    Trigger And Answer Display Text    03 01 00
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.6-2 A Null Text Has No Coding Scheme
    [Tags]    CRRC2
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringCodingScheme
    Trigger And Answer Get Input    0D 00
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.6-3 One Byte Of 8-Bit Text
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringCodingScheme
    Trigger And Answer Get Input    0D 02 04 "A"
    Expect Result    0x04

6.2.8.6-4 One Byte Of 8-Bit Text: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringCodingScheme    outcome=0x04
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 02 04 "A"
    Expect Result    0x02

6.2.8.6-5 Two Bytes Of Packed Text
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringCodingScheme
    Trigger And Answer Get Input    0D 03 00 "BB"
    Expect Result    0x00

6.2.8.6-6 Two Bytes Of Packed Text: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringCodingScheme    outcome=0x00
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 03 00 "BB"
    Expect Result    0x03

6.2.8.6-7 A Text Of 0x7E Bytes In UCS2
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringCodingScheme
    Trigger And Answer Get Input    0D 7F 08 01..7E
    Expect Result    0x08

6.2.8.6-8 A Text Of 0x7E Bytes In UCS2: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringCodingScheme    outcome=0x08
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 7F 08 01..7E
    Expect Result    0x7F

6.2.8.6-9 A Text Of 0x7F Bytes In 8-Bit Coding
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringCodingScheme
    Trigger And Answer Get Input    0D 81 80 04 01..7F
    Expect Result    0x04

6.2.8.6-10 A Text Of 0x7F Bytes In 8-Bit Coding: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringCodingScheme    outcome=0x04
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 81 80 04 01..7F
    Expect Result    0x80

6.2.8.6-11 A Text Of 0xEF Bytes In UCS2
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringCodingScheme
    Trigger And Answer Get Input    0D 81 F0 08 01..EF
    Expect Result    0x08

6.2.8.6-12 A Text Of 0xEF Bytes In UCS2: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringCodingScheme    outcome=0x08
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 81 F0 08 01..EF
    Expect Result    0xF0

6.2.8.6-13 The First Of Two Texts
    [Tags]    CRRN1
    Applet Sends Get Input
    Applet Calls    ProactiveResponseHandler.getTextStringCodingScheme
    Trigger And Answer Get Input    0D 02 04 41 0D 03 08 42 43
    Expect Result    0x04

6.2.8.6-14 The First Of Two Texts: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Get Input
    Applet Selects Response TLV    0x01
    Applet Calls And Checks    ProactiveResponseHandler.getTextStringCodingScheme    outcome=0x04
    Applet Calls    ProactiveResponseHandler.getValueLength
    Trigger And Answer Get Input    0D 02 04 41 0D 03 08 42 43
    Expect Result    0x02
