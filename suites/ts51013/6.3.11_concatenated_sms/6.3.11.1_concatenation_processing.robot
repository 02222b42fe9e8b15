*** Settings ***
Documentation       TS 51.013 6.3.11.1: the framework reassembles a short message of two segments.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applet
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_CSM_PROC


*** Variables ***
${DATA}     01..3C


*** Test Cases ***
6.3.11.1-1 The Second Formatted Segment Alone Triggers Nothing
    [Documentation]    Adds the first segment, which shows that the second was good.
    [Tags]    CRRN1
    ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
    Send Envelope SMS-PP    tpdu=${second}
    Expect Status    90 00
    Expect Not Triggered
    GROUP    Added: the first segment shows that the second was good
        Send Envelope SMS-PP    tpdu=${first}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END

6.3.11.1-2 The First Formatted Segment Then Triggers The Applet
    [Tags]    CRRN1
    ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
    Send Envelope SMS-PP    tpdu=${second}
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${first}
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.11.1-3 A Formatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
    ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
    Send Envelope SMS-PP    tpdu=${second}
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${first}
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.11.1-4 A Formatted Message Is Reassembled In Order
    [Tags]    CRRN2    CRRN4
    Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_DEVICE_IDENTITIES    content=83 81
    Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_ADDRESS    content=91 21 43
    Applet Checks Formatted TPDU    dcs=F6    timestamp=00 10 10 00 00 00 00
    ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
    Send Envelope SMS-PP    tpdu=${second}
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${first}
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.11.1-5 Formatted Segments Through Two Centres Trigger The Applet
    [Tags]    CRRN1
    ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
    Send Envelope SMS-PP    tpdu=${first}    address=91 11 11
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${second}    address=91 22 22
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.11.1-6 Formatted Segments Through Two Centres Have Their Handler
    [Tags]    CRRN1
    Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
    ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
    Send Envelope SMS-PP    tpdu=${first}    address=91 11 11
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${second}    address=91 22 22
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.11.1-7 A Formatted Message Has The Address That Came Last
    [Documentation]    Adds the reverse order, since the segment that came last counts (CRRN3).
    [Tags]    CRRN3
    GROUP    The segments come in order
        Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_ADDRESS    content=91 22 22
        ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
        Send Envelope SMS-PP    tpdu=${first}    address=91 11 11
        Expect Status    90 00
        Send Envelope SMS-PP    tpdu=${second}    address=91 22 22
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Added: they come in reverse order
        Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_ADDRESS    content=91 22 22
        ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
        Send Envelope SMS-PP    tpdu=${second}    address=91 11 11
        Expect Status    90 00
        Send Envelope SMS-PP    tpdu=${first}    address=91 22 22
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END

6.3.11.1-8 Formatted Segments With Different TP Elements Trigger The Applet
    [Tags]    CRRN1
    ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
    Send Envelope SMS-PP    tpdu=${first}    dcs=F6    timestamp=52 10 10 10 10 10 00
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${second}    dcs=16    timestamp=52 20 20 20 20 20 00
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.11.1-9 Formatted Segments With Different TP Elements Have Their Handler
    [Tags]    CRRN1
    Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
    ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
    Send Envelope SMS-PP    tpdu=${first}    dcs=F6    timestamp=52 10 10 10 10 10 00
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${second}    dcs=16    timestamp=52 20 20 20 20 20 00
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.11.1-10 A Formatted Message Has The TP Elements That Came Last
    [Documentation]    Adds the reverse order, since the segment that came last counts (CRRN3).
    [Tags]    CRRN3
    GROUP    The segments come in order
        Applet Checks Formatted TPDU    dcs=16    timestamp=52 20 20 20 20 20 00
        ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
        Send Envelope SMS-PP    tpdu=${first}    dcs=F6    timestamp=52 10 10 10 10 10 00
        Expect Status    90 00
        Send Envelope SMS-PP    tpdu=${second}    dcs=16    timestamp=52 20 20 20 20 20 00
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Added: they come in reverse order
        Applet Checks Formatted TPDU    dcs=16    timestamp=52 20 20 20 20 20 00
        ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
        Send Envelope SMS-PP    tpdu=${second}    dcs=F6    timestamp=52 10 10 10 10 10 00
        Expect Status    90 00
        Send Envelope SMS-PP    tpdu=${first}    dcs=16    timestamp=52 20 20 20 20 20 00
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END

6.3.11.1-11 A Formatted Message Of 8-Bit Data Is Reassembled
    [Documentation]    Adds a check of the reassembled TPDU.
    [Tags]    CRRN5
    Applet Checks Formatted TPDU    dcs=16    timestamp=00 10 10 00 00 00 00
    ${first}    ${second} =    Build SMS-PP    ${DATA}    part_sizes=30
    Send Envelope SMS-PP    tpdu=${second}    dcs=16
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${first}    dcs=16
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.11.1-12 The Second Unformatted Segment Alone Triggers Nothing
    [Documentation]    Adds the first segment, which shows that the second was good.
    [Tags]    CRRN1
    ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
    Send Envelope SMS-PP    tpdu=${second}
    Expect Status    90 00
    Expect Not Triggered
    GROUP    Added: the first segment shows that the second was good
        Send Envelope SMS-PP    tpdu=${first}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END

6.3.11.1-13 The First Unformatted Segment Then Triggers The Applet
    [Tags]    CRRN1
    ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
    Send Envelope SMS-PP    tpdu=${second}
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${first}
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV

6.3.11.1-14 An Unformatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
    ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
    Send Envelope SMS-PP    tpdu=${second}
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${first}
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV

6.3.11.1-15 An Unformatted Message Is Reassembled In Order
    [Documentation]    The user data header may go or stay empty: TS 43.019 6.2 leaves that open.
    [Tags]    CRRN2    CRRN4
    Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_DEVICE_IDENTITIES    content=83 81
    Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_ADDRESS    content=91 21 43
    Applet Checks Unformatted TPDU    dcs=F6    timestamp=00 10 10 00 00 00 00
    ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
    Send Envelope SMS-PP    tpdu=${second}
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${first}
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV

6.3.11.1-16 Unformatted Segments Through Two Centres Trigger The Applet
    [Documentation]    Erratum. Printed: a formatted message. Used: an unformatted one. Rows 12 to 22 repeat rows 1 to
    ...    11 for unformatted messages; as printed these three equal rows 5 to 7.
    [Tags]    CRRN1    erratum
    ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
    Send Envelope SMS-PP    tpdu=${first}    address=91 11 11
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${second}    address=91 22 22
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV

6.3.11.1-17 Unformatted Segments Through Two Centres Have Their Handler
    [Documentation]    Erratum. Printed: a formatted message. Used: an unformatted one. Rows 12 to 22 repeat rows 1 to
    ...    11 for unformatted messages; as printed these three equal rows 5 to 7.
    [Tags]    CRRN1    erratum
    Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
    ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
    Send Envelope SMS-PP    tpdu=${first}    address=91 11 11
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${second}    address=91 22 22
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV

6.3.11.1-18 An Unformatted Message Has The Address That Came Last
    [Documentation]    Erratum. Printed: a formatted message. Used: an unformatted one. Rows 12 to 22 repeat rows 1 to
    ...    11 for unformatted messages; as printed these three equal rows 5 to 7. Adds the reverse order, since the
    ...    segment that came last counts (CRRN3).
    [Tags]    CRRN3    erratum
    GROUP    The segments come in order
        Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_ADDRESS    content=91 22 22
        ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
        Send Envelope SMS-PP    tpdu=${first}    address=91 11 11
        Expect Status    90 00
        Send Envelope SMS-PP    tpdu=${second}    address=91 22 22
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END
    GROUP    Added: they come in reverse order
        Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_ADDRESS    content=91 22 22
        ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
        Send Envelope SMS-PP    tpdu=${second}    address=91 11 11
        Expect Status    90 00
        Send Envelope SMS-PP    tpdu=${first}    address=91 22 22
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END

6.3.11.1-19 Unformatted Segments With Different TP Elements Trigger The Applet
    [Tags]    CRRN1
    ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
    Send Envelope SMS-PP    tpdu=${first}    dcs=F6    timestamp=52 10 10 10 10 10 00
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${second}    dcs=16    timestamp=52 20 20 20 20 20 00
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV

6.3.11.1-20 Unformatted Segments With Different TP Elements Have Their Handler
    [Tags]    CRRN1
    Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=not null
    ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
    Send Envelope SMS-PP    tpdu=${first}    dcs=F6    timestamp=52 10 10 10 10 10 00
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${second}    dcs=16    timestamp=52 20 20 20 20 20 00
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV

6.3.11.1-21 An Unformatted Message Has The TP Elements That Came Last
    [Documentation]    Adds the reverse order, since the segment that came last counts (CRRN3). The user data header
    ...    may go or stay empty: TS 43.019 6.2 leaves that open.
    [Tags]    CRRN3
    GROUP    The segments come in order
        Applet Checks Unformatted TPDU    dcs=16    timestamp=52 20 20 20 20 20 00
        ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
        Send Envelope SMS-PP    tpdu=${first}    dcs=F6    timestamp=52 10 10 10 10 10 00
        Expect Status    90 00
        Send Envelope SMS-PP    tpdu=${second}    dcs=16    timestamp=52 20 20 20 20 20 00
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END
    GROUP    Added: they come in reverse order
        Applet Checks Unformatted TPDU    dcs=16    timestamp=52 20 20 20 20 20 00
        ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
        Send Envelope SMS-PP    tpdu=${second}    dcs=F6    timestamp=52 10 10 10 10 10 00
        Expect Status    90 00
        Send Envelope SMS-PP    tpdu=${first}    dcs=16    timestamp=52 20 20 20 20 20 00
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END

6.3.11.1-22 An Unformatted Message Of UCS2 Data Is Reassembled
    [Documentation]    Adds a check of the reassembled TPDU. The user data header may go or stay empty: TS 43.019 6.2
    ...    leaves that open.
    [Tags]    CRRN5
    Applet Checks Unformatted TPDU    dcs=1A    timestamp=00 10 10 00 00 00 00
    ${first}    ${second} =    Build SMS-PP    ${DATA}    formatted=False    part_sizes=30
    Send Envelope SMS-PP    tpdu=${second}    dcs=1A
    Expect Status    90 00
    Send Envelope SMS-PP    tpdu=${first}    dcs=1A
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV


*** Keywords ***
Prepare Applet
    [Documentation]    Applet1 registers to both events.
    Prepare SIM API Test
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV, EVENT_UNFORMATTED_SMS_PP_ENV

Applet Checks Formatted TPDU
    [Documentation]    The only TPDU has these TP-DCS and TP-SCTS, a TP-UDL of one byte, a header with the packet's
    ...    element alone, and all the data.
    [Arguments]    ${dcs}    ${timestamp}
    Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_SMS_TPDU
    ...    content=44 04 81 21 43 7F ${dcs} ${timestamp} 4F 02 70 00 00 4A 0D 00 00 00 00 XX XX XX 00*5 00 ${DATA}

Applet Checks Unformatted TPDU
    [Documentation]    The only TPDU has these TP-DCS and TP-SCTS, a TP-UDL of one byte, no header or an empty one,
    ...    and all the data.
    [Arguments]    ${dcs}    ${timestamp}
    VAR    ${elements} =    04 81 21 43 7F ${dcs} ${timestamp}
    Applet Copies And Checks    EnvelopeHandler    value    tag=TAG_SMS_TPDU
    ...    content=04 ${elements} 3C ${DATA} or 44 ${elements} 3D 00 ${DATA}
