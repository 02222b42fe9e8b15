*** Settings ***
Documentation       TS 51.013 6.2.8.21: ``ProactiveResponseHandler.getChannelIdentifier``.

Resource            uicctest/ts51013/sim_response_handler.resource

Suite Setup         Prepare Suite With Channels    1
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PRH_GCID


*** Test Cases ***
6.2.8.21-1 No Channel Status TLV
    [Tags]    CRRC1
    Applet Displays Text
    Applet Calls    ProactiveResponseHandler.getChannelIdentifier
    Trigger And Answer Display Text    03 01 00
    Expect ToolkitException    UNAVAILABLE_ELEMENT

6.2.8.21-2 An Empty Channel Status
    [Tags]    CRRC2
    Applet Sends Open Channel
    Applet Calls    ProactiveResponseHandler.getChannelIdentifier
    Send Envelope SMS-PP
    Answer Open Channel    38 00
    Expect Status    90 00
    Expect ToolkitException    OUT_OF_TLV_BOUNDARIES

6.2.8.21-3 The Identifier Comes Without The Link Bit
    [Tags]    CRRN1
    Applet Sends Open Channel
    Applet Calls    ProactiveResponseHandler.getChannelIdentifier
    Applet Sends Close Channel
    Send Envelope SMS-PP
    Answer Open Channel    38 02 81 00
    Answer Close Channel
    Expect Result    0x01

6.2.8.21-4 The First Of Two Channel Statuses
    [Tags]    CRRN2
    Applet Sends Open Channel
    Applet Calls    ProactiveResponseHandler.getChannelIdentifier
    Applet Sends Close Channel
    Send Envelope SMS-PP
    Answer Open Channel    38 02 81 00 38 02 82 00
    Answer Close Channel
    Expect Result    0x01

6.2.8.21-5 The Channel Status Becomes Current
    [Tags]    CRRN3
    Applet Sends Open Channel
    Applet Selects Response TLV    0x02
    Applet Calls    ProactiveResponseHandler.getChannelIdentifier
    Applet Calls    ProactiveResponseHandler.getValueByte    valueOffset=0
    Send Envelope SMS-PP
    Answer Open Channel    38 02 03 05
    Expect Status    90 00
    Expect Result    0x03
    Expect Result    0x03
