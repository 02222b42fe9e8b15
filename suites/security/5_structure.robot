*** Settings ***
Documentation       A packet whose lengths, padding or parts are wrong has no effect.

Resource            uicctest/security/trials.resource

Suite Setup         Prepare Security Suite
Suite Teardown      Restore Card
Test Setup          Start Card Session
Test Teardown       Restore Card

Test Tags           SECURITY


*** Test Cases ***
5.1 The Packet's Length Is Wrong
    [Documentation]    TS 102 225 4.1 rule 5. CPL is one too high, and then shorter than the header. The checksum
    ...    covers what is sent.
    ${routes} =    Get Routes    one_per=tar
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spoil=length
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
        Send Trial Packet    ${route}    spoil=length 00 10
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
    END

5.2 The Header's Length Is Wrong
    [Documentation]    TS 102 225 4.1 rule 5. CHL is one too high, leaves no room for a checksum, and is zero.
    ${routes} =    Get Routes    one_per=tar
    FOR    ${route}    IN    @{routes}
        FOR    ${spoil}    IN    header_length    header_length 0D    header_length 00
            Send Trial Packet    ${route}    spoil=${spoil}
            Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
        END
    END

5.3 The Ciphered Part Is Not Whole Blocks
    [Documentation]    TS 102 225 5.1.2 and table 5.
    ${routes} =    Get Routes    taking=1E
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=1E    spoil=padding
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
    END

5.4 There Is More Padding Than Data
    [Documentation]    TS 102 225 table 1, and 4.1 rule 5. The checksum is right, so the counter may move.
    ${routes} =    Get Routes
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spoil=padding_counter FF
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}    counter_may_move=True
    END

5.5 A Part Is Missing
    [Documentation]    TS 23.048 6.3: the packet is put together before it is checked. The reset drops the parts that
    ...    the card still holds.
    ${routes} =    Get Routes    in_parts=True    one_per=tar
    FOR    ${route}    IN    @{routes}
        FOR    ${parts}    IN    1 2    1 3    2 3
            Send Trial Packet    ${route}    parts=${parts}
            Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
        END
        Start Card Session
    END

5.6 A Part Comes Twice In Place Of Another
    [Documentation]    TS 23.048 6.3.
    ${routes} =    Get Routes    in_parts=True    one_per=tar
    FOR    ${route}    IN    @{routes}
        FOR    ${parts}    IN    1 2 2    1 1 3
            Send Trial Packet    ${route}    parts=${parts}
            Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
        END
        Start Card Session
    END

5.7 A Part Is Changed
    [Documentation]    TS 23.048 6.3: the checksum covers all the parts.
    ${routes} =    Get Routes    in_parts=True    one_per=tar
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    parts=1 2 3    damaged=True
        Expect Refusal    CHECKSUM_FAILED or CIPHERING_ERROR ${OR_UNNAMED}
        Send Trial Packet    ${route}    parts=1 2 3    wrong_bytes=last
        Expect Refusal    CHECKSUM_FAILED ${OR_UNNAMED}
    END

5.8 A Packet In Parts Is Not Taken Twice
    [Documentation]    TS 102 225 5.1.4.
    ${routes} =    Get Routes    in_parts=True    one_per=tar
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    parts=1 2 3    counter=+0
        Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
    END

5.9 A Packet In Parts Must Meet The Minimum Security Level
    [Documentation]    TS 102 226 6.1.
    ${routes} =    Get Routes    in_parts=True    one_per=tar    with_weaker_spi1=True
    FOR    ${route}    IN    @{routes}
        ${weaker} =    Get Weaker SPI1    ${route}
        Send Trial Packet    ${route}    parts=1 2 3    spi1=${weaker}[-1]
        Expect Refusal    INSUFFICIENT_SECURITY_LEVEL or none
    END

5.10 Padding May Have Any Value
    [Documentation]    TS 102 225 5.1.0.
    ${routes} =    Get Routes    taking=1E
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=1E    padding=A5*15
        Expect Acceptance
    END

5.11 A Last Part That Comes Again Does Not Repeat The Packet
    [Documentation]    TS 102 225 5.1.4. The reset drops the part that the card still holds.
    ${routes} =    Get Routes    in_parts=True    one_per=tar
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    parts=1 2 3    last_part_again=True
        Expect Acceptance
        Start Card Session
    END
