*** Settings ***
Documentation       TS 51.013 6.3.2.3: the EnvelopeHandler keeps its content and its current TLV.

Resource            uicctest/handler_integrity.resource
Resource            uicctest/ts51013/sim_handlers.resource

Suite Setup         Prepare SIM API Suite    call control    SMS
Suite Teardown      Restore Card
Test Setup          Prepare One Applet
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_HIN_ENHD


*** Test Cases ***
6.3.2.3-1 A Help Request Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_MENU_SELECTION_HELP_REQUEST    D3 09
    ...    82 02 01 81 90 01 01 95 00    TAG_HELP_REQUEST    selected=${EMPTY}

6.3.2.3-2 A Menu Selection Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_MENU_SELECTION    D3 07
    ...    82 02 01 81 90 01 01    TAG_ITEM_IDENTIFIER    selected=01

6.3.2.3-3 A Formatted SMS Envelope Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    ${tpdu} =    Get Formatted TPDU
    Envelope Outlasts Call Control    EVENT_FORMATTED_SMS_PP_ENV    D1 30
    ...    82 02 83 81 86 03 91 21 43 8B 25 ${tpdu}    TAG_SMS_TPDU    selected=${tpdu}

6.3.2.3-4 An Unformatted SMS Envelope Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_UNFORMATTED_SMS_PP_ENV    D1 1D
    ...    ${UNFORMATTED_SMS}    TAG_DEVICE_IDENTITIES    selected=83 81

6.3.2.3-5 An Unformatted Cell Broadcast Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_UNFORMATTED_SMS_CB    D2 5E
    ...    ${UNFORMATTED_BROADCAST}    TAG_CELL_BROADCAST_PAGE    selected=${UNFORMATTED_PAGE}

6.3.2.3-6 A Timer Expiration Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_TIMER_EXPIRATION    D7 0C
    ...    82 02 82 81 A4 01 0${TIMER} A5 03 00 00 10    TAG_TIMER_IDENTIFIER    selected=0${TIMER}

6.3.2.3-7 Call Control Outlasts Another Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_CALL_CONTROL_BY_SIM    D4 12
    ...    82 02 82 81 86 03 91 99 88 13 07 00 F1 10 00 02 00 02    TAG_ADDRESS    selected=91 99 88

6.3.2.3-8 MO Short Message Control Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    D5 18
    ...    ${MO_SMS_CONTROL}    TAG_ADDRESS    selected=91 21 43

6.3.2.3-9 An Incoming Call Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_MT_CALL    D6 0F
    ...    99 01 00 82 02 83 81 9C 01 10 86 03 91 99 88    TAG_ADDRESS    selected=91 99 88

6.3.2.3-10 A Connected Call Outlasts Call Control
    [Documentation]    Erratum. Printed: the applet selects ``TAG_ADDRESS``. Used: ``TAG_TRANSACTION_IDENTIFIER``. The
    ...    envelopes of a connected and a disconnected call have no address (TS 51.014 11.2, 11.3).
    [Tags]    CRRN1    CRRN2    erratum
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_CALL_CONNECTED    D6 0A
    ...    99 01 01 82 02 83 81 9C 01 10    TAG_TRANSACTION_IDENTIFIER    selected=10

6.3.2.3-11 A Disconnected Call Outlasts Call Control
    [Documentation]    Erratum. Printed: the applet selects ``TAG_ADDRESS``. Used: ``TAG_TRANSACTION_IDENTIFIER``. The
    ...    envelopes of a connected and a disconnected call have no address (TS 51.014 11.2, 11.3).
    [Tags]    CRRN1    CRRN2    erratum
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED    D6 0A
    ...    99 01 02 82 02 83 81 9C 01 10    TAG_TRANSACTION_IDENTIFIER    selected=10

6.3.2.3-12 A Location Status Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_LOCATION_STATUS    D6 0A
    ...    99 01 03 82 02 82 81 9B 01 02    TAG_LOCATION_STATUS    selected=02

6.3.2.3-13 User Activity Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY    D6 07
    ...    99 01 04 82 02 82 81    TAG_DEVICE_IDENTITIES    selected=82 81

6.3.2.3-14 An Idle Screen Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE    D6 07
    ...    99 01 05 82 02 02 81    TAG_DEVICE_IDENTITIES    selected=02 81

6.3.2.3-15 A Card Reader Status Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS    D6 0A
    ...    99 01 06 82 02 82 81 A0 01 79    TAG_CARD_READER_STATUS    selected=79

6.3.2.3-16 An Unrecognized Envelope Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Queue Copy Of Handler    EnvelopeHandler
    Applet Sends Display Text
    Applet Calls And Checks    EnvelopeHandler.getValueLength    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Queue Copy Of Handler    EnvelopeHandler
    Queue Call Control    TAG_DEVICE_IDENTITIES    ${FOUND}
    Send Envelope Unrecognized    82 02 83 81 05 02 41 42
    Interrupt With Call Control    EVENT_UNRECOGNIZED_ENVELOPE
    Expect Copy    82 02 83 81 05 02 41 42
    Expect Copy    82 02 83 81 05 02 41 42
    Expect Copy    ${CALL_CONTROL}

6.3.2.3-17 A Language Selection Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_LANGUAGE_SELECTION    D6 0B
    ...    99 01 07 82 02 82 81 AD 02 65 6E    TAG_EVENT_LIST    selected=07

6.3.2.3-18 A Browser Termination Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION    D6 0A
    ...    99 01 08 82 02 82 81 B4 01 00    TAG_EVENT_LIST    selected=08

6.3.2.3-19 A Formatted SMS Record Outlasts Call Control
    [Tags]    CRRN1    CRRN2
    ${tpdu} =    Get Formatted TPDU
    Record Outlasts Call Control    EVENT_FORMATTED_SMS_PP_UPD    ${tpdu}    TAG_SMS_TPDU    TLV_NOT_FOUND

6.3.2.3-20 An Unformatted SMS Record Outlasts Call Control
    [Documentation]    Erratum. Printed: after call control the device identities are the current TLV. Used: the SMS
    ...    TPDU. The first triggering selected the TPDU, and the one for call control must not change that, as in row
    ...    19.
    [Tags]    CRRN1    CRRN2    erratum
    Record Outlasts Call Control    EVENT_UNFORMATTED_SMS_PP_UPD    ${UNFORMATTED_TPDU}
    ...    TAG_DEVICE_IDENTITIES    ${FOUND}

6.3.2.3-21 A Formatted Record Becomes Three TLVs
    [Tags]    CRRN3    CRRN6
    ${tpdu} =    Get Formatted TPDU
    Record Becomes Three TLVs    EVENT_FORMATTED_SMS_PP_UPD    ${tpdu}

6.3.2.3-22 A Formatted Record Has The Length Of Its TLV List
    [Tags]    CRRN5
    ${tpdu} =    Get Formatted TPDU
    Applet Calls    EnvelopeHandler.getLength
    Write Second Record    EVENT_FORMATTED_SMS_PP_UPD    ${tpdu}
    Expect Result    48

6.3.2.3-23 A Formatted Record Has The Tag Of An SMS-PP Download
    [Tags]    CRRN4
    ${tpdu} =    Get Formatted TPDU
    Applet Calls    EnvelopeHandler.getEnvelopeTag
    Write Second Record    EVENT_FORMATTED_SMS_PP_UPD    ${tpdu}
    Expect Result    BTAG_SMS_PP_DOWNLOAD

6.3.2.3-24 An Unformatted Record Becomes Three TLVs
    [Tags]    CRRN3    CRRN6
    Record Becomes Three TLVs    EVENT_UNFORMATTED_SMS_PP_UPD    ${UNFORMATTED_TPDU}

6.3.2.3-25 An Unformatted Record Has The Length Of Its TLV List
    [Tags]    CRRN5
    Applet Calls    EnvelopeHandler.getLength
    Write Second Record    EVENT_UNFORMATTED_SMS_PP_UPD    ${UNFORMATTED_TPDU}
    Expect Result    29

6.3.2.3-26 An Unformatted Record Has The Tag Of An SMS-PP Download
    [Tags]    CRRN4
    Applet Calls    EnvelopeHandler.getEnvelopeTag
    Write Second Record    EVENT_UNFORMATTED_SMS_PP_UPD    ${UNFORMATTED_TPDU}
    Expect Result    BTAG_SMS_PP_DOWNLOAD


*** Keywords ***
Get Formatted TPDU
    [Documentation]    Returns a TPDU of 37 bytes with an unsecured packet for Applet1, whose AID gives its TAR.
    ${parts} =    Build SMS-PP    01 02 03
    RETURN    ${parts[0].tpdu.hex(" ")}

Envelope Outlasts Call Control
    [Documentation]    Applet1 copies the handler, selects ``tag`` and sends DISPLAY TEXT. After call control
    ...    the handler has the same content, and ``selected`` is its current value.
    [Arguments]    ${event}    ${header}    ${content}    ${tag}    ${selected}
    Skip Unless Card Takes    ${event}
    Queue Checks Around Display Text    ${tag}    ${selected}
    Queue Call Control    TAG_DEVICE_IDENTITIES    ${FOUND}
    Send Envelope    ${header}    ${content}
    Interrupt With Call Control    ${event}
    Expect Copy    ${content}
    IF    $selected    Expect Copy    ${selected}
    Expect Copy    ${content}
    Expect Copy    ${CALL_CONTROL}

Record Outlasts Call Control
    [Documentation]    The same for a record of EF_SMS, whose SMS TPDU is selected. Call control searches ``inner_tag``.
    [Arguments]    ${event}    ${tpdu}    ${inner_tag}    ${inner_outcome}
    Queue Checks Around Display Text    TAG_SMS_TPDU    ${tpdu}
    Queue Call Control    ${inner_tag}    ${inner_outcome}
    Send Update Record SMS-PP    tpdu=${tpdu}
    Interrupt With Call Control    ${event}
    # TS 43.019 6.2 names the three TLVs, and leaves the applet to search for each.
    VAR    @{tlvs} =    X2 02 01 03    X6 03 91 21 43    XB XX ${tpdu}
    ${before} =    Expect Copy    @{{[" ".join(order) for order in itertools.permutations($tlvs)]}}
    Expect Copy    ${tpdu}
    Expect No Exception
    Expect Buffer    ${before}
    Expect Copy    ${CALL_CONTROL}

Queue Checks Around Display Text
    [Documentation]    Copies the handler before and after the command, and after it the current value, if it has bytes.
    [Arguments]    ${tag}    ${selected}
    Queue Copy Of Handler    EnvelopeHandler
    Applet Calls And Checks    EnvelopeHandler.findTLV    ${tag}    1    outcome=${FOUND}
    Applet Sends Display Text
    IF    $selected
        Queue Copy Of Current Value    EnvelopeHandler
    ELSE
        Applet Calls And Checks    EnvelopeHandler.getValueLength    outcome=0
    END
    Queue Copy Of Handler    EnvelopeHandler

Queue Call Control
    [Documentation]    On call control Applet1 finds no current TLV, copies the handler and searches the tag.
    [Arguments]    ${tag}    ${outcome}
    Skip Unless Residents Leave    event=EVENT_CALL_CONTROL_BY_SIM
    On Triggering    Applet1    event=EVENT_CALL_CONTROL_BY_SIM
    Applet Calls And Checks    EnvelopeHandler.getValueLength    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Queue Copy Of Handler    EnvelopeHandler
    Applet Calls And Checks    EnvelopeHandler.findTLV    ${tag}    1    outcome=${outcome}

Interrupt With Call Control
    [Documentation]    The envelope comes between the FETCH of DISPLAY TEXT and its response.
    [Arguments]    ${event}
    Expect Status    91 XX
    Expect Proactive Command    DISPLAY TEXT    text=Text
    Send Envelope    D4 15    ${CALL_CONTROL}
    Expect Status    90 00
    Send Terminal Response
    Expect Normal Ending
    Expect Triggered    Applet1 by ${event}    Applet1 by EVENT_CALL_CONTROL_BY_SIM

Write Second Record
    [Documentation]    Record 2 of EF_SMS gets the status 03 (to be read), the address +1234 and the TPDU.
    [Arguments]    ${event}    ${tpdu}
    Send Update Record SMS-PP    tpdu=${tpdu}    record=2    address=91 21 43
    Expect Status    90 00
    Expect Triggered    Applet1    event=${event}

Record Becomes Three TLVs
    [Documentation]    The device identities hold the record's number and status.
    [Arguments]    ${event}    ${tpdu}
    Applet Calls And Checks    EnvelopeHandler.findTLV    TAG_DEVICE_IDENTITIES    1    outcome=${FOUND}
    Applet Calls    EnvelopeHandler.getValueByte    0
    Applet Calls    EnvelopeHandler.getValueByte    1
    Queue Copy Of Value    EnvelopeHandler    TAG_ADDRESS
    Queue Copy Of Value    EnvelopeHandler    TAG_SMS_TPDU
    Write Second Record    ${event}    ${tpdu}
    Expect Result    2
    Expect Result    0x03
    Expect Copy    91 21 43
    Expect Copy    ${tpdu}
