*** Settings ***
Documentation       TS 103 481 6.5.3.1: INSTALL [for load].

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare Loading Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    ram


*** Test Cases ***
6.5.3.1.1 INSTALL For Load Alone In Its Session
    [Tags]    RQ01_0007    RQ05_0101    RQ05_0109    RQ05_0111    RQ05_0301    RQ05_0302    RQ05_0601
    Delete On Restore    ${BARE.package_aid}
    GROUP    Step 1: The load file is announced
        ${install} =    Build Install For Load    ${BARE_CAP}
        Send Compact Script    ${RAM}    ${install}    GET RESPONSE
        Expect Response    02 90 00 00
    END

6.5.3.1.2 INSTALL For Load With Memory Limits
    [Documentation]    LOAD has instruction E8, and the combined INSTALL has P1 0C, not the E6 and 08 of table C.1.
    [Tags]    erratum    RQ05_0101    RQ05_0111    RQ05_0601    RQ05_0605    RQ05_0701    RQ05_0702    RQ05_0703
    Delete On Restore    ${BARE.package_aid}
    GROUP    Step 1: The package is loaded
        ${install} =    Build Install For Load    ${BARE_CAP}    parameters=EF 0C C6 02 FF FF C7 02 FF FF C8 02 FF FF
        @{load} =    Build Load    ${BARE_CAP}
        VAR    @{script} =    ${install}    @{load}    GET RESPONSE
        ${count} =    Get Length    ${script}
        Send Compact Script    ${RAM}    @{script}
        Expect Remote Status    90 00    executed=${count}
        Expect Remote Data    00
    END
    GROUP    Step 2: Its applet is installed and made selectable
        Send Combined Install Script    ${BARE}
        Expect Response    02 90 00 00
    END
    GROUP    Step 3: It can be selected
        Select Test Application    ${BARE}
        Expect Status    90 00
    END
