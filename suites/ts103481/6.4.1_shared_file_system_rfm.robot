*** Settings ***
Documentation       TS 103 481 6.4.1: remote management of the UICC shared file system.

Resource            uicctest/ts103481/ota.resource

Suite Setup         Prepare OTA Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    shared-rfm


*** Test Cases ***
6.4.1.1 The Shared File System Is In Reach, And No ADF
    [Tags]    RQ01_0001    RQ01_0002    RQ01_0003    RQ02_0101    RQ02_0103    RQ02_0104    RQ02_0201
    ...    RQ04_0201    RQ04_0301    RQ04_0302    RQ04_0303    RQ04_0304
    GROUP    Step 1: EF_DIR returns its FCP
        Send Compact Script    ${SHARED_RFM}    SELECT EF_DIR return=FCP    GET RESPONSE
        Expect Remote Status    90 00    executed=2
        Expect Remote Data    2F 00    inside=62 83
    END
    GROUP    Step 2: A DF under the MF
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST
        Expect Response    01 90 00
    END
    GROUP    Step 3: A DF under the ADF
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TESTB
        Expect Remote Error    executed=1
    END
    GROUP    Step 4: The ADF by its name
        Send Compact Script    ${SHARED_RFM}    SELECT ADF1
        Expect Remote Error    executed=1
    END
    GROUP    Step 5: An EF in the DF
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_TARU
        Expect Response    02 90 00
    END

6.4.1.2 UPDATE BINARY And READ BINARY
    [Documentation]    Adds checks that a script halts at an error, and that EF_TNR cannot be read.
    [Tags]    RQ01_0001    RQ01_0002    RQ01_0003    RQ01_0005    RQ01_0007    RQ01_0009    RQ02_0101
    ...    RQ02_0104    RQ02_0105    RQ02_0201    RQ04_0101    RQ04_0201    RQ04_0203    RQ04_0304
    Use Blank File    DF_TEST/EF_TARU
    GROUP    Step 1: Three bytes are written
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_TARU    UPDATE BINARY 01 01 01
        Expect Response    03 90 00
    END
    GROUP    Step 2: P3 00 reads to the end of the file
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_TARU    READ BINARY
        Expect Response    03 90 00 01 01 01 FF*117
    END
    GROUP    Step 3: The next session has no current EF
        Send Compact Script    ${SHARED_RFM}    READ BINARY
        Expect Remote Error    executed=1
    END
    GROUP    An error halts the script
        Send Compact Script    ${SHARED_RFM}    UPDATE BINARY 02 02 02    SELECT DF_TEST
        Expect Remote Error    executed=1
    END
    GROUP    No access domain opens a file that is never readable
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_TNR    READ BINARY
        Expect Remote Error    executed=3
    END

6.4.1.3 UPDATE RECORD, SEARCH RECORD, READ RECORD And INCREASE
    [Documentation]    Adds a check that the record holds the sum of INCREASE.
    [Tags]    RQ04_0101    RQ04_0201    RQ04_0202    RQ04_0203    RQ04_0304
    Let Scripts Change File    DF_TEST/EF_CY4R4b
    GROUP    Step 1: A new record is written
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_CY4R4b
        ...    UPDATE RECORD 01 01 01 01 record=previous
        Expect Response    03 90 00
    END
    GROUP    Step 2: It is found as record 1
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_CY4R4b
        ...    SEARCH RECORD 01 01 01 01    GET RESPONSE
        Expect Response    04 90 00 01
    END
    GROUP    Step 3: P3 00 reads the whole record
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_CY4R4b    READ RECORD
        Expect Response    03 90 00 01 01 01 01
    END
    GROUP    Step 4: INCREASE returns the sum and the value added
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_CY4R4b
        ...    INCREASE 01 01 01 01    GET RESPONSE
        Expect Response    04 90 00 02 02 02 02 01 01 01 01
    END
    GROUP    The sum has become record 1
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_CY4R4b    READ RECORD
        Expect Response    03 90 00 02 02 02 02
    END

6.4.1.4 SET DATA And RETRIEVE DATA
    [Documentation]    Both commands have class 80 (TS 102 221 table 10.5), not the 00 of table C.1.
    [Tags]    erratum    RQ04_0101    RQ04_0201    RQ04_0204    RQ04_0304
    Let Scripts Change File    DF_TEST/EF_BER-TLV
    GROUP    Step 1: An object is stored
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_BER-TLV    SET DATA 81 02 01 01
        Expect Response    03 90 00
    END
    GROUP    Step 2: It is retrieved by its tag
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_BER-TLV
        ...    RETRIEVE DATA 81    GET RESPONSE
        Expect Response    04 90 00 81 02 01 01
    END

6.4.1.5 ACTIVATE FILE And DEACTIVATE FILE
    [Documentation]    Adds a check that the deactivated file can be read after ACTIVATE FILE.
    [Tags]    RQ01_0005    RQ04_0101    RQ04_0201    RQ04_0304
    Let Scripts Change File    DF_TEST/EF_TARU
    GROUP    Step 1: The file is activated
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_TARU    ACTIVATE FILE
        Expect Response    03 90 00
    END
    GROUP    Step 2: The file is deactivated
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_TARU    DEACTIVATE FILE
        Expect Response    03 90 00
    END
    GROUP    Step 3: The warning of SELECT does not halt the script, and the file cannot be read
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_TARU    READ BINARY
        Expect Remote Error    executed=3
    END
    GROUP    Once it is activated again, it can be read
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_TARU    ACTIVATE FILE    READ BINARY
        Expect Response    04 90 00 XX*120
    END

6.4.1.6 VERIFY PIN And CHANGE PIN
    [Tags]    destructive    RQ04_0101    RQ04_0201    RQ04_0304
    Let Scripts Change PIN1
    GROUP    Step 1: The PIN is accepted
        Send Compact Script    ${SHARED_RFM}    VERIFY PIN pin1
        Expect Response    01 90 00
    END
    GROUP    Step 2: A file that the PIN guards is read
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_TPRU    VERIFY PIN pin1    READ BINARY
        Expect Response    04 90 00 FF*120
    END
    GROUP    Step 3: The new value is accepted
        Send Compact Script    ${SHARED_RFM}    CHANGE PIN pin1 to=spare    VERIFY PIN pin1 value=spare
        Expect Response    02 90 00
    END

6.4.1.7 DISABLE PIN And ENABLE PIN
    [Tags]    RQ04_0101    RQ04_0201    RQ04_0304
    Let Scripts Change PIN1
    GROUP    Step 1: The PIN is disabled
        Send Compact Script    ${SHARED_RFM}    DISABLE PIN pin1
        Expect Response    01 90 00
    END
    GROUP    Step 2: Verifying it is a security error
        Send Compact Script    ${SHARED_RFM}    VERIFY PIN pin1
        Expect Remote Status    ${SECURITY_ERROR}    executed=1
        Expect Remote Error
    END
    GROUP    Step 3: The PIN is enabled
        Send Compact Script    ${SHARED_RFM}    ENABLE PIN pin1
        Expect Response    01 90 00
    END
    GROUP    Step 4: It is accepted again
        Send Compact Script    ${SHARED_RFM}    VERIFY PIN pin1
        Expect Response    01 90 00
    END

6.4.1.8 UNBLOCK PIN
    [Tags]    destructive    RQ04_0101    RQ04_0201    RQ04_0304
    Let Scripts Change PIN1
    GROUP    Step 1: A wrong value leaves two attempts
        Send Compact Script    ${SHARED_RFM}    VERIFY PIN pin1 value=spare
        Expect Response    01 63 C2
    END
    GROUP    Step 2: Then one
        Send Compact Script    ${SHARED_RFM}    VERIFY PIN pin1 value=spare
        Expect Response    01 63 C1
    END
    GROUP    Step 3: Then none
        Send Compact Script    ${SHARED_RFM}    VERIFY PIN pin1 value=spare
        Expect Response    01 63 C0
    END
    GROUP    Step 4: The PIN is blocked
        Send Compact Script    ${SHARED_RFM}    VERIFY PIN pin1 value=spare
        Expect Response    01 69 83
    END
    GROUP    Step 5: It is unblocked with a new value
        Send Compact Script    ${SHARED_RFM}    UNBLOCK PIN pin1 to=spare
        Expect Response    01 90 00
    END
    GROUP    Step 6: The new value is accepted
        Send Compact Script    ${SHARED_RFM}    VERIFY PIN pin1 value=spare
        Expect Response    01 90 00
    END

6.4.1.9 CREATE FILE, RESIZE FILE And DELETE FILE
    [Documentation]    CREATE FILE has Lc 15, not the 14 of table C.1.
    [Tags]    erratum    RQ04_0101    RQ04_0201    RQ04_0304
    Keep File Absent    DF_TEST/EF_CREATED
    Leave Files To The Scripts
    GROUP    Step 1: A file of five bytes is created
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    CREATE FILE EF_CREATED size=5 rule=${TEST_RULE}
        Expect Response    02 90 00
    END
    GROUP    Step 2: It is filled with FF
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_CREATED    READ BINARY
        Expect Response    03 90 00 FF FF FF FF FF
    END
    GROUP    Step 3: It is cut to three bytes
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    RESIZE FILE EF_CREATED size=3
        ...    SELECT EF_CREATED    READ BINARY
        Expect Response    04 90 00 FF FF FF
    END
    GROUP    Step 4: It is deleted
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    DELETE FILE EF_CREATED
        Expect Response    02 90 00
    END
    GROUP    Step 5: It is no longer found
        Send Compact Script    ${SHARED_RFM}    SELECT DF_TEST    SELECT EF_CREATED
        Expect Response    02 6A 82
    END
