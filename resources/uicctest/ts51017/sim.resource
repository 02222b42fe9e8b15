*** Settings ***
Documentation       The initial conditions and the recurring checks of TS 51.017.

Library             Collections
Library             uicctest
Resource            uicctest/commands.resource


*** Keywords ***
Prepare SIM Test
    [Documentation]    CHV1 is enabled, and verified until the test's first reset.
    Start Card Session    application=SIM    profile=none
    Set PIN State    pin1    enabled
    Verify PIN    pin1

Prepare CHV Test
    [Documentation]    For a case that presents wrong values and disables CHV1.
    Prepare SIM Test
    Skip Unless Card Has Service    CHV1 disable
    Keep PIN    pin1
    Verify PIN    pin1

Prepare Dialling Numbers
    [Documentation]    Writes the first two and the last two records of EF_ADN.
    Prepare SIM Test
    Skip Unless Card Has Service    ADN
    Select Record File    DF_TELECOM/EF_ADN
    IF    $RECORDS < 4 or $LENGTH < 16
        Skip As Not Applicable    The initial conditions need four records of 16 bytes in EF_ADN.
    END
    Update Record    DF_TELECOM/EF_ADN    1    10..1F
    Update Record    DF_TELECOM/EF_ADN    2    20..2F
    Update Record    DF_TELECOM/EF_ADN    ${RECORDS - 1}    E0..EF
    Update Record    DF_TELECOM/EF_ADN    ${RECORDS}    F0..FF

Prepare Record Files
    [Documentation]    Also gives record X of EF_ACM the bytes 0X 0X 0X, if the SIM has that file.
    Prepare Dialling Numbers
    Prepare Call Meter

Prepare Call Meter
    [Documentation]    Sets ``HAS_ACM``. ``content`` is for each record, in place of its number.
    [Arguments]    ${content}=${None}
    @{services} =    Read File Value    DF_GSM/EF_SST
    VAR    ${HAS_ACM} =    ${False}    scope=TEST    # robocop: off=no-test-variable
    IF    5 not in $services    RETURN
    VAR    ${HAS_ACM} =    ${True}    scope=TEST    # robocop: off=no-test-variable
    Gain Update Access To Call Meter
    ${file} =    Describe File    DF_GSM/EF_ACM
    FOR    ${number}    IN RANGE    ${file.records}    0    -1
        IF    $content
            Update Record    DF_GSM/EF_ACM    1    ${content}
        ELSE
            ${record} =    Build Bytes    ${number}    ${number}    ${number}
            Update Record    DF_GSM/EF_ACM    1    ${record}
        END
    END

Gain Update Access To Call Meter
    [Documentation]    The issuer chooses between CHV1 and CHV2 (TS 51.011 10.3.8).
    ${file} =    Describe File    DF_GSM/EF_ACM
    IF    $file.access["update"] == "PIN2"    Verify PIN    pin2

Keep Fixed Dialling State
    [Documentation]    An invalidated EF_ADN makes the SIM invalidate two more files (TS 51.011 11.5.1).
    Skip Unless Card Has Service    ADN
    Keep File    DF_GSM/EF_IMSI    DF_GSM/EF_LOCI    DF_TELECOM/EF_ADN    content=False

Command Announces Data
    [Documentation]    T=0 announces the data by 9F XX, and GET RESPONSE fetches it. Returns the reply.
    [Arguments]    ${command}    ${data}=XX ...    ${length}=XX
    ${reply} =    Command Gives    ${command}    90 00    ${data}
    ${protocol} =    Get Protocol
    IF    $protocol == "T=0"    Expect Status    9F ${length}    first=True
    RETURN    ${reply}

Expect CHV1
    [Documentation]    Checks bytes 14, 19 and 20 of a directory's description. The attempts are a hex digit.
    [Arguments]    ${state}    ${attempts}    ${unblock_attempts}=X    ${command}=A0 F2 00 00 16
    ${reply} =    Command Gives    ${command}    90 00    XX*18 X${attempts} X${unblock_attempts} ...
    IF    $reply.data[13] & 0x80
        Should Be Equal    disabled    ${state}    CHV1 by byte 14
    ELSE
        Should Be Equal    enabled    ${state}    CHV1 by byte 14
    END

Expect Directory
    [Documentation]    Checks the identifier, the type and the children. Files with unusual identifiers are not found.
    [Arguments]    ${command}    ${path}    ${identifier}    ${type}
    @{children} =    List Files    ${path}    depth=1
    VAR    ${directories} =    ${0}
    FOR    ${child}    IN    @{children}
        ${file} =    Describe File    ${child}
        IF    $file.structure == "DF"    VAR    ${directories} =    ${directories + 1}
    END
    ${files} =    Get Length    ${children}
    ${whole} =    Select File    ${path}
    ${size} =    Get Length    ${whole.data}
    ${reply} =    Command Gives    ${command}    90 00    XX*4 ${identifier} ${type} XX*15 ...
    Should Be True    $reply.data[12] <= $size - 13    Byte 13 counts more bytes than follow.
    Should Be True    $reply.data[14] >= $directories    Byte 15 counts fewer than ${directories} DFs.
    Should Be True    $reply.data[15] >= $files - $directories    Byte 16 counts too few EFs.

Selection Shows
    [Documentation]    Selects an EF of the current directory, and checks bit 1 of byte 12. Returns the reply.
    [Arguments]    ${file}    ${state}
    ${reply} =    Command Announces Data    SELECT ${file}    XX*14 ...
    IF    $reply.data[11] & 1
        Should Be Equal    valid    ${state}    ${file} by byte 12
    ELSE
        Should Be Equal    invalidated    ${state}    ${file} by byte 12
    END
    RETURN    ${reply}

Get Standard Files Of The SIM
    [Documentation]    Returns the paths of the files of TS 51.011 that the SIM has.
    @{paths} =    Get Standard Files    present=True
    Should Contain    ${paths}    MF/DF_GSM
    Sort List    ${paths}
    RETURN    ${paths}

Size Is That Of The Header
    [Documentation]    Steps d and e of 6.3.3. Of a file over 255 bytes, the end is read.
    [Arguments]    ${size}
    VAR    ${count} =    ${size}
    IF    $size > 255    VAR    ${count} =    ${255}
    Command Gives    READ BINARY offset=${size - ${count}} length=${count}    90 00    XX*${count}
    Command Is Refused    READ BINARY offset=${size - ${count} + 1} length=${count}    67 XX or 6B XX or 6F XX or 94 02

Records Are Those Of The Header
    [Documentation]    Steps f to h of 6.3.3.
    Record Reads    1    XX*${LENGTH}
    Record Reads    ${RECORDS}    XX*${LENGTH}
    Record Past The End Is Refused

Record Past The End Is Refused
    [Documentation]    Record number 255 is reserved.
    IF    $RECORDS < 254    Record Read Is Refused    ${RECORDS + 1}    94 02

Can Select From
    [Documentation]    Selects each identifier, with this file as the last selected one.
    [Arguments]    ${path}    @{identifiers}
    FOR    ${identifier}    IN    @{identifiers}
        Select File    ${path}
        Command Announces Data    SELECT ${identifier}    XX*4 ${identifier} ...
    END

Telecom Selections Are Valid
    [Documentation]    The rest of 6.3.4, with the first file of DF_TELECOM.
    FOR    ${path}    IN    MF    EF_ICCID    DF_GSM    DF_GSM/EF_LP    DF_GSM/EF_IMSI
        Can Select From    ${path}    7F10
    END
    Can Select From    DF_TELECOM    3F00    7F10    7F20
    @{children} =    List Files    DF_TELECOM    depth=1
    FOR    ${path}    IN    @{children}
        IF    "/EF_" not in $path    CONTINUE
        ${file} =    Describe File    ${path}
        Can Select From    DF_TELECOM    ${file.identifier}
        Can Select From    ${path}    3F00    7F10    7F20
        BREAK
    END

Run The GSM Algorithm
    [Documentation]    The procedure of 6.6.2.16, to which 6.4.1 refers.
    GROUP    Steps a to c: It needs CHV1
        Reset Card
        Select File    DF_GSM
        Command Is Refused    A0 88 00 00 10 00..0F    98 04
    END
    GROUP    Steps d to f: It needs DF_GSM
        Reset Card
        Send APDU    VERIFY PIN pin1
        Command Is Refused    A0 88 00 00 10 00..0F    94 08
    END
    GROUP    Steps g to i: SRES and Kc are right
        Authenticate    GSM    rand=00..0F
    END

Both Files Are Invalidated
    [Documentation]    Selects and rehabilitates EF_IMSI and EF_LOCI in a new session.
    [Arguments]    @{files}
    Reset Card
    Verify PIN    pin1
    Select File    DF_GSM
    FOR    ${file}    IN    @{files}
        Selection Shows    ${file}    invalidated
        Command Gives    ACTIVATE FILE
    END

Both Files Stay Valid
    [Documentation]    Selects EF_LOCI and EF_IMSI in a new session.
    Reset Card
    Select File    DF_GSM
    Selection Shows    EF_LOCI    valid
    Selection Shows    EF_IMSI    valid

Set First Services
    [Documentation]    Writes the first byte of EF_SST, which has ADN in bits 3 and 4, and FDN in 5 and 6.
    [Arguments]    ${bits}
    Verify PIN    pin1
    Use Issuer Access
    ${first} =    Read File    DF_GSM/EF_SST    length=1
    ${services} =    Convert To Integer    00${bits}00    base=2
    ${byte} =    Build Bytes    ${first[0] & 0b11000011 | ${services}}
    Update File    DF_GSM/EF_SST    ${byte}
