*** Settings ***
Documentation       Steps for the tests of ``USATEnvelopeHandler`` (TS 31.213 5.2.2).

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource


*** Variables ***
# A packet with an 8-byte checksum, and a ciphered one without. Both have the keys of 5.3.8.
&{WITH_CHECKSUM}    spi=02 00    key_set=${KEY_SET}
&{CIPHERED}         spi=04 00    key_set=${KEY_SET}


*** Keywords ***
Prepare Suite For Messages
    [Documentation]    Installs a probe that every kind of message triggers, and an unrecognized envelope.
    Prepare USIM API Suite
    ${events} =    Catenate    SEPARATOR=,    @{MESSAGE_EVENTS}    EVENT_UNRECOGNIZED_ENVELOPE
    Install Probe    events=${events}

Prepare Suite For Unrecognized Envelopes
    [Documentation]    Installs a probe that an unrecognized envelope triggers.
    Prepare USIM API Suite
    Install Probe    events=EVENT_UNRECOGNIZED_ENVELOPE

Prepare Suite For Channels
    [Documentation]    Installs a probe that has a menu entry and may open so many channels.
    [Arguments]    ${channels}
    Prepare USIM API Suite
    Install Probe    channels=${channels}    menu_texts=Channels    events=EVENT_UNRECOGNIZED_ENVELOPE

Prepare Test With Open Channels
    [Documentation]    Starts a session in which the probe opens channels 1 to ``channels``: the tables' row 0.
    [Arguments]    ${channels}
    Prepare USIM API Test
    # This registration ends with the card session (TS 102 241 6.2).
    Applet Calls And Checks    ToolkitRegistry.setEvent    EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS
    FOR    ${_}    IN RANGE    ${channels}
        Applet Calls And Checks    ProactiveHandler.init    PRO_CMD_OPEN_CHANNEL    0x01    DEV_ID_TERMINAL
        Applet Calls And Checks    ProactiveHandler.appendArray    06 03 91 21 43 35 04 01 00 00 00 39 02 00 80    0
        ...    15
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    END
    Send Envelope Menu Selection    01
    FOR    ${channel}    IN RANGE    1    ${channels} + 1
        Answer Proactive Command    OPEN CHANNEL    reply_channel_status=8${channel} 00
    END
    Answer All Proactive Commands
    Expect Triggered    event=EVENT_MENU_SELECTION

Applet Selects TLV
    [Documentation]    Queues a search for the first TLV with this tag, which must be there.
    [Arguments]    ${tag}
    Select First TLV    USATEnvelopeHandler    ${tag}

Trigger By Message
    [Documentation]    Sends the message of one of ``MESSAGE_EVENTS``, which must trigger the probe by that event.
    ...    The other arguments are those of `Send Envelope SMS-PP` and its kin.
    [Arguments]    ${event}    @{data}    &{options}
    ${formatted} =    Set Variable If    "UNFORMATTED" in $event    False    True
    IF    "SMS_PP_ENV" in $event
        Send Envelope SMS-PP    @{data}    formatted=${formatted}    &{options}
    ELSE IF    "SMS_PP_UPD" in $event
        Send Update Record SMS-PP    @{data}    formatted=${formatted}    &{options}
    ELSE IF    "SMS_CB" in $event
        Send Envelope Cell Broadcast    @{data}    formatted=${formatted}    &{options}
    ELSE
        Send Envelope USSD    @{data}    formatted=${formatted}    &{options}
    END
    Expect Status    90 00
    Expect Triggered    event=${event}

Trigger With Three TLVs
    [Documentation]    Sends the 47 bytes that the rows of 5.2.2.12 to 5.2.2.14 imply: tags 02, 06 and 0B.
    Trigger By Unrecognized Envelope    82 02 83 81    06 06 81 11 22 33 44 F5    8B 21 01..21

Trigger With Four TLVs
    [Documentation]    Sends the envelope of 5.2.2.15 to 5.2.2.18. ``first_tag=82`` sets the first TLV's flag.
    [Arguments]    ${first_tag}=02
    Trigger By Unrecognized Envelope    ${first_tag} 02 83 81    06 06 81 11 22 33 44 F5    02 02 22 44
    ...    33 81 C4 01..C4
