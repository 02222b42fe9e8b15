*** Settings ***
Documentation       TS 31.213 5.3.3.1: which of an applet's exceptions reach the terminal.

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
    GROUP    Steps 1 to 3: Applet1 is busy
        On Triggering    Applet1
        Applet Calls    ISOException.throwIt    ${REPLY_BUSY}    uncaught=True
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Status    90 00
        Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Result    ISOException.${REPLY_BUSY}
    END
    GROUP    Steps 4 and 5: Applet2 is busy
        On Triggering    Applet2
        Applet Calls    ISOException.throwIt    ${REPLY_BUSY}    uncaught=True
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Status    90 00
        Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Result    ISOException.${REPLY_BUSY}
    END

5.3.3.1-2 A Lone Applet Replies Busy To An SMS And A Cell Broadcast
    [Tags]    CRRN2
    GROUP    Step 1: The event is for one applet
        On Triggering    Applet1
        Applet Calls    ISOException.throwIt    ${REPLY_BUSY}    uncaught=True
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV
        Expect Status    93 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
        Expect Result    ISOException.${REPLY_BUSY}
    END
    GROUP    Step 2: Only one applet has the event
        On Triggering    Applet2
        Applet Calls    ISOException.throwIt    ${REPLY_BUSY}    uncaught=True
        Cause Event    EVENT_UNFORMATTED_SMS_CB
        Expect Status    93 00
        Expect Triggered    Applet2    event=EVENT_UNFORMATTED_SMS_CB
        Expect Result    ISOException.${REPLY_BUSY}
    END

5.3.3.1-3 Other Exceptions Of A Lone Applet Are Hidden
    [Documentation]    The first reason is not 6F XX, which TS 31.130 6.1.1 passes on for this event.
    [Tags]    CRRN3
    GROUP    Step 1: An ISOException with another reason
        On Triggering    Applet1
        Applet Calls    ISOException.throwIt    0x6A80    uncaught=True
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
        Expect Result    ISOException.0x6A80
    END
    GROUP    Step 2: A ToolkitException
        On Triggering    Applet1
        Applet Calls    ToolkitException.throwIt    BAD_INPUT_PARAMETER    uncaught=True
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
        Expect Result    ToolkitException.BAD_INPUT_PARAMETER
    END

5.3.3.1-4 A Lone Applet Replies Busy To A USSD String And A Cell Broadcast
    [Tags]    CRRN2
    GROUP    Step 1: The event is for one applet
        On Triggering    Applet1
        Applet Calls    ISOException.throwIt    ${REPLY_BUSY}    uncaught=True
        Cause Event    EVENT_FORMATTED_USSD
        Expect Status    93 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
        Expect Result    ISOException.${REPLY_BUSY}
    END
    GROUP    Step 2: Only one applet has the event
        On Triggering    Applet2
        Applet Calls    ISOException.throwIt    ${REPLY_BUSY}    uncaught=True
        Cause Event    EVENT_UNFORMATTED_SMS_CB
        Expect Status    93 00
        Expect Triggered    Applet2    event=EVENT_UNFORMATTED_SMS_CB
        Expect Result    ISOException.${REPLY_BUSY}
    END


*** Keywords ***
Prepare Two Applets
    [Documentation]    Row 0.
    Prepare USIM API Test
    Install Probe    Applet1    priority=1
    ...    events=EVENT_FORMATTED_SMS_PP_ENV, EVENT_UNFORMATTED_SMS_PP_ENV, EVENT_FORMATTED_USSD
    Install Probe    Applet2    priority=2
    ...    events=EVENT_UNFORMATTED_SMS_PP_ENV, EVENT_UNFORMATTED_SMS_CB, EVENT_UNFORMATTED_USSD
