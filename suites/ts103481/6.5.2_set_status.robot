*** Settings ***
Documentation       TS 103 481 6.5.2: SET STATUS.

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare RAM Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    ram


*** Test Cases ***
6.5.2.1 A Locked Application Cannot Be Selected
    [Tags]    RQ01_0002    RQ01_0004    RQ01_0007    RQ02_0201    RQ05_0109    RQ05_0301    RQ05_0501
    ${aid1} =    Install Probe    AID1
    GROUP    Step 1: It can be selected
        ${channel} =    Select Test Application    ${aid1}
        Expect Status    90 00
    END
    GROUP    Step 2: The channel is closed
        Close Logical Channel    ${channel}
    END
    GROUP    Step 3: It is locked
        ${lock} =    Build Set Status    ${aid1.aid}    FF
        Send Compact Script    ${RAM}    ${lock}
        Expect Response    01 90 00
    END
    GROUP    Step 4: It cannot be selected
        Select Test Application    ${aid1}
        Expect Status    6X XX
    END
