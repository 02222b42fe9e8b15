*** Settings ***
Documentation       What all commands share, and those that need no file.

Resource            uicctest/interface/usim.resource
Test Setup          Start USIM Session
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
2.1 An Unknown Instruction Is Refused
    [Documentation]    TS 102 221 10.1.2 and 10.2.1.5.
    Command Is Refused    00 1E 00 00 00    6D 00

2.2 An Unknown Class Is Refused
    [Documentation]    TS 102 221 10.1.1 and 10.2.1.5.
    Send APDU    30 A4 00 0C 02 3F 00    raw=True
    Expect Status    6E 00 or 68 XX

2.3 A Case 4 Command Announces Its Data
    [Documentation]    TS 102 221 7.3.1.1.4.
    Skip Unless Protocol Is T0
    ${reply} =    Send APDU    00 A4 00 04 02 3F 00    raw=True
    Expect Status    61 XX
    Send APDU    00 C0 00 00    ${reply.status[1:]}    raw=True
    Expect Status    90 00 or 61 XX
    IF    $reply.sw2 == 0
        Expect Data    62 XX*255
    ELSE
        Expect Data    62 XX*${reply.sw2 - 1}
    END

2.4 GET RESPONSE Takes The Data In Parts
    [Documentation]    TS 102 221 7.3.1.1.5.1 and annex C.1.5.
    Skip Unless Protocol Is T0
    ${whole} =    Command Gives    00 A4 08 04 02 2F E2
    Send APDU    00 A4 08 04 02 2F E2    raw=True
    Expect Status    61 XX
    Send APDU    00 C0 00 00 02    raw=True
    Expect Status    61 XX
    Expect Data    ${whole.data[:2]}
    Send APDU    00 C0 00 00 03    raw=True
    Expect Status    61 XX
    Expect Data    ${whole.data[2:5]}

2.5 GET RESPONSE Must Follow At Once
    [Documentation]    TS 102 221 12.1.1.1.
    Skip Unless Protocol Is T0
    Send APDU    00 A4 00 04 02 3F 00    raw=True
    Expect Status    61 XX
    Command Gives    80 F2 00 0C 00
    Command Is Refused    00 C0 00 00 02    6F 00

2.6 A Case 2 Command Is Told The Right Length
    [Documentation]    TS 102 221 7.3.1.1.5.1.
    Skip Unless Protocol Is T0
    Select Record File    EF_DIR
    Send APDU    00 B2 01 04 00    raw=True
    Expect Status    6C ${P3} or 61 XX

2.7 STATUS Describes The Current Directory
    [Documentation]    TS 102 221 11.1.2.
    Current Directory Is    USIM
    Select File    EF_ICCID
    Current Directory Is    3F00

2.8 STATUS Names The Active Application
    [Documentation]    TS 102 221 11.1.2.2, P2 01.
    ${usim} =    Get AID    ADF1
    Select File    MF
    Command Gives    80 F2 00 01 00
    Expect Data    84 XX    ${usim}    ...

2.9 STATUS Takes Each Indication, And Leaves The Current EF
    [Documentation]    TS 102 221 11.1.2.2, P1.
    Select File    EF_ICCID
    FOR    ${indication}    IN    00    01    02
        Command Gives    80 F2 ${indication} 0C 00
        Expect Data
    END
    Command Gives    00 B0 00 00 0A    90 00    XX*10

2.10 GET CHALLENGE Gives New Bytes
    [Documentation]    TS 102 221 11.1.18. A USIM need not have it (TS 31.101 11.1.18).
    ${first} =    Command Gives    00 84 00 00 08    90 00 or 6D 00 or 6A 81
    IF    $first.sw != 0x9000    Skip As Not Applicable    The card has no GET CHALLENGE (TS 31.101 11.1.18).
    Expect Data    XX*8
    ${second} =    Command Gives    00 84 00 00 08    90 00    XX*8
    Should Not Be Equal    ${first.data}    ${second.data}    The challenge is repeated

2.11 TERMINAL CAPABILITY Is Taken If The MF Says So
    [Documentation]    TS 102 221 11.1.1.4.6.8 and 11.1.19.
    Reset Card
    ${mf} =    Command Gives    00 A4 00 04 02 3F 00    90 00    62 ...
    IF    bytes.fromhex("870101") not in $mf.data
        Skip As Not Applicable    The MF does not announce the command (TS 102 221 11.1.1.4.6.8).
    END
    Command Gives    80 AA 00 00 07 A9 05 80 03 04 3C FF
