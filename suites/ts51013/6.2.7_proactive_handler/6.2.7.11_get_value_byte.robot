*** Settings ***
Documentation       TS 51.013 6.2.7.11: ``ProactiveHandler.getValueByte``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_GVBYS


*** Test Cases ***
6.2.7.11-1 No Byte Without A Current TLV
    [Tags]    CRRC2
    Applet Calls And Checks    ProactiveHandler.init    type=0xFF    qualifier=0xFE    dstDevice=0xFD
    Applet Calls    ProactiveHandler.getValueByte    valueOffset=0
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.11-2 An Offset At The Value's End Is Refused
    [Tags]    CRRP1
    Applet Calls And Checks    ProactiveHandler.init    type=0xFF    qualifier=0xFE    dstDevice=0xFD
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls    ProactiveHandler.getValueByte    valueOffset=3
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.11-3 The Last Byte Of A Value
    [Tags]    CRRN1
    Applet Calls And Checks    ProactiveHandler.init    type=0xFF    qualifier=0xFE    dstDevice=0xFD
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls    ProactiveHandler.getValueByte    valueOffset=2
    Trigger Applet
    Expect Result    0xFE

6.2.7.11-4 The First Byte Of A Value
    [Tags]    CRRN1
    Applet Calls And Checks    ProactiveHandler.init    type=0xFF    qualifier=0xFE    dstDevice=0xFD
    Select First TLV    ProactiveHandler    tag=0x01
    Select First TLV    ProactiveHandler    tag=0x02
    Applet Calls    ProactiveHandler.getValueByte    valueOffset=0
    Trigger Applet
    Expect Result    0x81

6.2.7.11-5 The Last Of 127 Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..7D    length=0x7E
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.getValueByte    valueOffset=0x7E
    Trigger Applet
    Expect Result    0x7D

6.2.7.11-6 The Last But One Of 128 Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..7E    length=0x7F
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.getValueByte    valueOffset=0x7E
    Trigger Applet
    Expect Result    0x7D

6.2.7.11-7 The Last Of 128 Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..7E    length=0x7F
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.getValueByte    valueOffset=0x7F
    Trigger Applet
    Expect Result    0x7E

6.2.7.11-8 The Last Of 241 Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails. Not applicable if
    ...    the handler holds less than 253 bytes.
    [Tags]    CRRN1
    Skip Unless Handler Holds    ProactiveHandler    253
    Leave Old Display Text
    Init Display Text    text=00..EF    length=0xF0
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.getValueByte    valueOffset=0xF0
    Trigger Applet
    Expect Result    0xEF
