*** Settings ***
Documentation       TS 51.017 6.7 and 6.8: the elementary files, and fixed dialling.

Resource            uicctest/ts51017/sim.resource
Test Setup          Prepare SIM Test
Test Teardown       Restore Card
Test Tags           TS51.017


*** Test Cases ***
6.7-1 Contents Of The Elementary Files
    [Tags]    CR1    CR2    CR3    CR4    CR5    CR6    robot:continue-on-failure
    @{required} =    Get Standard Files    required=True
    @{present} =    Get Standard Files Of The SIM
    Reset Card
    FOR    ${path}    IN    @{required}
        Expect Standard File    ${path}
    END
    FOR    ${path}    IN    @{present}
        IF    $path not in $required    Expect Standard File    ${path}
    END

6.8.1-1 FDN Procedure
    [Tags]    CR1
    Skip Unless Card Has Service    FDN
    Keep Fixed Dialling State
    Keep File    DF_GSM/EF_SST
    Verify PIN    pin2
    Set File State    DF_TELECOM/EF_ADN    deactivated
    GROUP    Steps a to h: EF_ADN is invalidated
        Both Files Are Invalidated    EF_IMSI    EF_LOCI
    END
    GROUP    Steps i to k: It is rehabilitated
        Select File    DF_TELECOM/EF_ADN
        Command Gives    VERIFY PIN pin2
        Command Gives    ACTIVATE FILE
    END
    GROUP    Steps l to v: The ADN service is deactivated
        Set First Services    1101
        Both Files Are Invalidated    EF_LOCI    EF_IMSI
    END
    GROUP    Steps w to ag: It is deallocated
        Set First Services    1100
        Both Files Are Invalidated    EF_LOCI    EF_IMSI
    END
    GROUP    Steps ah to an: It is allocated and activated
        Set First Services    1111
        Both Files Stay Valid
    END
    GROUP    Steps ao to ay: The FDN service is deactivated
        Set First Services    0111
        Select File    DF_TELECOM/EF_ADN
        Command Gives    VERIFY PIN pin2
        Command Gives    DEACTIVATE FILE
        Both Files Stay Valid
    END
