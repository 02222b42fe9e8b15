*** Settings ***
Documentation       SELECT, and the FCP.

Resource            uicctest/interface/usim.resource
Test Setup          Start USIM Session
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
3.1 The MF And Its EFs Are Selected By Identifier
    [Documentation]    TS 102 221 8.4.1.
    Selection Finds    00 A4 00 04 02 3F 00    3F00
    Selection Finds    00 A4 00 04 02 2F E2    2FE2
    Selection Finds    00 A4 00 04 02 2F 00    2F00

3.2 An EF Of Another Directory Is Not Found
    [Documentation]    TS 102 221 8.4.1.
    Command Is Refused    00 A4 00 04 02 2F E2    6A 82
    Select File    MF
    Command Is Refused    00 A4 00 04 02 6F AD    6A 82

3.3 A Failed Selection Changes Nothing
    [Documentation]    TS 102 221 11.1.1.1.
    ${content} =    Read File    ADF_USIM/EF_AD    length=4
    Command Is Refused    00 A4 00 04 02 2F E2    6A 82
    Command Gives    00 B0 00 00 04    90 00    ${content}
    Current Directory Is    USIM

3.4 Selecting A Directory Leaves No Current EF
    [Documentation]    TS 102 221 8.4.1.
    Select File    EF_ICCID
    Command Gives    00 A4 00 0C 02 3F 00
    Command Is Refused    00 B0 00 00 01    69 86

3.5 A Path From The MF
    [Documentation]    TS 102 221 8.4.2.
    Selection Finds    00 A4 08 04 02 2F E2    2FE2
    Current Directory Is    3F00
    Selection Finds    00 A4 08 04 04 7F FF 6F AD    6FAD
    Current Directory Is    USIM

3.6 A Path From The Current Directory
    [Documentation]    TS 102 221 8.4.2.
    Selection Finds    00 A4 09 04 02 6F AD    6FAD
    Command Is Refused    00 A4 09 04 02 2F E2    6A 82

3.7 7FFF Is The Active Application
    [Documentation]    TS 102 221 8.4.1 and 8.6.
    Select File    MF
    Selection Finds    00 A4 00 04 02 7F FF    USIM

3.8 A Child DF, And Its Parent
    [Documentation]    TS 102 221 11.1.1.2, P1 01 and 03.
    ${path} =    Find File    MF/7F10    MF/7F20
    Select File    MF
    Selection Finds    00 A4 01 04 02 ${path[-4:]}    ${path[-4:]}
    Selection Finds    00 A4 03 04 00    3F00

3.9 Without Data The MF Is Selected
    [Documentation]    TS 102 221 11.1.1.2.
    Command Gives    00 A4 00 0C 00
    Current Directory Is    3F00

3.10 P2 0C Selects And Returns Nothing
    [Documentation]    TS 102 221 11.1.1.2.
    Command Gives    00 A4 08 0C 02 2F E2
    Expect Data
    Command Gives    00 B0 00 00 0A    90 00    XX*10

3.11 The USIM Is Selected By Its Whole Name
    [Documentation]    TS 102 221 8.5.1.1.
    Reset Card
    ${reply} =    Select USIM With    04
    Reply Describes    ${reply}    USIM

3.12 An Application Is Selected By A Part Of Its Name
    [Documentation]    TS 102 221 8.5.1.2. "First" needs an earlier selection in the session (TS 31.102 5.1.1.1).
    Skip Unless Partial Names Are Taken
    Select File    MF
    ${usim} =    Get AID    ADF1
    ${reply} =    Select USIM With    04    ${7}
    Should Contain    ${reply.data}    ${usim[:7]}    The FCP lacks the name.

3.13 An Unknown Name Is Not Found
    [Documentation]    TS 102 221 11.1.1 and 10.2.1.5.3.
    Command Is Refused    00 A4 04 04 08 F0 5A C3 3C A5 96 69 01    6A 82

3.14 An Application's Session Is Terminated
    [Documentation]    TS 102 221 8.5.3.
    Select USIM With    4C
    Current Directory Is    3F00
    Command Is Refused    00 A4 00 0C 02 7F FF    6A 82 or 69 85

3.15 Wrong Parameters Are Refused
    [Documentation]    TS 102 221 11.1.1.2.
    Command Is Refused    00 A4 07 04 02 3F 00    6A 86 or 6B 00 or 6A 81
    Command Is Refused    00 A4 00 04 01 3F    67 XX or 6A 87 or 6A 80 or 6A 82

3.16 The FCP Of A Directory Has Its Mandatory Objects
    [Documentation]    TS 102 221 11.1.1.3.1.
    FCP Has Objects    MF    82 83 A5 8A (8B|8C|AB) C6
    FCP Has Objects    ADF_USIM    82( 83)? 84( A5)? 8A (8B|8C|AB) C6

3.17 The FCP Of An EF Has Its Mandatory Objects
    [Documentation]    TS 102 221 11.1.1.3.2.
    FOR    ${path}    IN    EF_ICCID    EF_DIR    ADF_USIM/EF_ACC
        FCP Has Objects    ${path}    82 83( A5)? 8A (8B|8C|AB) 80
    END

3.18 The Last Selected USIM Outlasts A Reset
    [Documentation]    TS 31.102 5.1.1.1: a part of the name, and the last occurrence.
    Skip Unless Partial Names Are Taken
    Reset Card
    ${reply} =    Select USIM With    05    ${7}
    Reply Describes    ${reply}    USIM
