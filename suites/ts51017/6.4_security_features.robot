*** Settings ***
Documentation       TS 51.017 6.4: security features.

Resource            uicctest/ts51017/sim.resource
Test Setup          Prepare SIM Test
Test Teardown       Restore Card
Test Tags           TS51.017


*** Test Cases ***
6.4.1-1 Authentication And Cipher Key Generation
    Run The GSM Algorithm

6.4.2-1 File Access Conditions
    [Tags]    CR1    CR2    CR3    CR4
    Keep Fixed Dialling State
    Select Record File    DF_TELECOM/EF_ADN
    GROUP    Steps a to c: ALWAYS
        Reset Card
        Select File    EF_ICCID
        ${first} =    Command Gives    READ BINARY length=1    90 00    XX
    END
    GROUP    Steps d to e: CHV1 is not fulfilled
        Select File    DF_TELECOM/EF_ADN
        Record Read Is Refused    1    98 04
    END
    GROUP    Steps f to g: CHV1 is fulfilled
        Command Gives    VERIFY PIN pin1
        Record Reads    1    XX*${LENGTH}
    END
    GROUP    Step h: CHV2 is not fulfilled
        Command Gives    DEACTIVATE FILE    98 04
    END
    GROUP    Steps i to j: CHV2 is fulfilled
        Command Gives    VERIFY PIN pin2
        Command Gives    DEACTIVATE FILE
    END
    GROUP    Steps k to l: NEVER
        Select File    EF_ICCID
        Send APDU    UPDATE BINARY    ${first.data}
        Expect Status    98 04
    END
