*** Settings ***
Documentation       A target refuses each SPI1 below its minimum security level, and accepts the rest.

Resource            uicctest/security/trials.resource

Suite Setup         Prepare Security Suite
Suite Teardown      Restore Card
Test Setup          Start Card Session
Test Teardown       Restore Card

Test Tags           SECURITY


*** Test Cases ***
2.1 Each Weaker SPI1 Is Refused
    [Documentation]    TS 102 226 6.1 and 8.2.1.3.2.4.2: checksum, ciphering and counter are compared one by one, and a
    ...    redundancy check is less than a checksum. The level is the profile's minimum_spi1. Application
    ...    management needs a cryptographic checksum in any case (TS 102 226 8.0).
    ${routes} =    Get Routes    with_weaker_spi1=True    one_per=tar
    FOR    ${route}    IN    @{routes}
        ${weaker} =    Get Weaker SPI1    ${route}
        FOR    ${spi1}    IN    @{weaker}
            Send Trial Packet    ${route}    spi1=${spi1}
            Expect Refusal    INSUFFICIENT_SECURITY_LEVEL or none
        END
    END

2.2 The Level Itself And Each Stronger SPI1 Are Accepted
    [Documentation]    TS 102 226 8.2.1.3.2.4.2. Where the profile states no level, a warning says what the card
    ...    accepts. File management without a cryptographic checksum is a warning too.
    ${routes} =    Get Routes
    FOR    ${route}    IN    @{routes}
        Expect Sufficient SPI1 Accepted    ${route}
    END

2.3 A Weaker SPI1 Is Refused When No PoR Is Asked For
    [Documentation]    TS 102 226 6.1, TS 102 225 4.1 rule 2.
    ${routes} =    Get Routes    with_weaker_spi1=True    one_per=tar
    FOR    ${route}    IN    @{routes}
        ${weaker} =    Get Weaker SPI1    ${route}
        Send Trial Packet    ${route}    spi1=${weaker}[0]    spi2=00
        Expect Refusal    none
    END

2.4 AES Is Not Used Without A Checked Counter
    [Documentation]    TS 102 225 5.1.2 and 5.1.3.1.
    ${routes} =    Get Routes    algorithms=aes
    FOR    ${route}    IN    @{routes}
        FOR    ${spi1}    IN    02    0A
            Send Trial Packet    ${route}    spi1=${spi1}
            Expect Refusal    CHECKSUM_FAILED or INSUFFICIENT_SECURITY_LEVEL ${OR_UNNAMED}
        END
    END

2.5 The Level Holds Under Each Key Set
    [Documentation]    As 2.1, for each algorithm.
    ${routes} =    Get Routes    with_weaker_spi1=True    one_per=key_set
    FOR    ${route}    IN    @{routes}
        ${weaker} =    Get Weaker SPI1    ${route}
        FOR    ${spi1}    IN    @{weaker}
            Send Trial Packet    ${route}    spi1=${spi1}
            Expect Refusal    INSUFFICIENT_SECURITY_LEVEL or none
        END
    END

2.6 The Reserved Bits Of SPI1 Are Ignored
    [Documentation]    TS 102 225 5.1.1. FE is 1E with the three reserved bits set.
    ${routes} =    Get Routes    taking=1E    one_per=key_set
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=FE
        Expect Acceptance
    END
