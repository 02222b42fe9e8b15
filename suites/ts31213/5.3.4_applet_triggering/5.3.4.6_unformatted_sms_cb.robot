*** Settings ***
Documentation       TS 31.213 5.3.4.6: triggering by ``EVENT_UNFORMATTED_SMS_CB``.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Apt_Eucb


*** Variables ***
${EVENT}    EVENT_UNFORMATTED_SMS_CB


*** Test Cases ***
5.3.4.6-1 A Page Triggers The Applet
    [Tags]    CRRN1
    Install Applet Registered To    ${EVENT}    EVENT_FORMATTED_SMS_PP_ENV
    Event Triggers Applet    ${EVENT}

5.3.4.6-2 No Triggering While The Event Is Cleared
    [Tags]    CRRN1    CRRN2
    Install Applet Registered To    ${EVENT}    EVENT_FORMATTED_SMS_PP_ENV
    Applet Clears Event    ${EVENT}
    Event Triggers Nothing    ${EVENT}
    Applet Sets Event    ${EVENT}    on=EVENT_FORMATTED_SMS_PP_ENV
    Event Triggers Applet    ${EVENT}
