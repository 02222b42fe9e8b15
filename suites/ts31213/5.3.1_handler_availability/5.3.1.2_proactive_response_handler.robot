*** Settings ***
Documentation       TS 31.213 5.3.1.2: when the ProactiveResponseHandler is available.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Mha_Prhd


*** Test Cases ***
5.3.1.2-1 Available For A Formatted SMS Envelope
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1    CRRN2
    Applets Get The Handler After Sending    EVENT_FORMATTED_SMS_PP_ENV    Applet1    outcome=not null

5.3.1.2-2 Available For A Formatted SMS Record
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1    CRRN2
    Applets Get The Handler After Sending    EVENT_FORMATTED_SMS_PP_UPD    Applet1    outcome=not null

5.3.1.2-3 Available For An Unformatted SMS Envelope
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1    CRRN2
    Applets Get The Handler After Sending    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2    outcome=not null

5.3.1.2-4 Available For An Unformatted SMS Record
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1    CRRN2
    Applets Get The Handler After Sending    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2    outcome=not null

5.3.1.2-5 Available For An Unformatted Cell Broadcast
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1    CRRN2
    Applets Get The Handler After Sending    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2    outcome=not null

5.3.1.2-6 Available For MO Short Message Control
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1    CRRN2
    Applets Get The Handler After Sending    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1    outcome=not null

5.3.1.2-7 Available For A Formatted Cell Broadcast
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1    CRRN2
    Applets Get The Handler After Sending    EVENT_FORMATTED_SMS_CB    Applet1    outcome=not null

5.3.1.2-8 Available For A Formatted USSD String
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1    CRRN2
    Applets Get The Handler After Sending    EVENT_FORMATTED_USSD    Applet1    outcome=not null

5.3.1.2-9 Available For An Unformatted USSD String
    [Documentation]    Adds a check that the handler holds the general result.
    [Tags]    CRRN1    CRRN2
    Applets Get The Handler After Sending    EVENT_UNFORMATTED_USSD    Applet1    Applet2    outcome=not null

5.3.1.2-10 Available For I-WLAN Access Status
    [Documentation]    Step 1 prints a USSD string, copied from row 9. The test sends the event that the title names.
    ...    Adds a check that the handler holds the general result.
    [Tags]    CRRN1    CRRN2    erratum
    Applets Get The Handler After Sending    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    Applet1    Applet2
    ...    outcome=not null

5.3.1.2-11 Not Before The Terminal Profile For A Formatted SMS Envelope
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get Both Handlers Before The Profile    EVENT_FORMATTED_SMS_PP_ENV    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.2-12 Not Before The Terminal Profile For A Formatted SMS Record
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get Both Handlers Before The Profile    EVENT_FORMATTED_SMS_PP_UPD    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.2-13 Not Before The Terminal Profile For An Unformatted SMS Envelope
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get Both Handlers Before The Profile    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.2-14 Not Before The Terminal Profile For An Unformatted SMS Record
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get Both Handlers Before The Profile    EVENT_UNFORMATTED_SMS_PP_UPD    Applet1    Applet2
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.2-15 Not Before The Terminal Profile For An Unformatted Cell Broadcast
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get Both Handlers Before The Profile    EVENT_UNFORMATTED_SMS_CB    Applet1    Applet2
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.2-16 Not Before The Terminal Profile For MO Short Message Control
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get Both Handlers Before The Profile    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.2-17 Not Before The Terminal Profile For A Formatted Cell Broadcast
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get Both Handlers Before The Profile    EVENT_FORMATTED_SMS_CB    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.2-18 Not Before The Terminal Profile For A Formatted USSD String
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get Both Handlers Before The Profile    EVENT_FORMATTED_USSD    Applet1
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.2-19 Not Before The Terminal Profile For An Unformatted USSD String
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get Both Handlers Before The Profile    EVENT_UNFORMATTED_USSD    Applet1    Applet2
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.2-20 Not Before The Terminal Profile For I-WLAN Access Status
    [Documentation]    Not applicable to a card that triggers no applet before TERMINAL PROFILE.
    [Tags]    CRRN2    CRRC1
    Applets Get Both Handlers Before The Profile    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    Applet1    Applet2
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE


*** Keywords ***
Applets Get The Handler After Sending
    [Documentation]    Rows 1 to 10.
    [Arguments]    ${event}    @{applets}    ${outcome}
    Install Applets For A Row    ${event}    @{applets}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}
        Applet Sends Display Text    ${applet}
        Applet Calls And Checks    ProactiveResponseHandlerSystem.getTheHandler    outcome=${outcome}
        Applet Calls And Checks    ProactiveResponseHandler.getGeneralResult    outcome=RES_CMD_PERF
    END
    Cause Event    ${event}
    FOR    ${applet}    IN    @{applets}
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=${applet}
    END
    Expect Status    90 00
    Expect Triggered    @{applets}    event=${event}

Applets Get Both Handlers Before The Profile
    [Documentation]    Rows 11 to 20.
    [Arguments]    ${event}    @{applets}    ${outcome}
    Install Applets For A Row    ${event}    @{applets}
    Skip Unless Triggered Before The Terminal Profile    ${event}    @{applets}
    FOR    ${applet}    IN    @{applets}
        On Triggering    ${applet}
        Applet Calls And Checks    ProactiveHandlerSystem.getTheHandler    outcome=${outcome}
        Applet Calls And Checks    ProactiveResponseHandlerSystem.getTheHandler    outcome=${outcome}
    END
    Start Card Session    profile=none
    Cause Event    ${event}
    Expect No Proactive Command
    # The probe is read through envelopes, so the profile comes before the checks.
    Send Terminal Profile
    Answer All Proactive Commands
    Expect Triggered    @{applets}    event=${event}
