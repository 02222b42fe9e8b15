*** Settings ***
Documentation       TS 31.213 5.3.6.1: an applet's minimum security level.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Tin_Msl


*** Test Cases ***
5.3.6.1-1 Without A Level Any SMS Triggers The Applet
    [Tags]    CRRN5
    No Level Is Checked    EVENT_FORMATTED_SMS_PP_ENV    Send Envelope SMS-PP

5.3.6.1-2 An SMS Without The Required Checksum Is Refused
    [Tags]    CRRN2    CRRN3    CRRN4
    A Checksum Is Required    EVENT_FORMATTED_SMS_PP_ENV    Send Envelope SMS-PP

5.3.6.1-3 Without A Level Any USSD String Triggers The Applet
    [Tags]    CRRN5    erratum
    No Level Is Checked    EVENT_FORMATTED_USSD    Send Envelope USSD

5.3.6.1-4 A USSD String Without The Required Checksum Is Refused
    [Tags]    CRRN2    CRRN3    CRRN4    erratum
    A Checksum Is Required    EVENT_FORMATTED_USSD    Send Envelope USSD


*** Keywords ***
No Level Is Checked
    [Documentation]    The level's field is empty.
    [Arguments]    ${event}    ${send}
    Install Probe    Applet1    events=${event}
    Packet Is Accepted    ${event}    ${send}    spi=00 00
    Packet Is Accepted    ${event}    ${send}    spi=0E 00
    Delete Probe    Applet1

A Checksum Is Required
    [Documentation]    The level is a minimum SPI1 (parameter 01) of 02.
    [Arguments]    ${event}    ${send}
    Install Probe    Applet1    events=${event}    msl=01 02
    Packet Is Refused    ${send}    spi=00 00
    Packet Is Accepted    ${event}    ${send}    spi=0A 00
    Packet Is Refused    ${send}    spi=04 01    status=90 00 or 62 XX or 63 XX
    Delete Probe    Applet1

Packet Is Accepted
    [Documentation]    A packet with this SPI triggers the applet.
    [Arguments]    ${event}    ${send}    ${spi}
    Run Keyword    ${send}    01    spi=${spi}    key_set=${KEY_SET}
    Expect Status    90 00
    Expect Triggered    Applet1    event=${event}

Packet Is Refused
    [Documentation]    The card need not answer a sender whom it cannot authenticate (TS 102 225 4.1).
    ...    Where a PoR is asked for, a warning may tell of the refusal (TS 31.111 7.1.1.1, 7.6.1).
    [Arguments]    ${send}    ${spi}    ${status}=90 00
    Run Keyword    ${send}    01    spi=${spi}    key_set=${KEY_SET}
    Expect Status    ${status}
    Expect PoR    INSUFFICIENT_SECURITY_LEVEL    optional=True
    Expect Not Triggered
