*** Settings ***
Documentation       TS 31.213 5.3.3.2: one applet's exception does not keep the event from the next.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Two Applets
Test Teardown       Restore Card
Test Template       Exception Spares The Next Applet

Test Tags           TS31.213    Ufw_Exh_Imtg


*** Test Cases ***
5.3.3.2-1 The Second Applet Still Gets An Unformatted SMS Envelope
    [Tags]    CRRN1
    EVENT_UNFORMATTED_SMS_PP_ENV

5.3.3.2-2 The Second Applet Still Gets An Unformatted SMS Record
    [Tags]    CRRN1
    EVENT_UNFORMATTED_SMS_PP_UPD

5.3.3.2-3 The Second Applet Still Gets An Unformatted Cell Broadcast
    [Tags]    CRRN1
    EVENT_UNFORMATTED_SMS_CB

5.3.3.2-4 The Second Applet Still Gets An Unformatted USSD String
    [Tags]    CRRN1
    EVENT_UNFORMATTED_USSD


*** Keywords ***
Prepare Two Applets
    [Documentation]    Row 0.
    Prepare USIM API Test
    Install Applets In Order
    ...    EVENT_UNFORMATTED_SMS_PP_ENV, EVENT_UNFORMATTED_SMS_PP_UPD, EVENT_UNFORMATTED_SMS_CB, EVENT_UNFORMATTED_USSD
    ...    Applet1    Applet2
