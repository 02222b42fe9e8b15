*** Settings ***
Documentation       Supplementary tests, which are no published cases: command sessions (TS 103 481 5.1).

Resource            uicctest/ts103481/ota.resource

Suite Setup         Prepare OTA Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    supplementary


*** Test Cases ***
S5.1-1 A Warning Or A Procedure Byte Does Not Halt A Script
    [Documentation]    TS 102 226 clause 4. By 5.1.1 a command without data still has its P3.
    [Tags]    RQ01_0006    RQ02_0102
    Let Scripts Change File    DF_TEST/EF_TARU
    GROUP    SELECT of a deactivated file warns with 62 83
        Send Compact Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU    00 04 00 00 00
        ...    SELECT DF_TEST    SELECT EF_TARU
        Expect Response    06 62 83
    END
    GROUP    The command after that warning runs
        Send Compact Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_TARU    00 44 00 00 00
        Expect Response    04 90 00
        Expect File State    DF_TEST/EF_TARU    activated
    END
    GROUP    So does the command after 61 XX
        Send Compact Script    ${RFM}    SELECT MF return=FCP    SELECT DF_TEST
        Expect Response    02 90 00
    END

S5.1-2 The Header Alone Selects The Application
    [Documentation]    TS 102 226 clause 4. No script here selects an application.
    [Tags]    RQ01_0008
    GROUP    The ADF's file manager starts in its ADF
        Send Compact Script    ${ADF_RFM}    SELECT DF_TESTB
        Expect Response    01 90 00
    END
    GROUP    The next packet reaches the security domain
        Send Compact Script    ${RAM}    80 CA FF 21 00
        Expect Response    01 90 00 FF 21 ...
    END
    GROUP    The file manager does not know that command
        Send Compact Script    ${ADF_RFM}    80 CA FF 21 00
        Expect Remote Error    executed=1
    END

S5.1-3 A Script Leaves The Terminal's File, Record And PIN State Alone
    [Documentation]    TS 102 226 clause 4.
    [Tags]    RQ01_0010
    Verify PIN    pin1
    Update Record    DF_TEST/EF_LF4R4b    2    22 22 22 22
    Update Record    DF_TEST/EF_LF4R4b    1    11 11 11 11
    Select File    DF_TEST/EF_LF4R4b
    Send APDU    00 B2 00 02 04
    Expect Data    11 11 11 11
    GROUP    A script works in another file
        Send Compact Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_CY4R4b    READ RECORD record=next
        Expect Response    04 90 00 XX*4
    END
    GROUP    The terminal's next record is still record 2
        Send APDU    00 B2 00 02 04
        Expect Data    22 22 22 22
    END
    GROUP    PIN1 is still verified
        Select File    DF_TEST/EF_TPRU
        Send APDU    00 B0 00 00 01
        Expect Status    90 00
    END
