*** Settings ***
Documentation       TS 31.213 5.3.1.6: the handlers of an applet that is triggered during a proactive session.

Resource            uicctest/framework.resource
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
    EVENT_FORMATTED_SMS_PP_UPD    response_handler=${NOT_AVAILABLE}    may_be_busy=False

5.3.1.6-2 An Unformatted SMS Record During A Proactive Session
    [Tags]    CRRN1    CRRN3    CRRC1
    EVENT_UNFORMATTED_SMS_PP_UPD    response_handler=${NOT_AVAILABLE}    may_be_busy=False

5.3.1.6-3 MO Short Message Control During A Proactive Session
    [Tags]    CRRN1    CRRN2    CRRN3
    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM    response_handler=not null    may_be_busy=False

5.3.1.6-4 A Formatted SMS Envelope During A Proactive Session
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_SMS_PP_ENV    response_handler=not null    may_be_busy=True

5.3.1.6-5 An Unformatted SMS Envelope During A Proactive Session
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_SMS_PP_ENV    response_handler=not null    may_be_busy=True

5.3.1.6-6 A Formatted Cell Broadcast During A Proactive Session
    [Tags]    CRRN1    CRRC1
    EVENT_FORMATTED_SMS_CB    response_handler=${NOT_AVAILABLE}    may_be_busy=True

5.3.1.6-7 An Unformatted Cell Broadcast During A Proactive Session
    [Tags]    CRRN1    CRRC1
    EVENT_UNFORMATTED_SMS_CB    response_handler=${NOT_AVAILABLE}    may_be_busy=True

5.3.1.6-8 A Formatted USSD String During A Proactive Session
    [Tags]    CRRN1    CRRN2
    EVENT_FORMATTED_USSD    response_handler=not null    may_be_busy=True

5.3.1.6-9 An Unformatted USSD String During A Proactive Session
    [Tags]    CRRN1    CRRN2
    EVENT_UNFORMATTED_USSD    response_handler=not null    may_be_busy=True

5.3.1.6-10 I-WLAN Access Status During A Proactive Session
    [Tags]    CRRN1    CRRC1
    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS    response_handler=${NOT_AVAILABLE}    may_be_busy=True


*** Keywords ***
Event Enters The Waiting Applet
    [Documentation]    Applet1 waits in ``send()`` when the event triggers it again. Where TS 31.130 table 2
    ...    lets the card reply busy instead, the event is repeated after the session and the row does not apply.
    [Arguments]    ${event}    ${response_handler}    ${may_be_busy}
    Install Probe    Applet1    events=EVENT_UNRECOGNIZED_ENVELOPE, ${event}
    On Triggering    Applet1    event=EVENT_UNRECOGNIZED_ENVELOPE
    Applet Calls And Checks    Probe.setNumber    1
    Applet Sends Display Text
    Applet Calls    Probe.getNumber
    On Triggering    Applet1    event=${event}
    Applet Calls    EnvelopeHandlerSystem.getTheHandler
    Applet Calls    USATEnvelopeHandlerSystem.getTheHandler
    Applet Calls    EnvelopeResponseHandlerSystem.getTheHandler
    Applet Calls And Checks    Probe.setNumber    2
    Send Envelope Unrecognized
    Expect Status    91 XX
    Cause Event    ${event}
    Expect Status    ${{"91 XX or 93 00" if ${may_be_busy} else "91 XX"}}
    ${is_accepted} =    Run Keyword And Return Status    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=Text
    Expect Status    90 00
    IF    not ${is_accepted}    Cause Event    ${event}
    Expect Triggered    Applet1 by EVENT_UNRECOGNIZED_ENVELOPE    Applet1 by ${event}
    # The number tells that the second triggering ran before the first went on.
    Expect Result    ${{2 if $is_accepted else 1}}
    Expect Result    not null
    Expect Result    not null
    Expect Result    ${response_handler}
    IF    not ${is_accepted}    Skip As Not Applicable    the card replies busy to ${event}, as it may.
