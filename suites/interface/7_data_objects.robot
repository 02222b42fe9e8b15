*** Settings ***
Documentation       SET DATA and RETRIEVE DATA, on a BER-TLV file.

Resource            uicctest/interface/usim.resource
Test Setup          Prepare Data Objects
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
7.1 An Object Is Stored And Replaced
    [Documentation]    TS 102 221 11.3.1 and 11.3.2. It prepares the file itself, so that a refusal is its failure.
    [Setup]    Start USIM Session
    Prepare Data Objects
    Command Gives    SET DATA 9F 5A 02 01 02
    Command Gives    RETRIEVE DATA 9F 5A    90 00    9F 5A 02 01 02
    Command Gives    SET DATA 9F 5A 01 03
    Command Gives    RETRIEVE DATA 9F 5A    90 00    9F 5A 01 03

7.2 A Tag Alone Deletes The Object
    [Documentation]    TS 102 221 11.3.2.1.
    Command Gives    SET DATA 9F 5A 01 03
    Command Gives    SET DATA 9F 5A
    Command Is Refused    RETRIEVE DATA 9F 5A    6A 88

7.3 An Object Is Stored In Blocks
    [Documentation]    TS 102 221 11.3.2.1.
    Command Gives    SET DATA 9F 5A 04 01 02    63 F1
    Command Gives    80 DB 00 00 02 03 04
    Command Gives    RETRIEVE DATA 9F 5A    90 00    9F 5A 04 01 02 03 04
