*** Settings ***
Documentation       TS 51.013 6.3.6.2: the framework secures and sends the response packet.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_FWS_OUDA


*** Variables ***
${ANSWER}       A1 A2 A3 A4 A5
&{SECURITY}     key_set=${KEY_SET}    counter=00 00 00 00 01


*** Test Cases ***
6.3.6.2-1 An Empty PoR Precedes The Command
    [Tags]    CRRN1
    Queue Copy Of Secured Data    EnvelopeHandler
    Applet Sends Display Text    APPLET1
    Text Is Acknowledged    APPLET1    spi=0E 01    response=${EMPTY}
    Answer Display Text    APPLET1
    Expect Copy    "APPLET1"

6.3.6.2-2 The PoR Has The Posted Data
    [Tags]    CRRN1
    Queue Copy Of Secured Data    EnvelopeHandler
    Queue Post
    Text Is Acknowledged    APPLET1    spi=0E 01    response=${ANSWER}
    Expect Status    90 00
    Expect Copy    "APPLET1"

6.3.6.2-3 A PoR With Data Precedes The Command
    [Tags]    CRRN1
    Queue Copy Of Secured Data    EnvelopeHandler
    Queue Post
    Applet Sends Display Text    TEST
    Text Is Acknowledged    TEST    spi=0E 01    response=${ANSWER}
    Answer Display Text    TEST
    Expect Copy    "TEST"

6.3.6.2-4 A Ciphered PoR Precedes The Command
    [Tags]    CRRN1
    Queue Copy Of Secured Data    EnvelopeHandler
    Queue Post
    Applet Sends Display Text    TEST
    Text Is Acknowledged    TEST    spi=0E 11    response=${ANSWER}
    Answer Display Text    TEST
    Expect Copy    "TEST"

6.3.6.2-5 A Wrong Checksum Is Reported As A Download Error
    [Tags]    CRRN1
    Install Probe    Applet1
    Send Envelope SMS-PP    "TEST"    spi=0A 01    spoil=checksum    &{SECURITY}
    Expect Status    9E XX    first=True
    Expect PoR    CHECKSUM_FAILED
    Expect Not Triggered
    Text Is Acknowledged    TEST    spi=0A 01    response=${EMPTY}
    Expect Triggered    Applet1


*** Keywords ***
Queue Post
    [Documentation]    The applet posts five bytes.
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    5
    Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK

Text Is Acknowledged
    [Documentation]    The envelope ends in ``9F XX``. Its PoR is secured as the SPI asks, says OK and has this data.
    [Arguments]    ${text}    ${spi}    ${response}
    Send Envelope SMS-PP    "${text}"    spi=${spi}    &{SECURITY}
    Expect Status    9F XX    first=True
    Expect PoR    OK    secured=True
    Expect Response    ${response}
