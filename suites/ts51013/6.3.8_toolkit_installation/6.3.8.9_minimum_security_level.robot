*** Settings ***
Documentation       TS 51.013 6.3.8.9: without a minimum security level, none is checked.
...
...                 Toolkit parameters are priority, timers, text length, menu entries,
...                 each entry's position and identifier, channels, and the length of the security level.

Resource            uicctest/ts51013/sim_framework.resource

Suite Setup         Prepare SIM API Suite
Suite Teardown      Restore Card
Test Setup          Prepare SIM API Test
Test Teardown       Restore Card
Test Template       No Level Is Checked

Test Tags           TS51.013    FWK_TIN_MSL


*** Test Cases ***
6.3.8.9-1 An Empty Level Lets Any Packet Pass
    [Tags]    CRRN5
    toolkit=01 00 00 00 00 00

6.3.8.9-2 Without The Field Any Packet Passes
    [Tags]    CRRN6
    toolkit=01 00 00 00


*** Keywords ***
No Level Is Checked
    [Documentation]    An unsecured packet triggers the applet, and so does a ciphered one with a checksum.
    [Arguments]    ${toolkit}
    Installation Succeeds    Applet1    ${toolkit}
    FOR    ${spi}    IN    00 00    0E 00
        Trigger Applet    01    spi=${spi}    key_set=${KEY_SET}
        Expect Triggered    Applet1    event=EVENT_FORMATTED_SMS_PP_ENV
    END
    Delete Probe    Applet1
