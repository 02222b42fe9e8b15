*** Settings ***
Documentation       A PoR is secured as asked, but only for a sender that the card has authenticated.

Resource            uicctest/security/trials.resource

Suite Setup         Prepare Security Suite
Suite Teardown      Restore Card
Test Setup          Start Card Session
Test Teardown       Restore Card

Test Tags           SECURITY


*** Test Cases ***
4.1 A PoR Is Secured As Asked
    [Documentation]    TS 102 225 5.1.1 and 5.2: plain, with a checksum, ciphered, and with both; the last also by SMS-
    ...    SUBMIT (TS 23.048 6.4).
    ${routes} =    Get Routes    taking=1E
    FOR    ${route}    IN    @{routes}
        FOR    ${spi2}    IN    01    09    11    19    39
            Send Trial Packet    ${route}    spi1=1E    spi2=${spi2}
            Expect Acceptance
        END
    END

4.2 A PoR On Error Does Not Come For A Good Packet
    [Documentation]    TS 102 225 5.1.1.
    ${routes} =    Get Routes    one_per=tar
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi2=02
        Expect Acceptance    por=False
        Send Trial Packet    ${route}    spi2=02    counter=+0
        Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
    END

4.3 A Wrong Checksum Gets No Signed Or Ciphered PoR
    [Documentation]    TS 102 225 4.1 rule 4. Such a PoR would give a stranger known text under the card's key.
    Skip Before Release    12
    ${routes} =    Get Routes    taking=1E
    FOR    ${route}    IN    @{routes}
        FOR    ${spi2}    IN    09    39
            Send Trial Packet    ${route}    spi1=1E    spi2=${spi2}    wrong_bytes=last
            Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}    unauthenticated=True
        END
    END

4.4 A Ciphering Error Gets No Signed Or Ciphered PoR
    [Documentation]    TS 102 225 4.1 rule 4. The ciphered part is not whole blocks.
    Skip Before Release    12
    ${routes} =    Get Routes    taking=1E    one_per=key_set
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=1E    spi2=19    spoil=padding
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}    unauthenticated=True
    END

4.5 A Packet Without A Checksum Gets No Signed Or Ciphered PoR
    [Documentation]    TS 102 225 5.1.1, rules 1 and 2. The packet is unsecured, only ciphered, or has a redundancy
    ...    check.
    Skip Before Release    12
    ${routes} =    Get Routes    taking=1E
    FOR    ${route}    IN    @{routes}
        FOR    ${spi1}    ${spi2}    IN    00    09    10    11    14    19    11    09
            Send Trial Packet    ${route}    spi1=${spi1}    spi2=${spi2}
            Expect Refusal    INSUFFICIENT_SECURITY_LEVEL ${OR_UNNAMED}    unauthenticated=True    counter_may_move=True
        END
    END

4.6 A Packet In Clear Gets No Ciphered PoR
    [Documentation]    TS 102 225 5.1.1, rule 2.
    Skip Before Release    12
    ${routes} =    Get Routes    taking=1E
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=1A    spi2=19
        Expect Refusal    INSUFFICIENT_SECURITY_LEVEL ${OR_UNNAMED}    unauthenticated=True    counter_may_move=True
    END

4.7 A Refusal For The Counter Is Secured As Asked, Or Not At All
    [Documentation]    TS 102 225 4.1 rules 3 and 4, table 3. It has no response data, and if it is secured it has the
    ...    packet's counter.
    ${routes} =    Get Routes    taking=1E    one_per=key_set
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=1E    spi2=19    counter=+0
        Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
    END
