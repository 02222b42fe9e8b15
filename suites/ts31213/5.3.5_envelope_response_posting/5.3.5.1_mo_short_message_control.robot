*** Settings ***
Documentation       TS 31.213 5.3.5.1: MO short message control is answered while a proactive command waits.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Erp_Emcn


*** Variables ***
${CONTROL}          EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
# The service centre and the destination, both +11223344.
${ADDRESSES}        86 05 91 11 22 33 44 86 05 91 11 22 33 44


*** Test Cases ***
5.3.5.1-1 One Applet Changes The Addresses While Another Waits
    [Tags]    CRRN1
    Install Probe    Applet1    events=${CONTROL}
    Install Probe    Applet2    events=none    menu_texts=Applet2
    Addresses Are Changed During A Session    waiting=Applet2    controlling=Applet1
    Delete Probe    Applet1
    Delete Probe    Applet2
    Install Probe    Applet3    events=${CONTROL}    menu_texts=Applet3

5.3.5.1-2 The Waiting Applet Itself Changes The Addresses
    [Tags]    CRRN1
    Install Probe    Applet3    events=${CONTROL}    menu_texts=Applet3
    Addresses Are Changed During A Session    waiting=Applet3    controlling=Applet3


*** Keywords ***
Addresses Are Changed During A Session
    [Documentation]    The envelope comes between one applet's ``send()`` and the FETCH.
    [Arguments]    ${waiting}    ${controlling}
    On Triggering    ${waiting}    event=EVENT_MENU_SELECTION
    Applet Sends Display Text
    On Triggering    ${controlling}    event=${CONTROL}
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ADDRESSES}    0    14
    Applet Calls    EnvelopeResponseHandler.postAsBERTLV    value=true    tag=0x02
    Send Envelope Menu Selection    text=${waiting}
    Expect Status    91 XX
    Send Envelope MO Short Message Control
    Expect Data    02 0E    ${ADDRESSES}
    Answer Display Text
    Expect Status    90 00
    Expect No Exception
    Expect Triggered    ${waiting} by EVENT_MENU_SELECTION    ${controlling} by ${CONTROL}
