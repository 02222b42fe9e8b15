*** Settings ***
Documentation       MANAGE CHANNEL, and what channels share.

Resource            uicctest/interface/usim.resource
Test Setup          Prepare Channel
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
9.1 A New Channel Starts At The MF
    [Documentation]    TS 102 221 8.7 and 11.1.17. A card that announces no channels must open none.
    [Setup]    Start USIM Session
    ${atr} =    Answer To Reset
    IF    not $atr.has_logical_channels    Command Is Refused    00 70 00 00 01    6X XX
    Prepare Channel
    Should Be True    1 <= $CHANNEL <= 3    The first channel is ${CHANNEL}.
    Current Directory Is    3F00    ${CHANNEL}
    Current Directory Is    USIM

9.2 Each Channel Has Its Own Current File
    [Documentation]    TS 102 221 8.7.
    ${iccid} =    Read File    EF_ICCID
    ${data} =    Read File    ADF_USIM/EF_AD    length=4
    Command Gives    0${CHANNEL} A4 00 0C 02 2F E2
    Command Gives    00 B0 00 00 04    90 00    ${data}
    Command Gives    0${CHANNEL} B0 00 00 0A    90 00    ${iccid}

9.3 A Closed Channel Takes No Command
    [Documentation]    TS 102 221 11.1.17.
    Close Logical Channel    ${CHANNEL}
    Command Is Refused    0${CHANNEL} A4 00 0C 02 3F 00    68 81 or 68 00 or 6E 00

9.4 A Channel That Is Opened Again Has No Current EF
    [Documentation]    TS 102 221 8.7 and 11.1.17.
    Command Gives    0${CHANNEL} A4 00 0C 02 2F E2
    Close Logical Channel    ${CHANNEL}
    ${again} =    Open Logical Channel
    Command Is Refused    0${again} B0 00 00 01    69 86

9.5 A Reset Closes The Channel
    [Documentation]    TS 102 221 6.5 and 8.7.
    Start USIM Session
    Command Is Refused    0${CHANNEL} A4 00 0C 02 3F 00    68 81 or 68 00 or 6E 00

9.6 The Basic Channel Cannot Be Closed
    [Documentation]    TS 102 221 11.1.17.
    Command Is Refused    00 70 80 00 00    6A XX or 6B 00 or 68 XX or 69 XX
    Current Directory Is    USIM

9.7 At Most Three Channels Open Without TERMINAL CAPABILITY
    [Documentation]    TS 102 221 11.1.17.1.
    VAR    @{open} =    ${CHANNEL}
    FOR    ${_}    IN RANGE    3
        ${reply} =    Command Gives    00 70 00 00 01    90 00 or 6A 81 or 68 81 or 68 00 or 6A 86 or 69 85
        IF    $reply.sw != 0x9000    BREAK
        Expect Data    01 or 02 or 03
        Should Not Contain    ${open}    ${reply.data[0]}    A channel is assigned twice.
        VAR    @{open} =    @{open}    ${reply.data[0]}
    END
    Start USIM Session

9.8 A PIN Holds On Every Channel
    [Documentation]    TS 102 221 11.1.9.1.1.
    Start Locked Session
    ${other} =    Open Logical Channel
    Send APDU    VERIFY PIN pin1    channel=${other}
    Expect Status    90 00
    Access Is Granted
