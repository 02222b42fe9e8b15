*** Settings ***
Documentation       TS 51.013 6.2.7.14: ``ProactiveHandler.findAndCopyValue(tag, dstBuffer, dstOffset)``.
...
...                 The rows for CRRN3 also read the value's length, to see that the TLV has become current.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_FACYB_BS


*** Test Cases ***
6.2.7.14-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Init Command
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x01    dstBuffer=null    dstOffset=0
    Trigger Applet
    Expect NullPointerException

6.2.7.14-2 An Offset Beyond The Buffer Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[20]    dstOffset=21
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.14-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[20]    dstOffset=-1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.14-4 A Buffer Shorter Than The Value Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[15]    dstOffset=0
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.14-5 An Offset That Leaves Too Little Room Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    dstBuffer=byte[20]    dstOffset=5
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.14-6 An Absent Tag Leaves No Current TLV
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN2
    Leave Old Display Text
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x02
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x03    dstBuffer=byte[20]    dstOffset=0
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.14-7 A Copy That Fills The Buffer Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails. Reads the value's
    ...    length, to see that the TLV has become current.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    17
    Expect Result    17

6.2.7.14-8 A Copy That Fills The Buffer Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Trigger Applet
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.7.14-9 A Copy To An Offset Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails. Reads the value's
    ...    length, to see that the TLV has become current.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*20    dstOffset=2
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    19
    Expect Result    17

6.2.7.14-10 A Copy To An Offset Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*20    dstOffset=2
    Trigger Applet
    Expect Result    19
    Expect Buffer    55 55 04 00..0F 55

6.2.7.14-11 A Copy Of The First Of Two Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails. Reads the value's
    ...    length, to see that the TLV has become current.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    17
    Expect Result    17

6.2.7.14-12 A Copy Of The First Of Two Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    dstBuffer=55*17    dstOffset=0
    Trigger Applet
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.7.14-13 A Copy By Tag 8D Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x8D    dstBuffer=55*17    dstOffset=0
    Trigger Applet
    Expect Result    17

6.2.7.14-14 A Copy By Tag 8D Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x8D    dstBuffer=55*17    dstOffset=0
    Trigger Applet
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.7.14-15 A Copy Of TLV 0F By Tag 8F Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x8F    dstBuffer=55*16    dstOffset=0
    Trigger Applet
    Expect Result    16

6.2.7.14-16 A Copy Of TLV 0F By Tag 8F Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x8F    dstBuffer=55*16    dstOffset=0
    Trigger Applet
    Expect Result    16
    Expect Buffer    00..0F
