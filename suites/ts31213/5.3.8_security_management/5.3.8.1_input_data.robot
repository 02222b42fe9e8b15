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
# None of these asks for a PoR.
&{CIPHERING_AND_CHECKSUM}    spi=0E 00    key_set=${KEY_SET}    counter=00 00 00 00 01
&{CHECKSUM}                  spi=0A 00    key_set=${KEY_SET}    counter=00 00 00 00 01
&{NO_SECURITY}               spi=00 00
# 150 bytes, which take two short messages or USSD strings.
${LONG_DATA}                 01..96


*** Test Cases ***
5.3.8.1-1 An SMS Envelope Is Checked And Deciphered
    [Tags]    CRRN1    CRRN5
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    Applet Gets The Data    Send Envelope SMS-PP    Applet1    01    &{CIPHERING_AND_CHECKSUM}
    Applet Gets The Data    Send Envelope SMS-PP    Applet1    ${LONG_DATA}    &{CIPHERING_AND_CHECKSUM}

5.3.8.1-2 Each Of Two Applets Gets An SMS Envelope With Its Own Security
    [Tags]    CRRN1    CRRN5
    Install Probes    Applet1    Applet2    events=EVENT_FORMATTED_SMS_PP_ENV
    Applet Gets The Data    Send Envelope SMS-PP    Applet1    03    &{CIPHERING_AND_CHECKSUM}
    Applet Gets The Data    Send Envelope SMS-PP    Applet1    ${LONG_DATA}    &{CIPHERING_AND_CHECKSUM}
    Applet Gets The Data    Send Envelope SMS-PP    Applet2    05    &{NO_SECURITY}
    Applet Gets The Data    Send Envelope SMS-PP    Applet2    ${LONG_DATA}    &{NO_SECURITY}

5.3.8.1-3 An SMS Envelope With A Wrong Checksum Triggers Nothing
    [Documentation]    Adds a check that the same packet with the right checksum triggers the applet.
    [Tags]    CRRN1    CRRN2
    Install Probes    Applet1    Applet2    events=EVENT_FORMATTED_SMS_PP_ENV
    Wrong Checksum Triggers Nothing    Send Envelope SMS-PP    Applet1    07    &{CHECKSUM}
    Wrong Checksum Triggers Nothing    Send Envelope SMS-PP    Applet1    ${LONG_DATA}    &{CHECKSUM}

5.3.8.1-4 A Cell Broadcast Is Checked And Deciphered
    [Tags]    CRRN3    CRRN5
    Install Probe    Applet3    events=EVENT_FORMATTED_SMS_CB
    Applet Gets The Data    Send Envelope Cell Broadcast    Applet3    01    &{CIPHERING_AND_CHECKSUM}

5.3.8.1-5 Each Of Two Applets Gets A Cell Broadcast With Its Own Security
    [Tags]    CRRN3    CRRN5
    Install Probes    Applet3    Applet4    events=EVENT_FORMATTED_SMS_CB
    Applet Gets The Data    Send Envelope Cell Broadcast    Applet3    02    &{CIPHERING_AND_CHECKSUM}
    Applet Gets The Data    Send Envelope Cell Broadcast    Applet4    03    &{NO_SECURITY}

5.3.8.1-6 A Cell Broadcast With A Wrong Checksum Triggers Nothing
    [Documentation]    Adds a check that the same packet with the right checksum triggers the applet.
    [Tags]    CRRN2    CRRN3
    Install Probes    Applet3    Applet4    events=EVENT_FORMATTED_SMS_CB
    Wrong Checksum Triggers Nothing    Send Envelope Cell Broadcast    Applet3    04    &{CHECKSUM}

5.3.8.1-7 An SMS Record Is Checked And Deciphered
    [Tags]    CRRN4    CRRN5
    Install Probe    Applet5    events=EVENT_FORMATTED_SMS_PP_UPD
    Applet Gets The Data    Send Update Record SMS-PP    Applet5    01    &{CIPHERING_AND_CHECKSUM}
    Applet Gets The Data    Send Update Record SMS-PP    Applet5    ${LONG_DATA}    &{CIPHERING_AND_CHECKSUM}

5.3.8.1-8 Each Of Two Applets Gets An SMS Record With Its Own Security
    [Tags]    CRRN4    CRRN5
    Install Probes    Applet5    Applet6    events=EVENT_FORMATTED_SMS_PP_UPD
    Applet Gets The Data    Send Update Record SMS-PP    Applet5    03    &{CIPHERING_AND_CHECKSUM}
    Applet Gets The Data    Send Update Record SMS-PP    Applet5    ${LONG_DATA}    &{CIPHERING_AND_CHECKSUM}
    Applet Gets The Data    Send Update Record SMS-PP    Applet6    05    &{NO_SECURITY}
    Applet Gets The Data    Send Update Record SMS-PP    Applet6    ${LONG_DATA}    &{NO_SECURITY}

5.3.8.1-9 An SMS Record With A Wrong Checksum Triggers Nothing
    [Documentation]    Adds a check that the same packet with the right checksum triggers the applet.
    [Tags]    CRRN2    CRRN4
    Install Probes    Applet5    Applet6    events=EVENT_FORMATTED_SMS_PP_UPD
    Wrong Checksum Triggers Nothing    Send Update Record SMS-PP    Applet5    07    &{CHECKSUM}
    Wrong Checksum Triggers Nothing    Send Update Record SMS-PP    Applet5    ${LONG_DATA}    &{CHECKSUM}

5.3.8.1-10 A USSD String Is Checked And Deciphered
    [Tags]    CRRN2    CRRN5
    Install Probe    Applet1    events=EVENT_FORMATTED_USSD
    Applet Gets The Data    Send Envelope USSD    Applet1    01    &{CIPHERING_AND_CHECKSUM}
    Applet Gets The Data    Send Envelope USSD    Applet1    ${LONG_DATA}    &{CIPHERING_AND_CHECKSUM}

5.3.8.1-11 Each Of Two Applets Gets A USSD String With Its Own Security
    [Tags]    CRRN2    CRRN5
    Install Probes    Applet1    Applet2    events=EVENT_FORMATTED_USSD
    Applet Gets The Data    Send Envelope USSD    Applet1    03    &{CIPHERING_AND_CHECKSUM}
    Applet Gets The Data    Send Envelope USSD    Applet1    ${LONG_DATA}    &{CIPHERING_AND_CHECKSUM}
    Applet Gets The Data    Send Envelope USSD    Applet2    05    &{NO_SECURITY}
    Applet Gets The Data    Send Envelope USSD    Applet2    ${LONG_DATA}    &{NO_SECURITY}

5.3.8.1-12 A USSD String With A Wrong Checksum Triggers Nothing
    [Documentation]    Adds a check that the same packet with the right checksum triggers the applet.
    [Tags]    CRRN2
    Install Probes    Applet1    Applet2    events=EVENT_FORMATTED_USSD
    Wrong Checksum Triggers Nothing    Send Envelope USSD    Applet1    07    &{CHECKSUM}
    Wrong Checksum Triggers Nothing    Send Envelope USSD    Applet1    ${LONG_DATA}    &{CHECKSUM}

5.3.8.1-13 A Third Applet Gets Its USSD String Deciphered
    [Tags]    CRRN2    CRRN5
    Install Probes    Applet1    Applet2    Applet3    events=EVENT_FORMATTED_USSD
    Applet Gets The Data    Send Envelope USSD    Applet3    01    &{CIPHERING_AND_CHECKSUM}


*** Keywords ***
Applet Gets The Data
    [Documentation]    The keyword ``send`` takes the data to the applet, which finds it in clear.
    [Arguments]    ${send}    ${applet}    ${data}    &{security}
    On Triggering    ${applet}
    Applet Copies And Checks    USATEnvelopeHandler    secured data    content=${data}
    Run Keyword    ${send}    ${data}    to=${applet}    &{security}
    Expect Status    90 00
    Expect Triggered    ${applet}

Wrong Checksum Triggers Nothing
    [Documentation]    Rows 3, 6, 9 and 12.
    [Arguments]    ${send}    ${applet}    ${data}    &{security}
    GROUP    The checksum is wrong
        Run Keyword    ${send}    ${data}    to=${applet}    spoil=checksum    &{security}
        Expect Status    90 00
        Expect Not Triggered
    END
    GROUP    Added: The checksum is right
        Run Keyword    ${send}    ${data}    to=${applet}    &{security}
        Expect Triggered    ${applet}
    END
