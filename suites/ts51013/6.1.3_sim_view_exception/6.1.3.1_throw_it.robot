*** Settings ***
Documentation       TS 51.013 6.1.3.1: ``SIMViewException.throwIt``.

Resource            uicctest/ts51013/sim_api.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SVE_THITS


*** Test Cases ***
6.1.3.1-1 Reason 0 Is Thrown
    [Tags]    CRRN1
    Reason Is Caught As    SIMViewException    0

6.1.3.1-2 Reason 1 Is Thrown
    [Tags]    CRRN1
    Reason Is Caught As    SIMViewException    1

6.1.3.1-3 Reason 15 Is Thrown
    [Tags]    CRRN1
    Reason Is Caught As    SIMViewException    15

6.1.3.1-4 Reason 0 Comes In A CardRuntimeException
    [Tags]    CRRN2
    Reason Is Caught As    CardRuntimeException    0

6.1.3.1-5 Reason 1 Comes In A CardRuntimeException
    [Tags]    CRRN2
    Reason Is Caught As    CardRuntimeException    1

6.1.3.1-6 Reason 15 Comes In A CardRuntimeException
    [Tags]    CRRN2
    Reason Is Caught As    CardRuntimeException    15


*** Keywords ***
Reason Is Caught As
    [Documentation]    What is thrown is an instance of this class, and has the reason.
    [Arguments]    ${class}    ${reason}
    Applet Calls    SIMViewException.throwIt    reason=${reason}
    Trigger Applet
    Expect Result    ${class}.${reason}
