*** Settings ***
Documentation       TS 31.213 5.3.1.3: when the EnvelopeHandler is available.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card
Test Template       Applets Get The Handler

Test Tags           TS31.213    Ufw_Mha_Enhd


*** Test Cases ***
5.3.1.3-1 Available For A Formatted SMS Envelope
    [Documentation]    Adds a check that the handler holds more than the four bytes of the device identities.
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_SMS_PP_ENV    Applet1    outcome=not null

5.3.1.3-2 Available For A Formatted SMS Record
    [Documentation]    Adds a check that the handler holds more than the four bytes of the device identities.
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_SMS_PP_UPD    Applet1    outcome=not null

5.3.1.3-3 Available For An Unformatted SMS Envelope
    [Documentation]    Adds a check that the handler holds more than the four bytes of the device identities.
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2    outcome=not null

5.3.1.3-4 Available For An Unformatted SMS Record
    [Documentation]    Adds a check that the handler holds more than the four bytes of the device identities.
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2    outcome=not null

5.3.1.3-5 Available For An Unformatted Cell Broadcast
    [Documentation]    Adds a check that the handler holds more than the four bytes of the device identities.
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2    outcome=not null

5.3.1.3-6 Available For MO Short Message Control
    [Documentation]    Adds a check that the handler holds more than the four bytes of the device identities.
    [Tags]    CRRN1    CRRN2
    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1    outcome=not null

5.3.1.3-7 Available For A Formatted Cell Broadcast
    [Documentation]    Adds a check that the handler holds more than the four bytes of the device identities.
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_SMS_CB    Applet1    outcome=not null

5.3.1.3-8 Available For A Formatted USSD String
    [Documentation]    Adds a check that the handler holds more than the four bytes of the device identities.
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_USSD    Applet1    outcome=not null

5.3.1.3-9 Available For An Unformatted USSD String
    [Documentation]    Adds a check that the handler holds more than the four bytes of the device identities.
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_USSD    Applet1    Applet2    outcome=not null

5.3.1.3-10 Available For I-WLAN Access Status
    [Documentation]    Adds a check that the handler holds more than the four bytes of the device identities.
    [Tags]    CRRN1    CRRN2
    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    Applet1    Applet2    outcome=not null


*** Keywords ***
Applets Get The Handler
    [Documentation]    The event triggers each applet in turn.
    [Arguments]    ${event}    @{applets}    ${outcome}
    Install Applets For A Row    ${event}    @{applets}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}
        Applet Calls And Checks    EnvelopeHandlerSystem.getTheHandler    outcome=${outcome}
        Applet Calls And Checks    EnvelopeHandler.getLength    outcome=>= 5
    END
    Cause Event    ${event}
    Expect Status    90 00
    Expect Triggered    @{applets}    event=${event}
