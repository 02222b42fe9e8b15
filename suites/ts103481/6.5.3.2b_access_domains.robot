*** Settings ***
Documentation       TS 103 481 6.5.3.2, cases 19 to 27: the access domain that INSTALL [for install] gives.

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare RAM Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    ram


*** Test Cases ***
6.5.3.2.19 Full Access And No Access, SIM Toolkit
    [Tags]    RQ03_0202    RQ05_0901    RQ05_0903    RQ05_1901    RQ05_2001    RQ05_2004
    Use Blank File    DF_TEST/EF_TARU
    ${aid6} =    Prepare Test Application    AID6    sim
    ${aid7} =    Prepare Test Application    AID7    sim
    GROUP    Step 1: One is installed with full access
        Send Install Script    ${aid6}    EF 16    ${NO_LIMITS}    CA 0C 01 00 01 00 10 00 00 00 03    ${aid6.tar}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        ${channel} =    Select Test Application    ${aid6}
        Expect Status    90 00
    END
    GROUP    Step 3: It reads the file
        Application Reads Through SIMView    ${aid6}    EF_TARU
        Expect Blank File Was Read
    END
    GROUP    Step 4: Another is installed with no access
        Send Install Script    ${aid7}    EF 16    ${NO_LIMITS}    CA 0C 01 FF 01 00 10 00 00 00 03    ${aid7.tar}
        Expect Response    03 90 00 00
    END
    GROUP    Step 5: It can be selected
        Select Test Application    ${aid7}    ${channel}
        Expect Status    90 00
    END
    GROUP    Step 6: It can select the file, but not read it
        Application Reads Through SIMView    ${aid7}    EF_TARU
        Expect SIMViewException    AC_NOT_FULFILLED
        Expect Buffer    AA*120
    END

6.5.3.2.20 Full Access And No Access, UICC Toolkit
    [Tags]    RQ03_0202    RQ05_1201    RQ05_1202    RQ05_1901    RQ05_2001    RQ05_2004
    Use Blank File    DF_TEST/EF_TARU
    ${aid8} =    Prepare Test Application    AID8    uicc
    ${aid9} =    Prepare Test Application    AID9    uicc
    GROUP    Step 1: One is installed with full access
        Send Install Script    ${aid8}    EA 13 80 0B 01 00 10 00 00 00 03    ${aid8.tar}    00    81 04 00 01 00 00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        ${channel} =    Select Test Application    ${aid8}
        Expect Status    90 00
    END
    GROUP    Step 3: It reads the file
        Application Reads Through FileView    ${aid8}    EF_TARU
        Expect Blank File Was Read
    END
    GROUP    Step 4: Another is installed with no access
        Send Install Script    ${aid9}    EA 13 80 0B 01 00 10 00 00 00 03    ${aid9.tar}    00    81 04 00 01 FF 00
        Expect Response    03 90 00 00
    END
    GROUP    Step 5: It can be selected
        Select Test Application    ${aid9}    ${channel}
        Expect Status    90 00
    END
    GROUP    Step 6: It can select the file, but not read it
        Application Reads Through FileView    ${aid9}    EF_TARU
        Expect UICCException    SECURITY_STATUS_NOT_SATISFIED
        Expect Buffer    AA*120
    END

6.5.3.2.21 Full Access Stops At NEVER, SIM Toolkit
    [Tags]    RQ03_0202    RQ05_0901    RQ05_0903    RQ05_1901    RQ05_2002    RQ05_2003    RQ05_2005
    ${aid6} =    Prepare Test Application    AID6    sim
    GROUP    Step 1: It is installed with full access
        Send Install Script    ${aid6}    EF 16    ${NO_LIMITS}    CA 0C 01 00 01 00 10 00 00 00 03    ${aid6.tar}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        Select Test Application    ${aid6}
        Expect Status    90 00
    END
    GROUP    Step 3: It cannot read EF_TNR
        Application Reads Through SIMView    ${aid6}    EF_TNR    size=3
        Expect SIMViewException    AC_NOT_FULFILLED
        Expect Buffer    AA*3
    END

6.5.3.2.22 Full Access Stops At NEVER, UICC Toolkit
    [Tags]    RQ03_0202    RQ05_1201    RQ05_1202    RQ05_2002    RQ05_2003    RQ05_2005
    ${aid8} =    Prepare Test Application    AID8    uicc
    GROUP    Step 1: It is installed with full access
        Send Install Script    ${aid8}    EA 13 80 0B 01 00 10 00 00 00 03    ${aid8.tar}    00    81 04 00 01 00 00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        Select Test Application    ${aid8}
        Expect Status    90 00
    END
    GROUP    Step 3: It cannot read EF_TNR
        Application Reads Through FileView    ${aid8}    EF_TNR    size=3
        Expect UICCException    SECURITY_STATUS_NOT_SATISFIED
        Expect Buffer    AA*3
    END

6.5.3.2.23 An Unsupported Access Domain Is Refused, SIM Toolkit
    [Documentation]    The printed script installs AID2 and makes AID6 selectable. AID2 serves for both.
    [Tags]    erratum    RQ03_0202    RQ05_0901    RQ05_0903    RQ05_2006
    ${aid2} =    Declare Probe    AID2    api=sim
    GROUP    Step 1: INSTALL is refused
        Send Install Script    ${aid2}
        ...    EF 19    ${NO_LIMITS}    CA 0F 04 02 00 00 04 01 00 10 00 00 00 03    ${aid2.tar}
        Expect Response    01 6A 80
    END
    GROUP    Step 2: It is not on the card
        Select Test Application    ${aid2}
        Expect Status    6A 82
    END

6.5.3.2.24 An Unsupported Access Domain Is Refused, UICC Toolkit
    [Tags]    RQ03_0202    RQ05_1201    RQ05_1202    RQ05_2006
    ${aid8} =    Declare Probe    AID8    api=uicc
    GROUP    Step 1: INSTALL is refused
        Send Install Script    ${aid8}    EA 13 80 0B 01 00 10 00 00 00 03    ${aid8.tar}    00    81 04 00 01 01 00
        Expect Response    01 6A 80
    END
    GROUP    Step 2: It is not on the card
        Select Test Application    ${aid8}
        Expect Status    6A 82
    END

6.5.3.2.25 The UICC Access Mechanism
    [Documentation]    Adds a check that a file which PIN1 guards is refused.
    [Tags]    RQ03_0202    RQ05_1201    RQ05_1202    RQ05_2101
    Use Blank File    DF_TEST/EF_TARU
    ${aid8} =    Prepare Test Application    AID8    uicc
    GROUP    Step 1: It is installed with the right ALWAYS
        Send Install Script    ${aid8}
        ...    EA 16 80 0B 01 00 10 00 00 00 03    ${aid8.tar}    00
        ...    81 07 00 04 02 00 00 04 00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        Select Test Application    ${aid8}
        Expect Status    90 00
    END
    GROUP    Step 3: It reads the file
        Application Reads Through FileView    ${aid8}    EF_TARU
        Expect Blank File Was Read
    END
    GROUP    It cannot read a file that PIN1 guards
        Application Reads Through FileView    ${aid8}    EF_TPRU
        Expect UICCException    SECURITY_STATUS_NOT_SATISFIED
        Expect Buffer    AA*120
    END

6.5.3.2.26 A Blocked CHV Does Not Limit Full Access
    [Documentation]    VERIFY CHV has a GSM session of its own, since a card need not take class A0 and logical
    ...    channels in one session. A blocked CHV stays so through a reset.
    [Tags]    destructive    RQ03_0201    RQ03_0202    RQ05_0901    RQ05_0903    RQ05_2002    RQ05_2003
    Verify PIN    pin1
    Use Blank File    DF_TEST/EF_TPRU
    Let Scripts Change PIN1
    Start Card Session
    ${aid6} =    Prepare Test Application    AID6    sim
    GROUP    Step 1: It is installed with full access
        Send Install Script    ${aid6}    EF 16    ${NO_LIMITS}    CA 0C 01 00 01 00 10 00 00 00 03    ${aid6.tar}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: A wrong CHV
        Start Card Session    application=SIM
        Present Wrong PIN    pin1
        Expect Status    98 04
    END
    GROUP    Step 3: A second wrong CHV
        Present Wrong PIN    pin1
        Expect Status    98 04
    END
    GROUP    Step 4: A third one blocks it
        Present Wrong PIN    pin1
        Expect Status    98 40
    END
    GROUP    Step 5: It can be selected
        Start Card Session    application=USIM
        Select Test Application    ${aid6}
        Expect Status    90 00
    END
    GROUP    Step 6: It reads a file that the CHV guards
        Application Reads Through SIMView    ${aid6}    EF_TPRU
        Expect Blank File Was Read
    END

6.5.3.2.27 A Blocked PIN Does Not Limit Full Access
    [Tags]    destructive    RQ03_0201    RQ03_0202    RQ05_1201    RQ05_1202    RQ05_2002    RQ05_2003
    Verify PIN    pin1
    Use Blank File    DF_TEST/EF_TPRU
    Let Scripts Change PIN1
    Start Card Session
    ${aid8} =    Prepare Test Application    AID8    uicc
    GROUP    Step 1: It is installed with full access
        Send Install Script    ${aid8}    EA 13 80 0B 01 00 10 00 00 00 03    ${aid8.tar}    00    81 04 00 01 00 00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: A wrong PIN
        Present Wrong PIN    pin1
        Expect Status    63 C2
    END
    GROUP    Step 3: A second wrong PIN
        Present Wrong PIN    pin1
        Expect Status    63 C1
    END
    GROUP    Step 4: A third one blocks it
        Present Wrong PIN    pin1
        Expect Status    63 C0
    END
    GROUP    Step 5: It can be selected
        Select Test Application    ${aid8}
        Expect Status    90 00
    END
    GROUP    Step 6: It reads a file that the PIN guards
        Application Reads Through FileView    ${aid8}    EF_TPRU
        Expect Blank File Was Read
    END
