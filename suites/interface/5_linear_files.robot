*** Settings ***
Documentation       READ RECORD, UPDATE RECORD and SEARCH RECORD, on a linear file of the USIM.

Resource            uicctest/interface/usim.resource
Test Setup          Prepare Linear File
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
5.1 The Absolute Mode Leaves The Pointer
    [Documentation]    TS 102 221 11.1.5.1.
    Record Reads    next    00 5A C3 01 ...
    Record Reads    ${RECORDS}    00 5A C3 EE ...
    Record Reads    2    00 5A C3 02 A7 22 FF*${LENGTH - 6}
    Record Reads    next    00 5A C3 02 ...

5.2 After A Selection There Is No Current Record
    [Documentation]    TS 102 221 8.4.1 and 11.1.1.1.
    Record Reads    next    00 5A C3 01 ...
    Command Gives    SELECT ${FILE[-4:]}
    Record Read Is Refused    current    6A 83

5.3 NEXT Starts At The First Record And Stops At The Last
    [Documentation]    TS 102 221 11.1.5.1.
    Record Reads    next    00 5A C3 01 ...
    Record Reads    next    00 5A C3 02 ...
    Select File    ${FILE}
    Record Reads    previous    00 5A C3 EE ...
    Record Read Is Refused    next    6A 83
    Record Reads    current    00 5A C3 EE ...

5.4 PREVIOUS Stops At The First Record
    [Documentation]    TS 102 221 11.1.5.1.
    Record Reads    next    00 5A C3 01 ...
    Record Reads    next    00 5A C3 02 ...
    Record Reads    previous    00 5A C3 01 ...
    Record Read Is Refused    previous    6A 83
    Record Reads    next    00 5A C3 02 ...

5.5 A Record Past The End Is Not Found
    [Documentation]    TS 102 221 11.1.5 and 11.1.6.
    Record Read Is Refused    ${RECORDS + 1}    6A 83
    Record Update Gives    ${RECORDS + 1}    00    6A 83

5.6 An Absolute Update Changes One Record, And Leaves The Pointer
    [Documentation]    TS 102 221 11.1.6.1. It prepares the file itself, so that a refused update is its failure.
    [Setup]    Start USIM Session
    Prepare Linear File
    Record Reads    next    00 5A C3 01 ...
    Record Update Gives    2    5A
    Record Reads    1    00 5A C3 01 ...
    Record Reads    next    5A*${LENGTH}

5.7 Updates Follow The Pointer
    [Documentation]    TS 102 221 11.1.6.1.
    Record Update Gives    next    00
    Record Update Gives    next    10
    Record Update Gives    current    20
    Record Reads    1    00*${LENGTH}
    Record Reads    2    20*${LENGTH}
    Record Update Gives    previous    30
    Record Reads    1    30*${LENGTH}
    Record Update Gives    previous    40    6A 83

5.8 An Update Must Have The Record's Length
    [Documentation]    TS 102 221 11.1.6 and 10.2.1.5.
    Command Gives    UPDATE RECORD record=1 00*${LENGTH - 1}    67 XX or 6A 87
    Record Reads    1    00 5A C3 01 ...

5.9 Binary Commands And Unknown Modes Are Refused
    [Documentation]    TS 102 221 10.2.1.5 and 11.1.5.2.
    Command Is Refused    00 B0 00 00 01    69 81
    Command Is Refused    00 D6 00 00 01 00    69 81
    Command Is Refused    00 B2 01 07 ${P3}    6A 86 or 6B 00 or 6A 81

5.10 An SFI Selects A Record File
    [Documentation]    TS 102 221 8.4.3 and 13.1: EF_DIR has 1E.
    [Setup]    Start USIM Session
    ${first} =    Read Record    EF_DIR    1
    Select Record File    EF_DIR
    Select File    EF_ICCID
    Command Gives    00 B2 01 F4 ${P3}    90 00    ${first}
    Record Reads    next    ${first}

5.11 A Search Goes Forward, And Points At The First Match
    [Documentation]    TS 102 221 11.1.7.
    Command Gives    00 A2 01 04 03 00 5A C3    90 00    01 02 ${LAST}
    Command Gives    00 A2 02 04 03 00 5A C3    90 00    02 ${LAST}
    Record Reads    previous    00 5A C3 01 ...

5.12 A Search Goes Backward
    [Documentation]    TS 102 221 11.1.7.
    Command Gives    00 A2 02 05 03 00 5A C3    90 00    02 01
    Record Reads    previous    00 5A C3 01 ...

5.13 A Search Without A Match Leaves The Pointer
    [Documentation]    TS 102 221 11.1.7.1. Before Release 13, 6A 83 was allowed.
    ${release} =    Get Card Release
    Record Reads    next    00 5A C3 01 ...
    IF    $release < 13
        Command Is Refused    00 A2 01 04 04 00 5A C3 77    90 00 or 62 82 or 6A 83
    ELSE
        Command Is Refused    00 A2 01 04 04 00 5A C3 77    90 00 or 62 82
    END
    Record Reads    next    00 5A C3 02 ...

5.14 An Enhanced Search Starts At An Offset
    [Documentation]    TS 102 221 11.1.7.2, table 11.13.
    Command Gives    00 A2 01 06 06 04 02 C3 02 A7 22    90 00    02
    Command Is Refused    00 A2 01 06 05 04 02 00 5A C3    90 00 or 62 82 or 6A 83

5.15 An Enhanced Search Starts After A Value
    [Documentation]    TS 102 221 11.1.7.2, table 11.13.
    Command Gives    00 A2 01 06 06 0C 5A C3 EE A7 22    90 00    ${LAST}

5.16 An Enhanced Search Starts At The Next Record
    [Documentation]    TS 102 221 11.1.7.2, table 11.13.
    Record Reads    next    00 5A C3 01 ...
    Command Gives    00 A2 00 06 05 06 00 00 5A C3    90 00    02 ${LAST}

5.17 A Failed Selection Leaves The Pointer
    [Documentation]    TS 102 221 8.2.2.2 and 11.1.1.1.
    Record Reads    next    00 5A C3 01 ...
    Command Is Refused    00 A4 00 0C 02 2F E2    6A 82
    Record Reads    next    00 5A C3 02 ...

5.18 EF_DIR Is Read In Each Mode
    [Documentation]    TS 102 221 11.1.5.1. Every card has this file, and nothing is written.
    [Setup]    Start USIM Session
    Select Record File    EF_DIR
    ${first} =    Read Record    EF_DIR    1
    ${final} =    Read Record    EF_DIR    ${RECORDS}
    Select File    EF_DIR
    Record Reads    next    ${first}
    Select File    EF_DIR
    Record Reads    previous    ${final}
    Record Reads    current    ${final}
    Record Reads    current    ${final}
    Record Read Is Refused    next    6A 83
