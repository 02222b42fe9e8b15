*** Settings ***
Documentation       TS 103 481 6.5.1: DELETE.

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare RAM Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    ram


*** Test Cases ***
6.5.1.1 A Deleted Application Cannot Be Selected
    [Documentation]    Adds a check that GET STATUS no longer lists the application.
    [Tags]    RQ01_0002    RQ01_0004    RQ01_0007    RQ02_0201    RQ05_0101    RQ05_0109    RQ05_0111
    ...    RQ05_0301    RQ05_0401
    ${aid1} =    Install Probe    AID1
    GROUP    Step 1: It can be selected
        ${channel} =    Select Test Application    ${aid1}
        Expect Status    90 00
    END
    GROUP    Step 2: The channel is closed
        Close Logical Channel    ${channel}
    END
    GROUP    Step 3: It is deleted
        ${delete} =    Build Delete    ${aid1.aid}
        Send Compact Script    ${RAM}    ${delete}    GET RESPONSE
        Expect Response    02 90 00 00
    END
    GROUP    Step 4: It cannot be selected
        Select Test Application    ${aid1}
        Expect Status    6X XX
    END
    GROUP    It has left the registry, which a locked one has not
        ${found} =    List Applets    ${aid1.aid}
        Should Be Empty    ${found}    AID1 is still listed after DELETE.
    END
