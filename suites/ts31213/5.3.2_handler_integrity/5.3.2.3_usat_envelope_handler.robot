*** Settings ***
Documentation       TS 31.213 5.3.2.3: the USATEnvelopeHandler keeps its content, and stands for a record of EF_SMS.

Resource            uicctest/handler_integrity.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Hin_Uehd


*** Test Cases ***
5.3.2.3-1 A Formatted SMS Envelope Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    USATEnvelopeHandler    EVENT_FORMATTED_SMS_PP_ENV    TAG_SMS_TPDU
    Send Envelope    D1 30    ${FORMATTED_SMS}
    Call Control Leaves The Handler Intact    selected=${FORMATTED_TPDU}    content=${FORMATTED_SMS}

5.3.2.3-2 A Formatted SMS Record Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    USATEnvelopeHandler    EVENT_FORMATTED_SMS_PP_UPD    TAG_SMS_TPDU
    ...    inner_tag=TAG_SMS_TPDU    inner_outcome=TLV_NOT_FOUND
    Send Update Record SMS-PP    tpdu=${FORMATTED_TPDU}
    Call Control Leaves The Handler Intact    selected=${FORMATTED_TPDU}

5.3.2.3-3 An Unformatted SMS Envelope Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    USATEnvelopeHandler    EVENT_UNFORMATTED_SMS_PP_ENV    TAG_DEVICE_IDENTITIES
    Send Envelope    D1 1D    ${UNFORMATTED_SMS}
    Call Control Leaves The Handler Intact    selected=83 81    content=${UNFORMATTED_SMS}

5.3.2.3-4 An Unformatted SMS Record Outlasts Call Control
    [Tags]    CRRN1    CRRN2    erratum
    Queue Integrity Checks    USATEnvelopeHandler    EVENT_UNFORMATTED_SMS_PP_UPD    TAG_SMS_TPDU
    Send Update Record SMS-PP    tpdu=${UNFORMATTED_TPDU}
    Call Control Leaves The Handler Intact    selected=${UNFORMATTED_TPDU}

5.3.2.3-5 An Unformatted Cell Broadcast Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    USATEnvelopeHandler    EVENT_UNFORMATTED_SMS_CB    TAG_CELL_BROADCAST_PAGE
    Send Envelope    D2 5E    ${UNFORMATTED_BROADCAST}
    Call Control Leaves The Handler Intact    selected=${UNFORMATTED_PAGE}    content=${UNFORMATTED_BROADCAST}

5.3.2.3-6 MO Short Message Control Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    USATEnvelopeHandler    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    TAG_ADDRESS
    Send Envelope    D5 18    ${MO_SMS_CONTROL}
    Call Control Leaves The Handler Intact    selected=91 21 43    content=${MO_SMS_CONTROL}

5.3.2.3-7 A Formatted Cell Broadcast Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    USATEnvelopeHandler    EVENT_FORMATTED_SMS_CB    TAG_CELL_BROADCAST_PAGE
    Send Envelope    D2 5E    ${FORMATTED_BROADCAST}
    Call Control Leaves The Handler Intact    selected=${FORMATTED_PAGE}    content=${FORMATTED_BROADCAST}

5.3.2.3-8 A Formatted Record Becomes A TLV List
    [Tags]    CRRN3    CRRN6
    Record Is Converted    EVENT_FORMATTED_SMS_PP_UPD    ${FORMATTED_TPDU}

5.3.2.3-9 The Length Of A Formatted Record's List
    [Tags]    CRRN5
    List Has Its Length    EVENT_FORMATTED_SMS_PP_UPD    ${FORMATTED_TPDU}    tpdu_length=37

5.3.2.3-10 The Tag Of A Formatted Record's List
    [Tags]    CRRN4
    List Has The SMS-PP Tag    EVENT_FORMATTED_SMS_PP_UPD    ${FORMATTED_TPDU}

5.3.2.3-11 An Unformatted Record Becomes A TLV List
    [Tags]    CRRN3    CRRN6
    Record Is Converted    EVENT_UNFORMATTED_SMS_PP_UPD    ${UNFORMATTED_TPDU}

5.3.2.3-12 The Length Of An Unformatted Record's List
    [Tags]    CRRN5
    List Has Its Length    EVENT_UNFORMATTED_SMS_PP_UPD    ${UNFORMATTED_TPDU}    tpdu_length=18

5.3.2.3-13 The Tag Of An Unformatted Record's List
    [Tags]    CRRN4    erratum
    List Has The SMS-PP Tag    EVENT_UNFORMATTED_SMS_PP_UPD    ${UNFORMATTED_TPDU}

5.3.2.3-14 A Formatted USSD String Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    USATEnvelopeHandler    EVENT_FORMATTED_USSD    TAG_USSD_STRING
    Send Envelope    D9 1B    ${FORMATTED_USSD}
    Call Control Leaves The Handler Intact    selected=${FORMATTED_STRING}    content=${FORMATTED_USSD}

5.3.2.3-15 An Unformatted USSD String Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    USATEnvelopeHandler    EVENT_UNFORMATTED_USSD    TAG_DEVICE_IDENTITIES
    Send Envelope    D9 0B    ${UNFORMATTED_USSD}
    Call Control Leaves The Handler Intact    selected=83 81    content=${UNFORMATTED_USSD}

5.3.2.3-16 I-WLAN Access Status Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Integrity Checks    USATEnvelopeHandler    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    TAG_DEVICE_IDENTITIES
    Send Envelope    D6 0A    ${IWLAN_STATUS}
    Call Control Leaves The Handler Intact    selected=82 81    content=${IWLAN_STATUS}


*** Keywords ***
Record Is Converted
    [Documentation]    The list has the record's number and status, its address and TPDU, and the ADF's AID.
    [Arguments]    ${event}    ${tpdu}
    Install Probe    Applet1    events=${event}    tar=${TAR}
    ${aid} =    Read Current AID
    Applet Calls    USATEnvelopeHandler.findTLV    TAG_DEVICE_IDENTITIES    1
    Applet Calls    USATEnvelopeHandler.getValueByte    0
    Applet Calls    USATEnvelopeHandler.getValueByte    1
    Queue Copy Of Value    USATEnvelopeHandler    TAG_ADDRESS
    Queue Copy Of Value    USATEnvelopeHandler    TAG_SMS_TPDU
    Queue Copy Of Value    USATEnvelopeHandler    TAG_AID
    Update Second Record    ${event}    ${tpdu}
    Expect Result    ${FOUND}
    Expect Result    2
    Expect Result    0x03
    Expect Copy    91 21 43
    Expect Copy    ${tpdu}
    Expect Copy    ${aid.hex()}
    Expect Record    ADF/EF_SMS    2    03 03 91 21 43    ${tpdu}    FF ...

List Has Its Length
    [Documentation]    Device identities take 4 bytes and the address 5; the TPDU and the AID each have 2 before them.
    [Arguments]    ${event}    ${tpdu}    ${tpdu_length}
    Install Probe    Applet1    events=${event}    tar=${TAR}
    ${aid} =    Read Current AID
    Applet Calls    USATEnvelopeHandler.getLength
    Update Second Record    ${event}    ${tpdu}
    Expect Result    ${{4 + 5 + 2 + ${tpdu_length} + 2 + len($aid)}}

List Has The SMS-PP Tag
    [Documentation]    The handler has a tag although no envelope came.
    [Arguments]    ${event}    ${tpdu}
    Install Probe    Applet1    events=${event}    tar=${TAR}
    Applet Calls    USATEnvelopeHandler.getTag
    Update Second Record    ${event}    ${tpdu}
    Expect Result    BTAG_SMS_PP_DOWNLOAD

Update Second Record
    [Documentation]    Writes an unread message (status 03) to the USIM's EF_SMS, which triggers Applet1.
    [Arguments]    ${event}    ${tpdu}
    Send Update Record SMS-PP    tpdu=${tpdu}    address=91 21 43    record=2
    Expect Status    90 00
    Expect Triggered    Applet1    event=${event}

Read Current AID
    [Documentation]    Returns the USIM's AID, from the DF name object that STATUS gives.
    ${reply} =    Send APDU    80 F2 00 01 00
    Expect Data    84 ...
    RETURN    ${reply.data}[2:]
