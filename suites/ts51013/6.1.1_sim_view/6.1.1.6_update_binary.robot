*** Settings ***
Documentation       TS 51.013 6.1.1.6: ``SIMView.updateBinary``.

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test That Changes    ${EF_TARU}
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVW_UPDBS_BSS


*** Test Cases ***
6.1.1.6-1 Updating Needs A Current EF
    [Tags]    CRRC1
    Applet Calls    SIMView.updateBinary    fileOffset=0    data=55 00*19    dataOffset=0    dataLength=10
    Trigger Applet
    Expect SIMViewException    NO_EF_SELECTED

6.1.1.6-2 One Byte Is Written
    [Tags]    CRRN1
    Applet Selects    ${EF_TARU}
    Applet Calls    SIMView.updateBinary    fileOffset=3    data=55 00*19    dataOffset=0    dataLength=1
    Applet Calls    SIMView.readBinary    fileOffset=3    resp=byte[20]    respOffset=0    respLength=1
    Trigger Applet
    Expect No Exception
    Expect Result    1
    Expect Buffer    55 00*19
    Expect File    ${EF_TARU}    FF*3 55 FF*256

6.1.1.6-3 Bytes Are Written Across Offset 256
    [Tags]    CRRN1
    Applet Selects    ${EF_TARU}
    Applet Calls    SIMView.updateBinary    fileOffset=254    data=55 AA 66 00*17    dataOffset=0    dataLength=3
    Applet Calls    SIMView.readBinary    fileOffset=254    resp=byte[20]    respOffset=0    respLength=3
    Trigger Applet
    Expect No Exception
    Expect Result    3
    Expect Buffer    55 AA 66 00*17
    Expect File    ${EF_TARU}    FF*254 55 AA 66 FF*3

6.1.1.6-4 A Negative File Offset Is Refused
    [Tags]    CRRP1
    Updating The Transparent File Throws    SIMViewException.OUT_OF_FILE_BOUNDARIES    fileOffset=-1

6.1.1.6-5 Writing Past The File's End Is Refused
    [Tags]    CRRP2
    Updating The Transparent File Throws    SIMViewException.OUT_OF_FILE_BOUNDARIES    fileOffset=259    dataLength=2

6.1.1.6-6 A Null Array Is Refused
    [Tags]    CRRP3
    Updating The Transparent File Throws    NullPointerException    data=null

6.1.1.6-7 A Negative Array Offset Is Refused
    [Tags]    CRRP4    reconstructed
    Updating The Transparent File Throws    ArrayIndexOutOfBoundsException    dataOffset=-1

6.1.1.6-8 A Negative Length Is Refused
    [Tags]    CRRP5    reconstructed
    Updating The Transparent File Throws    ArrayIndexOutOfBoundsException    dataLength=-1

6.1.1.6-9 Offset Plus Length Beyond The Array Is Refused
    [Tags]    CRRP6    reconstructed
    Updating The Transparent File Throws    ArrayIndexOutOfBoundsException    dataOffset=10    dataLength=11

6.1.1.6-10 A Record File Is Refused
    [Tags]    CRRC2
    Applet Selects    ${EF_LARU}
    Applet Calls    SIMView.updateBinary    fileOffset=0    data=55 00*19    dataOffset=0    dataLength=1
    Trigger Applet
    Expect SIMViewException    FILE_INCONSISTENT

6.1.1.6-11 A File That May Never Be Updated Is Refused
    [Tags]    CRRC3
    Applet Selects    ${EF_TNU}
    Applet Calls    SIMView.updateBinary    fileOffset=0    data=55 00*19    dataOffset=0    dataLength=1
    Trigger Applet
    Expect SIMViewException    AC_NOT_FULFILLED

6.1.1.6-12 An Invalidated File Is Refused
    [Tags]    CRRC4
    Applet Invalidates    ${EF_TNR}
    Applet Calls    SIMView.updateBinary    fileOffset=0    data=55 00*19    dataOffset=0    dataLength=1
    Applet Calls And Checks    SIMView.rehabilitate
    Trigger Applet
    Expect SIMViewException    INVALIDATION_STATUS_CONTRADICTION


*** Keywords ***
Updating The Transparent File Throws
    [Documentation]    The call throws, and leaves the file as it was.
    [Arguments]    ${exception}    ${fileOffset}=0    ${data}=55*20    ${dataOffset}=0    ${dataLength}=10
    Applet Selects    ${EF_TARU}
    Applet Calls    SIMView.updateBinary    fileOffset=${fileOffset}
    ...    data=${data}    dataOffset=${dataOffset}    dataLength=${dataLength}
    Trigger Applet
    Expect Result    ${exception}
    Expect File    ${EF_TARU}    FF*260
