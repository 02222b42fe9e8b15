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
&{SECURITY}     key_set=${KEY_SET}    counter=00 00 00 00 01


*** Test Cases ***
5.3.8.2-1 An Empty PoR To An SMS Precedes The Command
    [Tags]    CRRN1
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    Applet Copies And Checks    USATEnvelopeHandler    secured data    content="APPLET1"
    Applet Sends Display Text    APPLET1
    Send Envelope SMS-PP    "APPLET1"    spi=0E 01    &{SECURITY}
    Expect Status    91 XX
    Expect PoR    OK    secured=True
    Expect Response    ${EMPTY}
    Answer Proactive Command    DISPLAY TEXT    text=APPLET1
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

5.3.8.2-2 The PoR To An SMS Has The Posted Data
    [Tags]    CRRN1
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    Applet Copies And Checks    USATEnvelopeHandler    secured data    content="APPLET1"
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    5
    Applet Calls And Checks    EnvelopeResponseHandler.post    value=true
    Send Envelope SMS-PP    "APPLET1"    spi=0E 01    &{SECURITY}
    Expect Status    90 00
    Expect PoR    OK    secured=True
    Expect Response    ${ANSWER}
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

5.3.8.2-3 A PoR With Data To An SMS Precedes The Command
    [Tags]    CRRN1
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    Applet Copies And Checks    USATEnvelopeHandler    secured data    content="TEST"
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    5
    Applet Calls And Checks    EnvelopeResponseHandler.post    value=true
    Applet Sends Display Text    TEST
    Send Envelope SMS-PP    "TEST"    spi=0E 01    &{SECURITY}
    Expect Status    91 XX
    Expect PoR    OK    secured=True
    Expect Response    ${ANSWER}
    Answer Proactive Command    DISPLAY TEXT    text=TEST
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

5.3.8.2-4 A Ciphered PoR To An SMS Precedes The Command
    [Tags]    CRRN1
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    Applet Copies And Checks    USATEnvelopeHandler    secured data    content="TEST"
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    5
    Applet Calls And Checks    EnvelopeResponseHandler.post    value=true
    Applet Sends Display Text    TEST
    Send Envelope SMS-PP    "TEST"    spi=0E 11    &{SECURITY}
    Expect Status    91 XX
    Expect PoR    OK    secured=True
    Expect Response    ${ANSWER}
    Answer Proactive Command    DISPLAY TEXT    text=TEST
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV

5.3.8.2-5 An Empty PoR To A USSD String Precedes The Command
    [Tags]    CRRN1
    Install Probe    Applet1    events=EVENT_FORMATTED_USSD
    Applet Copies And Checks    USATEnvelopeHandler    secured data    content="APPLET1"
    Applet Sends Display Text    APPLET1
    Send Envelope USSD    "APPLET1"    spi=0E 01    &{SECURITY}
    Expect Status    91 XX
    Expect PoR    OK    secured=True
    Expect Response    ${EMPTY}
    Answer Proactive Command    DISPLAY TEXT    text=APPLET1
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD

5.3.8.2-6 The PoR To A USSD String Has The Posted Data
    [Documentation]    The row names an SMS-DELIVER-REPORT, copied from row 2. USSD has none: the PoR is the response to
    ...    the envelope (TS 31.130 6.5).
    [Tags]    CRRN1    erratum
    Install Probe    Applet1    events=EVENT_FORMATTED_USSD
    Applet Copies And Checks    USATEnvelopeHandler    secured data    content="APPLET1"
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    5
    Applet Calls And Checks    EnvelopeResponseHandler.post    value=true
    Send Envelope USSD    "APPLET1"    spi=0E 01    &{SECURITY}
    Expect Status    90 00
    Expect PoR    OK    secured=True
    Expect Response    ${ANSWER}
    Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD

5.3.8.2-7 A PoR With Data To A USSD String Precedes The Command
    [Tags]    CRRN1
    Install Probe    Applet1    events=EVENT_FORMATTED_USSD
    Applet Copies And Checks    USATEnvelopeHandler    secured data    content="TEST"
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    5
    Applet Calls And Checks    EnvelopeResponseHandler.post    value=true
    Applet Sends Display Text    TEST
    Send Envelope USSD    "TEST"    spi=0E 01    &{SECURITY}
    Expect Status    91 XX
    Expect PoR    OK    secured=True
    Expect Response    ${ANSWER}
    Answer Proactive Command    DISPLAY TEXT    text=TEST
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD

5.3.8.2-8 A Ciphered PoR To A USSD String Precedes The Command
    [Tags]    CRRN1
    Install Probe    Applet1    events=EVENT_FORMATTED_USSD
    Applet Copies And Checks    USATEnvelopeHandler    secured data    content="TEST"
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ANSWER}    0    5
    Applet Calls And Checks    EnvelopeResponseHandler.post    value=true
    Applet Sends Display Text    TEST
    Send Envelope USSD    "TEST"    spi=0E 11    &{SECURITY}
    Expect Status    91 XX
    Expect PoR    OK    secured=True
    Expect Response    ${ANSWER}
    Answer Proactive Command    DISPLAY TEXT    text=TEST
    Expect Status    90 00
    Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
