*** Settings ***
Documentation       Finds the files for the campaign interface on the card, and gains access to them.

Library             Collections
Library             String
Library             uicctest
Resource            uicctest/commands.resource


*** Keywords ***
Start USIM Session
    [Documentation]    Resets the card and selects the USIM. Without a terminal profile, no 91 XX comes.
    Start Card Session    application=USIM    profile=none

Start User Session
    [Documentation]    Also verifies PIN1, if it is enabled.
    Start USIM Session
    Fulfil    PIN1

Start Locked Session
    [Documentation]    PIN1 is enabled and not verified.
    Start USIM Session
    Set PIN State    pin1    enabled
    Start USIM Session

Prepare PIN Test
    [Documentation]    As `Start Locked Session`, with all attempts, and with a way back from a blocked PIN1.
    Start USIM Session
    Keep PIN    pin1
    Unblock PIN    pin1
    Start Locked Session

Fulfil
    [Documentation]    Presents the code of an access condition, or skips the test if it is not one of the usual.
    [Arguments]    ${condition}
    @{ways} =    Split String    ${condition}    |
    IF    "ALWAYS" in $ways    RETURN
    IF    "PIN1" in $ways
        Verify If Enabled    pin1    ${0x01}
    ELSE IF    "PIN2" in $ways
        Verify If Enabled    pin2    ${0x81}
    ELSE IF    "ADM1" in $ways
        Verify If Enabled    adm1    ${0x0A}    if_unlisted=${True}
    ELSE
        Skip As Not Applicable    The issuer has chosen the access condition ${condition} (TS 31.102 4.1).
    END

Verify If Enabled
    [Documentation]    Looks the key reference up in the USIM's PIN status template (TS 102 221 9.5.2).
    [Arguments]    ${code}    ${reference}    ${if_unlisted}=${False}
    ${usim} =    Describe File    ADF_USIM
    ${is_enabled} =    Get From Dictionary    ${usim.info.enabled_pins}    ${reference}    default=${if_unlisted}
    IF    $is_enabled    Verify PIN    ${code}

Gain Access
    [Documentation]    Fulfils the file's conditions for these operations.
    [Arguments]    ${path}    @{operations}
    ${file} =    Describe File    ${path}
    FOR    ${operation}    IN    @{operations}
        Fulfil    ${file.access}[${operation}]
    END

Find Record File
    [Documentation]    Returns the first of these files of the USIM that has three records, or skips the test.
    [Arguments]    @{identifiers}
    FOR    ${identifier}    IN    @{identifiers}
        Select File    ADF_USIM
        ${reply} =    Command Gives    00 A4 00 0C 02 ${identifier}    90 00 or 62 83 or 6A 82
        IF    $reply.sw != 0x9000    CONTINUE
        ${file} =    Describe File    ADF_USIM/${identifier}
        IF    3 <= $file.records < 254    RETURN    ADF_USIM/${identifier}
    END
    Skip As Not Applicable    None of the optional files @{identifiers} has three records (TS 31.102 4.2).

Prepare Transparent File
    [Documentation]    EF_FPLMN is mandatory and the user's to write. It gets 01 to 0C, and is selected.
    Start User Session
    Update File    ADF_USIM/EF_FPLMN    01..0C
    ${file} =    Describe File    ADF_USIM/EF_FPLMN
    VAR    ${SIZE} =    ${file.size}    scope=TEST    # robocop: off=no-test-variable
    Select File    ADF_USIM/EF_FPLMN

Prepare Linear File
    [Documentation]    Selects a linear ``FILE``. Records 1, 2 and the last start with 00 5A C3, then 01, 02 and EE.
    Start User Session
    ${path} =    Find Record File    6F3C    6F42    6F40    6F3B    6F4E    6F4B    6F47
    VAR    ${FILE} =    ${path}    scope=TEST    # robocop: off=no-test-variable
    Gain Access    ${FILE}    read    update
    Select Record File    ${FILE}
    Update Record    ${FILE}    1    00 5A C3 01 A7 11
    Update Record    ${FILE}    2    00 5A C3 02 A7 22
    Update Record    ${FILE}    ${RECORDS}    00 5A C3 EE A7 22
    Select File    ${FILE}

Prepare Cyclic File
    [Documentation]    Selects EF_ACM or a call timer as ``FILE``. Record N holds the number N.
    Start User Session
    ${path} =    Find Record File    6F39    6F82    6F83
    VAR    ${FILE} =    ${path}    scope=TEST    # robocop: off=no-test-variable
    Gain Access    ${FILE}    read    update    increase
    Select Record File    ${FILE}
    FOR    ${number}    IN RANGE    ${RECORDS}    0    -1
        ${record} =    Build Bytes    00 00    ${number}
        Update Record    ${FILE}    1    ${record}
    END
    Select File    ${FILE}

Prepare Deactivation
    [Documentation]    EF_FPLMN is selected, and may be deactivated and activated.
    Prepare Transparent File
    Gain Access    ADF_USIM/EF_FPLMN    deactivate    activate
    Keep File    ADF_USIM/EF_FPLMN    content=False
    Select File    ADF_USIM/EF_FPLMN

Prepare Data Objects
    [Documentation]    Selects a BER-TLV file: EF_MML, or the test file of TS 103 481. It has no object 9F 5A.
    Start User Session
    FOR    ${path}    IN    7F10/5F3B/4F47    7F5A/6F09
        ${reply} =    Command Gives    SELECT MF/${path}    90 00 or 62 83 or 6A 82
        IF    $reply.sw != 0x9000    CONTINUE
        ${file} =    Describe File    MF/${path}
        IF    $file.structure != "BER-TLV"    CONTINUE
        Gain Access    MF/${path}    read    update
        Keep File    MF/${path}
        Select File    MF/${path}
        Command Gives    SET DATA 9F 5A
        RETURN
    END
    Skip As Not Applicable    The card has no BER-TLV file (TS 31.102 4.6.3).

Prepare Channel
    [Documentation]    Opens ``CHANNEL`` from the basic channel, on which the USIM is selected.
    ${atr} =    Answer To Reset
    ${capabilities_tag} =    Build Bytes    73
    IF    $atr.historical[3:4] == $capabilities_tag and not $atr.historical[6] & 0x18
        Skip As Not Applicable    The ATR announces no logical channels (TS 102 221 8.7).
    END
    Start User Session
    ${number} =    Open Logical Channel
    VAR    ${CHANNEL} =    ${number}    scope=TEST    # robocop: off=no-test-variable

Current Directory Is
    [Documentation]    Asks by STATUS. ``USIM`` stands for the ADF.
    [Arguments]    ${identifier}    ${channel}=${0}
    ${reply} =    Send APDU    80 F2 00 00 00    channel=${channel}
    Expect Status    90 00
    Reply Describes    ${reply}    ${identifier}

Selection Finds
    [Documentation]    Sends a SELECT, and checks which file the FCP describes.
    [Arguments]    ${command}    ${identifier}
    ${reply} =    Command Gives    ${command}    90 00    62 ...
    Reply Describes    ${reply}    ${identifier}

Reply Describes
    [Documentation]    Checks the identifier in an FCP or, for ``USIM``, the DF name.
    [Arguments]    ${reply}    ${identifier}
    ${usim} =    Get AID    ADF1
    ${file} =    Decode FCP    ${reply.data}
    IF    $identifier == "USIM"
        Should Be True    $file.aid    The FCP is not the USIM's: ${file}
        Expect Bytes    ${file.aid}    ${usim}    ...    subject=The FCP's DF name
    ELSE
        Should Be Equal    ${file.identifier}    ${identifier}    The FCP's identifier
    END

FCP Has Objects
    [Documentation]
    ...    The tags of the file's FCP, in their order, must start as the regular expression says. New ones may follow.
    [Arguments]    ${path}    ${tags}
    ${reply} =    Select File    ${path}
    Expect Data    62 ...
    ${file} =    Decode FCP    ${reply.data}
    Should Match Regexp    ${file.tags}    ^${tags}( |$)    The FCP of ${path}

Select USIM With
    [Documentation]    Sends SELECT by DF name with this P2, and with so many bytes of the AID. Returns the reply.
    [Arguments]    ${p2}    ${length}=${16}
    ${usim} =    Get AID    ADF1
    ${size} =    Get Length    ${usim}[:${length}]
    ${name} =    Build Bytes    ${size}    ${usim}[:${length}]
    ${reply} =    Send APDU    00 A4 04 ${p2}    ${name}
    Expect Status    90 00
    RETURN    ${reply}

Answer To Reset
    [Documentation]    Resets the card, and returns the parsed ATR.
    ${atr} =    Reset Card
    ${parsed} =    Decode ATR    ${atr}
    RETURN    ${parsed}

Access Is Denied
    [Documentation]    PIN1 guards EF_ACC, which every USIM has.
    Select File    ADF_USIM/EF_ACC
    Command Is Refused    READ BINARY length=2    69 82

Access Is Granted
    [Documentation]    The opposite of `Access Is Denied`.
    Select File    ADF_USIM/EF_ACC
    Command Gives    READ BINARY length=2    90 00    XX XX

Skip Unless PIN1 Can Be Disabled
    [Documentation]    Disables PIN1. The issuer may forbid that (TS 102 221 14.2.3).
    ${reply} =    Command Gives    DISABLE PIN pin1    90 00 or 69 85 or 6A 81
    IF    $reply.sw != 0x9000    Skip As Not Applicable    PIN1 cannot be disabled (TS 102 221 14.2.3).
