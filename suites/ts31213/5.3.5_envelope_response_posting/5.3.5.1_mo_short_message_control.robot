*** Settings ***
Documentation       TS 31.213 5.3.5.1: MO short message control is answered while a proactive command waits.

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
    ...    status=91 XX    response=02 0E ${ADDRESSES}
    Delete Probe    Applet1
    Delete Probe    Applet2
    Install Probe    Applet3    events=${CONTROL}    menu_texts=Applet3

5.3.5.1-2 The Waiting Applet Itself Changes The Addresses
    [Tags]    CRRN1
    Install Probe    Applet3    events=${CONTROL}    menu_texts=Applet3
    Addresses Are Changed During A Session    waiting=Applet3    controlling=Applet3
    ...    status=91 XX    response=02 0E ${ADDRESSES}


*** Keywords ***
Addresses Are Changed During A Session
    [Documentation]    Steps 1 to 5. ``status`` and ``response`` answer the envelope of step 2.
    [Arguments]    ${waiting}    ${controlling}    ${status}    ${response}
    On Triggering    ${waiting}    event=EVENT_MENU_SELECTION
    Applet Sends Display Text
    On Triggering    ${controlling}    event=${CONTROL}
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    ${ADDRESSES}    0    14
    Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    value=true    tag=0x02
    GROUP    Step 1: One applet waits in send(), and nothing is fetched
        Send Envelope Menu Selection    text=${waiting}
        Expect Status    91 XX
    END
    GROUP    Steps 2 and 3: The controlling applet posts the addresses
        Send Envelope MO Short Message Control
        Expect Status    ${status}
        Expect Data    ${response}
    END
    GROUP    Steps 4 and 5: The waiting applet goes on
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Status    90 00
        Expect Triggered    ${waiting} by EVENT_MENU_SELECTION    ${controlling} by ${CONTROL}
    END
