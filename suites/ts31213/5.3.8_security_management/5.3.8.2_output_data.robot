*** Settings ***
Documentation       TS 31.213 5.3.8.2: the framework secures and sends the response packet.
...
...                 The profile gives the keys: with ``single-des`` the packets use single DES (KIc and KID 11).

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Fws_Ouda


*** Variables ***
${ANSWER}       A1 A2 A3 A4 A5


*** Test Cases ***
5.3.8.2-1 An Empty PoR To An SMS Precedes The Command
    [Tags]    CRRN1
    PoR Precedes The Command    EVENT_FORMATTED_SMS_PP_ENV    Send Envelope SMS-PP    APPLET1    spi=0E 01

5.3.8.2-2 The PoR To An SMS Has The Posted Data
    [Tags]    CRRN1
    PoR Comes Alone    EVENT_FORMATTED_SMS_PP_ENV    Send Envelope SMS-PP    APPLET1    spi=0E 01

5.3.8.2-3 A PoR With Data To An SMS Precedes The Command
    [Tags]    CRRN1
    PoR Precedes The Command    EVENT_FORMATTED_SMS_PP_ENV    Send Envelope SMS-PP    TEST    spi=0E 01
    ...    posted=${ANSWER}

5.3.8.2-4 A Ciphered PoR To An SMS Precedes The Command
    [Tags]    CRRN1
    PoR Precedes The Command    EVENT_FORMATTED_SMS_PP_ENV    Send Envelope SMS-PP    TEST    spi=0E 11
    ...    posted=${ANSWER}

5.3.8.2-5 An Empty PoR To A USSD String Precedes The Command
    [Tags]    CRRN1
    PoR Precedes The Command    EVENT_FORMATTED_USSD    Send Envelope USSD    APPLET1    spi=0E 01

5.3.8.2-6 The PoR To A USSD String Has The Posted Data
    [Tags]    CRRN1    erratum
    PoR Comes Alone    EVENT_FORMATTED_USSD    Send Envelope USSD    APPLET1    spi=0E 01

5.3.8.2-7 A PoR With Data To A USSD String Precedes The Command
    [Tags]    CRRN1
    PoR Precedes The Command    EVENT_FORMATTED_USSD    Send Envelope USSD    TEST    spi=0E 01
    ...    posted=${ANSWER}

5.3.8.2-8 A Ciphered PoR To A USSD String Precedes The Command
    [Tags]    CRRN1
    PoR Precedes The Command    EVENT_FORMATTED_USSD    Send Envelope USSD    TEST    spi=0E 11
    ...    posted=${ANSWER}


*** Keywords ***
PoR Precedes The Command
    [Documentation]    The applet reads the text, may post data, and displays the text.
    [Arguments]    ${event}    ${send}    ${text}    ${spi}    ${posted}=${EMPTY}
    Install Probe    Applet1    events=${event}
    Queue Copy Of Secured Data    USATEnvelopeHandler
    IF    $posted    Queue Post
    Applet Sends Display Text    ${text}
    Send Secured Text    ${send}    ${text}    ${spi}
    Expect Status    91 XX
    Expect Good PoR    ${posted}
    Answer Proactive Command    DISPLAY TEXT    text=${text}
    Expect Status    90 00
    Expect Triggered    Applet1    event=${event}
    Expect Copy    "${text}"

PoR Comes Alone
    [Documentation]    The applet reads the text and posts data.
    [Arguments]    ${event}    ${send}    ${text}    ${spi}
    Install Probe    Applet1    events=${event}
    Queue Copy Of Secured Data    USATEnvelopeHandler
    Queue Post
    Send Secured Text    ${send}    ${text}    ${spi}
    Expect Status    90 00
    Expect Good PoR    ${ANSWER}
    Expect Triggered    Applet1    event=${event}
    Expect Copy    "${text}"

Queue Post
    [Documentation]    The applet posts five bytes.
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    5
    Applet Calls And Checks    EnvelopeResponseHandler.post    value=true

Send Secured Text
    [Documentation]    Sends the text with the keys and the counter of 5.3.8.
    [Arguments]    ${send}    ${text}    ${spi}
    Run Keyword    ${send}    "${text}"    spi=${spi}    key_set=${KEY_SET}    counter=00 00 00 00 01

Expect Good PoR
    [Documentation]    The PoR is secured as the SPI asks, says OK and has this data.
    [Arguments]    ${data}
    Expect PoR    OK    secured=True
    Expect Response    ${data}
