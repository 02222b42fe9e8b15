*** Settings ***
Documentation       TS 31.213 5.3.1.2: when the ProactiveResponseHandler is available.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Mha_Prhd


*** Variables ***
${GETTER}       ProactiveResponseHandlerSystem.getTheHandler
@{GETTERS}      ProactiveHandlerSystem.getTheHandler    ${GETTER}


*** Test Cases ***
5.3.1.2-1 Available For A Formatted SMS Envelope
    [Tags]    CRRN1    CRRN2
    Handler Is Available After Sending    ${GETTER}    EVENT_FORMATTED_SMS_PP_ENV    Applet1

5.3.1.2-2 Available For A Formatted SMS Record
    [Tags]    CRRN1    CRRN2
    Handler Is Available After Sending    ${GETTER}    EVENT_FORMATTED_SMS_PP_UPD    Applet1

5.3.1.2-3 Available For An Unformatted SMS Envelope
    [Tags]    CRRN1    CRRN2
    Handler Is Available After Sending    ${GETTER}    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2

5.3.1.2-4 Available For An Unformatted SMS Record
    [Tags]    CRRN1    CRRN2
    Handler Is Available After Sending    ${GETTER}    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2

5.3.1.2-5 Available For An Unformatted Cell Broadcast
    [Tags]    CRRN1    CRRN2
    Handler Is Available After Sending    ${GETTER}    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2

5.3.1.2-6 Available For MO Short Message Control
    [Tags]    CRRN1    CRRN2
    Handler Is Available After Sending    ${GETTER}    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1

5.3.1.2-7 Available For A Formatted Cell Broadcast
    [Tags]    CRRN1    CRRN2
    Handler Is Available After Sending    ${GETTER}    EVENT_FORMATTED_SMS_CB    Applet1

5.3.1.2-8 Available For A Formatted USSD String
    [Tags]    CRRN1    CRRN2
    Handler Is Available After Sending    ${GETTER}    EVENT_FORMATTED_USSD    Applet1

5.3.1.2-9 Available For An Unformatted USSD String
    [Tags]    CRRN1    CRRN2
    Handler Is Available After Sending    ${GETTER}    EVENT_UNFORMATTED_USSD    Applet1    Applet2

5.3.1.2-10 Available For I-WLAN Access Status
    [Tags]    CRRN1    CRRN2    erratum
    Handler Is Available After Sending    ${GETTER}    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    Applet1    Applet2

5.3.1.2-11 Not Before The Terminal Profile For A Formatted SMS Envelope
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_FORMATTED_SMS_PP_ENV    Applet1

5.3.1.2-12 Not Before The Terminal Profile For A Formatted SMS Record
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_FORMATTED_SMS_PP_UPD    Applet1

5.3.1.2-13 Not Before The Terminal Profile For An Unformatted SMS Envelope
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2

5.3.1.2-14 Not Before The Terminal Profile For An Unformatted SMS Record
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2

5.3.1.2-15 Not Before The Terminal Profile For An Unformatted Cell Broadcast
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2

5.3.1.2-16 Not Before The Terminal Profile For MO Short Message Control
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1

5.3.1.2-17 Not Before The Terminal Profile For A Formatted Cell Broadcast
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_FORMATTED_SMS_CB    Applet1

5.3.1.2-18 Not Before The Terminal Profile For A Formatted USSD String
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_FORMATTED_USSD    Applet1

5.3.1.2-19 Not Before The Terminal Profile For An Unformatted USSD String
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_UNFORMATTED_USSD    Applet1    Applet2

5.3.1.2-20 Not Before The Terminal Profile For I-WLAN Access Status
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    Applet1    Applet2
