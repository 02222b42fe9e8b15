*** Settings ***
Documentation       TS 51.013 6.2.9.6: ``ToolkitRegistry.getEntry``.

Resource            uicctest/ts51013/sim_registry.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    API_2_TKR_GETY


*** Test Cases ***
6.2.9.6-1 An Applet Has Its Entry Before It Registers
    [Tags]    CRRN1
    On Installation    Applet1    registered=False
    Applet Calls    ToolkitRegistry.getEntry
    Install Probe
    Expect Result    not null

6.2.9.6-2 A Later Call Gives The Same Object
    [Tags]    CRRN2
    On Installation    Applet1    registered=False
    Applet Calls And Checks    ToolkitRegistry.getEntry    outcome=not null
    Applet Calls And Checks    Probe.replaceKept    ToolkitRegistry    outcome=false
    Install Probe
    Applet Calls And Checks    ToolkitRegistry.getEntry    outcome=not null
    Applet Calls    Probe.replaceKept    ToolkitRegistry
    Applet Calls And Checks    Probe.replaceKept    null
    Trigger Applet
    Expect Result    true
