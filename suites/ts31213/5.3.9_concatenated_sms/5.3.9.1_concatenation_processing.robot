*** Settings ***
Documentation       TS 31.213 5.3.9.1: the framework reassembles a short message of three segments.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applet
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Csm_Proc


*** Variables ***
${FORMATTED}            EVENT_FORMATTED_SMS_PP_ENV
${UNFORMATTED}          EVENT_UNFORMATTED_SMS_PP_ENV
${DATA}                 01..3C
# The reassembled user data of a formatted message, from TP-UDL on: header, command header, secured data.
${WHOLE_PACKET}         4F 02 70 00 00 4A 0D 00 00 00 00 11 11 11 00*5 00 ${DATA}
# TP-OA and TP-PID.
${START}                04 81 21 43 7F
# TP-DCS and TP-SCTS: those of most segments, and those of the third where the three differ.
${USUAL_ELEMENTS}       F6 00 10 10 00 00 00 00
${THIRD_ELEMENTS}       16 52 30 30 30 30 30 00


*** Test Cases ***
5.3.9.1-1 The Second Formatted Segment Alone Triggers Nothing
    [Documentation]    Adds the rest of the message, which must trigger the applet.
    [Tags]    CRRN1
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
    Send Segment    ${segments}[1]
    Expect Not Triggered
    GROUP    Added: The other segments
        Send Segment    ${segments}[0]
        Send Segment    ${segments}[2]
        Expect Triggered    Applet1    event=${FORMATTED}
    END

5.3.9.1-2 Two Of Three Formatted Segments Trigger Nothing
    [Documentation]    Adds the rest of the message, which must trigger the applet.
    [Tags]    CRRN1
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
    Send Segment    ${segments}[1]
    Send Segment    ${segments}[0]
    Expect Not Triggered
    GROUP    Added: The last segment
        Send Segment    ${segments}[2]
        Expect Triggered    Applet1    event=${FORMATTED}
    END

5.3.9.1-3 The Last Formatted Segment Triggers The Applet
    [Tags]    CRRN1
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
    Send Segment    ${segments}[1]
    Send Segment    ${segments}[0]
    Send Segment    ${segments}[2]
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.9.1-4 A Formatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls And Checks    USATEnvelopeHandlerSystem.getTheHandler    outcome=not null
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
    Send Segment    ${segments}[1]
    Send Segment    ${segments}[0]
    Send Segment    ${segments}[2]
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.9.1-5 A Formatted Message Is Reassembled In Order
    [Tags]    CRRN1    CRRN2    CRRN4
    Applet Compares    TAG_DEVICE_IDENTITIES    83 81    length=2    outcome=0
    Applet Compares    TAG_ADDRESS    91 21 43    length=3    outcome=0
    Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_SMS_TPDU
    ...    content=44 ${START} ${USUAL_ELEMENTS} ${WHOLE_PACKET}
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
    Send Segment    ${segments}[1]
    Send Segment    ${segments}[0]
    Send Segment    ${segments}[2]
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.9.1-6 Formatted Segments Through Three Centres Trigger The Applet
    [Tags]    CRRN1
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
    Send Segment    ${segments}[0]    address=91 11 11
    Send Segment    ${segments}[1]    address=91 22 22
    Send Segment    ${segments}[2]    address=91 33 33
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.9.1-7 Formatted Segments Through Three Centres Have Their Handler
    [Tags]    CRRN1
    Applet Calls And Checks    USATEnvelopeHandlerSystem.getTheHandler    outcome=not null
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
    Send Segment    ${segments}[0]    address=91 11 11
    Send Segment    ${segments}[1]    address=91 22 22
    Send Segment    ${segments}[2]    address=91 33 33
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.9.1-8 A Formatted Message Has The Address That Came Last
    [Tags]    CRRN1    CRRN3
    Applet Compares    TAG_ADDRESS    91 33 33    length=3    outcome=0
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
    Send Segment    ${segments}[0]    address=91 11 11
    Send Segment    ${segments}[1]    address=91 22 22
    Send Segment    ${segments}[2]    address=91 33 33
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.9.1-9 Formatted Segments With Different TP Elements Trigger The Applet
    [Tags]    CRRN1
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
    Send Segment    ${segments}[0]    dcs=F6    timestamp=52 10 10 10 10 10 00
    Send Segment    ${segments}[1]    dcs=F6    timestamp=52 20 20 20 20 20 00
    Send Segment    ${segments}[2]    dcs=16    timestamp=52 30 30 30 30 30 00
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.9.1-10 Formatted Segments With Different TP Elements Have Their Handler
    [Tags]    CRRN1
    Applet Calls And Checks    USATEnvelopeHandlerSystem.getTheHandler    outcome=not null
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
    Send Segment    ${segments}[0]    dcs=F6    timestamp=52 10 10 10 10 10 00
    Send Segment    ${segments}[1]    dcs=F6    timestamp=52 20 20 20 20 20 00
    Send Segment    ${segments}[2]    dcs=16    timestamp=52 30 30 30 30 30 00
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.9.1-11 A Formatted Message Has The TP Elements That Came Last
    [Documentation]    Adds a message whose second segment comes last, and gives the TP elements (CRRN3).
    [Tags]    CRRN3
    GROUP    The segments come in order
        Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_SMS_TPDU
        ...    content=44 ${START} ${THIRD_ELEMENTS} ${WHOLE_PACKET}
        ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
        Send Segment    ${segments}[0]    dcs=F6    timestamp=52 10 10 10 10 10 00
        Send Segment    ${segments}[1]    dcs=F6    timestamp=52 20 20 20 20 20 00
        Send Segment    ${segments}[2]    dcs=16    timestamp=52 30 30 30 30 30 00
        Expect Triggered    Applet1    event=${FORMATTED}
    END
    GROUP    Added: The second segment comes last
        Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_SMS_TPDU
        ...    content=44 ${START} ${THIRD_ELEMENTS} ${WHOLE_PACKET}
        ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
        Send Segment    ${segments}[2]    dcs=F6    timestamp=52 10 10 10 10 10 00
        Send Segment    ${segments}[0]    dcs=F6    timestamp=52 20 20 20 20 20 00
        Send Segment    ${segments}[1]    dcs=16    timestamp=52 30 30 30 30 30 00
        Expect Triggered    Applet1    event=${FORMATTED}
    END

5.3.9.1-12 A Formatted Message Of 8-Bit Data Is Reassembled
    [Documentation]    Adds a check of the reassembled TPDU.
    [Tags]    CRRN5
    Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_SMS_TPDU
    ...    content=44 ${START} 16 00 10 10 00 00 00 00 ${WHOLE_PACKET}
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22
    Send Segment    ${segments}[1]    dcs=16
    Send Segment    ${segments}[0]    dcs=16
    Send Segment    ${segments}[2]    dcs=16
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.9.1-13 The Second Unformatted Segment Alone Triggers Nothing
    [Documentation]    Adds the rest of the message, which must trigger the applet.
    [Tags]    CRRN1
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
    Send Segment    ${segments}[1]
    Expect Not Triggered
    GROUP    Added: The other segments
        Send Segment    ${segments}[0]
        Send Segment    ${segments}[2]
        Expect Triggered    Applet1    event=${UNFORMATTED}
    END

5.3.9.1-14 Two Of Three Unformatted Segments Trigger Nothing
    [Documentation]    Adds the rest of the message, which must trigger the applet.
    [Tags]    CRRN1
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
    Send Segment    ${segments}[1]
    Send Segment    ${segments}[0]
    Expect Not Triggered
    GROUP    Added: The last segment
        Send Segment    ${segments}[2]
        Expect Triggered    Applet1    event=${UNFORMATTED}
    END

5.3.9.1-15 The Last Unformatted Segment Triggers The Applet
    [Tags]    CRRN1
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
    Send Segment    ${segments}[1]
    Send Segment    ${segments}[0]
    Send Segment    ${segments}[2]
    Expect Triggered    Applet1    event=${UNFORMATTED}

5.3.9.1-16 An Unformatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls And Checks    USATEnvelopeHandlerSystem.getTheHandler    outcome=not null
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
    Send Segment    ${segments}[1]
    Send Segment    ${segments}[0]
    Send Segment    ${segments}[2]
    Expect Triggered    Applet1    event=${UNFORMATTED}

5.3.9.1-17 An Unformatted Message Is Reassembled In Order
    [Documentation]    The user data header may go or stay empty: TS 31.130 6.2 leaves that open.
    [Tags]    CRRN1    CRRN2    CRRN4
    Applet Compares    TAG_DEVICE_IDENTITIES    83 81    length=2    outcome=0
    Applet Compares    TAG_ADDRESS    91 21 43    length=3    outcome=0
    Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_SMS_TPDU
    ...    content=04 ${START} ${USUAL_ELEMENTS} 3C ${DATA} or 44 ${START} ${USUAL_ELEMENTS} 3D 00 ${DATA}
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
    Send Segment    ${segments}[1]
    Send Segment    ${segments}[0]
    Send Segment    ${segments}[2]
    Expect Triggered    Applet1    event=${UNFORMATTED}

5.3.9.1-18 Unformatted Segments Through Three Centres Trigger The Applet
    [Documentation]    Row 18 prints a formatted message, but stands in the unformatted group. The second segment is
    ...    sent last, since row 20 expects its address.
    [Tags]    CRRN1    erratum
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
    Send Segment    ${segments}[0]    address=91 11 11
    Send Segment    ${segments}[2]    address=91 33 33
    Send Segment    ${segments}[1]    address=91 22 22
    Expect Triggered    Applet1    event=${UNFORMATTED}

5.3.9.1-19 Unformatted Segments Through Three Centres Have Their Handler
    [Documentation]    Row 18 prints a formatted message, but stands in the unformatted group. The second segment is
    ...    sent last, since row 20 expects its address.
    [Tags]    CRRN1    erratum
    Applet Calls And Checks    USATEnvelopeHandlerSystem.getTheHandler    outcome=not null
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
    Send Segment    ${segments}[0]    address=91 11 11
    Send Segment    ${segments}[2]    address=91 33 33
    Send Segment    ${segments}[1]    address=91 22 22
    Expect Triggered    Applet1    event=${UNFORMATTED}

5.3.9.1-20 An Unformatted Message Has The Address That Came Last
    [Documentation]    Row 18 prints a formatted message, but stands in the unformatted group. The second segment is
    ...    sent last, since row 20 expects its address.
    [Tags]    CRRN1    CRRN3    erratum
    Applet Compares    TAG_ADDRESS    91 22 22    length=3    outcome=0
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
    Send Segment    ${segments}[0]    address=91 11 11
    Send Segment    ${segments}[2]    address=91 33 33
    Send Segment    ${segments}[1]    address=91 22 22
    Expect Triggered    Applet1    event=${UNFORMATTED}

5.3.9.1-21 Unformatted Segments With Different TP Elements Trigger The Applet
    [Documentation]    Row 21 prints two segments, but it and row 23 speak of a third. The message has three.
    [Tags]    CRRN1    erratum
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
    Send Segment    ${segments}[0]    dcs=F6    timestamp=52 10 10 10 10 10 00
    Send Segment    ${segments}[1]    dcs=F6    timestamp=52 20 20 20 20 20 00
    Send Segment    ${segments}[2]    dcs=16    timestamp=52 30 30 30 30 30 00
    Expect Triggered    Applet1    event=${UNFORMATTED}

5.3.9.1-22 Unformatted Segments With Different TP Elements Have Their Handler
    [Documentation]    Row 21 prints two segments, but it and row 23 speak of a third. The message has three.
    [Tags]    CRRN1    erratum
    Applet Calls And Checks    USATEnvelopeHandlerSystem.getTheHandler    outcome=not null
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
    Send Segment    ${segments}[0]    dcs=F6    timestamp=52 10 10 10 10 10 00
    Send Segment    ${segments}[1]    dcs=F6    timestamp=52 20 20 20 20 20 00
    Send Segment    ${segments}[2]    dcs=16    timestamp=52 30 30 30 30 30 00
    Expect Triggered    Applet1    event=${UNFORMATTED}

5.3.9.1-23 An Unformatted Message Has The TP Elements That Came Last
    [Documentation]    Row 21 prints two segments, but it and row 23 speak of a third. The message has three.
    ...    Adds a message whose second segment comes last, and gives the TP elements (CRRN3).
    ...    The user data header may go or stay empty: TS 31.130 6.2 leaves that open.
    [Tags]    CRRN3    erratum
    GROUP    The segments come in order
        Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_SMS_TPDU
        ...    content=04 ${START} ${THIRD_ELEMENTS} 3C ${DATA} or 44 ${START} ${THIRD_ELEMENTS} 3D 00 ${DATA}
        ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
        Send Segment    ${segments}[0]    dcs=F6    timestamp=52 10 10 10 10 10 00
        Send Segment    ${segments}[1]    dcs=F6    timestamp=52 20 20 20 20 20 00
        Send Segment    ${segments}[2]    dcs=16    timestamp=52 30 30 30 30 30 00
        Expect Triggered    Applet1    event=${UNFORMATTED}
    END
    GROUP    Added: The second segment comes last
        Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_SMS_TPDU
        ...    content=04 ${START} ${THIRD_ELEMENTS} 3C ${DATA} or 44 ${START} ${THIRD_ELEMENTS} 3D 00 ${DATA}
        ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
        Send Segment    ${segments}[2]    dcs=F6    timestamp=52 10 10 10 10 10 00
        Send Segment    ${segments}[0]    dcs=F6    timestamp=52 20 20 20 20 20 00
        Send Segment    ${segments}[1]    dcs=16    timestamp=52 30 30 30 30 30 00
        Expect Triggered    Applet1    event=${UNFORMATTED}
    END

5.3.9.1-24 An Unformatted Message Of UCS2 Data Is Reassembled
    [Documentation]    Adds a check of the reassembled TPDU.
    ...    The user data header may go or stay empty: TS 31.130 6.2 leaves that open.
    [Tags]    CRRN5
    Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_SMS_TPDU
    ...    content=04 ${START} 1A 00 10 10 00 00 00 00 3C ${DATA} or 44 ${START} 1A 00 10 10 00 00 00 00 3D 00 ${DATA}
    ${segments} =    Build SMS-PP    ${DATA}    part_sizes=22 22    formatted=False
    Send Segment    ${segments}[1]    dcs=1A
    Send Segment    ${segments}[0]    dcs=1A
    Send Segment    ${segments}[2]    dcs=1A
    Expect Triggered    Applet1    event=${UNFORMATTED}


*** Keywords ***
Prepare Applet
    [Documentation]    Applet1 registers to both events.
    Prepare USIM API Test
    Install Probe    Applet1    events=${FORMATTED}, ${UNFORMATTED}    tar=11 11 11

Send Segment
    [Documentation]    Index 0 is the first segment. ``options`` are those of `Send Envelope SMS-PP`.
    [Arguments]    ${segment}    &{options}
    Send Envelope SMS-PP    tpdu=${segment}    &{options}
    Expect Status    90 00

Applet Compares
    [Documentation]    The applet compares the whole value of a TLV with these bytes.
    [Arguments]    ${tag}    ${value}    ${length}    ${outcome}
    Applet Calls And Checks    USATEnvelopeHandler.findTLV    ${tag}    1
    ...    outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
    Applet Calls And Checks    USATEnvelopeHandler.getValueLength    outcome=${length}
    Applet Calls And Checks    USATEnvelopeHandler.compareValue    0    ${value}    0    ${length}
    ...    outcome=${outcome}
