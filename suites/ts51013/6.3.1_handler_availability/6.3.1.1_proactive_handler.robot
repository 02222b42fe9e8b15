*** Settings ***
Documentation       TS 51.013 6.3.1.1: when the ProactiveHandler is available.

Resource            uicctest/ts51013/sim_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Two Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_MHA_PAHD


*** Test Cases ***
6.3.1.1-1 Not Available For The First Command
    [Documentation]    Erratum. Printed: Applet2 has all events and the two control events. Used: all events except
    ...    those two. Only one applet can have a control event. Rows 10 and 11 trigger Applet1 alone, and 6.3.1.2 and
    ...    6.3.1.3 say "except".
    [Tags]    CRRC1    erratum
    Applets Are Refused The Handler    ProactiveHandler    EVENT_FIRST_COMMAND_AFTER_SELECT    Applet1    Applet2

6.3.1.1-2 Available For The Terminal Profile
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_PROFILE_DOWNLOAD    Applet1    Applet2

6.3.1.1-3 Available For A Help Request
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_MENU_SELECTION_HELP_REQUEST    Applet1

6.3.1.1-4 Available For A Menu Selection
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_MENU_SELECTION    Applet1

6.3.1.1-5 Available For A Formatted SMS Envelope
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_FORMATTED_SMS_PP_ENV    Applet1

6.3.1.1-6 Available For An Unformatted SMS Envelope
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2

6.3.1.1-7 Available For A Formatted Cell Broadcast
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_FORMATTED_SMS_CB    Applet1

6.3.1.1-8 Available For An Unformatted Cell Broadcast
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2

6.3.1.1-9 Available For A Timer Expiration
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_TIMER_EXPIRATION    Applet1

6.3.1.1-10 Available For Call Control
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_CALL_CONTROL_BY_SIM    Applet1

6.3.1.1-11 Available For MO Short Message Control
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1

6.3.1.1-12 Available For An Incoming Call
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_EVENT_DOWNLOAD_MT_CALL    Applet1    Applet2

6.3.1.1-13 Available For A Connected Call
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_EVENT_DOWNLOAD_CALL_CONNECTED    Applet1    Applet2

6.3.1.1-14 Available For A Disconnected Call
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED    Applet1    Applet2

6.3.1.1-15 Available For A Location Status
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_EVENT_DOWNLOAD_LOCATION_STATUS    Applet1    Applet2

6.3.1.1-16 Available For User Activity
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY    Applet1    Applet2

6.3.1.1-17 Available For An Idle Screen
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE    Applet1    Applet2

6.3.1.1-18 Available For A Card Reader Status
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS    Applet1    Applet2

6.3.1.1-19 Available For A Language Selection
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_EVENT_DOWNLOAD_LANGUAGE_SELECTION    Applet1    Applet2

6.3.1.1-20 Available For A Browser Termination
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION    Applet1    Applet2

6.3.1.1-21 Available For A STATUS Command
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_STATUS_COMMAND    Applet1    Applet2

6.3.1.1-22 Available For Available Channel Data
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_EVENT_DOWNLOAD_DATA_AVAILABLE    Applet1

6.3.1.1-23 Available For A Channel Status
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS    Applet1

6.3.1.1-24 Available For An Unrecognized Envelope
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_UNRECOGNIZED_ENVELOPE    Applet1    Applet2

6.3.1.1-25 Available For A Formatted SMS Record
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_FORMATTED_SMS_PP_UPD    Applet1

6.3.1.1-26 Available For An Unformatted SMS Record
    [Tags]    CRRN1
    Applets Get The Handler    ProactiveHandler    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2
