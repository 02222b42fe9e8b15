*** Settings ***
Documentation       Every way into the card has the same checks, and the same counter.

Resource            uicctest/security/trials.resource

Suite Setup         Prepare Security Suite
Suite Teardown      Restore Card
Test Setup          Start Card Session
Test Teardown       Restore Card

Test Tags           SECURITY


*** Test Cases ***
7.1 Over CAT_TP
    [Documentation]    TS 102 225 clause 6.
    Skip Unless Profile Has    cat_tp
    ${routes} =    Get Routes    reached_by=cat_tp    one_per=tar
    FOR    ${route}    IN    @{routes}
        Packets Are Checked As Over SMS    ${route}    cat_tp
    END

7.2 By USSD
    [Documentation]    TS 31.115 clause 6.
    ${routes} =    Get Routes    reached_by=ussd    one_per=tar
    FOR    ${route}    IN    @{routes}
        Packets Are Checked As Over SMS    ${route}    ussd
    END

7.3 By Cell Broadcast
    [Documentation]    TS 23.048 clause 7.
    ${routes} =    Get Routes    reached_by=cell_broadcast    one_per=tar
    FOR    ${route}    IN    @{routes}
        Packets Are Checked As Over SMS    ${route}    cell_broadcast
    END

7.4 By An Update Of EF_SMS
    [Documentation]    TS 31.130 6.2.
    ${routes} =    Get Routes    reached_by=ef_sms    one_per=tar
    FOR    ${route}    IN    @{routes}
        Packets Are Checked As Over SMS    ${route}    ef_sms
    END

7.5 In A SIM Session
    [Documentation]    TS 23.048 clause 4 and 5.1.4.
    Start Card Session    application=SIM
    ${routes} =    Get Routes    reached_by=sms    one_per=tar
    FOR    ${route}    IN    @{routes}
        Packets Are Checked As Over SMS    ${route}    sms
    END

7.6 Over CAT_TP, Fields, Keys And Lengths Are Checked
    [Documentation]    TS 102 225 clause 6: the checksum covers the lengths too.
    Skip Unless Profile Has    cat_tp
    ${unused} =    Get Unused Key Version
    Use Bearer    cat_tp
    ${routes} =    Get Routes    one_per=key_set
    FOR    ${route}    IN    @{routes}
        FOR    ${field}    IN    CPL    CHL    SPI1    SPI2    KIc    KID    TAR    CNTR    PCNTR    last data byte
            Send Trial Packet    ${route}    changed=${field}
            Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
        END
        FOR    ${spoil}    IN    length    header_length    checksum 00*${route.mac_length}
            Send Trial Packet    ${route}    spoil=${spoil}
            Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
        END
        Send Trial Packet    ${route}    kic_version=${unused}    kid_version=${unused}
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
        ${others} =    Get Other Key Sets    ${route}
        FOR    ${other}    IN    @{others}
            Send Trial Packet    ${route}    kic_of=${other.key_set}    kid_of=${other.key_set}
            Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
        END
    END

7.7 Over CAT_TP, Only An Authenticated Sender Gets A Secured PoR
    [Documentation]    TS 102 225 4.1 rules 3 and 4.
    Skip Unless Profile Has    cat_tp
    Skip Before Release    12
    Use Bearer    cat_tp
    ${routes} =    Get Routes    taking=1E    one_per=key_set
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=1E    spi2=19
        Expect Acceptance
        Send Trial Packet    ${route}    spi1=1E    spi2=19    wrong_bytes=middle
        Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}    unauthenticated=True
        Send Trial Packet    ${route}    spi1=1E    counter=+2
        Expect Refusal    COUNTER_HIGH ${OR_UNNAMED}
    END

7.8 Over HTTPS, A Server With A Wrong PSK Gets No Session
    [Documentation]    GlobalPlatform Amendment B 3.3.2, TS 102 225 4.2. The PSK has one wrong bit, and then it is
    ...    another security domain's.
    Skip Unless Profile Has    https
    Expect No HTTPS Session    wrong_psk
    Expect No HTTPS Session    other_psk

7.9 Over HTTPS, A Wrong Identity Or Key Version Gets No Session
    [Documentation]    GlobalPlatform Amendment B 3.3.2 and 3.7.
    Skip Unless Profile Has    https
    Expect No HTTPS Session    wrong_identity
    Expect No HTTPS Session    unknown_key

7.10 A Triggering Message With A Wrong Checksum Starts No Session
    [Documentation]    TS 102 225 4.1 rule 1, and 4.2.
    Skip Unless Profile Has    https
    Expect No HTTPS Session    wrong_checksum

7.11 A Script That Comes Without TLS Does Not Run
    [Documentation]    GlobalPlatform Amendment B 3.3.2 and 3.3.3: scripts are fetched once TLS is set up.
    Skip Unless Profile Has    https
    Expect No Script By    plain_http


*** Keywords ***
Packets Are Checked As Over SMS
    [Documentation]    The good packets between the trials come by SMS.
    [Arguments]    ${route}    ${way}
    GROUP    The checksum is wrong in its first or its last byte
        FOR    ${byte}    IN    first    last
            Send Trial Packet    ${route}    by=${way}    wrong_bytes=${byte}
            Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
        END
    END
    GROUP    The counter was last used by SMS
        Send Trial Packet    ${route}    by=${way}    counter=+0
        Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
    END
    GROUP    The lowest and the highest SPI1 below the minimum security level
        ${weaker} =    Get Weaker SPI1    ${route}
        FOR    ${spi1}    IN    @{weaker}[:1]    @{weaker}[-1:]
            Send Trial Packet    ${route}    by=${way}    spi1=${spi1}
            Expect Refusal    INSUFFICIENT_SECURITY_LEVEL or none
        END
    END
