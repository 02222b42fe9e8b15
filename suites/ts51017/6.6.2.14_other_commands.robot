*** Settings ***
Documentation       TS 51.017 6.6.2.14 to 6.6.4: the other commands, the codings and the status words.

Resource            uicctest/ts51017/sim.resource
Test Setup          Prepare SIM Test
Test Teardown       Restore Card
Test Tags           TS51.017


*** Test Cases ***
6.6.2.14-1 INVALIDATE
    [Tags]    CR1    CR2    CR3    CR4
    Keep File    DF_GSM/EF_LOCI
    GROUP    Steps a to c: It needs its access condition
        Reset Card
        Select File    DF_GSM/EF_LOCI
        Command Gives    DEACTIVATE FILE    98 04
    END
    GROUP    Steps d to f: The file is valid
        Verify PIN    pin1
        Use Issuer Access
        Select File    DF_GSM
        Selection Shows    EF_LOCI    valid
    END
    GROUP    Steps g to i: It is invalidated
        Set File State    DF_GSM/EF_LOCI    deactivated
        ${header} =    Selection Shows    EF_LOCI    invalidated
    END
    GROUP    Steps j to l: It cannot be used, unless bit 3 of byte 12 says so (TS 51.011 8.14)
        VAR    ${status} =    98 10
        IF    $header.data[11] & 4    VAR    ${status} =    90 00
        Command Gives    VERIFY PIN pin1
        Command Gives    UPDATE BINARY C1    ${status}
        Command Gives    READ BINARY length=1    ${status}
    END
    GROUP    Step m: It can be rehabilitated
        Command Gives    ACTIVATE FILE
    END

6.6.2.15-1 REHABILITATE
    [Tags]    CR1    CR2    CR3
    Keep File    DF_GSM/EF_LOCI
    Use Issuer Access
    Set File State    DF_GSM/EF_LOCI    deactivated
    GROUP    Steps a to c: It needs CHV1
        Reset Card
        Select File    DF_GSM/EF_LOCI
        Command Gives    ACTIVATE FILE    98 04
    END
    GROUP    Steps d to f: The file is invalidated
        Command Gives    VERIFY PIN pin1
        Selection Shows    EF_LOCI    invalidated
    END
    GROUP    Steps g to i: It is rehabilitated
        Command Gives    ACTIVATE FILE
        Selection Shows    EF_LOCI    valid
    END
    GROUP    Steps j to k: It can be updated
        Command Gives    VERIFY PIN pin1
        Command Gives    UPDATE BINARY D1
    END

6.6.2.16-1 RUN GSM ALGORITHM
    [Tags]    CR1    CR2    CR3    CR4
    Run The GSM Algorithm

6.6.2.17-1 SLEEP
    [Tags]    CR1
    GROUP    Steps a to b: It is acknowledged
        Reset Card
        Command Gives    A0 FA 00 00 00
    END
    GROUP    The SIM is still awake
        Command Gives    A0 F2 00 00 16    90 00    XX*4 3F 00 ...
    END

6.6.2.18-1 GET RESPONSE
    [Tags]    CR2    CR3
    Skip Unless Protocol Is T0
    GROUP    Steps a to b: As the first command, it describes the MF
        Reset Card
        Command Gives    A0 C0 00 00 08    90 00    XX*4 3F 00 XX XX
    END
    GROUP    Steps c to d: After STATUS it has nothing
        Command Gives    A0 F2 00 00 16
        Command Is Refused    A0 C0 00 00 05    6F XX
    END

6.6.3-1 Definitions And Coding
    [Tags]    CR1    CR2
    GROUP    Step a: The SIM is reset
        Reset Card
    END
    GROUP    Step b: Each EF has a known structure
        @{paths} =    List Files    MF
        Should Contain    ${paths}    MF/DF_GSM/EF_IMSI
        FOR    ${path}    IN    @{paths}
            ${reply} =    Select File    ${path}
            IF    $reply.data[6] == 2    CONTINUE
            Expect Data    XX*6 04 XX*6 00 or XX*6 04 XX*6 00 00 ... or
            ...    XX*6 04 XX*6 01 XX ... or XX*6 04 XX*6 03 XX ...
        END
    END

6.6.4.1-1 Coding Of The Status Words
    [Tags]    CR1    CR3    CR4    CR5    destructive
    Skip Unless Card Has Service    ADN
    Keep PIN    pin1
    Verify PIN    pin1
    Keep File    DF_TELECOM/EF_ADN
    GROUP    Steps a to d: Normal endings
        Reset Card
        Verify PIN    pin1
        Command Announces Data    SELECT DF_GSM
    END
    GROUP    Step e: No EF is selected
        Command Is Refused    READ BINARY length=1    94 00
    END
    GROUP    Steps f to h: Out of range
        Select Record File    DF_TELECOM/EF_ADN
        Record Update Gives    previous    E1
        Record Update Gives    next    E2    94 02
    END
    GROUP    Step i: The wrong structure
        Command Is Refused    READ BINARY length=1    94 08
    END
    GROUP    Steps j to m: The CHV's status words
        Present Wrong PIN    pin1    refused=98 04
        Enable PIN    pin1    refused=98 08
        Present Wrong PIN    pin1    refused=98 04
        Present Wrong PIN    pin1    refused=98 40
    END
    GROUP    Step n: A wrong P3
        Select File    DF_TELECOM/EF_ADN
        Command Gives    A0 DC 01 04 01 E3    67 XX or 98 04
    END
    GROUP    Step o: A wrong mode
        Command Gives    A0 DC 01 44 ${P3} E4*${LENGTH}    6B 00 or 98 04
    END
    GROUP    Step p: An unknown instruction
        Command Gives    A0 1E 00 00 00    6D 00
    END
    GROUP    Step s: Nothing to fetch
        ${protocol} =    Get Protocol
        IF    $protocol == "T=0"    Command Is Refused    A0 C0 00 00 05    6F XX
    END
