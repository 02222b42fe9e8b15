*** Settings ***
Documentation       READ BINARY and UPDATE BINARY, on EF_FPLMN.

Resource            uicctest/interface/usim.resource
Test Setup          Prepare Transparent File
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
4.1 READ BINARY Takes An Offset And A Length
    [Documentation]    TS 102 221 11.1.3.
    Command Gives    READ BINARY length=12    90 00    01..0C
    Command Gives    READ BINARY length=1    90 00    01
    Command Gives    READ BINARY offset=9 length=3    90 00    0A 0B 0C

4.2 READ BINARY Past The End Is Refused
    [Documentation]    TS 102 221 11.1.3 and 10.2.2.
    Command Is Refused    READ BINARY offset=${SIZE} length=1    6B 00 or 6A 86 or 62 82 or 67 XX
    Command Is Refused    READ BINARY offset=${SIZE + 1} length=1    6B 00 or 6A 86 or 62 82
    Command Is Refused    READ BINARY offset=${SIZE + 256} length=1    6B 00 or 6A 86 or 62 82

4.3 READ BINARY Across The End Gives No More Than There Is
    [Documentation]    TS 102 221 7.3.1.1.5.1 and 10.2.1.3.
    ${reply} =    Command Gives    READ BINARY offset=${SIZE - 2} length=3    90 00 or 62 82 or 67 XX or 6B 00
    IF    $reply.sw1 in (0x90, 0x62)    Expect Data    XX XX

4.4 UPDATE BINARY Changes Only Its Bytes
    [Documentation]    TS 102 221 11.1.4. It prepares the file itself, so that a refused update is its failure.
    [Setup]    Start USIM Session
    Prepare Transparent File
    Command Gives    UPDATE BINARY offset=3 A1 A2 A3
    Command Gives    READ BINARY length=12    90 00    01 02 03 A1 A2 A3 07..0C

4.5 UPDATE BINARY Across The End Writes Nothing
    [Documentation]    TS 102 221 11.1.4 and 10.2.1.5.
    ${before} =    Read File    ADF_USIM/EF_FPLMN
    Command Gives    UPDATE BINARY offset=${SIZE - 1} A1 A2    67 XX or 6B 00 or 6A 86 or 6A 87 or 6A 84
    Expect File    ADF_USIM/EF_FPLMN    ${before}

4.6 An Update Outlasts A Reset
    [Documentation]    TS 102 221 11.1.4.
    Command Gives    UPDATE BINARY A1 A2 A3
    Start User Session
    Expect File    ADF_USIM/EF_FPLMN    A1 A2 A3 04..0C ...

4.7 Record Commands Do Not Suit It
    [Documentation]    TS 102 221 10.2.1.5.2.
    Command Is Refused    00 B2 01 04 03    69 81
    Command Is Refused    00 DC 01 04 03 A1 A2 A3    69 81
    Command Is Refused    00 A2 01 04 01 01    69 81

4.8 An SFI Selects And Reads
    [Documentation]    TS 102 221 8.4.3 and TS 31.102 annex H: EF_FPLMN has 0D.
    Select File    ADF_USIM
    Command Gives    00 B0 8D 02 03    90 00    03 04 05
    Command Gives    00 B0 00 00 02    90 00    01 02

4.9 An SFI Selects And Updates
    [Documentation]    TS 102 221 8.4.3 and 11.1.4.2.
    Select File    ADF_USIM/EF_AD
    Command Gives    00 D6 8D 01 02 A1 A2
    Command Gives    00 B0 00 00 04    90 00    01 A1 A2 04

4.10 An SFI Holds Only In Its Directory
    [Documentation]    TS 102 221 8.4.3 and 13.3: in the MF, 05 is EF_PL. The issuer may give 0D to a file there.
    ${language} =    Read File    MF/EF_PL    length=2
    Select File    MF
    Command Gives    00 B0 85 00 02    90 00    ${language}
    ${reply} =    Command Gives    00 B0 8D 00 03    90 00 or 6X XX
    ${content} =    Build Bytes    01 02 03
    Should Not Be Equal    ${reply.data}    ${content}    In the MF, 0D reads the USIM's EF_FPLMN.    values=False
