*** Settings ***
Documentation       Steps for tests of PUSH (TS 102 226 clause 9), in which the test plays the server.

Resource            ota.resource


*** Variables ***
${CHANNEL_DATA}             ${0x36}
# What a card may need beside the commands that the procedure lists.
@{UPKEEP}                   SET UP EVENT LIST    TIMER MANAGEMENT    MORE TIME
...                         POLL INTERVAL    POLLING OFF    PROVIDE LOCAL INFORMATION


*** Keywords ***
Fetch After Upkeep
    [Documentation]    Answers any commands of upkeep, and returns the next one, which must be this.
    [Arguments]    ${name}    &{fields}
    ${command} =    Fetch Proactive Command
    WHILE    $command.name in $UPKEEP    limit=10
        Answer Proactive Command    ${command.name}
        ${command} =    Fetch Proactive Command
    END
    Expect Proactive Command    ${name}    &{fields}
    RETURN    ${command}

Fetch PDU
    [Documentation]    Returns the PDU of this kind that the card sends at once on the channel.
    [Arguments]    ${kind}
    ${command} =    Fetch After Upkeep    SEND DATA    qualifier=01    destination=CHANNEL 1
    ${data} =    Call Method    ${command}    find    ${CHANNEL_DATA}
    ${pdu} =    Decode CAT-TP PDU    ${data}    ${kind}
    RETURN    ${pdu}

Skip Unless Card Has A Multiplexer
    [Documentation]    Only a card with CAT_TP or TCP may have this application (TS 101 220 annex D).
    ${is_listed} =    Profile Has    targets.multiplexer
    IF    not ${is_listed}    Skip As Not Applicable    the profile has no target `multiplexer`.
