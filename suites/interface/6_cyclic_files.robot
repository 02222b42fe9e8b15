*** Settings ***
Documentation       The record commands and INCREASE, on a cyclic file of the USIM.

Resource            uicctest/interface/usim.resource
Test Setup          Prepare Cyclic File
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
6.1 An Update Replaces The Oldest Record, Which Becomes The First
    [Documentation]    TS 102 221 8.2.2.3 and 11.1.6.1.
    ...    It prepares the file itself, so that a refused update is its failure.
    [Setup]    Start USIM Session
    Prepare Cyclic File
    Record Update Gives    previous    A1
    Record Reads    current    A1*3
    Record Reads    1    A1*3
    Record Reads    2    00 00 01
    ${oldest} =    Convert To Hex    ${RECORDS - 1}    length=2
    Record Reads    ${RECORDS}    00 00 ${oldest}

6.2 Only PREVIOUS Updates It
    [Documentation]    TS 102 221 8.2.2.3.
    FOR    ${record}    IN    1    next
        Record Update Gives    ${record}    A1    6A 86 or 6B 00 or 69 81 or 69 85 or 6A 81
    END
    Record Reads    1    00 00 01

6.3 Reading Wraps Round
    [Documentation]    TS 102 221 8.2.2.3.
    Record Update Gives    previous    A1
    ${oldest} =    Convert To Hex    ${RECORDS - 1}    length=2
    Record Reads    previous    00 00 ${oldest}
    Record Reads    next    A1*3
    Record Reads    next    00 00 01

6.4 INCREASE Stores And Returns The Sum
    [Documentation]    TS 102 221 11.1.8.
    Command Gives    INCREASE 00 01 FF    90 00    00 02 00 00 01 FF
    Record Reads    current    00 02 00
    Record Reads    2    00 00 01

6.5 INCREASE Stops At The Maximum
    [Documentation]    TS 102 221 11.1.8.1.
    Command Is Refused    INCREASE FF FF FF    98 50
    Record Reads    1    00 00 01
    Command Gives    INCREASE FF FF FE    90 00    FF FF FF FF FF FE

6.6 INCREASE Needs A Cyclic File
    [Documentation]    TS 102 221 11.1.8.1.
    Keep File    ADF_USIM/EF_FPLMN
    Select File    ADF_USIM/EF_FPLMN
    Command Is Refused    INCREASE 00 00 01    69 81 or 69 82 or 69 85 or 69 00
