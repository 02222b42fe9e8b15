*** Settings ***
Documentation       TS 51.017 6.6.2.3 to 6.6.2.8: the commands on a file's content.

Resource            uicctest/ts51017/sim.resource
Test Setup          Prepare SIM Test
Test Teardown       Restore Card
Test Tags           TS51.017


*** Test Cases ***
6.6.2.3-1 READ BINARY
    [Tags]    CR1    CR2    CR3    CR4
    Update File    DF_GSM/EF_Kc    A1..A9
    GROUP    Steps a to c: It needs CHV1
        Reset Card
        Select File    DF_GSM/EF_Kc
        Command Is Refused    READ BINARY length=9    98 04
    END
    GROUP    Steps d to e: The whole file
        Command Gives    VERIFY PIN pin1
        Command Gives    READ BINARY length=9    90 00    A1..A9
    END
    GROUP    Steps f to g: Its parts
        Command Gives    READ BINARY length=1    90 00    A1
        Command Gives    READ BINARY offset=1 length=8    90 00    A2..A9
    END
    GROUP    Step h: Too long
        Command Is Refused    READ BINARY length=10    67 09 or 67 00
    END
    GROUP    Step i: An offset past the end
        Command Is Refused    READ BINARY offset=10 length=1    6B XX
    END
    GROUP    Step j: Across the end
        Command Is Refused    READ BINARY offset=5 length=5    67 XX or 6B XX or 6F XX or 94 02
    END

6.6.2.4-1 UPDATE BINARY
    [Documentation]    Erratum. Printed: steps i and k give ten bytes, with A3 twice. Used: nine bytes. The steps
    ...    read nine bytes, and step f wrote A3 once.
    [Tags]    CR1    CR2    CR3    erratum
    Update File    DF_GSM/EF_Kc    FF*9
    GROUP    Steps a to c: It needs CHV1
        Reset Card
        Select File    DF_GSM/EF_Kc
        Command Gives    UPDATE BINARY A1..A9    98 04
    END
    GROUP    Steps d to e: Nothing was written
        Command Gives    VERIFY PIN pin1
        Command Gives    READ BINARY length=9    90 00    FF*9
    END
    GROUP    Steps f to g: The whole file
        Command Gives    UPDATE BINARY A1..A9
        Command Gives    READ BINARY length=9    90 00    A1..A9
    END
    GROUP    Steps h to i: The first byte
        Command Gives    UPDATE BINARY E4
        Command Gives    READ BINARY length=9    90 00    E4 A2..A9
    END
    GROUP    Steps j to k: The second byte
        Command Gives    UPDATE BINARY offset=1 E5
        Command Gives    READ BINARY length=9    90 00    E4 E5 A3..A9
    END

6.6.2.5-1a READ RECORD In The Absolute And Current Modes
    [Tags]    CR1    CR2    CR3    CR4    CR5    CR6    CR7    CR8    CR17
    [Setup]    Prepare Record Files
    GROUP    Steps a to c: It needs CHV1
        Reset Card
        Select File    DF_TELECOM/EF_ADN
        Record Read Is Refused    1    98 04
    END
    GROUP    Steps d to e: Record 1
        Command Gives    VERIFY PIN pin1
        Record Reads    1    10..1F ...
    END
    GROUP    Steps f to j: Neither mode moves the pointer
        Select File    DF_TELECOM/EF_ADN
        Record Reads    next    10..1F ...
        Record Reads    2    20..2F ...
        Record Reads    current    10..1F ...
        Record Reads    next    20..2F ...
    END
    GROUP    Steps k to m: Nor does a failure
        Record Reads    ${RECORDS}    F0..FF ...
        Record Past The End Is Refused
        Record Reads    current    20..2F ...
    END
    GROUP    Steps n to r: A cyclic file
        IF    $HAS_ACM
            Select Record File    DF_GSM/EF_ACM
            Record Reads    current    01*3
            IF    $RECORDS >= 3    Record Reads    3    03*3
            Record Past The End Is Refused
            Record Reads    current    01*3
        END
    END

6.6.2.5-1b READ RECORD In The Next And Previous Modes
    [Tags]    CR9    CR10    CR11    CR12    CR13    CR14    CR15    CR16    CR18
    [Setup]    Prepare Record Files
    GROUP    Steps a to e: NEXT starts at the first record
        Reset Card
        Verify PIN    pin1
        Select File    DF_TELECOM/EF_ADN
        Record Reads    next    10..1F ...
        Record Reads    current    10..1F ...
    END
    GROUP    Steps f to g: It ignores P1
        Command Gives    A0 B2 FF 02 ${P3}    90 00    20..2F ...
        Record Reads    current    20..2F ...
    END
    GROUP    Steps h to k: PREVIOUS starts at the last record
        Command Gives    SELECT EF_ADN
        Record Reads    previous    F0..FF ...
        Record Read Is Refused    next    94 02
        Record Reads    current    F0..FF ...
    END
    GROUP    Step l: It ignores P1
        Command Gives    A0 B2 FF 03 ${P3}    90 00    E0..EF ...
    END
    GROUP    Steps m to p: It stops at the first record
        Command Gives    SELECT EF_ADN
        Record Reads    next    10..1F ...
        Record Read Is Refused    previous    94 02
        Record Reads    current    10..1F ...
    END
    GROUP    Steps q to u: A cyclic file wraps round
        IF    $HAS_ACM
            Select Record File    DF_GSM/EF_ACM
            Record Reads    previous    ${LAST}*3
            Record Reads    current    ${LAST}*3
            Record Reads    next    01*3
            Record Reads    current    01*3
        END
    END

6.6.2.6-1a UPDATE RECORD In The Absolute And Current Modes
    [Tags]    CR1    CR2    CR3    CR4    CR5    CR6    CR7    CR8    CR16
    [Setup]    Prepare Record Files
    GROUP    Steps a to c: It needs CHV1
        Reset Card
        Select File    DF_TELECOM/EF_ADN
        Record Update Gives    1    C1    98 04
    END
    GROUP    Steps d to f: Record 1
        Command Gives    VERIFY PIN pin1
        Record Update Gives    1    C2
        Record Reads    1    C2*${LENGTH}
    END
    GROUP    Steps g to j: Record 2
        Select File    DF_TELECOM/EF_ADN
        Record Update Gives    next    D0
        Record Update Gives    2    C3
        Record Reads    2    C3*${LENGTH}
    END
    GROUP    Steps k to n: Neither mode moves the pointer
        Record Update Gives    current    C4
        Record Reads    1    C4*${LENGTH}
        Record Update Gives    next    C5
        Record Reads    2    C5*${LENGTH}
    END
    GROUP    Steps o to p: The last record
        Record Update Gives    ${RECORDS}    C7
        Record Reads    ${RECORDS}    C7*${LENGTH}
    END
    GROUP    Steps q to s: A failure leaves the pointer
        IF    $RECORDS < 254    Record Update Gives    ${RECORDS + 1}    C8    94 02
        Record Update Gives    current    C9
        Record Reads    2    C9*${LENGTH}
    END
    GROUP    Steps t to v: A cyclic file takes neither mode
        IF    $HAS_ACM
            Gain Update Access To Call Meter
            Select Record File    DF_GSM/EF_ACM
            Record Update Gives    current    CA    6B XX
            IF    $RECORDS >= 3
                Record Update Gives    3    CB    6B XX
            ELSE
                Record Update Gives    ${RECORDS}    CB    6B XX
            END
        END
    END

6.6.2.6-1b UPDATE RECORD In The Next And Previous Modes
    [Tags]    CR4    CR9    CR10    CR11    CR12    CR13    CR14    CR15    CR16    CR17
    [Setup]    Prepare Record Files
    GROUP    Steps a to g: NEXT starts at the first record
        Reset Card
        Verify PIN    pin1
        Select File    DF_TELECOM/EF_ADN
        Record Update Gives    next    C2
        Record Reads    1    C2*${LENGTH}
        Record Update Gives    current    C3
        Record Reads    1    C3*${LENGTH}
    END
    GROUP    Steps h to k: It ignores P1
        Command Gives    A0 DC FF 02 ${P3} C4*${LENGTH}
        Record Reads    2    C4*${LENGTH}
        Record Update Gives    current    C5
        Record Reads    2    C5*${LENGTH}
    END
    GROUP    Steps l to n: PREVIOUS starts at the last record
        Command Gives    SELECT EF_ADN
        Record Update Gives    previous    C6
        Record Reads    ${RECORDS}    C6*${LENGTH}
    END
    GROUP    Steps o to q: NEXT stops there
        Record Update Gives    next    C7    94 02
        Record Update Gives    current    C8
        Record Reads    ${RECORDS}    C8*${LENGTH}
    END
    GROUP    Steps r to s: PREVIOUS ignores P1
        Command Gives    A0 DC FF 03 ${P3} C9*${LENGTH}
        Record Reads    ${RECORDS - 1}    C9*${LENGTH}
    END
    GROUP    Steps t to x: It stops at the first record
        Command Gives    SELECT EF_ADN
        Record Update Gives    next    CA
        Record Update Gives    previous    CB    94 02
        Record Update Gives    current    CC
        Record Reads    1    CC*${LENGTH}
    END
    GROUP    Steps y to ab: A cyclic file takes PREVIOUS alone
        IF    $HAS_ACM
            Gain Update Access To Call Meter
            Select Record File    DF_GSM/EF_ACM
            Record Update Gives    previous    CD
            Record Reads    1    CD*3
            Record Update Gives    next    C2    6B XX
        END
    END

6.6.2.7-1 SEEK
    [Tags]    CR1    CR2    CR3    CR4    CR5    CR6    CR7    CR8    CR9    CR10    CR11    CR12
    [Setup]    Prepare Dialling Numbers
    Update Record    DF_TELECOM/EF_ADN    1    A0 A1 A2 11..1D
    Update Record    DF_TELECOM/EF_ADN    2    A0 A1 A2 21..2D
    # The other records stay as they are: no name in the GSM alphabet or UCS2 starts with A0 or A1.
    GROUP    Steps a to c: It needs CHV1
        Reset Card
        Select File    DF_TELECOM/EF_ADN
        Command Gives    A0 A2 00 00 01 A0    98 04
    END
    GROUP    Steps d to e: Type 1
        Command Gives    VERIFY PIN pin1
        Command Gives    A0 A2 00 00 01 A0
        Expect Data
    END
    GROUP    Steps f to j: Type 2, from the beginning
        Select File    DF_TELECOM/EF_ADN
        Command Announces Data    A0 A2 00 10 01 A0    01    length=01
        Command Announces Data    A0 A2 00 10 03 A0 A1 A2    01
    END
    GROUP    Steps k to l: From the end
        Command Announces Data    A0 A2 00 11 03 A0 A1 A2    02
    END
    GROUP    Steps m to n: From the previous record
        Command Announces Data    A0 A2 00 13 10 A0 A1 A2 11..1D    01    length=01
    END
    GROUP    Steps o to p: From the next record
        Command Announces Data    A0 A2 00 12 03 A0 A1 A2    02
    END
    GROUP    Steps q to s: Forwards, with no pointer
        Command Gives    SELECT EF_ADN
        Command Announces Data    A0 A2 00 12 03 A0 A1 A2    01
    END
    GROUP    Steps t to w: Backwards, with no pointer
        Command Gives    SELECT EF_ADN
        Command Announces Data    A0 A2 00 13 03 A0 A1 A2    02
        Record Reads    current    A0 A1 A2 21..2D ...
    END
    GROUP    Steps x to y: A failure leaves the pointer
        Command Is Refused    A0 A2 00 10 05 A1 A2 11 12 13    94 04
        Record Reads    current    A0 A1 A2 21..2D ...
    END
    GROUP    Steps z to aa: A pattern longer than a record
        Select File    DF_TELECOM/EF_ADN
        IF    $LENGTH < 255
            ${too_long} =    Convert To Hex    ${LENGTH + 1}    length=2
            Command Is Refused    A0 A2 00 10 ${too_long} FF*${LENGTH + 1}    67 XX
        END
    END

6.6.2.8-1 INCREASE
    [Tags]    CR1    CR2    CR3    CR4    CR5    CR6
    Skip Unless Card Has Service    advice of charge
    Prepare Call Meter    00 00 01
    GROUP    Steps a to c: It needs CHV1
        Reset Card
        Select Record File    DF_GSM/EF_ACM
        Command Is Refused    INCREASE 00 00 02    98 04
    END
    GROUP    Steps d to h: It returns the sum and the value
        Command Gives    VERIFY PIN pin1
        Command Announces Data    INCREASE 00 00 03    00 00 04 00 00 03    length=06
        Command Announces Data    INCREASE 01 02 00    01 02 04 01 02 00
    END
    GROUP    Step i: The sum is record 1
        Record Reads    1    01 02 04
    END
    GROUP    Step j: The maximum
        Command Is Refused    INCREASE FF 00 00    98 50
    END
    GROUP    Steps k to l: A carry
        Command Announces Data    INCREASE 00 FF FD    02 02 01 00 FF FD
    END
