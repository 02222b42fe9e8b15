*** Settings ***
Documentation       TS 51.013 6.3.9.2: each applet and the terminal keep their own current file.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    ADN
Suite Teardown      Restore Card
Test Setup          Prepare Applet
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_FSC_CUFI


*** Variables ***
${DF_SIMTEST}       0x0319
${EF_TNU}           0x6F02
${EF_TARU}          0x6F03
${EF_ADN}           7F10/6F3A


*** Test Cases ***
6.3.9.2-0 The Applet's File Outlasts A Proactive Command
    [Documentation]    Row 0 only sets up. This check of TS 43.019 is no published case.
    [Tags]    supplementary    CRRN3
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_TARU}
    Applet Calls And Checks    SIMView.updateBinary    0    CA FE    0    2
    Applet Calls And Checks    ProactiveHandler.initGetInkey    0x00    0x04    "Key?"    0    4
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls    SIMView.readBinary    0    EE EE    0    2
    Send Envelope SMS-PP
    Answer Proactive Command    GET INKEY
    Expect No Exception
    Expect Buffer    CA FE

6.3.9.2-1 Another Applet Does Not Change The Applet's File
    [Tags]    CRRN1    CRRN2    CRRN3
    Skip Unless Card Takes    EVENT_CALL_CONTROL_BY_SIM
    Install Probe    Applet2    events=EVENT_CALL_CONTROL_BY_SIM
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_TARU}
    Applet Calls And Checks    SIMView.updateBinary    0    CA FE    0    2
    Applet Calls And Checks    ProactiveHandler.initGetInkey    0x00    0x04    "Key?"    0    4
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls    SIMView.readBinary    0    EE EE    0    2
    On Triggering    Applet2
    Applet Calls And Checks    SIMView.select    FID_DF_TELECOM
    Applet Calls And Checks    SIMView.select    FID_EF_ADN
    Send Envelope SMS-PP
    Expect Proactive Command    GET INKEY
    Send Envelope Call Control
    Send Terminal Response
    Expect Triggered    Applet1    Applet2 by EVENT_CALL_CONTROL_BY_SIM
    Expect No Exception
    Expect Buffer    CA FE

6.3.9.2-2 The Terminal Does Not Change The Applet's File
    [Tags]    CRRN2    CRRN3
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_TARU}
    Applet Calls And Checks    SIMView.updateBinary    0    CA FE    0    2
    Applet Calls And Checks    ProactiveHandler.initGetInkey    0x00    0x04    "Key?"    0    4
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls    SIMView.readBinary    0    EE EE    0    2
    Send Envelope SMS-PP
    Expect Proactive Command    GET INKEY
    Select File    ${EF_ADN}
    Send Terminal Response
    Expect No Exception
    Expect Buffer    CA FE

6.3.9.2-3 The Applet Does Not Change The Terminal's File
    [Documentation]    EF_ADN has the card's own record length and content, not those of annex C.1. Adds an earlier
    ...    GET INKEY, during which the terminal selects EF_ADN as in row 2.
    [Tags]    CRRN2
    ${record} =    Read Record    ${EF_ADN}    1
    ${size} =    Get Length    ${record}
    ${p3} =    Convert To Hex    ${size}    length=2
    Select File    MF
    Applet Calls And Checks    ProactiveHandler.initGetInkey    0x00    0x04    "Key?"    0    4
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_TNU}
    Applet Calls And Checks    ProactiveHandler.initGetInkey    0x00    0x04    "Key?"    0    4
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Send Envelope SMS-PP
    Expect Proactive Command    GET INKEY
    Select File    ${EF_ADN}
    Send Terminal Response
    Expect Proactive Command    GET INKEY
    Send APDU    A0 B2 01 04    ${p3}
    Expect Status    90 00
    Expect Data    ${record}
    Send Terminal Response
    Expect Status    90 00
    Expect Triggered    Applet1


*** Keywords ***
Prepare Applet
    [Documentation]    Applet1 has formatted messages.
    Prepare SIM API Test
    Install Probe    Applet1
    Keep File    0319/6F03
