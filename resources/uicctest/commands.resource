*** Settings ***
Documentation       Single commands with their answers, for the campaigns ts51017 and interface.

Library             uicctest


*** Keywords ***
Command Gives
    [Documentation]    Sends a command, and checks its status word and, if given, its data. Returns the reply.
    [Arguments]    ${command}    ${status}=90 00    ${data}=${None}
    ${reply} =    Send APDU    ${command}
    Expect Status    ${status}    subject=The status word of ${command}
    IF    $data is not None    Expect Data    ${data}    subject=The response data of ${command}
    RETURN    ${reply}

Command Is Refused
    [Documentation]    Sends a command that must end with this status word and return no data.
    [Arguments]    ${command}    ${status}
    Send APDU    ${command}
    Expect Status    ${status}    subject=The status word of ${command}
    Expect Data    subject=The response data of ${command}

Select Record File
    [Documentation]    Selects a file, and notes its ``RECORDS`` and their ``LENGTH`` for the test.
    ...    ``LAST`` and ``P3`` are the same two numbers in hex.
    [Arguments]    ${path}
    ${file} =    Describe File    ${path}
    VAR    ${LENGTH} =    ${file.record_length}    scope=TEST    # robocop: off=no-test-variable
    VAR    ${RECORDS} =    ${file.records}    scope=TEST    # robocop: off=no-test-variable
    ${hex} =    Convert To Hex    ${LENGTH}    length=2
    VAR    ${P3} =    ${hex}    scope=TEST    # robocop: off=no-test-variable
    ${hex} =    Convert To Hex    ${RECORDS}    length=2
    VAR    ${LAST} =    ${hex}    scope=TEST    # robocop: off=no-test-variable
    Select File    ${path}

Record Reads
    [Documentation]    Reads a record by number, or ``next``, ``previous`` or ``current``.
    [Arguments]    ${record}    ${data}
    Command Gives    READ RECORD record=${record} length=${LENGTH}    90 00    ${data}

Record Read Is Refused
    [Documentation]    As `Record Reads`, for a refusal.
    [Arguments]    ${record}    ${status}
    Command Is Refused    READ RECORD record=${record} length=${LENGTH}    ${status}

Record Update Gives
    [Documentation]    Fills a record with one byte, and checks the status word.
    [Arguments]    ${record}    ${byte}    ${status}=90 00
    Command Gives    UPDATE RECORD record=${record} ${byte}*${LENGTH}    ${status}

Skip Unless Protocol Is T0
    [Documentation]    Only T=0 has GET RESPONSE and the procedure bytes.
    ${protocol} =    Get Protocol
    IF    $protocol != "T=0"    Skip As Not Applicable    T=1 has no GET RESPONSE (TS 102 221 7.3.2).
