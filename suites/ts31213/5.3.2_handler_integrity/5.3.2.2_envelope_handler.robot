*** Settings ***
Documentation       TS 31.213 5.3.2.2: the EnvelopeHandler keeps its content and its current TLV.

Resource            uicctest/handler_integrity.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Hin_Enhd


*** Test Cases ***
5.3.2.2-1 A Formatted SMS Envelope Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    EnvelopeHandler    EVENT_FORMATTED_SMS_PP_ENV    TAG_SMS_TPDU
    Send Envelope    D1 30    ${FORMATTED_SMS}
    Call Control Leaves The Handler Intact    selected=${FORMATTED_TPDU}    content=${FORMATTED_SMS}

5.3.2.2-2 A Formatted SMS Record Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    EnvelopeHandler    EVENT_FORMATTED_SMS_PP_UPD    TAG_SMS_TPDU
    ...    inner_tag=TAG_SMS_TPDU    inner_outcome=TLV_NOT_FOUND
    Send Update Record SMS-PP    tpdu=${FORMATTED_TPDU}
    Call Control Leaves The Handler Intact    selected=${FORMATTED_TPDU}

5.3.2.2-3 An Unformatted SMS Envelope Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    EnvelopeHandler    EVENT_UNFORMATTED_SMS_PP_ENV    TAG_DEVICE_IDENTITIES
    Send Envelope    D1 1D    ${UNFORMATTED_SMS}
    Call Control Leaves The Handler Intact    selected=83 81    content=${UNFORMATTED_SMS}

5.3.2.2-4 An Unformatted SMS Record Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    EnvelopeHandler    EVENT_UNFORMATTED_SMS_PP_UPD    TAG_SMS_TPDU
    Send Update Record SMS-PP    tpdu=${UNFORMATTED_TPDU}
    Call Control Leaves The Handler Intact    selected=${UNFORMATTED_TPDU}

5.3.2.2-5 An Unformatted Cell Broadcast Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    EnvelopeHandler    EVENT_UNFORMATTED_SMS_CB    TAG_CELL_BROADCAST_PAGE
    Send Envelope    D2 5E    ${UNFORMATTED_BROADCAST}
    Call Control Leaves The Handler Intact    selected=${UNFORMATTED_PAGE}    content=${UNFORMATTED_BROADCAST}

5.3.2.2-6 MO Short Message Control Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    EnvelopeHandler    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    TAG_ADDRESS
    Send Envelope    D5 18    ${MO_SMS_CONTROL}
    Call Control Leaves The Handler Intact    selected=91 21 43    content=${MO_SMS_CONTROL}

5.3.2.2-7 A Formatted Cell Broadcast Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    EnvelopeHandler    EVENT_FORMATTED_SMS_CB    TAG_CELL_BROADCAST_PAGE
    Send Envelope    D2 5E    ${FORMATTED_BROADCAST}
    Call Control Leaves The Handler Intact    selected=${FORMATTED_PAGE}    content=${FORMATTED_BROADCAST}

5.3.2.2-8 A Formatted USSD String Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    EnvelopeHandler    EVENT_FORMATTED_USSD    TAG_USSD_STRING
    Send Envelope    D9 1B    ${FORMATTED_USSD}
    Call Control Leaves The Handler Intact    selected=${FORMATTED_STRING}    content=${FORMATTED_USSD}

5.3.2.2-9 An Unformatted USSD String Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    EnvelopeHandler    EVENT_UNFORMATTED_USSD    TAG_DEVICE_IDENTITIES
    Send Envelope    D9 0B    ${UNFORMATTED_USSD}
    Call Control Leaves The Handler Intact    selected=83 81    content=${UNFORMATTED_USSD}

5.3.2.2-10 I-WLAN Access Status Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    EnvelopeHandler    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    TAG_I_WLAN_ACCESS_STATUS
    Send Envelope    D6 0A    ${IWLAN_STATUS}
    Call Control Leaves The Handler Intact    selected=02    content=${IWLAN_STATUS}
