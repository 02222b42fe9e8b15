*** Settings ***
Documentation       TS 31.213 5.3.1.4: when the EnvelopeResponseHandler is available.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Mha_Erhd


*** Test Cases ***
5.3.1.4-1 Not Available For A Formatted SMS Record
    [Tags]    CRRN2    CRRC1
    Applet Gets The Handler    EVENT_FORMATTED_SMS_PP_UPD    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.4-2 Not Available For An Unformatted SMS Record
    [Tags]    CRRN2    CRRC1
    Applet Gets The Handler    EVENT_UNFORMATTED_SMS_PP_UPD    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.4-3 Not Available For A Formatted Cell Broadcast
    [Tags]    CRRN2    CRRC1
    Applet Gets The Handler    EVENT_FORMATTED_SMS_CB    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.4-4 Not Available For An Unformatted Cell Broadcast
    [Tags]    CRRN2    CRRC1
    Applet Gets The Handler    EVENT_UNFORMATTED_SMS_CB    outcome=ToolkitException.HANDLER_NOT_AVAILABLE

5.3.1.4-5 Available Until Post Or Send For A Formatted SMS Envelope
    [Tags]    CRRN1    CRRN2
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    GROUP    Steps 1 to 4: After post()
        Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
        Applet Calls And Checks    EnvelopeResponseHandler.post    value=true
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Send Envelope SMS-PP    spi=00 01
        Expect Status    90 00
        Expect Response    06 02 A1 A2
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Steps 5 to 8: After send()
        Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=not null
        Applet Sends Display Text
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_FORMATTED_SMS_PP_ENV
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END

5.3.1.4-6 Available Until Post Or Send For An Unformatted SMS Envelope
    [Tags]    CRRN1    CRRN2
    Install Probes    Applet1    Applet2    events=EVENT_UNFORMATTED_SMS_PP_ENV
    GROUP    Steps 1 to 5: After post()
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
        Applet Calls And Checks    EnvelopeResponseHandler.post    value=true
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        On Triggering    Applet2
        Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler
        ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Status    90 00
        Expect Data    06 02 A1 A2
        Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END
    GROUP    Steps 6 to 10: After send()
        On Triggering    Applet1
        Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=not null
        Applet Sends Display Text
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        On Triggering    Applet2
        Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler
        ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_UNFORMATTED_SMS_PP_ENV
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Triggered    Applet1    Applet2    event=EVENT_UNFORMATTED_SMS_PP_ENV
    END

5.3.1.4-7 Available Until Post Or Send For MO Short Message Control
    [Tags]    CRRN1    CRRN2
    Install Probe    Applet1    events=EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
    GROUP    Steps 1 to 4: After postAsBERTLV()
        Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    86 03 91 11 22 86 03 91 33 44    0    10
        Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    value=true    tag=0x02
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Send Envelope MO Short Message Control
        Expect Status    90 00
        Expect Data    02 0A 86 03 91 11 22 86 03 91 33 44
        Expect Triggered    Applet1    event=EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
    END
    GROUP    Steps 5 to 8: After send()
        Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=not null
        Applet Sends Display Text
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Triggered    Applet1    event=EVENT_MO_SHORT_MESSAGE_CONTROL_BY_SIM
    END

5.3.1.4-8 The Second Applet Can Answer An Unformatted SMS Envelope
    [Tags]    CRRN1    CRRN2
    Second Applet Posts    EVENT_UNFORMATTED_SMS_PP_ENV    outcome=not null    response=06 02 A1 A2

5.3.1.4-9 Available Until Post Or Send For A Formatted USSD String
    [Tags]    CRRN1    CRRN2
    Install Probe    Applet1    events=EVENT_FORMATTED_USSD
    GROUP    Steps 1 to 4: After post()
        Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
        Applet Calls And Checks    EnvelopeResponseHandler.post    value=true
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Send Envelope USSD    spi=00 01
        Expect Status    90 00
        Expect Response    06 02 A1 A2
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
    END
    GROUP    Steps 5 to 8: After send()
        Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=not null
        Applet Sends Display Text
        Applet Calls Every Method    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
        Cause Event    EVENT_FORMATTED_USSD
        Expect Status    91 XX
        Answer Proactive Command    DISPLAY TEXT    text=Text
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
    END

5.3.1.4-10 The Second Applet Can Answer An Unformatted USSD String
    [Documentation]    The title names the SMS event, copied from row 8. The test has the USSD event of step 1.
    [Tags]    CRRN1    CRRN2    erratum
    Second Applet Posts    EVENT_UNFORMATTED_USSD    outcome=not null    response=06 02 A1 A2

5.3.1.4-11 Not Available For I-WLAN Access Status
    [Tags]    CRRN2    CRRC1
    Applet Gets The Handler    EVENT_EVENT_DOWNLOAD_IWLAN_ACCESS_STATUS
    ...    outcome=ToolkitException.HANDLER_NOT_AVAILABLE


*** Keywords ***
Applet Gets The Handler
    [Documentation]    Rows 1 to 4 and 11.
    [Arguments]    ${event}    ${outcome}
    Install Probe    Applet1    events=${event}
    Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=${outcome}
    Cause Event    ${event}
    Expect Status    90 00
    Expect Triggered    Applet1    event=${event}

Second Applet Posts
    [Documentation]    Rows 8 and 10. Both applets get the handler, and Applet2 posts the response.
    [Arguments]    ${event}    ${outcome}    ${response}
    Install Probes    Applet1    Applet2    events=${event}
    On Triggering    Applet1
    Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=${outcome}
    On Triggering    Applet2
    Applet Calls And Checks    EnvelopeResponseHandlerSystem.getTheHandler    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
    Applet Calls And Checks    EnvelopeResponseHandler.post    value=true
    Cause Event    ${event}
    Expect Status    90 00
    Expect Data    ${response}
    Expect Triggered    Applet1    Applet2    event=${event}

Applet Calls Every Method
    [Documentation]    Calls each method on the reference that the applet still holds.
    [Arguments]    ${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.getLength    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.getCapacity    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.copy    byte[4]    0    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.findTLV    0x06    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.getValueLength    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.getValueByte    0    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.getValueShort    0    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.copyValue    0    byte[4]    0    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.compareValue    0    byte[4]    0    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCopyValue    0x06    byte[16]    0    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCopyValue    0x06    1    0    byte[4]    0    1
    ...    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCompareValue    0x06    byte[16]    0
    ...    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.findAndCompareValue    0x06    1    0    byte[4]    0    1
    ...    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    byte[4]    0    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    (byte)1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    (short)1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    (byte)1    (byte)2    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    (byte)1    (short)2    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    (short)1    (short)2    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    byte[4]    0    1    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    (byte)1    byte[4]    0    1
    ...    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.appendTLV    0x06    byte[4]    0    1    byte[3]    0    1
    ...    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.clear    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.post    true    outcome=${outcome}
    Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    true    0x02    outcome=${outcome}
