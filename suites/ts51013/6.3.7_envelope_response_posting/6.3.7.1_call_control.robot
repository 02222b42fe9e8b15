*** Settings ***
Documentation       TS 51.013 6.3.7.1: call control is answered while a proactive command waits.

Resource            uicctest/ts51013/sim_triggering.resource

Suite Setup         Prepare SIM API Suite    menu selection    call control
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_ERP_ECCN


*** Variables ***
${EVENT}        EVENT_CALL_CONTROL_BY_SIM
# The number +11223344.
${OBJECTS}      86 05 91 11 22 33 44


*** Test Cases ***
6.3.7.1-1 One Applet Changes The Number While Another Waits
    [Tags]    CRRN1
    Install Probe    Applet1    events=${EVENT}
    Install Probe    Applet2    events=none    menu_texts=Applet2
    Control Is Answered During A Session    ${EVENT}    ${OBJECTS}    waiting=Applet2    controlling=Applet1
    Delete Probe    Applet1
    Delete Probe    Applet2
    Install Probe    Applet3    events=${EVENT}    menu_texts=Applet3

6.3.7.1-2 The Waiting Applet Itself Changes The Number
    [Tags]    CRRN1
    Install Probe    Applet3    events=${EVENT}    menu_texts=Applet3
    Control Is Answered During A Session    ${EVENT}    ${OBJECTS}    waiting=Applet3    controlling=Applet3
