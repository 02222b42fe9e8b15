*** Settings ***
Documentation       TS 51.017 6.6.2.9 to 6.6.2.13: the CHV commands, with the profile's values.

Resource            uicctest/ts51017/sim.resource
Test Setup          Prepare CHV Test
Test Teardown       Restore Card
Test Tags           TS51.017    destructive


*** Test Cases ***
6.6.2.9-1 VERIFY CHV
    [Tags]    CR1    CR2    CR3    CR4    CR5    CR6    CR7
    GROUP    Steps a to c: Access is denied
        Reset Card
        Read File    DF_GSM/EF_Kc    length=2    refused=98 04
    END
    GROUP    Steps d to e: CHV1 grants it
        Verify PIN    pin1
        Read File    DF_GSM/EF_Kc    length=2
    END
    GROUP    Steps f to g: A wrong value is counted
        Present Wrong PIN    pin1    refused=98 04
        Expect CHV1    enabled    2
    END
    GROUP    Steps h to i: The right one restores the attempts
        Verify PIN    pin1
        Expect CHV1    enabled    3
    END
    GROUP    Steps j to m: Three wrong values block it, across a reset
        Present Wrong PIN    pin1    refused=98 04
        Present Wrong PIN    pin1    refused=98 04
        Reset Card
        Present Wrong PIN    pin1    refused=98 40
    END
    GROUP    Steps n to q: The right value is refused
        Reset Card
        Verify PIN    pin1    refused=98 40
        Read File    DF_GSM/EF_Kc    length=2    refused=98 04
    END
    GROUP    Steps r to v: A disabled CHV1 guards nothing
        Unblock PIN    pin1
        Disable PIN    pin1
        Reset Card
        Read File    DF_GSM/EF_Kc    length=2
    END
    GROUP    Step w: It cannot be verified
        Verify PIN    pin1    refused=98 08
    END

6.6.2.10-1 CHANGE CHV
    [Tags]    CR1    CR2    CR3    CR4    CR5
    GROUP    Steps a to c: A wrong value is counted
        Reset Card
        Present Wrong PIN    pin1    command=change    refused=98 04
        Select File    DF_GSM
        Expect CHV1    enabled    2
    END
    GROUP    Steps d to e: The right one changes it
        Change PIN    pin1    to=spare
        Select File    DF_GSM
        Expect CHV1    enabled    3
        Verify PIN    pin1
    END
    GROUP    Steps f to i: Three wrong values block it, across a reset
        Present Wrong PIN    pin1    command=change    refused=98 04
        Present Wrong PIN    pin1    command=change    refused=98 04
        Reset Card
        Present Wrong PIN    pin1    command=change    refused=98 40
    END
    GROUP    Steps j to k: The right value is refused
        Reset Card
        Change PIN    pin1    to=pin1    refused=98 40
    END
    GROUP    Steps l to o: A disabled CHV1 cannot be changed
        Unblock PIN    pin1
        Disable PIN    pin1
        Reset Card
        Change PIN    pin1    to=spare    refused=98 08
    END
    GROUP    Step p: It has kept its value
        Enable PIN    pin1
    END

6.6.2.11-1 DISABLE CHV
    [Tags]    CR1    CR2    CR3    CR4    CR5    CR6
    GROUP    Steps a to c: Access is denied
        Reset Card
        Read File    DF_GSM/EF_LOCI    length=2    refused=98 04
    END
    GROUP    Steps d to f: A wrong value is counted
        Present Wrong PIN    pin1    command=disable    refused=98 04
        Read File    DF_GSM/EF_LOCI    length=2    refused=98 04
        Expect CHV1    enabled    2
    END
    GROUP    Steps g to h: The right one disables it
        Disable PIN    pin1
        Expect CHV1    disabled    3
    END
    GROUP    Steps i to j: Access is granted
        Enable PIN    pin1
        Read File    DF_GSM/EF_LOCI    length=2
    END
    GROUP    Steps k to n: Three wrong values block it, across a reset
        Present Wrong PIN    pin1    command=disable    refused=98 04
        Present Wrong PIN    pin1    command=disable    refused=98 04
        Reset Card
        Present Wrong PIN    pin1    command=disable    refused=98 40
    END
    GROUP    Steps o to p: The right value is refused
        Reset Card
        Disable PIN    pin1    refused=98 40
    END
    GROUP    Steps q to s: It cannot be disabled twice
        Unblock PIN    pin1
        Disable PIN    pin1
        Disable PIN    pin1    refused=98 08
    END

6.6.2.12-1 ENABLE CHV
    [Documentation]    The initial conditions may need this command, so the test itself brings them about.
    [Tags]    CR1    CR2    CR3    CR4    CR5    CR6
    [Setup]    Start Card Session    application=SIM    profile=none
    Prepare CHV Test
    Disable PIN    pin1
    GROUP    Steps a to c: Access is granted
        Reset Card
        Read File    DF_GSM/EF_LOCI    length=2
    END
    GROUP    Steps d to f: A wrong value is counted
        Present Wrong PIN    pin1    command=enable    refused=98 04
        Read File    DF_GSM/EF_LOCI    length=2
        Expect CHV1    disabled    2
    END
    GROUP    Steps g to h: The right one enables it
        Enable PIN    pin1
        Expect CHV1    enabled    3
    END
    GROUP    Steps i to k: Access is denied
        Reset Card
        Read File    DF_GSM/EF_LOCI    length=2    refused=98 04
    END
    GROUP    Steps l to p: Three wrong values block it, across a reset
        Disable PIN    pin1
        Present Wrong PIN    pin1    command=enable    refused=98 04
        Present Wrong PIN    pin1    command=enable    refused=98 04
        Reset Card
        Present Wrong PIN    pin1    command=enable    refused=98 40
    END
    GROUP    Steps q to r: The right value is refused
        Reset Card
        Enable PIN    pin1    refused=98 40 or 98 08
    END
    GROUP    Steps s to t: It cannot be enabled twice
        Unblock PIN    pin1
        Enable PIN    pin1    refused=98 08
    END

6.6.2.13-1 UNBLOCK CHV
    [Documentation]    Procedure 1. Procedure 2 would block the SIM for good.
    [Tags]    CR2    CR3    CR4    CR5    CR6    CR8
    GROUP    Steps a to e: A wrong code is counted
        Reset Card
        Select File    DF_GSM/EF_Kc
        Verify PIN    pin1
        Present Wrong PIN    pin1    command=unblock    refused=98 04
        Expect CHV1    enabled    3    9
    END
    GROUP    Steps f to h: It leaves CHV1 disabled
        Disable PIN    pin1
        Present Wrong PIN    pin1    command=unblock    refused=98 04
        Expect CHV1    disabled    3    8
    END
    GROUP    Steps i to j: The right code enables CHV1
        Unblock PIN    pin1
        Expect CHV1    enabled    3    A
    END
    GROUP    Steps k to n: It restores the attempts
        Present Wrong PIN    pin1    refused=98 04
        Reset Card
        Unblock PIN    pin1
        Select File    DF_GSM
        Expect CHV1    enabled    3
    END
    GROUP    Steps o to p: It grants access
        Read File    DF_GSM/EF_Kc    length=2
    END
    GROUP    CHV1 has the value that was sent (TS 51.011 8.13)
        Reset Card
        Verify PIN    pin1
    END
