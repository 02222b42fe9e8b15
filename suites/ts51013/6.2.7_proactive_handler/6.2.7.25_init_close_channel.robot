*** Settings ***
Documentation       TS 51.013 6.2.7.25: ``ProactiveHandler.initCloseChannel``.
...
...                 Row 0 only installs the applet, which the set-up does. The terminal lacks SET UP EVENT LIST,
...                 which a card may otherwise send when the channel opens or closes (TS 102 241 6.2).

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Channel Suite
Suite Teardown      Restore Card
Test Setup          Start Card Session    without=SET UP EVENT LIST
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_ICCHB


*** Test Cases ***
6.2.7.25-1 The Command Closes The Channel
    [Tags]    CRRN1
    Applet Opens Channel
    Trigger Applet And Grant Channel 1
    Forget Triggerings
    Applet Calls    ProactiveHandler.initCloseChannel    bChannelIdentifier=1
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Report Status Of Channel 1
    Answer Exact Command    D0 09 81 03 XX 41 00 82 02 81 21
    Expect No Exception
    Expect Triggered    event=EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS
    Report Status Of Channel 1
    Expect Status    90 00
    Expect Not Triggered

6.2.7.25-2 A Second Call Replaces The Command
    [Tags]    CRRN2    CRRN4
    Applet Opens Channel
    Applet Calls And Checks    ProactiveHandler.initCloseChannel    bChannelIdentifier=2
    Applet Calls    ProactiveHandler.initCloseChannel    bChannelIdentifier=1
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Trigger Applet And Grant Channel 1
    Answer Exact Command    D0 09 81 03 XX 41 00 82 02 81 21
    Expect No Exception
    Forget Triggerings
    Report Status Of Channel 1
    Expect Status    90 00
    Expect Not Triggered

6.2.7.25-3 No TLV Stays Current
    [Tags]    CRRN3
    Applet Opens Channel
    Select First TLV    ProactiveHandler    tag=0x01
    Applet Calls And Checks    ProactiveHandler.initCloseChannel    bChannelIdentifier=1
    Applet Calls    ProactiveHandler.getValueLength
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Trigger Applet And Grant Channel 1
    Answer Exact Command    D0 09 81 03 XX 41 00 82 02 81 21
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.7.25-4 The Channel Stays Open Until The Command Is Sent
    [Tags]    CRRN4
    Applet Opens Channel
    Applet Calls    ProactiveHandler.initCloseChannel    bChannelIdentifier=1
    Applet Copies List    ProactiveHandler    length=9
    Trigger Applet And Grant Channel 1
    Expect Status    90 00
    Expect No Exception
    Expect Copied List    81 03 XX 41 00    82 02 81 21
    Forget Triggerings
    Report Status Of Channel 1
    Expect Status    90 00
    Expect Triggered    event=EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS


*** Keywords ***
Prepare Channel Suite
    [Documentation]    Installs the applet of row 0, which may have one channel and listens for its status.
    Prepare SIM API Suite
    Install Probe    channels=1    events=EVENT_FORMATTED_SMS_PP_ENV, EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS

Applet Opens Channel
    [Documentation]    Queues an OPEN CHANNEL with an address, a CSD bearer and a buffer size.
    Applet Calls And Checks    ProactiveHandler.init    type=0x40    qualifier=0x01    dstDevice=DEV_ID_ME
    Append Command TLV    tag=0x86    value=91 11 22 33 44    length=5
    Append Command TLV    tag=0xB5    value=01 07 00 01    length=4
    Append Command TLV    tag=0xB9    value=00 0A    length=2
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00

Trigger Applet And Grant Channel 1
    [Documentation]    Answers the OPEN CHANNEL that `Applet Opens Channel` queued.
    Send Envelope SMS-PP
    Answer Proactive Command    OPEN CHANNEL    reply_channel=1

Report Status Of Channel 1
    [Documentation]    The link is reported as established, so only CLOSE CHANNEL can have released the channel.
    Send Envelope Event Download    CHANNEL STATUS    channel_status=81 00
