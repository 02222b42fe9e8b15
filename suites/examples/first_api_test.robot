*** Settings ***
Documentation       A first test of the toolkit API. Copy this file and change it.
...
...                 `Applet Calls` queues a call, the short message triggers the probe applet, which
...                 makes it, and the expectations read what came of it.

Library             uicctest

Test Setup          Start Card Session    application=USIM
Test Teardown       Restore Card

Test Tags           example


*** Test Cases ***
The Applet Reads The Message That Triggered It
    Applet Calls    USATEnvelopeHandler.getSecuredDataLength
    Applet Calls    EnvelopeHandler.findAndCopyValue    tag=TAG_ADDRESS    dstBuffer=55*4    dstOffset=1
    Send Envelope SMS-PP    "Hello"    address=91 21 43
    Expect Status    90 00
    Expect Result    5
    Expect Result    4
    Expect Buffer    55 91 21 43

A Bad Argument Gives An Exception
    Applet Calls    EnvelopeHandler.findTLV    tag=TAG_ADDRESS    occurrence=0
    Send Envelope SMS-PP
    Expect ToolkitException    BAD_INPUT_PARAMETER

The Applet Shows A Text And Learns The Result
    Applet Calls    ProactiveHandler.initDisplayText    0    0x04    "Hello"    0    5
    Applet Calls    ProactiveHandler.send
    Send Envelope SMS-PP
    Answer Proactive Command    DISPLAY TEXT    text=Hello    result=0x12
    Expect Result    RES_CMD_PERF_NO_RESP_FROM_USER

The Applet With The Higher Priority Comes First
    Install Probe    Late    events=EVENT_UNFORMATTED_SMS_PP_ENV    priority=2
    Install Probe    Early    events=EVENT_UNFORMATTED_SMS_PP_ENV    priority=1
    Send Envelope SMS-PP    "Hello"    formatted=False
    Expect Triggered    Early    Late
