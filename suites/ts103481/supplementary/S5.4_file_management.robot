*** Settings ***
Documentation       Supplementary tests, which are no published cases: file management (TS 103 481 5.4).

Resource            uicctest/ts103481/ota.resource

Suite Setup         Prepare OTA Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    supplementary


*** Test Cases ***
S5.4-1 Only A Subsequent Script Gets The Remembered File Context
    [Documentation]    TS 102 226 7.0. The PIN status is not checked: an access domain may make PINs needless.
    [Tags]    RQ04_0105
    Update Record    DF_TEST/EF_LF4R4b    1    11 11 11 11
    Update Record    DF_TEST/EF_LF4R4b    2    22 22 22 22
    Leave Files To The Scripts
    GROUP    The file and its record pointer are restored
        Send Chained Script    first    SELECT MF    SELECT DF_TEST    SELECT EF_LF4R4b    READ RECORD record=next
        Expect Response    AB 0B 80 01 05 23 06 11 11 11 11 90 00
        Send Chained Script    subsequent    READ RECORD record=next
        Expect Response    AB 0B 80 01 02 23 06 22 22 22 22 90 00
    END
    GROUP    A new first script has no current EF
        Send Chained Script    first    READ RECORD
        Expect Remote Error    executed=2
    END
    GROUP    Nor has a script without chaining
        Send Chained Script    first    SELECT MF    SELECT DF_TEST    SELECT EF_LF4R4b
        Expect Response    AB 07 80 01 04 23 02 90 00
        Send Expanded Script    ${RFM}    READ RECORD
        Expect Remote Error    executed=1
    END

S5.4-2 A Chain Keeps A File That Is Not Shareable From The Terminal
    [Documentation]    TS 102 226 7.0 and TS 102 221 8.8.
    [Tags]    RQ04_0106
    Keep File Absent    DF_TEST/EF_CREATED
    Send Compact Script    ${RFM}    SELECT MF    SELECT DF_TEST
    ...    CREATE FILE EF_CREATED size=5 rule=${TEST_RULE} shareable=no
    Expect Response    03 90 00
    GROUP    While the chain has the file, the terminal cannot select it
        Send Chained Script    first    SELECT MF    SELECT DF_TEST    SELECT EF_CREATED
        Expect Response    AB 07 80 01 04 23 02 90 00
        Select File    DF_TEST/EF_CREATED    refused=69 85
    END
    GROUP    After the last script it can
        Send Chained Script    last    READ BINARY length=1
        Expect Response    AB 08 80 01 02 23 03 XX 90 00
        Select File    DF_TEST/EF_CREATED
        Expect Status    90 00
    END
