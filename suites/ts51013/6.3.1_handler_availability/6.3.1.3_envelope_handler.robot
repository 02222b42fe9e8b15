*** Settings ***
Documentation       TS 51.013 6.3.1.3: when the EnvelopeHandler is available.
...
...                 The set-up registers Applet1 to every event. ``ITEM`` is its menu item, and ``TIMER`` its timer.

Resource            uicctest/ts51013/sim_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Two Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_MHA_ENHD


*** Test Cases ***
6.3.1.3-1 Not Available For The First Command
    [Documentation]    Rows 1 and 2 share one start of a session. Its profile also lacks PROVIDE LOCAL INFORMATION and
    ...    TIMER MANAGEMENT, which a card may send of its own.
    [Tags]    CRRC1
    On Triggering    Applet1    event=EVENT_FIRST_COMMAND_AFTER_SELECT
    Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
    On Triggering    Applet2    event=EVENT_FIRST_COMMAND_AFTER_SELECT
    Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
    Reset Card
    Send APDU    A0 A4 00 00 02 3F 00    # SELECT MF
    Send Terminal Profile    without=${START_UP_COMMANDS}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1 by EVENT_FIRST_COMMAND_AFTER_SELECT    Applet2 by EVENT_FIRST_COMMAND_AFTER_SELECT
    ...    Applet1 by EVENT_PROFILE_DOWNLOAD    Applet2 by EVENT_PROFILE_DOWNLOAD

6.3.1.3-2 Not Available For The Terminal Profile
    [Documentation]    Erratum. Printed: row 1 leaves ``EVENT_PROFILE_DOWNLOAD`` out of Applet2's events. Used:
    ...    Applet2 has it. Row 2 expects that event to trigger Applet2. Rows 1 and 2 share one start of a session. Its
    ...    profile also lacks PROVIDE LOCAL INFORMATION and TIMER MANAGEMENT, which a card may send of its own.
    [Tags]    CRRC1    erratum
    On Triggering    Applet1    event=EVENT_PROFILE_DOWNLOAD
    Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
    On Triggering    Applet2    event=EVENT_PROFILE_DOWNLOAD
    Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
    Reset Card
    Send APDU    A0 A4 00 00 02 3F 00    # SELECT MF
    Send Terminal Profile    without=${START_UP_COMMANDS}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1 by EVENT_FIRST_COMMAND_AFTER_SELECT    Applet2 by EVENT_FIRST_COMMAND_AFTER_SELECT
    ...    Applet1 by EVENT_PROFILE_DOWNLOAD    Applet2 by EVENT_PROFILE_DOWNLOAD

6.3.1.3-3 Available For A Help Request
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_MENU_SELECTION_HELP_REQUEST    Applet1    outcome=not null    item=${ITEM}

6.3.1.3-4 Available For A Menu Selection
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_MENU_SELECTION    Applet1    outcome=not null    item=${ITEM}

6.3.1.3-5 Available For A Formatted SMS Envelope
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_FORMATTED_SMS_PP_ENV    Applet1    outcome=not null

6.3.1.3-6 Available For An Unformatted SMS Envelope
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2    outcome=not null

6.3.1.3-7 Available For A Formatted Cell Broadcast
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_FORMATTED_SMS_CB    Applet1    outcome=not null

6.3.1.3-8 Available For An Unformatted Cell Broadcast
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2    outcome=not null

6.3.1.3-9 Available For A Timer Expiration
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_TIMER_EXPIRATION    Applet1    outcome=not null    timer=${TIMER}

6.3.1.3-10 Available For Call Control
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_CALL_CONTROL_BY_SIM    Applet1    outcome=not null

6.3.1.3-11 Available For MO Short Message Control
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1    outcome=not null

6.3.1.3-12 Available For An Incoming Call
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_MT_CALL    Applet1    Applet2    outcome=not null

6.3.1.3-13 Available For A Connected Call
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_CALL_CONNECTED    Applet1    Applet2    outcome=not null

6.3.1.3-14 Available For A Disconnected Call
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED    Applet1    Applet2    outcome=not null

6.3.1.3-15 Available For A Location Status
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_LOCATION_STATUS    Applet1    Applet2    outcome=not null

6.3.1.3-16 Available For User Activity
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY    Applet1    Applet2    outcome=not null

6.3.1.3-17 Available For An Idle Screen
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE    Applet1    Applet2    outcome=not null

6.3.1.3-18 Available For A Card Reader Status
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS    Applet1    Applet2    outcome=not null

6.3.1.3-19 Available For A Language Selection
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_LANGUAGE_SELECTION    Applet1    Applet2    outcome=not null

6.3.1.3-20 Available For A Browser Termination
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION    Applet1    Applet2    outcome=not null

6.3.1.3-21 Not Available For A STATUS Command
    [Tags]    CRRC1
    Applets Ask For The Handler    EVENT_STATUS_COMMAND    Applet1    Applet2
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

6.3.1.3-22 Available For Available Channel Data
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    [Setup]    Prepare Two Applets    @{CHANNEL_EVENTS}
    Applet1 Opens Channel 1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_DATA_AVAILABLE    Applet1    outcome=not null

6.3.1.3-23 Available For A Channel Status
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    [Setup]    Prepare Two Applets    @{CHANNEL_EVENTS}
    Applet1 Opens Channel 1
    Applets Ask For The Handler    EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS    Applet1    outcome=not null

6.3.1.3-24 Available For An Unrecognized Envelope
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_UNRECOGNIZED_ENVELOPE    Applet1    Applet2    outcome=not null

6.3.1.3-25 Available For A Formatted SMS Record
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_FORMATTED_SMS_PP_UPD    Applet1    outcome=not null

6.3.1.3-26 Available For An Unformatted SMS Record
    [Documentation]    Adds a check that ``getLength`` finds content in the handler.
    [Tags]    CRRN1
    Applets Ask For The Handler    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2    outcome=not null


*** Keywords ***
Applets Ask For The Handler
    [Documentation]    The event triggers just these applets, in this order. ``getTheHandler`` has this outcome in
    ...    each.
    [Arguments]    ${event}    @{applets}    ${outcome}    &{details}
    Skip Unless Card Takes    ${event}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}    event=${event}
        Applet Calls And Checks    EnvelopeHandler.getTheHandler    outcome=${outcome}
        IF    $outcome == "not null"
            Applet Calls And Checks    EnvelopeHandler.getLength    outcome=>= 1
        END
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
