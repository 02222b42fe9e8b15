*** Settings ***
Documentation       TS 51.013 6.3.7.2: MO short message control is answered while a proactive command waits.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite    menu selection    MO SMS control
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_ERP_EMCN


*** Variables ***
${EVENT}        EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
# The service centre and the destination, both +11223344.
${OBJECTS}      86 05 91 11 22 33 44 86 05 91 11 22 33 44


*** Test Cases ***
6.3.7.2-1 One Applet Changes The Addresses While Another Waits
    [Tags]    CRRN1
    Install Probe    Applet1    events=${EVENT}
    Install Probe    Applet2    events=none    menu_texts=Applet2
    Control Is Answered During A Session    ${EVENT}    ${OBJECTS}    waiting=Applet2    controlling=Applet1
    Delete Probe    Applet1
    Delete Probe    Applet2
    Install Probe    Applet3    events=${EVENT}    menu_texts=Applet3

6.3.7.2-2 The Waiting Applet Itself Changes The Addresses
    [Tags]    CRRN1
    Install Probe    Applet3    events=${EVENT}    menu_texts=Applet3
    Control Is Answered During A Session    ${EVENT}    ${OBJECTS}    waiting=Applet3    controlling=Applet3
