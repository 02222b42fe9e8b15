*** Settings ***
Documentation       TS 51.013 6.2.8.5: ``ProactiveResponseHandler.getItemIdentifier``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GTII


*** Test Cases ***
6.2.8.5-1 No Item Identifier TLV
    [Tags]    CRRC1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getItemIdentifier
    Trigger And Answer Display Text    03 01 00
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.5-2 The First Item
    [Tags]    CRRN1
    Applet Sends Select Item    01    02
    Applet Calls    ProactiveResponseHandler.getItemIdentifier
    Trigger And Answer Select Item    10 01 01    items=01:Item, 02:Item
    Expect Result    0x01

6.2.8.5-3 The First Item: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Select Item    01    02
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.getItemIdentifier    outcome=0x01
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0
    Trigger And Answer Select Item    10 01 01    items=01:Item, 02:Item
    Expect Result    0x01

6.2.8.5-4 The Middle Item
    [Tags]    CRRN1
    Applet Sends Select Item    03    05    07
    Applet Calls    ProactiveResponseHandler.getItemIdentifier
    Trigger And Answer Select Item    10 01 05    items=03:Item, 05:Item, 07:Item
    Expect Result    0x05

6.2.8.5-5 The Middle Item: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Select Item    03    05    07
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.getItemIdentifier    outcome=0x05
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0
    Trigger And Answer Select Item    10 01 05    items=03:Item, 05:Item, 07:Item
    Expect Result    0x05

6.2.8.5-6 Item FF
    [Tags]    CRRN1
    Applet Sends Select Item    FD    FE    FF
    Applet Calls    ProactiveResponseHandler.getItemIdentifier
    Trigger And Answer Select Item    10 01 FF    items=FD:Item, FE:Item, FF:Item
    Expect Result    0xFF

6.2.8.5-7 Item FF: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Select Item    FD    FE    FF
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.getItemIdentifier    outcome=0xFF
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0
    Trigger And Answer Select Item    10 01 FF    items=FD:Item, FE:Item, FF:Item
    Expect Result    0xFF

6.2.8.5-8 The First Of Two Identifiers
    [Tags]    CRRN1
    Applet Sends Select Item    FD    FE    FF
    Applet Calls    ProactiveResponseHandler.getItemIdentifier
    Trigger And Answer Select Item    10 01 FF 10 01 FE    items=FD:Item, FE:Item, FF:Item
    Expect Result    0xFF

6.2.8.5-9 The First Of Two Identifiers: The TLV Becomes Current
    [Tags]    CRRN2
    Applet Sends Select Item    FD    FE    FF
    Applet Selects Response TLV    0x02
    Applet Calls And Checks    ProactiveResponseHandler.getItemIdentifier    outcome=0xFF
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0
    Trigger And Answer Select Item    10 01 FF 10 01 FE    items=FD:Item, FE:Item, FF:Item
    Expect Result    0xFF

6.2.8.5-10 An Empty Item Identifier TLV
    [Tags]    CRRC2
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getItemIdentifier
    Trigger And Answer Display Text    03 01 00 10 00
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES
