*** Settings ***
Documentation       TS 51.013 6.2.7.13: ``ProactiveHandler.compareValue``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_CPRVS_BSS


*** Test Cases ***
6.2.7.13-1 A Null Buffer Is Refused
    [Tags]    CRRP1
    Init Command
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls    ProactiveHandler.compareValue    valueOffset=0    compareBuffer=null    compareOffset=0
    ...    compareLength=1
    Trigger Applet
    Expect NullPointerException

6.2.7.13-2 An Offset Beyond The Buffer Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=6
    ...    compareLength=0
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.13-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=-1
    ...    compareLength=1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.13-4 A Length Beyond The Buffer Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=0
    ...    compareLength=6
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.13-5 A Range That Leaves The Buffer Is Refused
    [Tags]    CRRP2
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=3
    ...    compareLength=3
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.13-6 A Negative Length Is Refused
    [Tags]    CRRP2    reconstructed
    Init Display Text    text=00..0E    length=15
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=0    compareBuffer=byte[5]    compareOffset=0
    ...    compareLength=-1
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException

6.2.7.13-7 A Value Offset Beyond The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=7    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=0
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.13-8 A Negative Value Offset Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=-1    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=1
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.13-9 A Length Beyond The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3    reconstructed
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=0    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=7
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.13-10 A Range That Leaves The TLV Is Refused
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRP3
    Leave Old Display Text
    Init Display Text    text=00..04    length=5
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=2    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=5
    Trigger Applet
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.7.13-11 A Handler Begun Anew Has No Current TLV
    [Tags]    CRRC2
    Init Display Text    text=00..04    length=5
    Select First TLV    ProactiveHandler    tag=0x0D
    Init Command
    Applet Calls    ProactiveHandler.compareValue    valueOffset=0    compareBuffer=byte[15]    compareOffset=0
    ...    compareLength=1
    Trigger Applet
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.13-12 An Equal Value Gives 0
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=0    compareBuffer=04 00..0F    compareOffset=0
    ...    compareLength=17
    Trigger Applet
    Expect Result    0

6.2.7.13-13 A Smaller Last Byte Gives -1
    [Documentation]    Erratum. Printed: the buffer's eleventh byte is ``05``. Used: ``09``. The value has ``09``
    ...    there, so the result would be +1. The expected -1 comes from the last byte, ``10``. Adds an earlier command
    ...    in the handler, so that a card that keeps it fails.
    [Tags]    CRRN2    erratum
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=0    compareBuffer=04 00..0E 10    compareOffset=0
    ...    compareLength=17
    Trigger Applet
    Expect Result    -1

6.2.7.13-14 A Greater First Byte Gives 1
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=0    compareBuffer=03 00..0F    compareOffset=0
    ...    compareLength=17
    Trigger Applet
    Expect Result    1

6.2.7.13-15 An Equal Part Gives 0
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN1
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=2    compareBuffer=55*3 01..0C 55*5    compareOffset=3
    ...    compareLength=12
    Trigger Applet
    Expect Result    0

6.2.7.13-16 A Part That Is Smaller First Gives -1
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN2
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=2    compareBuffer=55*3 02 01 03..0C 55*5
    ...    compareOffset=3    compareLength=12
    Trigger Applet
    Expect Result    -1

6.2.7.13-17 A Part That Is Greater First Gives 1
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=2    compareBuffer=55*3 01..0A 0A 0D 55*5
    ...    compareOffset=3    compareLength=12
    Trigger Applet
    Expect Result    1

6.2.7.13-18 Bytes Are Compared With Their Sign
    [Documentation]    Adds an earlier command in the handler, so that a card that keeps it fails.
    [Tags]    CRRN3
    Leave Old Display Text
    Init Display Text    text=00..0F    length=16
    Select First TLV    ProactiveHandler    tag=0x0D
    Applet Calls    ProactiveHandler.compareValue    valueOffset=2    compareBuffer=55*3 99 03 03..0C 55*5
    ...    compareOffset=3    compareLength=12
    Trigger Applet
    Expect Result    1
