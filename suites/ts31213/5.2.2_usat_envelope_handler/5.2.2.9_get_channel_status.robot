*** Settings ***
Documentation       TS 31.213 5.2.2.9: ``USATEnvelopeHandler.getChannelStatus``.

Resource            uicctest/ts31213/usat_envelope_handler.resource

Suite Setup         Prepare Suite For Channels    1
Suite Teardown      Restore Card
Test Setup          Prepare Test With Open Channels    1
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Ueh_Gcst


*** Test Cases ***
5.2.2.9-1 The Envelope Has No Channel Status
    [Tags]    CRRC1
    Applet Calls    USATEnvelopeHandler.getChannelStatus    channelIdentifier=0x01
    Trigger By Unrecognized Envelope
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.9-2 The Status Is That Of Another Channel
    [Tags]    CRRC1
    Applet Calls    USATEnvelopeHandler.getChannelStatus    channelIdentifier=0x02
    Trigger By Channel Status    81 00
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.9-3 An Empty Status Names No Channel
    [Tags]    CRRC1
    Applet Calls    USATEnvelopeHandler.getChannelStatus    channelIdentifier=0x01
    Trigger By Unrecognized Envelope    82 02 82 81    B8 00
    Expect ToolkitException    UNAVAILABLE_ELEMENT

5.2.2.9-4 The Status Has Only One Byte
    [Tags]    CRRC2
    Applet Calls    USATEnvelopeHandler.getChannelStatus    channelIdentifier=0x01
    Trigger By Unrecognized Envelope    82 02 82 81    B8 01 81
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

5.2.2.9-5 The Status Is Returned
    [Tags]    CRRN2
    Applet Calls    USATEnvelopeHandler.getChannelStatus    channelIdentifier=0x01
    Trigger By Channel Status    81 00
    Expect Result    0x8100

5.2.2.9-6 The First Of Two For One Channel Is Returned
    [Tags]    CRRN1
    Applet Calls    USATEnvelopeHandler.getChannelStatus    channelIdentifier=0x01
    Trigger By Channel Status    81 00    extra_tlvs=B8 02 81 01
    Expect Result    0x8100

5.2.2.9-7 The Second Status Is That Of The Channel
    [Tags]    CRRN2
    Applet Calls    USATEnvelopeHandler.getChannelStatus    channelIdentifier=0x02
    Trigger By Channel Status    81 00    extra_tlvs=B8 02 82 01
    Expect Result    0x8201

5.2.2.9-8 The Channel Status Becomes Current
    [Tags]    CRRN3
    Applet Selects TLV    TAG_DEVICE_IDENTITIES
    Applet Calls    USATEnvelopeHandler.getChannelStatus    channelIdentifier=0x01
    Applet Calls    USATEnvelopeHandler.getValueShort    valueOffset=0
    Trigger By Channel Status    81 00
    Expect Result    0x8100
    Expect Result    0x8100

5.2.2.9-9 The Status Outlasts A Proactive Command
    [Tags]    CRRN4
    Applet Calls    USATEnvelopeHandler.getChannelStatus    channelIdentifier=0x01
    Applet Sends Display Text
    Applet Calls    USATEnvelopeHandler.getChannelStatus    channelIdentifier=0x01
    Send Envelope Event Download    CHANNEL STATUS    channel_status=81 00
    Answer Display Text
    Expect Result    0x8100
    Expect Result    0x8100
