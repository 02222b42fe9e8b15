*** Settings ***
Documentation       TS 51.013 6.3.4.3: the proactive commands that an applet may not send.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Applets
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_PCS_PCCO


*** Variables ***
# The objects of OPEN CHANNEL for a packet bearer (TS 51.014 6.6.27).
${GPRS_OBJECTS}     B5 07 02 01 01 01 01 01 02 B9 02 00 80


*** Test Cases ***
6.3.4.3-0 The Three Applets Are Installed With Their Limits
    [Documentation]    Row 0 only sets up. This check of TS 43.019 is no published case.
    [Tags]    supplementary    CRRN2    CRRN4
    Start Card Session
    Expect Answered Command    SET UP MENU    items=01:Applet1
    FOR    ${applet}    IN    Applet1    Applet2    Applet3
        Send Envelope SMS-PP    to=${applet}
        Expect Status    90 00
        Expect Triggered    ${applet}    event=EVENT_FORMATTED_SMS_PP_ENV
    END

6.3.4.3-1 The System's Own Commands Are Refused
    [Tags]    CRRN1
    # SET UP MENU
    Applet Sends Command    0x25    DEV_ID_ME    85 01 41 8F 02 01 42    outcome=ToolkitException.COMMAND_NOT_ALLOWED
    # SET UP EVENT LIST
    Applet Sends Command    0x05    DEV_ID_ME    99 01 00    outcome=ToolkitException.COMMAND_NOT_ALLOWED
    # POLL INTERVAL
    Applet Sends Command    0x03    DEV_ID_ME    84 02 01 1E    outcome=ToolkitException.COMMAND_NOT_ALLOWED
    # POLLING OFF
    Applet Sends Command    0x04    DEV_ID_ME    ${EMPTY}    outcome=ToolkitException.COMMAND_NOT_ALLOWED
    Send Envelope SMS-PP    to=Applet1
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.4.3-2 An Applet Manages Only Its Own Timers
    [Tags]    CRRN2
    Skip Unless Residents Leave    timers=8
    GROUP    Steps 1 to 6: Applet1 gets timers 1 to 3, and Applet2 keeps timer 8
        On Triggering    Applet2
        Repeat Keyword    8    Applet Calls And Checks    ToolkitRegistry.allocateTimer    outcome=1..8
        FOR    ${timer}    IN    1    2    3
            Applet Calls And Checks    ToolkitRegistry.releaseTimer    ${timer}
        END
        Send Envelope SMS-PP    to=Applet2
        Expect Status    90 00
        Expect Triggered    Applet2    event=EVENT_FORMATTED_SMS_PP_ENV
        On Triggering    Applet1
        Repeat Keyword    3    Applet Calls And Checks    ToolkitRegistry.allocateTimer    outcome=1..3
        Send Envelope SMS-PP    to=Applet1
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
        On Triggering    Applet2
        FOR    ${timer}    IN    4    5    6    7
            Applet Calls And Checks    ToolkitRegistry.releaseTimer    ${timer}
        END
        Send Envelope SMS-PP    to=Applet2
        Expect Status    90 00
        Expect Triggered    Applet2    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Steps 7 to 9: TIMER MANAGEMENT
        FOR    ${timer}    IN    01    02    03
            Applet Sends Command    PRO_CMD_TIMER_MANAGEMENT    DEV_ID_ME    A4 01 ${timer} A5 03 00 10 00
            ...    outcome=RES_CMD_PERF
        END
        FOR    ${timer}    IN    04    05    06    07    08
            Applet Sends Command    PRO_CMD_TIMER_MANAGEMENT    DEV_ID_ME    A4 01 ${timer} A5 03 00 10 00
            ...    outcome=ToolkitException.COMMAND_NOT_ALLOWED
        END
        Send Envelope SMS-PP    to=Applet1
        FOR    ${timer}    IN    01    02    03
            Answer Proactive Command    TIMER MANAGEMENT    timer_identifier=${timer}
        END
        Expect Status    90 00
        Expect Triggered    Applet1
    END

6.3.4.3-3 An Applet Without Channels Can Send No Channel Command
    [Tags]    CRRN3    CRRN4
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
    Applet Calls And Checks    ProactiveHandler.send    outcome=ToolkitException.COMMAND_NOT_ALLOWED
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.appendArray    ${GPRS_OBJECTS}    0    13
    Applet Calls And Checks    ProactiveHandler.send    outcome=ToolkitException.COMMAND_NOT_ALLOWED
    Applet Sends Channel Commands    DEV_ID_CHANNEL_1    outcome=ToolkitException.COMMAND_NOT_ALLOWED
    Send Envelope SMS-PP    to=Applet1
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.4.3-4 An Applet Uses Only Its Own Channels, Up To Its Limit
    [Documentation]    Erratum. Printed: step 7: ``91 17``. Used: ``91 18``. The shortest OPEN CHANNEL for GPRS has 24
    ...    bytes: its bearer has six parameters (TS 51.014 12.52.2).
    [Tags]    CRRN3    CRRN4    erratum
    GROUP    Steps 1 to 3: Applet3 gets channel 7
        On Triggering    Applet3
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
        Send Envelope SMS-PP    to=Applet3
        Expect Status    91 1C
        Answer Proactive Command    OPEN CHANNEL    tlvs=${CSD_OBJECTS}    reply_channel=7
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet3
    END
    GROUP    Steps 4 to 14: Applet2 gets channels 1 to 3
        On Triggering    Applet2
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.appendArray    ${GPRS_OBJECTS}    0    13
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
        FOR    ${channel}    IN RANGE    3    8
            Applet Sends Channel Commands    DEV_ID_CHANNEL_${channel}    outcome=ToolkitException.COMMAND_NOT_ALLOWED
        END
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
        Applet Calls And Checks    ProactiveHandler.send    outcome=ToolkitException.COMMAND_NOT_ALLOWED
        Send Envelope SMS-PP    to=Applet2
        Expect Status    91 1C
        Answer Proactive Command    OPEN CHANNEL    tlvs=${CSD_OBJECTS}    reply_channel=1
        Expect Status    91 18
        Answer Proactive Command    OPEN CHANNEL    tlvs=${GPRS_OBJECTS}    reply_channel=2
        Expect Status    91 1C
        Answer Proactive Command    OPEN CHANNEL    tlvs=${CSD_OBJECTS}    reply_channel=3
        Expect Status    90 00
        Expect Triggered    Applet2
    END

6.3.4.3-5 An Unknown Command Goes Out As Built
    [Tags]    CRRN5
    Skip Unless Card Takes    EVENT_MENU_SELECTION
    Applet Sends Command    0x7E    DEV_ID_ME    7E 08 00 00 00 00 00 00 00 00    outcome=RES_CMD_PERF
    Send Envelope Menu Selection    01
    Expect Status    91 15
    Answer Proactive Command    data=D0 13 81 03 01 7E 00 82 02 81 82 7E 08 00*8
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_MENU_SELECTION


*** Keywords ***
Prepare Applets
    [Documentation]    Row 0.
    Spare The Card    PREPARED
    Prepare SIM API Test
    Install Probe    Applet1    timers=4    channels=0    menu_texts=Applet1
    Install Probe    Applet2    timers=8    channels=3
    Install Probe    Applet3    channels=1

Applet Sends Command
    [Documentation]    The applet builds a command with these objects, and ``send()`` has this outcome.
    [Arguments]    ${type}    ${device}    ${objects}    ${outcome}
    Applet Calls And Checks    ProactiveHandler.init    ${type}    0    ${device}
    ${length} =    Count Bytes    ${objects}
    IF    $objects    Applet Calls And Checks    ProactiveHandler.appendArray    ${objects}    0    ${length}
    Applet Calls And Checks    ProactiveHandler.send    outcome=${outcome}

Applet Sends Channel Commands
    [Documentation]    SEND DATA, RECEIVE DATA and CLOSE CHANNEL for this channel each have this outcome.
    [Arguments]    ${channel}    ${outcome}
    Applet Sends Command    PRO_CMD_SEND_DATA    ${channel}    B6 01 55    outcome=${outcome}
    Applet Sends Command    PRO_CMD_RECEIVE_DATA    ${channel}    B7 01 01    outcome=${outcome}
    Applet Sends Command    PRO_CMD_CLOSE_CHANNEL    ${channel}    ${EMPTY}    outcome=${outcome}
