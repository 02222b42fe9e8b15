*** Settings ***
Documentation       TS 51.013 6.1.1.11: ``SIMView.invalidate``.

Resource            uicctest/ts51013/sim_files.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVW_INVL


*** Test Cases ***
6.1.1.11-1 Invalidating Needs A Current EF
    [Tags]    CRRC1
    Applet Calls    SIMView.invalidate
    Trigger Applet
    Expect SIMViewException    NO_EF_SELECTED

6.1.1.11-2 A File Is Invalidated
    [Tags]    CRRN1
    Applet Invalidates    ${EF_TNR}
    Trigger Applet
    Expect File State    ${EF_TNR}    deactivated
    Applet Selects    ${EF_TNR}
    Applet Calls    SIMView.rehabilitate
    Trigger Applet
    Expect No Exception
    Expect File State    ${EF_TNR}    activated

6.1.1.11-3 A File That May Never Be Invalidated Is Refused
    [Tags]    CRRC2
    Keep File    ${EF_CNIV}    content=False
    Applet Selects    ${EF_CNIV}
    Applet Calls    SIMView.invalidate
    Trigger Applet
    Expect SIMViewException    AC_NOT_FULFILLED
    Expect File State    ${EF_CNIV}    activated

6.1.1.11-4 An Invalidated File Is Refused
    [Tags]    CRRC3
    Applet Invalidates    ${EF_TNR}
    Applet Calls    SIMView.invalidate
    Trigger Applet
    Expect SIMViewException    INVALIDATION_STATUS_CONTRADICTION
    Expect File State    ${EF_TNR}    deactivated
