*** Settings ***
Documentation       TS 51.013 6.3.1.2: the ProactiveResponseHandler is available after ``send()``.

Resource            uicctest/ts51013/sim_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Two Applets
Test Teardown       Restore Card
Test Template       Applets Get The Handler After Sending

Test Tags           TS51.013    FWK_MHA_PRHD


*** Test Cases ***
6.3.1.2-1 Available After Sending For The Terminal Profile
    [Tags]    CRRN1
    EVENT_PROFILE_DOWNLOAD    Applet1    Applet2

6.3.1.2-2 Available After Sending For A Help Request
    [Tags]    CRRN1
    EVENT_MENU_SELECTION_HELP_REQUEST    Applet1

6.3.1.2-3 Available After Sending For A Menu Selection
    [Tags]    CRRN1
    EVENT_MENU_SELECTION    Applet1

6.3.1.2-4 Available After Sending For A Formatted SMS Envelope
    [Tags]    CRRN1
    EVENT_FORMATTED_SMS_PP_ENV    Applet1

6.3.1.2-5 Available After Sending For An Unformatted SMS Envelope
    [Tags]    CRRN1
    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2

6.3.1.2-6 Available After Sending For A Formatted Cell Broadcast
    [Tags]    CRRN1
    EVENT_FORMATTED_SMS_CB    Applet1

6.3.1.2-7 Available After Sending For An Unformatted Cell Broadcast
    [Tags]    CRRN1
    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2

6.3.1.2-8 Available After Sending For A Timer Expiration
    [Tags]    CRRN1
    EVENT_TIMER_EXPIRATION    Applet1

6.3.1.2-9 Available After Sending For Call Control
    [Tags]    CRRN1
    EVENT_CALL_CONTROL_BY_SIM    Applet1

6.3.1.2-10 Available After Sending For MO Short Message Control
    [Tags]    CRRN1
    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1

6.3.1.2-11 Available After Sending For An Incoming Call
    [Tags]    CRRN1
    EVENT_EVENT_DOWNLOAD_MT_CALL    Applet1    Applet2

6.3.1.2-12 Available After Sending For A Connected Call
    [Tags]    CRRN1
    EVENT_EVENT_DOWNLOAD_CALL_CONNECTED    Applet1    Applet2

6.3.1.2-13 Available After Sending For A Disconnected Call
    [Tags]    CRRN1
    EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED    Applet1    Applet2

6.3.1.2-14 Available After Sending For A Location Status
    [Tags]    CRRN1
    EVENT_EVENT_DOWNLOAD_LOCATION_STATUS    Applet1    Applet2

6.3.1.2-15 Available After Sending For User Activity
    [Tags]    CRRN1
    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY    Applet1    Applet2

6.3.1.2-16 Available After Sending For An Idle Screen
    [Tags]    CRRN1
    EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE    Applet1    Applet2

6.3.1.2-17 Available After Sending For A Card Reader Status
    [Tags]    CRRN1
    EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS    Applet1    Applet2

6.3.1.2-18 Available After Sending For A Language Selection
    [Tags]    CRRN1
    EVENT_EVENT_DOWNLOAD_LANGUAGE_SELECTION    Applet1    Applet2

6.3.1.2-19 Available After Sending For A Browser Termination
    [Tags]    CRRN1
    EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION    Applet1    Applet2

6.3.1.2-20 Available After Sending For A STATUS Command
    [Tags]    CRRN1
    EVENT_STATUS_COMMAND    Applet1    Applet2

6.3.1.2-21 Available After Sending For Available Channel Data
    [Tags]    CRRN1
    EVENT_EVENT_DOWNLOAD_DATA_AVAILABLE    Applet1

6.3.1.2-22 Available After Sending For A Channel Status
    [Tags]    CRRN1
    EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS    Applet1

6.3.1.2-23 Available After Sending For An Unrecognized Envelope
    [Tags]    CRRN1
    EVENT_UNRECOGNIZED_ENVELOPE    Applet1    Applet2

6.3.1.2-24 Available After Sending For A Formatted SMS Record
    [Tags]    CRRN1
    EVENT_FORMATTED_SMS_PP_UPD    Applet1

6.3.1.2-25 Available After Sending For An Unformatted SMS Record
    [Tags]    CRRN1
    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2


*** Keywords ***
Applets Get The Handler After Sending
    [Documentation]    The event triggers these applets. Each sends DISPLAY TEXT, then gets the handler.
    [Arguments]    ${event}    @{applets}
    Prepare For Event    ${event}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}    event=${event}
        Applet Sends Display Text    ${applet}
        Applet Calls    ProactiveResponseHandler.getTheHandler
        Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=RES_CMD_PERF
    END
    Send Stimulus    ${event}
    FOR    ${applet}    IN    @{applets}
        Answer Display Text    ${applet}
    END
    Expect Stimulus Triggered    ${event}    @{applets}
    Repeat Keyword    ${{len($applets)}}    Expect Result    not null
