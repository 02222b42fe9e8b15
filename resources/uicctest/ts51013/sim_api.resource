*** Settings ***
Documentation       Set-ups for tests of the SIM API (TS 51.013).
...
...                 A suite file has `Prepare SIM API Suite` and `Prepare SIM API Test` as its set-ups,
...                 and `Restore Card` as both teardowns.

Resource            uicctest/probe.resource


*** Variables ***
# The services that EF_SST has been seen to offer in this run.
@{OFFERED_SERVICES}     @{EMPTY}


*** Keywords ***
Prepare SIM API Suite
    [Documentation]    Disables CHV1 (annex C.1), and skips the suite unless EF_SST has the services
    ...    that every test needs and these (4.1).
    [Arguments]    @{services}
    Spare The Card
    Use Bearer    sms
    Start Card Session    application=SIM
    Disable PIN1 If Need Be
    Skip Unless SIM Has    SMS-PP download    proactive SIM    @{services}
    Prepare For Residents

Prepare SIM API Test
    [Documentation]    Resets the card and downloads the terminal profile.
    Start Card Session

Skip Unless SIM Has
    [Documentation]    `Skip Unless Card Has Service`, but the card is asked for each service once in a run.
    ...    No test changes EF_SST.
    [Arguments]    @{services}    ${may_remember: bool}=${REUSE_PROBES}
    FOR    ${service}    IN    @{services}
        IF    not $may_remember or $service not in $OFFERED_SERVICES
            Skip Unless Card Has Service    @{services}
            # robocop: off=no-global-variable
            VAR    @{OFFERED_SERVICES} =    @{OFFERED_SERVICES}    @{services}    scope=GLOBAL
            RETURN
        END
    END
