*** Settings ***
Documentation       TS 51.013 6.2.7.10: ``ProactiveHandler.getValueLength``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_GVLE


*** Test Cases ***
6.2.7.10-1 No Length Without A Current TLV
    [Tags]    CRRC2
    Init Command
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.10-2 An Empty Value
    [Tags]    CRRN1
    Init Command
    Append Command TLV    tag=0x0D    value=byte[5]    length=0
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0x00

6.2.7.10-3 A Value Of 2 Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=55*240    length=0x01
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0x02

6.2.7.10-4 The Longest Value With A Short Length Field
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=55*240    length=0x7E
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0x7F

6.2.7.10-5 The Shortest Value With A Long Length Field
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=55*240    length=0x7F
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0x80

6.2.7.10-6 A Value Of 241 Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails. Not applicable if
    ...    the handler holds less than 253 bytes.
    [Tags]    CRRN1
    Skip Unless Handler Holds    ProactiveHandler    253
    Leave Old Display Text
    Init Display Text    text=55*240    length=0xF0
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    0xF1
