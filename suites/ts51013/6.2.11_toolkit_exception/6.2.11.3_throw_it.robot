*** Settings ***
Documentation       TS 51.013 6.2.11.3: ``ToolkitException.throwIt``.

Resource            uicctest/ts51013/sim_api.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKE_THITS


*** Test Cases ***
6.2.11.3-1 Reason 0 Is Thrown
    [Tags]    CRRN1
    Reason Is Caught As    ToolkitException    0

6.2.11.3-2 Reason 1 Is Thrown
    [Tags]    CRRN1
    Reason Is Caught As    ToolkitException    1

6.2.11.3-3 Reason 15 Is Thrown
    [Tags]    CRRN1
    Reason Is Caught As    ToolkitException    15

6.2.11.3-4 Reason 0 Comes In A CardRuntimeException
    [Tags]    CRRN2
    Reason Is Caught As    CardRuntimeException    0

6.2.11.3-5 Reason 1 Comes In A CardRuntimeException
    [Tags]    CRRN2
    Reason Is Caught As    CardRuntimeException    1

6.2.11.3-6 Reason 15 Comes In A CardRuntimeException
    [Tags]    CRRN2
    Reason Is Caught As    CardRuntimeException    15


*** Keywords ***
Reason Is Caught As
    [Documentation]    What is thrown is an instance of this class, and has the reason.
    [Arguments]    ${class}    ${reason}
    Applet Calls    ToolkitException.throwIt    reason=${reason}
    Trigger Applet
    Expect Result    ${class}.${reason}
