*** Settings ***
Documentation       TS 31.213 5.2.5.4: ``ToolkitRegistry.setEventList``.

Resource            uicctest/ts31213/usat_registry.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Api_2_Tkr_Sevl


*** Test Cases ***
5.2.5.4-1 The Whole List Is Set
    [Tags]    CRRN1
    Install Probe
    ${events} =    Catenate    SEPARATOR=,    @{USAT_EVENTS}
    Applet Clears Events    @{USAT_EVENTS}
    Applet Calls    ToolkitRegistry.setEventList    eventList={${events}}    offset=0    length=10
    Applet Asks About Events    @{USAT_EVENTS}
    Applet Clears Events    @{USAT_EVENTS}
    Trigger And Accept A New Event List
    Expect No Exception
    Expect For Each Event    true    @{USAT_EVENTS}

5.2.5.4-2 The List Is Set From An Offset
    [Tags]    CRRN1
    Install Probe
    ${events} =    Catenate    SEPARATOR=,    @{USAT_EVENTS}
    Applet Clears Events    @{USAT_EVENTS}
    Applet Calls    ToolkitRegistry.setEventList    eventList={${events}}    offset=3    length=7
    Applet Asks About Events    @{USAT_EVENTS}
    Applet Clears Events    @{USAT_EVENTS}
    Trigger And Accept A New Event List
    Expect No Exception
    Expect For Each Event    false    @{USAT_EVENTS}[:3]
    Expect For Each Event    true    @{USAT_EVENTS}[3:]

5.2.5.4-3 MO Short Message Control Can Be Set
    [Tags]    CRRN2
    Install Probe
    Applet Calls    ToolkitRegistry.setEventList    eventList={${MO_CONTROL}}    offset=0    length=1
    Applet Calls    ToolkitRegistry.isEventSet    ${MO_CONTROL}
    Trigger Applet
    Expect No Exception
    Expect Result    true

5.2.5.4-4 MO Short Message Control Triggers The Applet After A Reset
    [Tags]    CRRN2
    Install Probe
    Applet Calls    ToolkitRegistry.setEventList    eventList={${MO_CONTROL}}    offset=0    length=1
    Trigger Applet
    Expect No Exception
    Start Card Session
    Expect MO Control To Trigger    Applet1

5.2.5.4-5 Another Applet Holds MO Short Message Control
    [Tags]    CRRC1
    Install Probe    Applet1
    Install Probe    Applet2
    Applet Calls And Checks    ToolkitRegistry.setEventList    eventList={${MO_CONTROL}}    offset=0    length=1
    Trigger Applet    to=Applet1
    On Triggering    Applet2
    Applet Calls    ToolkitRegistry.setEventList    eventList={${MO_CONTROL}}    offset=0    length=1
    Trigger Applet    to=Applet2
    Expect ToolkitException    EVENT_ALREADY_REGISTERED
    Expect MO Control To Trigger    Applet1

5.2.5.4-6 A Locked Applet Holds MO Short Message Control
    [Tags]    CRRC2
    ${applet1} =    Install Probe    Applet1
    Install Probe    Applet2
    Applet Calls And Checks    ToolkitRegistry.setEventList    eventList={${MO_CONTROL}}    offset=0    length=1
    Trigger Applet    to=Applet1
    Lock Applet    ${applet1.aid}
    On Triggering    Applet2
    Applet Calls    ToolkitRegistry.setEventList    eventList={${MO_CONTROL}}    offset=0    length=1
    Trigger Applet    to=Applet2
    Expect ToolkitException    EVENT_ALREADY_REGISTERED
    Unlock Applet    ${applet1.aid}
    Expect MO Control To Trigger    Applet1

5.2.5.4-7 Formatted Events Need A TAR
    [Documentation]    The row never sets the fourth event, USSD, which its last step and CRRC6 are about. The test sets
    ...    it too.
    [Tags]    CRRC3    CRRC4    CRRC5    CRRC6
    Install Probe    Applet3    tar=none    events=EVENT_UNFORMATTED_SMS_CB
    ${events} =    Catenate    SEPARATOR=,    @{EVENTS_NEEDING_A_TAR}
    FOR    ${offset}    IN RANGE    4
        Applet Calls    ToolkitRegistry.setEventList    eventList={${events}}    offset=${offset}    length=1
    END
    Applet Asks About Events    @{EVENTS_NEEDING_A_TAR}
    Trigger By Cell Broadcast    Applet3
    Expect For Each Event    ToolkitException.TAR_NOT_DEFINED    @{EVENTS_NEEDING_A_TAR}
    Expect For Each Event    false    @{EVENTS_NEEDING_A_TAR}
