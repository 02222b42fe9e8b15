*** Settings ***
Documentation       TS 103 481 6.5.4: LOAD.

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare Loading Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    ram


*** Test Cases ***
6.5.4.1 A Load File Signed With DES
    [Documentation]    LOAD has instruction E8, and the combined INSTALL has P1 0C, not the E6 and 08 of table C.1.
    ...    The procedure sends only a right DAP, which a card that ignores DAPs takes too. So a wrong one goes first.
    ...    Except over HTTPS, the package is also loaded in two command sessions.
    [Tags]    destructive    erratum    RQ02_0104    RQ05_0109    RQ05_0301    RQ05_0605    RQ05_0606
    ...    RQ05_2801    RQ05_2802
    ${dap} =    Provide DAP Key    LOAD_FILE    TRIPLE_DES_2_KEYS
    Delete On Restore    ${BARE.package_aid}
    ${install} =    Build Install For Load    ${BARE_CAP}    dap=${dap}
    ${foreign} =    Generate Key Set    TRIPLE_DES_2_KEYS
    @{forged_load} =    Build Load    ${BARE_CAP}    dap=${foreign}
    Send Compact Script    ${RAM}    ${install}    @{forged_load}    GET RESPONSE
    Expect Remote Error
    GROUP    Step 1: The package is loaded
        @{load} =    Build Load    ${BARE_CAP}    dap=${dap}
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
        ${channel} =    Select Test Application    ${BARE}
        Expect Status    90 00
    END
    ${in_use} =    Get Bearer
    IF    $in_use != "https"    Load Spans Two Sessions    ${channel}    ${install}    @{load}


*** Keywords ***
Load Spans Two Sessions
    [Documentation]    In the compact format, which HTTPS lacks, the context of INSTALL [for load] outlasts
    ...    its command session (RQ05_2802). The applet that is selected on this channel makes way first.
    [Arguments]    ${channel}    ${install}    @{load}
    Close Logical Channel    ${channel}
    Delete Applet    ${BARE.aid}
    Delete Package    ${BARE.package_aid}
    Send Compact Script    ${RAM}    ${install}    GET RESPONSE
    Expect Response    02 90 00 00
    VAR    @{script} =    @{load}    GET RESPONSE
    ${count} =    Get Length    ${script}
    Send Compact Script    ${RAM}    @{script}
    Expect Remote Status    90 00    executed=${count}
