*** Settings ***
Documentation       TS 31.213 5.3.1.5: when the USATEnvelopeHandler is available.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card
Test Template       Handler And Content Are Available

Test Tags           TS31.213    Ufw_Mha_Uehd


*** Test Cases ***
5.3.1.5-1 Available For A Formatted SMS Envelope
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_SMS_PP_ENV    Applet1

5.3.1.5-2 Available For A Formatted SMS Record
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_SMS_PP_UPD    Applet1

5.3.1.5-3 Available For An Unformatted SMS Envelope
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2

5.3.1.5-4 Available For An Unformatted SMS Record
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2

5.3.1.5-5 Available For An Unformatted Cell Broadcast
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2

5.3.1.5-6 Available For MO Short Message Control
    [Tags]    CRRN1    CRRN2
    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1

5.3.1.5-7 Available For A Formatted Cell Broadcast
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_SMS_CB    Applet1

5.3.1.5-8 Available For A Formatted USSD String
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_USSD    Applet1

5.3.1.5-9 Available For An Unformatted USSD String
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_USSD    Applet1    Applet2

5.3.1.5-10 Available For I-WLAN Access Status
    [Tags]    CRRN1    CRRN2    erratum
    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    Applet1    Applet2


*** Keywords ***
Handler And Content Are Available
    [Documentation]    Every one of these events brings device identities, which take four bytes, and more.
    [Arguments]    ${event}    @{applets}
    Handler Is Available    USATEnvelopeHandlerSystem.getTheHandler    ${event}    @{applets}    length=>= 5
