*** Settings ***
Documentation       TS 51.017 6.3: application and file structure.

Resource            uicctest/ts51017/sim.resource
Test Setup          Prepare SIM Test
Test Teardown       Restore Card
Test Tags           TS51.017


*** Test Cases ***
6.3.1.1-1 File Type Identification
    [Tags]    CR1    CR2    CR3    CR4
    GROUP    Step a: The SIM is reset
        Reset Card
    END
    GROUP    Step b: Byte 7 tells the type
        Command Announces Data    SELECT MF    XX*4 3F 00 01 ...
        @{paths} =    Get Standard Files Of The SIM
        FOR    ${path}    IN    @{paths}
            Select File    ${path}
            Expect Data    XX*4 7F XX 02 ... or XX*4 5F XX 02 ... or XX*4 2F XX 04 ... or
            ...    XX*4 6F XX 04 ... or XX*4 4F XX 04 ...
        END
    END

6.3.2-1 Dedicated Files
    [Tags]    CR1    CR2
    GROUP    Steps a to b: DF_GSM is there
        Reset Card
        Command Announces Data    SELECT DF_GSM    XX*4 7F 20 ...
    END
    GROUP    Steps c to d: DF_TELECOM is there or is not found
        Reset Card
        ${reply} =    Command Gives    SELECT DF_TELECOM    90 00 or 94 04
        IF    $reply.sw == 0x9000    Command Announces Data    SELECT DF_TELECOM    XX*4 7F 10 ...
    END

6.3.3-1 Elementary Files
    [Tags]    CR1    CR2    CR3
    @{paths} =    Get Standard Files Of The SIM
    FOR    ${path}    IN    @{paths}
        ${file} =    Describe File    ${path}
        IF    $file.structure == "DF" or not $file.info.is_active    CONTINUE
        IF    $file.access["read"] not in ("ALWAYS", "PIN1") or not $file.size    CONTINUE
        Select Record File    ${path}
        IF    $file.structure == "transparent"
            Size Is That Of The Header    ${file.size}
        ELSE
            Records Are Those Of The Header
        END
    END

6.3.4-1 Methods For Selecting A File
    [Tags]    CR1    CR2    CR3    CR5    CR6
    GROUP    Steps a to c: DF_GSM becomes the current directory
        Reset Card
        Select File    DF_GSM
        Command Gives    A0 F2 00 00 16    90 00    XX*4 7F 20 ...
    END
    GROUP    Step d: There is no current EF
        Command Is Refused    READ BINARY length=1    94 00
    END
    GROUP    Steps e to g: An EF leaves the directory as it is
        Command Announces Data    SELECT EF_LP    XX*4 6F 05 ...
        Command Gives    A0 F2 00 00 16    90 00    XX*4 7F 20 ...
    END
    GROUP    Steps h to l: The valid selections of TS 51.011 6.5
        Can Select From    MF    3F00    7F20    2FE2
        Can Select From    EF_ICCID    3F00    7F20    2FE2
        Can Select From    DF_GSM    3F00    7F20    6F05    6F07
        Can Select From    DF_GSM/EF_LP    3F00    7F20    6F05    6F07
        Can Select From    DF_GSM/EF_IMSI    3F00    7F20    6F05    6F07
    END
    GROUP    Steps h to l: Those with DF_TELECOM, which is optional
        Select File    MF
        ${reply} =    Command Gives    SELECT DF_TELECOM    90 00 or 94 04
        IF    $reply.sw == 0x9000    Telecom Selections Are Valid
    END
    GROUP    An EF of another directory is not found (TS 51.011 6.5)
        Select File    MF
        Command Is Refused    A0 A4 00 00 02 6F 07    94 04
    END

6.3.5-1 Reservation Of File Identifiers
    [Tags]    CR1    CR2
    GROUP    Step a: The SIM is reset
        Reset Card
    END
    GROUP    Step b: Only standard files have reserved identifiers
        @{found} =    List Files    MF
        Should Contain    ${found}    MF/DF_GSM
        FOR    ${path}    IN    @{found}
            Should Not Match Regexp    ${path}    ^MF/(2F1.|7F2[6-9A-F]|(DF_GSM|DF_TELECOM)/6F[234].)$
            ...    ${path} has a reserved identifier.    values=False
        END
    END
