*** Settings ***
Documentation       TS 31.213 5.3.1.4: when the EnvelopeResponseHandler is available.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Mha_Erhd


*** Variables ***
${GETTER}       EnvelopeResponseHandlerSystem.getTheHandler


*** Test Cases ***
5.3.1.4-1 Not Available For A Formatted SMS Record
    [Tags]    CRRN2    CRRC1
    Handler Is Not Available    ${GETTER}    EVENT_FORMATTED_SMS_PP_UPD

5.3.1.4-2 Not Available For An Unformatted SMS Record
    [Tags]    CRRN2    CRRC1
    Handler Is Not Available    ${GETTER}    EVENT_UNFORMATTED_SMS_PP_UPD

5.3.1.4-3 Not Available For A Formatted Cell Broadcast
    [Tags]    CRRN2    CRRC1
    Handler Is Not Available    ${GETTER}    EVENT_FORMATTED_SMS_CB

5.3.1.4-4 Not Available For An Unformatted Cell Broadcast
    [Tags]    CRRN2    CRRC1
    Handler Is Not Available    ${GETTER}    EVENT_UNFORMATTED_SMS_CB

5.3.1.4-5 Available Until Post Or Send For A Formatted SMS Envelope
    [Tags]    CRRN1    CRRN2
    Post Or Send Ends A Formatted Message's Handler    EVENT_FORMATTED_SMS_PP_ENV    Send Envelope SMS-PP

5.3.1.4-6 Available Until Post Or Send For An Unformatted SMS Envelope
    [Tags]    CRRN1    CRRN2
    Install Applets In Order    EVENT_UNFORMATTED_SMS_PP_ENV    Applet1    Applet2
    GROUP    Steps 1 to 5: post
        Queue Post    Applet1
        Queue Every Method Refused
        On Triggering    Applet2
        Applet Calls    ${GETTER}
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Status    90 00
        Expect Data    06 02 A1 A2
        Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Result    not null
        Expect ToolkitException    HANDLER_NOT_AVAILABLE
    END
    GROUP    Steps 6 to 10: send
        Queue Send
        On Triggering    Applet2
        Applet Calls    ${GETTER}
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Answer Display Text
        Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Result    not null
        Expect ToolkitException    HANDLER_NOT_AVAILABLE
    END

5.3.1.4-7 Available Until Post Or Send For MO Short Message Control
    [Tags]    CRRN1    CRRN2
    Install Probe    Applet1    events=EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
    GROUP    Steps 1 to 4: post
        Applet Calls    ${GETTER}
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    86 03 91 11 22 86 03 91 33 44    0    10
        Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    value=true    tag=0x02
        Queue Every Method Refused
        Send Envelope MO Short Message Control
        Expect Status    90 00
        Expect Data    02 0A 86 03 91 11 22 86 03 91 33 44
        Expect Triggered    Applet1    event=EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
        Expect Result    not null
    END
    GROUP    Steps 5 to 8: send
        Send Ends The Handler    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
    END

5.3.1.4-8 The Second Applet Can Answer An Unformatted SMS Envelope
    [Tags]    CRRN1    CRRN2
    Second Applet Posts    EVENT_UNFORMATTED_SMS_PP_ENV

5.3.1.4-9 Available Until Post Or Send For A Formatted USSD String
    [Tags]    CRRN1    CRRN2
    Post Or Send Ends A Formatted Message's Handler    EVENT_FORMATTED_USSD    Send Envelope USSD

5.3.1.4-10 The Second Applet Can Answer An Unformatted USSD String
    [Tags]    CRRN1    CRRN2    erratum
    Second Applet Posts    EVENT_UNFORMATTED_USSD

5.3.1.4-11 Not Available For I-WLAN Access Status
    [Tags]    CRRN2    CRRC1
    Handler Is Not Available    ${GETTER}    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS


*** Keywords ***
Post Or Send Ends A Formatted Message's Handler
    [Documentation]    What Applet1 posts comes in the response packet. After that, or a send, it has no handler.
    [Arguments]    ${event}    ${send}
    Install Probe    Applet1    events=${event}
    Queue Post    Applet1
    Queue Every Method Refused
    Run Keyword    ${send}    spi=00 01
    Expect Status    90 00
    Expect Response    06 02 A1 A2
    Expect Triggered    Applet1    event=${event}
    Expect Result    not null
    Send Ends The Handler    ${event}

Send Ends The Handler
    [Documentation]    Applet1 has the handler up to its proactive command.
    [Arguments]    ${event}
    Queue Send
    Cause Event    ${event}
    Answer Display Text
    Expect Triggered    Applet1    event=${event}
    Expect Result    not null

Second Applet Posts
    [Documentation]    Applet1 only gets the handler, so Applet2 can still post the response.
    [Arguments]    ${event}
    Install Applets In Order    ${event}    Applet1    Applet2
    Applet Calls    ${GETTER}
    Queue Post    Applet2
    Cause Event    ${event}
    Expect Status    90 00
    Expect Data    06 02 A1 A2
    Expect Triggered    Applet1    Applet2    event=${event}
    Expect Result    not null
    Expect Result    not null

Queue Post
    [Documentation]    The applet gets the handler and posts one TLV.
    [Arguments]    ${applet}
    On Triggering    ${applet}
    Applet Calls    ${GETTER}
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
    Applet Calls And Checks    EnvelopeResponseHandler.post    value=true

Queue Send
    [Documentation]    Applet1 gets the handler, sends DISPLAY TEXT and tries each method.
    On Triggering    Applet1
    Applet Calls    ${GETTER}
    Applet Sends Display Text
    Queue Every Method Refused

Queue Every Method Refused
    [Documentation]    Calls each method on the reference that the applet still holds.
    VAR    ${handler} =    EnvelopeResponseHandler
    VAR    &{refused} =    outcome=${NOT_AVAILABLE}
    Queue Common Response Methods
    Applet Calls And Checks    ${handler}.getValueShort    0    &{refused}
    Applet Calls And Checks    ${handler}.appendTLV    0x06    (short)1    &{refused}
    Applet Calls And Checks    ${handler}.appendTLV    0x06    (byte)1    (short)2    &{refused}
    Applet Calls And Checks    ${handler}.appendTLV    0x06    (short)1    (short)2    &{refused}
    Applet Calls And Checks    ${handler}.appendTLV    0x06    byte[4]    0    1    byte[3]    0    1    &{refused}
    Applet Calls And Checks    ${handler}.post    true    &{refused}
    Applet Calls And Checks    ${handler}.postAsBERTLV    true    0x02    &{refused}
