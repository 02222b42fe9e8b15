*** Settings ***
Documentation       TS 51.013 6.2.5.2: ``EnvelopeResponseHandler.post``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Posting Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_POSTB


*** Test Cases ***
6.2.5.2-1 An Empty Response Gives No Data
    [Documentation]    Adds a check that the handler is gone, which alone shows that an empty response was posted.
    [Tags]    CRRN2
    Applet Calls    EnvelopeResponseHandler.post    statusType=0x9F
    # Only the handler's loss shows that an empty response was posted.
    Applet Calls And Checks    EnvelopeResponseHandler.getLength    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
    Send Envelope Call Control
    Expect Status    90 00    first=True
    Expect Data
    Expect No Exception

6.2.5.2-2 A Response Of 253 Bytes Is Returned
    [Documentation]    Not applicable if the handler holds less than 253 bytes.
    [Tags]    CRRN2
    Skip Unless Handler Holds    EnvelopeResponseHandler    253    trigger=Send Envelope Call Control
    Append Response TLV    tag=0x0D    value=00..F9    length=250
    Applet Calls    EnvelopeResponseHandler.post    statusType=0x9F
    Send Envelope Call Control
    Expect Status    9F FD    first=True
    Expect Data    0D 81 FA 00..F9
    Expect Status    90 00
    Expect No Exception

6.2.5.2-3 Nothing Is Appended After A Post
    [Tags]    CRRN1
    Append Response TLV    tag=0x0D    value=04 41    length=2
    Applet Calls    EnvelopeResponseHandler.post    statusType=0x9F
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=0xFE
    Send Envelope Call Control
    Expect Data    0D 02 04 41
    Expect Status    90 00
    Expect No Exception
    Expect ToolkitException    HANDLER_NOT_AVAILABLE

6.2.5.2-4 The Response Comes Before The Proactive Command
    [Tags]    CRRN1    CRRN2    CRRN3
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.post    statusType=0x9E
    Init Display Text    text="Hello"    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Unformatted Message Without GET RESPONSE
    Expect Status    9E 12
    Send APDU    A0 C0 00 00 12    raw=True
    Expect Data    0D 10 00..0F
    Expect Status    91 13
    Answer Exact Command    D0 11 81 03 XX 21 00 82 02 81 02 8D 06 04 "Hello"
    Expect No Exception

6.2.5.2-5 A Proactive Command Follows An Empty Response
    [Documentation]    Adds a check that the handler is gone, which alone shows that an empty response was posted.
    [Tags]    CRRN3
    Applet Calls    EnvelopeResponseHandler.post    statusType=0x9F
    # Only the handler's loss shows that an empty response was posted.
    Applet Calls And Checks    EnvelopeResponseHandler.getLength    outcome=ToolkitException.HANDLER_NOT_AVAILABLE
    Init Display Text    text="Hello"    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Unformatted Message Without GET RESPONSE
    Expect Status    91 13
    Answer Exact Command    D0 11 81 03 XX 21 00 82 02 81 02 8D 06 04 "Hello"
    Expect No Exception

6.2.5.2-6 Nothing Is Posted After A Proactive Command
    [Tags]    CRRC1
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Init Display Text    text="Hello"    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Applet Calls    EnvelopeResponseHandler.post    statusType=0x9F
    Send Unformatted Message Without GET RESPONSE
    Expect Status    91 13
    Answer Exact Command    D0 11 81 03 XX 21 00 82 02 81 02 8D 06 04 "Hello"
    Expect ToolkitException    HANDLER_NOT_AVAILABLE

6.2.5.2-7 A Second Post Is Refused
    [Tags]    CRRN1    CRRN2
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.post    statusType=0x9E
    Applet Calls    EnvelopeResponseHandler.post    statusType=0x9F
    Send Unformatted Message Without GET RESPONSE
    Expect Status    9E 12
    Send APDU    A0 C0 00 00 12    raw=True
    Expect Data    0D 10 00..0F
    Expect Status    90 00
    Expect No Exception
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
