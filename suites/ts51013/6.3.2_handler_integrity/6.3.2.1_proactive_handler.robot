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
    [Documentation]    Adds an earlier triggering that leaves a command in the handler.
    [Tags]    CRRN1
    GROUP    Added: an earlier triggering fills the handler
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_MORE_TIME    0    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
        Cause Event    ${EVENT}
        Answer Proactive Command    MORE TIME
        Expect Triggered    Applet1    Applet2    event=${EVENT}
    END
    GROUP    Steps 1 and 2
        Applet Calls And Checks    ProactiveHandler.getLength    outcome=0
        Cause Event    ${EVENT}
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    Applet2    event=${EVENT}
    END

6.3.2.1-2 Init Writes Nine Bytes
    [Tags]    CRRN1
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_MORE_TIME    0    DEV_ID_ME
    Applet Calls    ProactiveHandler.getLength
    Cause Event    ${EVENT}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    Applet2    event=${EVENT}
    Expect Result    9

6.3.2.1-3 Sending Leaves The Content As It Was
    [Tags]    CRRN1    CRRN2
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_MORE_TIME    0    DEV_ID_ME
    ${before} =    Applet Copies And Checks    ProactiveHandler    list    content=X1 03 XX 02 00 X2 02 81 82
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls And Checks    ProactiveHandler.getLength    outcome=9
    Applet Copies And Checks    ProactiveHandler    list    content=${before}
    Cause Event    ${EVENT}
    Answer Proactive Command    MORE TIME
    Expect Triggered    Applet1    Applet2    event=${EVENT}

6.3.2.1-4 The Next Applet Finds Neither Content Nor A Current TLV
    [Documentation]    Adds a search by Applet1, so that it leaves a current TLV.
    [Tags]    CRRN1
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_MORE_TIME    0    DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls And Checks    ProactiveHandler.findTLV    TAG_COMMAND_DETAILS    1
    ...    outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
    On Triggering    Applet2
    Applet Calls And Checks    ProactiveHandler.getLength    outcome=0
    Applet Calls And Checks    ProactiveHandler.getValueLength    outcome=ToolkitException.UNAVAILABLE_ELEMENT
    Cause Event    ${EVENT}
    Answer Proactive Command    MORE TIME
    Expect Triggered    Applet1    Applet2    event=${EVENT}


*** Keywords ***
Prepare Applets
    [Documentation]    An unformatted message triggers Applet1, then Applet2.
    Prepare SIM API Test
    Install Probes    Applet1    Applet2    events=${EVENT}
