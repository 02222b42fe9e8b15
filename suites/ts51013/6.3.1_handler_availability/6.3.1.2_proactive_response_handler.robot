*** Settings ***
Documentation       TS 51.013 6.3.1.2: the ProactiveResponseHandler is available after ``send()``.
...
...                 The set-up registers Applet1 to every event. ``ITEM`` is its menu item, and ``TIMER`` its timer.

Resource            uicctest/ts51013/sim_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Two Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_MHA_PRHD


*** Test Cases ***
6.3.1.2-1 Available After Sending For The Terminal Profile
    [Documentation]    Adds a check that the handler holds the general result. The applets also have
    ...    ``EVENT_FIRST_COMMAND_AFTER_SELECT``. The profile also lacks PROVIDE LOCAL INFORMATION and TIMER
    ...    MANAGEMENT, which a card may send of its own.
    [Tags]    CRRN1
    On Triggering    Applet1    event=EVENT_PROFILE_DOWNLOAD
    Applet Sends Display Text    Applet1
    Applet Calls And Checks    ProactiveResponseHandler.getTheHandler    outcome=not null
    Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=RES_CMD_PERF
    On Triggering    Applet2    event=EVENT_PROFILE_DOWNLOAD
    Applet Sends Display Text    Applet2
    Applet Calls And Checks    ProactiveResponseHandler.getTheHandler    outcome=not null
    Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=RES_CMD_PERF
    Reset Card
    Send APDU    A0 A4 00 00 02 3F 00    # SELECT MF
    Send Terminal Profile    without=${START_UP_COMMANDS}
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=Applet1
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=Applet2
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1 by EVENT_FIRST_COMMAND_AFTER_SELECT    Applet2 by EVENT_FIRST_COMMAND_AFTER_SELECT
    ...    Applet1 by EVENT_PROFILE_DOWNLOAD    Applet2 by EVENT_PROFILE_DOWNLOAD

6.3.1.2-2 Available After Sending For A Help Request
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_MENU_SELECTION_HELP_REQUEST    Applet1    outcome=not null
    ...    item=${ITEM}

6.3.1.2-3 Available After Sending For A Menu Selection
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_MENU_SELECTION    Applet1    outcome=not null    item=${ITEM}

6.3.1.2-4 Available After Sending For A Formatted SMS Envelope
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_FORMATTED_SMS_PP_ENV    Applet1    outcome=not null

6.3.1.2-5 Available After Sending For An Unformatted SMS Envelope
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2    outcome=not null

6.3.1.2-6 Available After Sending For A Formatted Cell Broadcast
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_FORMATTED_SMS_CB    Applet1    outcome=not null

6.3.1.2-7 Available After Sending For An Unformatted Cell Broadcast
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2    outcome=not null

6.3.1.2-8 Available After Sending For A Timer Expiration
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_TIMER_EXPIRATION    Applet1    outcome=not null    timer=${TIMER}

6.3.1.2-9 Available After Sending For Call Control
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_CALL_CONTROL_BY_SIM    Applet1    outcome=not null

6.3.1.2-10 Available After Sending For MO Short Message Control
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1    outcome=not null

6.3.1.2-11 Available After Sending For An Incoming Call
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_EVENT_DOWNLOAD_MT_CALL    Applet1    Applet2    outcome=not null

6.3.1.2-12 Available After Sending For A Connected Call
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_EVENT_DOWNLOAD_CALL_CONNECTED    Applet1    Applet2
    ...    outcome=not null

6.3.1.2-13 Available After Sending For A Disconnected Call
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED    Applet1    Applet2
    ...    outcome=not null

6.3.1.2-14 Available After Sending For A Location Status
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_EVENT_DOWNLOAD_LOCATION_STATUS    Applet1    Applet2
    ...    outcome=not null

6.3.1.2-15 Available After Sending For User Activity
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY    Applet1    Applet2    outcome=not null

6.3.1.2-16 Available After Sending For An Idle Screen
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE    Applet1    Applet2
    ...    outcome=not null

6.3.1.2-17 Available After Sending For A Card Reader Status
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS    Applet1    Applet2
    ...    outcome=not null

6.3.1.2-18 Available After Sending For A Language Selection
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_EVENT_DOWNLOAD_LANGUAGE_SELECTION    Applet1    Applet2
    ...    outcome=not null

6.3.1.2-19 Available After Sending For A Browser Termination
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION    Applet1    Applet2
    ...    outcome=not null

6.3.1.2-20 Available After Sending For A STATUS Command
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_STATUS_COMMAND    Applet1    Applet2    outcome=not null

6.3.1.2-21 Available After Sending For Available Channel Data
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    [Setup]    Prepare Two Applets    @{CHANNEL_EVENTS}
    Applet1 Opens Channel 1
    Applets Send And Ask For The Handler    EVENT_EVENT_DOWNLOAD_DATA_AVAILABLE    Applet1    outcome=not null

6.3.1.2-22 Available After Sending For A Channel Status
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    [Setup]    Prepare Two Applets    @{CHANNEL_EVENTS}
    Applet1 Opens Channel 1
    Applets Send And Ask For The Handler    EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS    Applet1    outcome=not null

6.3.1.2-23 Available After Sending For An Unrecognized Envelope
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_UNRECOGNIZED_ENVELOPE    Applet1    Applet2    outcome=not null

6.3.1.2-24 Available After Sending For A Formatted SMS Record
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_FORMATTED_SMS_PP_UPD    Applet1    outcome=not null

6.3.1.2-25 Available After Sending For An Unformatted SMS Record
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1
    Applets Send And Ask For The Handler    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2    outcome=not null


*** Keywords ***
Applets Send And Ask For The Handler
    [Documentation]    The event triggers just these applets, in this order. Each sends DISPLAY TEXT, and then
    ...    ``getTheHandler`` has this outcome.
    [Arguments]    ${event}    @{applets}    ${outcome}    &{details}
    Skip Unless Card Takes    ${event}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}    event=${event}
        Applet Sends Display Text    ${applet}
        Applet Calls And Checks    ProactiveResponseHandler.getTheHandler    outcome=${outcome}
        Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=RES_CMD_PERF
    END
    Cause Event    ${event}    &{details}
    FOR    ${applet}    IN    @{applets}
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=${applet}
    END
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
