*** Settings ***
Documentation       TS 51.013 6.3.2.3: the EnvelopeHandler keeps its content and its current TLV.
...
...                 The set-up registers Applet1 to every event. ``ITEM`` is its menu item, and ``TIMER`` its timer.

Resource            uicctest/ts51013/sim_handlers.resource

Suite Setup         Prepare SIM API Suite    call control    SMS
Suite Teardown      Restore Card
Test Setup          Prepare One Applet
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_HIN_ENHD


*** Variables ***
${UNFORMATTED_TPDU}     04 04 81 21 43 7F F6 00 10 10 00 00 00 00 03 01 02 03
${UNFORMATTED_PAGE}     00 00 10 00 F6 11 01..52
# The TLV list of the call control that interrupts the applet.
${CALL_CONTROL}         82 02 82 81 86 06 91 21 43 65 87 09 13 07 00 F1 10 00 01 00 01


*** Test Cases ***
6.3.2.3-1 A Help Request Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_MENU_SELECTION_HELP_REQUEST    header=D3 09
    ...    content=82 02 01 81 90 01 ${ITEM} 95 00
    ...    tag=TAG_HELP_REQUEST    selected=${EMPTY}

6.3.2.3-2 A Menu Selection Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_MENU_SELECTION    header=D3 07
    ...    content=82 02 01 81 90 01 ${ITEM}
    ...    tag=TAG_ITEM_IDENTIFIER    selected=${ITEM}

6.3.2.3-3 A Formatted SMS Envelope Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    ${tpdu} =    Get Formatted TPDU
    Envelope Outlasts Call Control    EVENT_FORMATTED_SMS_PP_ENV    header=D1 30
    ...    content=82 02 83 81 86 03 91 21 43 8B 25 ${tpdu}
    ...    tag=TAG_SMS_TPDU    selected=${tpdu}

6.3.2.3-4 An Unformatted SMS Envelope Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_UNFORMATTED_SMS_PP_ENV    header=D1 1D
    ...    content=82 02 83 81 86 03 91 21 43 8B 12 ${UNFORMATTED_TPDU}
    ...    tag=TAG_DEVICE_IDENTITIES    selected=83 81

6.3.2.3-5 An Unformatted Cell Broadcast Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_UNFORMATTED_SMS_CB    header=D2 5E
    ...    content=82 02 83 81 8C 58 ${UNFORMATTED_PAGE}
    ...    tag=TAG_CELL_BROADCAST_PAGE    selected=${UNFORMATTED_PAGE}

6.3.2.3-6 A Timer Expiration Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_TIMER_EXPIRATION    header=D7 0C
    ...    content=82 02 82 81 A4 01 0${TIMER} A5 03 00 00 10
    ...    tag=TAG_TIMER_IDENTIFIER    selected=0${TIMER}

6.3.2.3-7 Call Control Outlasts Another Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_CALL_CONTROL_BY_SIM    header=D4 12
    ...    content=82 02 82 81 86 03 91 99 88 13 07 00 F1 10 00 02 00 02
    ...    tag=TAG_ADDRESS    selected=91 99 88

6.3.2.3-8 MO Short Message Control Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    header=D5 18
    ...    content=82 02 82 81 86 03 91 21 43 86 04 91 65 87 09 93 07 00 F1 10 00 01 00 01
    ...    tag=TAG_ADDRESS    selected=91 21 43

6.3.2.3-9 An Incoming Call Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_MT_CALL    header=D6 0F
    ...    content=99 01 00 82 02 83 81 9C 01 10 86 03 91 99 88
    ...    tag=TAG_ADDRESS    selected=91 99 88

6.3.2.3-10 A Connected Call Outlasts Call Control
    [Documentation]    Erratum. Printed: the applet selects ``TAG_ADDRESS``. Used: ``TAG_TRANSACTION_IDENTIFIER``. The
    ...    envelopes of a connected and a disconnected call have no address (TS 51.014 11.2, 11.3). Adds a check that
    ...    call control starts without a current TLV. Adds a check of the first copy against what was sent.
    [Tags]    CRRN1    CRRN2    erratum
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_CALL_CONNECTED    header=D6 0A
    ...    content=99 01 01 82 02 83 81 9C 01 10
    ...    tag=TAG_TRANSACTION_IDENTIFIER    selected=10

6.3.2.3-11 A Disconnected Call Outlasts Call Control
    [Documentation]    Erratum. Printed: the applet selects ``TAG_ADDRESS``. Used: ``TAG_TRANSACTION_IDENTIFIER``. The
    ...    envelopes of a connected and a disconnected call have no address (TS 51.014 11.2, 11.3). Adds a check that
    ...    call control starts without a current TLV. Adds a check of the first copy against what was sent.
    [Tags]    CRRN1    CRRN2    erratum
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED    header=D6 0A
    ...    content=99 01 02 82 02 83 81 9C 01 10
    ...    tag=TAG_TRANSACTION_IDENTIFIER    selected=10

6.3.2.3-12 A Location Status Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_LOCATION_STATUS    header=D6 0A
    ...    content=99 01 03 82 02 82 81 9B 01 02
    ...    tag=TAG_LOCATION_STATUS    selected=02

6.3.2.3-13 User Activity Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY    header=D6 07
    ...    content=99 01 04 82 02 82 81
    ...    tag=TAG_DEVICE_IDENTITIES    selected=82 81

6.3.2.3-14 An Idle Screen Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE    header=D6 07
    ...    content=99 01 05 82 02 02 81
    ...    tag=TAG_DEVICE_IDENTITIES    selected=02 81

6.3.2.3-15 A Card Reader Status Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS    header=D6 0A
    ...    content=99 01 06 82 02 82 81 A0 01 79
    ...    tag=TAG_CARD_READER_STATUS    selected=79

6.3.2.3-16 An Unrecognized Envelope Outlasts Call Control
    [Documentation]    Adds a check that the search of call control leaves the first triggering without a current TLV.
    ...    Adds a check of the first copy against what was sent.
    [Tags]    CRRN1    CRRN2
    GROUP    The applet copies the handler before and after DISPLAY TEXT
        Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
        ${before} =    Applet Copies And Checks    EnvelopeHandler    list    content=82 02 83 81 05 02 41 42
        Applet Sends Display Text
        Applet Calls And Checks    EnvelopeHandler.getValueLength    outcome=ToolkitException.UNAVAILABLE_ELEMENT
        Applet Copies And Checks    EnvelopeHandler    list    content=${before}
    END
    GROUP    Call control finds its own envelope
        Skip Unless Residents Leave    event=EVENT_CALL_CONTROL_BY_SIM
        On Triggering    Applet1    event=EVENT_CALL_CONTROL_BY_SIM
        Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeHandler.getValueLength    outcome=ToolkitException.UNAVAILABLE_ELEMENT
        Applet Copies And Checks    EnvelopeHandler    list    content=${CALL_CONTROL}
        Applet Calls And Checks    EnvelopeHandler.findTLV    TAG_DEVICE_IDENTITIES    1
        ...    outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
    END
    GROUP    Call control comes between the FETCH and the response
        Send Envelope Unrecognized    82 02 83 81 05 02 41 42
        Expect Status    91 XX
        Expect Proactive Command    DISPLAY TEXT    text=Text
        Send Envelope    D4 15    ${CALL_CONTROL}
        Expect Status    90 00
        Send Terminal Response
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1 by EVENT_UNRECOGNIZED_ENVELOPE    Applet1 by EVENT_CALL_CONTROL_BY_SIM
    END

6.3.2.3-17 A Language Selection Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_LANGUAGE_SELECTION    header=D6 0B
    ...    content=99 01 07 82 02 82 81 AD 02 65 6E
    ...    tag=TAG_EVENT_LIST    selected=07

6.3.2.3-18 A Browser Termination Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    Envelope Outlasts Call Control    EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION    header=D6 0A
    ...    content=99 01 08 82 02 82 81 B4 01 00
    ...    tag=TAG_EVENT_LIST    selected=08

6.3.2.3-19 A Formatted SMS Record Outlasts Call Control
    [Documentation]    Adds a check that call control starts without a current TLV. Adds a check of the first copy
    ...    against what was sent.
    [Tags]    CRRN1    CRRN2
    ${tpdu} =    Get Formatted TPDU
    Record Outlasts Call Control    EVENT_FORMATTED_SMS_PP_UPD    tpdu=${tpdu}
    ...    inner_tag=TAG_SMS_TPDU    inner_outcome=TLV_NOT_FOUND

6.3.2.3-20 An Unformatted SMS Record Outlasts Call Control
    [Documentation]    Erratum. Printed: after call control the device identities are the current TLV. Used: the SMS
    ...    TPDU. The first triggering selected the TPDU, and the one for call control must not change that, as in row
    ...    19. Adds a check that call control starts without a current TLV. Adds a check of the first copy against what
    ...    was sent.
    [Tags]    CRRN1    CRRN2    erratum
    Record Outlasts Call Control    EVENT_UNFORMATTED_SMS_PP_UPD    tpdu=${UNFORMATTED_TPDU}
    ...    inner_tag=TAG_DEVICE_IDENTITIES    inner_outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET

6.3.2.3-21 A Formatted Record Becomes Three TLVs
    [Documentation]    Adds a check that there is no second address or TPDU.
    [Tags]    CRRN3    CRRN6
    ${tpdu} =    Get Formatted TPDU
    Applet Calls And Checks    EnvelopeHandler.findTLV    TAG_DEVICE_IDENTITIES    1
    ...    outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
    Applet Calls And Checks    EnvelopeHandler.getValueByte    0    outcome=2    # the record
    Applet Calls And Checks    EnvelopeHandler.getValueByte    1    outcome=0x03    # its status: to be read
    Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_ADDRESS    content=91 21 43
    Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_SMS_TPDU    content=${tpdu}
    Send Update Record SMS-PP    tpdu=${tpdu}    record=2    address=91 21 43
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_UPD

6.3.2.3-22 A Formatted Record Has The Length Of Its TLV List
    [Tags]    CRRN5
    ${tpdu} =    Get Formatted TPDU
    Applet Calls And Checks    EnvelopeHandler.getLength    outcome=48
    Send Update Record SMS-PP    tpdu=${tpdu}    record=2    address=91 21 43
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_UPD

6.3.2.3-23 A Formatted Record Has The Tag Of An SMS-PP Download
    [Tags]    CRRN4
    ${tpdu} =    Get Formatted TPDU
    Applet Calls And Checks    EnvelopeHandler.getEnvelopeTag    outcome=BTAG_SMS_PP_DOWNLOAD
    Send Update Record SMS-PP    tpdu=${tpdu}    record=2    address=91 21 43
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_UPD

6.3.2.3-24 An Unformatted Record Becomes Three TLVs
    [Documentation]    Adds a check that there is no second address or TPDU.
    [Tags]    CRRN3    CRRN6
    Applet Calls And Checks    EnvelopeHandler.findTLV    TAG_DEVICE_IDENTITIES    1
    ...    outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
    Applet Calls And Checks    EnvelopeHandler.getValueByte    0    outcome=2    # the record
    Applet Calls And Checks    EnvelopeHandler.getValueByte    1    outcome=0x03    # its status: to be read
    Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_ADDRESS    content=91 21 43
    Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_SMS_TPDU    content=${UNFORMATTED_TPDU}
    Send Update Record SMS-PP    tpdu=${UNFORMATTED_TPDU}    record=2    address=91 21 43
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_UPD

6.3.2.3-25 An Unformatted Record Has The Length Of Its TLV List
    [Tags]    CRRN5
    Applet Calls And Checks    EnvelopeHandler.getLength    outcome=29
    Send Update Record SMS-PP    tpdu=${UNFORMATTED_TPDU}    record=2    address=91 21 43
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_UPD

6.3.2.3-26 An Unformatted Record Has The Tag Of An SMS-PP Download
    [Tags]    CRRN4
    Applet Calls And Checks    EnvelopeHandler.getEnvelopeTag    outcome=BTAG_SMS_PP_DOWNLOAD
    Send Update Record SMS-PP    tpdu=${UNFORMATTED_TPDU}    record=2    address=91 21 43
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_UPD


*** Keywords ***
Get Formatted TPDU
    [Documentation]    Returns in hex a TPDU of 37 bytes with an unsecured packet for Applet1, whose AID gives its
    ...    TAR.
    ${parts} =    Build SMS-PP    01 02 03
    ${tpdu} =    Call Method    ${parts[0].tpdu}    hex
    RETURN    ${tpdu}

Envelope Outlasts Call Control
    [Documentation]    Applet1 finds ``content`` in the handler, selects ``tag`` and sends DISPLAY TEXT. After call
    ...    control the handler has the same content, and ``selected`` is its current value.
    [Arguments]    ${event}    ${header}    ${content}    ${tag}    ${selected}
    Skip Unless Card Takes    ${event}
    GROUP    The applet copies the handler before and after DISPLAY TEXT
        Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
        ${before} =    Applet Copies And Checks    EnvelopeHandler    list    content=${content}
        Applet Calls And Checks    EnvelopeHandler.findTLV    ${tag}    1
        ...    outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
        Applet Sends Display Text
        IF    $selected
            Applet Copies And Checks    EnvelopeHandler    value    content=${selected}
        ELSE
            Applet Calls And Checks    EnvelopeHandler.getValueLength    outcome=0
        END
        Applet Copies And Checks    EnvelopeHandler    list    content=${before}
    END
    GROUP    Call control finds its own envelope
        Skip Unless Residents Leave    event=EVENT_CALL_CONTROL_BY_SIM
        On Triggering    Applet1    event=EVENT_CALL_CONTROL_BY_SIM
        Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeHandler.getValueLength    outcome=ToolkitException.UNAVAILABLE_ELEMENT
        Applet Copies And Checks    EnvelopeHandler    list    content=${CALL_CONTROL}
        Applet Calls And Checks    EnvelopeHandler.findTLV    TAG_DEVICE_IDENTITIES    1
        ...    outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
    END
    GROUP    Call control comes between the FETCH and the response
        Send Envelope    ${header}    ${content}
        Expect Status    91 XX
        Expect Proactive Command    DISPLAY TEXT    text=Text
        Send Envelope    D4 15    ${CALL_CONTROL}
        Expect Status    90 00
        Send Terminal Response
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1 by ${event}    Applet1 by EVENT_CALL_CONTROL_BY_SIM
    END

Record Outlasts Call Control
    [Documentation]    The same for a record of EF_SMS, whose SMS TPDU is selected. Call control searches
    ...    ``inner_tag``.
    [Arguments]    ${event}    ${tpdu}    ${inner_tag}    ${inner_outcome}
    ${any_order} =    List Record TLVs In Any Order    X2 02 01 03    X6 03 91 21 43    XB XX ${tpdu}
    GROUP    The applet copies the handler before and after DISPLAY TEXT
        Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
        ${before} =    Applet Copies And Checks    EnvelopeHandler    list    content=${any_order}
        Applet Calls And Checks    EnvelopeHandler.findTLV    TAG_SMS_TPDU    1
        ...    outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
        Applet Sends Display Text
        Applet Copies And Checks    EnvelopeHandler    value    content=${tpdu}
        Applet Copies And Checks    EnvelopeHandler    list    content=${before}
    END
    GROUP    Call control finds its own envelope
        Skip Unless Residents Leave    event=EVENT_CALL_CONTROL_BY_SIM
        On Triggering    Applet1    event=EVENT_CALL_CONTROL_BY_SIM
        Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeHandler.getValueLength    outcome=ToolkitException.UNAVAILABLE_ELEMENT
        Applet Copies And Checks    EnvelopeHandler    list    content=${CALL_CONTROL}
        Applet Calls And Checks    EnvelopeHandler.findTLV    ${inner_tag}    1    outcome=${inner_outcome}
    END
    GROUP    Call control comes between the FETCH and the response
        Send Update Record SMS-PP    tpdu=${tpdu}
        Expect Status    91 XX
        Expect Proactive Command    DISPLAY TEXT    text=Text
        Send Envelope    D4 15    ${CALL_CONTROL}
        Expect Status    90 00
        Send Terminal Response
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1 by ${event}    Applet1 by EVENT_CALL_CONTROL_BY_SIM
    END

List Record TLVs In Any Order
    [Documentation]    TS 43.019 6.2 names the three TLVs, and leaves the applet to search for each.
    [Arguments]    ${devices}    ${address}    ${sms}
    ${orders} =    Catenate    SEPARATOR=${SPACE}or${SPACE}
    ...    ${devices} ${address} ${sms}
    ...    ${devices} ${sms} ${address}
    ...    ${address} ${devices} ${sms}
    ...    ${address} ${sms} ${devices}
    ...    ${sms} ${devices} ${address}
    ...    ${sms} ${address} ${devices}
    RETURN    ${orders}
