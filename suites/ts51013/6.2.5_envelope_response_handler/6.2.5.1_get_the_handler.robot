*** Settings ***
Documentation       TS 51.013 6.2.5.1: ``EnvelopeResponseHandler.getTheHandler``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_ERH_GTHD


*** Test Cases ***
6.2.5.1-1 Two Calls Give The Same Object
    [Tags]    CRRN1
    Applet Calls    EnvelopeResponseHandler.getTheHandler
    Applet Calls    EnvelopeResponseHandler.getTheHandler
    Trigger Applet
    Expect Result    not null
    Expect Result    same

6.2.5.1-2 The Object Is Of The Handler's Class
    [Tags]    CRRN1
    Applet Calls    EnvelopeResponseHandler.getTheHandler
    Trigger Applet
    Expect Result    instance

6.2.5.1-3 The Object Is Not Null
    [Tags]    CRRN1
    Applet Calls    EnvelopeResponseHandler.getTheHandler
    Trigger Applet
    Expect Result    not null

6.2.5.1-4 The Handler Is Gone After A Proactive Command
    [Tags]    CRRC2
    Applet Calls And Checks    EnvelopeResponseHandler.getTheHandler    outcome=not null
    Init Display Text    text="Hello"    length=5
    Applet Calls And Checks    ProactiveHandler.send    outcome=0x00
    Applet Calls    EnvelopeResponseHandler.getTheHandler
    Send Envelope SMS-PP
    Answer Exact Command    D0 11 81 03 XX 21 00 82 02 81 02 8D 06 04 "Hello"
    Expect ToolkitException    HANDLER_NOT_AVAILABLE
