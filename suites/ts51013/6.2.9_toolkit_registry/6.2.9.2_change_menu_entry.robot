*** Settings ***
Documentation       TS 51.013 6.2.9.2: ``ToolkitRegistry.changeMenuEntry``.

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare Menu Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test With Two Entries
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_CMETB_BSSBZBS


*** Test Cases ***
6.2.9.2-1 An Entry Gets A Longer Text
    [Tags]    CRRN1    CRRN3    CRRN7
    Applet Asks About Menu Events
    Applet Changes Entry    2    UseAllBuffer
    Applet Asks About Menu Events
    Trigger And Expect Menu    01:Init1, 02:UseAllBuffer
    Expect Menu Events    help=false
    Expect Menu Events    help=false

6.2.9.2-2 The Text Is A Part Of The Array
    [Tags]    CRRN1    CRRN3    CRRN7
    Applet Changes Entry    1    UsePartOfBuffer    offset=3    length=12
    Applet Asks About Menu Events
    Trigger And Expect Menu    01:PartOfBuffer, 02:Init2
    Expect Menu Events    help=false

6.2.9.2-3 Entries May Have No Text
    [Tags]    CRRN1    CRRN3    CRRN7
    Applet Changes Entry    1    LengthEquals0    length=0
    Applet Changes Entry    2    LengthEquals0    length=0
    Applet Asks About Menu Events
    Trigger And Expect Menu    01:, 02:
    Expect Menu Events    help=false

6.2.9.2-4 An Entry Gets A Next Action, Then Help
    [Tags]    CRRN1    CRRN3    CRRN7    CRRN11
    Applet Changes Entry    2    NextActionIndic    nextAction=0x10
    Applet Asks About Menu Events
    Applet Changes Entry    2    NextActionIndic    nextAction=0x10    helpSupported=true
    ${menu} =    Trigger And Expect Menu    01:Init1, 02:NextActionIndic
    ...    qualifier=80    items_next_action_indicator=00 10
    Expect Next Actions To Be Optional    ${menu}
    Expect Menu Events    help=false

6.2.9.2-5 Help On The Second Entry Triggers The Applet
    [Tags]    CRRN5
    Applet Changes Entry    2    NextActionIndic    nextAction=0x10    helpSupported=true
    Trigger And Accept System Commands
    Item Triggers The Applet    EVENT_MENU_SELECTION_HELP_REQUEST    02

6.2.9.2-6 An Entry Gets Help
    [Tags]    CRRN1    CRRN3    CRRN4    CRRN6
    Applet Changes Entry    1    HelpSupported    helpSupported=true
    Applet Asks About Menu Events
    Trigger And Expect Menu    01:HelpSupported, 02:Init2    qualifier=80
    Expect Menu Events    help=true

6.2.9.2-7 Help On The First Entry Triggers The Applet
    [Tags]    CRRN5
    Give Both Entries Help
    Item Triggers The Applet    EVENT_MENU_SELECTION_HELP_REQUEST    01

6.2.9.2-8 Both Entries Get An Icon And Lose Their Help
    [Tags]    CRRN1    CRRN3    CRRN7    CRRN9    CRRN10
    Skip Unless Residents Leave    empty_menu=True
    Give Both Entries Help
    Applet Gives Both Entries An Icon
    Applet Asks About Menu Events
    Trigger And Expect Menu    01:IconQualifier, 02:IconQualifier    qualifier=0X    item_icon_identifier_list=01 02 01
    Expect Menu Events    help=false

6.2.9.2-9 A Change Enables The Entry, And One Entry Without An Icon Ends The List
    [Tags]    CRRN1    CRRN2    CRRN3    CRRN7    CRRN9
    Applet Gives Both Entries An Icon
    Trigger And Accept System Commands
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    1
    Applet Changes Entry    1    EnableEntry
    Applet Asks About Menu Events
    Trigger And Expect Menu    01:EnableEntry, 02:IconQualifier    without=item icon identifier list
    Expect Menu Events    help=false

6.2.9.2-10 A Null Text Is Refused
    [Documentation]    Adds a check of the menu in the next session.
    [Tags]    CRRP1
    Changing Throws    NullPointerException    menuEntry=null

6.2.9.2-11 An Offset Past The Array Is Refused
    [Documentation]    Adds a check of the menu in the next session.
    [Tags]    CRRP2
    Changing Throws    ArrayIndexOutOfBoundsException    offset=10    length=0

6.2.9.2-12 A Large Offset Is Refused
    [Documentation]    Adds a check of the menu in the next session.
    [Tags]    CRRP2
    Changing Throws    ArrayIndexOutOfBoundsException    offset=255    length=1

6.2.9.2-13 A Negative Offset Is Refused
    [Documentation]    Adds a check of the menu in the next session.
    [Tags]    CRRP2    reconstructed
    Changing Throws    ArrayIndexOutOfBoundsException    offset=-1    length=1

6.2.9.2-14 A Length Beyond The Array Is Refused
    [Documentation]    Adds a check of the menu in the next session.
    [Tags]    CRRP3    reconstructed
    Changing Throws    ArrayIndexOutOfBoundsException    offset=0    length=10

6.2.9.2-15 A Negative Length Is Refused
    [Documentation]    Adds a check of the menu in the next session.
    [Tags]    CRRP3    reconstructed
    Changing Throws    ArrayIndexOutOfBoundsException    offset=0    length=-1

6.2.9.2-16 Offset Plus Length Beyond The Array Is Refused
    [Documentation]    Adds a check of the menu in the next session.
    [Tags]    CRRP4    reconstructed
    Changing Throws    ArrayIndexOutOfBoundsException    offset=1    length=9

6.2.9.2-17 Identifier Zero Is Refused
    [Documentation]    Adds a check of the menu in the next session.
    [Tags]    CRRC1    reconstructed
    Changing Throws    ToolkitException.MENU_ENTRY_NOT_FOUND    id=0

6.2.9.2-18 An Identifier That Is Not The Applet's Is Refused
    [Documentation]    First no applet has it, then another applet. Adds a check of the menu in the next session.
    [Tags]    CRRC1    reconstructed
    Changing Throws    ToolkitException.MENU_ENTRY_NOT_FOUND    id=0x0A
    Install Probe    Applet2    menu_texts=Other    menu=3:0x0A
    Changing Throws    ToolkitException.MENU_ENTRY_NOT_FOUND    id=0x0A    menu=01:Init1, 02:Init2, 0A:Other

6.2.9.2-19 A Text Longer Than The Installation Allows Is Refused
    [Documentation]    Adds a check of the menu in the next session.
    [Tags]    CRRC2    reconstructed
    Changing Throws    ToolkitException.ALLOWED_LENGTH_EXCEEDED    id=2    menuEntry="SixteenCharacter"    length=16

6.2.9.2-20 An Entry Gets A Shorter Text
    [Tags]    CRRN1    CRRN3    CRRN7
    Applet Changes Entry    2    Init
    Applet Asks About Menu Events
    Trigger And Expect Menu    01:Init1, 02:Init
    Expect Menu Events    help=false


*** Keywords ***
Give Both Entries Help
    [Documentation]    The state after rows 4 and 6.
    Applet Changes Entry    2    NextActionIndic    nextAction=0x10    helpSupported=true
    Applet Changes Entry    1    HelpSupported    helpSupported=true
    Trigger And Accept System Commands

Applet Gives Both Entries An Icon
    [Documentation]    The calls of row 8. The icons are not self-explanatory.
    Applet Changes Entry    1    IconQualifier    iconQualifier=0x01    iconIdentifier=2
    Applet Changes Entry    2    IconQualifier    iconQualifier=0x01    iconIdentifier=1

Changing Throws
    [Documentation]    Changing an entry to nine characters throws with these changes, and the menu stays as it was.
    [Arguments]    ${exception}    ${id}=1    ${menu}=01:Init1, 02:Init2    &{changes}
    Applet Changes Entry    ${id}    Violation    outcome=${exception}    &{changes}
    Send Envelope SMS-PP
    Expect Status    90 00 or 91 XX
    ${reply} =    Send Status
    IF    0x9100 <= $reply.sw <= 0x91FF
        Answer Proactive Command    SET UP MENU    items=${menu}
    END
    Expect No Proactive Command
    Start Card Session
    Expect Answered Command    SET UP MENU    items=${menu}
