*** Settings ***
Documentation       TS 51.013 6.3.2.2: the ProactiveResponseHandler holds the latest response, and none before.

Resource            uicctest/ts51013/sim_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare One Applet
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_HIN_PRHD


*** Variables ***
# The events that setEventList does not take.
@{EVENTS_BY_METHOD}
...    EVENT_MENU_SELECTION
...    EVENT_MENU_SELECTION_HELP_REQUEST
...    EVENT_TIMER_EXPIRATION
...    EVENT_STATUS_COMMAND


*** Test Cases ***
6.3.2.2-1 Before A Command The Handler Is Empty Or Absent For Every Event
    [Tags]    CRRN1    CRRN2
    VAR    @{control} =    @{{$RESIDENTS.free_events($CONTROL_EVENTS)}}
    FOR    ${event}    IN    @{START_EVENTS}    @{control}    @{OTHER_EVENTS}    @{EVENTS_BY_METHOD}
        Handler Holds No Earlier Response    ${event}
    END
    Applet Opens Channels    Applet1    1
    FOR    ${event}    IN    @{CHANNEL_EVENTS}
        Handler Holds No Earlier Response    ${event}
    END

6.3.2.2-2 A Response Stays Until The Next Command Is Sent
    [Tags]    CRRN1
    Applet Sends Display Text
    Applet Calls    ProactiveResponseHandler.getLength
    Queue Copy Of Handler    ProactiveResponseHandler
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_SELECT_ITEM    0    DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.appendArray    8F 02 07 41    0    4
    Queue Copy Of Handler    ProactiveResponseHandler
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls    ProactiveResponseHandler.getLength
    Queue Copy Of Handler    ProactiveResponseHandler
    Send Envelope SMS-PP
    Answer Display Text
    Answer Proactive Command    SELECT ITEM    reply_item=07
    Expect Result    12
    Expect Copy    X1 03 XX 21 80 X2 02 82 81 X3 01 00
    Expect Copy    X1 03 XX 21 80 X2 02 82 81 X3 01 00
    Expect Result    15
    Expect Copy    X1 03 XX 24 00 X2 02 82 81 X3 01 00 X0 01 07


*** Keywords ***
Handler Holds No Earlier Response
    [Documentation]    One triggering leaves a response, which the event's must not find. Nothing comes between.
    ...    Where the card refuses the handler, the applet's reference stays null.
    [Arguments]    ${event}
    Skip Unless Card Takes    ${event}
    On Triggering    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    Applet Sends Display Text
    On Triggering    Applet1    event=${event}
    Applet Calls    ProactiveResponseHandler.getTheHandler
    Applet Calls    ProactiveResponseHandler.getLength
    Send Envelope SMS-PP
    Answer Display Text
    Send Stimulus    ${event}
    Expect Normal Ending
    IF    $event in $START_EVENTS
        VAR    @{triggerings} =    Applet1 by ${START_EVENTS}[0]    Applet1 by ${START_EVENTS}[1]
    ELSE
        VAR    @{triggerings} =    Applet1 by ${event}
    END
    Expect Triggered    Applet1 by EVENT_FORMATTED_SMS_PP_ENV    @{triggerings}
    Expect Result    not null or ${NOT_AVAILABLE}
    Expect Result    0 or NullPointerException
