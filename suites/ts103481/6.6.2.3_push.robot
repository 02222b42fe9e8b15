*** Settings ***
Documentation       TS 103 481 6.6.2.3: PUSH opens a channel and a CAT_TP link. The test plays the server.

Resource            uicctest/ts103481/push.resource

Suite Setup         Prepare OTA Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    push


*** Variables ***
${BEARER_DESCRIPTION}       35 07 02 00 00 03 00 00 02
${BUFFER_SIZE}              39 02 05 78
${ACCESS_NAME}              47 0A 09 47 53 4D 41 65 55 49 43 43
${UDP_PORT}                 3C 03 01 1F 40
${DESTINATION}              3E 05 21 7F 00 00 01
${CAT_TP_PORT}              02 02


*** Test Cases ***
6.6.2.3 PUSH Opens A Channel And A Link, And Then Its PoR Comes
    [Documentation]    Step 1 lacks the tag 47 that its Lc counts, and gives the CAT_TP port a protocol type
    ...    other than 00. Step 2 prints length 27 for 46 bytes, and another port than step 1 asks for.
    ...    Step 5 may end with 90 00, as the card has nothing to read before step 6.
    ...    Between the listed commands the card may send those of ``UPKEEP``, such as TIMER MANAGEMENT for its CAT_TP
    ...    timers. A stronger SPI is used if the card refuses the printed one.
    [Tags]    erratum    RQ06_0101    RQ06_0201    RQ06_0301    RQ06_0401    RQ06_0701    RQ06_0702
    ...    RQ06_0801    RQ06_0802    RQ06_0806    RQ06_0901
    ${spi} =    Weakest SPI That Is Taken    02 21    06 21    16 21    1E 21
    GROUP    Step 1: Both PUSH commands go to the issuer security domain
        Send Envelope SMS-PP
        ...    80 EC 01 01 25    ${BEARER_DESCRIPTION}    ${UDP_PORT}    ${BUFFER_SIZE}    ${ACCESS_NAME}
        ...    ${DESTINATION}    80 EC 01 02 05 3C 03 00    ${CAT_TP_PORT}    to=${RAM}    spi=${spi}
        Expect Status    91 XX
    END
    GROUP    Steps 2 and 3: The channel is opened with the objects that were pushed
        VAR    ${open_channel} =    D0 2E 81 03 01 40 01 82 02 81 82
        ...    ${BEARER_DESCRIPTION}    ${BUFFER_SIZE}    ${ACCESS_NAME}    ${UDP_PORT}    ${DESTINATION}
        Fetch After Upkeep    OPEN CHANNEL    data=${open_channel}
        Send Terminal Response    channel=1
        Expect Status    91 XX
    END
    GROUP    Steps 4 and 5: The card sends SYN, and waits
        ${syn} =    Fetch PDU    SYN
        Should Be Equal As Integers    ${syn.destination_port}    0x${CAT_TP_PORT}
        ${reply} =    Send Terminal Response
        Expect Status    91 XX or 90 00
        WHILE    $reply.sw1 == 0x91    limit=10
            ${command} =    Fetch Proactive Command
            Should Contain    ${UPKEEP}    ${command.name}
            ${reply} =    Send Terminal Response
        END
        Expect Status    90 00
    END
    GROUP    Step 6: The server's SYN/ACK arrives
        ${syn_ack} =    Build CAT-TP Answer    ${syn}    SYN/ACK    sequence=100
        Send Envelope Event Download    DATA AVAILABLE    channel=1    channel_data_length=17
        Expect Status    91 XX
    END
    GROUP    Steps 7 and 8: The card reads it
        Fetch After Upkeep    RECEIVE DATA    destination=CHANNEL 1
        Send Terminal Response    channel_data=${syn_ack}
        Expect Status    91 XX
    END
    GROUP    Steps 9 and 10: The card acknowledges it
        ${ack} =    Fetch PDU    ACK
        Should Be Equal As Integers    ${ack.acknowledgement}    100
        Should Be Equal As Integers    ${ack.source_port}    ${syn.source_port}
        Should Be Equal As Integers    ${ack.destination_port}    ${syn.destination_port}
        Send Terminal Response
        Expect Status    91 XX
    END
    GROUP    Steps 11 and 12: The PoR says that both commands succeeded
        Fetch After Upkeep    SEND SHORT MESSAGE
        Send Terminal Response
        Expect Status    90 00
        Expect Response    02 90 00
    END


*** Keywords ***
Weakest SPI That Is Taken
    [Documentation]    The issuer may set a minimum security level (TS 102 226 8.2.1.3.2.4) above the printed SPI.
    [Arguments]    @{spis}
    FOR    ${spi}    IN    @{spis}
        Send Envelope SMS-PP    80 CA FF 21 00    to=${RAM}    spi=${spi}    por=DELIVER_REPORT
        ${por} =    Expect PoR    OK or INSUFFICIENT_SECURITY_LEVEL    optional=True
        IF    $por and $por.status == 0
            Expect Response    01 ...
            RETURN    ${spi}
        END
    END
    Fail    The issuer security domain took no packet, whatever its SPI.
