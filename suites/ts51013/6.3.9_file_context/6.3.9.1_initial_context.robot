*** Settings ***
Documentation       TS 51.013 6.3.9.1: a triggered applet starts at the MF.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_FSC_INIT


*** Test Cases ***
6.3.9.1-0 The Applet Has A File View After The Session's Start
    [Documentation]    Row 0 only sets up. This check of TS 43.019 is no published case.
    [Tags]    supplementary    CRRN1
    Applet Calls    SIMSystem.getTheSIMView
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect Result    not null

6.3.9.1-1 The Current Directory Is The MF
    [Documentation]    Adds an earlier triggering and a SELECT, which each leave another file selected.
    [Tags]    CRRN1    reconstructed
    Leave Other Files Selected
    Applet Calls    SIMView.status    EE*10    0    7
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect Result    7
    Expect Buffer    XX XX XX XX 3F 00 01 EE EE EE    # identifier and type, TS 51.011 9.2.1

6.3.9.1-2 No EF Is Selected
    [Documentation]    Adds an earlier triggering and a SELECT, which each leave another file selected.
    [Tags]    CRRN1
    Leave Other Files Selected
    Applet Calls    SIMView.rehabilitate
    Send Envelope SMS-PP
    Expect Status    90 00
    Expect SIMViewException    NO_EF_SELECTED

6.3.9.1-3 The Next Applet Of An Event Starts At The MF Too
    [Tags]    CRRN1    reconstructed
    Install Probes    Applet1    Applet2    events=EVENT_EVENT_DOWNLOAD_USER_ACTIVITY
    Applet Calls And Checks    SIMView.select    FID_DF_GSM
    Applet Calls And Checks    SIMView.select    FID_EF_IMSI
    On Triggering    Applet2
    Applet Calls    SIMView.status    EE*10    0    7
    Applet Calls    SIMView.rehabilitate
    Cause Event    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    Applet2    event=EVENT_EVENT_DOWNLOAD_USER_ACTIVITY
    Expect Result    7
    Expect Buffer    XX XX XX XX 3F 00 01 EE EE EE    # identifier and type, TS 51.011 9.2.1
    Expect SIMViewException    NO_EF_SELECTED


*** Keywords ***
Leave Other Files Selected
    [Documentation]    The applet, in an earlier triggering, and the terminal each select EF_IMSI.
    Applet Calls And Checks    SIMView.select    FID_DF_GSM
    Applet Calls And Checks    SIMView.select    FID_EF_IMSI
    Send Envelope SMS-PP
    Expect Status    90 00
    Select File    7F20/6F07
