*** Settings ***
Documentation       TS 51.013 6.2.7.1: ``ProactiveHandler.getTheHandler``.

Resource            uicctest/ts51013/edit_handlers.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_PAH_GTHD


*** Test Cases ***
6.2.7.1-1 Two Calls Give The Same Object
    [Tags]    CRRN1
    Applet Calls    ProactiveHandler.getTheHandler
    Applet Calls    ProactiveHandler.getTheHandler
    Trigger Applet
    Expect Result    not null
    Expect Result    same

6.2.7.1-2 The Object Is Of The Handler's Class
    [Tags]    CRRN1
    Applet Calls    ProactiveHandler.getTheHandler
    Trigger Applet
    Expect Result    instance

6.2.7.1-3 The Object Is Not Null
    [Tags]    CRRN1
    Applet Calls    ProactiveHandler.getTheHandler
    Trigger Applet
    Expect Result    not null
