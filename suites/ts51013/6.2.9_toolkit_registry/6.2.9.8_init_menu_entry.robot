*** Settings ***
Documentation       TS 51.013 6.2.9.8: ``ToolkitRegistry.initMenuEntry``.

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare Menu Suite
Suite Teardown      Restore Card
Test Setup          Prepare Installation Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_IMET_BSSBZBS


*** Variables ***
# The entries of rows 9 to 14: text, offset, length, next action, help, icon qualifier, icon.
@{ENTRY_1}      "TOOLKIT TEST 1"    0    14    0x00    false    0x00    0
@{ENTRY_2}      "1234567TOOLKIT TEST 2"    7    14    0x00    false    0x00    0
@{ENTRY_3}      "TOOLKIT TEST 3"    0    14    0x00    true    0x00    0
@{ENTRY_4}      "TOOLKIT TEST 4"    0    14    0x00    false    0x01    1
@{ENTRY_5}      "TOOLKIT TEST 5"    0    14    0x24    false    0x00    0
@{ENTRY_6}      "ToolkitTest"    0    0    0x00    false    0x00    0
${ITEMS}        01:TOOLKIT TEST 1, 02:TOOLKIT TEST 2, 03:TOOLKIT TEST 3, 04:TOOLKIT TEST 4, 05:TOOLKIT TEST 5, 06:


*** Test Cases ***
6.2.9.8-1 A Null Text Is Refused
    [Tags]    CRRP1
    Making An Entry Throws    NullPointerException    null    offset=0    length=0

6.2.9.8-2 An Offset Past The Array Is Refused
    [Tags]    CRRP2
    Making An Entry Throws    ArrayIndexOutOfBoundsException    "ToolkitTest"    offset=12    length=0

6.2.9.8-3 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Making An Entry Throws    ArrayIndexOutOfBoundsException    "ToolkitTest"    offset=-1    length=1

6.2.9.8-4 A Large Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Making An Entry Throws    ArrayIndexOutOfBoundsException    "ToolkitTest"    offset=255    length=11

6.2.9.8-5 A Length Beyond The Array Is Refused
    [Tags]    CRRP3    reconstructed
    Making An Entry Throws    ArrayIndexOutOfBoundsException    "ToolkitTest"    offset=0    length=12

6.2.9.8-6 A Negative Length Is Refused
    [Tags]    CRRP3    reconstructed
    Making An Entry Throws    ArrayIndexOutOfBoundsException    "ToolkitTest"    offset=0    length=-1

6.2.9.8-7 Offset Plus Length Beyond The Array Is Refused
    [Tags]    CRRP4    reconstructed
    Making An Entry Throws    ArrayIndexOutOfBoundsException    "ToolkitTest"    offset=11    length=1

6.2.9.8-8 A Text Longer Than The Installation Allows Is Refused
    [Tags]    CRRC1
    Making An Entry Throws    ToolkitException.ALLOWED_LENGTH_EXCEEDED    "ToolkitTest impossible"
    ...    offset=0    length=16

6.2.9.8-9 The First Entry Registers The Applet To Selections
    [Tags]    CRRN2    CRRN10
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_MENU_SELECTION
    Applet Calls    ToolkitRegistry.initMenuEntry    @{ENTRY_1}
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_MENU_SELECTION
    Install With Entries    2    3    4    5    6
    Expect Result    false
    Expect Result    0x01
    Expect Result    true

6.2.9.8-10 An Entry Without Help Is Made Of A Part Of The Array
    [Tags]    CRRN6    CRRN10
    Applet Makes Entries    1
    Applet Calls    ToolkitRegistry.initMenuEntry    @{ENTRY_2}
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_MENU_SELECTION_HELP_REQUEST
    Install With Entries    3    4    5    6
    Expect Result    0x02
    Expect Result    false

6.2.9.8-11 An Entry With Help Registers The Applet To Requests For It
    [Tags]    CRRN3    CRRN5    CRRN10
    Applet Makes Entries    1    2
    Applet Calls    ToolkitRegistry.initMenuEntry    @{ENTRY_3}
    Applet Calls    ToolkitRegistry.isEventSet    EVENT_MENU_SELECTION_HELP_REQUEST
    Install With Entries    4    5    6
    Expect Answered Command    SET UP MENU    qualifier=80
    Expect Result    0x03
    Expect Result    true

6.2.9.8-12 An Entry Has An Icon
    [Tags]    CRRN7    CRRN8    CRRN10
    Applet Makes Entries    1    2    3
    Applet Calls    ToolkitRegistry.initMenuEntry    @{ENTRY_4}
    Install With Entries    5    6
    Expect Result    0x04

6.2.9.8-13 An Entry Has A Next Action
    [Tags]    CRRN9    CRRN10
    Applet Makes Entries    1    2    3    4
    Applet Calls    ToolkitRegistry.initMenuEntry    @{ENTRY_5}
    Install With Entries    6
    Expect Result    0x05

6.2.9.8-14 An Entry Has No Text
    [Tags]    CRRN10
    Applet Makes Entries    1    2    3    4    5
    Applet Calls    ToolkitRegistry.initMenuEntry    @{ENTRY_6}
    Install With Entries
    Expect Result    0x06

6.2.9.8-15 A Seventh Entry Is Refused
    [Documentation]    The coverage table gives this requirement to row 14, which has no error.
    [Tags]    CRRC2
    Applet Makes Entries    1    2    3    4    5    6
    Applet Calls    ToolkitRegistry.initMenuEntry    "ToolkitTest"    0    11    0x00    false    0x00    0
    Install With Entries
    Expect ToolkitException    REGISTRY_ERROR

6.2.9.8-16 The Phone Is Given The Menu
    [Documentation]    There is no list of icons, since only one entry has an icon.
    [Tags]    CRRN1    CRRN5    CRRN7    CRRN8    CRRN9
    Install With Entries    1    2    3    4    5    6    answer_proactive=False
    ${menu} =    Answer Menu    ${ITEMS}    qualifier=80
    ...    items_next_action_indicator=00 00 00 00 24 00    without=item icon identifier list
    Expect Next Actions To Be Optional    ${menu}

6.2.9.8-17 Selecting Entry 1 Triggers The Applet
    [Tags]    CRRN10
    Install With Entries    1    2    3    4    5    6
    Item Triggers The Applet    EVENT_MENU_SELECTION    01

6.2.9.8-18 Selecting Entry 2 Triggers The Applet
    [Tags]    CRRN10
    Install With Entries    1    2    3    4    5    6
    Item Triggers The Applet    EVENT_MENU_SELECTION    02

6.2.9.8-19 Selecting Entry 3 Triggers The Applet
    [Tags]    CRRN10
    Install With Entries    1    2    3    4    5    6
    Item Triggers The Applet    EVENT_MENU_SELECTION    03

6.2.9.8-20 Selecting Entry 4 Triggers The Applet
    [Tags]    CRRN10
    Install With Entries    1    2    3    4    5    6
    Item Triggers The Applet    EVENT_MENU_SELECTION    04

6.2.9.8-21 Selecting Entry 5 Triggers The Applet
    [Tags]    CRRN10
    Install With Entries    1    2    3    4    5    6
    Item Triggers The Applet    EVENT_MENU_SELECTION    05

6.2.9.8-22 Help On Entry 3 Triggers The Applet
    [Tags]    CRRN4
    Install With Entries    1    2    3    4    5    6
    Item Triggers The Applet    EVENT_MENU_SELECTION_HELP_REQUEST    03

6.2.9.8-23 Selecting Entry 6 Triggers The Applet
    [Tags]    CRRN10
    Install With Entries    1    2    3    4    5    6
    Item Triggers The Applet    EVENT_MENU_SELECTION    06


*** Keywords ***
Prepare Installation Test
    [Documentation]    Entries can be made only while the applet is installed, so the test's calls are made then.
    Prepare SIM API Test
    On Installation    Applet1

Applet Makes Entries
    [Documentation]    Queues ``initMenuEntry`` for these entries. Each must get its number as identifier.
    [Arguments]    @{numbers}
    FOR    ${number}    IN    @{numbers}
        Applet Calls And Checks    ToolkitRegistry.initMenuEntry    @{ENTRY_${number}}    outcome=${number}
    END

Install With Entries
    [Documentation]    Installs the applet with room for six entries. After the calls so far it makes these.
    [Arguments]    @{numbers}    ${answer_proactive}=True
    Applet Makes Entries    @{numbers}
    Install Probe    menu=1:1 2:2 3:3 4:4 5:5 6:6    text_length=15    answer_proactive=${answer_proactive}

Making An Entry Throws
    [Documentation]    The call throws, and uses up none of the six entries.
    [Arguments]    ${exception}    ${text}    ${offset}    ${length}
    Applet Calls    ToolkitRegistry.initMenuEntry    ${text}    ${offset}    ${length}    0x00    false    0x00    0
    Install With Entries    1    2    3    4    5    6
    Expect Result    ${exception}
