*** Settings ***
Documentation       TS 31.213 5.3.8.1: the framework checks and deciphers what comes in.
...
...                 The profile gives the keys: with ``single-des`` the packets use single DES (KIc and KID 11).

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Fws_Inda


*** Variables ***
${SMS}              Send Envelope SMS-PP
${BROADCAST}        Send Envelope Cell Broadcast
${RECORD}           Send Update Record SMS-PP
${USSD}             Send Envelope USSD
# 150 bytes, which take two short messages or USSD strings.
${LONG_DATA}        01..96


*** Test Cases ***
5.3.8.1-1 An SMS Envelope Is Checked And Deciphered
    [Tags]    CRRN1    CRRN5
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    Ciphered Data Arrives    ${SMS}    Applet1    01
    Ciphered Data Arrives    ${SMS}    Applet1    ${LONG_DATA}

5.3.8.1-2 Each Of Two Applets Gets An SMS Envelope With Its Own Security
    [Tags]    CRRN1    CRRN5
    Install Applets In Order    EVENT_FORMATTED_SMS_PP_ENV    Applet1    Applet2
    Ciphered Data Arrives    ${SMS}    Applet1    03
    Ciphered Data Arrives    ${SMS}    Applet1    ${LONG_DATA}
    Unsecured Data Arrives    ${SMS}    Applet2    05
    Unsecured Data Arrives    ${SMS}    Applet2    ${LONG_DATA}

5.3.8.1-3 An SMS Envelope With A Wrong Checksum Triggers Nothing
    [Tags]    CRRN1    CRRN2
    Install Applets In Order    EVENT_FORMATTED_SMS_PP_ENV    Applet1    Applet2
    Wrong Checksum Triggers Nothing    ${SMS}    Applet1    07
    Wrong Checksum Triggers Nothing    ${SMS}    Applet1    ${LONG_DATA}

5.3.8.1-4 A Cell Broadcast Is Checked And Deciphered
    [Tags]    CRRN3    CRRN5
    Install Probe    Applet3    events=EVENT_FORMATTED_SMS_CB
    Ciphered Data Arrives    ${BROADCAST}    Applet3    01

5.3.8.1-5 Each Of Two Applets Gets A Cell Broadcast With Its Own Security
    [Tags]    CRRN3    CRRN5
    Install Applets In Order    EVENT_FORMATTED_SMS_CB    Applet3    Applet4
    Ciphered Data Arrives    ${BROADCAST}    Applet3    02
    Unsecured Data Arrives    ${BROADCAST}    Applet4    03

5.3.8.1-6 A Cell Broadcast With A Wrong Checksum Triggers Nothing
    [Tags]    CRRN2    CRRN3
    Install Applets In Order    EVENT_FORMATTED_SMS_CB    Applet3    Applet4
    Wrong Checksum Triggers Nothing    ${BROADCAST}    Applet3    04

5.3.8.1-7 An SMS Record Is Checked And Deciphered
    [Tags]    CRRN4    CRRN5
    Install Probe    Applet5    events=EVENT_FORMATTED_SMS_PP_UPD
    Ciphered Data Arrives    ${RECORD}    Applet5    01
    Ciphered Data Arrives    ${RECORD}    Applet5    ${LONG_DATA}

5.3.8.1-8 Each Of Two Applets Gets An SMS Record With Its Own Security
    [Tags]    CRRN4    CRRN5
    Install Applets In Order    EVENT_FORMATTED_SMS_PP_UPD    Applet5    Applet6
    Ciphered Data Arrives    ${RECORD}    Applet5    03
    Ciphered Data Arrives    ${RECORD}    Applet5    ${LONG_DATA}
    Unsecured Data Arrives    ${RECORD}    Applet6    05
    Unsecured Data Arrives    ${RECORD}    Applet6    ${LONG_DATA}

5.3.8.1-9 An SMS Record With A Wrong Checksum Triggers Nothing
    [Tags]    CRRN2    CRRN4
    Install Applets In Order    EVENT_FORMATTED_SMS_PP_UPD    Applet5    Applet6
    Wrong Checksum Triggers Nothing    ${RECORD}    Applet5    07
    Wrong Checksum Triggers Nothing    ${RECORD}    Applet5    ${LONG_DATA}

5.3.8.1-10 A USSD String Is Checked And Deciphered
    [Tags]    CRRN2    CRRN5
    Install Probe    Applet1    events=EVENT_FORMATTED_USSD
    Ciphered Data Arrives    ${USSD}    Applet1    01
    Ciphered Data Arrives    ${USSD}    Applet1    ${LONG_DATA}

5.3.8.1-11 Each Of Two Applets Gets A USSD String With Its Own Security
    [Tags]    CRRN2    CRRN5
    Install Applets In Order    EVENT_FORMATTED_USSD    Applet1    Applet2
    Ciphered Data Arrives    ${USSD}    Applet1    03
    Ciphered Data Arrives    ${USSD}    Applet1    ${LONG_DATA}
    Unsecured Data Arrives    ${USSD}    Applet2    05
    Unsecured Data Arrives    ${USSD}    Applet2    ${LONG_DATA}

5.3.8.1-12 A USSD String With A Wrong Checksum Triggers Nothing
    [Tags]    CRRN2
    Install Applets In Order    EVENT_FORMATTED_USSD    Applet1    Applet2
    Wrong Checksum Triggers Nothing    ${USSD}    Applet1    07
    Wrong Checksum Triggers Nothing    ${USSD}    Applet1    ${LONG_DATA}

5.3.8.1-13 A Third Applet Gets Its USSD String Deciphered
    [Tags]    CRRN2    CRRN5
    Install Applets In Order    EVENT_FORMATTED_USSD    Applet1    Applet2    Applet3
    Ciphered Data Arrives    ${USSD}    Applet3    01


*** Keywords ***
Ciphered Data Arrives
    [Documentation]    The packet is ciphered, has a cryptographic checksum and asks for no PoR.
    [Arguments]    ${send}    ${applet}    ${data}
    Applet Receives Secured Data    USATEnvelopeHandler    ${send}    ${applet}    ${data}
    ...    spi=0E 00    key_set=${KEY_SET}    counter=00 00 00 00 01

Unsecured Data Arrives
    [Documentation]    The packet has no security and asks for no PoR.
    [Arguments]    ${send}    ${applet}    ${data}
    Applet Receives Secured Data    USATEnvelopeHandler    ${send}    ${applet}    ${data}    spi=00 00
