*** Settings ***
Documentation       TS 51.013 6.3.8.8: how many channels an applet gets.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_CHAL


*** Test Cases ***
6.3.8.8-1 Eight Channels Are Refused
    [Documentation]    Adds an installation with 7 channels, which shows that the card kept no such applet.
    [Tags]    CRRC2
    ${applet} =    Declare Probe    Applet1
    Send Install    ${applet}    channels=08    por=DELIVER_REPORT
    Expect Status    9F XX    first=True
    Expect Response    01 6A 80
    Start Card Session
    GROUP    Added: the AID is free for a lawful installation
        On Installation    Applet1
        Applet Calls And Checks    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_ENV
        Send Install    ${applet}    channels=07
        Expect Status    90 00
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=Applet1
        Expect Status    90 00 or 91 XX
        Answer All Proactive Commands
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END

6.3.8.8-2 An Applet With Four Channels Is Installed
    [Documentation]    Adds a check that the installed applet can be triggered.
    [Tags]    CRRN1
    ${applet} =    Declare Probe    Applet2
    On Installation    Applet2
    Applet Calls And Checks    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_ENV
    Send Install    ${applet}    channels=04
    Expect Status    90 00
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=Applet2
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet2    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.8.8-3 The Applet Opens Its Four Channels
    [Tags]    CRRN1
    Install Probe    Applet2    channels=4
    Applet Opens Channels    Applet2    1    2    3    4

6.3.8.8-4 The Applet Cannot Ask For A Fifth Channel
    [Tags]    CRRC1
    Install Probe    Applet2    channels=4
    Applet Opens Channels    Applet2    1    2    3    4
    On Triggering    Applet2
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
    Applet Calls And Checks    ProactiveHandler.send    outcome=ToolkitException.COMMAND_NOT_ALLOWED
    Send Envelope SMS-PP    to=Applet2
    Expect Status    90 00
    Expect Triggered    Applet2

6.3.8.8-5 An Applet With Seven Channels Is Installed While Four Are Open
    [Documentation]    Adds a check that the installed applet can be triggered.
    [Tags]    CRRC2
    Install Probe    Applet2    channels=4
    Applet Opens Channels    Applet2    1    2    3    4
    ${applet} =    Declare Probe    Applet3
    On Installation    Applet3
    Applet Calls And Checks    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_ENV
    Send Install    ${applet}    channels=07
    Expect Status    90 00
    Cause Event    EVENT_FORMATTED_SMS_PP_ENV    to=Applet3
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet3    event=EVENT_FORMATTED_SMS_PP_ENV

6.3.8.8-6 The Second Applet Opens The Other Three Channels
    [Tags]    CRRC2
    Install Probe    Applet2    channels=4
    Applet Opens Channels    Applet2    1    2    3    4
    Install Probe    Applet3    channels=7
    Applet Opens Channels    Applet3    5    6    7

6.3.8.8-7 An Eighth Channel Is The Terminal's To Refuse
    [Tags]    CRRC2
    Install Probe    Applet2    channels=4
    Applet Opens Channels    Applet2    1    2    3    4
    Install Probe    Applet3    channels=7
    Applet Opens Channels    Applet3    5    6    7
    On Triggering    Applet3
    Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x3A
    Send Envelope SMS-PP    to=Applet3
    Answer Proactive Command    OPEN CHANNEL    result=BIP ERROR    reply_additional=01
    Expect Status    90 00
    Expect Triggered    Applet3


*** Keywords ***
Applet Opens Channels
    [Documentation]    A formatted message triggers the applet, which sends OPEN CHANNEL for each of these channels
    ...    and gets it.
    [Arguments]    ${applet}    @{channels}
    On Triggering    ${applet}
    FOR    ${_}    IN    @{channels}
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_ME
        Applet Calls And Checks    ProactiveHandler.appendArray    ${CSD_OBJECTS}    0    17
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    END
    Send Envelope SMS-PP    to=${applet}
    FOR    ${channel}    IN    @{channels}
        Answer Proactive Command    OPEN CHANNEL    reply_channel=${channel}
    END
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    ${applet}    event=EVENT_FORMATTED_SMS_PP_ENV
