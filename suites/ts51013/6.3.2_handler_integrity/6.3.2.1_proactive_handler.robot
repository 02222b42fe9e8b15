*** Settings ***
Documentation       TS 51.013 6.3.2.1: the ProactiveHandler starts empty and outlasts ``send()``.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_HIN_PAHD


*** Variables ***
${EVENT}    EVENT_UNFORMATTED_SMS_PP_ENV


*** Test Cases ***
6.3.2.1-1 The Handler Is Empty At A Triggering
    [Tags]    CRRN1
    Queue More Time
    On Triggering    Applet1
    Applet Calls    ProactiveHandler.getLength
    Cause Event    ${EVENT}
    Answer Proactive Command    MORE TIME
    Event Triggers    ${EVENT}    Applet1    Applet2    Applet1    Applet2
    Expect Result    0

6.3.2.1-2 Init Writes Nine Bytes
    [Tags]    CRRN1
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_MORE_TIME    0    DEV_ID_ME
    Applet Calls    ProactiveHandler.getLength
    Event Triggers    ${EVENT}    Applet1    Applet2
    Expect Result    9

6.3.2.1-3 Sending Leaves The Content As It Was
    [Tags]    CRRN1    CRRN2
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_MORE_TIME    0    DEV_ID_ME
    Queue Copy Of Handler    ProactiveHandler
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls And Checks    ProactiveHandler.getLength    outcome=9
    Queue Copy Of Handler    ProactiveHandler
    Cause Event    ${EVENT}
    Answer Proactive Command    MORE TIME
    Expect Triggered    Applet1    Applet2    event=${EVENT}
    ${before} =    Expect Copy    X1 03 XX 02 00 X2 02 81 82
    Expect No Exception
    Expect Buffer    ${before}

6.3.2.1-4 The Next Applet Finds Neither Content Nor A Current TLV
    [Tags]    CRRN1
    Queue More Time
    Applet Calls And Checks    ProactiveHandler.findTLV    TAG_COMMAND_DETAILS    1    outcome=${FOUND}
    On Triggering    Applet2
    Applet Calls    ProactiveHandler.getLength
    Applet Calls    ProactiveHandler.getValueLength
    Cause Event    ${EVENT}
    Answer Proactive Command    MORE TIME
    Expect Triggered    Applet1    Applet2    event=${EVENT}
    Expect Result    0
    Expect ToolkitException    UNAVAILABLE_ELEMENT


*** Keywords ***
Prepare Applets
    [Documentation]    An unformatted message triggers Applet1, then Applet2.
    Prepare SIM API Test
    Install Applets In Order    ${EVENT}    Applet1    Applet2

Queue More Time
    [Documentation]    Applet1 sends a command, which stays in the handler.
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_MORE_TIME    0    DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
