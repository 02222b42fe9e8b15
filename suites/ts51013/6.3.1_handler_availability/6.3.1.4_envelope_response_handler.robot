*** Settings ***
Documentation       TS 51.013 6.3.1.4: when the EnvelopeResponseHandler is available.
...
...                 The set-up registers Applet1 to every event. ``ITEM`` is its menu item, and ``TIMER`` its timer.

Resource            uicctest/ts51013/sim_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_MHA_ERHD


*** Variables ***
${ANSWER}       86 05 91 11 22 33 44


*** Test Cases ***
6.3.1.4-1 Not Available For The First Command
    [Documentation]    Rows 1 and 2 share one start of a session. Its profile also lacks PROVIDE LOCAL INFORMATION and
    ...    TIMER MANAGEMENT, which a card may send of its own.
    [Tags]    CRRC1
    On Triggering    Applet1    event=EVENT_FIRST_COMMAND_AFTER_SELECT
    Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
    Reset Card
    Send APDU    A0 A4 00 00 02 3F 00    # SELECT MF
    Send Terminal Profile    without=${START_UP_COMMANDS}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1 by EVENT_FIRST_COMMAND_AFTER_SELECT    Applet1 by EVENT_PROFILE_DOWNLOAD

6.3.1.4-2 Not Available For The Terminal Profile
    [Documentation]    Rows 1 and 2 share one start of a session. Its profile also lacks PROVIDE LOCAL INFORMATION and
    ...    TIMER MANAGEMENT, which a card may send of its own.
    [Tags]    CRRC1
    On Triggering    Applet1    event=EVENT_PROFILE_DOWNLOAD
    Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
    Reset Card
    Send APDU    A0 A4 00 00 02 3F 00    # SELECT MF
    Send Terminal Profile    without=${START_UP_COMMANDS}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1 by EVENT_FIRST_COMMAND_AFTER_SELECT    Applet1 by EVENT_PROFILE_DOWNLOAD

6.3.1.4-3 Not Available For A Help Request
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_MENU_SELECTION_HELP_REQUEST    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
    ...    item=${ITEM}

6.3.1.4-4 Not Available For A Menu Selection
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_MENU_SELECTION    Applet1    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
    ...    item=${ITEM}

6.3.1.4-5 Not Available For A Formatted Cell Broadcast
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_FORMATTED_SMS_CB    Applet1    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-6 Not Available For An Unformatted Cell Broadcast
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_UNFORMATTED_SMS_CB    Applet1    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-7 Not Available For A Timer Expiration
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_TIMER_EXPIRATION    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE    timer=${TIMER}

6.3.1.4-8 Not Available For An Incoming Call
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_MT_CALL    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-9 Not Available For A Connected Call
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_CALL_CONNECTED    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-10 Not Available For A Disconnected Call
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-11 Not Available For A Location Status
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_LOCATION_STATUS    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-12 Not Available For User Activity
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-13 Not Available For An Idle Screen
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-14 Not Available For A Card Reader Status
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-15 Not Available For A Language Selection
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_LANGUAGE_SELECTION    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-16 Not Available For A Browser Termination
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-17 Not Available For A STATUS Command
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_STATUS_COMMAND    Applet1    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-18 Not Available For Available Channel Data
    [Tags]    CRRC1
    [Setup]    Prepare Applets    @{CHANNEL_EVENTS}
    Applet1 Opens Channel 1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_DATA_AVAILABLE    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-19 Not Available For A Channel Status
    [Tags]    CRRC1
    [Setup]    Prepare Applets    @{CHANNEL_EVENTS}
    Applet1 Opens Channel 1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-20 Not Available For A Formatted SMS Record
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_FORMATTED_SMS_PP_UPD    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-21 Not Available For An Unformatted SMS Record
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.4-22 Available Until Post Or Send For A Formatted SMS Envelope
    [Tags]    CRRN1    CRRN2    CRRN3
    GROUP    Steps 1 to 4: Applet1 posts
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    7
        Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Send Envelope SMS-PP    spi=00 01
        Expect Status    9F XX    first=True
        Expect Response    ${ANSWER}
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Steps 5 to 8: Applet1 sends a command
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Sends Display Text
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END

6.3.1.4-23 Available Until Post Or Send For An Unformatted SMS Envelope
    [Tags]    CRRN1    CRRN2    CRRN3
    GROUP    Steps 1 to 5: Applet1 posts
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    7
        Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        On Triggering    Applet2
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler
        ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Status    9F 07    first=True
        Expect Data    ${ANSWER}
        Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END
    GROUP    Steps 6 to 10: Applet1 sends a command
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Sends Display Text
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        On Triggering    Applet2
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler
        ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END

6.3.1.4-24 Available Until Post Or Send For Call Control
    [Tags]    CRRN1    CRRN2    CRRN3
    Skip Unless Card Takes    EVENT_CALL_CONTROL_BY_SIM
    GROUP    Steps 1 to 4: Applet1 posts
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    7
        Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    SW1_RP_ACK    0x02
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_CALL_CONTROL_BY_SIM
        Expect Status    9F 09    first=True
        Expect Data    02 07    ${ANSWER}
        Expect Triggered    Applet1    event=EVENT_CALL_CONTROL_BY_SIM
    END
    GROUP    Steps 5 to 8: Applet1 sends a command
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Sends Display Text
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_CALL_CONTROL_BY_SIM
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Triggered    Applet1    event=EVENT_CALL_CONTROL_BY_SIM
    END

6.3.1.4-25 Available Until Post Or Send For MO Short Message Control
    [Tags]    CRRN1    CRRN2    CRRN3
    Skip Unless Card Takes    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
    GROUP    Steps 1 to 4: Applet1 posts
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    7
        Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    SW1_RP_ACK    0x02
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
        Expect Status    9F 09    first=True
        Expect Data    02 07    ${ANSWER}
        Expect Triggered    Applet1    event=EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
    END
    GROUP    Steps 5 to 8: Applet1 sends a command
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Sends Display Text
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Triggered    Applet1    event=EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
    END

6.3.1.4-26 Available Until Post Or Send For An Unrecognized Envelope
    [Tags]    CRRN1    CRRN2    CRRN3
    GROUP    Steps 1 to 5: Applet1 posts
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    7
        Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        On Triggering    Applet2
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler
        ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_UNRECOGNIZED_ENVELOPE
        Expect Status    9F 07    first=True
        Expect Data    ${ANSWER}
        Expect Triggered    Applet1    Applet2    event=EVENT_UNRECOGNIZED_ENVELOPE
    END
    GROUP    Steps 6 to 10: Applet1 sends a command
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Sends Display Text
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        On Triggering    Applet2
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler
        ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_UNRECOGNIZED_ENVELOPE
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Triggered    Applet1    Applet2    event=EVENT_UNRECOGNIZED_ENVELOPE
    END

6.3.1.4-27 Available For Call Control During A Proactive Session
    [Tags]    CRRN1
    Skip Unless Card Takes    EVENT_CALL_CONTROL_BY_SIM
    On Triggering    Applet1
    Applet Sends Display Text
    On Triggering    Applet1
    Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    7
    Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    SW1_RP_ACK    0x02
    GROUP    Steps 1 and 2: a command waits
        Send Envelope SMS-PP
        Expect Status    91 XX
    END
    GROUP    Steps 3 to 5: call control is answered
        Send Envelope Call Control
        Expect Status    9F 09    first=True
        Expect Data    02 07    ${ANSWER}
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Status    90 00
        Expect Triggered    Applet1 by EVENT_FORMATTED_SMS_PP_ENV    Applet1 by EVENT_CALL_CONTROL_BY_SIM
    END

6.3.1.4-28 The Second Applet Can Answer An Unformatted SMS Envelope
    [Tags]    CRRN1
    On Triggering    Applet1
    Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
    On Triggering    Applet2
    Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    7
    Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK
    Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect Status    9F 07    first=True
    Expect Data    ${ANSWER}
    Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV

6.3.1.4-29 The Second Applet Can Answer An Unrecognized Envelope
    [Tags]    CRRN1
    On Triggering    Applet1
    Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
    On Triggering    Applet2
    Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    7
    Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK
    Cause Event    EVENT_UNRECOGNIZED_ENVELOPE
    Expect Status    9F 07    first=True
    Expect Data    ${ANSWER}
    Expect Triggered    Applet1    Applet2    event=EVENT_UNRECOGNIZED_ENVELOPE


*** Keywords ***
Prepare Applets
    [Documentation]    Applet1 has every event, and Applet2 the two with a response that applets can share.
    [Arguments]    @{session_events}
    Prepare One Applet    @{session_events}
    Install Probe    Applet2    events=EVENT_UNFORMATTED_SMS_PP_ENV, EVENT_UNRECOGNIZED_ENVELOPE    priority=2

Applets Ask For The Handler
    [Documentation]    The event triggers just these applets, in this order. ``getTheHandler`` has this outcome in
    ...    each.
    [Arguments]    ${event}    @{applets}    ${outcome}    &{details}
    Skip Unless Card Takes    ${event}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}    event=${event}
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=${outcome}
    END
    Cause Event    ${event}    &{details}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    @{applets}    event=${event}

Applet1 Opens Channel 1
    [Documentation]    A formatted message triggers Applet1, which sends OPEN CHANNEL and gets channel 1.
    On Triggering    Applet1
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Send Envelope SMS-PP    to=Applet1
    Answer Proactive Command    OPEN CHANNEL    reply_channel=1
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

Applet Calls Every Method
    [Documentation]    Each method has this outcome, on the reference that the applet still holds.
    [Arguments]    ${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.getLength    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.getCapacity    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.copy    byte[4]    0    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.findTLV    0x06    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.getValueLength    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.getValueByte    0    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.copyValue    0    byte[4]    0    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.compareValue    0    byte[4]    0    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCopyValue    0x06    byte[16]    0    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCopyValue    0x06    1    0    byte[4]    0    1
    ...    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCompareValue    0x06    byte[16]    0
    ...    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCompareValue    0x06    1    0    byte[4]    0    1
    ...    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    byte[4]    0    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    (byte)1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    (byte)1    (byte)2    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    byte[4]    0    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    (byte)1    byte[4]    0    1
    ...    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.clear    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    SW1_RP_ACK    0x02    outcome=${outcome}
