*** Settings ***
Documentation       TS 51.013 6.2.7.17: ``ProactiveHandler.findAndCompareValue``, with an occurrence and a range.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_FACRBBS_BSS


*** Test Cases ***
6.2.7.17-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Init Command
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x01    occurrence=1    valueOffset=0
    ...    compareBuffer=null    compareOffset=0    compareLength=1
    Trigger Applet
    Expect NullPointerException

6.2.7.17-2 An Offset Beyond The Buffer Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=6    compareLength=0
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.17-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=-1    compareLength=1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.17-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=6
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.17-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=3    compareLength=3
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.17-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[5]    compareOffset=0    compareLength=-1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.17-7 A Value Offset Beyond The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=7
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=0
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.17-8 A Negative Value Offset Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=-1
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.17-9 A Length Beyond The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=7
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.17-10 A Range That Leaves The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=5
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.17-11 Occurrence Zero Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP4
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=0    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Trigger Applet
    Expect ToolkitException    BAD_INPUT_PARAMETER

6.2.7.17-12 An Absent Occurrence Leaves No Current TLV
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x02
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    compareBuffer=byte[15]    compareOffset=0    compareLength=1
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.17-13 An Equal Value Gives 0
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17
    Trigger Applet
    Expect Result    0

6.2.7.17-14 The Compared TLV Becomes Current
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN2
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls And Checks    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17    outcome=0
    Applet Calls    ProactiveHandler.getValueLength
    Trigger Applet
    Expect Result    17

6.2.7.17-15 A Smaller Last Byte Gives -1
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0E 10    compareOffset=0    compareLength=17
    Trigger Applet
    Expect Result    -1

6.2.7.17-16 A Greater First Byte Gives 1
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN5
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=03 00..0F    compareOffset=0    compareLength=17
    Trigger Applet
    Expect Result    1

6.2.7.17-17 An Equal Part Gives 0
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 01..0C 55*5    compareOffset=3    compareLength=12
    Trigger Applet
    Expect Result    0

6.2.7.17-18 A Part That Is Smaller First Gives -1
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 02 01 03..0C 55*5    compareOffset=3    compareLength=12
    Trigger Applet
    Expect Result    -1

6.2.7.17-19 A Part That Is Greater First Gives 1
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN5
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=2
    ...    compareBuffer=55*3 01..0A 0A 0D 55*5    compareOffset=3    compareLength=12
    Trigger Applet
    Expect Result    1

6.2.7.17-20 The First Of Two TLVs Is Equal
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17
    Trigger Applet
    Expect Result    0

6.2.7.17-21 The Second Of Two TLVs Is Equal
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    compareBuffer=00 11 22 33 44 55    compareOffset=0    compareLength=6
    Trigger Applet
    Expect Result    0

6.2.7.17-22 The Second Of Two TLVs Is Smaller
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN4
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0D    value=00 11 22 33 44 55    length=6
    Applet Calls And Checks    ProactiveHandler.findTLV    tag=0x0D    occurrence=2    outcome=TLV_FOUND_CR_NOT_SET
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=2    valueOffset=0
    ...    compareBuffer=00 11 22 33 44 66    compareOffset=0    compareLength=6
    Trigger Applet
    Expect Result    -1

6.2.7.17-23 Tag 8D Finds The Text String
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN6
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x8D    occurrence=1    valueOffset=0
    ...    compareBuffer=04 00..0F    compareOffset=0    compareLength=17
    Trigger Applet
    Expect Result    0

6.2.7.17-24 Tag 8F Finds TLV 0F
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN6
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x8F    occurrence=1    valueOffset=0
    ...    compareBuffer=00..0F    compareOffset=0    compareLength=16
    Trigger Applet
    Expect Result    0

6.2.7.17-25 A Greater Byte Gives 1, With Its Sign
    [Documentation]    Erratum. Printed: a buffer of 16 bytes, ``00 99 02`` to ``0F``, with tag ``0D`` and
    ...    ``compareLength`` 17. Used: two calls: tag ``0D`` with a 17th byte, and tag ``8F`` with length 16. The
    ...    printed call leaves the buffer, which must throw. The second call, as in 6.2.7.16-17, is the one that
    ...    reaches ``99``. Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN5    erratum
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Append Command TLV    tag=0x0F    value=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0F
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x0D    occurrence=1    valueOffset=0
    ...    compareBuffer=00 99 02..10    compareOffset=0    compareLength=17
    Applet Calls    ProactiveHandler.findAndCompareValue    tag=0x8F    occurrence=1    valueOffset=0
    ...    compareBuffer=00 99 02..0F    compareOffset=0    compareLength=16
    Trigger Applet
    Expect Result    1
    Expect Result    1
