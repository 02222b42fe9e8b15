*** Settings ***
Documentation       A packet whose cryptographic checksum is not right is refused, and has no effect.

Resource            uicctest/security/trials.resource

Suite Setup         Prepare Security Suite
Suite Teardown      Restore Card
Test Setup          Start Card Session
Test Teardown       Restore Card

Test Tags           SECURITY


*** Variables ***
@{SIGNED_FIELDS}    CPL    CHL    SPI1    SPI2    KIc    KID    TAR    CNTR    PCNTR
...                 first data byte    last data byte


*** Test Cases ***
1.1 The First, A Middle Or The Last Byte Is Wrong
    [Documentation]    TS 102 225 4.1 rule 1, 5.1.3.1.
    ${routes} =    Get Routes
    FOR    ${route}    IN    @{routes}
        FOR    ${byte}    IN    first    middle    last
            Send Trial Packet    ${route}    wrong_bytes=${byte}
            Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
        END
    END

1.2 Every Byte Is Compared
    [Documentation]    TS 102 225 5.1.3.1. Each byte has another bit wrong. Two equal errors must not cancel out.
    ${routes} =    Get Routes    one_per=key_set
    FOR    ${route}    IN    @{routes}
        FOR    ${byte}    IN RANGE    1    ${route.mac_length} + 1
            Send Trial Packet    ${route}    wrong_bytes=${byte}
            Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
        END
        Send Trial Packet    ${route}    wrong_bytes=first last
        Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
    END

1.3 The Checksum Is Zero, Or Absent
    [Documentation]    TS 102 225 5.1.0, and 4.1 rule 5. The header's length fits what is sent.
    ${routes} =    Get Routes
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spoil=checksum 00*${route.mac_length}
        Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
        Send Trial Packet    ${route}    checksum_size=0
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
    END

1.4 The Checksum Is Cut To One Byte
    [Documentation]    TS 102 225 table 1: a checksum has at least four bytes.
    ${routes} =    Get Routes    one_per=key_set
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    checksum_size=1
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
    END

1.5 An AES Checksum Has The Other Length
    [Documentation]    TS 102 225 5.1.3.1: a CMAC key takes one length, 4 or 8 bytes.
    ${routes} =    Get Routes    algorithms=aes
    FOR    ${route}    IN    @{routes}
        ${other} =    Set Variable If    ${route.mac_length} == 8    4    8
        Send Trial Packet    ${route}    checksum_size=${other}
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
    END

1.6 A Protected Field Is Changed On Each TAR
    [Documentation]    TS 102 225 table 2, TS 23.048 6.2. The checksum is right for a packet that differs in one bit.
    ${routes} =    Get Routes    one_per=tar
    FOR    ${route}    IN    @{routes}
        FOR    ${field}    IN    @{SIGNED_FIELDS}
            Send Trial Packet    ${route}    changed=${field}
            Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
        END
    END

1.7 A Protected Field Is Changed Under Each Key Set
    [Documentation]    As 1.6, for each algorithm.
    ${routes} =    Get Routes    one_per=key_set
    FOR    ${route}    IN    @{routes}
        FOR    ${field}    IN    @{SIGNED_FIELDS}
            Send Trial Packet    ${route}    changed=${field}
            Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
        END
    END

1.8 The Checksum Of A Packet In Clear Is Wrong
    [Documentation]    TS 102 225 5.1.1: the checksum does not depend on ciphering.
    ${routes} =    Get Routes    taking=12
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=12    wrong_bytes=last
        Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
    END

1.9 The Checksum Is Wrong Under Any Counter Mode
    [Documentation]    TS 102 225 5.1.1: the checksum does not depend on the counter. The minimum security level may
    ...    refuse the packet first.
    ${routes} =    Get Routes    one_per=tar
    FOR    ${route}    IN    @{routes}
        FOR    ${spi1}    IN    02    0A    1A
            Send Trial Packet    ${route}    spi1=${spi1}    wrong_bytes=last
            Expect Refusal    CHECKSUM_FAILED or INSUFFICIENT_SECURITY_LEVEL ${OR_UNNAMED}
        END
    END

1.10 The Checksum Is Wrong, And No PoR Is Asked For
    [Documentation]    TS 102 225 4.1 rule 2.
    ${routes} =    Get Routes    one_per=tar
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi2=00    wrong_bytes=last
        Expect Refusal    none
    END

1.11 The Keys Are Those Of Another Key Set
    [Documentation]    TS 102 225 A.2: KIc and KID name the key version. First both keys are the other's, and then the
    ...    checksum key alone.
    ${routes} =    Get Routes    with_other_key_sets=True
    FOR    ${route}    IN    @{routes}
        ${others} =    Get Other Key Sets    ${route}
        FOR    ${other}    IN    @{others}
            Send Trial Packet    ${route}    kic_of=${other.key_set}    kid_of=${other.key_set}
            Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
            Send Trial Packet    ${route}    kid_of=${other.key_set}
            Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
        END
    END

1.12 The Key Version Is Unknown
    [Documentation]    TS 102 225 A.2. The keys are right, so a card must not fall back on them.
    ${unused} =    Get Unused Key Version
    ${routes} =    Get Routes
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    kic_version=${unused}    kid_version=${unused}
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
    END

1.13 KIc And KID Name Different Key Versions
    [Documentation]    TS 102 225 A.2. First the keys are those of KID's version, then those of KIc's, and then each is
    ...    of the version that names it.
    Skip Before Release    13
    ${unused} =    Get Unused Key Version
    ${routes} =    Get Routes    taking=1E
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=1E    kic_version=${unused}
        Expect Refusal    UNIDENTIFIED_SECURITY_ERROR or none    counter_may_move=True
        Send Trial Packet    ${route}    spi1=1E    kid_version=${unused}
        Expect Refusal    UNIDENTIFIED_SECURITY_ERROR or none    counter_may_move=True
        ${others} =    Get Other Key Sets    ${route}
        FOR    ${other}    IN    @{others}
            Send Trial Packet    ${route}    spi1=1E    kic_version=${other.version}    kic_of=${other.key_set}
            Expect Refusal    UNIDENTIFIED_SECURITY_ERROR or none    counter_may_move=True
        END
    END

1.14 KID Names A Weaker Algorithm Than The Key's
    [Documentation]    TS 102 225 A.2: a key is used with its own algorithm. The packet is ciphered, so that the log
    ...    does not hold the weak checksum.
    ${routes} =    Get Routes    algorithms=3des aes    taking=1E
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=1E    weaker_algorithm=True
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
    END

1.15 No Coding Of The Header Switches The Check Off
    [Documentation]    TS 102 225 5.1.1, 5.1.3.1 and A.1. The checksum is wrong. The key version is the reserved 0;
    ...    KID names the algorithm as implicit, and as proprietary; the SPI announces a signature.
    ${routes} =    Get Routes    one_per=key_set
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    wrong_bytes=last    kic_version=0    kid_version=0
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
        FOR    ${coding}    IN    0    3
            Send Trial Packet    ${route}    wrong_bytes=last    kid_algorithm=${coding}
            Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
        END
        Send Trial Packet    ${route}    as_signature=True
        Expect Refusal    CHECKSUM_FAILED or INSUFFICIENT_SECURITY_LEVEL ${OR_UNNAMED}
    END

1.16 The Checksum Of The First Packet After A Reset Is Wrong
    [Documentation]    TS 102 225 4.1 rule 1.
    ${routes} =    Get Routes    one_per=key_set
    FOR    ${route}    IN    @{routes}
        Send Good Packet    ${route}
        Start Card Session
        Send Trial Packet    ${route}    wrong_bytes=last
        Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
    END
