*** Settings ***
Documentation       AUTHENTICATE with MILENAGE and the profile's K and OPc.

Resource            uicctest/interface/usim.resource
Test Setup          Start User Session
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
11.1 A Fresh Challenge Gives RES, CK And IK
    [Documentation]    TS 31.102 7.1.1.1. Kc comes with service 27.
    @{services} =    Read File Value    ADF_USIM/EF_UST
    ${answer} =    Authenticate
    IF    27 in $services
        Should Be True    $answer.has_kc    Kc is missing, though EF_UST has service 27.
    ELSE
        Should Not Be True    $answer.has_kc    Kc is returned, though EF_UST lacks service 27.
    END

11.2 A Wrong MAC Is Refused
    [Documentation]    TS 31.102 7.1.1.1 and 7.3.1.
    Authenticate
    Authenticate    spoil=MAC    refused=98 62
    Authenticate

11.3 A Replay Asks For Resynchronisation
    [Documentation]    TS 31.102 7.1.1.1 and TS 33.102 6.3.3.
    Authenticate
    Replay Authentication
    Authenticate

11.4 A Reset Keeps The Sequence Number
    [Documentation]    TS 33.102 6.3.3.
    Authenticate
    Start User Session
    Replay Authentication

11.5 The GSM Context Follows The Service Table
    [Documentation]    TS 31.102 7.1.1.2 and 7.3.1.
    @{services} =    Read File Value    ADF_USIM/EF_UST
    IF    38 in $services
        Authenticate    GSM
    ELSE
        Authenticate    GSM    refused=98 64
    END

11.6 It Needs PIN1
    [Documentation]    TS 31.102 7.1.1.
    [Setup]    Start Locked Session
    Command Is Refused    00 88 00 81 22 10 00..0F 10 00..0F    69 82 or 69 00

11.7 It Needs The USIM As The Current Directory
    [Documentation]    TS 31.102 7.1.1.
    Select File    MF
    Command Is Refused    00 88 00 81 22 10 00..0F 10 00..0F    69 XX or 6A XX or 6D 00 or 6E 00 or 6F 00

11.8 A Challenge Without AUTN Is Refused
    [Documentation]    TS 31.102 7.1.2.1.
    Select File    ADF_USIM
    Command Is Refused    00 88 00 81 11 10 00..0F    67 XX or 6A 80 or 6A 87 or 6F 00
