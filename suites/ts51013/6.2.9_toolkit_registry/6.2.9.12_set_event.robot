*** Settings ***
Documentation       TS 51.013 6.2.9.12: ``ToolkitRegistry.setEvent``.

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Test With An Applet
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_SEVTB


*** Test Cases ***
6.2.9.12-1 An Event Set At Installation Triggers The Applet
    [Tags]    CRRN2
    [Setup]    Prepare Test With A New Applet
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

6.2.9.12-2 Each Allowed Event Can Be Set
    [Tags]    CRRN1    CRRN3
    FOR    ${event}    IN    @{ALLOWED_EVENTS}
        Applet Clears Events    ${event}
        Applet Calls And Checks    ToolkitRegistry.isEventSet    ${event}    outcome=false
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
        Applet Calls    ToolkitRegistry.isEventSet    ${event}
        Applet Clears Events    ${event}
    END
    Trigger And Accept System Commands
    Expect For Each Event    true    @{ALLOWED_EVENTS}

6.2.9.12-3 Event Zero Is Not Supported
    [Tags]    CRRP1
    Applet Calls    ToolkitRegistry.setEvent    0
    Trigger Applet
    Expect ToolkitException    EVENT_NOT_SUPPORTED

6.2.9.12-4 The Selection Event Cannot Be Set
    [Tags]    CRRN3    CRRP2
    Setting Throws    EVENT_NOT_ALLOWED    EVENT_MENU_SELECTION

6.2.9.12-5 The Help Event Cannot Be Set
    [Tags]    CRRN3    CRRP3
    Setting Throws    EVENT_NOT_ALLOWED    EVENT_MENU_SELECTION_HELP_REQUEST

6.2.9.12-6 The Timer Event Cannot Be Set
    [Tags]    CRRN3    CRRP4
    Setting Throws    EVENT_NOT_ALLOWED    EVENT_TIMER_EXPIRATION

6.2.9.12-7 The Status Event Cannot Be Set
    [Tags]    CRRN3    CRRP5
    Setting Throws    EVENT_NOT_ALLOWED    EVENT_STATUS_COMMAND

6.2.9.12-8 Call Control Can Be Set
    [Tags]    CRRN2
    First Applet Takes    ${CALL_CONTROL}

6.2.9.12-9 MO Short Message Control Can Be Set
    [Tags]    CRRN2
    First Applet Takes    ${MO_CONTROL}

6.2.9.12-10 Call Control Triggers The Applet
    [Tags]    CRRN2
    First Applet Has Both Control Events    needed=${CALL_CONTROL}
    Cause Event    ${CALL_CONTROL}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${CALL_CONTROL}

6.2.9.12-11 MO Short Message Control Triggers The Applet
    [Tags]    CRRN2
    First Applet Has Both Control Events    needed=${MO_CONTROL}
    Cause Event    ${MO_CONTROL}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${MO_CONTROL}

6.2.9.12-12 A Second Applet Is Triggered By Its Own Message
    [Tags]    CRRN2
    Install Probe    Applet2
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=Applet2
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet2    event=EVENT_FORMATTED_SMS_PP_ENV

6.2.9.12-13 A Second Applet Cannot Have Call Control
    [Tags]    CRRC1
    First Applet Has Both Control Events    needed=${CALL_CONTROL}
    Install Probe    Applet2
    Setting Throws    EVENT_ALREADY_REGISTERED    ${CALL_CONTROL}    applet=Applet2

6.2.9.12-14 A Second Applet Cannot Have MO Short Message Control
    [Tags]    CRRC2
    First Applet Has Both Control Events    needed=${MO_CONTROL}
    Install Probe    Applet2
    Setting Throws    EVENT_ALREADY_REGISTERED    ${MO_CONTROL}    applet=Applet2

6.2.9.12-15 Formatted Events Need A TAR
    [Tags]    CRRC3    CRRC4    CRRC5
    Skip Unless Card Takes    EVENT_UNFORMATTED_SMS_CB
    Install Probe    Applet3    tar=none    events=EVENT_UNFORMATTED_SMS_CB
    On Triggering    Applet3
    Applet Calls    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_ENV
    Applet Calls    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_UPD
    Applet Calls    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_CB
    Cause Event    EVENT_UNFORMATTED_SMS_CB
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3    event=EVENT_UNFORMATTED_SMS_CB
    Repeat Keyword    3    Expect ToolkitException    TAR_NOT_DEFINED

6.2.9.12-16 An Event Set Twice Triggers The Applet Once
    [Tags]    CRRN4
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_PP_UPD
    Install Probe    Applet4
    On Triggering    Applet4
    Applet Calls    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_UPD
    Applet Calls    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_UPD
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=Applet4
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet4    event=EVENT_FORMATTED_SMS_PP_ENV
    Expect No Exception
    Expect No Exception
    Cause Event    EVENT_FORMATTED_SMS_PP_UPD    to=Applet4
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet4    event=EVENT_FORMATTED_SMS_PP_UPD


*** Keywords ***
First Applet Takes
    [Documentation]    Applet1 sets the event. The test is skipped if the card lacks its service.
    [Arguments]    ${event}
    Skip Unless Card Takes    ${event}
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${event}
    Applet Calls    ToolkitRegistry.isEventSet    ${event}
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    Expect Result    true

First Applet Has Both Control Events
    [Documentation]    The state after rows 8 and 9. The test is skipped if the card lacks this event's service.
    [Arguments]    ${needed}
    Skip Unless Card Takes    ${needed}
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${CALL_CONTROL}
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${MO_CONTROL}
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

Setting Throws
    [Documentation]    The call throws a ToolkitException with this reason, and the event is not set.
    [Arguments]    ${reason}    ${event}    ${applet}=Applet1
    On Triggering    ${applet}
    Applet Calls    ToolkitRegistry.setEvent    ${event}
    Applet Calls    ToolkitRegistry.isEventSet    ${event}
    Trigger Applet    to=${applet}
    Expect ToolkitException    ${reason}
    Expect Result    false
