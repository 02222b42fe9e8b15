*** Settings ***
Documentation       Targets, set-ups and steps for tests of remote management (TS 103 481).
...
...                 A suite file has `Prepare OTA Suite` and `Prepare OTA Test` as its set-ups, and
...                 `Restore Card` as both teardowns.

Library             uicctest


*** Variables ***
# Names of the profile's targets.
${RAM}              ram
${SHARED_RFM}       rfm
${ADF_RFM}          adf_rfm
# The exercising RFM application (4.5.4). If the options statement denies shared RFM, `rfm` is `adf_rfm`.
${RFM}              ${SHARED_RFM}

# The EF_ARR and its record that allow everything, for EF_CREATED (B.1.1.2 and B.2.1.2).
${TEST_RULE}        EF_ARR:1
${TESTB_RULE}       EF_ARR:1

# The status words that speak of security (TS 102 221 10.2.1.5 and 10.2.1.6, TS 51.011 9.4.5).
${SECURITY_ERROR}   69 82 or 69 83 or 69 84 or 69 85 or 69 89 or 98 62 or 98 63 or 98 04 or 98 08 or 98 40

# The proactive commands of table C.1. Records 1, 2 and 3 of EF_RMA hold them in this order (B.3.1).
${DISPLAY_TEXT}     D0 1A 81 03 01 21 80 82 02 81 02 8D 0F 04 54 6F 6F 6C 6B 69 74 20 54 65 73 74 20 31
${REFRESH}          D0 10 81 03 01 01 01 82 02 81 82 92 05 01 3F 00 2F E2
${PLAY_TONE}        D0 1B 81 03 01 20 00 82 02 81 03 85 09 44 69 61 6C 20 54 6F 6E 65 8E 01 01 84 02 01 05


*** Keywords ***
Prepare OTA Suite
    [Documentation]    Brings the card to the default conditions of 4.5.2: PIN1 is enabled.
    Start Card Session    application=USIM
    Set PIN State    pin1    enabled

Prepare OTA Test
    [Documentation]    Resets the card and downloads the terminal profile (4.4.1), unless
    ...    the bearer rules the case out (4.1.2).
    Choose Bearer For Case    ${TEST_NAME}
    Start Card Session

Use Blank File
    [Documentation]    Gives a transparent test file its 120 bytes of FF (annex B) until `Restore Card`.
    [Arguments]    ${path}
    Update File    ${path}    FF*120
    Leave Files To The Scripts

Let Scripts Change File
    [Documentation]    Has `Restore Card` put back a file's content and state.
    [Arguments]    ${path}
    Keep File    ${path}
    Leave Files To The Scripts

Leave Files To The Scripts
    [Documentation]    A script cannot select a file that is not shareable while the terminal has it.
    Select File    MF

Let Scripts Change PIN1
    [Documentation]    Has `Restore Card` put PIN1 back. UNBLOCK PIN goes first: it gives all three
    ...    attempts, and proves the profile's unblock code before a test comes to need it.
    Keep PIN    pin1
    Unblock PIN    pin1

Perform Immediate Action
    [Documentation]    The card's next proactive command is this one, and it is answered.
    [Arguments]    ${command}
    Answer Proactive Command    data=${command}

Perform Error Action
    [Documentation]    The card issues this proactive command, which is answered. The script has ended
    ...    by then, so TS 102 226 lets its response come before or after.
    [Arguments]    ${name}    ${command}
    Answer All Proactive Commands
    Expect Answered Command    ${name}    data=${command}

Expect No Proactive Session
    [Documentation]    The card has no proactive command, even when it is polled.
    Expect No Proactive Command
    Send Status
    Expect No Proactive Command

Skip If The Card Is Busy
    [Documentation]    A card that takes no message during a proactive session runs no script in one.
    ${is_busy} =    Run Keyword And Return Status    Expect Status    93 00
    IF    ${is_busy}
        Send Terminal Response
        Expect No PoR
        Skip As Not Applicable    the card replies busy during a proactive session (TS 31.130 table 2).
    END

Send Chained Script
    [Documentation]    Sends an expanded script that starts with this Script Chaining TLV.
    [Arguments]    ${position}    @{steps}    ${to}=${RFM}
    ${chaining} =    Build Script Chaining    ${position}
    Send Expanded Script    ${to}    ${chaining}    @{steps}
