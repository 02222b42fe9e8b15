*** Settings ***
Documentation       Steps on lists of events, for the ``ToolkitRegistry`` tests of both APIs.

Resource            uicctest/probe.resource


*** Keywords ***
Applet Clears Events
    [Documentation]    Queues ``clearEvent`` for each event. None may throw.
    [Arguments]    @{events}
    FOR    ${event}    IN    @{events}
        Applet Calls And Checks    ToolkitRegistry.clearEvent    ${event}
    END

Applet Asks About Events
    [Documentation]    Queues ``isEventSet`` for each event, for `Expect For Each Event` to check.
    [Arguments]    @{events}
    FOR    ${event}    IN    @{events}
        Applet Calls    ToolkitRegistry.isEventSet    ${event}
    END

Expect For Each Event
    [Documentation]    Fails unless the next calls, one for each event, all had this outcome.
    [Arguments]    ${outcome}    @{events}
    FOR    ${_}    IN    @{events}
        Expect Result    ${outcome}
    END
