*** Settings ***
Documentation       Applets that are registered to every event, for TS 51.013 6.3.1 and 6.3.2.
...
...                 A ``handler`` is the handler's class. Applet1 has menu item 1, and Applet2 item 2.
...                 Where resident applets have these, they take the next free ones. A control event that a
...                 resident has is left out.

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
# The timer that the card gave Applet1.
${TIMER}                ${NONE}


*** Keywords ***
Prepare One Applet
    [Documentation]    Starts a session. Applet1 registers to every event.
    Prepare SIM API Test
    ${allocated} =    Install Applet For Every Event    Applet1    1    @{{$RESIDENTS.free_events($CONTROL_EVENTS)}}
    VAR    ${TIMER} =    ${allocated}    scope=TEST    # robocop: off=no-test-variable

Prepare Two Applets
    [Documentation]    Applet2 comes second, and lacks the two control events, which only one applet can have.
    Prepare One Applet
    Install Applet For Every Event    Applet2    2

Install Applet For Every Event
    [Documentation]    The number is its priority and its menu item. Returns its timer.
    [Arguments]    ${applet}    ${number: int}    @{control_events}
    Skip Unless Residents Leave    timers=${number}
    VAR    ${item} =    ${RESIDENTS.free_items(1)}[${number - 1}]
    VAR    @{events} =    @{START_EVENTS}    @{control_events}    @{CHANNEL_EVENTS}    @{OTHER_EVENTS}
    On Installation    ${applet}
    Applet Calls And Checks    ToolkitRegistry.setEventList    ${events}    0    ${{len($events)}}
    Queue Menu Entry    ${applet}    help=true
    Applet Calls And Checks    ToolkitRegistry.requestPollInterval    POLL_SYSTEM_DURATION
    Applet Calls    ToolkitRegistry.allocateTimer
    Install Probe    ${applet}    events=none    priority=${number}    menu=0:0x${item}    timers=1    channels=1
    ${allocated} =    Expect Result    1..8
    Forget Triggerings
    RETURN    ${allocated}

Prepare For Event
    [Documentation]    The card must have the event's service. For a channel's event, Applet1 opens channel 1.
    [Arguments]    ${event}
    Skip Unless Card Takes    ${event}
    IF    $event in $CHANNEL_EVENTS    Applet Opens Channels    Applet1    1

Send Stimulus
    [Documentation]    Causes the event, for Applet1's item, timer or channel.
    ...    The two events of a session's start come together: reset, SELECT MF, TERMINAL PROFILE.
    ...    Beyond the rows, the profile lacks two more commands that cards send of their own at start-up.
    [Arguments]    ${event}
    IF    $event in $START_EVENTS
        Reset Card
        Send APDU    A0 A4 00 00 02 3F 00
        Send Terminal Profile    without=${SYSTEM_COMMANDS}, PROVIDE LOCAL INFORMATION, TIMER MANAGEMENT
    ELSE IF    "MENU_SELECTION" in $event
        Cause Event    ${event}    item=${RESIDENTS.free_items(1)}[0]
    ELSE IF    $event == "EVENT_TIMER_EXPIRATION"
        Cause Event    ${event}    timer=${TIMER}
    ELSE
        Cause Event    ${event}
    END

Expect Stimulus Triggered
    [Documentation]    `Send Stimulus` ended well and triggered just these applets, in this order.
    [Arguments]    ${event}    @{applets}
    Expect Normal Ending
    IF    $event in $START_EVENTS
        Expect Triggered    @{{[applet + " by EVENT_FIRST_COMMAND_AFTER_SELECT" for applet in $applets]}}
        ...    @{{[applet + " by EVENT_PROFILE_DOWNLOAD" for applet in $applets]}}
    ELSE
        Expect Triggered    @{applets}    event=${event}
    END

Applets Get The Handler
    [Documentation]    The event triggers these applets. Each gets the handler, and can ask for its length.
    ...    An EnvelopeHandler comes with its content.
    [Arguments]    ${handler}    ${event}    @{applets}
    VAR    ${length} =    ${{">= 1" if $handler == "EnvelopeHandler" else "no exception"}}
    Prepare For Event    ${event}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}    event=${event}
        Applet Calls    ${handler}.getTheHandler
        Applet Calls And Checks    ${handler}.getLength    outcome=${length}
    END
    Send Stimulus    ${event}
    Expect Stimulus Triggered    ${event}    @{applets}
    Repeat Keyword    ${{len($applets)}}    Expect Result    not null

Applets Are Refused The Handler
    [Documentation]    The event triggers these applets, and none gets the handler.
    [Arguments]    ${handler}    ${event}    @{applets}
    Prepare For Event    ${event}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}    event=${event}
        Applet Calls    ${handler}.getTheHandler
    END
    Send Stimulus    ${event}
    Expect Stimulus Triggered    ${event}    @{applets}
    Repeat Keyword    ${{len($applets)}}    Expect ToolkitException    HANDLER_NOT_AVAILABLE
