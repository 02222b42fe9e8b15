*** Settings ***
Documentation       TS 31.213 5.3.9.1: the framework reassembles a short message of three segments.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applet
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Csm_Proc


*** Variables ***
${FORMATTED}            EVENT_FORMATTED_SMS_PP_ENV
${UNFORMATTED}          EVENT_UNFORMATTED_SMS_PP_ENV
${GETTER}               USATEnvelopeHandlerSystem.getTheHandler
${DATA}                 01..3C
# The reassembled user data of a formatted message, from TP-UDL on: header, command header, secured data.
${WHOLE_PACKET}         4F 02 70 00 00 4A 0D 00 00 00 00 11 11 11 00*5 00 ${DATA}
# TP-DCS and TP-SCTS: those of most segments, and those of the third where the three differ.
${USUAL_ELEMENTS}       F6 00 10 10 00 00 00 00
${THIRD_ELEMENTS}       16 52 30 30 30 30 30 00


*** Test Cases ***
5.3.9.1-1 The Second Formatted Segment Alone Triggers Nothing
    [Tags]    CRRN1
    Triggering Awaits The Rest    ${FORMATTED}    first=2    rest=1 3

5.3.9.1-2 Two Of Three Formatted Segments Trigger Nothing
    [Tags]    CRRN1
    Triggering Awaits The Rest    ${FORMATTED}    first=2 1    rest=3

5.3.9.1-3 The Last Formatted Segment Triggers The Applet
    [Tags]    CRRN1
    Send Out Of Order    ${FORMATTED}

5.3.9.1-4 A Formatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls    ${GETTER}
    Send Out Of Order    ${FORMATTED}
    Expect Result    not null

5.3.9.1-5 A Formatted Message Is Reassembled In Order
    [Tags]    CRRN1    CRRN2    CRRN4
    Queue Comparison    TAG_DEVICE_IDENTITIES    83 81    length=2
    Queue Comparison    TAG_ADDRESS    91 21 43    length=3
    Queue Copy Of Value    USATEnvelopeHandler    TAG_SMS_TPDU
    Send Out Of Order    ${FORMATTED}
    Expect Result    0
    Expect Result    0
    Expect Whole Formatted TPDU    ${USUAL_ELEMENTS}

5.3.9.1-6 Formatted Segments Through Three Centres Trigger The Applet
    [Tags]    CRRN1
    Send Through Three Centres    ${FORMATTED}    order=1 2 3

5.3.9.1-7 Formatted Segments Through Three Centres Have Their Handler
    [Tags]    CRRN1
    Applet Calls    ${GETTER}
    Send Through Three Centres    ${FORMATTED}    order=1 2 3
    Expect Result    not null

5.3.9.1-8 A Formatted Message Has The Address That Came Last
    [Tags]    CRRN1    CRRN3
    Queue Comparison    TAG_ADDRESS    91 33 33    length=3
    Send Through Three Centres    ${FORMATTED}    order=1 2 3
    Expect Result    0

5.3.9.1-9 Formatted Segments With Different TP Elements Trigger The Applet
    [Tags]    CRRN1
    Send With Different TP Elements    ${FORMATTED}

5.3.9.1-10 Formatted Segments With Different TP Elements Have Their Handler
    [Tags]    CRRN1
    Applet Calls    ${GETTER}
    Send With Different TP Elements    ${FORMATTED}
    Expect Result    not null

5.3.9.1-11 A Formatted Message Has The TP Elements That Came Last
    [Tags]    CRRN3
    Queue Copy Of Value    USATEnvelopeHandler    TAG_SMS_TPDU
    Send With Different TP Elements    ${FORMATTED}
    Expect Whole Formatted TPDU    ${THIRD_ELEMENTS}
    Queue Copy Of Value    USATEnvelopeHandler    TAG_SMS_TPDU
    Send With Different TP Elements    ${FORMATTED}    order=3 1 2
    Expect Whole Formatted TPDU    ${THIRD_ELEMENTS}

5.3.9.1-12 A Formatted Message Of 8-Bit Data Is Reassembled
    [Tags]    CRRN5
    Queue Copy Of Value    USATEnvelopeHandler    TAG_SMS_TPDU
    Send Out Of Order    ${FORMATTED}    dcs=16
    Expect Whole Formatted TPDU    16 00 10 10 00 00 00 00

5.3.9.1-13 The Second Unformatted Segment Alone Triggers Nothing
    [Tags]    CRRN1
    Triggering Awaits The Rest    ${UNFORMATTED}    first=2    rest=1 3

5.3.9.1-14 Two Of Three Unformatted Segments Trigger Nothing
    [Tags]    CRRN1
    Triggering Awaits The Rest    ${UNFORMATTED}    first=2 1    rest=3

5.3.9.1-15 The Last Unformatted Segment Triggers The Applet
    [Tags]    CRRN1
    Send Out Of Order    ${UNFORMATTED}

5.3.9.1-16 An Unformatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls    ${GETTER}
    Send Out Of Order    ${UNFORMATTED}
    Expect Result    not null

5.3.9.1-17 An Unformatted Message Is Reassembled In Order
    [Tags]    CRRN1    CRRN2    CRRN4
    Queue Comparison    TAG_DEVICE_IDENTITIES    83 81    length=2
    Queue Comparison    TAG_ADDRESS    91 21 43    length=3
    Queue Copy Of Value    USATEnvelopeHandler    TAG_SMS_TPDU
    Send Out Of Order    ${UNFORMATTED}
    Expect Result    0
    Expect Result    0
    Expect Whole Unformatted TPDU    ${USUAL_ELEMENTS}

5.3.9.1-18 Unformatted Segments Through Three Centres Trigger The Applet
    [Tags]    CRRN1    erratum
    Send Through Three Centres    ${UNFORMATTED}    order=1 3 2

5.3.9.1-19 Unformatted Segments Through Three Centres Have Their Handler
    [Tags]    CRRN1    erratum
    Applet Calls    ${GETTER}
    Send Through Three Centres    ${UNFORMATTED}    order=1 3 2
    Expect Result    not null

5.3.9.1-20 An Unformatted Message Has The Address That Came Last
    [Tags]    CRRN1    CRRN3    erratum
    Queue Comparison    TAG_ADDRESS    91 22 22    length=3
    Send Through Three Centres    ${UNFORMATTED}    order=1 3 2
    Expect Result    0

5.3.9.1-21 Unformatted Segments With Different TP Elements Trigger The Applet
    [Tags]    CRRN1    erratum
    Send With Different TP Elements    ${UNFORMATTED}

5.3.9.1-22 Unformatted Segments With Different TP Elements Have Their Handler
    [Tags]    CRRN1    erratum
    Applet Calls    ${GETTER}
    Send With Different TP Elements    ${UNFORMATTED}
    Expect Result    not null

5.3.9.1-23 An Unformatted Message Has The TP Elements That Came Last
    [Tags]    CRRN3    erratum
    Queue Copy Of Value    USATEnvelopeHandler    TAG_SMS_TPDU
    Send With Different TP Elements    ${UNFORMATTED}
    Expect Whole Unformatted TPDU    ${THIRD_ELEMENTS}
    Queue Copy Of Value    USATEnvelopeHandler    TAG_SMS_TPDU
    Send With Different TP Elements    ${UNFORMATTED}    order=3 1 2
    Expect Whole Unformatted TPDU    ${THIRD_ELEMENTS}

5.3.9.1-24 An Unformatted Message Of UCS2 Data Is Reassembled
    [Tags]    CRRN5
    Queue Copy Of Value    USATEnvelopeHandler    TAG_SMS_TPDU
    Send Out Of Order    ${UNFORMATTED}    dcs=1A
    Expect Whole Unformatted TPDU    1A 00 10 10 00 00 00 00


*** Keywords ***
Prepare Applet
    [Documentation]    Applet1 registers to both events.
    Prepare USIM API Test
    Install Probe    Applet1    events=${FORMATTED}, ${UNFORMATTED}    tar=11 11 11

Build Segments
    [Documentation]    Returns the three segments of a message for this event.
    [Arguments]    ${event}
    ${segments} =    Build SMS-PP    ${DATA}    formatted=${{$event == $FORMATTED}}    part_sizes=22 22
    RETURN    ${segments}

Send Segments
    [Documentation]    Sends the segments with these numbers, with further arguments of `Send Envelope SMS-PP`.
    [Arguments]    ${segments}    ${numbers}    &{options}
    FOR    ${number}    IN    @{numbers.split()}
        Trigger Applet    tpdu=${segments}[${{int($number) - 1}}]    &{options}
    END

Triggering Awaits The Rest
    [Documentation]    The first segments trigger nothing. The rest shows that they were good.
    [Arguments]    ${event}    ${first}    ${rest}
    ${segments} =    Build Segments    ${event}
    Send Segments    ${segments}    ${first}
    Expect Not Triggered
    Send Segments    ${segments}    ${rest}
    Expect Triggered    Applet1    event=${event}

Send Out Of Order
    [Documentation]    The second, the first and the third segment trigger the applet once.
    [Arguments]    ${event}    &{options}
    ${segments} =    Build Segments    ${event}
    Send Segments    ${segments}    2 1 3    &{options}
    Expect Triggered    Applet1    event=${event}

Send Through Three Centres
    [Documentation]    Segment 1 comes through +1111, segment 2 through +2222 and segment 3 through +3333.
    [Arguments]    ${event}    ${order}
    ${segments} =    Build Segments    ${event}
    FOR    ${number}    IN    @{order.split()}
        Send Segments    ${segments}    ${number}    address=91 ${number * 4}
    END
    Expect Triggered    Applet1    event=${event}

Send With Different TP Elements
    [Documentation]    The time stamps differ, and the third to come codes 8-bit data of class 2 in the other way.
    [Arguments]    ${event}    ${order}=1 2 3
    ${segments} =    Build Segments    ${event}
    VAR    @{numbers} =    @{order.split()}
    Send Segments    ${segments}    ${numbers}[0]    dcs=F6    timestamp=52 10 10 10 10 10 00
    Send Segments    ${segments}    ${numbers}[1]    dcs=F6    timestamp=52 20 20 20 20 20 00
    Send Segments    ${segments}    ${numbers}[2]    dcs=16    timestamp=52 30 30 30 30 30 00
    Expect Triggered    Applet1    event=${event}

Queue Comparison
    [Documentation]    The applet compares the whole value of a TLV with these bytes.
    [Arguments]    ${tag}    ${value}    ${length}
    Applet Calls And Checks    USATEnvelopeHandler.findTLV    ${tag}    1    outcome=${FOUND}
    Applet Calls And Checks    USATEnvelopeHandler.getValueLength    outcome=${length}
    Applet Calls    USATEnvelopeHandler.compareValue    0    ${value}    0    ${length}

Expect Whole Formatted TPDU
    [Documentation]    The header holds the command packet's element alone.
    [Arguments]    ${elements}
    Expect Copy    44 04 81 21 43 7F ${elements} ${WHOLE_PACKET}

Expect Whole Unformatted TPDU
    [Documentation]    No element is left. TS 31.130 6.2 leaves open whether the header goes or stays empty.
    [Arguments]    ${elements}
    Expect Copy    04 04 81 21 43 7F ${elements} 3C ${DATA}    44 04 81 21 43 7F ${elements} 3D 00 ${DATA}
