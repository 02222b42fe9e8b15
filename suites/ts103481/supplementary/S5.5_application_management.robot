*** Settings ***
Documentation       Supplementary tests, which are no published cases: RAM (TS 103 481 5.5).

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare Loading Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    supplementary


*** Variables ***
${GET_CARD_RESOURCES}       80 CA FF 21 00


*** Test Cases ***
S5.5-1 Script Chaining Is Processed, And Changes No Other Command
    [Documentation]    TS 102 226 8.2.1.0 and 5.2.2.
    [Tags]    RQ05_0303    RQ05_0304
    FOR    ${position}    IN    first    subsequent    last
        Send Chained Script    ${position}    ${GET_CARD_RESOURCES}    to=${RAM}
        Expect Remote Status    90 00    executed=2
        Expect Remote Data    FF 21 ...
    END
    Send Chained Script    subsequent    ${GET_CARD_RESOURCES}    to=${RAM}
    Expect Response    AB 06 80 01 01 83 01 01

S5.5-2 A Reset Ends A Load That Has Begun
    [Documentation]    TS 102 226 8.2.1.0 and 8.2.1.4.
    [Tags]    RQ05_0305
    Delete On Restore    ${BARE.package_aid}
    ${install} =    Build Install For Load    ${BARE_CAP}
    @{load} =    Build Load    ${BARE_CAP}
    GROUP    After a reset, LOAD is refused
        Send Compact Script    ${RAM}    ${install}    GET RESPONSE
        Expect Response    02 90 00 00
        Start Card Session
        Send Compact Script    ${RAM}    ${load}[0]
        Expect Remote Error    executed=1
    END
    GROUP    Without one, the same commands load the package
        Send Compact Script    ${RAM}    ${install}    GET RESPONSE
        Expect Response    02 90 00 00
        Send Compact Script    ${RAM}    @{load}    GET RESPONSE
        Expect Remote Status    90 00
        Expect Remote Data    00
    END

S5.5-3 An Applet Registers With The Instance AID That It Is Given
    [Documentation]    TS 102 226 8.2.1.3.2. The applet passes the AID in its install buffer to ``register``.
    [Tags]    RQ05_0804    RQ05_0805
    Load Package    ${BARE_CAP}
    Send Combined Install Script    ${BARE}
    Expect Response    02 90 00 00
    ${channel} =    Select Test Application    ${BARE}
    Expect Status    90 00
    Send APDU    00 A4 04 0C 10    ${BARE.class_aid}    channel=${channel}
    Expect Status    6X XX

S5.5-4 Without Toolkit Parameters An Applet Gets No Timer
    [Documentation]    TS 102 226 8.2.1.3.2.2.1. The card may also refuse the installation, or give no registry entry.
    [Tags]    RQ05_1103
    ${applet} =    Declare Probe    Applet    api=uicc
    Send Install Script    ${applet}    EF 08    ${NO_LIMITS}
    ${por} =    Expect PoR
    Expect Response    03 90 00 00 or 01 6X XX
    IF    $por.data[0] == 3
        On Selection    Applet
        Applet Calls    ToolkitRegistrySystem.getEntry
        Select Application    Applet
        ${has_entry} =    Run Keyword And Return Status    Expect Result    not null
        IF    ${has_entry}
            On Selection    Applet
            Applet Calls    ToolkitRegistry.allocateTimer
            Select Application    Applet
            Expect ToolkitException    NO_TIMER_AVAILABLE
        END
    END

S5.5-5 Bytes After The Last Toolkit Parameter Are Ignored
    [Documentation]    TS 102 226 8.2.1.3.2.2.1.
    [Tags]    RQ05_1105
    ${applet} =    Prepare Test Application    Applet    uicc
    Send Install Script    ${applet}    EA 10 80 0E 01 00 10 00 00 00 03    ${applet.tar}    00    A5 5A FF
    Expect Response    03 90 00 00
    Test Application Answers    ${applet}    ${applet.tar}

S5.5-6 A Menu Entry Takes Its Position, Or Else The Last
    [Documentation]    TS 102 226 8.2.1.3.2.3 and TS 102 241 annex D.
    [Tags]    RQ05_1504
    Set Aside Resident Applets
    Install Probe    Old    menu=1:0    menu_texts=Old
    Install Probe    Far    menu=200:0    menu_texts=Far
    Install Probe    Any    menu=0:0    menu_texts=Any
    Install Probe    New    menu=1:0    menu_texts=New
    Start Card Session
    Expect Answered Command    SET UP MENU    items=XX:New, XX:Old, XX:Far, XX:Any

S5.5-7 Item Identifier 00 Gets The First Free Value From 128
    [Documentation]    TS 102 226 8.2.1.3.2.3.
    [Tags]    RQ05_1505    RQ05_1507
    Set Aside Resident Applets
    Skip Unless Residents Leave    items=80 81
    Install Probe    One    menu=0:0    menu_texts=One
    Install Probe    Two    menu=0:0    menu_texts=Two
    Start Card Session
    Expect Answered Command    SET UP MENU    items=80:One, 81:Two
    Delete Probe    One
    Install Probe    Three    menu=0:0    menu_texts=Three
    Start Card Session
    Expect Answered Command    SET UP MENU    items=81:Two, 80:Three

S5.5-8 Contactless Parameters Are Taken Only For A Mode That The Card Has
    [Documentation]    TS 102 226 8.2.1.3.2.8. The options statement says which modes it has.
    [Tags]    RQ05_2508
    [Template]    Mode Is Taken If Supported
    O_RM_A    EF 0D C7 02 FF FF C8 02 FF FF B0 03 86 01 03
    O_RM_B    EF 0F C7 02 FF FF C8 02 FF FF B0 05 87 03 03 01 00
    O_CE      EF 11 C7 02 FF FF C8 02 FF FF A0 07 80 00 A5 03 82 01 C0

S5.5-9 GET STATUS Goes On In The Next Packet
    [Documentation]    TS 102 226 8.2.1.6.0.
    [Tags]    RQ05_3204
    Load Package    ${BARE_CAP}
    Install Probe
    ${first} =    Build Get Status    10
    ${next} =    Build Get Status    10    following=True
    Send Compact Script    ${RAM}    ${first}    GET RESPONSE
    ${page} =    Expect PoR
    Expect Remote Status    63 10 or 90 00 or 62 F1 or 6A 86
    IF    $page.data[1] != 0x63
        Skip As Not Applicable    the card does not announce a second page of load files.
    END
    Send Compact Script    ${RAM}    ${next}    GET RESPONSE
    Expect Remote Status    63 10 or 90 00    executed=2
    ${data} =    Expect Remote Data    XX ...
    Should Not Be Equal    ${data}    ${page.data[3:]}    The card has sent the first page again.    values=False

S5.5-10 The Card Resources Are One TLV, Which Counts A New Application
    [Documentation]    TS 102 226 8.2.1.7.2 and GlobalPlatform 11.3.3.1.
    [Tags]    RQ05_3502
    Load Package    ${BARE_CAP}
    Send Compact Script    ${RAM}    ${GET_CARD_RESOURCES}
    ${before} =    Expect Remote Data    XX ...    inside=FF21 81
    Install Applet    ${BARE.package_aid}    ${BARE.class_aid}    ${BARE.aid}    api=NONE
    Send Compact Script    ${RAM}    ${GET_CARD_RESOURCES}
    ${value} =    Expect Remote Data    81 ...    inside=FF21
    ${object} =    Build Bytes    ${value}    tag=FF 21
    Expect Remote Data    ${object}
    ${after} =    Expect Remote Data    XX ...    inside=FF21 81
    ${before} =    Number In    ${before}
    ${after} =    Number In    ${after}
    Should Be Equal    ${after}    ${before + 1}

S5.5-11 Errors Have GlobalPlatform's Status Words
    [Documentation]    TS 102 226 8.2.0. GlobalPlatform 11.1.3, 11.2.3.2 and 11.3.3.2 list them.
    [Tags]    RQ05_3801    RQ05_3806
    [Template]    Command Ends With
    # command                                   status
    80 CA DF 7B 00                              6A 88 or 6A 86
    80 E4 00 00 12 4F 10 ${ABSENT_AID}          6A 88 or 6A 82 or 6A 80 or 69 85

S5.5-12 A Forbidden Load File List May Come In Several Blocks
    [Documentation]    TS 102 226 8.2.1.8. The provider's list is empty afterwards, whatever it held before.
    [Tags]    destructive    RQ05_3604    RQ05_3609    RQ05_3610    RQ05_3611
    Skip Unless Card Takes Forbidden Lists
    Load Package    ${BARE_CAP}
    TRY
        Store Forbidden List    ${BARE.package_aid}    block_size=16
        Expect Remote Status    90 00
    FINALLY
        Empty The Forbidden List
    END

S5.5-13 A Security Domain Cannot Be Forbidden Its Own Load File
    [Documentation]    TS 102 226 8.2.1.8. The provider's list is empty afterwards, whatever it held before.
    [Tags]    destructive    RQ05_3608
    Skip Unless Card Takes Forbidden Lists
    ${provider} =    Get AID    provider
    Load Package    ${BARE_CAP}    domain=${provider}
    TRY
        Store Forbidden List    ${BARE.package_aid}
        Expect Remote Error    executed=1
    FINALLY
        Empty The Forbidden List
    END

S5.5-14 GET STATUS Tells An Enabled Menu Entry From A Disabled One
    [Documentation]    TS 102 226 8.2.1.6.1.
    [Tags]    RQ05_3303
    Skip Unless Items 1 And 2 Are Free
    ${applet} =    Install Probe    menu=1:1 2:2    menu_texts=Enabled, Disabled
    Applet Calls And Checks    ToolkitRegistry.disableMenuEntry    2
    Send Envelope SMS-PP
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered
    ${get_status} =    Build Get Status    40    ${applet.aid}
    Send Compact Script    ${RAM}    ${get_status}    GET RESPONSE
    Skip If Card May Lack Tagged Status
    Expect Remote Status    90 00    executed=2
    ${entry} =    Expect Remote Data    E3 ...
    ${menu} =    Build Bytes    EA 08 80 06    01 01 01    02 02 00
    Should Contain    ${entry}    ${menu}    msg=Item 01 must be enabled, and item 02 disabled.    values=False


*** Keywords ***
Mode Is Taken If Supported
    [Documentation]    INSTALL with these parameters succeeds if the card has the option, and fails if not.
    [Arguments]    ${option}    ${parameters}
    ${is_supported} =    Get Card Option    ${option}
    Load Package    ${BARE_CAP}
    Send Install Script    ${BARE}    ${parameters}
    IF    ${is_supported}
        Expect Response    03 90 00 00
    ELSE
        Expect Remote Error    executed=1
    END
    [Teardown]    Delete Package    ${BARE.package_aid}    related=True    if_present=True

Number In
    [Documentation]    Returns the number that these bytes code.
    [Arguments]    ${bytes}
    ${digits} =    Call Method    ${bytes}    hex
    ${number} =    Convert To Integer    ${digits}    16
    RETURN    ${number}

Command Ends With
    [Documentation]    The issuer security domain answers the command with this status word.
    [Arguments]    ${command}    ${status}
    Send Compact Script    ${RAM}    ${command}
    Expect Remote Status    ${status}    executed=1

Store Forbidden List
    [Documentation]    Sends STORE DATA with tag BE, which names the provider and these load files.
    [Arguments]    @{load_files}    ${block_size}=200
    ${provider} =    Get AID    provider
    ${list} =    Build Bytes    ${provider}    tag=4F
    FOR    ${aid}    IN    @{load_files}
        ${name} =    Build Bytes    ${aid}    tag=4F
        ${list} =    Build Bytes    ${list}    ${name}
    END
    ${object} =    Build Bytes    ${list}    tag=BE
    @{store} =    Build Store Data    ${object}    block_size=${block_size}
    Send Compact Script    ${RAM}    @{store}

Skip Unless Card Takes Forbidden Lists
    [Documentation]    They are optional. A card that has them takes an empty one.
    Store Forbidden List
    ${por} =    Expect PoR
    Expect Remote Status    90 00 or 6X XX
    IF    $por.data[1] != 0x90    Skip As Not Applicable    the card takes no forbidden load file list.

Empty The Forbidden List
    [Documentation]    `Restore Card` knows nothing of the list.
    Store Forbidden List
    Expect Remote Status    90 00
