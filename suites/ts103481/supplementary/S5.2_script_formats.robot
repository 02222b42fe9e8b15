*** Settings ***
Documentation       Supplementary tests, which are no published cases: script formats (TS 103 481 5.2).

Library             String
Resource            uicctest/ts103481/push.resource

Suite Setup         Prepare OTA Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    supplementary


*** Variables ***
@{SELECT_EF_TARU}       SELECT MF    SELECT DF_TEST    SELECT EF_TARU
${NO_PREVIOUS_SCRIPT}   AB 06 80 01 01 83 01 01
# Patterns for a response in hex: its start, and the R-APDU of a whole EF_TARU.
${TEMPLATE}             ab(?:[0-7].|81..|82....)8001..
${WHOLE_READ}           237a(?:ff){120}9000


*** Test Cases ***
S5.2-1 Response Data May Be Longer Than 256 Bytes
    [Documentation]    TS 102 226 5.1.1. A card with a smaller buffer cuts the data, and says so.
    [Tags]    RQ02_0107
    Create File Of    300
    Send Compact Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_CREATED    READ BINARY
    Expect Response    04 90 00 XX*300 or 04 62 F1 XX ...

S5.2-2 Compact Response Data That Is Cut Ends With 62 F1
    [Documentation]    TS 102 226 5.1.1.
    [Tags]    RQ02_0106
    Create File Of    2500
    Send Compact Script    ${RFM}    SELECT MF    SELECT DF_TEST    SELECT EF_CREATED    READ BINARY
    ${por} =    Expect PoR
    Expect Response    04 90 00 XX*2500 or 04 62 F1 XX ...
    IF    $por.data[1] == 0x90    Skip As Not Applicable    the card returns 2,500 bytes uncut.

S5.2-3 An R-APDU That Is Cut Ends With 62 F1, And Ends The Script
    [Documentation]    TS 102 226 5.2.1.1. The buffer may also be full just after a whole R-APDU.
    [Tags]    RQ02_0403
    Use Blank File    DF_TEST/EF_TARU
    ${response} =    Overfill The Response
    Should Match Regexp    ${response}    ^${TEMPLATE}(?:${WHOLE_READ})*(?:23..(?:ff)*62f1)?$
    Expect File    DF_TEST/EF_TARU    FF*120

S5.2-4 An R-APDU That Fills The Buffer Ends The Script
    [Documentation]    TS 102 226 5.2.1.1. A response that is cut shows how much the buffer holds.
    [Tags]    RQ02_0404
    Use Blank File    DF_TEST/EF_TARU
    ${cut} =    Overfill The Response
    @{whole} =    Get Regexp Matches    ${cut}    ${WHOLE_READ}
    ${count} =    Get Length    ${whole}
    @{reads} =    Whole Reads    ${count}
    @{lengths} =    Get Regexp Matches    ${cut}    23(..)(?:ff)+62f1$    1
    FOR    ${length}    IN    @{lengths}    # That of the R-APDU which was cut, with its status word.
        ${length} =    Convert To Integer    ${length}    16
        VAR    @{reads} =    @{reads}    READ BINARY length=${length - 2}
    END
    ${response} =    Response To    @{SELECT_EF_TARU}    @{reads}    UPDATE BINARY 01
    IF    $response[-8:] == "23029000"    # The card had kept room for one more status word.
        Expect File    DF_TEST/EF_TARU    01 FF*119
    ELSE
        Expect File    DF_TEST/EF_TARU    FF*120
    END

S5.2-5 A Script With A Session Indication Waits For The Session's End
    [Documentation]    TS 102 226 5.2.1.2. A card that cannot suspend it reports so, and runs none of it.
    [Tags]    RQ02_0505    RQ02_0506
    Use Blank File    DF_TEST/EF_TARU
    ${indication} =    Build Immediate Action    proactive_session_indication
    Leave A Proactive Session Open
    GROUP    Nothing is written during the session
        Send Script During The Session    ${indication}    @{SELECT_EF_TARU}    UPDATE BINARY 01    por=SUBMIT
        Expect File    DF_TEST/EF_TARU    FF*120
        Leave Files To The Scripts
    END
    GROUP    After it, the file is as the response says
        Send Terminal Response
        ${por} =    Expect PoR
        Expect Response    AB 07 80 01 05 23 02 90 00 or AB 06 80 01 01 81 01 01
        IF    $por.data[-2] == 0x90
            Expect File    DF_TEST/EF_TARU    01 FF*119
        ELSE
            Expect File    DF_TEST/EF_TARU    FF*120
        END
    END

S5.2-6 Without The Indication, An Action During A Session Is Ignored
    [Documentation]    TS 102 226 5.2.1.2.
    [Tags]    RQ02_0507
    Use Blank File    DF_TEST/EF_TARU
    ${tone} =    Build Immediate Action    ${PLAY_TONE}
    Leave A Proactive Session Open
    Send Script During The Session    ${tone}    @{SELECT_EF_TARU}    UPDATE BINARY 01    por=DELIVER_REPORT
    Expect Response    AB 07 80 01 05 23 02 90 00
    Send Terminal Response
    Expect No Proactive Session
    Expect File    DF_TEST/EF_TARU    01 FF*119

S5.2-7 The Multiplexing Application Refuses Script Chaining
    [Documentation]    TS 102 226 5.2.1.4: chaining is for RFM and RAM alone.
    [Tags]    RQ02_0703
    Skip Unless Card Has A Multiplexer
    Send Expanded Script    multiplexer    SELECT MF
    ${por} =    Expect PoR    OK or TAR_UNKNOWN
    IF    not $por.data or $por.data[0] != 0xAB
        Skip As Not Applicable    the multiplexing application does not take the expanded format.
    END
    Expect Remote Error    executed=1
    ${first} =    Build Script Chaining    first
    Send Expanded Script    multiplexer    ${first}    SELECT MF
    Expect Response    AB 06 80 01 01 83 01 02

S5.2-8 A Chain Keeps Its Context Up To The Last Script, And No Longer
    [Documentation]    TS 102 226 5.2.1.4 and 5.2.2.
    [Tags]    RQ02_0705    RQ02_0815
    Use Blank File    DF_TEST/EF_TARU
    Send Chained Script    first    @{SELECT_EF_TARU}
    Expect Response    AB 07 80 01 04 23 02 90 00
    Send Chained Script    last    UPDATE BINARY 01
    Expect Response    AB 07 80 01 02 23 02 90 00
    FOR    ${position}    IN    last    subsequent
        Send Chained Script    ${position}    @{SELECT_EF_TARU}    UPDATE BINARY 02
        Expect Response    ${NO_PREVIOUS_SCRIPT}
    END
    Expect File    DF_TEST/EF_TARU    01 FF*119

S5.2-9 A Script Without Chaining Ends A Chain
    [Documentation]    TS 102 226 5.2.2.
    [Tags]    RQ02_0815
    Send Chained Script    first    SELECT MF
    Expect Response    AB 07 80 01 02 23 02 90 00
    Send Expanded Script    ${RFM}    SELECT MF
    Expect Response    AB 07 80 01 01 23 02 90 00
    Send Chained Script    last    SELECT MF
    Expect Response    ${NO_PREVIOUS_SCRIPT}

S5.2-10 A Reset Ends A Chain That Began With 01, But Not One With 11
    [Documentation]    TS 102 226 5.2.1.4 and 5.2.2. The first script decides for the whole chain.
    [Tags]    RQ02_0816
    Use Blank File    DF_TEST/EF_TARU
    VAR    &{response_after} =    first=${NO_PREVIOUS_SCRIPT}    first_kept=AB 08 80 01 02 23 03 FF 90 00
    FOR    ${start}    ${response}    IN    &{response_after}
        Send Chained Script    ${start}    SELECT MF    SELECT DF_TEST
        Expect Response    AB 07 80 01 03 23 02 90 00
        Send Chained Script    subsequent    SELECT EF_TARU
        Expect Response    AB 07 80 01 02 23 02 90 00
        Start Card Session
        Send Chained Script    last    READ BINARY length=1
        Expect Response    ${response}
    END


*** Keywords ***
Create File Of
    [Documentation]    Creates EF_CREATED with this many bytes, until `Restore Card`.
    [Arguments]    ${size}
    Keep File Absent    DF_TEST/EF_CREATED
    Send Compact Script    ${RFM}    SELECT MF    SELECT DF_TEST
    ...    CREATE FILE EF_CREATED size=${size} rule=${TEST_RULE}
    ${por} =    Expect PoR
    Expect Response    03 90 00 or 03 6A 84
    IF    $por.data[1] == 0x6A    Skip As Not Applicable    the card has no room for a file of ${size} bytes.

Overfill The Response
    [Documentation]    Reads EF_TARU 20 times and then updates it. Returns the response in hex.
    @{reads} =    Whole Reads    20
    ${response} =    Response To    @{SELECT_EF_TARU}    @{reads}    UPDATE BINARY 01
    @{whole} =    Get Regexp Matches    ${response}    ${WHOLE_READ}
    ${count} =    Get Length    ${whole}
    IF    ${count} == 20
        Skip As Not Applicable    the card returns 20 R-APDUs of 124 bytes uncut.
    END
    RETURN    ${response}

Whole Reads
    [Documentation]    Returns this many READ BINARY steps.
    [Arguments]    ${count}
    VAR    @{reads} =    @{EMPTY}
    FOR    ${_}    IN RANGE    ${count}
        VAR    @{reads} =    @{reads}    READ BINARY
    END
    RETURN    ${reads}

Response To
    [Documentation]    Returns the response to this expanded script, in hex. Its reads must have succeeded.
    [Arguments]    @{steps}
    Send Expanded Script    ${RFM}    @{steps}
    ${por} =    Expect PoR
    Expect Remote Status    90 00 or 62 F1
    ${response} =    Call Method    ${por.data}    hex
    RETURN    ${response}

Leave A Proactive Session Open
    [Documentation]    A DISPLAY TEXT is fetched, and not answered.
    Send Expanded Script    ${RFM}    SELECT MF    # Its PoR shows which counter the card needs.
    Expect Response    AB 07 80 01 01 23 02 90 00
    ${display} =    Build Immediate Action    ${DISPLAY_TEXT}
    Send Expanded Script    ${RFM}    ${display}    por=NONE
    Expect Proactive Command    data=${DISPLAY_TEXT}

Send Script During The Session
    [Documentation]    A card that takes no message during a proactive session is outside these rules.
    [Arguments]    @{steps}    ${por}
    Send Expanded Script    ${RFM}    @{steps}    por=${por}
    Skip If The Card Is Busy
