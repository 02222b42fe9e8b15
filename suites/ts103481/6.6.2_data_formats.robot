*** Settings ***
Documentation       TS 103 481 6.6.2.1 and 6.6.2.2: the TAR tells the compact format from the expanded one.

Resource            uicctest/ts103481/ota.resource

Suite Setup         Prepare OTA Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    push


*** Variables ***
@{READ_EF_TARU}             SELECT MF    SELECT DF_TEST    SELECT EF_TARU    READ BINARY
# Set it to True for a card whose expanded TAR detects the format, as annex E allows.
${RFM_DETECTS_FORMAT}       False

# A count of commands, and a checking error (TS 102 221 10.2.1.5).
@{COMPACT_ERROR}            0X 67 XX or 0X 68 XX or 0X 69 XX or 0X 6A XX or 0X 6B XX
...                         or 0X 6D XX or 0X 6E XX or 0X 6F XX
# A Bad format TLV, with no R-APDU before it (TS 102 226 5.2.2).
${BAD_FORMAT}               AB 06 80 01 0X 90 01 0X or AF 80 90 01 0X 00 00


*** Test Cases ***
6.6.2.1 Each Format At Its Own TAR
    [Tags]    RQ02_0901    RQ02_0902    RQ05_0107    RQ05_0108
    Use Blank File    DF_TEST/EF_TARU
    GROUP    Step 1: A compact script
        Send Compact Script    ${RFM}    @{READ_EF_TARU}
        Expect Response    04 90 00 FF*120
    END
    GROUP    Step 2: An expanded script
        Send Expanded Script    ${RFM}    @{READ_EF_TARU}
        Expect Response    AB 7F 80 01 04 23 7A FF*120 90 00
    END

6.6.2.2 Each Format At The Other's TAR
    [Documentation]    Any error passes. So each TAR first takes its own format with the same security,
    ...    which leaves the format as the only cause.
    [Tags]    RQ04_0102    RQ05_0108
    ${rfm_target} =    Get Target    ${RFM}
    IF    $rfm_target.expanded_tar in (None, $rfm_target.tar)
        Skip As Not Applicable    the profile gives ${RFM} one TAR for both formats (TS 102 226 clause 7).
    END
    Use Blank File    DF_TEST/EF_TARU
    Send Compact Script    ${RFM}    SELECT MF    # It shows which counter the target needs.
    ${rfm_target} =    Get Target    ${RFM}
    VAR    &{security} =    key_set=${rfm_target.key_set}    spi=${rfm_target.spi}
    Send Compact Script    ${rfm_target.tar}    @{READ_EF_TARU}    &{security}
    Expect Response    04 90 00 FF*120
    Send Expanded Script    ${rfm_target.expanded_tar}    @{READ_EF_TARU}    &{security}
    Expect Response    AB 7F 80 01 04 23 7A FF*120 90 00
    GROUP    Step 1: An expanded script at the compact TAR
        Send Expanded Script    ${rfm_target.tar}    @{READ_EF_TARU}    &{security}
        Expect Refusal Or Error    @{COMPACT_ERROR}
    END
    GROUP    Step 2: A compact script at the expanded TAR
        Send Compact Script    ${rfm_target.expanded_tar}    @{READ_EF_TARU}    &{security}
        IF    ${RFM_DETECTS_FORMAT}
            Expect Response    04 90 00 FF*120
        ELSE
            Expect Refusal Or Error    ${BAD_FORMAT}
        END
    END


*** Keywords ***
Expect Refusal Or Error
    [Documentation]    The case takes status 09 or any other error: the receiving entity's, or this one of
    ...    the application's. The ENVELOPE's status is not checked: after the latter it is a normal one.
    [Arguments]    @{error}
    ${por} =    Expect PoR    XX
    IF    ${por.status} == 0    Expect Response    @{error}
