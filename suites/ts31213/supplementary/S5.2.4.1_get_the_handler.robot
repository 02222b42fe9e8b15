*** Settings ***
Documentation       Supplementary tests, which are no published cases: ``getTheHandler`` (TS 31.213 5.2.4.1).

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ues_Gthd    supplementary


*** Test Cases ***
S5.2.4.1-1 There Is No USATEnvelopeHandler Outside processToolkit
    [Documentation]    TS 102 241 6.6. The applet asks for it when it is selected.
    [Tags]    CRRC1
    Install Probe    Applet1
    On Selection    Applet1
    Applet Calls    USATEnvelopeHandlerSystem.getTheHandler
    Select Application    Applet1
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
