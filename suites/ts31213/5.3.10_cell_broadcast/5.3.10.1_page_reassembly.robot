*** Settings ***
Documentation       TS 31.213 5.3.10.1: the framework reassembles a cell broadcast message of three pages.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applet
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Cbs_Mmra


*** Variables ***
${FORMATTED}        EVENT_FORMATTED_SMS_CB
${UNFORMATTED}      EVENT_UNFORMATTED_SMS_CB


*** Test Cases ***
5.3.10.1-1 The First Formatted Page Triggers Nothing
    [Tags]    CRRN1
    Triggering Awaits The Rest    ${FORMATTED}    first=1    rest=2 3

5.3.10.1-2 Two Of Three Formatted Pages Trigger Nothing
    [Tags]    CRRN1
    Triggering Awaits The Rest    ${FORMATTED}    first=1 2    rest=3

5.3.10.1-3 The Third Formatted Page Triggers The Applet
    [Tags]    CRRN1
    Pages Trigger The Applet    ${FORMATTED}    1 2 3

5.3.10.1-4 A Formatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandlerSystem.getTheHandler
    Pages Trigger The Applet    ${FORMATTED}    1 2 3
    Expect Result    not null

5.3.10.1-5 A Formatted Message Has The Header Of Page Three
    [Tags]    CRRN1    CRRN2    CRRN3
    Message Is Reassembled    ${FORMATTED}    1 2 3    12 34 10 80 F6 33 00 F4 0D 00 00 00 00 11 11 11 00*5 00 01..E6

5.3.10.1-6 The Second Unformatted Page Triggers Nothing
    [Tags]    CRRN1
    Triggering Awaits The Rest    ${UNFORMATTED}    first=2    rest=3 1

5.3.10.1-7 Two Of Three Unformatted Pages Trigger Nothing
    [Tags]    CRRN1
    Triggering Awaits The Rest    ${UNFORMATTED}    first=2 3    rest=1

5.3.10.1-8 The First Unformatted Page Comes Last And Triggers The Applet
    [Tags]    CRRN1
    Pages Trigger The Applet    ${UNFORMATTED}    2 3 1

5.3.10.1-9 An Unformatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandlerSystem.getTheHandler
    Pages Trigger The Applet    ${UNFORMATTED}    2 3 1
    Expect Result    not null

5.3.10.1-10 An Unformatted Message Has The Header Of Page One
    [Tags]    CRRN1    CRRN2    CRRN3
    Message Is Reassembled    ${UNFORMATTED}    2 3 1    12 34 10 00 F6 13 01..F6


*** Keywords ***
Prepare Applet
    [Documentation]    Applet1 registers to both events.
    Prepare USIM API Test
    Install Probe    Applet1    events=${FORMATTED}, ${UNFORMATTED}    tar=11 11 11

Build Pages
    [Documentation]    Returns a message for this event that fills three pages exactly.
    [Arguments]    ${event}
    IF    $event == $FORMATTED
        ${pages} =    Build Cell Broadcast    01..E6    serial=12 34
    ELSE
        ${pages} =    Build Cell Broadcast    01..F6    serial=12 34    formatted=False
    END
    RETURN    ${pages}

Send Pages
    [Documentation]    Sends the pages with these numbers.
    [Arguments]    ${pages}    ${numbers}
    FOR    ${number}    IN    @{numbers.split()}
        Send Envelope Cell Broadcast    page=${pages}[${{int($number) - 1}}]
        Expect Status    90 00
    END

Triggering Awaits The Rest
    [Documentation]    The first pages trigger nothing. The rest shows that they were good.
    [Arguments]    ${event}    ${first}    ${rest}
    ${pages} =    Build Pages    ${event}
    Send Pages    ${pages}    ${first}
    Expect Not Triggered
    Send Pages    ${pages}    ${rest}
    Expect Triggered    Applet1    event=${event}

Pages Trigger The Applet
    [Documentation]    The three pages, in this order, trigger the applet once.
    [Arguments]    ${event}    ${order}
    ${pages} =    Build Pages    ${event}
    Send Pages    ${pages}    ${order}
    Expect Triggered    Applet1    event=${event}

Message Is Reassembled
    [Documentation]    The handler has one page TLV, with these 252 bytes.
    [Arguments]    ${event}    ${order}    ${message}
    Queue Copy Of Value    USATEnvelopeHandler    TAG_CELL_BROADCAST_PAGE
    Applet Calls    USATEnvelopeHandler.compareValue    0    ${message} 00*3    0    252
    Pages Trigger The Applet    ${event}    ${order}
    Expect Copy    ${message}
    Expect Result    0
