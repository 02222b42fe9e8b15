*** Settings ***
Documentation       TS 51.013 6.3.9.3: each applet keeps its own record pointer.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite    call control
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_FSC_CURE


*** Variables ***
${DF_SIMTEST}       0x0319
${EF_LARU}          0x6F0C


*** Test Cases ***
6.3.9.3-0 The Pointer Outlasts Another Applet's Selection Of The File
    [Documentation]    Row 0 only sets up. This check of TS 43.019 is no published case.
    [Tags]    supplementary    CRRN4
    Install Probe    Applet1
    Install Probe    Applet2    events=EVENT_CALL_CONTROL_BY_SIM
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_LARU}
    Repeat Keyword    2    Applet Calls And Checks    SIMView.readRecord    0    REC_ACC_MODE_NEXT    0    EE*4    0
    ...    4
    Applet Calls And Checks    ProactiveHandler.initGetInkey    0x00    0x04    "Key?"    0    4
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls    SIMView.readRecord    0    REC_ACC_MODE_ABSOLUTE_CURRENT    0    EE*4    0    4
    On Triggering    Applet2
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_LARU}
    Send Envelope SMS-PP
    Expect Proactive Command    GET INKEY
    Send Envelope Call Control
    Send Terminal Response
    Expect Triggered    Applet1    Applet2 by EVENT_CALL_CONTROL_BY_SIM
    Expect No Exception
    Expect Buffer    AA AA AA AA

6.3.9.3-1 The Pointer Outlasts Another Applet's Seek
    [Tags]    CRRN1
    Install Probe    Applet1
    Install Probe    Applet2    events=EVENT_CALL_CONTROL_BY_SIM
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_LARU}
    Repeat Keyword    2    Applet Calls And Checks    SIMView.readRecord    0    REC_ACC_MODE_NEXT    0    EE*4    0
    ...    4
    Applet Calls And Checks    ProactiveHandler.initGetInkey    0x00    0x04    "Key?"    0    4
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls    SIMView.readRecord    0    REC_ACC_MODE_ABSOLUTE_CURRENT    0    EE*4    0    4
    On Triggering    Applet2
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_LARU}
    Applet Calls    SIMView.seek    SEEK_FROM_BEGINNING_FORWARD    55    0    1
    Send Envelope SMS-PP
    Expect Proactive Command    GET INKEY
    Send Envelope Call Control
    Send Terminal Response
    Expect Triggered    Applet1    Applet2 by EVENT_CALL_CONTROL_BY_SIM
    Expect No Exception
    Expect Buffer    AA AA AA AA
    Expect Result    1

6.3.9.3-2 The Pointer Outlasts Another Applet's Update
    [Documentation]    Adds a check that Applet2's update reached record 1.
    [Tags]    CRRN2
    Keep File    0319/6F0C
    Install Probe    Applet1
    Install Probe    Applet2    events=EVENT_CALL_CONTROL_BY_SIM
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_LARU}
    Repeat Keyword    2    Applet Calls And Checks    SIMView.readRecord    0    REC_ACC_MODE_NEXT    0    EE*4    0
    ...    4
    Applet Calls And Checks    ProactiveHandler.initGetInkey    0x00    0x04    "Key?"    0    4
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls    SIMView.readRecord    0    REC_ACC_MODE_ABSOLUTE_CURRENT    0    EE*4    0    4
    On Triggering    Applet2
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_LARU}
    Applet Calls    SIMView.updateRecord    0    REC_ACC_MODE_NEXT    0    11 22 33 44    0    4
    Send Envelope SMS-PP
    Expect Proactive Command    GET INKEY
    Send Envelope Call Control
    Send Terminal Response
    Expect Triggered    Applet1    Applet2 by EVENT_CALL_CONTROL_BY_SIM
    Expect No Exception
    Expect Buffer    AA AA AA AA
    Expect No Exception
    Expect Record    0319/6F0C    1    11 22 33 44

6.3.9.3-3 The Pointer Outlasts Another Applet's Read
    [Documentation]    Adds a check that Applet2 read record 1.
    [Tags]    CRRN4
    Install Probe    Applet1
    Install Probe    Applet2    events=EVENT_CALL_CONTROL_BY_SIM
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_LARU}
    Repeat Keyword    2    Applet Calls And Checks    SIMView.readRecord    0    REC_ACC_MODE_NEXT    0    EE*4    0
    ...    4
    Applet Calls And Checks    ProactiveHandler.initGetInkey    0x00    0x04    "Key?"    0    4
    Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    Applet Calls    SIMView.readRecord    0    REC_ACC_MODE_ABSOLUTE_CURRENT    0    EE*4    0    4
    On Triggering    Applet2
    Applet Calls And Checks    SIMView.select    ${DF_SIMTEST}
    Applet Calls And Checks    SIMView.select    ${EF_LARU}
    Applet Calls    SIMView.readRecord    0    REC_ACC_MODE_NEXT    0    EE*4    0    4
    Send Envelope SMS-PP
    Expect Proactive Command    GET INKEY
    Send Envelope Call Control
    Send Terminal Response
    Expect Triggered    Applet1    Applet2 by EVENT_CALL_CONTROL_BY_SIM
    Expect No Exception
    Expect Buffer    AA AA AA AA
    Expect No Exception
    Expect Buffer    55 55 55 55
