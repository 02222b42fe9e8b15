*** Settings ***
Documentation       TS 51.013 6.3.3.24: triggering by ``EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS``.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_APT_EDCS


*** Variables ***
${EVENT}    EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS


*** Test Cases ***
6.3.3.24-1 The Registration Takes Effect With A Successful OPEN CHANNEL
    [Documentation]    Erratum. Printed: steps 8 and 5 send the event "data available". Used: "channel status". The
    ...    applet never registers to the printed event, so the step could not fail. It is copied from 6.3.3.23. Adds a
    ...    check that the event triggers the applet in the end.
    [Tags]    CRRN2    CRRN3    erratum
    GROUP    Steps 1 and 2: the applet sets the event
        Install Probe    Applet1    events=EVENT_UNFORMATTED_SMS_PP_ENV    channels=2
        Applet Calls And Checks    ToolkitRegistry.setEvent    ${EVENT}
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END
    GROUP    Step 3: it has no channel
        Cause Event    ${EVENT}    channel_status=81 00
        Answer All Proactive Commands
        Expect Not Triggered
    END
    GROUP    Steps 4 to 7: OPEN CHANNEL fails
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
        Applet Calls And Checks    ProactiveHandler.send    outcome=0x3A
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Answer Proactive Command    OPEN CHANNEL    result=BIP ERROR    reply_additional=00
        ...    reply_channel_status=01 00
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END
    GROUP    Step 8: it still has no channel
        Cause Event    ${EVENT}    channel_status=01 00
        Answer All Proactive Commands
        Expect Not Triggered
    END
    GROUP    Steps 9 to 12: OPEN CHANNEL succeeds
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Answer Proactive Command    OPEN CHANNEL    reply_channel=1
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END
    GROUP    Added: the event now triggers the applet
        Cause Event    ${EVENT}    channel_status=81 00
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=${EVENT}
    END

6.3.3.24-2 The Event Triggers The Owner Of The Channel
    [Documentation]    Adds a check that the event of another channel triggers nothing.
    [Tags]    CRRN1
    Applet1 Opens Channel 1
    GROUP    Step 1
        Cause Event    ${EVENT}    channel_status=81 00
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Added: another channel
        Cause Event    ${EVENT}    channel_status=82 00
        Answer All Proactive Commands
        Expect Not Triggered
    END

6.3.3.24-3 A Failed CLOSE CHANNEL Leaves The Registration
    [Tags]    CRRN4
    Applet1 Opens Channel 1
    Channel 2 Closes At The Second Attempt

6.3.3.24-4 A Closed Channel Triggers Nothing
    [Documentation]    Adds a check that the open channel still triggers the applet.
    [Tags]    CRRN2
    Applet1 Opens Channel 1
    Channel 2 Closes At The Second Attempt
    GROUP    Step 1
        Cause Event    ${EVENT}    channel_status=82 00
        Answer All Proactive Commands
        Expect Not Triggered
    END
    GROUP    Added: channel 1 is still open
        Cause Event    ${EVENT}    channel_status=81 00
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=${EVENT}
    END

6.3.3.24-5 A Reset Ends The Registration For The Channel
    [Documentation]    Erratum. Printed: steps 8 and 5 send the event "data available". Used: "channel status". The
    ...    applet never registers to the printed event, so the step could not fail. It is copied from 6.3.3.23. Adds a
    ...    check that the event triggers the applet before the reset.
    [Tags]    CRRN2    erratum
    Applet1 Opens Channel 1
    Channel 2 Closes At The Second Attempt
    GROUP    Steps 0 to 3: the applet opens channel 2 again
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
        Applet Calls And Checks    ToolkitRegistry.isEventSet    ${EVENT}    outcome=true
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Answer Proactive Command    OPEN CHANNEL    reply_channel=2
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END
    GROUP    Added: before the reset
        Cause Event    ${EVENT}    channel_status=82 00
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=${EVENT}
    END
    GROUP    Steps 4 and 5: after a reset
        Start Card Session
        Cause Event    ${EVENT}    channel_status=82 00
        Answer All Proactive Commands
        Expect Not Triggered
    END


*** Keywords ***
Applet1 Opens Channel 1
    [Documentation]    The state after row 1: Applet1 has set the event, and has channel 1.
    Install Probe    Applet1    events=EVENT_UNFORMATTED_SMS_PP_ENV    channels=2
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${EVENT}
    Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
    Answer Proactive Command    OPEN CHANNEL    reply_channel=1
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV

Channel 2 Closes At The Second Attempt
    [Documentation]    Row 3, on which rows 4 and 5 build.
    GROUP    Steps 0 to 2: OPEN CHANNEL succeeds, and CLOSE CHANNEL fails
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
        Applet Calls And Checks    ProactiveHandler.initCloseChannel    2
        Applet Calls And Checks    ProactiveHandler.send    outcome=0x3A
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Answer Proactive Command    OPEN CHANNEL    reply_channel=2
        Answer Proactive Command    CLOSE CHANNEL    destination=CHANNEL 2    result=BIP ERROR    reply_additional=00
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END
    GROUP    Steps 3 to 5: the event still comes, and CLOSE CHANNEL succeeds
        Applet Calls And Checks    ProactiveHandler.initCloseChannel    2
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
        Cause Event    ${EVENT}    channel_status=82 00
        Answer Proactive Command    CLOSE CHANNEL    destination=CHANNEL 2
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=${EVENT}
    END
