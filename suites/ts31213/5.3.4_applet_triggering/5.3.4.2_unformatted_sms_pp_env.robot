*** Settings ***
Documentation       TS 31.213 5.3.4.2: triggering by ``EVENT_UNFORMATTED_SMS_PP_ENV``.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Apt_Euse


*** Variables ***
${EVENT}    EVENT_UNFORMATTED_SMS_PP_ENV


*** Test Cases ***
5.3.4.2-1 Single And Concatenated Messages Trigger The Applet
    [Tags]    CRRN1
    Install Applet Registered To    ${EVENT}    EVENT_FORMATTED_SMS_PP_ENV
    Event Triggers Applet    ${EVENT}
    Two Short Messages Trigger Applet    ${EVENT}

5.3.4.2-2 No Triggering While The Event Is Cleared
    [Tags]    CRRN1    CRRN2    erratum
    Install Applet Registered To    ${EVENT}    EVENT_FORMATTED_SMS_PP_ENV, EVENT_UNRECOGNIZED_ENVELOPE
    Applet Clears Event    ${EVENT}
    Event Triggers Nothing    ${EVENT}
    Two Short Messages Trigger Nothing    ${EVENT}
    Applet Sets Event    ${EVENT}    on=EVENT_UNRECOGNIZED_ENVELOPE
    Event Triggers Applet    ${EVENT}
    Two Short Messages Trigger Applet    ${EVENT}
