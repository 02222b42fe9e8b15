*** Settings ***
Documentation       Steps for TS 51.013's tests of the two handlers that an applet fills:
...                 ``EnvelopeResponseHandler`` and ``ProactiveHandler``.
...
...                 The steps that prepare a handler queue calls, and fail the test if one goes wrong.

Resource            uicctest/ts51013/sim_api.resource


*** Variables ***
&{TRIGGER_FOR}      ProactiveHandler=Trigger Applet    EnvelopeResponseHandler=Trigger By Unrecognized Envelope


*** Keywords ***
Prepare Envelope Response Suite
    [Documentation]    Installs the applet that `Trigger By Unrecognized Envelope` reaches.
    Prepare SIM API Suite
    Install Probe    events=EVENT_UNRECOGNIZED_ENVELOPE

Prepare Posting Suite
    [Documentation]    Installs an applet that answers call control and unformatted short messages.
    Prepare SIM API Suite    call control
    Install Probe    events=EVENT_CALL_CONTROL_BY_SIM, EVENT_UNFORMATTED_SMS_PP_ENV

Send Unformatted Message Without GET RESPONSE
    [Documentation]    Leaves GET RESPONSE to the test, so that it sees the status words of both commands.
    Send APDU    A0 C2 00 00 1A    D1 18 82 02 83 81    8B 12 04 04 81 21 43 7F F6 00 10 10 00 00 00 00 03 01 02 03
    ...    raw=True

Append Response TLV
    [Documentation]    Appends a TLV to the ``EnvelopeResponseHandler``.
    [Arguments]    ${tag}    ${value}    ${length}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    tag=${tag}    value=${value}    valueOffset=0
    ...    valueLength=${length}

Append Two Response TLVs
    [Documentation]    Appends ``81 03 11 22 33`` and ``82 02 99 77``.
    Append Response TLV    tag=0x81    value=11 22 33    length=3
    Append Response TLV    tag=0x82    value=99 77    length=2

Clear Used Response Handler
    [Documentation]    Clears a handler whose current TLV is a text string of 16 bytes, as earlier rows leave it.
    ...    A card that keeps either then fails the row.
    Append Response TLV    tag=0x0D    value=EE*16    length=16
    Select First TLV    EnvelopeResponseHandler    tag=0x0D
    Applet Calls And Checks    EnvelopeResponseHandler.clear

Post Response
    [Documentation]    After it the ``EnvelopeResponseHandler`` is no longer available.
    Applet Calls And Checks    EnvelopeResponseHandler.post    statusType=SW1_RP_ACK

Init Command
    [Documentation]    Leaves ``81 03 XX 01 02`` and ``82 02 81 03`` in the ``ProactiveHandler``.
    Applet Calls And Checks    ProactiveHandler.init    type=0x01    qualifier=0x02    dstDevice=0x03

Init Display Text
    [Documentation]    Builds a DISPLAY TEXT whose text string is the coding scheme ``04`` and these bytes.
    [Arguments]    ${text}    ${length}
    Applet Calls And Checks    ProactiveHandler.initDisplayText    qualifier=0x00    dcs=0x04    buffer=${text}
    ...    offset=0
    ...    length=${length}

Leave Old Display Text
    [Documentation]    Leaves a command whose current TLV is a text string of 16 bytes, as earlier rows do.
    ...    A card that keeps either when the next command is built then fails the row.
    Init Display Text    text=EE*15    length=15
    Select First TLV    ProactiveHandler    tag=0x0D

Append Command TLV
    [Documentation]    Appends a TLV to the ``ProactiveHandler``.
    [Arguments]    ${tag}    ${value}    ${length}
    Applet Calls And Checks    ProactiveHandler.appendTLV    tag=${tag}    value=${value}    valueOffset=0
    ...    valueLength=${length}

Ask For Capacity
    [Documentation]    Returns the handler's capacity, which the API leaves to the card. It takes one triggering.
    [Arguments]    ${handler}    ${trigger}=${TRIGGER_FOR}[${handler}]
    Applet Calls    ${handler}.getCapacity
    Run Keyword    ${trigger}
    ${capacity} =    Expect Result    > 0
    Forget Triggerings
    RETURN    ${capacity}

Skip Unless Handler Holds
    [Documentation]    For a row that puts ``size`` bytes in the handler. ``options`` are those of `Ask For Capacity`.
    [Arguments]    ${handler}    ${size: int}    &{options}
    ${capacity} =    Ask For Capacity    ${handler}    &{options}
    IF    $capacity < $size
        Skip As Not Applicable    the ${handler} holds ${capacity} bytes, not ${size} (TS 43.019, getCapacity).
    END

Fill Handler
    [Documentation]    Appends an array that leaves this much ``room``. The rows print its length for one handler size.
    [Arguments]    ${handler}    ${room: int}
    ${capacity} =    Ask For Capacity    ${handler}
    VAR    ${length} =    ${capacity - ${room}}
    Applet Calls And Checks    ${handler}.appendArray    buffer=55*${length}    offset=0    length=${length}

Fill With TLVs
    [Documentation]    Appends TLVs that take ``size`` bytes in all. Each has a one-byte length field.
    [Arguments]    ${handler}    ${size: int}
    FOR    ${left}    IN RANGE    ${size}    1    -128
        ${length} =    Set Variable If    ${left} > 129    126    ${left - 2}
        Applet Calls And Checks    ${handler}.appendTLV    tag=0x0D    value=55*127    valueOffset=0
        ...    valueLength=${length}
    END

Applet Copies List
    [Documentation]    Requires the handler to hold ``length`` bytes, and copies them for `Expect Copied List`.
    [Arguments]    ${handler}    ${length}
    Applet Calls And Checks    ${handler}.getLength    outcome=${length}
    Applet Calls    ${handler}.copy    dstBuffer=AA*256    dstOffset=0    dstLength=${length}

Expect Copied List
    [Documentation]    Fails unless `Applet Copies List` found these bytes. Returns its whole buffer.
    [Arguments]    @{list}
    Expect No Exception
    ${buffer} =    Expect Buffer    @{list}    AA ...
    RETURN    ${buffer}

Answer Exact Command
    [Documentation]    Expects these bytes from ``D0`` on, with their comprehension flags, and answers them.
    ...    The named arguments are those of `Send Terminal Response`. The session must then end.
    [Arguments]    ${command}    &{response}
    Expect Proactive Command    data=${command}    strict=True
    Send Terminal Response    &{response}
    Expect Status    90 00
