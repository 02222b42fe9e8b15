*** Settings ***
Documentation       TS 51.013 6.2.9.13: ``ToolkitRegistry.setEventList``.

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test With An Applet
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_SEVL_BSS


*** Variables ***
${PLAIN}    EVENT_UNFORMATTED_SMS_PP_ENV


*** Test Cases ***
6.2.9.13-1 The Whole List Is Set
    [Tags]    CRRN1    CRRN3
    Applet Sets Allowed Events    offset=0    length=22
    Expect No Exception
    Expect For Each Event    true    @{ALLOWED_EVENTS}

6.2.9.13-2 The List Is Set From An Offset
    [Tags]    CRRN1    CRRN3
    Applet Sets Allowed Events    offset=5    length=17
    Expect No Exception
    Expect For Each Event    false    @{ALLOWED_EVENTS}[:5]
    Expect For Each Event    true    @{ALLOWED_EVENTS}[5:]

6.2.9.13-3 A Null List Is Refused
    [Tags]    CRRP1
    Applet Calls    ToolkitRegistry.setEventList    eventList=null    offset=0    length=1
    Trigger Applet
    Expect NullPointerException

6.2.9.13-4 An Offset Past The List Is Refused
    [Tags]    CRRP2
    Range Is Out Of Bounds    offset=22    length=1

6.2.9.13-5 A Large Offset Is Refused
    [Tags]    CRRP2
    Range Is Out Of Bounds    offset=255    length=1

6.2.9.13-6 A Negative Offset Is Refused
    [Tags]    CRRP2    reconstructed
    Range Is Out Of Bounds    offset=-1    length=1

6.2.9.13-7 A Length Beyond The List Is Refused
    [Tags]    CRRP3    reconstructed
    Range Is Out Of Bounds    offset=0    length=23

6.2.9.13-8 A Large Length Is Refused
    [Tags]    CRRP3    reconstructed
    Range Is Out Of Bounds    offset=0    length=255

6.2.9.13-9 A Negative Length Is Refused
    [Tags]    CRRP3    reconstructed
    Range Is Out Of Bounds    offset=0    length=-1

6.2.9.13-10 Offset Plus Length Beyond The List Is Refused
    [Tags]    CRRP4    reconstructed
    Range Is Out Of Bounds    offset=2    length=21

6.2.9.13-11 Event Zero Is Not Supported
    [Tags]    CRRN3    CRRP5
    Applet Calls    ToolkitRegistry.setEventList    eventList={0}    offset=0    length=1
    Trigger Applet
    Expect ToolkitException    EVENT_NOT_SUPPORTED

6.2.9.13-12 The Selection Event Cannot Be Set
    [Tags]    CRRN3    CRRP6
    Setting Throws    EVENT_NOT_ALLOWED    EVENT_MENU_SELECTION

6.2.9.13-13 The Help Event Cannot Be Set
    [Tags]    CRRN3    CRRP7
    Setting Throws    EVENT_NOT_ALLOWED    EVENT_MENU_SELECTION_HELP_REQUEST

6.2.9.13-14 The Timer Event Cannot Be Set
    [Tags]    CRRN3    CRRP8
    Setting Throws    EVENT_NOT_ALLOWED    EVENT_TIMER_EXPIRATION

6.2.9.13-15 The Status Event Cannot Be Set
    [Tags]    CRRN3    CRRP9
    Setting Throws    EVENT_NOT_ALLOWED    EVENT_STATUS_COMMAND

6.2.9.13-16 Both Control Events Can Be Set
    [Tags]    CRRN2
    First Applet Takes Both Control Events

6.2.9.13-17 Call Control Triggers The Applet After A Reset
    [Tags]    CRRN2
    First Applet Takes Both Control Events
    Start Card Session
    Cause Event    ${CALL_CONTROL}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${CALL_CONTROL}

6.2.9.13-18 MO Short Message Control Triggers The Applet After A Reset
    [Tags]    CRRN2
    First Applet Takes Both Control Events
    Start Card Session
    Cause Event    ${MO_CONTROL}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${MO_CONTROL}

6.2.9.13-19 A Second Applet Cannot Have Call Control
    [Tags]    CRRC1
    First Applet Takes Both Control Events
    Install Probe    Applet2
    Setting Throws    EVENT_ALREADY_REGISTERED    ${CALL_CONTROL}    applet=Applet2

6.2.9.13-20 A Second Applet Cannot Have MO Short Message Control
    [Tags]    CRRC2
    First Applet Takes Both Control Events
    Install Probe    Applet2
    Setting Throws    EVENT_ALREADY_REGISTERED    ${MO_CONTROL}    applet=Applet2

6.2.9.13-21 Without A TAR, A List With A Formatted Event Sets Nothing
    [Tags]    CRRN4    CRRC3    CRRC4    CRRC5
    Skip Unless Card Takes    EVENT_UNFORMATTED_SMS_CB
    Install Probe    Applet3    tar=none    events=EVENT_UNFORMATTED_SMS_CB
    On Triggering    Applet3
    Applet Calls    ToolkitRegistry.setEventList    {EVENT_FORMATTED_SMS_PP_ENV, ${PLAIN}, ${PLAIN}}    0    3
    Applet Calls    ToolkitRegistry.setEventList    {${PLAIN}, EVENT_FORMATTED_SMS_PP_UPD, ${PLAIN}}    0    3
    Applet Calls    ToolkitRegistry.setEventList    {${PLAIN}, ${PLAIN}, EVENT_FORMATTED_SMS_CB}    0    3
    Applet Asks About Events    ${PLAIN}    EVENT_UNFORMATTED_SMS_PP_UPD
    ...    EVENT_FORMATTED_SMS_PP_ENV    EVENT_FORMATTED_SMS_PP_UPD    EVENT_FORMATTED_SMS_CB
    Cause Event    EVENT_UNFORMATTED_SMS_CB
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3    event=EVENT_UNFORMATTED_SMS_CB
    Repeat Keyword    3    Expect ToolkitException    TAR_NOT_DEFINED
    Repeat Keyword    5    Expect Result    false

6.2.9.13-22 A List May Name An Event Twice
    [Tags]    CRRN5
    Applet Calls    ToolkitRegistry.setEventList    eventList={${PLAIN}, ${PLAIN}}    offset=0    length=2
    Applet Calls    ToolkitRegistry.isEventSet    ${PLAIN}
    Trigger Applet
    Expect No Exception
    Expect Result    true


*** Keywords ***
Applet Sets Allowed Events
    [Documentation]    Has the applet clear the 22 events, set this range of them, ask about each and clear them.
    [Arguments]    &{range}
    ${events} =    Catenate    SEPARATOR=,    @{ALLOWED_EVENTS}
    Applet Clears Events    @{ALLOWED_EVENTS}
    Applet Calls    ToolkitRegistry.setEventList    eventList={${events}}    &{range}
    Applet Asks About Events    @{ALLOWED_EVENTS}
    Applet Clears Events    @{ALLOWED_EVENTS}
    Trigger And Accept System Commands

Range Is Out Of Bounds
    [Documentation]    Setting this range of the allowed events throws, and sets none.
    [Arguments]    &{range}
    Applet Sets Allowed Events    &{range}
    Expect ArrayIndexOutOfBoundsException
    Expect For Each Event    false    @{ALLOWED_EVENTS}

First Applet Takes Both Control Events
    [Documentation]    Applet1 sets them in one call. The test is skipped if the card lacks either service.
    Skip Unless Card Has Service    call control    MO SMS control
    Applet Calls    ToolkitRegistry.setEventList    eventList={${CALL_CONTROL}, ${MO_CONTROL}}    offset=0    length=2
    Applet Asks About Events    ${CALL_CONTROL}    ${MO_CONTROL}
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    Expect No Exception
    Expect For Each Event    true    ${CALL_CONTROL}    ${MO_CONTROL}

Setting Throws
    [Documentation]    A list of this one event throws a ToolkitException with this reason, and the event is not set.
    [Arguments]    ${reason}    ${event}    ${applet}=Applet1
    On Triggering    ${applet}
    Applet Calls    ToolkitRegistry.setEventList    eventList={${event}}    offset=0    length=1
    Applet Calls    ToolkitRegistry.isEventSet    ${event}
    Trigger Applet    to=${applet}
    Expect ToolkitException    ${reason}
    Expect Result    false
