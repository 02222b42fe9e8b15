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
    GROUP    Steps 1 to 3: post with SW1_RP_ACK
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
        Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK
        Send Envelope SMS-PP    spi=00 01
        Expect Status    9F XX    first=True
        Expect Response    06 02 A1 A2
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Steps 4 to 6: postAsBERTLV with SW1_RP_ACK
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
        Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    SW1_RP_ACK    0x71
        Send Envelope SMS-PP    spi=00 01
        Expect Status    9F XX    first=True
        Expect Response    71 04 06 02 A1 A2
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END

6.3.7.4-2 The Response Comes In A Short Message Whatever Its Status Type
    [Documentation]    Adds a check that the short message holds the posted data.
    [Tags]    CRRN2
    GROUP    Steps 1 to 3: post with SW1_RP_ACK
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
        Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ACK
        Send Envelope SMS-PP    spi=00 21
        Expect Status    91 XX    first=True
        Expect Response    06 02 A1 A2
        Expect Answered Command    SEND SHORT MESSAGE
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Steps 4 to 6: post with SW1_RP_ERROR
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
        Applet Calls And Checks    EnvelopeResponseHandler.post    SW1_RP_ERROR
        Send Envelope SMS-PP    spi=00 21
        Expect Status    91 XX    first=True
        Expect Response    06 02 A1 A2
        Expect Answered Command    SEND SHORT MESSAGE
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Steps 7 to 9: postAsBERTLV with SW1_RP_ACK
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
        Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    SW1_RP_ACK    0x71
        Send Envelope SMS-PP    spi=00 21
        Expect Status    91 XX    first=True
        Expect Response    71 04 06 02 A1 A2
        Expect Answered Command    SEND SHORT MESSAGE
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Steps 10 to 12: postAsBERTLV with SW1_RP_ERROR
        Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
        Applet Calls And Checks    EnvelopeResponseHandler.appendArray    06 02 A1 A2    0    4
        Applet Calls And Checks    EnvelopeResponseHandler.postAsBERTLV    SW1_RP_ERROR    0x71
        Send Envelope SMS-PP    spi=00 21
        Expect Status    91 XX    first=True
        Expect Response    71 04 06 02 A1 A2
        Expect Answered Command    SEND SHORT MESSAGE
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
