*** Settings ***
Documentation       TS 31.213 5.3.10.1: the framework reassembles a cell broadcast message of three pages.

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
    [Documentation]    Adds the rest of the message, which must trigger the applet.
    [Tags]    CRRN1
    ${pages} =    Build Cell Broadcast    01..E6    serial=12 34
    Send Pages    ${pages}[0]
    Expect Not Triggered
    GROUP    Added: The rest of the message
        Send Pages    ${pages}[1]    ${pages}[2]
        Expect Triggered    Applet1    event=${FORMATTED}
    END

5.3.10.1-2 Two Of Three Formatted Pages Trigger Nothing
    [Documentation]    Adds the rest of the message, which must trigger the applet.
    [Tags]    CRRN1
    ${pages} =    Build Cell Broadcast    01..E6    serial=12 34
    Send Pages    ${pages}[0]    ${pages}[1]
    Expect Not Triggered
    GROUP    Added: The rest of the message
        Send Pages    ${pages}[2]
        Expect Triggered    Applet1    event=${FORMATTED}
    END

5.3.10.1-3 The Third Formatted Page Triggers The Applet
    [Tags]    CRRN1
    ${pages} =    Build Cell Broadcast    01..E6    serial=12 34
    Send Pages    ${pages}[0]    ${pages}[1]    ${pages}[2]
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.10.1-4 A Formatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls And Checks    USATEnvelopeHandlerSystem.getTheHandler    outcome=not null
    ${pages} =    Build Cell Broadcast    01..E6    serial=12 34
    Send Pages    ${pages}[0]    ${pages}[1]    ${pages}[2]
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.10.1-5 A Formatted Message Has The Header Of Page Three
    [Tags]    CRRN1    CRRN2    CRRN3
    VAR    ${message} =    12 34 10 80 F6 33 00 F4 0D 00 00 00 00 11 11 11 00*5 00 01..E6
    Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_CELL_BROADCAST_PAGE    content=${message}
    Applet Calls And Checks    USATEnvelopeHandler.compareValue    0    ${message} 00*3    0    252    outcome=0
    ${pages} =    Build Cell Broadcast    01..E6    serial=12 34
    Send Pages    ${pages}[0]    ${pages}[1]    ${pages}[2]
    Expect Triggered    Applet1    event=${FORMATTED}

5.3.10.1-6 The Second Unformatted Page Triggers Nothing
    [Documentation]    Adds the rest of the message, which must trigger the applet.
    [Tags]    CRRN1
    ${pages} =    Build Cell Broadcast    01..F6    serial=12 34    formatted=False
    Send Pages    ${pages}[1]
    Expect Not Triggered
    GROUP    Added: The rest of the message
        Send Pages    ${pages}[2]    ${pages}[0]
        Expect Triggered    Applet1    event=${UNFORMATTED}
    END

5.3.10.1-7 Two Of Three Unformatted Pages Trigger Nothing
    [Documentation]    Adds the rest of the message, which must trigger the applet.
    [Tags]    CRRN1
    ${pages} =    Build Cell Broadcast    01..F6    serial=12 34    formatted=False
    Send Pages    ${pages}[1]    ${pages}[2]
    Expect Not Triggered
    GROUP    Added: The rest of the message
        Send Pages    ${pages}[0]
        Expect Triggered    Applet1    event=${UNFORMATTED}
    END

5.3.10.1-8 The First Unformatted Page Comes Last And Triggers The Applet
    [Tags]    CRRN1
    ${pages} =    Build Cell Broadcast    01..F6    serial=12 34    formatted=False
    Send Pages    ${pages}[1]    ${pages}[2]    ${pages}[0]
    Expect Triggered    Applet1    event=${UNFORMATTED}

5.3.10.1-9 An Unformatted Message Has Its Handler
    [Tags]    CRRN1
    Applet Calls And Checks    USATEnvelopeHandlerSystem.getTheHandler    outcome=not null
    ${pages} =    Build Cell Broadcast    01..F6    serial=12 34    formatted=False
    Send Pages    ${pages}[1]    ${pages}[2]    ${pages}[0]
    Expect Triggered    Applet1    event=${UNFORMATTED}

5.3.10.1-10 An Unformatted Message Has The Header Of Page One
    [Tags]    CRRN1    CRRN2    CRRN3
    VAR    ${message} =    12 34 10 00 F6 13 01..F6
    Applet Copies And Checks    USATEnvelopeHandler    value    tag=TAG_CELL_BROADCAST_PAGE    content=${message}
    Applet Calls And Checks    USATEnvelopeHandler.compareValue    0    ${message} 00*3    0    252    outcome=0
    ${pages} =    Build Cell Broadcast    01..F6    serial=12 34    formatted=False
    Send Pages    ${pages}[1]    ${pages}[2]    ${pages}[0]
    Expect Triggered    Applet1    event=${UNFORMATTED}


*** Keywords ***
Prepare Applet
    [Documentation]    Applet1 registers to both events.
    Prepare USIM API Test
    Install Probe    Applet1    events=${FORMATTED}, ${UNFORMATTED}    tar=11 11 11

Send Pages
    [Documentation]    Index 0 is the first page. Each message fills its three pages exactly.
    [Arguments]    @{pages}
    FOR    ${page}    IN    @{pages}
        Send Envelope Cell Broadcast    page=${page}
        Expect Status    90 00
    END
