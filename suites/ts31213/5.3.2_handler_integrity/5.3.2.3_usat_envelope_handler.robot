*** Settings ***
Documentation       TS 31.213 5.3.2.3: the USATEnvelopeHandler keeps its content, and stands for a record of EF_SMS.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Hin_Uehd


*** Variables ***
${TAR}                      11 11 11
# An unsecured command packet with the data 01 02 03, from CHL on.
${PACKET}                   0D 00 00 00 00 ${TAR} 00*5 00 01 02 03
${FORMATTED_TPDU}           44 04 81 21 43 7F F6 00 10 10 00 00 00 00 16 02 70 00 00 11 ${PACKET}
${UNFORMATTED_TPDU}         04 04 81 21 43 7F F6 00 10 10 00 00 00 00 03 01 02 03
${FORMATTED_PAGE}           00 00 10 80 F6 11 00 11 ${PACKET} 00*63
${UNFORMATTED_PAGE}         00 00 10 00 F6 11 01..52
${FORMATTED_STRING}         96 01 03 11 ${PACKET}

# The TLV lists of the envelopes (TS 31.111 clause 7).
${FORMATTED_SMS}            82 02 83 81 86 03 91 21 43 8B 25 ${FORMATTED_TPDU}
${UNFORMATTED_SMS}          82 02 83 81 86 03 91 21 43 8B 12 ${UNFORMATTED_TPDU}
${FORMATTED_BROADCAST}      82 02 83 81 8C 58 ${FORMATTED_PAGE}
${UNFORMATTED_BROADCAST}    82 02 83 81 8C 58 ${UNFORMATTED_PAGE}
${FORMATTED_USSD}           82 02 83 81 8A 15 ${FORMATTED_STRING}
${UNFORMATTED_USSD}         82 02 83 81 8A 05 96 00 01 02 03
${MO_SMS_CONTROL}           82 02 82 81 86 03 91 21 43 86 04 91 65 87 09 93 07 00 F1 10 00 01 00 01
${IWLAN_STATUS}             99 01 11 82 02 82 81 CB 01 02
${CALL_CONTROL}             82 02 82 81 86 06 91 21 43 65 87 09 13 07 00 F1 10 00 01 00 01
# The TLVs that stand for a record come in any order (TS 31.130 6.2), so only their least size is known.
${RECORD_TLVS}              XX*29 ...


*** Test Cases ***
5.3.2.3-1 A Formatted SMS Envelope Outlasts Call Control
    [Documentation]    Adds a check of the first copy against what was sent.
    [Tags]    CRRN1    CRRN2
    Applet Checks Its Handler    EVENT_FORMATTED_SMS_PP_ENV    buffer1=${FORMATTED_SMS}
    ...    tag=TAG_SMS_TPDU    selected=${FORMATTED_TPDU}
    Send Envelope    D1 30    ${FORMATTED_SMS}
    Call Control Comes While The Applet Waits    EVENT_FORMATTED_SMS_PP_ENV

5.3.2.3-2 A Formatted SMS Record Outlasts Call Control
    [Documentation]    Adds a check of the least size of the first copy.
    [Tags]    CRRN1    CRRN2
    Applet Checks Its Handler    EVENT_FORMATTED_SMS_PP_UPD    buffer1=${RECORD_TLVS}
    ...    tag=TAG_SMS_TPDU    selected=${FORMATTED_TPDU}
    ...    inner_tag=TAG_SMS_TPDU    inner_outcome=TLV_NOT_FOUND
    Send Update Record SMS-PP    tpdu=${FORMATTED_TPDU}
    Call Control Comes While The Applet Waits    EVENT_FORMATTED_SMS_PP_UPD

5.3.2.3-3 An Unformatted SMS Envelope Outlasts Call Control
    [Documentation]    Adds a check of the first copy against what was sent.
    [Tags]    CRRN1    CRRN2
    Applet Checks Its Handler    EVENT_UNFORMATTED_SMS_PP_ENV    buffer1=${UNFORMATTED_SMS}
    ...    tag=TAG_DEVICE_IDENTITIES    selected=83 81
    Send Envelope    D1 1D    ${UNFORMATTED_SMS}
    Call Control Comes While The Applet Waits    EVENT_UNFORMATTED_SMS_PP_ENV

5.3.2.3-4 An Unformatted SMS Record Outlasts Call Control
    [Documentation]    The row has the device identities selected after call control. The first triggering selected the
    ...    TPDU, which must stay selected, as in 5.3.2.2-4. Adds a check of the least size of the first copy.
    [Tags]    CRRN1    CRRN2    erratum
    Applet Checks Its Handler    EVENT_UNFORMATTED_SMS_PP_UPD    buffer1=${RECORD_TLVS}
    ...    tag=TAG_SMS_TPDU    selected=${UNFORMATTED_TPDU}
    Send Update Record SMS-PP    tpdu=${UNFORMATTED_TPDU}
    Call Control Comes While The Applet Waits    EVENT_UNFORMATTED_SMS_PP_UPD

5.3.2.3-5 An Unformatted Cell Broadcast Outlasts Call Control
    [Documentation]    Adds a check of the first copy against what was sent.
    [Tags]    CRRN1    CRRN2
    Applet Checks Its Handler    EVENT_UNFORMATTED_SMS_CB    buffer1=${UNFORMATTED_BROADCAST}
    ...    tag=TAG_CELL_BROADCAST_PAGE    selected=${UNFORMATTED_PAGE}
    Send Envelope    D2 5E    ${UNFORMATTED_BROADCAST}
    Call Control Comes While The Applet Waits    EVENT_UNFORMATTED_SMS_CB

5.3.2.3-6 MO Short Message Control Outlasts Call Control
    [Documentation]    Adds a check of the first copy against what was sent.
    [Tags]    CRRN1    CRRN2
    Applet Checks Its Handler    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    buffer1=${MO_SMS_CONTROL}
    ...    tag=TAG_ADDRESS    selected=91 21 43
    Send Envelope    D5 18    ${MO_SMS_CONTROL}
    Call Control Comes While The Applet Waits    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM

5.3.2.3-7 A Formatted Cell Broadcast Outlasts Call Control
    [Documentation]    Adds a check of the first copy against what was sent.
    [Tags]    CRRN1    CRRN2
    Applet Checks Its Handler    EVENT_FORMATTED_SMS_CB    buffer1=${FORMATTED_BROADCAST}
    ...    tag=TAG_CELL_BROADCAST_PAGE    selected=${FORMATTED_PAGE}
    Send Envelope    D2 5E    ${FORMATTED_BROADCAST}
    Call Control Comes While The Applet Waits    EVENT_FORMATTED_SMS_CB

5.3.2.3-8 A Formatted Record Becomes A TLV List
    [Documentation]    Adds checks of the ADF's AID in the list (TS 31.130 6.2) and of the record in EF_SMS.
    [Tags]    CRRN3    CRRN6
    Record Is Converted    EVENT_FORMATTED_SMS_PP_UPD    record=2    status=03    address=91 21 43
    ...    tpdu=${FORMATTED_TPDU}

5.3.2.3-9 The Length Of A Formatted Record's List
    [Tags]    CRRN5
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_UPD    tar=${TAR}
    ${aid} =    Read Current AID
    ${aid_tlv} =    Build Bytes    ${aid}    tag=AF
    ${list} =    Build Bytes    82 02 02 03    86 03 91 21 43    8B 25 ${FORMATTED_TPDU}    ${aid_tlv}
    ${length} =    Get Length    ${list}
    Applet Calls And Checks    USATEnvelopeHandler.getLength    outcome=${length}
    Send Update Record SMS-PP    tpdu=${FORMATTED_TPDU}    address=91 21 43    record=2
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_UPD

5.3.2.3-10 The Tag Of A Formatted Record's List
    [Tags]    CRRN4
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_UPD    tar=${TAR}
    Applet Calls And Checks    USATEnvelopeHandler.getTag    outcome=BTAG_SMS_PP_DOWNLOAD
    Send Update Record SMS-PP    tpdu=${FORMATTED_TPDU}    address=91 21 43    record=2
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_UPD

5.3.2.3-11 An Unformatted Record Becomes A TLV List
    [Documentation]    Adds checks of the ADF's AID in the list (TS 31.130 6.2) and of the record in EF_SMS.
    [Tags]    CRRN3    CRRN6
    Record Is Converted    EVENT_UNFORMATTED_SMS_PP_UPD    record=2    status=03    address=91 21 43
    ...    tpdu=${UNFORMATTED_TPDU}

5.3.2.3-12 The Length Of An Unformatted Record's List
    [Tags]    CRRN5
    Install Probe    Applet1    events=EVENT_UNFORMATTED_SMS_PP_UPD    tar=${TAR}
    ${aid} =    Read Current AID
    ${aid_tlv} =    Build Bytes    ${aid}    tag=AF
    ${list} =    Build Bytes    82 02 02 03    86 03 91 21 43    8B 12 ${UNFORMATTED_TPDU}    ${aid_tlv}
    ${length} =    Get Length    ${list}
    Applet Calls And Checks    USATEnvelopeHandler.getLength    outcome=${length}
    Send Update Record SMS-PP    tpdu=${UNFORMATTED_TPDU}    address=91 21 43    record=2
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_UPD

5.3.2.3-13 The Tag Of An Unformatted Record's List
    [Documentation]    The row calls ``getEnvelopeTag``, which the UICC API lacks. The test calls ``getTag``, as row 10
    ...    does.
    [Tags]    CRRN4    erratum
    Install Probe    Applet1    events=EVENT_UNFORMATTED_SMS_PP_UPD    tar=${TAR}
    Applet Calls And Checks    USATEnvelopeHandler.getTag    outcome=BTAG_SMS_PP_DOWNLOAD
    Send Update Record SMS-PP    tpdu=${UNFORMATTED_TPDU}    address=91 21 43    record=2
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_UPD

5.3.2.3-14 A Formatted USSD String Outlasts Call Control
    [Documentation]    Adds a check of the first copy against what was sent.
    [Tags]    CRRN1    CRRN2
    Applet Checks Its Handler    EVENT_FORMATTED_USSD    buffer1=${FORMATTED_USSD}
    ...    tag=TAG_USSD_STRING    selected=${FORMATTED_STRING}
    Send Envelope    D9 1B    ${FORMATTED_USSD}
    Call Control Comes While The Applet Waits    EVENT_FORMATTED_USSD

5.3.2.3-15 An Unformatted USSD String Outlasts Call Control
    [Documentation]    Adds a check of the first copy against what was sent.
    [Tags]    CRRN1    CRRN2
    Applet Checks Its Handler    EVENT_UNFORMATTED_USSD    buffer1=${UNFORMATTED_USSD}
    ...    tag=TAG_DEVICE_IDENTITIES    selected=83 81
    Send Envelope    D9 0B    ${UNFORMATTED_USSD}
    Call Control Comes While The Applet Waits    EVENT_UNFORMATTED_USSD

5.3.2.3-16 I-WLAN Access Status Outlasts Call Control
    [Documentation]    Adds a check of the first copy against what was sent.
    [Tags]    CRRN1    CRRN2
    Applet Checks Its Handler    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    buffer1=${IWLAN_STATUS}
    ...    tag=TAG_DEVICE_IDENTITIES    selected=82 81
    Send Envelope    D6 0A    ${IWLAN_STATUS}
    Call Control Comes While The Applet Waits    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS


*** Keywords ***
Applet Checks Its Handler
    [Documentation]    Installs Applet1 and queues its part of the row. The handler holds ``buffer1``, in which
    ...    the applet selects ``tag``, whose value is ``selected``. Call control searches ``inner_tag``.
    [Arguments]    ${event}
    ...    ${buffer1}
    ...    ${tag}
    ...    ${selected}
    ...    ${inner_tag}=TAG_DEVICE_IDENTITIES
    ...    ${inner_outcome}=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
    ${events} =    Get Events For A Row    ${event}
    Install Probe    Applet1    events=${events}, EVENT_CALL_CONTROL_BY_NAA    tar=${TAR}
    GROUP    Steps 2 to 4: The applet copies the handler, selects a TLV and sends a command
        On Triggering    Applet1    event=${event}
        Applet Calls And Checks    USATEnvelopeHandlerSystem.getTheHandler    outcome=not null
        ${copy} =    Applet Copies And Checks    USATEnvelopeHandler    list    content=${buffer1}
        Applet Calls And Checks    USATEnvelopeHandler.findTLV    ${tag}    1
        ...    outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
        Applet Sends Display Text
    END
    GROUP    Step 7: After send() the selected TLV and the content are the same
        Applet Copies And Checks    USATEnvelopeHandler    value    content=${selected}
        Applet Copies And Checks    USATEnvelopeHandler    list    content=${copy}
    END
    GROUP    Steps 5 and 6: In between, the handler holds the call control
        On Triggering    Applet1    event=EVENT_CALL_CONTROL_BY_NAA
        Applet Calls And Checks    USATEnvelopeHandlerSystem.getTheHandler    outcome=not null
        Applet Copies And Checks    USATEnvelopeHandler    list    content=${CALL_CONTROL}
        Applet Calls And Checks    USATEnvelopeHandler.findTLV    ${inner_tag}    1    outcome=${inner_outcome}
    END

Call Control Comes While The Applet Waits
    [Documentation]    The terminal's part of steps 4 to 7.
    [Arguments]    ${event}
    Expect Status    91 XX
    Expect Proactive Command    DISPLAY TEXT    text=Text
    Send Envelope    D4 15    ${CALL_CONTROL}
    Send Terminal Response
    Expect Status    90 00
    Expect Triggered    Applet1 by ${event}    Applet1 by EVENT_CALL_CONTROL_BY_NAA

Record Is Converted
    [Documentation]    Rows 8 and 11. An unread message, whose status is 03, is written to the USIM's EF_SMS.
    [Arguments]    ${event}    ${record}    ${status}    ${address}    ${tpdu}
    Install Probe    Applet1    events=${event}    tar=${TAR}
    ${aid} =    Read Current AID
    Applet Calls And Checks    USATEnvelopeHandler.findTLV    TAG_DEVICE_IDENTITIES    1
    ...    outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
    Applet Calls And Checks    USATEnvelopeHandler.getValueByte    0    outcome=${record}
    Applet Calls And Checks    USATEnvelopeHandler.getValueByte    1    outcome=0x${status}
    Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_ADDRESS    content=${address}
    Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_SMS_TPDU    content=${tpdu}
    Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_AID    content=${aid}
    Send Update Record SMS-PP    tpdu=${tpdu}    address=${address}    record=${record}
    Expect Status    90 00
    Expect Triggered    Applet1    event=${event}
    Expect Record    ADF/EF_SMS    ${record}    ${status} 03 ${address}    ${tpdu}    FF ...

Read Current AID
    [Documentation]    Returns the USIM's AID, from the DF name object that STATUS gives.
    ${reply} =    Send APDU    80 F2 00 01 00
    Expect Data    84 ...
    RETURN    ${reply.data}[2:]
