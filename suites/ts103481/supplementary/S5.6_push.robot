*** Settings ***
Documentation       Supplementary tests, which are no published cases: PUSH (TS 103 481 5.6).
...                 The test plays the server. No data leaves the terminal.

Resource            uicctest/ts103481/push.resource

Suite Setup         Prepare OTA Suite
Suite Teardown      Restore Card
Test Setup          Prepare Push Test
Test Teardown       Restore Card

Test Tags           TS103481    supplementary


*** Variables ***
${PACKET_BEARER}        35 07 02 00 00 03 00 00 02 39 02 05 78
${UDP_SERVER}           3C 03 01 1F 40 3E 05 21 7F 00 00 01
${TCP_BEARER}           35 07 02 00 00 03 00 00 02
${TCP_SERVER}           3C 03 02 1F 40 3E 05 21 7F 00 00 01
${LOCAL_ADDRESS}        3E 05 21 0A 00 00 02
${LOGIN}                0D 03 04 6D 65
${PASSWORD}             0D 03 04 70 77
${TIMER_IDENTIFIER}     ${0x24}
# Protocol type 00, and port 1025.
${CAT_TP_PORT}          3C 03 00 04 01


*** Test Cases ***
S5.6-1 A Local Address Is Refused
    [Documentation]    TS 102 226 9.2.1.
    [Tags]    RQ06_0803    RQ06_0805
    Push    ${RAM}    01    ${PACKET_BEARER} ${LOCAL_ADDRESS} ${UDP_SERVER}
    Expect Push To End With    01 6A 80
    Expect No Answered Command    OPEN CHANNEL

S5.6-2 A Login Is Taken Only With A Password
    [Documentation]    TS 102 226 9.2.1.
    [Tags]    RQ06_0804    RQ06_0805
    Push    ${RAM}    01    ${PACKET_BEARER} ${LOGIN} ${UDP_SERVER}
    Expect Push To End With    01 6A 80
    Expect No Answered Command    OPEN CHANNEL
    Push    ${RAM}    01    ${PACKET_BEARER} ${LOGIN} ${PASSWORD} ${UDP_SERVER}
    Fetch After Upkeep    OPEN CHANNEL    text_string=04 6D 65
    Send Terminal Response    channel=1
    Expect Push To End With    01 90 00

S5.6-3 A Channel That Does Not Open Gives 6F 00 And The Terminal's Result
    [Documentation]    TS 102 226 9.2.1. The tag may have its comprehension flag or not.
    [Tags]    RQ06_0807
    Push    ${RAM}    01    ${PACKET_BEARER} ${UDP_SERVER}
    Fetch After Upkeep    OPEN CHANNEL
    Send Terminal Response    BIP ERROR    additional=01
    Expect Push To End With    01 6F 00 83 02 3A 01 or 01 6F 00 03 02 3A 01

S5.6-4 SYN Has The Identification Data That Is Pushed
    [Documentation]    TS 102 226 9.2.2.
    [Tags]    RQ06_0902    RQ06_0905
    ${syn} =    Push Link    36 03 11 22 33
    Should Be Equal As Integers    ${syn.destination_port}    1025
    ${pushed} =    Build Bytes    11 22 33
    Should Be Equal    ${syn.identification}    ${pushed}
    Fail The SYN

S5.6-5 Empty Identification Data Stays Empty
    [Documentation]    TS 102 226 9.2.2.
    [Tags]    RQ06_0906
    ${syn} =    Push Link    36 00
    Should Be Empty    ${syn.identification}
    Fail The SYN

S5.6-6 Without Identification Data, SYN Has The ICCID
    [Documentation]    TS 102 226 9.2.2.
    [Tags]    RQ06_0907
    ${iccid} =    Read File    MF/2FE2
    ${syn} =    Push Link
    Should Be Equal    ${syn.identification}    ${iccid}
    Fail The SYN

S5.6-7 SYN Offers The SDU Size That Is Pushed, Or Else The Card's Own
    [Documentation]    TS 102 226 9.2.2. A card that offers more than 256 bytes by itself has that size.
    [Tags]    RQ06_0903    RQ06_0904
    FOR    ${size}    IN    39 00    ${EMPTY}
        ${own} =    Push Link    ${size}
        Should Be True    ${own.max_sdu_size} > 0
        Fail The SYN
        Start Card Session
    END
    IF    ${own.max_sdu_size} <= 256    Skip As Not Applicable    the card offers no SDU above 256 bytes.
    ${syn} =    Push Link    39 02 01 00
    Should Be Equal As Integers    ${syn.max_sdu_size}    256
    Fail The SYN

S5.6-8 An Open Link Gives 90 00, And Its End Closes The Channel
    [Documentation]    TS 102 226 9.2.2 and 9.3. The card may wait for a timer before it closes the channel.
    [Tags]    RQ06_0909    RQ06_1201
    ${syn} =    Push Link
    Send Terminal Response
    GROUP    The link opens
        Server Answers    ${syn}    SYN/ACK    sequence=100
        Fetch PDU    ACK
        Send Terminal Response
        Expect Push To End With    02 90 00
        Expect No Answered Command    CLOSE CHANNEL
    END
    GROUP    The server ends it
        Server Answers    ${syn}    RST/ACK    sequence=101    reason=0
        Fetch After Timers    CLOSE CHANNEL    destination=CHANNEL 1
        Send Terminal Response
        Answer All Proactive Commands
    END

S5.6-9 A SYN That Cannot Be Sent Gives 6F 00 And 01
    [Documentation]    TS 102 226 9.2.2.
    [Tags]    RQ06_0910    RQ06_0911
    Push Link
    Send Terminal Response    BIP ERROR    additional=02
    Expect Push To End With    02 6F 00 01

S5.6-10 A SYN That Gets No SYN/ACK Gives 6F 00 And 02
    [Documentation]    TS 102 226 9.2.2. The server refuses the link.
    [Tags]    RQ06_0910    RQ06_0911
    ${syn} =    Push Link
    Send Terminal Response
    Server Answers    ${syn}    RST/ACK    sequence=100    reason=3
    Expect Push To End With    02 6F 00 02

S5.6-11 A First ACK That Cannot Be Sent Gives 6F 00 And 03
    [Documentation]    TS 102 226 9.2.2.
    [Tags]    RQ06_0910    RQ06_0911
    ${syn} =    Push Link
    Send Terminal Response
    Server Answers    ${syn}    SYN/ACK    sequence=100
    Fetch PDU    ACK
    Send Terminal Response    BIP ERROR    additional=02
    Expect Push To End With    02 6F 00 03

S5.6-12 The Multiplexing Application Opens A TCP Connection
    [Documentation]    TS 102 226 9.1.4 and 9.2.3.
    [Tags]    RQ06_1001    RQ06_1002    RQ06_1004
    Push TCP Connection
    Expect Proactive Command    OPEN CHANNEL    bearer_description=02 00 00 03 00 00 02
    ...    transport_level=02 1F 40    other_address=21 7F 00 00 01
    Send Terminal Response    channel=1
    Expect Push To End With    01 90 00

S5.6-13 A TCP Connection That Does Not Open Gives 6F 00
    [Documentation]    TS 102 226 9.2.3.
    [Tags]    RQ06_1005
    Push TCP Connection
    Send Terminal Response    BIP ERROR    additional=01
    Expect Push To End With    01 6F 00 ...

S5.6-14 Wrong Data For A TCP Connection Is Refused
    [Documentation]    TS 102 226 9.2.3. A good request comes first, to show that the card has TCP.
    [Tags]    RQ06_1002    RQ06_1003
    Push TCP Connection
    Send Terminal Response    BIP ERROR    additional=01
    Expect Push To End With    01 6F 00 ...
    VAR    &{wrong} =
    ...    no bearer=${TCP_SERVER}
    ...    no address=${TCP_BEARER} 3C 03 02 1F 40
    ...    UDP=${TCP_BEARER} ${UDP_SERVER}
    ...    no password=${TCP_BEARER} ${TCP_SERVER} ${LOGIN}
    FOR    ${fault}    ${data}    IN    &{wrong}
        GROUP    A request with a fault
            Log    ${fault}
            Push    multiplexer    03    ${data}
            Expect Push To End With    01 6A 80
            Expect No Answered Command    OPEN CHANNEL
        END
    END

S5.6-15 An Identification Packet Has The Data That Is Pushed, Or Else The ICCID
    [Documentation]    TS 102 226 9.1.5 and 9.2.4, and TS 102 225 table 6.
    [Tags]    RQ06_0601    RQ06_1101    RQ06_1102    RQ06_1103    RQ06_1104    RQ06_1105
    ${iccid} =    Read File    MF/2FE2
    Open TCP Connection
    GROUP    Data that is pushed
        Identification Packet Holds    11 22 33    pushed=36 03 11 22 33
    END
    GROUP    Empty data
        Identification Packet Holds    ${EMPTY}    pushed=36 00
    END
    GROUP    No data
        Identification Packet Holds    ${iccid}    pushed=${EMPTY}
    END

S5.6-16 An Identification Packet That Cannot Be Sent Gives 6F 00
    [Documentation]    TS 102 226 9.2.4.
    [Tags]    RQ06_1106
    Open TCP Connection
    Push    multiplexer    04    36 01 11
    Fetch After Upkeep    SEND DATA    destination=CHANNEL 1
    Send Terminal Response    BIP ERROR    additional=02
    Expect Push To End With    01 6F 00 ...


*** Keywords ***
Prepare Push Test
    [Documentation]    PUSH goes by SMS, so the card has no channel but the test's own.
    Prepare OTA Test
    Use Bearer    sms

Push
    [Documentation]    Sends a script with one PUSH for each P2 and its data. The PoR is due by SMS-SUBMIT.
    [Arguments]    ${target}    @{requests}
    VAR    @{commands} =    @{EMPTY}
    FOR    ${p2}    ${data}    IN    @{requests}
        ${bytes} =    Build Bytes    ${data}
        ${length} =    Get Length    ${bytes}
        ${command} =    Build Bytes    80 EC 01 ${p2}    ${length}    ${bytes}
        VAR    @{commands} =    @{commands}    ${command}
    END
    Send Compact Script    ${target}    @{commands}    por=SUBMIT

Expect Push To End With
    [Documentation]    The card's remaining commands are answered, and its PoR has this response.
    [Arguments]    ${response}
    Answer All Proactive Commands
    Expect Response    ${response}

Push Link
    [Documentation]    Asks for a channel, and for a link with these further objects.
    ...    Returns the SYN, whose SEND DATA is still to be answered.
    [Arguments]    ${objects}=${EMPTY}
    Push    ${RAM}    01    ${PACKET_BEARER} ${UDP_SERVER}    02    ${CAT_TP_PORT} ${objects}
    Fetch After Upkeep    OPEN CHANNEL
    Send Terminal Response    channel=1
    ${syn} =    Fetch PDU    SYN
    RETURN    ${syn}

Fail The SYN
    [Documentation]    Ends the script, whatever the reason that the card then gives.
    Send Terminal Response    BIP ERROR    additional=02
    Expect Push To End With    02 6F 00 ...

Server Answers
    [Documentation]    The card is told of a PDU that answers its SYN, and reads it.
    [Arguments]    ${syn}    ${kind}    &{fields}
    Answer All Proactive Commands
    ${pdu} =    Build CAT-TP Answer    ${syn}    ${kind}    &{fields}
    ${length} =    Get Length    ${pdu}
    Send Envelope Event Download    DATA AVAILABLE    channel=1    channel_data_length=${length}
    Fetch After Upkeep    RECEIVE DATA    destination=CHANNEL 1
    Send Terminal Response    channel_data=${pdu}

Fetch After Timers
    [Documentation]    As `Fetch After Upkeep`, but a timer that the card starts expires at once.
    [Arguments]    ${name}    &{fields}
    ${command} =    Fetch Proactive Command
    WHILE    $command.name in $UPKEEP    limit=10
        Answer Proactive Command    ${command.name}
        IF    $command.name == "TIMER MANAGEMENT" and $command.qualifier == 0
            ${timer} =    Call Method    ${command}    find    ${TIMER_IDENTIFIER}
            Send Envelope Timer Expiration    ${timer}[0]
        END
        ${command} =    Fetch Proactive Command
    END
    Expect Proactive Command    ${name}    &{fields}

Push TCP Connection
    [Documentation]    Fetches the OPEN CHANNEL. TCP is optional, and a card with its own IP stack
    ...    (TS 102 483) needs no channel, so the test does not apply if the PoR comes first.
    Skip Unless Card Has A Multiplexer
    Push    multiplexer    03    ${TCP_BEARER} ${TCP_SERVER}
    ${has_tcp} =    Run Keyword And Return Status    Fetch After Upkeep    OPEN CHANNEL
    IF    not ${has_tcp}
        Expect Push To End With    01 6A 81 or 01 6A 86 or 01 6B 00 or 01 6D 00 or 01 6F 00 ...
        Skip As Not Applicable    the card opens no TCP connection over BIP.
    END

Open TCP Connection
    [Documentation]    It has channel 1.
    Push TCP Connection
    Send Terminal Response    channel=1
    Expect Push To End With    01 90 00

Identification Packet Holds
    [Documentation]    PUSH with these objects succeeds, and sends a packet 03 with this identification.
    ...    Its tag, 36, may have the comprehension flag.
    [Arguments]    ${identification}    ${pushed}
    Push    multiplexer    04    ${pushed}
    ${command} =    Fetch After Upkeep    SEND DATA    destination=CHANNEL 1
    ${packet} =    Call Method    ${command}    find    ${CHANNEL_DATA}
    VAR    @{lawful} =    @{EMPTY}
    FOR    ${tag}    IN    36    B6
        ${object} =    Build Bytes    ${identification}    tag=${tag}
        ${form} =    Build Bytes    ${object}    tag=03
        VAR    @{lawful} =    @{lawful}    ${form}
    END
    Should Contain    ${lawful}    ${packet}
    Send Terminal Response
    Expect Push To End With    01 90 00
