*** Settings ***
Documentation       The files that the standards and the service table promise.

Resource            uicctest/interface/usim.resource
Test Setup          Start User Session
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
12.1 The Promised Files Are As Their Clauses Say
    [Documentation]    TS 102 221 clause 13, and TS 31.102 clause 4 with 4.2.8.
    [Tags]    robot:continue-on-failure
    @{paths} =    Get Standard Files    required=True
    FOR    ${path}    IN    @{paths}
        Expect Standard File    ${path}
    END

12.2 The USIM's Other Standard Files Are So Too
    [Documentation]    TS 31.102 clause 4.
    [Tags]    robot:continue-on-failure
    @{required} =    Get Standard Files    required=True
    @{standard} =    Get Standard Files
    @{found} =    List Files    ADF_USIM
    Should Contain    ${found}    ADF_USIM/EF_ACC
    FOR    ${path}    IN    @{found}
        IF    $path in $standard and $path not in $required    Expect Standard File    ${path}
    END

12.3 EF_DIR Lists The USIM
    [Documentation]    TS 102 221 13.1 and TS 31.102 5.1.1.1.
    ${usim} =    Get AID    ADF1
    @{applications} =    Read File Value    EF_DIR
    Should Be True    $usim in [each.aid for each in $applications]    EF_DIR lacks the USIM.

12.4 The IMSI Is Coded As Digits
    [Documentation]    TS 31.102 4.2.2.
    Find File    ADF_USIM/EF_IMSI
    ${imsi} =    Read File Value    ADF_USIM/EF_IMSI
    Should Match Regexp    ${imsi}    ^\\d{6,15}$    The IMSI

12.5 The MNC Has Two Or Three Digits
    [Documentation]    TS 31.102 4.2.18. With service 130 the length is 0.
    @{services} =    Read File Value    ADF_USIM/EF_UST
    IF    130 in $services
        Expect File    ADF_USIM/EF_AD    XX*3 X0 ...
    ELSE
        Expect File    ADF_USIM/EF_AD    XX*3 X2 ... or XX*3 X3 ...
    END

12.6 Service 33 Is Set
    [Documentation]    TS 31.102 4.2.8.
    @{services} =    Read File Value    ADF_USIM/EF_UST
    Should Contain    ${services}    ${33}    EF_UST lacks service 33.
