*** Settings ***
Documentation       A counter value is accepted once. No packet is more than three ahead of the card's counter.

Resource            uicctest/security/trials.resource

Suite Setup         Prepare Security Suite
Suite Teardown      Restore Card
Test Setup          Start Card Session
Test Teardown       Restore Card

Test Tags           SECURITY


*** Test Cases ***
3.1 The Last Value, An Older One And Zero Are Refused
    [Documentation]    TS 102 225 5.1.1 and 5.1.4.
    ${routes} =    Get Routes
    FOR    ${route}    IN    @{routes}
        Send Good Packet    ${route}
        FOR    ${counter}    IN    +0    -1    00
            Send Trial Packet    ${route}    counter=${counter}
            Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
        END
    END

3.2 Where Exactly The Next Value Is Due, No Other Is Taken
    [Documentation]    TS 102 225 5.1.1, note 4.
    ${routes} =    Get Routes    taking=1E
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=1E    counter=+0
        Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
        Send Trial Packet    ${route}    spi1=1E    counter=-1
        Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
        Send Trial Packet    ${route}    spi1=1E    counter=+2
        Expect Refusal    COUNTER_HIGH ${OR_UNNAMED}
        Send Trial Packet    ${route}    spi1=1E    counter=+1
        Expect Acceptance
    END

3.3 A Packet In Clear Is Not Taken Twice
    [Documentation]    TS 102 225 5.1.1: the counter does not depend on ciphering.
    ${routes} =    Get Routes    taking=12
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=12    counter=+0
        Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
    END

3.4 After A Gap, The Skipped Values Are Used Up
    [Documentation]    TS 102 225 5.1.4: the counter takes the value that was received. The good packet after the gap
    ...    has moved it one further, so -2 is a skipped value.
    ${routes} =    Get Routes    taking=16
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=16    counter=+3
        Expect Acceptance
        Send Trial Packet    ${route}    spi1=16    counter=-2
        Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
    END

3.5 The Counter Outlasts A Reset
    [Documentation]    TS 102 225 5.1.4.
    ${routes} =    Get Routes
    FOR    ${route}    IN    @{routes}
        Send Good Packet    ${route}
        Start Card Session
        Send Trial Packet    ${route}    counter=+0
        Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
    END

3.6 A Gap Is Refused After A Reset Too
    [Documentation]    TS 102 225 5.1.1, note 4.
    ${routes} =    Get Routes    taking=1E    one_per=key_set
    FOR    ${route}    IN    @{routes}
        Start Card Session
        Send Trial Packet    ${route}    spi1=1E    counter=+2
        Expect Refusal    COUNTER_HIGH ${OR_UNNAMED}
    END

3.7 A Refused Packet Does Not Move The Counter
    [Documentation]    TS 102 225 5.1.4. Every refusal in this campaign checks that the next value is still free. Here
    ...    a forged packet is ahead of it, and an old value must not bring the counter down.
    ${routes} =    Get Routes    one_per=key_set
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    counter=+3    wrong_bytes=last
        Expect Refusal    CHECKSUM_FAILED or COUNTER_HIGH ${OR_UNNAMED}
        Send Trial Packet    ${route}    counter=00    then_replay=True
        Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
    END

3.8 A Packet Without A Counter Does Not Move It
    [Documentation]    TS 102 225 5.1.4: with counter mode 00 the field is ignored. It is ahead, and then zero.
    ${routes} =    Get Routes    taking=06
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi1=06    counter=+2
        Expect Acceptance
        Send Trial Packet    ${route}    spi1=06    counter=00    then_replay=True
        Expect Acceptance
    END

3.9 A Packet Without A PoR Moves The Counter, And Is Not Taken Twice
    [Documentation]    TS 102 225 5.1.4, and 4.1 rule 2.
    ${routes} =    Get Routes    one_per=tar
    FOR    ${route}    IN    @{routes}
        Send Trial Packet    ${route}    spi2=00
        Expect Acceptance    por=False
        Send Trial Packet    ${route}    spi2=00    counter=+0
        Expect Refusal    none
    END

3.10 Key Sets Do Not Share A Counter
    [Documentation]    TS 102 225 A.1. After packets under the other key sets, exactly the next value is still due.
    ${routes} =    Get Routes    with_other_key_sets=True    taking=1E    one_per=key_set
    FOR    ${route}    IN    @{routes}
        ${others} =    Get Other Key Sets    ${route}
        FOR    ${other}    IN    @{others}
            Send Good Packet    ${other}
        END
        Send Trial Packet    ${route}    spi1=1E
        Expect Acceptance
    END

3.11 A Value Is Not Taken Again By Another TAR
    [Documentation]    TS 102 225 A.1: a key set has one counter, whichever application a packet is for.
    ${routes} =    Get Routes
    FOR    ${route}    IN    @{routes}
        Send Good Packet    ${route}
        Send Good Packet    ${route}    to_another_tar=True
        Send Trial Packet    ${route}    counter=+0
        Expect Refusal    COUNTER_LOW ${OR_UNNAMED}
    END
