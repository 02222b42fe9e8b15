*** Settings ***
Documentation       Steps that tests of every API family share. docs/probe.md describes the probe.

Library             uicctest


*** Keywords ***
Trigger Applet
    [Documentation]    Triggers the probe with a formatted short message, which must end in ``90 00``.
    ...    The arguments are those of `Send Envelope SMS-PP`.
    [Arguments]    @{data}    &{options}
    Send Envelope SMS-PP    @{data}    &{options}
    Expect Status    90 00
