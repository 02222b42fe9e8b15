*** Settings ***
Documentation       TS 51.013 6.3.1.4: when the EnvelopeResponseHandler is available.

Resource            uicctest/ts51013/sim_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_MHA_ERHD


*** Variables ***
${HANDLER}      EnvelopeResponseHandler
${ANSWER}       86 05 91 11 22 33 44


*** Test Cases ***
6.3.1.4-1 Not Available For The First Command
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_FIRST_COMMAND_AFTER_SELECT    Applet1

6.3.1.4-2 Not Available For The Terminal Profile
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_PROFILE_DOWNLOAD    Applet1

6.3.1.4-3 Not Available For A Help Request
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_MENU_SELECTION_HELP_REQUEST    Applet1

6.3.1.4-4 Not Available For A Menu Selection
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_MENU_SELECTION    Applet1

6.3.1.4-5 Not Available For A Formatted Cell Broadcast
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_FORMATTED_SMS_CB    Applet1

6.3.1.4-6 Not Available For An Unformatted Cell Broadcast
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_UNFORMATTED_SMS_CB    Applet1

6.3.1.4-7 Not Available For A Timer Expiration
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_TIMER_EXPIRATION    Applet1

6.3.1.4-8 Not Available For An Incoming Call
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_EVENT_DOWNLOAD_MT_CALL    Applet1

6.3.1.4-9 Not Available For A Connected Call
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_EVENT_DOWNLOAD_CALL_CONNECTED    Applet1

6.3.1.4-10 Not Available For A Disconnected Call
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED    Applet1

6.3.1.4-11 Not Available For A Location Status
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_EVENT_DOWNLOAD_LOCATION_STATUS    Applet1

6.3.1.4-12 Not Available For User Activity
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY    Applet1

6.3.1.4-13 Not Available For An Idle Screen
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE    Applet1

6.3.1.4-14 Not Available For A Card Reader Status
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS    Applet1

6.3.1.4-15 Not Available For A Language Selection
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_EVENT_DOWNLOAD_LANGUAGE_SELECTION    Applet1

6.3.1.4-16 Not Available For A Browser Termination
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION    Applet1

6.3.1.4-17 Not Available For A STATUS Command
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_STATUS_COMMAND    Applet1

6.3.1.4-18 Not Available For Available Channel Data
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_EVENT_DOWNLOAD_DATA_AVAILABLE    Applet1

6.3.1.4-19 Not Available For A Channel Status
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS    Applet1

6.3.1.4-20 Not Available For A Formatted SMS Record
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_FORMATTED_SMS_PP_UPD    Applet1

6.3.1.4-21 Not Available For An Unformatted SMS Record
    [Tags]    CRRC1
    Applets Are Refused The Handler    ${HANDLER}    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1

6.3.1.4-22 Available Until Post Or Send For A Formatted SMS Envelope
    [Tags]    CRRN1    CRRN2    CRRN3
    GROUP    Steps 1 to 4: post
        Queue Response    Applet1    post    SW1_RP_ACK
        Queue Every Method Refused
        Send Envelope SMS-PP    spi=00 01
        Expect Status    9F XX    first=True
        Expect Response    ${ANSWER}
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
        Expect Result    not null
    END
    GROUP    Steps 5 to 8: send
        Send Ends The Handler    EVENT_FORMATTED_SMS_PP_ENV
    END

6.3.1.4-23 Available Until Post Or Send For An Unformatted SMS Envelope
    [Tags]    CRRN1    CRRN2    CRRN3
    Post Ends The Handler For Both    EVENT_UNFORMATTED_SMS_PP_ENV
    Send Ends The Handler    EVENT_UNFORMATTED_SMS_PP_ENV    Applet2

6.3.1.4-24 Available Until Post Or Send For Call Control
    [Tags]    CRRN1    CRRN2    CRRN3
    Post Ends The Handler Of Control    EVENT_CALL_CONTROL_BY_SIM
    Send Ends The Handler    EVENT_CALL_CONTROL_BY_SIM

6.3.1.4-25 Available Until Post Or Send For MO Short Message Control
    [Tags]    CRRN1    CRRN2    CRRN3
    Post Ends The Handler Of Control    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
    Send Ends The Handler    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM

6.3.1.4-26 Available Until Post Or Send For An Unrecognized Envelope
    [Tags]    CRRN1    CRRN2    CRRN3
    Post Ends The Handler For Both    EVENT_UNRECOGNIZED_ENVELOPE
    Send Ends The Handler    EVENT_UNRECOGNIZED_ENVELOPE    Applet2

6.3.1.4-27 Available For Call Control During A Proactive Session
    [Tags]    CRRN1
    Skip Unless Card Takes    EVENT_CALL_CONTROL_BY_SIM
    Applet Sends Display Text
    Queue Response    Applet1    postAsBERTLV    SW1_RP_ACK    0x02
    Send Envelope SMS-PP
    Expect Status    91 XX
    Send Envelope Call Control
    Expect Status    9F 09    first=True
    Expect Data    02 07    ${ANSWER}
    Answer Display Text
    Expect Status    90 00
    Expect Triggered    Applet1 by EVENT_FORMATTED_SMS_PP_ENV    Applet1 by EVENT_CALL_CONTROL_BY_SIM
    Expect Result    not null

6.3.1.4-28 The Second Applet Can Answer An Unformatted SMS Envelope
    [Tags]    CRRN1
    Second Applet Posts    EVENT_UNFORMATTED_SMS_PP_ENV

6.3.1.4-29 The Second Applet Can Answer An Unrecognized Envelope
    [Tags]    CRRN1
    Second Applet Posts    EVENT_UNRECOGNIZED_ENVELOPE


*** Keywords ***
Prepare Applets
    [Documentation]    Applet1 has every event, and Applet2 the two with a response that applets can share.
    Prepare One Applet
    Install Probe    Applet2    events=EVENT_UNFORMATTED_SMS_PP_ENV, EVENT_UNRECOGNIZED_ENVELOPE    priority=2

Queue Response
    [Documentation]    The applet gets the handler, fills it and posts it by this method.
    [Arguments]    ${applet}    ${method}    @{arguments}
    On Triggering    ${applet}
    Applet Calls    EnvelopeResponseHandler.getTheHandler
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    7
    Applet Calls And Checks    EnvelopeResponseHandler.${method}    @{arguments}

Queue Every Method Refused
    [Documentation]    Calls each method on the reference that the applet still holds.
    Queue Common Response Methods
    Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK    outcome=${NOT_AVAILABLE}
    Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    SW1_RP_ACK    0x02    outcome=${NOT_AVAILABLE}

Post Ends The Handler For Both
    [Documentation]    Once Applet1 has posted, neither it nor Applet2 has the handler.
    [Arguments]    ${event}
    Queue Response    Applet1    post    SW1_RP_ACK
    Queue Every Method Refused
    On Triggering    Applet2
    Applet Calls    EnvelopeResponseHandler.getTheHandler
    Cause Event    ${event}
    Expect Status    9F 07    first=True
    Expect Data    ${ANSWER}
    Expect Triggered    Applet1    Applet2    event=${event}
    Expect Result    not null
    Expect ToolkitException    HANDLER_NOT_AVAILABLE

Post Ends The Handler Of Control
    [Documentation]    Applet1 has the handler until it posts a BER-TLV.
    [Arguments]    ${event}
    Skip Unless Card Takes    ${event}
    Queue Response    Applet1    postAsBERTLV    SW1_RP_ACK    0x02
    Queue Every Method Refused
    Cause Event    ${event}
    Expect Status    9F 09    first=True
    Expect Data    02 07    ${ANSWER}
    Expect Triggered    Applet1    event=${event}
    Expect Result    not null

Send Ends The Handler
    [Documentation]    Once Applet1 has sent a command, neither it nor the later applets have the handler.
    [Arguments]    ${event}    @{later}
    On Triggering    Applet1
    Applet Calls    EnvelopeResponseHandler.getTheHandler
    Applet Sends Display Text
    Queue Every Method Refused
    FOR    ${applet}    IN    @{later}
        On Triggering    ${applet}
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=${NOT_AVAILABLE}
    END
    Cause Event    ${event}
    Answer Display Text
    Expect Triggered    Applet1    @{later}    event=${event}
    Expect Result    not null

Second Applet Posts
    [Documentation]    Applet1 only gets the handler, so Applet2 can still post the response.
    [Arguments]    ${event}
    Applet Calls    EnvelopeResponseHandler.getTheHandler
    Queue Response    Applet2    post    SW1_RP_ACK
    Cause Event    ${event}
    Expect Status    9F 07    first=True
    Expect Data    ${ANSWER}
    Expect Triggered    Applet1    Applet2    event=${event}
    Expect Result    not null
    Expect Result    not null
