*** Settings ***
Documentation       TS 51.013 6.2.7.12: ``ProactiveHandler.copyValue``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_CPYVS_BSS


*** Test Cases ***
6.2.7.12-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls    ProactiveHandler.copyValue    valueOffset=0    dstBuffer=null    dstOffset=0    dstLength=1
    Trigger Applet
    Expect NullPointerException

6.2.7.12-2 An Offset Beyond The Buffer Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=6    dstLength=0
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.12-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=-1    dstLength=1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.12-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=0    dstLength=6
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.12-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=3    dstLength=3
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.12-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=0    dstBuffer=byte[5]    dstOffset=0    dstLength=-1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.12-7 A Value Offset Beyond The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=7    dstBuffer=byte[15]    dstOffset=0    dstLength=0
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.12-8 A Negative Value Offset Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=-1    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.12-9 A Length Beyond The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=0    dstBuffer=byte[15]    dstOffset=0    dstLength=7
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.12-10 A Range That Leaves The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=2    dstBuffer=byte[15]    dstOffset=0    dstLength=5
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.12-11 A Handler Begun Anew Has No Current TLV
    [Tags]    CRRC2
    Init Display Text    text=00..04    length=5
    Select First TLV    ProactiveHandler    tag=0x0D
    Init Command
    Applet Calls    ProactiveHandler.copyValue    valueOffset=0    dstBuffer=byte[15]    dstOffset=0    dstLength=1
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.12-12 A Copy Of The Whole Value Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN2
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=0    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger Applet
    Expect Result    17

6.2.7.12-13 A Copy Of The Whole Value Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=0    dstBuffer=55*17    dstOffset=0    dstLength=17
    Trigger Applet
    Expect Result    17
    Expect Buffer    04 00..0F

6.2.7.12-14 A Copy Of A Part Returns The Next Offset
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN2
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=2    dstBuffer=55*20    dstOffset=3    dstLength=12
    Trigger Applet
    Expect Result    15

6.2.7.12-15 A Copy Of A Part Gives The Right Bytes
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.copyValue    valueOffset=2    dstBuffer=55*20    dstOffset=3    dstLength=12
    Trigger Applet
    Expect Result    15
    Expect Buffer    55*3 01..0C 55*5
