*** Settings ***
Documentation       TS 31.213 5.3.1.1: when the ProactiveHandler is available.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Mha_Pahd


*** Variables ***
${GETTER}       ProactiveHandlerSystem.getTheHandler
@{GETTERS}      ${GETTER}


*** Test Cases ***
5.3.1.1-1 Available For A Formatted SMS Envelope
    [Tags]    CRRN1    CRRN2    CRRN3
    Handler Is Available Throughout    EVENT_FORMATTED_SMS_PP_ENV    Applet1

5.3.1.1-2 Available For A Formatted SMS Record
    [Tags]    CRRN1    CRRN2    CRRN3
    Handler Is Available Throughout    EVENT_FORMATTED_SMS_PP_UPD    Applet1

5.3.1.1-3 Available For An Unformatted SMS Envelope
    [Tags]    CRRN1    CRRN2    CRRN3
    Handler Is Available Throughout    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2

5.3.1.1-4 Available For An Unformatted SMS Record
    [Tags]    CRRN1    CRRN2    CRRN3
    Handler Is Available Throughout    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2

5.3.1.1-5 Available For An Unformatted Cell Broadcast
    [Tags]    CRRN1    CRRN2    CRRN3
    Handler Is Available Throughout    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2

5.3.1.1-6 Available For MO Short Message Control
    [Tags]    CRRN1    CRRN2    CRRN3
    Handler Is Available Throughout    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1

5.3.1.1-7 Available For A Formatted Cell Broadcast
    [Tags]    CRRN1    CRRN2    CRRN3
    Handler Is Available Throughout    EVENT_FORMATTED_SMS_CB    Applet1

5.3.1.1-8 Available For A Formatted USSD String
    [Tags]    CRRN1    CRRN2    CRRN3
    Handler Is Available Throughout    EVENT_FORMATTED_USSD    Applet1

5.3.1.1-9 Available For An Unformatted USSD String
    [Tags]    CRRN1    CRRN2    CRRN3
    Handler Is Available Throughout    EVENT_UNFORMATTED_USSD    Applet1    Applet2

5.3.1.1-10 Available For I-WLAN Access Status
    [Tags]    CRRN1    CRRN2    CRRN3
    Handler Is Available Throughout    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    Applet1    Applet2

5.3.1.1-11 Not Before The Terminal Profile For A Formatted SMS Envelope
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_FORMATTED_SMS_PP_ENV    Applet1

5.3.1.1-12 Not Before The Terminal Profile For A Formatted SMS Record
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_FORMATTED_SMS_PP_UPD    Applet1

5.3.1.1-13 Not Before The Terminal Profile For An Unformatted SMS Envelope
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2

5.3.1.1-14 Not Before The Terminal Profile For An Unformatted SMS Record
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2

5.3.1.1-15 Not Before The Terminal Profile For An Unformatted Cell Broadcast
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2

5.3.1.1-16 Not Before The Terminal Profile For MO Short Message Control
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1

5.3.1.1-17 Not Before The Terminal Profile For A Formatted Cell Broadcast
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_FORMATTED_SMS_CB    Applet1

5.3.1.1-18 Not Before The Terminal Profile For A Formatted USSD String
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_FORMATTED_USSD    Applet1

5.3.1.1-19 Not Before The Terminal Profile For An Unformatted USSD String
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_UNFORMATTED_USSD    Applet1    Applet2

5.3.1.1-20 Not Before The Terminal Profile For I-WLAN Access Status
    [Tags]    CRRN2    CRRC1
    Handlers Await The Terminal Profile    ${GETTERS}    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    Applet1    Applet2


*** Keywords ***
Handler Is Available Throughout
    [Documentation]    The applets get the handler. At the next triggering Applet1 still does after ``send()``.
    [Arguments]    ${event}    @{applets}
    Handler Is Available    ${GETTER}    ${event}    @{applets}
    On Triggering    Applet1
    Queue Display Text
    Applet Calls    ${GETTER}
    Cause Event    ${event}
    Answer Display Text
    Expect Triggered    @{applets}    event=${event}
    Expect Result    not null
