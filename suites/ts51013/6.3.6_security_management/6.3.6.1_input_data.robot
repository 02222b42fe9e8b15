*** Settings ***
Documentation       TS 51.013 6.3.6.1: the framework checks and deciphers what comes in.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_FWS_INDA


*** Variables ***
${SMS}              Send Envelope SMS-PP
${BROADCAST}        Send Envelope Cell Broadcast
${RECORD}           Send Update Record SMS-PP
# 150 bytes, which take two short messages.
${LONG_DATA}        01..96
# Ciphered, with a cryptographic checksum and no PoR.
&{CIPHERED}         spi=0E 00    key_set=${KEY_SET}    counter=00 00 00 00 01


*** Test Cases ***
6.3.6.1-1 An SMS Envelope Is Checked And Deciphered
    [Tags]    CRRN1    CRRN5
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    Applet Receives Secured Data    EnvelopeHandler    ${SMS}    Applet1    01    &{CIPHERED}
    Applet Receives Secured Data    EnvelopeHandler    ${SMS}    Applet1    ${LONG_DATA}    &{CIPHERED}

6.3.6.1-2 Each Of Two Applets Gets An SMS Envelope With Its Own Security
    [Tags]    CRRN1    CRRN5
    Install Applets In Order    EVENT_FORMATTED_SMS_PP_ENV    Applet1    Applet2
    Applet Receives Secured Data    EnvelopeHandler    ${SMS}    Applet1    03    &{CIPHERED}
    Applet Receives Secured Data    EnvelopeHandler    ${SMS}    Applet1    ${LONG_DATA}    &{CIPHERED}
    Applet Receives Secured Data    EnvelopeHandler    ${SMS}    Applet2    05    spi=00 00
    Applet Receives Secured Data    EnvelopeHandler    ${SMS}    Applet2    ${LONG_DATA}    spi=00 00

6.3.6.1-3 An SMS Envelope With A Wrong Checksum Triggers Nothing
    [Tags]    CRRN1    CRRN2
    Install Applets In Order    EVENT_FORMATTED_SMS_PP_ENV    Applet1    Applet2
    Wrong Checksum Triggers Nothing    ${SMS}    Applet1    07
    Wrong Checksum Triggers Nothing    ${SMS}    Applet1    ${LONG_DATA}

6.3.6.1-4 A Cell Broadcast Is Checked And Deciphered
    [Tags]    CRRN3    CRRN5
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_CB
    Install Probe    Applet3    events=EVENT_FORMATTED_SMS_CB
    Applet Receives Secured Data    EnvelopeHandler    ${BROADCAST}    Applet3    01    &{CIPHERED}

6.3.6.1-5 Each Of Two Applets Gets A Cell Broadcast With Its Own Security
    [Tags]    CRRN3    CRRN5
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_CB
    Install Applets In Order    EVENT_FORMATTED_SMS_CB    Applet3    Applet4
    Applet Receives Secured Data    EnvelopeHandler    ${BROADCAST}    Applet3    02    &{CIPHERED}
    Applet Receives Secured Data    EnvelopeHandler    ${BROADCAST}    Applet4    03    spi=00 00

6.3.6.1-6 A Cell Broadcast With A Wrong Checksum Triggers Nothing
    [Tags]    CRRN2    CRRN3
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_CB
    Install Applets In Order    EVENT_FORMATTED_SMS_CB    Applet3    Applet4
    Wrong Checksum Triggers Nothing    ${BROADCAST}    Applet3    04

6.3.6.1-7 An SMS Record Is Checked And Deciphered
    [Tags]    CRRN4    CRRN5
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_PP_UPD
    Install Probe    Applet5    events=EVENT_FORMATTED_SMS_PP_UPD
    Applet Receives Secured Data    EnvelopeHandler    ${RECORD}    Applet5    01    &{CIPHERED}
    Applet Receives Secured Data    EnvelopeHandler    ${RECORD}    Applet5    ${LONG_DATA}    &{CIPHERED}

6.3.6.1-8 Each Of Two Applets Gets An SMS Record With Its Own Security
    [Tags]    CRRN4    CRRN5
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_PP_UPD
    Install Applets In Order    EVENT_FORMATTED_SMS_PP_UPD    Applet5    Applet6
    Applet Receives Secured Data    EnvelopeHandler    ${RECORD}    Applet5    03    &{CIPHERED}
    Applet Receives Secured Data    EnvelopeHandler    ${RECORD}    Applet5    ${LONG_DATA}    &{CIPHERED}
    Applet Receives Secured Data    EnvelopeHandler    ${RECORD}    Applet6    05    spi=00 00
    Applet Receives Secured Data    EnvelopeHandler    ${RECORD}    Applet6    ${LONG_DATA}    spi=00 00

6.3.6.1-9 An SMS Record With A Wrong Checksum Triggers Nothing
    [Tags]    CRRN2    CRRN4
    Skip Unless Card Takes    EVENT_FORMATTED_SMS_PP_UPD
    Install Applets In Order    EVENT_FORMATTED_SMS_PP_UPD    Applet5    Applet6
    Wrong Checksum Triggers Nothing    ${RECORD}    Applet5    07
    Wrong Checksum Triggers Nothing    ${RECORD}    Applet5    ${LONG_DATA}
