*** Settings ***
Documentation       TS 51.013 6.2.7.16: ``ProactiveHandler.findAndCompareValue(tag, compareBuffer, compareOffset)``.
...
...                 The coverage table gives row 17 to CRRN3, but it expects 1, which is CRRN5.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_FACRB_BS


*** Test Cases ***
6.2.7.16-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Init Command
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x01    compareBuffer=null    compareOffset=0
    Trigger Applet
    Expect NullPointerException

6.2.7.16-2 An Offset Beyond The Buffer Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=byte[20]    compareOffset=21
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.16-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=byte[20]    compareOffset=-1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.16-4 A Buffer Shorter Than The Value Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=byte[15]    compareOffset=0
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.16-5 An Offset That Leaves Too Little Room Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=byte[20]    compareOffset=5
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.16-6 An Absent Tag Leaves No Current TLV
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x02
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x03    compareBuffer=byte[20]    compareOffset=0
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.16-7 An Equal Value Gives 0
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=04 00..0F    compareOffset=0
    Trigger Applet
    Expect Result    0

6.2.7.16-8 The Compared TLV Becomes Current
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN2
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls And Checks    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=04 00..0F
    ...    compareOffset=0
    ...    outcome=0
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    17

6.2.7.16-9 A Smaller Last Byte Gives -1
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=04 00..0E 10    compareOffset=0
    Trigger Applet
    Expect Result    -1

6.2.7.16-10 A Greater First Byte Gives 1
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN5
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=03 00..0F    compareOffset=0
    Trigger Applet
    Expect Result    1

6.2.7.16-11 An Equal Value At An Offset Gives 0
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=55 55 04 00..0F 55
    ...    compareOffset=2
    Trigger Applet
    Expect Result    0

6.2.7.16-12 The First Of Two TLVs Is Compared
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=55 55 04 00..0F 55
    ...    compareOffset=2
    Trigger Applet
    Expect Result    0

6.2.7.16-13 A Smaller Value At An Offset Gives -1
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=55 55 04 01 01..0F 55
    ...    compareOffset=2
    Trigger Applet
    Expect Result    -1

6.2.7.16-14 A Value That Is Greater First Gives 1
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN5
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    compareBuffer=55 55 04 00..0D 0D 10 55
    ...    compareOffset=2
    Trigger Applet
    Expect Result    1

6.2.7.16-15 Tag 8D Finds The Text String
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN6
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x8D    compareBuffer=04 00..0F    compareOffset=0
    Trigger Applet
    Expect Result    0

6.2.7.16-16 Tag 8F Finds TLV 0F
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN6
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x8F    compareBuffer=00..0F    compareOffset=0
    Trigger Applet
    Expect Result    0

6.2.7.16-17 Bytes Are Compared With Their Sign
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN5
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0F
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x8F    compareBuffer=00 99 01 03..0F    compareOffset=0
    Trigger Applet
    Expect Result    1
