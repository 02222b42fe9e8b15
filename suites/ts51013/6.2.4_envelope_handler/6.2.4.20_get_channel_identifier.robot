*** Settings ***
Documentation       TS 51.013 6.2.4.20: ``EnvelopeHandler.getChannelIdentifier``.
...
...                 The coverage table has row 3 under CRRN2, which only row 2 can check.

Resource            uicctest/ts51013/sim_envelope_handler.resource

Suite Setup         Prepare Suite With Channels    7    menu_texts=Channels
...                 events=EVENT_FORMATTED_SMS_PP_ENV, EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS, EVENT_UNRECOGNIZED_ENVELOPE
Suite Teardown      Restore Card
Test Setup          Start Session And Open All Channels
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ENH_GCID


*** Test Cases ***
6.2.4.20-1 The Identifier Comes Without The Link Bit
    [Tags]    CRRN1
    Applet Calls    EnvelopeHandler.getChannelIdentifier
    Trigger By Channel Status    81 00
    Expect Result    0x01

6.2.4.20-2 The First Of Two Channel Statuses, Twice
    [Tags]    CRRN1    CRRN2
    Applet Calls    EnvelopeHandler.getChannelIdentifier
    Applet Calls    EnvelopeHandler.getChannelIdentifier
    Trigger By Channel Status    84 00    extra_tlvs=38 02 85 00
    Expect Result    0x04
    Expect Result    0x04

6.2.4.20-3 The Channel Status Becomes Current
    [Tags]    CRRN3
    Applet Selects Envelope TLV    0x02
    Applet Calls    EnvelopeHandler.getChannelIdentifier
    Applet Calls    EnvelopeHandler.getValueByte    valueOffset=0
    Trigger By Channel Status    06 05
    Expect Result    0x06
    Expect Result    0x06

6.2.4.20-4 A Menu Selection Has No Channel Status
    [Tags]    CRRC1
    Skip Unless Card Has Service    menu selection
    On Triggering    event=EVENT_MENU_SELECTION
    Applet Calls    EnvelopeHandler.getChannelIdentifier
    Send Envelope Event Download    CHANNEL STATUS    channel_status=06 05
    Expect Status    90 00
    Send Envelope Menu Selection    01
    Expect Status    90 00
    Expect Triggered    Applet1 by EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS    Applet1 by EVENT_MENU_SELECTION
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.4.20-5 The Identifier Lasts Through A Proactive Command
    [Tags]    CRRN4
    Trigger By Channel Status    06 05
    Applet Calls    EnvelopeHandler.getChannelIdentifier
    Applet Displays Text
    Applet Calls    EnvelopeHandler.getChannelIdentifier
    Send Envelope Event Download    CHANNEL STATUS    channel_status=06 00
    Answer Display Text With TLVs
    Expect Status    90 00
    Expect Result    0x06
    Expect Result    0x06

6.2.4.20-6 An Empty Channel Status
    [Tags]    CRRC2
    Applet Calls    EnvelopeHandler.getChannelIdentifier
    Send Envelope Unrecognized    82 02 82 81    38 00
    Expect Status    90 00
    Expect Triggered    event=EVENT_UNRECOGNIZED_ENVELOPE
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES


*** Keywords ***
Start Session And Open All Channels
    [Documentation]    Row 0: the applet opens seven channels, and the terminal numbers them 1 to 7.
    ...    A registration to the channel status holds from OPEN CHANNEL to the session's end (TS 43.019 6.2).
    ...    So it is renewed, and the terminal lacks SET UP EVENT LIST, which a card could otherwise send here.
    Start Card Session    without=SET UP EVENT LIST
    Applet Calls And Checks    ToolkitRegistry.setEvent    EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS
    FOR    ${_}    IN RANGE    7
        Applet Sends Open Channel
    END
    Send Envelope SMS-PP
    FOR    ${channel}    IN RANGE    1    8
        Answer Open Channel    38 02 8${channel} 00
    END
    Expect Status    90 00
    Expect Triggered    event=EVENT_FORMATTED_SMS_PP_ENV
