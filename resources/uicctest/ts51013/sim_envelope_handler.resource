*** Settings ***
Documentation       Steps that fill the EnvelopeHandler of the SIM API (TS 51.013 6.2.4).
...
...                 A ``Trigger By`` step takes the arguments of the keyword that sends its message, and
...                 checks that the probe was triggered once, by the event of that kind of message.

Resource            uicctest/ts51013/sim_response_handler.resource


*** Variables ***
# A short message with the longest user data of two parts, 0x010D bytes, as the applet sees it.
# TP-UDL cannot hold that length and has no set value. The TAR is the probe's.
${LONGEST_TPDU_HEADER}      40 08 81 21 43 65 87 7F F6 00 10 10 00 00 00 00 XX
${LONGEST_USER_DATA}        02 70 00 01 08 0D 00 00 00 00 XX XX XX 00*6 01..FA


*** Keywords ***
Prepare Suite With Message Events
    [Documentation]    Installs the probe for every kind of short message and cell broadcast, and for
    ...    unrecognized envelopes.
    Prepare SIM API Suite
    VAR    ${events}    EVENT_FORMATTED_SMS_PP_ENV    EVENT_UNFORMATTED_SMS_PP_ENV
    ...    EVENT_FORMATTED_SMS_PP_UPD    EVENT_UNFORMATTED_SMS_PP_UPD
    ...    EVENT_FORMATTED_SMS_CB    EVENT_UNFORMATTED_SMS_CB    EVENT_UNRECOGNIZED_ENVELOPE    separator=,
    Install Probe    events=${events}

Prepare Test With Service
    [Documentation]    A test's set-up: skips it unless EF_SST has the service (4.1).
    [Arguments]    ${service}
    Prepare SIM API Test
    Skip Unless SIM Has    ${service}

Applet Selects Envelope TLV
    [Documentation]    Makes the first TLV with this tag the current one.
    [Arguments]    ${tag}
    Select First TLV    EnvelopeHandler    ${tag}

Trigger By Formatted Envelope
    [Documentation]    ENVELOPE (SMS-PP download) with a command packet.
    [Arguments]    @{data}    &{options}
    Trigger Applet    @{data}    &{options}
    Expect Triggered    event=EVENT_FORMATTED_SMS_PP_ENV

Trigger By Unformatted Envelope
    [Documentation]    ENVELOPE (SMS-PP download) with plain user data.
    [Arguments]    @{data}    &{options}
    Trigger Applet    @{data}    formatted=False    &{options}
    Expect Triggered    event=EVENT_UNFORMATTED_SMS_PP_ENV

Trigger By Formatted Update
    [Documentation]    UPDATE RECORD of EF_SMS with a command packet.
    [Arguments]    @{data}    &{options}
    Send Update Record SMS-PP    @{data}    &{options}
    Expect Status    90 00
    Expect Triggered    event=EVENT_FORMATTED_SMS_PP_UPD

Trigger By Unformatted Update
    [Documentation]    UPDATE RECORD of EF_SMS with plain user data.
    [Arguments]    @{data}    &{options}
    Send Update Record SMS-PP    @{data}    formatted=False    &{options}
    Expect Status    90 00
    Expect Triggered    event=EVENT_UNFORMATTED_SMS_PP_UPD

Trigger By Formatted Broadcast
    [Documentation]    ENVELOPE (cell broadcast download) with a command packet.
    [Arguments]    @{data}    &{options}
    Send Envelope Cell Broadcast    @{data}    &{options}
    Expect Status    90 00
    Expect Triggered    event=EVENT_FORMATTED_SMS_CB

Cause Events In Turn
    [Documentation]    Nothing comes between the two, so what the first left in the handler meets the second.
    [Arguments]    ${first}    ${second}
    Cause Event    ${first}
    Expect Status    90 00
    Cause Event    ${second}
    Expect Status    90 00
    Expect Triggered    Applet1 by ${first}    Applet1 by ${second}

Trigger With A Six-Byte Address
    [Documentation]    The address TLV holds 81 11 22 33 44 F5.
    [Arguments]    &{options}
    Trigger Applet    address=81 11 22 33 44 F5    &{options}

Trigger With Tags 02 And 33 Added
    [Documentation]    After the six-byte address and the TPDU come a second tag 02, and tag 33 with 01 to C4.
    Trigger With A Six-Byte Address    extra_tlvs=02 02 22 44 33 81 C4 01..C4

Trigger With The Longest Message
    [Documentation]    Two parts bring 0x010D bytes of user data. With eight digits in TP-OA they start
    ...    at offset 0x11 of the TPDU.
    [Arguments]    ${originator}=12345678    &{options}
    Trigger Applet    01..FA    first_octet=40    originator=${originator}    &{options}
