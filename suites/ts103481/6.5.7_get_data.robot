*** Settings ***
Documentation       TS 103 481 6.5.7: GET DATA.

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare RAM Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    ram


*** Test Cases ***
6.5.7.1 Card Data, Key Information And Card Resources
    [Documentation]    GET DATA is a case 2 command, so it ends its script (TS 102 226 5.1.1). The printed
    ...    GET RESPONSE is left out, and one command is counted, not two.
    [Tags]    erratum    RQ05_0109    RQ05_0301    RQ05_3401    RQ05_3402    RQ05_3404    RQ05_3405    RQ05_3501
    ...    RQ05_3503    RQ05_3504
    GROUP    Step 1: The card data
        Send Compact Script    ${RAM}    80 CA 00 66 00
        Expect Response    01 90 00 66 ...
        Expect Remote Data    XX ...    inside=66
    END
    GROUP    Step 2: The issuer's key information
        Send Compact Script    ${RAM}    80 CA 00 E0 00
        Expect Response    01 90 00 E0 ...
        Expect Remote Data    XX ...    inside=E0
    END
    GROUP    Step 3: The application provider's key information
        Send Compact Script    ${PROVIDER}    80 CA 00 E0 00
        Expect Response    01 90 00 E0 ...
        Expect Remote Data    XX ...    inside=E0
    END
    GROUP    Step 4: The extended card resources
        Send Compact Script    ${RAM}    80 CA FF 21 00
        Expect Response    01 90 00 FF 21 ...
        ${applications} =    Expect Remote Data    XX ...    inside=FF21 81
        ${non_volatile} =    Expect Remote Data    XX ...    inside=FF21 82
        ${volatile} =    Expect Remote Data    XX ...    inside=FF21 83
        Expect Remote Data    81 XX    ${applications}    82 XX    ${non_volatile}    83 XX    ${volatile}
        ...    inside=FF21
    END
