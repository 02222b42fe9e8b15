*** Settings ***
Documentation       TS 31.213 5.3.1.1: when the ProactiveHandler is available.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Mha_Pahd


*** Test Cases ***
5.3.1.1-1 Available For A Formatted SMS Envelope
    [Documentation]    Adds a second triggering, in which the handler outlasts ``send()`` (CRRN3). Adds a call of
    ...    ``getLength``, which must not throw (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN3
    Applets Get The Handler    EVENT_FORMATTED_SMS_PP_ENV    Applet1    outcome=not null

5.3.1.1-2 Available For A Formatted SMS Record
    [Documentation]    Adds a second triggering, in which the handler outlasts ``send()`` (CRRN3). Adds a call of
    ...    ``getLength``, which must not throw (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN3
    Applets Get The Handler    EVENT_FORMATTED_SMS_PP_UPD    Applet1    outcome=not null

5.3.1.1-3 Available For An Unformatted SMS Envelope
    [Documentation]    Adds a second triggering, in which the handler outlasts ``send()`` (CRRN3). Adds a call of
    ...    ``getLength``, which must not throw (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN3
    Applets Get The Handler    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2    outcome=not null

5.3.1.1-4 Available For An Unformatted SMS Record
    [Documentation]    Adds a second triggering, in which the handler outlasts ``send()`` (CRRN3). Adds a call of
    ...    ``getLength``, which must not throw (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN3
    Applets Get The Handler    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2    outcome=not null

5.3.1.1-5 Available For An Unformatted Cell Broadcast
    [Documentation]    Adds a second triggering, in which the handler outlasts ``send()`` (CRRN3). Adds a call of
    ...    ``getLength``, which must not throw (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN3
    Applets Get The Handler    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2    outcome=not null

5.3.1.1-6 Available For MO Short Message Control
    [Documentation]    Adds a second triggering, in which the handler outlasts ``send()`` (CRRN3). Adds a call of
    ...    ``getLength``, which must not throw (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN3
    Applets Get The Handler    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1    outcome=not null

5.3.1.1-7 Available For A Formatted Cell Broadcast
    [Documentation]    Adds a second triggering, in which the handler outlasts ``send()`` (CRRN3). Adds a call of
    ...    ``getLength``, which must not throw (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN3
    Applets Get The Handler    EVENT_FORMATTED_SMS_CB    Applet1    outcome=not null

5.3.1.1-8 Available For A Formatted USSD String
    [Documentation]    Adds a second triggering, in which the handler outlasts ``send()`` (CRRN3). Adds a call of
    ...    ``getLength``, which must not throw (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN3
    Applets Get The Handler    EVENT_FORMATTED_USSD    Applet1    outcome=not null

5.3.1.1-9 Available For An Unformatted USSD String
    [Documentation]    Adds a second triggering, in which the handler outlasts ``send()`` (CRRN3). Adds a call of
    ...    ``getLength``, which must not throw (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN3
    Applets Get The Handler    EVENT_UNFORMATTED_USSD    Applet1    Applet2    outcome=not null

5.3.1.1-10 Available For I-WLAN Access Status
    [Documentation]    Adds a second triggering, in which the handler outlasts ``send()`` (CRRN3). Adds a call of
    ...    ``getLength``, which must not throw (CRRN2).
    [Tags]    CRRN1    CRRN2    CRRN3
    Applets Get The Handler    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    Applet1    Applet2    outcome=not null

5.3.1.1-11 Not Before The Terminal Profile For A Formatted SMS Envelope
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get The Handler Before The Profile    EVENT_FORMATTED_SMS_PP_ENV    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.1-12 Not Before The Terminal Profile For A Formatted SMS Record
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get The Handler Before The Profile    EVENT_FORMATTED_SMS_PP_UPD    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.1-13 Not Before The Terminal Profile For An Unformatted SMS Envelope
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get The Handler Before The Profile    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.1-14 Not Before The Terminal Profile For An Unformatted SMS Record
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get The Handler Before The Profile    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.1-15 Not Before The Terminal Profile For An Unformatted Cell Broadcast
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get The Handler Before The Profile    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.1-16 Not Before The Terminal Profile For MO Short Message Control
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get The Handler Before The Profile    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.1-17 Not Before The Terminal Profile For A Formatted Cell Broadcast
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get The Handler Before The Profile    EVENT_FORMATTED_SMS_CB    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.1-18 Not Before The Terminal Profile For A Formatted USSD String
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get The Handler Before The Profile    EVENT_FORMATTED_USSD    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.1-19 Not Before The Terminal Profile For An Unformatted USSD String
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get The Handler Before The Profile    EVENT_UNFORMATTED_USSD    Applet1    Applet2
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.1-20 Not Before The Terminal Profile For I-WLAN Access Status
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get The Handler Before The Profile    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    Applet1    Applet2
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE


*** Keywords ***
Applets Get The Handler
    [Documentation]    Rows 1 to 10.
    [Arguments]    ${event}    @{applets}    ${outcome}
    Install Applets For A Row    ${event}    @{applets}
    GROUP    The event triggers each applet, which gets the handler
        FOR    ${applet}    IN    @{applets}
            On Triggering    ${applet}
            Applet Calls And Checks    ProactiveHandlerSystem.getTheHandler    outcome=${outcome}
            Applet Calls And Checks    ProactiveHandler.getLength    outcome=no exception
        END
        Cause Event    ${event}
        Expect Status    90 00
        Expect Triggered    @{applets}    event=${event}
    END
    GROUP    Added: Applet1 still gets the handler after send()
        On Triggering    Applet1
        Applet Sends Display Text
        Applet Calls And Checks    ProactiveHandlerSystem.getTheHandler    outcome=${outcome}
        Cause Event    ${event}
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Triggered    @{applets}    event=${event}
    END

Applets Get The Handler Before The Profile
    [Documentation]    Rows 11 to 20.
    [Arguments]    ${event}    @{applets}    ${outcome}
    Install Applets For A Row    ${event}    @{applets}
    Skip Unless Triggered Before The Terminal Profile    ${event}    @{applets}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}
        Applet Calls And Checks    ProactiveHandlerSystem.getTheHandler    outcome=${outcome}
    END
    Start Card Session    profile=none
    Cause Event    ${event}
    Expect No Proactive Command
    # The probe is read through envelopes, so the profile comes before the checks.
    Send Terminal Profile
    Answer All Proactive Commands
    Expect Triggered    @{applets}    event=${event}
