*** Settings ***
Documentation       TS 31.213 5.3.3.1: which of an applet's exceptions reach the terminal.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare Two Applets
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Exh_Genb


*** Variables ***
${REPLY_BUSY}       0x9300


*** Test Cases ***
5.3.3.1-1 Busy Is Hidden When Several Applets Are Triggered
    [Tags]    CRRN1
    FOR    ${applet}    IN    Applet1    Applet2
        Cause Exception    EVENT_UNFORMATTED_SMS_PP_ENV    ${applet}    ISOException    ${REPLY_BUSY}    status=90 00
        Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END

5.3.3.1-2 A Lone Applet Replies Busy To An SMS And A Cell Broadcast
    [Tags]    CRRN2
    Lone Applet Throws    EVENT_FORMATTED_SMS_PP_ENV    Applet1    ISOException    ${REPLY_BUSY}    status=93 00
    Lone Applet Throws    EVENT_UNFORMATTED_SMS_CB    Applet2    ISOException    ${REPLY_BUSY}    status=93 00

5.3.3.1-3 Other Exceptions Of A Lone Applet Are Hidden
    [Documentation]    The first reason is not 6F XX, which TS 31.130 6.1.1 passes on for this event.
    [Tags]    CRRN3
    Lone Applet Throws    EVENT_FORMATTED_SMS_PP_ENV    Applet1    ISOException    0x6A80    status=90 00
    Lone Applet Throws    EVENT_FORMATTED_SMS_PP_ENV    Applet1    ToolkitException    BAD_INPUT_PARAMETER
    ...    status=90 00

5.3.3.1-4 A Lone Applet Replies Busy To A USSD String And A Cell Broadcast
    [Tags]    CRRN2
    Lone Applet Throws    EVENT_FORMATTED_USSD    Applet1    ISOException    ${REPLY_BUSY}    status=93 00
    Lone Applet Throws    EVENT_UNFORMATTED_SMS_CB    Applet2    ISOException    ${REPLY_BUSY}    status=93 00


*** Keywords ***
Prepare Two Applets
    [Documentation]    Row 0.
    Prepare USIM API Test
    Install Probe    Applet1    priority=1
    ...    events=EVENT_FORMATTED_SMS_PP_ENV, EVENT_UNFORMATTED_SMS_PP_ENV, EVENT_FORMATTED_USSD
    Install Probe    Applet2    priority=2
    ...    events=EVENT_UNFORMATTED_SMS_PP_ENV, EVENT_UNFORMATTED_SMS_CB, EVENT_UNFORMATTED_USSD

Lone Applet Throws
    [Documentation]    As `Cause Exception`, and no other applet is triggered.
    [Arguments]    ${event}    ${applet}    ${exception}    ${reason}    ${status}
    Cause Exception    ${event}    ${applet}    ${exception}    ${reason}    ${status}
    Expect Triggered    ${applet}    event=${event}

Cause Exception
    [Documentation]    The applet lets this exception escape, and the event's command ends with this status.
    [Arguments]    ${event}    ${applet}    ${exception}    ${reason}    ${status}
    On Triggering    ${applet}
    Applet Calls    ${exception}.throwIt    ${reason}    uncaught=True
    Cause Event    ${event}
    Expect Status    ${status}
    Expect Result    ${exception}.${reason}
