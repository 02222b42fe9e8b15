*** Settings ***
Documentation       TS 51.013 6.3.4.1: the framework keeps the terminal's event list up to date.
...
...                 The order of the events is free (TS 102 223 8.25). Those of resident applets stay in the list.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applet
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_PCS_SPCO


*** Test Cases ***
6.3.4.1-1 The Event List Names The Registered Events
    [Documentation]    The events may come in any order (TS 102 223 8.25), and beside those of resident applets.
    [Tags]    CRRN3
    Start Card Session
    Expect Answered Command    SET UP EVENT LIST    events=MT CALL, LOCATION STATUS

6.3.4.1-2 The Empty List Follows The Applet's Own Command
    [Documentation]    Adds a check that the list is empty, but for the events of resident applets.
    [Tags]    CRRN3
    Start Card Session
    Applet Calls And Checks    ToolkitRegistry.clearEvent    EVENT_EVENT_DOWNLOAD_MT_CALL
    Applet Calls And Checks    ToolkitRegistry.clearEvent    EVENT_EVENT_DOWNLOAD_LOCATION_STATUS
    Applet Sends Display Text
    Send Envelope SMS-PP
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=Text
    Answer Proactive Command    SET UP EVENT LIST    qualifier=00    events=${EMPTY}
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV


*** Keywords ***
Prepare Applet
    [Documentation]    Applet1 has two event downloads, and formatted messages.
    IF    0x00 in $RESIDENTS.events and 0x03 in $RESIDENTS.events
        Skip As Not Applicable    resident applets have both events, so the list does not change (TS 43.019 6.4).
    END
    Prepare SIM API Test
    Install Probe    Applet1
    ...    events=EVENT_EVENT_DOWNLOAD_MT_CALL, EVENT_EVENT_DOWNLOAD_LOCATION_STATUS, EVENT_FORMATTED_SMS_PP_ENV
