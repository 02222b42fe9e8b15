*** Settings ***
Documentation       TS 51.017 6.6.1, 6.6.2.1 and 6.6.2.2: the mapping, SELECT and STATUS.

Resource            uicctest/ts51017/sim.resource
Test Setup          Prepare SIM Test
Test Teardown       Restore Card
Test Tags           TS51.017


*** Test Cases ***
6.6.1-1 Mapping Principles
    [Tags]    CR1    CR2    CR3
    Keep File    DF_GSM/EF_LOCI    content=False
    GROUP    Steps a to d: Access is gained
        Reset Card
        Use Issuer Access
        Select File    DF_GSM
        Command Gives    VERIFY PIN pin1
    END
    GROUP    Steps e to f: SELECT and GET RESPONSE
        Command Announces Data    A0 A4 00 00 02 6F 7E    XX*4 6F 7E ...
    END
    GROUP    Step g: READ BINARY
        Command Gives    A0 B0 00 00 02    90 00    XX XX
    END
    GROUP    Step h: INVALIDATE
        Set File State    DF_GSM/EF_LOCI    deactivated
        Selection Shows    EF_LOCI    invalidated
    END
    GROUP    Step i: REHABILITATE
        Command Gives    A0 44 00 00 00
    END

6.6.2.1-1 SELECT
    [Tags]    CR2    CR3    CR4    CR5    destructive
    [Setup]    Prepare CHV Test
    Keep PIN    pin2
    Verify PIN    pin2
    Keep Fixed Dialling State
    Prepare Call Meter    11 11 11
    IF    $HAS_ACM
        Update Record    DF_GSM/EF_ACM    1    22 22 22
        Update Record    DF_GSM/EF_ACM    1    11 11 11
    END
    GROUP    Steps a to c: DF_GSM
        Reset Card
        Command Announces Data    SELECT DF_GSM    XX*18 X3 XA X3 XA ...
        Expect CHV1    enabled    3    command=SELECT DF_GSM
        Expect Directory    SELECT DF_GSM    DF_GSM    7F 20    02
    END
    GROUP    Steps d to e: The MF
        Expect Directory    SELECT MF    MF    3F 00    01
    END
    GROUP    Steps f to h: A wrong CHV1 is counted
        Present Wrong PIN    pin1    refused=98 04
        Expect CHV1    enabled    2    command=SELECT DF_GSM
    END
    GROUP    Steps i to k: CHV1 is disabled
        Disable PIN    pin1
        Expect CHV1    disabled    3    command=SELECT DF_GSM
    END
    GROUP    Steps l to p: EF_ADN
        Enable PIN    pin1
        Select Record File    DF_TELECOM/EF_ADN
        Selection Shows    EF_ADN    valid
        Expect Data    XX*4 6F 3A XX XX 11 XX 22 XX XX 01 ...
        Record Reads    1    XX*${LENGTH}
    END
    GROUP    Steps q to u: It shows as invalidated
        Command Gives    VERIFY PIN pin2
        Command Gives    DEACTIVATE FILE
        Selection Shows    EF_ADN    invalidated
        Command Gives    ACTIVATE FILE
    END
    GROUP    Steps v to y: EF_ACM, at its latest record
        IF    $HAS_ACM
            Select Record File    DF_GSM/EF_ACM
            Expect Data    XX*13 03 ...
            Record Reads    current    11 11 11
        END
    END

6.6.2.2-1 STATUS
    [Tags]    CR1    destructive
    [Setup]    Prepare CHV Test
    Select File    DF_GSM
    ${before} =    Command Gives    A0 F2 00 00 16    90 00    XX*22
    IF    $before.data[20] & 0x80
        Keep PIN    pin2
        Verify PIN    pin2
    END
    GROUP    Steps a to c: DF_GSM
        Reset Card
        Expect Directory    A0 F2 00 00 16    DF_GSM    7F 20    02
        Expect CHV1    enabled    3    A
        IF    $before.data[20] & 0x80    Expect Data    XX*20 X3 XA
    END
    GROUP    Steps d to e: The MF
        Expect Directory    A0 F2 00 00 16    MF    3F 00    01
    END
    GROUP    Steps f to h: A wrong CHV1 is counted
        Present Wrong PIN    pin1    refused=98 04
        Select File    DF_GSM
        Expect CHV1    enabled    2
    END
    GROUP    Steps i to k: CHV1 is disabled
        Disable PIN    pin1
        Select File    DF_GSM
        Expect CHV1    disabled    3
    END
