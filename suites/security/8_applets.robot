*** Settings ***
Documentation       The same checks guard a toolkit applet. It is the probe, under the issuer's keys.

Resource            uicctest/security/trials.resource

Suite Setup         Prepare Applet Suite
Suite Teardown      Restore Card
Test Setup          Start Card Session
Test Teardown       Restore Card

Test Tags           SECURITY


*** Test Cases ***
8.1 A Used Counter Triggers No Applet
    [Documentation]    TS 102 225 4.1 rule 1 and 5.1.4.
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    FOR    ${counter}    IN    +0    -1
        Send Envelope SMS-PP    01    to=Applet1    spi=16 01
        Expect PoR    OK
        Expect Triggered    Applet1
        Send Envelope SMS-PP    01    to=Applet1    spi=16 01    counter=${counter}
        Expect PoR    COUNTER_LOW ${OR_UNNAMED}
        Expect Not Triggered    Applet1
    END
    Send Envelope SMS-PP    01    to=Applet1    spi=16 01
    Expect PoR    OK
    Expect Triggered    Applet1

8.2 A Weaker SPI1 Triggers No Applet
    [Documentation]    TS 102 226 8.2.1.3.2.4.2. The level is 16. Checksum, ciphering and counter are lowered one by
    ...    one, also beside a stronger field.
    Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV    msl=01 16
    FOR    ${spi1}    IN    14    15    1D    12    1A    06    0E
        Send Envelope SMS-PP    01    to=Applet1    spi=${spi1} 01
        Expect PoR    INSUFFICIENT_SECURITY_LEVEL or none
        Expect Not Triggered    Applet1
    END
    Send Envelope SMS-PP    01    to=Applet1    spi=16 01
    Expect PoR    OK
    Expect Triggered    Applet1


*** Keywords ***
Prepare Applet Suite
    [Documentation]    An applet is installed through the issuer security domain.
    Skip Unless Profile Has    targets.ram
    Prepare Bearer    sms
