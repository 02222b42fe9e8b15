*** Settings ***
Documentation       Set-ups and constants of the campaign `security`.
...
...                 A route is one TAR of a target, compact or expanded, with one key set. A trial
...                 packet has a script that would change a file or lock a test application, and a
...                 good packet follows it. So `Expect Refusal` also checks that the script did not
...                 run, that the counter did not move, and that the card was listening.

Library             uicctest
Variables           uicctest.locations.ShippedApplets


*** Variables ***
# A card may name the cause, answer "unidentified security error", or be silent (TS 102 225 4.1).
${OR_UNNAMED}       or UNIDENTIFIED_SECURITY_ERROR or none

@{WITNESSES}        F0 75 69 63 63 74 65 73 74 FF FF FF 6E 01 01 02
...                 F0 75 69 63 63 74 65 73 74 FF FF FF 6E 01 02 02


*** Keywords ***
Prepare Security Suite
    [Documentation]    Installs the test applications, if the profile has the issuer security domain,
    ...    and proves every route with a good packet.
    Prepare Bearer    sms
    ${has_issuer} =    Profile Has    targets.ram
    IF    ${has_issuer}
        ${package} =    Load Package    ${BARE_CAP}
        FOR    ${aid}    IN    @{WITNESSES}
            Install Applet    ${package}    instance=${aid}    api=NONE
        END
        Prepare Security Trials    @{WITNESSES}
    ELSE
        Prepare Security Trials
    END

Prepare Bearer
    [Documentation]    Each test names its bearer, so the variable BEARER has no effect here.
    [Arguments]    ${bearer}
    Start Card Session
    Use Bearer    ${bearer}
    Set Proactive Answering    AUTOMATIC

Skip Unless Profile Has
    [Documentation]    A card need not have every bearer, or application management.
    [Arguments]    ${entry}
    ${is_there} =    Profile Has    ${entry}
    IF    not ${is_there}    Skip As Not Applicable    the profile has no ${entry}.

Skip Before Release
    [Documentation]    The rule came into TS 102 225 with this release.
    [Arguments]    ${first: int}
    ${release} =    Get Card Release
    IF    ${release} < ${first}
        Skip As Not Applicable    TS 102 225 has this rule from release ${first}, and the card is of release ${release}.
    END
