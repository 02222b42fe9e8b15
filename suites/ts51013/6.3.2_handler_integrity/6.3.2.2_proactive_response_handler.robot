*** Settings ***
Documentation       TS 51.013 6.3.2.2: the ProactiveResponseHandler holds the latest response, and none before.
...
...                 The set-up registers Applet1 to every event. ``ITEM`` is its menu item, and ``TIMER`` its timer.

Resource            uicctest/ts51013/sim_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare One Applet
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_HIN_PRHD


*** Test Cases ***
6.3.2.2-1 Before A Command The Handler Is Empty Or Absent For Every Event
    [Documentation]    Adds a triggering before each event, which leaves a response. An event is left out, and named
    ...    in the test's message, if EF_SST lacks its service or a resident applet has it.
    [Tags]    CRRN1    CRRN2
    [Setup]    Prepare One Applet    @{CHANNEL_EVENTS}
    ${events} =    Get Events That The Card Takes    @{START_EVENTS}    @{CONTROL_EVENTS}    @{OTHER_EVENTS}
    ...    EVENT_MENU_SELECTION    EVENT_MENU_SELECTION_HELP_REQUEST    EVENT_TIMER_EXPIRATION    EVENT_STATUS_COMMAND
    FOR    ${event}    IN    @{events}
        Handler Is Empty Or Absent    ${event}
    END
    Applet1 Opens Channel 1
    FOR    ${event}    IN    @{CHANNEL_EVENTS}
        Handler Is Empty Or Absent    ${event}
    END

6.3.2.2-2 A Response Stays Until The Next Command Is Sent
    [Tags]    CRRN1
    GROUP    Steps 1 and 2: the first response
        Applet Sends Display Text
        Applet Calls And Checks    ProactiveResponseHandler.getLength    outcome=12
        Applet Copies And Checks    ProactiveResponseHandler    list    content=X1 03 XX 21 80 X2 02 82 81 X3 01 00
    END
    GROUP    Step 3: it outlasts init
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_SELECT_ITEM    0    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.appendArray    8F 02 07 41    0    4
        Applet Copies And Checks    ProactiveResponseHandler    list    content=X1 03 XX 21 80 X2 02 82 81 X3 01 00
    END
    GROUP    Steps 4 and 5: the second response
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
        Applet Calls And Checks    ProactiveResponseHandler.getLength    outcome=15
        Applet Copies And Checks    ProactiveResponseHandler    list
        ...    content=X1 03 XX 24 00 X2 02 82 81 X3 01 00 X0 01 07
    END
    Send Envelope SMS-PP
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=Text
    Answer Proactive Command    SELECT ITEM    reply_item=07
    Expect Triggered    Applet1


*** Keywords ***
Handler Is Empty Or Absent
    [Documentation]    One triggering leaves a response, which the triggering by the event must not find. Nothing
    ...    comes between.
    [Arguments]    ${event}
    On Triggering    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    Applet Sends Display Text
    On Triggering    Applet1    event=${event}
    Applet Calls    ProactiveResponseHandler.getTheHandler
    Applet Calls    ProactiveResponseHandler.getLength
    Send Envelope SMS-PP
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=Text
    ${triggerings} =    Send Stimulus    ${event}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1 by EVENT_FORMATTED_SMS_PP_ENV    @{triggerings}
    ${handler} =    Expect Result    not null or ToolkitException.HANDLER_NOT_AVAILABLE
    IF    $handler
        Expect Result    0    # behaviour 2
    ELSE
        Expect NullPointerException    # behaviour 1: the applet has no handler to ask
    END

Send Stimulus
    [Documentation]    Causes the event, for Applet1's item or timer, and returns the triggerings that are due. The
    ...    two events of a session's start come together.
    [Arguments]    ${event}
    IF    $event in $START_EVENTS
        Reset Card
        Send APDU    A0 A4 00 00 02 3F 00    # SELECT MF
        Send Terminal Profile    without=${START_UP_COMMANDS}
        RETURN    Applet1 by EVENT_FIRST_COMMAND_AFTER_SELECT    Applet1 by EVENT_PROFILE_DOWNLOAD
    ELSE IF    "MENU_SELECTION" in $event
        Cause Event    ${event}    item=${ITEM}
    ELSE IF    $event == "EVENT_TIMER_EXPIRATION"
        Cause Event    ${event}    timer=${TIMER}
    ELSE
        Cause Event    ${event}
    END
    VAR    @{triggerings} =    Applet1 by ${event}
    RETURN    ${triggerings}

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
