*** Settings ***
Documentation       Steps that fill the ProactiveResponseHandler of the SIM API (TS 51.013 6.2.8).
...
...                 An ``Applet Sends`` step queues a proactive command; its ``outcome`` is what ``send()``
...                 must give. The matching ``Answer`` step checks the command and sends the response.

Resource            uicctest/ts51013/sim_api.resource


*** Keywords ***
Prepare Suite With Channels
    [Documentation]    Installs the probe with this many channels. The options are those of `Install Probe`.
    [Arguments]    ${channels}    &{options}
    Prepare SIM API Suite
    Install Probe    channels=${channels}    &{options}

Applet Selects Response TLV
    [Documentation]    Makes the first TLV with this tag the current one.
    [Arguments]    ${tag}
    Select First TLV    ProactiveResponseHandler    ${tag}

Applet Gets The Response Handler Again
    [Documentation]    The probe would otherwise keep the reference that it got after an earlier response.
    Applet Calls And Checks    ProactiveResponseHandler.getTheHandler    outcome=not null

Applet Displays Text
    [Documentation]    Queues DISPLAY TEXT with the 8-bit text "Text".
    [Arguments]    ${outcome}=0x00
    Applet Calls And Checks    ProactiveHandler.initDisplayText    qualifier=0    dcs=4
    ...    buffer="Text"    offset=0    length=4
    Applet Calls And Checks    ProactiveHandler.send    outcome=${outcome}

Applet Sends Get Input
    [Documentation]    Queues GET INPUT with the 8-bit text "Text", for an input of any length.
    Applet Calls And Checks    ProactiveHandler.initGetInput    qualifier=0    dcs=4
    ...    buffer="Text"    offset=0    length=4    minRespLength=0x00    maxRespLength=0xFF
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00

Applet Sends Select Item
    [Documentation]    Queues SELECT ITEM with an item "Item" for each identifier, given in hex.
    [Arguments]    @{identifiers}
    Applet Calls And Checks    ProactiveHandler.init    type=PRO_CMD_SELECT_ITEM    qualifier=0    dstDevice=DEV_ID_ME
    FOR    ${identifier}    IN    @{identifiers}
        Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0x8F    value1=0x${identifier}
        ...    value2="Item"    value2Offset=0    value2Length=4
    END
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00

Applet Sends Open Channel
    [Documentation]    Queues OPEN CHANNEL for a CSD link that is set up at once (TS 51.014 6.6.27).
    Applet Calls And Checks    ProactiveHandler.init    type=PRO_CMD_OPEN_CHANNEL    qualifier=1    dstDevice=DEV_ID_ME
    Applet Calls And Checks    ProactiveHandler.appendArray
    ...    buffer=86 03 91 21 43 B5 04 01 07 00 01 B9 02 00 80    offset=0    length=15
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00

Applet Sends Close Channel
    [Documentation]    Queues CLOSE CHANNEL for channel 1.
    Applet Calls And Checks    ProactiveHandler.initCloseChannel    bChannelIdentifier=1
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00

Applet Opens A Channel And Receives Data
    [Documentation]    Queues OPEN CHANNEL, then RECEIVE DATA.
    Applet Sends Open Channel
    Applet Sends Receive Data

Applet Sends Receive Data
    [Documentation]    Queues RECEIVE DATA for six bytes of channel 1.
    Applet Calls And Checks    ProactiveHandler.init    type=PRO_CMD_RECEIVE_DATA    qualifier=0    dstDevice=0x21
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=0xB7    value=6
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00

Answer Display Text With TLVs
    [Documentation]    ``tlvs`` is all that follows the device identities, so it starts with the result.
    ...    Returns the command's number in hex.
    [Arguments]    ${tlvs}=03 01 00    &{options}
    Expect Status    91 XX
    ${command} =    Expect Proactive Command    DISPLAY TEXT    qualifier=00    dcs=04    text=Text
    Respond With TLVs    ${command}    ${tlvs}    &{options}
    ${number} =    Convert To Hex    ${command.number}    length=2
    RETURN    ${number}

Answer Get Input
    [Documentation]    The command succeeds, with these text string TLVs.
    [Arguments]    ${text_strings}
    Expect Status    91 XX
    ${command} =    Expect Proactive Command    GET INPUT    qualifier=00    dcs=04    text=Text
    Respond With TLVs    ${command}    03 01 00 ${text_strings}

Answer Open Channel
    [Documentation]    The command succeeds, with these channel status TLVs.
    [Arguments]    ${channel_statuses}
    Expect Status    91 XX
    ${command} =    Expect Proactive Command    OPEN CHANNEL    qualifier=01
    ...    tlvs=86 03 91 21 43 B5 04 01 07 00 01 B9 02 00 80
    Respond With TLVs    ${command}    03 01 00 ${channel_statuses} 35 04 01 07 00 01 39 02 00 80

Answer Close Channel
    [Documentation]    Channel 1 is closed, and the session ends.
    Expect Status    91 XX
    Answer Proactive Command    CLOSE CHANNEL    destination=CHANNEL 1
    Expect Status    90 00

Trigger And Answer Display Text
    [Documentation]    A session of one command. Arguments and result are those of `Answer Display Text With TLVs`.
    [Arguments]    ${tlvs}=03 01 00    &{options}
    Send Envelope SMS-PP
    ${number} =    Answer Display Text With TLVs    ${tlvs}    &{options}
    Expect Status    90 00
    RETURN    ${number}

Trigger And Answer Two Display Texts
    [Documentation]    A session of two commands, so that the second response replaces the first in the handler.
    [Arguments]    ${first}    ${second}
    Send Envelope SMS-PP
    Answer Display Text With TLVs    ${first}
    Answer Display Text With TLVs    ${second}
    Expect Status    90 00

Trigger And Answer Get Input
    [Documentation]    A session of one command for each argument, which holds its response's text string TLVs.
    [Arguments]    @{responses}
    Send Envelope SMS-PP
    FOR    ${text_strings}    IN    @{responses}
        Answer Get Input    ${text_strings}
    END
    Expect Status    90 00

Trigger And Answer Select Item
    [Documentation]    A session of one command with these ``items``, which succeeds with these item identifier TLVs.
    [Arguments]    ${item_identifiers}    ${items}
    Send Envelope SMS-PP
    Expect Status    91 XX
    ${command} =    Expect Proactive Command    SELECT ITEM    items=${items}
    Respond With TLVs    ${command}    03 01 00 ${item_identifiers}
    Expect Status    90 00

Trigger And Answer Receive Data
    [Documentation]    Channel 1 is opened, and one RECEIVE DATA succeeds with each argument's channel data TLVs.
    [Arguments]    @{responses}
    Send Envelope SMS-PP
    Answer Open Channel    38 02 81 00
    FOR    ${channel_data}    IN    @{responses}
        Expect Status    91 XX
        ${command} =    Expect Proactive Command    RECEIVE DATA    destination=CHANNEL 1    channel_data_length=06
        Respond With TLVs    ${command}    03 01 00 ${channel_data} 37 01 00
    END
    Expect Status    90 00

Respond With TLVs
    [Documentation]    Sends the command's own details, the device identities and ``tlvs``, byte for byte.
    [Arguments]    ${command}    ${tlvs}    ${devices}=02 02 82 81
    ${number} =    Convert To Hex    ${command.number}    length=2
    ${type} =    Convert To Hex    ${command.type}    length=2
    ${qualifier} =    Convert To Hex    ${command.qualifier}    length=2
    Send Terminal Response    data=81 03 ${number} ${type} ${qualifier} ${devices} ${tlvs}
