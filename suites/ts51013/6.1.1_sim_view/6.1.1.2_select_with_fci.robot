*** Settings ***
Documentation       TS 51.013 6.1.1.2: ``SIMView.select`` that returns the FCI (TS 51.011 9.2.1).

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVW_SLCTS_BSS


*** Test Cases ***
6.1.1.2-1 The FCI Of A Transparent File
    [Tags]    CRRN1    CRRN2    CRRN8    CRRN9    reconstructed
    Applet Selects With FCI    FID_EF_ICCID    fciLength=20
    Trigger Applet
    Expect Result    14..20
    Expect Buffer    XX XX 00 0A 2F E2 04 XX*6 00 XX*6 55*14

6.1.1.2-2 Thirteen Bytes Of A File's FCI
    [Tags]    CRRN1    CRRN3    CRRN9
    Applet Selects With FCI    FID_EF_ICCID    fciLength=13
    Trigger Applet
    Expect Result    13
    Expect Buffer    XX XX 00 0A 2F E2 04 XX*5 0X 55*21

6.1.1.2-3 Seven Bytes Of A Directory's FCI
    [Documentation]    Erratum. Printed: the row stands twice; the second wants the whole FCI. Used: the first 7
    ...    bytes. ``fciLength`` is 7, and a directory's FCI has at least 22 bytes (CRRN3).
    [Tags]    CRRN1    CRRN3    CRRN8    CRRN9    erratum
    Applet Selects With FCI    FID_DF_GSM    fciLength=7
    Trigger Applet
    Expect Result    7
    Expect Buffer    XX*4 7F 20 02 55*27

6.1.1.2-4 The FCI Of A Cyclic File
    [Tags]    CRRN1    CRRN2    CRRN9
    Skip Unless Card Has Service    advice of charge
    Applet Selects    ${DF_GSM}
    Applet Selects With FCI    FID_EF_ACM    fciLength=20
    Trigger Applet
    Expect Result    15..20
    Expect Buffer    XX*4 6F 39 04 XX*6 03 03 XX*5 55*14

6.1.1.2-5 The Whole FCI Of The MF
    [Tags]    CRRN1    CRRN2    CRRN9
    Applet Selects    ${DF_GSM}
    Applet Selects With FCI    FID_MF    fciLength=34
    Trigger Applet
    Expect Whole Directory FCI    3F 00 01

6.1.1.2-6 The FCI Is Written At An Offset
    [Tags]    CRRN1    CRRN3    CRRN9
    Applet Calls    SIMView.select    fid=FID_DF_TELECOM    fci=05 05 55*32    fciOffset=2    fciLength=20
    Trigger Applet
    Expect Result    20
    Expect Buffer    05 05 XX*4 7F 10 02 XX*13 55*12

6.1.1.2-7 The FCI Of A Linear Fixed File
    [Documentation]    The row prints the record length of annex C.1, 28. TS 51.011 10.5.2 leaves it to the card,
    ...    so the size and the record length are those that the terminal is told.
    [Tags]    CRRN1    CRRN3    CRRN9
    Skip Unless Card Has Service    FDN
    ${told} =    Select File    DF_TELECOM/6F3B
    Applet Selects    ${DF_TELECOM}
    Applet Selects With FCI    FID_EF_FDN    fciLength=15
    Trigger Applet
    Expect Result    15
    Expect Buffer    XX XX    ${told.data}[2:4]    6F 3B 04 XX*6 01    ${told.data}[14:15]    55*19

6.1.1.2-8 A Null Array Is Refused
    [Tags]    CRRP1
    Skip Unless Card Has Service    FDN
    Applet Selects    ${DF_TELECOM}
    Applet Calls    SIMView.select    fid=FID_EF_FDN    fci=null    fciOffset=0    fciLength=15
    Trigger Applet
    Expect NullPointerException

6.1.1.2-9 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Skip Unless Card Has Service    FDN
    Select Is Out Of Bounds    fciOffset=-1    fciLength=15

6.1.1.2-10 A Negative Length Is Refused
    [Tags]    CRRP3    reconstructed
    Skip Unless Card Has Service    FDN
    Select Is Out Of Bounds    fciOffset=0    fciLength=-1

6.1.1.2-11 Offset Plus Length Beyond The Array Is Refused
    [Tags]    CRRP4    reconstructed
    Skip Unless Card Has Service    FDN
    Select Is Out Of Bounds    fciOffset=20    fciLength=15

6.1.1.2-12 An Offset At The Array's End Is Refused
    [Tags]    CRRP4
    Skip Unless Card Has Service    FDN
    Select Is Out Of Bounds    fciOffset=34    fciLength=1

6.1.1.2-13 Child, Parent, Sibling, Self And MF Can Be Selected
    [Tags]    CRRN9
    Skip Unless Card Has Service    image
    FOR    ${fid}    IN    @{DIRECTORY_WALK}
        Applet Selects With FCI    0x${fid}
    END
    Trigger Applet
    FOR    ${fid}    IN    @{DIRECTORY_WALK}
        Expect Result    15
        Expect Buffer    XX*4 ${fid} XX*9 55*19
    END

6.1.1.2-14 Selecting The MF Leaves No Current EF
    [Tags]    CRRN4
    Applet Also Selects With FCI    FID_MF    FID_EF_ICCID    FID_MF
    Applet Calls    SIMView.readBinary    fileOffset=0    resp=byte[20]    respOffset=0    respLength=1
    Trigger Applet
    Expect SIMViewException    NO_EF_SELECTED

6.1.1.2-15 A File Of Another Directory Is Not Found
    [Tags]    CRRC1
    Applet Also Selects With FCI    FID_MF
    Applet Selects With FCI    FID_EF_ACM
    Trigger Applet
    Expect SIMViewException    FILE_NOT_FOUND

6.1.1.2-16 A Linear Fixed File Starts With No Current Record
    [Tags]    CRRN5
    Applet Also Selects With FCI    FID_MF    0x0319    0x6F0C
    Applet Reads Record    ABSOLUTE_CURRENT
    Trigger Applet
    Expect SIMViewException    RECORD_NUMBER_NOT_AVAILABLE

6.1.1.2-17 A Cyclic File Starts At The Record Last Written
    [Tags]    CRRN6
    Keep File    ${EF_CARU}
    Applet Also Selects With FCI    FID_MF    0x0319    0x6F09
    Applet Writes Cyclic Record    01 02 03
    Applet Steps Through Records    1
    Applet Also Selects With FCI    0x6F09
    Applet Reads Record    ABSOLUTE_CURRENT    length=3
    Trigger Applet
    Expect Record Read    01 02 03


*** Keywords ***
Applet Selects With FCI
    [Documentation]    Queues the call under test, into the start of 34 bytes of ``55``.
    [Arguments]    ${fid}    ${fciLength}=15
    Applet Calls    SIMView.select    fid=${fid}    fci=55*34    fciOffset=0    fciLength=${fciLength}

Applet Also Selects With FCI
    [Documentation]    Selects the files in turn, with the method under test.
    [Arguments]    @{fids}
    FOR    ${fid}    IN    @{fids}
        Applet Calls And Checks    SIMView.select    fid=${fid}    fci=55*34    fciOffset=0    fciLength=13
        ...    outcome=13
    END

Select Is Out Of Bounds
    [Documentation]    Selecting EF_FDN throws, and leaves an array of 34 bytes as it was.
    [Arguments]    &{range}
    Applet Selects    ${DF_TELECOM}
    Applet Calls    SIMView.select    fid=FID_EF_FDN    fci=55*34    &{range}
    Trigger Applet
    Expect ArrayIndexOutOfBoundsException
    Expect Buffer    55*34
