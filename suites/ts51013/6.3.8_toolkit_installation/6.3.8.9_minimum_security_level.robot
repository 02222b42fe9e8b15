*** Settings ***
Documentation       TS 51.013 6.3.8.9: without a minimum security level, none is checked.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card

Test Tags           TS51.013    FWK_TIN_MSL


*** Test Cases ***
6.3.8.9-1 An Empty Level Lets Any Packet Pass
    [Tags]    CRRN5
    GROUP    Step 1: the installation
        ${applet} =    Declare Probe    Applet1
        On Installation    Applet1
        Applet Calls And Checks    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_ENV
        Send Install    ${applet}    msl_length=00
        Expect Status    90 00
    END
    GROUP    Step 2: no security
        Send Envelope SMS-PP    01    spi=00 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Step 3: a checksum, ciphering and an unchecked counter
        Send Envelope SMS-PP    01    spi=0E 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    Delete Probe    Applet1

6.3.8.9-2 Without The Field Any Packet Passes
    [Tags]    CRRN6
    GROUP    Step 1: the installation
        ${applet} =    Declare Probe    Applet1
        On Installation    Applet1
        Applet Calls And Checks    ToolkitRegistry.setEvent    EVENT_FORMATTED_SMS_PP_ENV
        Send Install    ${applet}    channels=${EMPTY}    msl_length=${EMPTY}
        Expect Status    90 00
    END
    GROUP    Step 2: no security
        Send Envelope SMS-PP    01    spi=00 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    GROUP    Step 3: a checksum, ciphering and an unchecked counter
        Send Envelope SMS-PP    01    spi=0E 00    key_set=${KEY_SET}
        Expect Status    90 00
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    Delete Probe    Applet1
