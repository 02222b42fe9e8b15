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
    Trigger Applet
    Expect Result    not null

6.3.9.1-1 The Current Directory Is The MF
    [Tags]    CRRN1    reconstructed
    Leave Other Files Selected
    Applet Calls    SIMView.status    EE*10    0    7
    Trigger Applet
    Expect Status Of The MF

6.3.9.1-2 No EF Is Selected
    [Tags]    CRRN1
    Leave Other Files Selected
    Applet Calls    SIMView.rehabilitate
    Trigger Applet
    Expect SIMViewException    NO_EF_SELECTED

6.3.9.1-3 The Next Applet Of An Event Starts At The MF Too
    [Tags]    CRRN1    reconstructed
    Install Applets In Order    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY    Applet1    Applet2
    Queue Selection    FID_DF_GSM    FID_EF_IMSI
    On Triggering    Applet2
    Applet Calls    SIMView.status    EE*10    0    7
    Applet Calls    SIMView.rehabilitate
    Event Triggers    EVENT_EVENT_DOWNLOAD_USER_ACTIVITY    Applet1    Applet2
    Expect Status Of The MF
    Expect SIMViewException    NO_EF_SELECTED


*** Keywords ***
Leave Other Files Selected
    [Documentation]    The applet, in an earlier triggering, and the terminal each select EF_IMSI.
    Queue Selection    FID_DF_GSM    FID_EF_IMSI
    Trigger Applet
    Select File    7F20/6F07

Expect Status Of The MF
    [Documentation]    Bytes 5 to 7 are the MF's identifier and type (TS 51.011 9.2.1).
    Expect Result    7
    Expect Buffer    XX XX XX XX 3F 00 01 EE EE EE
