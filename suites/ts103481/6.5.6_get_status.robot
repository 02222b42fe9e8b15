*** Settings ***
Documentation       TS 103 481 6.5.6: GET STATUS.
...
...                 The printed position 03 needs a menu with another entry in it (TS 102 241 gives
...                 the last free position otherwise), so one is installed first.

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare RAM Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    ram    erratum


*** Test Cases ***
6.5.6.1 The Status Of An Application Has Its Menu Entries
    [Documentation]    The case expects an entry at position ``03``, which on a card with no other menu becomes ``02``
    ...    (TS 102 241). So another application has an entry.
    [Tags]    RQ05_0109    RQ05_0301    RQ05_3201    RQ05_3203    RQ05_3301    RQ05_3302    RQ05_3303
    ${aid1} =    Install Application With Menu
    GROUP    Step 1: P1 40
        ${get_status} =    Build Get Status    40    ${aid1.aid}
        Send Compact Script    ${RAM}    ${get_status}    GET RESPONSE
        Expect Menu Parameters
    END

6.5.6.2 Several Kinds Of Entry In One Request
    [Documentation]    The case expects an entry at position ``03``, which on a card with no other menu becomes ``02``
    ...    (TS 102 241). So another application has an entry.
    [Tags]    RQ05_0109    RQ05_0301    RQ05_3201    RQ05_3203
    ${aid1} =    Install Application With Menu
    GROUP    Step 1: P1 D0
        ${get_status} =    Build Get Status    D0    ${aid1.aid}
        Send Compact Script    ${RAM}    ${get_status}    GET RESPONSE
        Expect Menu Parameters
    END

6.5.6.3 A Locked Application Still Reports Its Menu Entries
    [Documentation]    The case expects an entry at position ``03``, which on a card with no other menu becomes ``02``
    ...    (TS 102 241). So another application has an entry.
    [Tags]    RQ01_0002    RQ05_0501    RQ05_3201    RQ05_3203    RQ05_3301    RQ05_3302    RQ05_3303
    ${aid1} =    Install Application With Menu
    GROUP    Step 1: It is locked
        ${lock} =    Build Set Status    ${aid1.aid}    FF
        Send Compact Script    ${RAM}    ${lock}
        Expect Response    01 90 00
    END
    GROUP    Step 2: P1 40
        ${get_status} =    Build Get Status    40    ${aid1.aid}
        Send Compact Script    ${RAM}    ${get_status}    GET RESPONSE
        Expect Menu Parameters
    END


*** Keywords ***
Install Application With Menu
    [Documentation]    Installs and returns AID1, with item 01 at position 1 and item 02 at position 3.
    Skip Unless Items 1 And 2 Are Free
    Install Probe    Neighbour    menu_texts=Neighbour
    ${aid1} =    Install Probe    AID1    menu=1:1 3:2    menu_texts=Entry 1, Entry 2
    RETURN    ${aid1}

Expect Menu Parameters
    [Documentation]    The response is 02 90 00 and registry entries, which hold both items, enabled or not.
    Skip If Card May Lack Tagged Status
    Expect Remote Status    90 00    executed=2
    ${entries} =    Expect Remote Data    E3 ...
    VAR    @{either} =    @{EMPTY}
    FOR    ${first}    IN    00    01
        FOR    ${second}    IN    00    01
            ${menu} =    Build Bytes    EA 08 80 06    01 01 ${first}    03 02 ${second}
            VAR    @{either} =    @{either}    ${menu}
        END
    END
    Should Contain Any    ${entries}    @{either}    msg=No registry entry has both menu items
