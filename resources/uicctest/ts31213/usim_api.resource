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
# By its name, the event would count as a need of every row that shares the applet.
${MO_CONTROL_NUMBER}    10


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
    Skip Unless Residents Leave    event=${event}
    IF    $event in $MESSAGE_EVENTS or $event == "EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM"
        ${shared} =    Catenate    SEPARATOR=,    @{MESSAGE_EVENTS}
        ${control} =    Set Variable If    "EVENT_MO_SHORT_MESSAGE_CONTROL_BY" in $RESIDENTS.taken_events
        ...    ${EMPTY}    ${MO_CONTROL_NUMBER}
        Install Probe    Applet1    events=${shared}, ${control}
        Install Probe    Applet2    events=${shared}    priority=2
    ELSE
        Install Probes    @{applets}    events=${event}
    END
