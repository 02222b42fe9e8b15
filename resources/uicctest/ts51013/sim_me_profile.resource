*** Settings ***
Documentation       Steps for the tests of ``MEProfile`` (TS 51.013 6.2.6).

Resource            uicctest/ts51013/sim_framework.resource


*** Keywords ***
Prepare Suite With Polled Applet
    [Documentation]    Installs an applet that STATUS triggers.
    Prepare SIM API Suite
    On Installation    Applet1
    Applet Calls And Checks    ToolkitRegistry.requestPollInterval    POLL_SYSTEM_DURATION
    Install Probe    events=none

Trigger With The Profile
    [Documentation]    Triggers the applet in a session with this terminal profile: by default all but facility 15.
    [Arguments]    ${profile}=FF 7F FF*14    ${event}=EVENT_STATUS_COMMAND
    Start Card Session    profile=${profile}
    Cause Event    ${event}
    Expect Status    90 00 or 91 XX
    Answer All Proactive Commands
    Expect Triggered    Applet1    event=${event}

Trigger Without A Profile
    [Documentation]    Triggers the applet after a reset, before any TERMINAL PROFILE.
    [Arguments]    ${event}=EVENT_STATUS_COMMAND
    Cause Event Before The Terminal Profile    ${event}
    Expect Triggered    Applet1    event=${event}
