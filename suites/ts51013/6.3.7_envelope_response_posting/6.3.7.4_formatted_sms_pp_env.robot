*** Settings ***
Documentation       TS 51.013 6.3.7.4: the SPI chooses how a posted response travels.

Resource            uicctest/ts51013/sim_api.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_ERP_EFSE


*** Test Cases ***
6.3.7.4-1 The Response Comes In The Delivery Report
    [Tags]    CRRN1
    Response Comes In The Report    06 02 A1 A2    post    SW1_RP_ACK
    Response Comes In The Report    71 04 06 02 A1 A2    postAsBERTLV    SW1_RP_ACK    0x71

6.3.7.4-2 The Response Comes In A Short Message Whatever Its Status Type
    [Tags]    CRRN2
    Response Is Submitted    06 02 A1 A2    post    SW1_RP_ACK
    Response Is Submitted    06 02 A1 A2    post    SW1_RP_ERROR
    Response Is Submitted    71 04 06 02 A1 A2    postAsBERTLV    SW1_RP_ACK    0x71
    Response Is Submitted    71 04 06 02 A1 A2    postAsBERTLV    SW1_RP_ERROR    0x71


*** Keywords ***
Queue Response
    [Documentation]    The applet gets the handler, fills it and posts it by this method.
    [Arguments]    ${method}    @{arguments}
    Applet Calls    EnvelopeResponseHandler.getTheHandler
    Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
    Applet Calls And Checks    EnvelopeResponseHandler.${method}    @{arguments}

Response Comes In The Report
    [Documentation]    With bit 6 of SPI2 clear, the envelope ends in ``9F XX``.
    [Arguments]    ${response}    @{call}
    Queue Response    @{call}
    Send Envelope SMS-PP    spi=00 01
    Expect Status    9F XX    first=True
    Expect Response    ${response}
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    Expect Result    not null

Response Is Submitted
    [Documentation]    With bit 6 of SPI2 set, the envelope announces SEND SHORT MESSAGE.
    [Arguments]    ${response}    @{call}
    Queue Response    @{call}
    Send Envelope SMS-PP    spi=00 21
    Expect Status    91 XX    first=True
    Expect Response    ${response}
    Expect Answered Command    SEND SHORT MESSAGE
    Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    Expect Result    not null
