*** Settings ***
Documentation       TS 51.013 6.2.7.15: ``ProactiveHandler.findAndCopyValue``, with an occurrence and a range.
...
...                 The rows for CRRN3 also read the value's length, to see that the TLV has become current.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_FACYBBS_BSS


*** Test Cases ***
6.2.7.15-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Init Command
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x01    occurrence=1    valueOffset=0    dstBuffer=null
    ...    dstOffset=0    dstLength=1
    Trigger Applet
    Expect NullPointerException

6.2.7.15-2 An Offset Beyond The Buffer Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0    dstBuffer=byte[5]
    ...    dstOffset=6    dstLength=0
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.15-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0    dstBuffer=byte[5]
    ...    dstOffset=-1    dstLength=1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.15-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0    dstBuffer=byte[5]
    ...    dstOffset=0    dstLength=6
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.15-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0    dstBuffer=byte[5]
    ...    dstOffset=3    dstLength=3
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.15-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0    dstBuffer=byte[5]
    ...    dstOffset=0    dstLength=-1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.15-7 A Value Offset Beyond The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=7    dstBuffer=byte[15]
    ...    dstOffset=0    dstLength=0
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.15-8 A Negative Value Offset Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=-1
    ...    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.15-9 A Length Beyond The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0    dstBuffer=byte[15]
    ...    dstOffset=0    dstLength=7
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.15-10 A Range That Leaves The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=2    dstBuffer=byte[15]
    ...    dstOffset=0    dstLength=5
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.15-11 An Absent Occurrence Leaves No Current TLV
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN2
    Leave Old Display Text
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x02
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=2    valueOffset=0    dstBuffer=byte[15]
    ...    dstOffset=0    dstLength=1
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.15-12 A Copy Of The Whole Value Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails. Reads the value's
    ...    length, to see that the TLV has become current.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0    dstBuffer=55*17
    ...    dstOffset=0    dstLength=17
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    17
    Expect Result    17

6.2.7.15-13 A Copy Of The Whole Value Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0    dstBuffer=55*17
    ...    dstOffset=0    dstLength=17
    Trigger Applet
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.7.15-14 A Copy Of A Part Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails. Reads the value's
    ...    length, to see that the TLV has become current.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=2    dstBuffer=55*20
    ...    dstOffset=3    dstLength=12
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    15
    Expect Result    17

6.2.7.15-15 A Copy Of A Part Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=2    dstBuffer=55*20
    ...    dstOffset=3    dstLength=12
    Trigger Applet
    Expect Result    15
    Expect Buffer    55*3 01..0C 55*5

6.2.7.15-16 A Copy Of The First Of Two Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails. Reads the value's
    ...    length, to see that the TLV has become current.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0    dstBuffer=55*17
    ...    dstOffset=0    dstLength=17
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    17
    Expect Result    17

6.2.7.15-17 A Copy Of The First Of Two Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=1    valueOffset=0    dstBuffer=55*17
    ...    dstOffset=0    dstLength=17
    Trigger Applet
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.7.15-18 A Copy Of The Second Of Two Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails. Reads the value's
    ...    length, to see that the TLV has become current.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=2    valueOffset=0    dstBuffer=AA*6
    ...    dstOffset=0    dstLength=6
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    6
    Expect Result    6

6.2.7.15-19 A Copy Of The Second Of Two Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x0D    occurrence=2    valueOffset=0    dstBuffer=AA*6
    ...    dstOffset=0    dstLength=6
    Trigger Applet
    Expect Result    6
    Expect Buffer    00 11 22 33 44 55

6.2.7.15-20 A Copy By Tag 8D Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x8D    occurrence=1    valueOffset=0    dstBuffer=55*17
    ...    dstOffset=0    dstLength=17
    Trigger Applet
    Expect Result    17

6.2.7.15-21 A Copy By Tag 8D Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x8D    occurrence=1    valueOffset=0    dstBuffer=55*17
    ...    dstOffset=0    dstLength=17
    Trigger Applet
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.7.15-22 A Copy Of TLV 0F By Tag 8F Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x8F    occurrence=1    valueOffset=0    dstBuffer=55*16
    ...    dstOffset=0    dstLength=16
    Trigger Applet
    Expect Result    16

6.2.7.15-23 A Copy Of TLV 0F By Tag 8F Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCopyValue    tag=0x8F    occurrence=1    valueOffset=0    dstBuffer=55*16
    ...    dstOffset=0    dstLength=16
    Trigger Applet
    Expect Result    16
    Expect Buffer    00..0F
