*** Settings ***
Documentation       Steps that tests of every API family share. docs/probe.md describes the probe.

Library             uicctest


*** Variables ***
# What the issuer's applets hold, as `Set Aside Resident Applets` returns it.
${RESIDENTS}        ${NONE}
# With False, every test installs its own probes, and reads the service table itself.
${REUSE_PROBES}     ${True}


*** Keywords ***
Spare The Card
    [Documentation]    `Reuse Probes`, unless ``REUSE_PROBES`` is false.
    [Arguments]    ${which}=PLAIN    ${is_wanted: bool}=${REUSE_PROBES}
    IF    ${is_wanted}    Reuse Probes    ${which}

Disable PIN1 If Need Be
    [Documentation]    A PIN that is disabled already need not be looked at again when the suite ends.
    ${is_disabled} =    Run Keyword And Return Status    Expect PIN State    pin1    disabled
    IF    not ${is_disabled}    Set PIN State    pin1    disabled

Prepare For Residents
    [Documentation]    Leaves the issuer's applets out of the suite's checks, and sets ``RESIDENTS``.
    ${found} =    Set Aside Resident Applets
    VAR    ${RESIDENTS} =    ${found}    scope=SUITE    # robocop: off=no-suite-variable

Trigger Applet
    [Documentation]    Triggers the probe with a formatted short message, which must end in ``90 00``.
    ...    The arguments are those of `Send Envelope SMS-PP`.
    [Arguments]    @{data}    &{options}
    Send Envelope SMS-PP    @{data}    &{options}
    Expect Status    90 00

Trigger By Unrecognized Envelope
    [Documentation]    Sends an envelope with tag ``01`` and these TLVs, or with device identities alone.
    [Arguments]    @{tlvs}
    Send Envelope Unrecognized    @{tlvs}
    Expect Status    90 00
    Expect Triggered    event=EVENT_UNRECOGNIZED_ENVELOPE

Trigger By Channel Status
    [Documentation]    Reports a channel's status. ``options`` are those of `Send Envelope Event Download`.
    [Arguments]    ${status}    &{options}
    Send Envelope Event Download    CHANNEL STATUS    channel_status=${status}    &{options}
    Expect Status    90 00
    Expect Triggered    event=EVENT_EVENT_DOWNLOAD_CHANNEL_STATUS

Answer Display Text
    [Documentation]    The card has announced the command of `Applet Sends Display Text`, which is fetched and answered.
    [Arguments]    ${text}=Text
    Expect Status    91 XX
    Answer Proactive Command    DISPLAY TEXT    text=${text}

Select First TLV
    [Documentation]    Makes the first TLV with this tag the current one.
    [Arguments]    ${handler}    ${tag}
    Applet Calls And Checks    ${handler}.findTLV    tag=${tag}    occurrence=1
    ...    outcome=TLV_FOUND_CR_SET or TLV_FOUND_CR_NOT_SET
