*** Settings ***
Documentation       TS 51.013 6.2.5.3: ``EnvelopeResponseHandler.postAsBERTLV``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare Posting Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_POSTBB


*** Test Cases ***
6.2.5.3-1 An Empty Response Gives Tag And Length
    [Tags]    CRRN2
    Applet Calls    EnvelopeResponseHandler.postAsBERTLV    statusType=0x9F    tag=0x33
    Send Envelope Call Control
    Expect Status    9F 02    first=True
    Expect Data    33 00
    Expect Status    90 00
    Expect No Exception

6.2.5.3-2 A Response Of 255 Bytes Is Returned
    [Documentation]    Not applicable if the handler holds less than 252 bytes.
    [Tags]    CRRN2    CRRN4
    Skip Unless Handler Holds    EnvelopeResponseHandler    252    trigger=Send Envelope Call Control
    Append Response TLV    tag=0x0D    value=00..F8    length=249
    Applet Calls    EnvelopeResponseHandler.postAsBERTLV    statusType=0x9F    tag=0x33
    Send Envelope Call Control
    Expect Status    9F FF    first=True
    Expect Data    33 81 FC    0D 81 F9 00..F8
    Expect Status    90 00
    Expect No Exception

6.2.5.3-3 Nothing Is Appended After A Post
    [Tags]    CRRN1
    Append Response TLV    tag=0x0D    value=04 41    length=2
    Applet Calls    EnvelopeResponseHandler.postAsBERTLV    statusType=0x9F    tag=0x33
    Applet Calls    EnvelopeResponseHandler.appendTLV    tag=0x01    value=0xFE
    Send Envelope Call Control
    Expect Data    33 04    0D 02 04 41
    Expect Status    90 00
    Expect No Exception
    Expect ToolkitException    HANDLER_NOT_AVAILABLE

6.2.5.3-4 The Response Comes Before The Proactive Command
    [Tags]    CRRN1    CRRN2    CRRN3    CRRN4
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.postAsBERTLV    statusType=0x9E    tag=0x75
    Init Display Text    text="Hello"    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Unformatted Message Without GET RESPONSE
    Expect Status    9E 14
    Send APDU    A0 C0 00 00 14    raw=True
    Expect Data    75 12    0D 10 00..0F
    Expect Status    91 13
    Answer Exact Command    D0 11 81 03 XX 21 00 82 02 81 02 8D 06 04 "Hello"
    Expect No Exception

6.2.5.3-5 A Proactive Command Follows An Empty Response
    [Tags]    CRRN3
    Applet Calls    EnvelopeResponseHandler.postAsBERTLV    statusType=0x9E    tag=0x33
    Init Display Text    text="Hello"    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Send Unformatted Message Without GET RESPONSE
    Expect Status    9E 02
    Send APDU    A0 C0 00 00 02    raw=True
    Expect Data    33 00
    Expect Status    91 13
    Answer Exact Command    D0 11 81 03 XX 21 00 82 02 81 02 8D 06 04 "Hello"
    Expect No Exception

6.2.5.3-6 Nothing Is Posted After A Proactive Command
    [Tags]    CRRC1
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Init Display Text    text="Hello"    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Applet Calls    EnvelopeResponseHandler.postAsBERTLV    statusType=0x9F    tag=0x33
    Send Unformatted Message Without GET RESPONSE
    Expect Status    91 13
    Answer Exact Command    D0 11 81 03 XX 21 00 82 02 81 02 8D 06 04 "Hello"
    Expect ToolkitException    HANDLER_NOT_AVAILABLE

6.2.5.3-7 A Second Post Is Refused
    [Tags]    CRRN1    CRRN2    CRRN4
    Append Response TLV    tag=0x0D    value=00..0F    length=16
    Applet Calls    EnvelopeResponseHandler.postAsBERTLV    statusType=0x9E    tag=0x56
    Applet Calls    EnvelopeResponseHandler.postAsBERTLV    statusType=0x9F    tag=0x28
    Send Unformatted Message Without GET RESPONSE
    Expect Status    9E 14
    Send APDU    A0 C0 00 00 14    raw=True
    Expect Data    56 12    0D 10 00..0F
    Expect Status    90 00
    Expect No Exception
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
