*** Settings ***
Documentation       TS 31.213 5.3.6.3: an applet's access domain.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Tin_Acdo


*** Variables ***
# The files of TS 102 268 annex B. The profile's names stand for those of TS 103 481.
${DF_TEST}      7F4A
${EF_TNU}       6F02
${EF_TARU}      6F03
${EF_CUAC}      6F13


*** Test Cases ***
5.3.6.3-1 An Applet Keeps Its PIN1 Right While PIN1 Is Blocked
    [Documentation]    The domain is PIN1 and ALWAYS. TS 102 268 annex B may leave INCREASE of EF_CUAC free,
    ...    so the applet also updates the file, which takes PIN1.
    [Tags]    CRRN1    CRRN2    CRRN6    destructive
    Update Record    MF/${DF_TEST}/${EF_CUAC}    1    00 00 01
    Install Probe    Applet1    access=02 01 00 04
    Set PIN State    pin1    enabled
    Block PIN    pin1
    Applet Selects    ${EF_CUAC}
    Applet Calls    FileView.increase    00 00 02    0    3    byte[3]    0
    Applet Calls    FileView.updateRecord    0    REC_ACC_MODE_PREVIOUS    0    12 34 56    0    3
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect Result    3
    Expect Buffer    00 00 03
    Expect No Exception
    Expect Record    MF/${DF_TEST}/${EF_CUAC}    1    12 34 56
    Delete Probe    Applet1

5.3.6.3-2 An Applet Without Access Cannot Read A Free File
    [Documentation]    Adds a check that the buffer is untouched.
    [Tags]    CRRN1    CRRN3    CRRN6
    Install Probe    Applet1    access=FF
    Applet Selects    ${EF_TARU}
    Applet Calls    FileView.readBinary    0    55*3    0    3
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect UICCException    SECURITY_STATUS_NOT_SATISFIED
    Expect Buffer    55 55 55
    Delete Probe    Applet1

5.3.6.3-3 Full Access Stops At Never
    [Documentation]    Adds checks of the bytes read, and that EF_TNU is unchanged.
    [Tags]    CRRN1    CRRN4    CRRN6
    Update File    MF/${DF_TEST}/${EF_TARU}    01 02 03
    Install Probe    Applet1    access=00
    Applet Selects    ${EF_TARU}
    Applet Calls    FileView.readBinary    0    55*3    0    3
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect Result    3
    Expect Buffer    01 02 03
    Applet Selects    ${EF_TNU}
    Applet Calls    FileView.updateBinary    0    01 02 03    0    3
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect UICCException    SECURITY_STATUS_NOT_SATISFIED
    Expect File    MF/${DF_TEST}/${EF_TNU}    55 55 55
    Delete Probe    Applet1


*** Keywords ***
Applet Selects
    [Documentation]    The applet selects a file of DF_TEST in a view of the UICC's file system.
    [Arguments]    ${file}
    Applet Calls And Checks    UICCSystem.getTheUICCView    NOT_A_TRANSIENT_OBJECT    outcome=not null
    Applet Calls And Checks    FileView.select    (short)0x${DF_TEST}
    Applet Calls And Checks    FileView.select    (short)0x${file}
