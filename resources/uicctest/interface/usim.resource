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
    Enable Or Skip    pin1
    Start USIM Session

Enable Or Skip
    [Documentation]    The issuer may keep a PIN disabled (TS 102 221 14.2.4).
    [Arguments]    ${code}
    TRY
        Set PIN State    ${code}    enabled
    EXCEPT    ENABLE PIN * refused with 69 85*    ENABLE PIN * refused with 6A 81*    type=GLOB
        Skip As Not Applicable    The card keeps ${code} disabled (TS 102 221 14.2.4).
    END

Prepare PIN Test
    [Documentation]    As `Start Locked Session`, with all attempts, and with a way back from a blocked PIN1.
    Start Locked Session
    Keep PIN    pin1
    Unblock PIN    pin1
    Start USIM Session

Fulfil
    [Documentation]    Presents the code of an access condition, or skips the test if it is not one of the usual.
    ...    A compact rule does not name its code, which is then taken to be ``unnamed``.
    [Arguments]    ${condition}    ${unnamed}=PIN1
    IF    $condition == "KEY"    VAR    ${condition} =    ${unnamed}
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
    ${reply} =    Select File    ADF_USIM
    ${usim} =    Decode FCP    ${reply.data}
    ${is_enabled} =    Get From Dictionary    ${usim.info.enabled_pins}    ${reference}    default=${if_unlisted}
    IF    $is_enabled    Verify PIN    ${code}

Gain Access
    [Documentation]    Fulfils the file's conditions for these operations.
    [Arguments]    ${path}    @{operations}    ${unnamed}=PIN1
    ${file} =    Describe File    ${path}
    FOR    ${operation}    IN    @{operations}
        Fulfil    ${file.access}[${operation}]    ${unnamed}
    END

Find Record File
    [Documentation]    Returns the first of these files of the USIM that is large enough, or skips the test.
    [Arguments]    @{identifiers}    ${records}=${3}    ${length}=${3}    ${needs_pin}=${False}
    FOR    ${identifier}    IN    @{identifiers}
        Select File    ADF_USIM
        ${reply} =    Command Gives    00 A4 00 0C 02 ${identifier}    90 00 or 62 83 or 6A 82
        IF    $reply.sw != 0x9000    CONTINUE
        ${file} =    Describe File    ADF_USIM/${identifier}
        IF    $needs_pin and $file.access["read"] == "ALWAYS"    CONTINUE
        IF    $records <= $file.records < 254 and $file.record_length >= $length
            RETURN    ADF_USIM/${identifier}
        END
    END
    ${files} =    Catenate    SEPARATOR=,${SPACE}    @{identifiers}
    IF    $needs_pin    Skip As Not Applicable    A PIN guards none of the optional files ${files} (TS 31.102 4.2).
    Skip As Not Applicable    The USIM has none of ${files} with ${records} records of ${length} bytes (TS 31.102 4.2).

Prepare Transparent File
    [Documentation]    EF_FPLMN is mandatory and the user's to write. It gets 01 to 0C, and is selected.
    Start User Session
    Update File    ADF_USIM/EF_FPLMN    01..0C
    ${file} =    Describe File    ADF_USIM/EF_FPLMN
    VAR    ${SIZE} =    ${file.size}    scope=TEST    # robocop: off=no-test-variable
    Select File    ADF_USIM/EF_FPLMN

Prepare Linear File
    [Documentation]    Selects a linear ``FILE``. Records 1, 2 and the last start with 00 5A C3, then 01, 02 and EE.
    ...    The user's files come first. The last resort is the mandatory EF_ECC, which needs an ADM key.
    Start User Session
    ${path} =    Find Record File    6F3C    6F42    6F40    6F4E    6F47    6F3B    6F4B    6FB7    length=${6}
    VAR    ${FILE} =    ${path}    scope=TEST    # robocop: off=no-test-variable
    Gain Access    ${FILE}    read    update
    Select Record File    ${FILE}
    Update Record    ${FILE}    1    00 5A C3 01 A7 11
    Update Record    ${FILE}    2    00 5A C3 02 A7 22
    Update Record    ${FILE}    ${RECORDS}    00 5A C3 EE A7 22
    Select File    ${FILE}

Prepare Cyclic File
    [Documentation]    Selects EF_ACM or a call timer as ``FILE``. Record N holds the number N.
    ...    INCREASE needs no more than PIN1 (TS 31.102 4.2.9).
    Start User Session
    ${path} =    Find Record File    6F39    6F82    6F83
    VAR    ${FILE} =    ${path}    scope=TEST    # robocop: off=no-test-variable
    Gain Access    ${FILE}    read    update
    Select Record File    ${FILE}
    FOR    ${number}    IN RANGE    ${RECORDS}    0    -1
        ${record} =    Build Bytes    00 00    ${number}
        Update Record    ${FILE}    1    ${record}
    END
    Select File    ${FILE}

Prepare Deactivation
    [Documentation]    EF_FPLMN is selected, and may be deactivated and activated.
    Prepare Transparent File
    Gain Access    ADF_USIM/EF_FPLMN    deactivate    activate    unnamed=ADM1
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
    IF    not $atr.has_logical_channels
        Skip As Not Applicable    The ATR announces no logical channels (TS 102 221 8.7).
    END
    Start User Session
    ${number} =    Open Logical Channel
    VAR    ${CHANNEL} =    ${number}    scope=TEST    # robocop: off=no-test-variable

Current Directory Is
    [Documentation]    Asks by STATUS. ``USIM`` stands for the ADF. ``channel`` is 0 to 3.
    [Arguments]    ${identifier}    ${channel}=${0}
    ${reply} =    Command Gives    8${channel} F2 00 00 00
    Reply Describes    ${reply}    ${identifier}    STATUS

Selection Finds
    [Documentation]    Sends a SELECT, and checks which file the FCP describes.
    [Arguments]    ${command}    ${identifier}
    ${reply} =    Command Gives    ${command}    90 00    62 ...
    Reply Describes    ${reply}    ${identifier}    ${command}

Reply Describes
    [Documentation]    Checks the identifier in an FCP or, for ``USIM``, the DF name.
    [Arguments]    ${reply}    ${identifier}    ${command}=SELECT
    ${usim} =    Get AID    ADF1
    ${file} =    Decode FCP    ${reply.data}
    IF    $identifier == "USIM"
        Should Be True    $file.aid    ${command} describes ${file.identifier}, not the USIM.
        Expect Bytes    ${file.aid}    ${usim}    ...    subject=The DF name from ${command}
    ELSE
        Should Be Equal    ${file.identifier}    ${identifier}
        ...    ${command} describes '${file.identifier}', not ${identifier}.    values=False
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
    Expect Status    90 00    subject=The status word of SELECT by ${size} bytes of the name, with P2 ${p2},
    RETURN    ${reply}

Skip Unless Partial Names Are Taken
    [Documentation]    A card with one application need not take them, and says in its ATR if it does.
    ${atr} =    Answer To Reset
    @{applications} =    Read File Value    EF_DIR
    ${count} =    Get Length    ${applications}
    IF    $count == 1 and not $atr.takes_partial_name
        Skip As Not Applicable    The card has one application, and takes only its whole name (TS 102 221 8.5.1.2).
    END
    Start USIM Session

Answer To Reset
    [Documentation]    Resets the card, and returns the parsed ATR.
    ${atr} =    Reset Card
    ${parsed} =    Decode ATR    ${atr}
    RETURN    ${parsed}

Access Is Denied
    [Documentation]    PIN1 guards EF_ACC, which every USIM has. Only test 8.15 insists on 69 82.
    Select File    ADF_USIM/EF_ACC
    Command Is Refused    READ BINARY length=2    69 82 or 69 00

Access Is Granted
    [Documentation]    The opposite of `Access Is Denied`.
    Select File    ADF_USIM/EF_ACC
    Command Gives    READ BINARY length=2    90 00    XX XX

Skip Unless PIN1 Can Be Disabled
    [Documentation]    Disables PIN1. The issuer may forbid that (TS 102 221 14.2.3).
    ${reply} =    Command Gives    DISABLE PIN pin1    90 00 or 69 85 or 6A 81
    IF    $reply.sw != 0x9000    Skip As Not Applicable    PIN1 cannot be disabled (TS 102 221 14.2.3).
