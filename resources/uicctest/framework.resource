*** Settings ***
Documentation       Constants and preconditions that the framework tests of TS 51.013 6.3 and TS 31.213 5.3 share.
...                 A row's steps and expected results stand in its suite file.

Resource            uicctest/probe.resource


*** Variables ***
${NOT_AVAILABLE}    ToolkitException.HANDLER_NOT_AVAILABLE
${FOUND}            TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
# The profile's key set with the recommended keys.
${KEY_SET}          des


*** Keywords ***
Skip Unless Triggered Before The Terminal Profile
    [Documentation]    A card need not trigger applets that early, but it must do so afterwards.
    [Arguments]    ${event}    @{applets}
    Cause Event Before The Terminal Profile    ${event}
    ${waits} =    Run Keyword And Return Status    Expect Not Triggered
    IF    ${waits}    Cause Event    ${event}
    Expect Triggered    @{applets}    event=${event}
    IF    ${waits}
        Skip As Not Applicable    the card triggers no applet by ${event} before TERMINAL PROFILE.
    END

Cause Event Before The Terminal Profile
    [Documentation]    The profile follows the event, since the probe is read through envelopes.
    [Arguments]    ${event}
    Start Card Session    profile=none
    Cause Event    ${event}
    Expect No Proactive Command
    Send Terminal Profile
    Answer All Proactive Commands
