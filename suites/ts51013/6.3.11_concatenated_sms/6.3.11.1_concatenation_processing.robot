*** Settings ***
Documentation       TS 51.013 6.3.11.1: the framework reassembles a short message of two segments.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applet
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_CSM_PROC


*** Variables ***
${FORMATTED}        EVENT_FORMATTED_SMS_PP_ENV
${UNFORMATTED}      EVENT_UNFORMATTED_SMS_PP_ENV
${DATA}             01..3C


*** Test Cases ***
6.3.11.1-1 The Second Formatted Segment Alone Triggers Nothing
    [Tags]    CRRN1
    Second Segment Awaits The First    ${FORMATTED}

6.3.11.1-2 The First Formatted Segment Then Triggers The Applet
    [Tags]    CRRN1
    Send In Reverse Order    ${FORMATTED}

6.3.11.1-3 A Formatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getTheHandler
    Send In Reverse Order    ${FORMATTED}
    Expect Result    not null

6.3.11.1-4 A Formatted Message Is Reassembled In Order
    [Tags]    CRRN2    CRRN4
    Queue Copy Of Value    EnvelopeHandler    TAG_DEVICE_IDENTITIES
    Queue Copy Of Value    EnvelopeHandler    TAG_ADDRESS
    Queue Copy Of Value    EnvelopeHandler    TAG_SMS_TPDU
    Send In Reverse Order    ${FORMATTED}
    Expect Copy    83 81
    Expect Copy    91 21 43
    Expect Whole Formatted TPDU    F6 00 10 10 00 00 00 00

6.3.11.1-5 Formatted Segments Through Two Centres Trigger The Applet
    [Tags]    CRRN1
    Send Through Two Centres    ${FORMATTED}

6.3.11.1-6 Formatted Segments Through Two Centres Have Their Handler
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getTheHandler
    Send Through Two Centres    ${FORMATTED}
    Expect Result    not null

6.3.11.1-7 A Formatted Message Has The Address That Came Last
    [Tags]    CRRN3
    Queue Copy Of Value    EnvelopeHandler    TAG_ADDRESS
    Send Through Two Centres    ${FORMATTED}
    Expect Copy    91 22 22
    Queue Copy Of Value    EnvelopeHandler    TAG_ADDRESS
    Send Through Two Centres    ${FORMATTED}    reverse=True
    Expect Copy    91 22 22

6.3.11.1-8 Formatted Segments With Different TP Elements Trigger The Applet
    [Tags]    CRRN1
    Send With Different TP Elements    ${FORMATTED}

6.3.11.1-9 Formatted Segments With Different TP Elements Have Their Handler
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getTheHandler
    Send With Different TP Elements    ${FORMATTED}
    Expect Result    not null

6.3.11.1-10 A Formatted Message Has The TP Elements That Came Last
    [Tags]    CRRN3
    Queue Copy Of Value    EnvelopeHandler    TAG_SMS_TPDU
    Send With Different TP Elements    ${FORMATTED}
    Expect Whole Formatted TPDU    16 52 20 20 20 20 20 00
    Queue Copy Of Value    EnvelopeHandler    TAG_SMS_TPDU
    Send With Different TP Elements    ${FORMATTED}    reverse=True
    Expect Whole Formatted TPDU    16 52 20 20 20 20 20 00

6.3.11.1-11 A Formatted Message Of 8-Bit Data Is Reassembled
    [Tags]    CRRN5
    Queue Copy Of Value    EnvelopeHandler    TAG_SMS_TPDU
    Send In Reverse Order    ${FORMATTED}    dcs=16
    Expect Whole Formatted TPDU    16 00 10 10 00 00 00 00

6.3.11.1-12 The Second Unformatted Segment Alone Triggers Nothing
    [Tags]    CRRN1
    Second Segment Awaits The First    ${UNFORMATTED}

6.3.11.1-13 The First Unformatted Segment Then Triggers The Applet
    [Tags]    CRRN1
    Send In Reverse Order    ${UNFORMATTED}

6.3.11.1-14 An Unformatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getTheHandler
    Send In Reverse Order    ${UNFORMATTED}
    Expect Result    not null

6.3.11.1-15 An Unformatted Message Is Reassembled In Order
    [Tags]    CRRN2    CRRN4
    Queue Copy Of Value    EnvelopeHandler    TAG_DEVICE_IDENTITIES
    Queue Copy Of Value    EnvelopeHandler    TAG_ADDRESS
    Queue Copy Of Value    EnvelopeHandler    TAG_SMS_TPDU
    Send In Reverse Order    ${UNFORMATTED}
    Expect Copy    83 81
    Expect Copy    91 21 43
    Expect Whole Unformatted TPDU    F6 00 10 10 00 00 00 00

6.3.11.1-16 Unformatted Segments Through Two Centres Trigger The Applet
    [Documentation]    Erratum. Printed: a formatted message. Used: an unformatted one. Rows 12 to 22 repeat rows 1 to
    ...    11 for unformatted messages; as printed these three equal rows 5 to 7.
    [Tags]    CRRN1    erratum
    Send Through Two Centres    ${UNFORMATTED}

6.3.11.1-17 Unformatted Segments Through Two Centres Have Their Handler
    [Documentation]    Erratum. Printed: a formatted message. Used: an unformatted one. Rows 12 to 22 repeat rows 1 to
    ...    11 for unformatted messages; as printed these three equal rows 5 to 7.
    [Tags]    CRRN1    erratum
    Applet Calls    EnvelopeHandler.getTheHandler
    Send Through Two Centres    ${UNFORMATTED}
    Expect Result    not null

6.3.11.1-18 An Unformatted Message Has The Address That Came Last
    [Documentation]    Erratum. Printed: a formatted message. Used: an unformatted one. Rows 12 to 22 repeat rows 1 to
    ...    11 for unformatted messages; as printed these three equal rows 5 to 7.
    [Tags]    CRRN3    erratum
    Queue Copy Of Value    EnvelopeHandler    TAG_ADDRESS
    Send Through Two Centres    ${UNFORMATTED}
    Expect Copy    91 22 22
    Queue Copy Of Value    EnvelopeHandler    TAG_ADDRESS
    Send Through Two Centres    ${UNFORMATTED}    reverse=True
    Expect Copy    91 22 22

6.3.11.1-19 Unformatted Segments With Different TP Elements Trigger The Applet
    [Tags]    CRRN1
    Send With Different TP Elements    ${UNFORMATTED}

6.3.11.1-20 Unformatted Segments With Different TP Elements Have Their Handler
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getTheHandler
    Send With Different TP Elements    ${UNFORMATTED}
    Expect Result    not null

6.3.11.1-21 An Unformatted Message Has The TP Elements That Came Last
    [Tags]    CRRN3
    Queue Copy Of Value    EnvelopeHandler    TAG_SMS_TPDU
    Send With Different TP Elements    ${UNFORMATTED}
    Expect Whole Unformatted TPDU    16 52 20 20 20 20 20 00
    Queue Copy Of Value    EnvelopeHandler    TAG_SMS_TPDU
    Send With Different TP Elements    ${UNFORMATTED}    reverse=True
    Expect Whole Unformatted TPDU    16 52 20 20 20 20 20 00

6.3.11.1-22 An Unformatted Message Of UCS2 Data Is Reassembled
    [Tags]    CRRN5
    Queue Copy Of Value    EnvelopeHandler    TAG_SMS_TPDU
    Send In Reverse Order    ${UNFORMATTED}    dcs=1A
    Expect Whole Unformatted TPDU    1A 00 10 10 00 00 00 00


*** Keywords ***
Prepare Applet
    [Documentation]    Applet1 registers to both events.
    Prepare SIM API Test
    Install Probe    Applet1    events=${FORMATTED}, ${UNFORMATTED}

Build Segments
    [Documentation]    Returns the two segments of a message for this event, with ``reverse`` the second one first.
    [Arguments]    ${event}    ${reverse}=False
    ${segments} =    Build SMS-PP    ${DATA}    formatted=${{$event == $FORMATTED}}    part_sizes=30
    IF    ${reverse}    RETURN    ${segments}[::-1]
    RETURN    ${segments}

Second Segment Awaits The First
    [Documentation]    The second segment triggers nothing. The first shows that it was good.
    [Arguments]    ${event}
    ${first}    ${second} =    Build Segments    ${event}
    Trigger Applet    tpdu=${second}
    Expect Not Triggered
    Trigger Applet    tpdu=${first}
    Expect Triggered    Applet1    event=${event}

Send In Reverse Order
    [Documentation]    The second and then the first segment trigger the applet once.
    [Arguments]    ${event}    &{options}
    ${first}    ${second} =    Build Segments    ${event}
    Trigger Applet    tpdu=${second}    &{options}
    Trigger Applet    tpdu=${first}    &{options}
    Expect Triggered    Applet1    event=${event}

Send Through Two Centres
    [Documentation]    The earlier segment comes through +1111, and the later through +2222.
    [Arguments]    ${event}    ${reverse}=False
    ${earlier}    ${later} =    Build Segments    ${event}    ${reverse}
    Trigger Applet    tpdu=${earlier}    address=91 11 11
    Trigger Applet    tpdu=${later}    address=91 22 22
    Expect Triggered    Applet1    event=${event}

Send With Different TP Elements
    [Documentation]    The time stamps differ, and the later segment codes 8-bit data of class 2 in the other way.
    [Arguments]    ${event}    ${reverse}=False
    ${earlier}    ${later} =    Build Segments    ${event}    ${reverse}
    Trigger Applet    tpdu=${earlier}    dcs=F6    timestamp=52 10 10 10 10 10 00
    Trigger Applet    tpdu=${later}    dcs=16    timestamp=52 20 20 20 20 20 00
    Expect Triggered    Applet1    event=${event}

Expect Whole Formatted TPDU
    [Documentation]    After these TP-DCS and TP-SCTS come TP-UDL and a header with the packet's element alone.
    [Arguments]    ${elements}
    Expect Copy    44 04 81 21 43 7F ${elements} 4F 02 70 00 00 4A 0D 00 00 00 00 XX XX XX 00*5 00 ${DATA}

Expect Whole Unformatted TPDU
    [Documentation]    No element is left. TS 43.019 6.2 leaves open whether the header goes or stays empty.
    [Arguments]    ${elements}
    Expect Copy    04 04 81 21 43 7F ${elements} 3C ${DATA}    44 04 81 21 43 7F ${elements} 3D 00 ${DATA}
