*** Settings ***
Documentation       TS 51.013 6.3.10.2: a proactive command aborts an open transaction.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_API_TRAN


*** Test Cases ***
6.3.10.2-1 Sending Undoes The Transaction's Update
    [Documentation]    Adds a check of the byte and the depth inside the transaction.
    [Tags]    CRRN1
    Applet Calls And Checks    Probe.setNumber    5
    Applet Calls And Checks    ProactiveHandler.initDisplayText    0x80    0x04    "Text"    0    4
    Applet Calls And Checks    JCSystem.beginTransaction
    Applet Calls And Checks    Probe.setNumber    2
    Applet Calls And Checks    Probe.getNumber    outcome=2
    Applet Calls And Checks    JCSystem.getTransactionDepth    outcome=1
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls    Probe.getNumber
    Applet Calls    JCSystem.getTransactionDepth
    Send Envelope SMS-PP
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=Text
    Expect Result    5
    Expect Result    0
