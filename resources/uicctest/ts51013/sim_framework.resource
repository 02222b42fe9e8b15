*** Settings ***
Documentation       Steps for the tests of the SIM toolkit framework (TS 51.013 6.3).

Resource            uicctest/framework.resource
Resource            uicctest/ts51013/sim_api.resource


*** Variables ***
${NOT_ALLOWED}          ToolkitException.COMMAND_NOT_ALLOWED
${SYSTEM_COMMANDS}      SET UP EVENT LIST, POLL INTERVAL, SET UP IDLE MODE TEXT, SET UP MENU
# Profile download, SMS-PP download, menu selection, command result and SET UP MENU.
${MENU_PROFILE}         0B 01 00 20
# The objects of OPEN CHANNEL for a circuit switched bearer (TS 51.014 6.6.27).
${CSD_OBJECTS}          86 05 91 11 22 33 44 B5 04 01 07 00 01 B9 02 00 80
# What an instance of the probe asks for at most, which TS 23.048 A.1.1.4.2 makes mandatory.
${MEMORY_NEEDS}         C8 02 04 00 C7 02 00 40
# The service of EF_SST without which a card need not take an event (4.1).
&{SERVICE_OF}
...    EVENT_FORMATTED_SMS_PP_UPD=SMS
...    EVENT_UNFORMATTED_SMS_PP_UPD=SMS
...    EVENT_FORMATTED_SMS_CB=SMS-CB download
...    EVENT_UNFORMATTED_SMS_CB=SMS-CB download
...    EVENT_MENU_SELECTION=menu selection
...    EVENT_MENU_SELECTION_HELP_REQUEST=menu selection
...    EVENT_CALL_CONTROL_BY_SIM=call control
...    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM=MO SMS control


*** Keywords ***
Skip Unless Card Takes
    [Documentation]    Skips the test if EF_SST lacks the service that the event needs, or a resident has the event.
    [Arguments]    ${event}
    Skip Unless Residents Leave    event=${event}
    IF    $event in $SERVICE_OF    Skip Unless Card Has Service    ${SERVICE_OF}[${event}]

Expect Normal Ending
    [Documentation]    The latest command succeeded. The system commands that may follow are answered.
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands

Event Triggers
    [Documentation]    The event's usual stimulus, with these details, triggers just these applets, in this order.
    [Arguments]    ${event}    @{applets}    &{details}
    Cause Event    ${event}    &{details}
    Expect Normal Ending
    Expect Triggered    @{applets}    event=${event}

Event Passes Unnoticed
    [Documentation]    The event's usual stimulus, with these details, triggers no applet.
    [Arguments]    ${event}    &{details}
    Cause Event    ${event}    &{details}
    Answer All Proactive Commands
    Expect Not Triggered

Queue Menu Entry
    [Documentation]    Has the applet make a menu entry without a next action or an icon.
    [Arguments]    ${text}    ${help}=false    ${outcome}=no exception
    Applet Calls And Checks    ToolkitRegistry.initMenuEntry    "${text}"    0    ${{len($text)}}    0    ${help}    0
    ...    0
    ...    outcome=${outcome}

Queue Open Channel
    [Documentation]    Has the applet send OPEN CHANNEL with these objects.
    [Arguments]    ${outcome}=RES_CMD_PERF    ${objects}=${CSD_OBJECTS}
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.appendArray    ${objects}    0    ${{len($objects.split())}}
    Applet Calls And Checks    ProactiveHandler.send    outcome=${outcome}

Applet Opens Channels
    [Documentation]    The event triggers the applet, which sends OPEN CHANNEL for each of these channels and gets it.
    [Arguments]    ${applet}    @{channels}    ${on}=EVENT_FORMATTED_SMS_PP_ENV
    On Triggering    ${applet}
    Repeat Keyword    ${{len($channels)}}    Queue Open Channel
    Cause Event    ${on}    to=${applet}
    FOR    ${channel}    IN    @{channels}
        Answer Proactive Command    OPEN CHANNEL    reply_channel=${channel}
    END
    Expect Normal Ending
    Expect Triggered    ${applet}    event=${on}

Queue Get Inkey
    [Documentation]    Has the applet send GET INKEY and wait for a good response.
    Applet Calls And Checks    ProactiveHandler.initGetInkey    0x00    0x04    "Key?"    0    4
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF

Queue Selection
    [Documentation]    Has the applet select each of these files in turn.
    [Arguments]    @{files}
    FOR    ${file}    IN    @{files}
        Applet Calls And Checks    SIMView.select    ${file}
    END

Send Install
    [Documentation]    Sends INSTALL [for install and make selectable] for a declared probe, with full access and
    ...    these toolkit parameters from the priority on (TS 23.048 A.1.1.4.2.1). The status is left to the test.
    [Arguments]    ${applet}    ${toolkit}    ${por}=NONE
    VAR    ${size} =    ${{len($toolkit.split()) + 2}}
    ${install} =    Build Install For Install    ${applet.package_aid}    ${applet.class_aid}    ${applet.aid}
    ...    EF ${{"%02X" % ($size + 10)}} ${MEMORY_NEEDS} CA ${{"%02X" % $size}} 01 00 ${toolkit}    C9 00
    ...    selectable=True
    Send Compact Script    ram    ${install}    por=${por}

Installation Is Refused
    [Documentation]    The response packet reports ``6A 80``, and the card keeps no such applet:
    ...    after a reset its AID is free for an installation with the ``allowed`` parameters.
    [Arguments]    ${name}    ${toolkit}    ${allowed}
    ${applet} =    Declare Probe    ${name}
    Send Install    ${applet}    ${toolkit}    por=DELIVER_REPORT
    Expect Status    9F XX    first=True
    Expect Response    01 6A 80
    Start Card Session
    Declared Applet Is Installed    ${applet}    ${allowed}

Installation Succeeds
    [Documentation]    The envelope ends in ``90 00``, and the applet then takes a formatted message.
    [Arguments]    ${name}    ${toolkit}
    ${applet} =    Declare Probe    ${name}
    Declared Applet Is Installed    ${applet}    ${toolkit}

Declared Applet Is Installed
    [Documentation]    `Installation Succeeds` for what `Declare Probe` returned. Only this installation sets the event.
    [Arguments]    ${applet}    ${toolkit}
    On Installation    ${applet.name}
    Applet Calls And Checks    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_ENV
    Send Install    ${applet}    ${toolkit}
    Expect Status    90 00
    Event Triggers    EVENT_FORMATTED_SMS_PP_ENV    ${applet.name}    to=${applet.name}

Installation Sets Up Menu
    [Documentation]    The applet makes an entry of each text. The envelope announces SET UP MENU with these items.
    [Arguments]    ${applet}    ${toolkit}    @{texts}    ${items}
    Skip Unless Residents Leave    items=${{" ".join(re.findall("([0-9A-F]{2}):", $items))}}
    On Installation    ${applet.name}
    FOR    ${text}    IN    @{texts}
        Queue Menu Entry    ${text}
    END
    Send Install    ${applet}    ${toolkit}
    Expect Status    91 XX
    Answer Proactive Command    SET UP MENU    items=${items}

Session Starts With Menu
    [Documentation]    After a reset, TERMINAL PROFILE is followed by SET UP MENU with these items.
    [Arguments]    ${items}    ${profile}=all
    Start Card Session    profile=${profile}
    Expect Answered Command    SET UP MENU    items=${items}

Expect Same Menu
    [Documentation]    The card need not send SET UP MENU. If it does, and in the next session, it has these items.
    [Arguments]    ${items}
    Expect Status    90 00 or 91 XX
    ${reply} =    Send Status
    IF    0x9100 <= $reply.sw <= 0x91FF    Answer Proactive Command    SET UP MENU    items=${items}
    Expect No Proactive Command
    Session Starts With Menu    ${items}

Applet Releases Timers
    [Documentation]    Queues ``releaseTimer`` for each. None may throw.
    [Arguments]    @{timers}
    FOR    ${timer}    IN    @{timers}
        Applet Calls And Checks    ToolkitRegistry.releaseTimer    ${timer}
    END
