*** Settings ***
Documentation       TS 51.013 6.1.1.12: ``SIMView.rehabilitate``.

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVW_REHA


*** Test Cases ***
6.1.1.12-1 Rehabilitating Needs A Current EF
    [Tags]    CRRC1
    Applet Calls    SIMView.rehabilitate
    Trigger Applet
    Expect SIMViewException    NO_EF_SELECTED

6.1.1.12-2 A Rehabilitated File Can Be Used
    [Documentation]    Erratum. Printed: ``resp`` has 1 byte. Used: 3 bytes. The row expects three bytes in it, and
    ...    ``increase`` refuses an array shorter than the record (6.1.1.10 CRRP7).
    [Tags]    CRRN1    erratum
    # The file cannot be read and kept, so a run that was killed may have left it increased.
    Update Record    ${EF_CNR}    1    00 00 00
    Applet Invalidates    ${EF_CNR}
    Applet Calls    SIMView.rehabilitate
    Applet Calls    SIMView.increase    incr=00 00 01    incrOffset=0    resp=FF*3    respOffset=0
    Trigger Applet
    Expect No Exception
    Expect Result    3
    Expect Buffer    00 00 01
    Expect File State    ${EF_CNR}    activated
    [Teardown]    Restore Card And The Unreadable File

6.1.1.12-3 A File That May Never Be Rehabilitated Is Refused
    [Tags]    CRRC2
    Applet Selects    ${EF_CNRH}
    Applet Calls    SIMView.rehabilitate
    Trigger Applet
    Expect SIMViewException    AC_NOT_FULFILLED

6.1.1.12-4 A Valid File Is Refused
    [Tags]    CRRC3
    Applet Selects    ${EF_CNR}
    Applet Calls    SIMView.rehabilitate
    Trigger Applet
    Expect SIMViewException    INVALIDATION_STATUS_CONTRADICTION


*** Keywords ***
Restore Card And The Unreadable File
    [Documentation]    The file cannot be read and kept, so it is given the records of annex C.2.5.
    Restore Card
    Update Record    ${EF_CNR}    1    00 00 00
    Update Record    ${EF_CNR}    1    00 00 00
