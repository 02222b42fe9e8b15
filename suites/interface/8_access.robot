*** Settings ***
Documentation       Access conditions, and deactivated files.
...                 69 00 denies an access too (TS 102 221 10.2.2). Only 8.15 asks for the precise status word.

Resource            uicctest/interface/usim.resource
Test Setup          Start Locked Session
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
8.1 ALWAYS Needs No PIN
    [Documentation]    TS 31.102 4.2.18 and TS 102 221 13.2.
    Select File    ADF_USIM/EF_AD
    Command Gives    READ BINARY length=4    90 00    XX*4
    Select File    EF_ICCID
    Command Gives    READ BINARY length=10    90 00    XX*10

8.2 Reading Needs PIN1, Also By SFI
    [Documentation]    TS 31.102 4.2.15 and TS 102 221 11.1.3.1.
    Access Is Denied
    Select File    ADF_USIM
    Command Is Refused    00 B0 86 00 02    69 82 or 69 00
    Verify PIN    pin1
    Access Is Granted

8.3 Updating Needs PIN1
    [Documentation]    TS 31.102 4.2.16 and TS 102 221 11.1.4.1.
    Verify PIN    pin1
    Update File    ADF_USIM/EF_FPLMN    01 02 03
    Start USIM Session
    Select File    ADF_USIM/EF_FPLMN
    Command Gives    UPDATE BINARY A1    69 82 or 69 00
    Verify PIN    pin1
    Expect File    ADF_USIM/EF_FPLMN    01 02 03 ...

8.4 Reading And Searching Records Need Their Condition
    [Documentation]    TS 102 221 11.1.5.1 and 11.1.7.1.
    ${path} =    Find Record File    6F3C    6F42    6F40    6F3B    6F49    6FE4    records=${1}    needs_pin=${True}
    Select Record File    ${path}
    Record Read Is Refused    1    69 82 or 69 00
    Command Is Refused    00 A2 01 04 01 00    69 82 or 69 00

8.5 INCREASE Needs Its Condition
    [Documentation]    TS 102 221 11.1.8.1.
    Prepare Cyclic File
    Start USIM Session
    Select File    ${FILE}
    Command Is Refused    INCREASE 00 00 01    69 82 or 69 00

8.6 PIN1 Does Not Give The Issuer's Rights
    [Documentation]    TS 31.102 4.2.15. The byte that is sent is the one that is there.
    [Setup]    Start User Session
    ${first} =    Read File    ADF_USIM/EF_ACC    length=1
    Send APDU    UPDATE BINARY    ${first}
    Expect Status    69 82 or 69 00    subject=The status word of UPDATE BINARY

8.7 The ICCID Is Never Updated
    [Documentation]    TS 102 221 13.2. The byte that is sent is the one that is there.
    [Setup]    Start User Session
    ${first} =    Read File    EF_ICCID    length=1
    Send APDU    UPDATE BINARY    ${first}
    Expect Status    69 82 or 69 00    subject=The status word of UPDATE BINARY

8.8 PIN2 Does Not Stand For PIN1
    [Documentation]    TS 31.102 6.4. PIN2 may be disabled, and then needs no verification.
    Fulfil    PIN2
    Access Is Denied

8.9 A Reset Takes The Rights Back
    [Documentation]    TS 102 221 6.5 and 11.1.9.1.1.
    Verify PIN    pin1
    Access Is Granted
    Start USIM Session
    Access Is Denied

8.10 A Deactivated File Says So, And Is Activated Again
    [Documentation]    TS 102 221 11.1.14 and 11.1.15.
    [Setup]    Prepare Deactivation
    Command Gives    DEACTIVATE FILE
    Command Gives    00 A4 00 04 02 6F 7B    62 83
    Expect File State    ADF_USIM/EF_FPLMN    deactivated
    Command Gives    ACTIVATE FILE
    Command Gives    READ BINARY length=3    90 00    01 02 03
    Expect File State    ADF_USIM/EF_FPLMN    activated

8.11 A Deactivated File Cannot Be Used
    [Documentation]    TS 102 221 11.1.14.1, unless its special file information allows that.
    [Setup]    Prepare Deactivation
    ${fcp} =    Select File    ADF_USIM/EF_FPLMN
    IF    re.search(rb"\\xC0\\x01[\\x40-\\x7F\\xC0-\\xFF]", $fcp.data)
        Skip As Not Applicable    EF_FPLMN stays usable when it is deactivated (TS 102 221 11.1.14.1).
    END
    Command Gives    DEACTIVATE FILE
    Command Is Refused    READ BINARY length=3    69 84 or 69 85 or 62 83
    Command Gives    UPDATE BINARY A1    69 84 or 69 85 or 62 83
    Command Gives    ACTIVATE FILE
    Command Gives    READ BINARY length=3    90 00    01 02 03

8.12 Both Commands Take An Identifier, And Select The File
    [Documentation]    TS 102 221 11.1.14.2 and 11.1.15.2.
    [Setup]    Prepare Deactivation
    Select File    ADF_USIM
    Command Gives    00 04 00 00 02 6F 7B
    Expect File State    ADF_USIM/EF_FPLMN    deactivated
    Select File    ADF_USIM/EF_AD
    Command Gives    00 44 00 00 02 6F 7B
    Command Gives    READ BINARY length=3    90 00    01 02 03

8.13 Both Commands Need Their Conditions
    [Documentation]    TS 31.102 4.2.16.
    [Setup]    Prepare Deactivation
    Start User Session
    Select File    ADF_USIM/EF_FPLMN
    Command Gives    DEACTIVATE FILE    69 82 or 69 00
    Gain Access    ADF_USIM/EF_FPLMN    deactivate    unnamed=ADM1
    Set File State    ADF_USIM/EF_FPLMN    deactivated
    Start User Session
    Command Gives    00 44 00 00 02 6F 7B    69 82 or 69 00

8.14 UPDATE RECORD Needs Its Condition
    [Documentation]    TS 102 221 11.1.6.1.
    Prepare Linear File
    Start USIM Session
    Select File    ${FILE}
    Record Update Gives    1    00    69 82 or 69 00

8.15 A Denied Access Is Told By 69 82
    [Documentation]    TS 102 221 9.2.0 and 10.2.1.5.2. The byte that is sent is the one that is there.
    Select File    ADF_USIM/EF_ACC
    Command Is Refused    READ BINARY length=2    69 82
    ${first} =    Read File    ADF_USIM/EF_AD    length=1
    Send APDU    UPDATE BINARY    ${first}
    Expect Status    69 82    subject=The status word of UPDATE BINARY
