*** Settings ***
Documentation       Steps for the tests of ``sim.toolkit.ToolkitRegistry`` (TS 51.013 6.2.9).

Resource            uicctest/registry.resource
Resource            uicctest/ts51013/sim_framework.resource


*** Variables ***
${TITLE}            TOOLKIT TEST
${CALL_CONTROL}     EVENT_CALL_CONTROL_BY_SIM
${MO_CONTROL}       EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM

# The events of TS 43.019 that setEvent takes: -1, 1 to 24 and 127, less the four below.
@{ALLOWED_EVENTS}
...                 EVENT_PROFILE_DOWNLOAD
...                 EVENT_FORMATTED_SMS_PP_ENV
...                 EVENT_FORMATTED_SMS_PP_UPD
...                 EVENT_FORMATTED_SMS_CB
...                 EVENT_UNFORMATTED_SMS_PP_ENV
...                 EVENT_UNFORMATTED_SMS_PP_UPD
...                 EVENT_UNFORMATTED_SMS_CB
...                 EVENT_CALL_CONTROL_BY_SIM
...                 EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
...                 EVENT_EVENT_DOWNLOAD_MT_CALL
...                 EVENT_EVENT_DOWNLOAD_CALL_CONNECTED
...                 EVENT_EVENT_DOWNLOAD_CALL_DISCONNECTED
...                 EVENT_EVENT_DOWNLOAD_LOCATION_STATUS
...                 EVENT_EVENT_DOWNLOAD_USER_ACTIVITY
...                 EVENT_EVENT_DOWNLOAD_IDLE_SCREEN_AVAILABLE
...                 EVENT_EVENT_DOWNLOAD_CARD_READER_STATUS
...                 EVENT_EVENT_DOWNLOAD_LANGUAGE_SELECTION
...                 EVENT_EVENT_DOWNLOAD_BROWSER_TERMINATION
...                 EVENT_EVENT_DOWNLOAD_DATA_AVAILABLE
...                 EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS
...                 EVENT_FIRST_COMMAND_AFTER_SELECT
...                 EVENT_UNRECOGNIZED_ENVELOPE

@{FORBIDDEN_EVENTS}
...                 EVENT_MENU_SELECTION
...                 EVENT_MENU_SELECTION_HELP_REQUEST
...                 EVENT_TIMER_EXPIRATION
...                 EVENT_STATUS_COMMAND


*** Keywords ***
Prepare Menu Suite
    [Documentation]    Gives EF_SUME the title of annex C.1 if the card's menu has another. This departs from
    ...    the rows where that cannot be done: a small file gets the title's start, and a card whose
    ...    EF_SUME is absent or out of reach must keep the title that its first menu has.
    Prepare SIM API Suite    menu selection
    Install Probe    menu_texts=Entry    menu=1
    ${is_titled} =    Run Keyword And Return Status    Expect Answered Command    SET UP MENU    alpha=${TITLE}
    IF    not ${is_titled}
        ${written} =    Set Menu Title    ${TITLE}
        Start Card Session
        ${menu} =    Expect Answered Command    SET UP MENU
        ${kept} =    Set Variable If    $written    ${written}    ${menu.alpha}
        VAR    ${TITLE} =    ${kept}    scope=SUITE    # robocop: off=no-suite-variable
    END
    Delete Probe

Prepare Test With An Applet
    [Documentation]    Installs Applet1, which takes formatted messages.
    Prepare SIM API Test
    Install Probe

Prepare Test With A New Applet
    [Documentation]    For a test of the calls at installation, which an earlier test's applet would not make.
    Reuse Probes    NONE
    Prepare Test With An Applet

Prepare Test With Eight Timers
    [Documentation]    Installs an applet that may allocate every timer.
    Prepare SIM API Test
    Install Probe    timers=8

Prepare Test With Two Entries
    [Documentation]    Installs an applet with entries 01 and 02, which have room for 15 characters.
    Prepare SIM API Test
    Install Probe    menu_texts=Init1, Init2    menu=1:1 2:2    text_length=15

Trigger And Accept System Commands
    [Documentation]    Triggers the applet. The card may then tell the phone of a new menu, event list or interval.
    Send Envelope SMS-PP
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands

Trigger And Expect Menu
    [Documentation]    Triggering the applet leads to a SET UP MENU with these items and fields, which is returned.
    [Arguments]    ${items}    &{fields}
    Send Envelope SMS-PP
    ${menu} =    Answer Menu    ${items}    &{fields}
    RETURN    ${menu}

Answer Menu
    [Documentation]    The card announces a SET UP MENU with EF_SUME's title, and no command after it. Returns it.
    [Arguments]    ${items}    &{fields}
    Expect Status    91 XX
    ${menu} =    Expect Proactive Command    SET UP MENU    alpha=${TITLE}    items=${items}    &{fields}
    Send Terminal Response
    Expect Status    90 00
    RETURN    ${menu}

Expect Next Actions To Be Optional
    [Documentation]    Fails unless the menu has its next action indicators with the comprehension flag clear.
    [Arguments]    ${menu}
    FOR    ${object}    IN    @{menu.objects}
        IF    ${object.tag} == 0x18    RETURN
    END
    Fail    The items next action indicator must have tag 18, without the comprehension flag.

Applet Changes Entry
    [Documentation]    Queues ``changeMenuEntry`` with a whole text, no help, next action or icon, but for the changes.
    [Arguments]    ${id}    ${text}    &{changes}
    ${length} =    Get Length    ${text}
    VAR    &{usual} =    menuEntry="${text}"    offset=0    length=${length}
    ...    nextAction=0    helpSupported=false    iconQualifier=0    iconIdentifier=0
    Applet Calls And Checks    ToolkitRegistry.changeMenuEntry    id=${id}    &{usual}    &{changes}

Applet Asks About Menu Events
    [Documentation]    Queues ``isEventSet`` for a selection and for a request for help.
    Applet Asks About Events    EVENT_MENU_SELECTION    EVENT_MENU_SELECTION_HELP_REQUEST

Expect Menu Events
    [Documentation]    The applet is registered to selections, and to requests for help if ``help`` is ``true``.
    [Arguments]    ${help}
    Expect Result    true
    Expect Result    ${help}

Item Triggers The Applet
    [Documentation]    The event, for this item, triggers the applet, which finds the item's identifier.
    [Arguments]    ${event}    ${item}
    Forget Triggerings
    Applet Calls    EnvelopeHandler.getItemIdentifier
    Cause Event    ${event}    item=${item}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${event}
    Expect Result    0x${item}

Every Other Identifier Is Refused
    [Documentation]    The method throws a ToolkitException with this reason for every byte but the ``valid`` ones.
    [Arguments]    ${method}    ${reason}    @{valid}
    # In two halves, since the probe holds some 200 calls.
    FOR    ${first}    IN    ${-128}    ${0}
        FOR    ${id}    IN RANGE    ${first}    ${first + 128}
            IF    "${id}" in $valid    CONTINUE
            Applet Calls And Checks    ToolkitRegistry.${method}    ${id}    outcome=ToolkitException.${reason}
        END
        Trigger Applet
        Expect Triggered    Applet1
    END

Applet Allocates Timers
    [Documentation]    Triggers the applet to allocate this many timers. Returns them: each from 1 to 8, no two alike.
    ...    By default it allocates all eight, less those that resident applets hold.
    [Arguments]    ${count}=all    ${applet}=Applet1
    IF    "${count}" == "all"
        Skip Unless Residents Leave    timers=2
        ${count} =    Get Length    ${RESIDENTS.free_timers}
    ELSE
        Skip Unless Residents Leave    timers=${count}
    END
    On Triggering    ${applet}
    Repeat Keyword    ${count}    Applet Calls    ToolkitRegistry.allocateTimer
    Trigger Applet    to=${applet}
    VAR    @{timers} =    @{EMPTY}
    FOR    ${_}    IN RANGE    ${count}
        ${timer} =    Expect Result    1..8
        Should Not Contain    ${timers}    ${timer}    Timer ${timer} was allocated twice.    values=False
        VAR    @{timers} =    @{timers}    ${timer}
    END
    Forget Triggerings
    RETURN    ${timers}

Applet Requests Polling
    [Documentation]    Triggers the applet to call ``requestPollInterval``, which may not throw.
    [Arguments]    ${duration}
    Applet Calls    ToolkitRegistry.requestPollInterval    ${duration}
    Trigger And Accept System Commands
    Expect No Exception
    Forget Triggerings

Applet Releases Timers
    [Documentation]    Queues ``releaseTimer`` for each. None may throw.
    [Arguments]    @{timers}
    FOR    ${timer}    IN    @{timers}
        Applet Calls And Checks    ToolkitRegistry.releaseTimer    ${timer}
    END
