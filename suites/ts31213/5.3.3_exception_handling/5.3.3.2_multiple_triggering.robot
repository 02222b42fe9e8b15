*** Settings ***
Documentation       TS 31.213 5.3.3.2: one applet's exception does not keep the event from the next.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Two Applets
Test Teardown       Restore Card
Test Template       Applet1 Throws

Test Tags           TS31.213    Ufw_Exh_Imtg


*** Test Cases ***
5.3.3.2-1 The Second Applet Still Gets An Unformatted SMS Envelope
    [Tags]    CRRN1
    EVENT_UNFORMATTED_SMS_PP_ENV    exception=NullPointerException    then_triggered=Applet2

5.3.3.2-2 The Second Applet Still Gets An Unformatted SMS Record
    [Tags]    CRRN1
    EVENT_UNFORMATTED_SMS_PP_UPD    exception=NullPointerException    then_triggered=Applet2

5.3.3.2-3 The Second Applet Still Gets An Unformatted Cell Broadcast
    [Tags]    CRRN1
    EVENT_UNFORMATTED_SMS_CB    exception=NullPointerException    then_triggered=Applet2

5.3.3.2-4 The Second Applet Still Gets An Unformatted USSD String
    [Tags]    CRRN1
    EVENT_UNFORMATTED_USSD    exception=NullPointerException    then_triggered=Applet2


*** Keywords ***
Prepare Two Applets
    [Documentation]    Row 0.
    Prepare USIM API Test
    VAR    ${events} =    EVENT_UNFORMATTED_SMS_PP_ENV, EVENT_UNFORMATTED_SMS_PP_UPD,
    ...    EVENT_UNFORMATTED_SMS_CB, EVENT_UNFORMATTED_USSD
    Install Probes    Applet1    Applet2    events=${events}

Applet1 Throws
    [Documentation]    Applet1 lets the exception escape.
    [Arguments]    ${event}    ${exception}    ${then_triggered}
    On Triggering    Applet1    event=${event}
    Applet Calls    Probe.dereferenceNull    uncaught=True
    Cause Event    ${event}
    Expect Status    90 00
    Expect Result    ${exception}
    Expect Triggered    Applet1    ${then_triggered}    event=${event}
