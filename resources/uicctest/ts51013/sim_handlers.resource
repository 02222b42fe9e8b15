*** Settings ***
Documentation       Applets that are registered to every event, for TS 51.013 6.3.1 and 6.3.2.
...
...                 Applet1 has menu item 1, and Applet2 item 2.
...                 Where resident applets have these, they take the next free ones. A control event that a
...                 resident has is left out.

Library             Collections
Resource            uicctest/ts51013/sim_framework.resource


*** Variables ***
@{START_EVENTS}         EVENT_FIRST_COMMAND_AFTER_SELECT    EVENT_PROFILE_DOWNLOAD
@{CONTROL_EVENTS}       EVENT_CALL_CONTROL_BY_SIM    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
@{CHANNEL_EVENTS}       EVENT_EVENT_DOWNLOAD_DATA_AVAILABLE    EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS
# The further events that setEventList takes.
@{OTHER_EVENTS}
...    EVENT_FORMATTED_SMS_PP_ENV
...    EVENT_FORMATTED_SMS_PP_UPD
...    EVENT_FORMATTED_SMS_CB
...    EVENT_UNFORMATTED_SMS_PP_ENV
...    EVENT_UNFORMATTED_SMS_PP_UPD
...    EVENT_UNFORMATTED_SMS_CB
...    EVENT_EVENT_DOWNLOAD_MT_CALL
...    EVENT_EVENT_DOWNLOAD_CALL_CONNECTED
...    EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED
...    EVENT_EVENT_DOWNLOAD_LOCATION_STATUS
...    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY
...    EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE
...    EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS
...    EVENT_EVENT_DOWNLOAD_LANGUAGE_SELECTION
...    EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION
...    EVENT_UNRECOGNIZED_ENVELOPE
# The four commands that the rows take out of the profile, and two more that cards send at start-up.
${START_UP_COMMANDS}
...    SET UP EVENT LIST, POLL INTERVAL, SET UP IDLE MODE TEXT, SET UP MENU,
...    PROVIDE LOCAL INFORMATION, TIMER MANAGEMENT
# The numbers of the services in SERVICE_OF (TS 51.011 10.3.7).
&{SERVICE_NUMBER}
...    SMS=${4}
...    SMS-CB download=${25}
...    menu selection=${27}
...    call control=${28}
...    MO SMS control=${37}
# Applet1's menu item in hex, and the timer that the card gave it.
${ITEM}                 ${NONE}
${TIMER}                ${NONE}


*** Keywords ***
Prepare One Applet
    [Documentation]    Starts a session. Applet1 registers to every event. Those of a channel end with the card
    ...    session (TS 43.019 6.2), so a test that needs them names them here, and gets new applets.
    [Arguments]    @{session_events}
    Spare The Card    PREPARED
    Prepare SIM API Test
    ${control_events} =    Get Events That Residents Leave    @{CONTROL_EVENTS}
    ${allocated} =    Install Applet For Every Event    Applet1    1    @{control_events}    @{session_events}
    VAR    ${ITEM} =    ${RESIDENTS.free_chosen_items}[0]    scope=TEST    # robocop: off=no-test-variable
    VAR    ${TIMER} =    ${allocated}    scope=TEST    # robocop: off=no-test-variable

Prepare Two Applets
    [Documentation]    Applet2 comes second, and lacks the two control events, which only one applet can have.
    [Arguments]    @{session_events}
    Prepare One Applet    @{session_events}
    Install Applet For Every Event    Applet2    2    @{session_events}

Install Applet For Every Event
    [Documentation]    The number is its priority and its menu item. Returns its timer.
    [Arguments]    ${applet}    ${number: int}    @{further_events}
    Skip Unless Residents Leave    timers=${number}
    VAR    ${identifier} =    ${RESIDENTS.free_chosen_items}[${number - 1}]
    VAR    @{events} =    @{START_EVENTS}    @{further_events}    @{OTHER_EVENTS}
    ${count} =    Get Length    ${events}
    On Installation    ${applet}
    Applet Calls And Checks    ToolkitRegistry.setEventList    ${events}    0    ${count}
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "${applet}"    0    7    0    true    0    0
    Applet Calls And Checks    ToolkitRegistry.requestPollInterval    POLL_SYSTEM_DURATION
    Applet Calls    ToolkitRegistry.allocateTimer
    Install Probe    ${applet}    events=none    priority=${number}    menu=0:0x${identifier}    timers=1    channels=1
    ${allocated} =    Expect Result    1..8
    Forget Triggerings
    RETURN    ${allocated}

Get Events That Residents Leave
    [Documentation]    Returns these events, less the control events that resident applets have.
    [Arguments]    @{events}
    FOR    ${taken}    IN    @{RESIDENTS.taken_events}
        ${matches} =    Get Matches    ${events}    ${taken}*
        Remove Values From List    ${events}    @{matches}
    END
    RETURN    ${events}

Get Events That The Card Takes
    [Documentation]    Returns those of the events for which `Skip Unless Card Takes` would not skip. The test's
    ...    message names the others.
    [Arguments]    @{events}
    ${taken} =    Get Events That Residents Leave    @{events}
    ${services} =    Read File Value    7F20/6F38
    FOR    ${event}    ${service}    IN    &{SERVICE_OF}
        IF    ${SERVICE_NUMBER}[${service}] not in $services    Remove Values From List    ${taken}    ${event}
    END
    FOR    ${event}    IN    @{events}
        IF    $event not in $taken    Set Test Message    Not applicable to this card: ${event}.    append=True
    END
    RETURN    ${taken}
