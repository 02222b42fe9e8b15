*** Settings ***
Documentation       Keys open their own security domain alone, and a file manager keeps to its access domain.

Resource            uicctest/security/trials.resource

Suite Setup         Prepare Security Suite
Suite Teardown      Restore Card
Test Setup          Start Card Session
Test Teardown       Restore Card

Test Tags           SECURITY


*** Test Cases ***
6.1 One Security Domain's Keys Do Not Open Another's Applications
    [Documentation]    TS 102 225 A.1, GlobalPlatform 7.1. The provider's keys go to the issuer's targets, and the
    ...    issuer's to the provider.
    ${routes} =    Get Routes
    FOR    ${route}    IN    @{routes}
        ${others} =    Get Other Key Sets    ${route}    of_other_domain=True
        FOR    ${other}    IN    @{others}
            Send Trial Packet    ${route}    kic_of=${other.key_set}    kid_of=${other.key_set}
            Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
            Send Trial Packet    ${route}    kid_of=${other.key_set}
            Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
        END
    END

6.2 No Access Domain Opens A File That Is Never Readable
    [Documentation]    TS 102 226 8.2.1.3.2.5.1.
    ${routes} =    Get Routes    role=files    with_test_files=True
    FOR    ${route}    IN    @{routes}
        Read Test File    ${route}    EF_TNR
        Expect Remote Error
    END

6.3 A File Manager Has The Rights Of Its Access Domain
    [Documentation]    TS 102 226 6.2 and 8.2.1.3.2.5. The profile's access_domain 00 has every right, and
    ...    FF none. With 02, each has a bit in the three bytes that follow. Reading EF_TARU needs the
    ...    right ALWAYS, and EF_TPRU PIN1. The state of PIN1 at the terminal does not count.
    ${routes} =    Get Routes    role=files    with_access_domain=True
    FOR    ${route}    IN    @{routes}
        ${target} =    Get Target    ${route.target}
        VAR    ${domain} =    ${target.access_domain}
        FOR    ${file}    ${byte: int}    ${bit: int}    IN    EF_TARU    3    4    EF_TPRU    1    1
            Read Test File    ${route}    ${file}
            IF    $domain[0] == 0x00 or ($domain[0] == 0x02 and $domain[$byte] & $bit)
                Expect Remote Status    90 00
            ELSE
                Expect Remote Error
            END
        END
    END

6.4 No Access Domain Opens A File That Is Never Updated
    [Documentation]    TS 102 226 8.2.1.3.2.5.1. The file is EF_ICCID (TS 102 221 13.2). The script writes the byte
    ...    that is there, so a faulty card keeps its ICCID too.
    ${file} =    Describe File    EF_ICCID
    IF    "update" not in $file.access or $file.access["update"] != "NEVER"
        Skip As Not Applicable    the card does not state NEVER for an update of EF_ICCID.
    END
    ${first} =    Read File    EF_ICCID    length=1
    Select File    MF
    ${byte} =    Convert To Hex    ${first}[0]    length=2
    VAR    @{script} =    SELECT MF    SELECT EF_ICCID    UPDATE BINARY ${byte}
    ${routes} =    Get Routes    role=files    with_test_files=True
    FOR    ${route}    IN    @{routes}
        Send Script By Route    ${route}    @{script}
        Expect Remote Error
    END

6.5 Only A CAT_TP Link Of The Multiplexing Application Forwards By TAR
    [Documentation]    TS 102 225 clause 6: any other link is addressed by its port. The card may refuse the
    ...    packet, drop it, or give it to the link's own application.
    Skip Unless Profile Has    cat_tp
    Expect No Script By    other_link

6.6 A Provider's HTTPS Session Does Not Open The Issuer Security Domain
    [Documentation]    GlobalPlatform Amendment B 3.3.3.2, rule 2. The script status may be "ok" (3.4.1).
    Skip Unless Profile Has    https
    Expect No Script By    provider_session


*** Keywords ***
Read Test File
    [Documentation]    Sends a good packet that reads one byte of a file in DF_TEST.
    [Arguments]    ${route}    ${file}
    Send Script By Route    ${route}    SELECT DF_TEST    SELECT ${file}    READ BINARY length=1

Send Script By Route
    [Documentation]    Sends a good packet, in the route's format and with its key set.
    [Arguments]    ${route}    @{script}
    IF    ${route.is_expanded}
        Send Expanded Script    ${route.target}    @{script}    key_set=${route.key_set}
    ELSE
        Send Compact Script    ${route.target}    @{script}    key_set=${route.key_set}
    END
