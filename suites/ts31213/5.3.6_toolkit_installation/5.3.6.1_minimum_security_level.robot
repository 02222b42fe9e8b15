*** Settings ***
Documentation       TS 31.213 5.3.6.1: an applet's minimum security level.

Resource            uicctest/framework.resource
Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare USIM API Test
Test Teardown       Restore Card

Test Tags           TS31.213    Ufw_Tin_Msl


*** Test Cases ***
5.3.6.1-1 Without A Level Any SMS Triggers The Applet
    [Tags]    CRRN5
    GROUP    Step 1: The MSL field is empty
        Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Step 2: No security
        Send Envelope SMS-PP    01    spi=00 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Step 3: Checksum, ciphering and counter
        Send Envelope SMS-PP    01    spi=0E 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    Delete Probe    Applet1

5.3.6.1-2 An SMS Without The Required Checksum Is Refused
    [Documentation]    Step 4 also accepts a warning, which may tell of the refusal (TS 31.111 7.1.1.1, 7.6.1).
    [Tags]    CRRN2    CRRN3    CRRN4
    GROUP    Step 1: The minimum SPI1 is 02
        Install Probe    Applet1    events=EVENT_FORMATTED_SMS_PP_ENV    msl=01 02
    END
    GROUP    Step 2: No security
        Send Envelope SMS-PP    01    spi=00 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect PoR    INSUFFICIENT_SECURITY_LEVEL    optional=True
        Expect Not Triggered
    END
    GROUP    Step 3: Checksum and counter
        Send Envelope SMS-PP    01    spi=0A 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Step 4: Ciphering alone, and a PoR is asked for
        Send Envelope SMS-PP    01    spi=04 01    key_set=${KEY_SET}
        Expect Status    90 00 or 62 XX or 63 XX
        Expect PoR    INSUFFICIENT_SECURITY_LEVEL    optional=True
        Expect Not Triggered
    END
    Delete Probe    Applet1

5.3.6.1-3 Without A Level Any USSD String Triggers The Applet
    [Documentation]    The row prints the refusals of row 4. Without a minimum level nothing is checked (CRRN5), so both
    ...    packets trigger the applet, as in row 1.
    [Tags]    CRRN5    erratum
    GROUP    Step 1: The MSL field is empty
        Install Probe    Applet1    events=EVENT_FORMATTED_USSD
    END
    GROUP    Step 2: No security
        Send Envelope USSD    01    spi=00 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
    END
    GROUP    Step 3: Checksum, ciphering and counter
        Send Envelope USSD    01    spi=0E 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
    END
    Delete Probe    Applet1

5.3.6.1-4 A USSD String Without The Required Checksum Is Refused
    [Documentation]    The steps print SMS-PP, copied from row 2. The packets go by USSD, as the title says.
    ...    Step 4 also accepts a warning, which may tell of the refusal (TS 31.111 7.1.1.1, 7.6.1).
    [Tags]    CRRN2    CRRN3    CRRN4    erratum
    GROUP    Step 1: The minimum SPI1 is 02
        Install Probe    Applet1    events=EVENT_FORMATTED_USSD    msl=01 02
    END
    GROUP    Step 2: No security
        Send Envelope USSD    01    spi=00 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect PoR    INSUFFICIENT_SECURITY_LEVEL    optional=True
        Expect Not Triggered
    END
    GROUP    Step 3: Checksum and counter
        Send Envelope USSD    01    spi=0A 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_USSD
    END
    GROUP    Step 4: Ciphering alone, and a PoR is asked for
        Send Envelope USSD    01    spi=04 01    key_set=${KEY_SET}
        Expect Status    90 00 or 62 XX or 63 XX
        Expect PoR    INSUFFICIENT_SECURITY_LEVEL    optional=True
        Expect Not Triggered
    END
    Delete Probe    Applet1
