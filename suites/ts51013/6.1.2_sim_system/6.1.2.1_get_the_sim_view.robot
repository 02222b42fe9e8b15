*** Settings ***
Documentation       TS 51.013 6.1.2.1: ``SIMSystem.getTheSIMView``.

Resource            uicctest/ts51013/sim_api.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_1_SSY_GETS


*** Test Cases ***
6.1.2.1-1 The View Is Not Null
    [Tags]    CRRN1
    Applet Calls    SIMSystem.getTheSIMView
    Trigger Applet
    Expect Result    not null

6.1.2.1-2 The View Is A SIMView Of The Card's Files
    [Tags]    CRRN1
    Applet Calls    SIMSystem.getTheSIMView
    Applet Calls    SIMView.select    fid=FID_DF_GSM    fci=byte[7]    fciOffset=0    fciLength=7
    Trigger Applet
    Expect Result    instance
    Expect Result    7
    Expect Buffer    XX*4 7F 20 02
