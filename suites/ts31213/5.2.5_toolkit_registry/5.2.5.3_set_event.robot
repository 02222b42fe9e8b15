*** Settings ***
Documentation       TS 31.213 5.2.5.3: ``ToolkitRegistry.setEvent``.

Resource            uicctest/ts31213/usat_registry.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Tkr_Sevt


*** Test Cases ***
5.2.5.3-1 Each Event Is Set
    [Tags]    CRRN1
    Install Probe
    FOR    ${event}    IN    @{USAT_EVENTS}
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${event}
        Applet Calls And Checks    ToolkitRegistry.isEventSet    ${event}    outcome=false
        Applet Calls    ToolkitRegistry.setEvent    ${event}
        Applet Calls    ToolkitRegistry.isEventSet    ${event}
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${event}
    END
    Trigger And Accept A New Event List
    FOR    ${_}    IN    @{USAT_EVENTS}
        Expect No Exception
        Expect Result    true
    END

5.2.5.3-2 MO Short Message Control Can Be Set
    [Tags]    CRRN2
    Install Probe
    Applet Calls    ToolkitRegistry.setEvent    ${MO_CONTROL}
    Applet Calls    ToolkitRegistry.isEventSet    ${MO_CONTROL}
    Trigger Applet
    Expect No Exception
    Expect Result    true

5.2.5.3-3 MO Short Message Control Then Triggers The Applet
    [Tags]    CRRN2
    Install Probe
    Applet Calls    ToolkitRegistry.setEvent    ${MO_CONTROL}
    Trigger Applet
    Expect No Exception
    Expect MO Control To Trigger    Applet1

5.2.5.3-4 Another Applet Holds MO Short Message Control
    [Tags]    CRRC1
    Install Probe    Applet1
    Install Probe    Applet2
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${MO_CONTROL}
    Trigger Applet    to=Applet1
    On Triggering    Applet2
    Applet Calls    ToolkitRegistry.setEvent    ${MO_CONTROL}
    Trigger Applet    to=Applet2
    Expect ToolkitException    EVENT_ALREADY_REGISTERED
    Expect MO Control To Trigger    Applet1

5.2.5.3-5 A Locked Applet Holds MO Short Message Control
    [Tags]    CRRC2
    ${applet1} =    Install Probe    Applet1
    Install Probe    Applet2
    Applet Calls And Checks    ToolkitRegistry.setEvent    ${MO_CONTROL}
    Trigger Applet    to=Applet1
    Lock Applet    ${applet1.aid}
    On Triggering    Applet2
    Applet Calls    ToolkitRegistry.setEvent    ${MO_CONTROL}
    Trigger Applet    to=Applet2
    Expect ToolkitException    EVENT_ALREADY_REGISTERED
    Unlock Applet    ${applet1.aid}
    Expect MO Control To Trigger    Applet1

5.2.5.3-6 Formatted Events Need A TAR
    [Tags]    CRRC3    CRRC4    CRRC5    CRRC6
    Install Probe    Applet3    tar=none    events=EVENT_UNFORMATTED_SMS_CB
    FOR    ${event}    IN    @{EVENTS_NEEDING_A_TAR}
        Applet Calls    ToolkitRegistry.setEvent    ${event}
    END
    Trigger By Cell Broadcast    Applet3
    Expect For Each Event    ToolkitException.TAR_NOT_DEFINED    @{EVENTS_NEEDING_A_TAR}
