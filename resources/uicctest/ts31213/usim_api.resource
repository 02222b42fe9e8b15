*** Settings ***
Documentation       Set-ups for tests of the (U)SIM API (TS 31.213).
...
...                 A suite file has `Prepare USIM API Suite` and `Prepare USIM API Test` as its set-ups,
...                 and `Restore Card` as both teardowns.

Resource            uicctest/probe.resource


*** Variables ***
@{MESSAGE_EVENTS}
...    EVENT_FORMATTED_SMS_PP_ENV    EVENT_UNFORMATTED_SMS_PP_ENV
...    EVENT_FORMATTED_SMS_PP_UPD    EVENT_UNFORMATTED_SMS_PP_UPD
...    EVENT_FORMATTED_SMS_CB    EVENT_UNFORMATTED_SMS_CB
...    EVENT_FORMATTED_USSD    EVENT_UNFORMATTED_USSD


*** Keywords ***
Prepare USIM API Suite
    [Documentation]    Selects the USIM and disables its PIN (annex B).
    Spare The Card
    Use Bearer    sms
    Start Card Session    application=USIM
    Disable PIN1 If Need Be
    Prepare For Residents

Prepare USIM API Test
    [Documentation]    Resets the card, selects the USIM and downloads the terminal profile.
    Start Card Session

Get Events For A Row
    [Documentation]    Returns ``events=`` for an applet that needs this event. As in the specification, the rows
    ...    on messages share an applet that is registered to them all.
    [Arguments]    ${event}
    IF    $event not in $MESSAGE_EVENTS    RETURN    ${event}
    ${events} =    Catenate    SEPARATOR=,    @{MESSAGE_EVENTS}
    RETURN    ${events}

Install Applets For A Row
    [Documentation]    Installs these applets for the event. The rows on messages and on their control share
    ...    Applet1 and Applet2, of which only Applet1 can have the control.
    [Arguments]    ${event}    @{applets}
    VAR    @{events} =    @{MESSAGE_EVENTS}
    IF    "EVENT_MO_SHORT_MESSAGE_CONTROL_BY" not in $RESIDENTS.taken_events
        VAR    @{events} =    @{events}    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
    END
    IF    $event in $events
        ${of_first} =    Catenate    SEPARATOR=,    @{events}
        ${of_second} =    Catenate    SEPARATOR=,    @{MESSAGE_EVENTS}
        Install Probe    Applet1    events=${of_first}
        Install Probe    Applet2    events=${of_second}    priority=2
    ELSE
        Install Probes    @{applets}    events=${event}
    END
