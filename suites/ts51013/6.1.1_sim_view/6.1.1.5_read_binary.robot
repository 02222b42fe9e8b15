*** Settings ***
Documentation       TS 51.013 6.1.1.5: ``SIMView.readBinary``.

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVW_REDBS_BSS


*** Test Cases ***
6.1.1.5-1 A Whole File Is Read
    [Documentation]    The row prints the ICCID of annex C.1. Here it is the card's own, which cannot be changed.
    [Tags]    CRRN1    reconstructed
    ${iccid} =    Read File    ${EF_ICCID}
    Applet Selects    ${EF_ICCID}
    Applet Calls    SIMView.readBinary    fileOffset=0    resp=55*20    respOffset=10    respLength=10
    Trigger Applet
    Expect Result    20
    Expect Buffer    55*10    ${iccid}

6.1.1.5-2 The End Of A File Is Read
    [Documentation]    The ICCID is the card's own, as in row 1.
    [Tags]    CRRN1
    ${end} =    Read File    ${EF_ICCID}    offset=5
    Applet Selects    ${EF_ICCID}
    Applet Calls    SIMView.readBinary    fileOffset=5    resp=55*20    respOffset=10    respLength=5
    Trigger Applet
    Expect Result    15
    Expect Buffer    55*10    ${end}    55*5

6.1.1.5-3 A Negative File Offset Is Refused
    [Tags]    CRRP1
    Reading Throws    SIMViewException.OUT_OF_FILE_BOUNDARIES    ${EF_ICCID}    fileOffset=-1    respLength=10

6.1.1.5-4 Reading Past The File's End Is Refused
    [Tags]    CRRP2
    Reading Throws    SIMViewException.OUT_OF_FILE_BOUNDARIES    ${EF_ICCID}    fileOffset=9    respLength=2

6.1.1.5-5 A Null Array Is Refused
    [Tags]    CRRP3
    Applet Selects    ${EF_ICCID}
    Applet Calls    SIMView.readBinary    fileOffset=0    resp=null    respOffset=0    respLength=10
    Trigger Applet
    Expect NullPointerException

6.1.1.5-6 A Negative Array Offset Is Refused
    [Tags]    CRRP4    reconstructed
    Reading Throws    ArrayIndexOutOfBoundsException    ${EF_ICCID}    respOffset=-1    respLength=10

6.1.1.5-7 A Negative Length Is Refused
    [Tags]    CRRP5    reconstructed
    Reading Throws    ArrayIndexOutOfBoundsException    ${EF_ICCID}    respLength=-1

6.1.1.5-8 Offset Plus Length Beyond The Array Is Refused
    [Documentation]    The file is one that has eleven bytes to give, so that only the array is at fault.
    [Tags]    CRRP6    reconstructed
    Reading Throws    ArrayIndexOutOfBoundsException    ${EF_TARU}    respOffset=10    respLength=11

6.1.1.5-9 A Record File Is Refused
    [Tags]    CRRC2
    Reading Throws    SIMViewException.FILE_INCONSISTENT    ${EF_LARU}

6.1.1.5-10 A File That May Never Be Read Is Refused
    [Tags]    CRRC3
    Reading Throws    SIMViewException.AC_NOT_FULFILLED    ${EF_TNR}

6.1.1.5-11 An Invalidated File Is Refused
    [Tags]    CRRC4
    Applet Invalidates    ${EF_TNU}
    Applet Calls    SIMView.readBinary    fileOffset=0    resp=byte[20]    respOffset=0    respLength=1
    Applet Calls And Checks    SIMView.rehabilitate
    Trigger Applet
    Expect SIMViewException    INVALIDATION_STATUS_CONTRADICTION
    Expect Buffer    00*20

6.1.1.5-12 Reading Needs A Current EF
    [Tags]    CRRC1
    Applet Selects    ${EF_TNU}
    Reading Throws    SIMViewException.NO_EF_SELECTED    ${MF}


*** Keywords ***
Reading Throws
    [Documentation]    Reading the file throws, and leaves an array of 20 bytes as it was.
    [Arguments]    ${exception}    ${path}    ${fileOffset}=0    ${respOffset}=0    ${respLength}=1
    Applet Selects    ${path}
    Applet Calls    SIMView.readBinary    fileOffset=${fileOffset}
    ...    resp=byte[20]    respOffset=${respOffset}    respLength=${respLength}
    Trigger Applet
    Expect Result    ${exception}
    Expect Buffer    00*20
