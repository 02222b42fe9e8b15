*** Settings ***
Documentation       The PIN commands, their counters and their states. No unblock code or ADM key is blocked.

Resource            uicctest/interface/usim.resource
Test Setup          Prepare PIN Test
Test Teardown       Restore Card
Test Tags           INTERFACE


*** Test Cases ***
10.1 The Attempts Are Told, And Asking Costs None
    [Documentation]    TS 102 221 11.1.9.1.2 and 11.1.13.1.2.
    [Setup]    Start Locked Session
    Verify PIN    pin1
    Start USIM Session
    Command Gives    00 20 00 01 00    63 C3
    Command Gives    00 20 00 01 00    63 C3
    ${first} =    Command Gives    00 2C 00 01 00    63 CX
    Command Gives    00 2C 00 01 00    ${first.status}
    Access Is Denied

10.2 A Key Reference That The Card Lacks Is Refused
    [Documentation]    TS 102 221 9.5.1 and 11.1.9.2: 1F is reserved.
    [Setup]    Start USIM Session
    Command Gives    00 20 00 1F 00    6A 88 or 6A 86 or 6B 00

10.3 A Wrong PIN Is Counted, And The Right One Restores The Attempts
    [Documentation]    TS 102 221 11.1.9.1.1.
    [Tags]    destructive
    Present Wrong PIN    pin1    refused=63 C2
    Access Is Denied
    Start USIM Session
    Expect PIN State    pin1    enabled    attempts=2
    Verify PIN    pin1
    Start USIM Session
    Expect PIN State    pin1    enabled    attempts=3

10.4 Three Wrong PINs Block It, Across A Reset
    [Documentation]    TS 102 221 11.1.9.1.1.
    [Tags]    destructive
    Present Wrong PIN    pin1    refused=63 C2
    Present Wrong PIN    pin1    refused=63 C1
    Start USIM Session
    Present Wrong PIN    pin1    refused=63 C0
    Verify PIN    pin1    refused=69 83
    Access Is Denied

10.5 CHANGE PIN Stores The New Value
    [Documentation]    TS 102 221 11.1.10.
    [Tags]    destructive
    Change PIN    pin1    to=spare
    Start USIM Session
    Verify PIN    pin1    value=spare
    Access Is Granted

10.6 CHANGE PIN Counts A Wrong Value
    [Documentation]    TS 102 221 11.1.10.1.
    [Tags]    destructive
    Present Wrong PIN    pin1    command=change    refused=63 C2
    Expect PIN State    pin1    enabled    attempts=2
    Access Is Denied

10.7 A Disabled PIN Guards Nothing
    [Documentation]    TS 102 221 11.1.11.
    [Tags]    destructive
    Skip Unless PIN1 Can Be Disabled
    Start USIM Session
    Expect PIN State    pin1    disabled
    Access Is Granted

10.8 DISABLE PIN Counts A Wrong Value
    [Documentation]    TS 102 221 11.1.11.1.
    [Tags]    destructive
    Skip Unless PIN1 Can Be Disabled
    Enable PIN    pin1
    Start USIM Session
    Present Wrong PIN    pin1    command=disable    refused=63 C2
    Expect PIN State    pin1    enabled    attempts=2

10.9 ENABLE PIN Counts A Wrong Value, And Takes The Right One
    [Documentation]    TS 102 221 11.1.12.1.
    [Tags]    destructive
    Skip Unless PIN1 Can Be Disabled
    Present Wrong PIN    pin1    command=enable    refused=63 C2
    Expect PIN State    pin1    disabled    attempts=2
    Enable PIN    pin1
    Start USIM Session
    Expect PIN State    pin1    enabled    attempts=3
    Access Is Denied

10.10 A Command That Contradicts The State Is Refused
    [Documentation]    TS 102 221 11.1.10.1 to 11.1.12.1.
    [Tags]    destructive
    Enable PIN    pin1    refused=69 XX
    Skip Unless PIN1 Can Be Disabled
    Disable PIN    pin1    refused=69 XX
    Change PIN    pin1    to=spare    refused=69 XX

10.11 UNBLOCK PIN Sets A New Value And Grants Access
    [Documentation]    TS 102 221 11.1.13.1.1.
    [Tags]    destructive
    Block PIN    pin1
    Start USIM Session
    Unblock PIN    pin1    to=spare
    Access Is Granted
    Start USIM Session
    Expect PIN State    pin1    enabled    attempts=3
    Verify PIN    pin1    value=spare

10.12 A Wrong Unblock Code Is Counted, And Leaves The PIN
    [Documentation]    TS 102 221 11.1.13.1.1.
    [Tags]    destructive
    Present Wrong PIN    pin1    command=unblock    refused=63 C9
    Expect PIN State    pin1    enabled    attempts=3    unblock_attempts=9
    Access Is Denied
    Unblock PIN    pin1
    Start USIM Session
    Expect PIN State    pin1    enabled    unblock_attempts=10

10.13 PIN2 Has Its Own Counter
    [Documentation]    TS 102 221 9.4 and TS 31.102 6.4.
    [Tags]    destructive
    Enable Or Skip    pin2
    Keep PIN    pin2
    Unblock PIN    pin2
    Start USIM Session
    Present Wrong PIN    pin2    refused=63 C2
    Expect PIN State    pin1    enabled    attempts=3

10.14 PIN1 Is Enabled, And Its Value Is Verified
    [Documentation]    TS 102 221 9.5.2, 11.1.9.1.1 and 11.1.12.1. The other tests rely on this in their set-up.
    [Setup]    Start USIM Session
    Enable Or Skip    pin1
    Start USIM Session
    Expect PIN State    pin1    enabled
    Verify PIN    pin1
    Access Is Granted

10.15 UNBLOCK PIN Enables A Disabled PIN
    [Documentation]    TS 102 221 11.1.13.1.1.
    [Tags]    destructive
    Skip Unless PIN1 Can Be Disabled
    Unblock PIN    pin1
    Start USIM Session
    Expect PIN State    pin1    enabled
