*** Settings ***
Documentation       Supplementary tests, which are no published cases: an applet's MSL (TS 51.013 6.3.8.9).

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_MSL    supplementary


*** Test Cases ***
S6.3.8.9-1 A Packet Below The Level In Tag CA Is Refused
    [Documentation]    TS 23.048 A.1.1.4.2.5. The level is a minimum SPI1 (parameter 01) of 06.
    ...    The level is checked before the sender is authenticated, so a card may send no PoR.
    [Tags]    CRRN2    CRRN3    CRRN4
    Install Probe    Applet1    msl=01 06
    GROUP    A packet that meets the level is taken
        Trigger Applet    01    spi=0E 00    key_set=${KEY_SET}
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    A checksum without ciphering is refused
        Send Envelope SMS-PP    01    spi=0A 01    key_set=${KEY_SET}
        Expect PoR    INSUFFICIENT_SECURITY_LEVEL    optional=True
        Expect Not Triggered
    END
    GROUP    A packet without security triggers nothing
        Send Envelope SMS-PP    01    spi=00 01    key_set=${KEY_SET}
        Expect PoR    INSUFFICIENT_SECURITY_LEVEL    optional=True
        Expect Not Triggered
    END
