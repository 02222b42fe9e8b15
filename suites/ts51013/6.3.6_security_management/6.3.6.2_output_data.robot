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
    Applet Copies And Checks    EnvelopeHandler    secured data    content="APPLET1"
    Applet Sends Display Text    APPLET1
    Send Envelope SMS-PP    "APPLET1"    spi=0E 01    &{SECURITY}
    Expect Status    9F XX    first=True
    Expect PoR    OK    secured=True
    Expect Response    ${EMPTY}
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=APPLET1
    Expect Triggered    Applet1

6.3.6.2-2 The PoR Has The Posted Data
    [Tags]    CRRN1
    Applet Copies And Checks    EnvelopeHandler    secured data    content="APPLET1"
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    5
    Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK
    Send Envelope SMS-PP    "APPLET1"    spi=0E 01    &{SECURITY}
    Expect Status    9F XX    first=True
    Expect PoR    OK    secured=True
    Expect Response    ${ANSWER}
    Expect Status    90 00
    Expect Triggered    Applet1

6.3.6.2-3 A PoR With Data Precedes The Command
    [Tags]    CRRN1
    Applet Copies And Checks    EnvelopeHandler    secured data    content="TEST"
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    5
    Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK
    Applet Sends Display Text    TEST
    Send Envelope SMS-PP    "TEST"    spi=0E 01    &{SECURITY}
    Expect Status    9F XX    first=True
    Expect PoR    OK    secured=True
    Expect Response    ${ANSWER}
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=TEST
    Expect Triggered    Applet1

6.3.6.2-4 A Ciphered PoR Precedes The Command
    [Tags]    CRRN1
    Applet Copies And Checks    EnvelopeHandler    secured data    content="TEST"
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    5
    Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK
    Applet Sends Display Text    TEST
    Send Envelope SMS-PP    "TEST"    spi=0E 11    &{SECURITY}
    Expect Status    9F XX    first=True
    Expect PoR    OK    secured=True
    Expect Response    ${ANSWER}
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=TEST
    Expect Triggered    Applet1

6.3.6.2-5 A Wrong Checksum Is Reported As A Download Error
    [Documentation]    Adds a check that the same packet with the right checksum triggers the applet.
    [Tags]    CRRN1
    Install Probe    Applet1
    Start Card Session    profile=all    # with the facility "9EXX response code for SIM data download error"
    Send Envelope SMS-PP    "TEST"    spi=0A 01    spoil=checksum    &{SECURITY}
    Expect Status    9E XX    first=True
    Expect PoR    CHECKSUM_FAILED
    Expect Not Triggered
    GROUP    Added: the same with the right checksum
        Send Envelope SMS-PP    "TEST"    spi=0A 01    &{SECURITY}
        Expect Status    9F XX    first=True
        Expect PoR    OK    secured=True
        Expect Response    ${EMPTY}
        Expect Triggered    Applet1
    END
