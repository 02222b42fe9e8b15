*** Settings ***
Documentation       TS 31.213 5.3.1.6: the handlers of an applet that is triggered during a proactive session.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card
Test Template       Event Enters The Waiting Applet

Test Tags           TS31.213    Ufw_Mha_Rent


*** Test Cases ***
5.3.1.6-1 A Formatted SMS Record During A Proactive Session
    [Tags]    CRRN1    CRRN3    CRRC1
    EVENT_FORMATTED_SMS_PP_UPD    status=91 XX    response_handler=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.6-2 An Unformatted SMS Record During A Proactive Session
    [Tags]    CRRN1    CRRN3    CRRC1
    EVENT_UNFORMATTED_SMS_PP_UPD    status=91 XX    response_handler=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.6-3 MO Short Message Control During A Proactive Session
    [Tags]    CRRN1    CRRN2    CRRN3
    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    status=91 XX    response_handler=not null

5.3.1.6-4 A Formatted SMS Envelope During A Proactive Session
    [Documentation]    Not applicable to a card that replies busy (``93 00``) in step 3, as TS 31.130 table 2 allows.
    ...    Such a card must take the event after the session.
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_SMS_PP_ENV    status=91 XX or 93 00    response_handler=not null

5.3.1.6-5 An Unformatted SMS Envelope During A Proactive Session
    [Documentation]    Not applicable to a card that replies busy (``93 00``) in step 3, as TS 31.130 table 2 allows.
    ...    Such a card must take the event after the session.
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_SMS_PP_ENV    status=91 XX or 93 00    response_handler=not null

5.3.1.6-6 A Formatted Cell Broadcast During A Proactive Session
    [Documentation]    Not applicable to a card that replies busy (``93 00``) in step 3, as TS 31.130 table 2 allows.
    ...    Such a card must take the event after the session.
    [Tags]    CRRN1    CRRC1
    EVENT_FORMATTED_SMS_CB    status=91 XX or 93 00    response_handler=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.6-7 An Unformatted Cell Broadcast During A Proactive Session
    [Documentation]    Not applicable to a card that replies busy (``93 00``) in step 3, as TS 31.130 table 2 allows.
    ...    Such a card must take the event after the session.
    [Tags]    CRRN1    CRRC1
    EVENT_UNFORMATTED_SMS_CB    status=91 XX or 93 00    response_handler=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.6-8 A Formatted USSD String During A Proactive Session
    [Documentation]    Not applicable to a card that replies busy (``93 00``) in step 3, as TS 31.130 table 2 allows.
    ...    Such a card must take the event after the session.
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_USSD    status=91 XX or 93 00    response_handler=not null

5.3.1.6-9 An Unformatted USSD String During A Proactive Session
    [Documentation]    Not applicable to a card that replies busy (``93 00``) in step 3, as TS 31.130 table 2 allows.
    ...    Such a card must take the event after the session.
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_USSD    status=91 XX or 93 00    response_handler=not null

5.3.1.6-10 I-WLAN Access Status During A Proactive Session
    [Documentation]    Not applicable to a card that replies busy (``93 00``) in step 3, as TS 31.130 table 2 allows.
    ...    Such a card must take the event after the session.
    [Tags]    CRRN1    CRRC1
    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    status=91 XX or 93 00
    ...    response_handler=ToolkitException.HANDLER_NOT_AVAILABLE


*** Keywords ***
Event Enters The Waiting Applet
    [Documentation]    ``status`` answers the command of step 3, and ``response_handler`` is the outcome of step 5.
    ...    The probe's number tells whether the second triggering ran before the first went on.
    [Arguments]    ${event}    ${status}    ${response_handler}
    ${events} =    Get Events For A Row    ${event}
    Install Probe    Applet1    events=EVENT_UNRECOGNIZED_ENVELOPE, ${events}
    On Triggering    Applet1    event=EVENT_UNRECOGNIZED_ENVELOPE
    Applet Calls And Checks    Probe.setNumber    1
    Applet Sends Display Text
    Applet Calls    Probe.getNumber
    On Triggering    Applet1    event=${event}
    Applet Calls And Checks    EnvelopeHandlerSystem.getTheHandler    outcome=not null
    Applet Calls And Checks    USATEnvelopeHandlerSystem.getTheHandler    outcome=not null
    Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=${response_handler}
    Applet Calls And Checks    Probe.setNumber    2
    GROUP    Steps 1 and 2: Applet1 waits in send()
        Send Envelope Unrecognized
        Expect Status    91 XX
    END
    GROUP    Steps 3 to 5: The event triggers it again
        Cause Event    ${event}
        Expect Status    ${status}
        ${is_accepted} =    Run Keyword And Return Status    Expect Status    91 XX
    END
    GROUP    Step 6: The command is fetched and answered
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Status    90 00
    END
    IF    ${is_accepted}
        Expect Triggered    Applet1 by EVENT_UNRECOGNIZED_ENVELOPE    Applet1 by ${event}
        Expect Result    2
    ELSE
        Cause Event    ${event}
        Expect Triggered    Applet1 by EVENT_UNRECOGNIZED_ENVELOPE    Applet1 by ${event}
        Expect Result    1
        Skip As Not Applicable    the card replies busy to ${event}, as it may.
    END
