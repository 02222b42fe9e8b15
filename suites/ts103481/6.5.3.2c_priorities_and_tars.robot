*** Settings ***
Documentation       TS 103 481 6.5.3.2, cases 28 to 37: the priority and the TARs that INSTALL [for install] gives.

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare RAM Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    ram


*** Test Cases ***
6.5.3.2.28 The Higher Priority Goes First, SIM Toolkit
    [Tags]    RQ05_0901    RQ05_0903    RQ05_2301    RQ05_2303
    ${aid10} =    Prepare Test Application    AID10    sim    event=EVENT_UNFORMATTED_SMS_PP_ENV
    ${aid11} =    Prepare Test Application    AID11    sim    event=EVENT_UNFORMATTED_SMS_PP_ENV
    GROUP    Step 1: One is installed with priority 01
        Send Install Script    ${aid10}    EF 16    ${NO_LIMITS}    CA 0C 01 FF 01 00 10 00 00 00 03    ${aid10.tar}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: Another is installed with priority FF
        Send Install Script    ${aid11}    EF 16    ${NO_LIMITS}    CA 0C 01 FF FF 00 10 00 00 00 03    ${aid11.tar}
        Expect Response    03 90 00 00
    END
    GROUP    Step 3: The first goes first
        Applications Take Turns    AID10    AID11
    END

6.5.3.2.29 The Higher Priority Goes First, UICC Toolkit
    [Tags]    RQ05_1101    RQ05_1102    RQ05_1104    RQ05_2301    RQ05_2303
    ${aid12} =    Prepare Test Application    AID12    uicc    event=EVENT_UNFORMATTED_SMS_PP_ENV
    ${aid13} =    Prepare Test Application    AID13    uicc    event=EVENT_UNFORMATTED_SMS_PP_ENV
    GROUP    Step 1: One is installed with priority 01
        Send Install Script    ${aid12}    EA 0D 80 0B 01 00 10 00 00 00 03    ${aid12.tar}    00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: Another is installed with priority FF
        Send Install Script    ${aid13}    EA 0D 80 0B FF 00 10 00 00 00 03    ${aid13.tar}    00
        Expect Response    03 90 00 00
    END
    GROUP    Step 3: The first goes first
        Applications Take Turns    AID12    AID13
    END

6.5.3.2.30 At Equal Priority The Newer Goes First, SIM Toolkit
    [Tags]    RQ05_0901    RQ05_0903    RQ05_2302
    ${aid10} =    Prepare Test Application    AID10    sim    event=EVENT_UNFORMATTED_SMS_PP_ENV
    ${aid11} =    Prepare Test Application    AID11    sim    event=EVENT_UNFORMATTED_SMS_PP_ENV
    GROUP    Step 1: One is installed with priority 01
        Send Install Script    ${aid10}    EF 16    ${NO_LIMITS}    CA 0C 01 FF 01 00 10 00 00 00 03    ${aid10.tar}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: Another is installed with priority 01
        Send Install Script    ${aid11}    EF 16    ${NO_LIMITS}    CA 0C 01 FF 01 00 10 00 00 00 03    ${aid11.tar}
        Expect Response    03 90 00 00
    END
    GROUP    Step 3: The second goes first
        Applications Take Turns    AID11    AID10
    END

6.5.3.2.31 At Equal Priority The Newer Goes First, UICC Toolkit
    [Tags]    RQ05_1101    RQ05_1102    RQ05_1104    RQ05_2302
    ${aid12} =    Prepare Test Application    AID12    uicc    event=EVENT_UNFORMATTED_SMS_PP_ENV
    ${aid13} =    Prepare Test Application    AID13    uicc    event=EVENT_UNFORMATTED_SMS_PP_ENV
    GROUP    Step 1: One is installed with priority 01
        Send Install Script    ${aid12}    EA 0D 80 0B 01 00 10 00 00 00 03    ${aid12.tar}    00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: Another is installed with priority 01
        Send Install Script    ${aid13}    EA 0D 80 0B 01 00 10 00 00 00 03    ${aid13.tar}    00
        Expect Response    03 90 00 00
    END
    GROUP    Step 3: The second goes first
        Applications Take Turns    AID13    AID12
    END

6.5.3.2.32 A TAR In Use Is Refused, SIM Toolkit
    [Documentation]    Step 4 asks for items 03 and 04. The printed 01 and 02 are taken since step 1, so a card
    ...    would refuse them whatever the TAR. Steps 2 and 5 have SPI2 01, not the 21 of table C.1.
    [Tags]    erratum    RQ05_0901    RQ05_0902    RQ05_0903    RQ05_2401    RQ05_2405    RQ05_2406
    ${aid2} =    Prepare Test Application    AID2    sim    menu=True
    ${aid14} =    Declare Probe    AID14    api=sim
    GROUP    Step 1: One is installed with a TAR that is not its AID's
        Send Install Script    ${aid2}
        ...    EF 1A    ${NO_LIMITS}    CA 10 01 FF 01 00 10 02 01 01 03 02 00 00 03    ${TAR026}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: The TAR in its AID is unknown
        TAR Is Unknown    ${aid2.tar}
    END
    GROUP    Step 3: The given TAR reaches it
        Test Application Answers    ${aid2}    ${TAR026}
    END
    GROUP    Step 4: Another with that TAR is refused
        Send Install Script    ${aid14}
        ...    EF 1A    ${NO_LIMITS}    CA 10 01 FF 01 00 10 02 01 03 03 04 00 00 03    ${TAR026}
        Expect Response    01 6A 80
    END
    GROUP    Step 5: The TAR in the other's AID is unknown
        TAR Is Unknown    ${aid14.tar}    ${aid14.aid}
    END

6.5.3.2.33 A TAR In Use Is Refused, UICC Toolkit
    [Documentation]    Step 4 asks for items 03 and 04. The printed 01 and 02 are taken since step 1, so a card
    ...    would refuse them whatever the TAR. Steps 2 and 5 have SPI2 01, not the 21 of table C.1.
    [Tags]    erratum    RQ05_1101    RQ05_1102    RQ05_1104    RQ05_2401    RQ05_2403    RQ05_2405    RQ05_2406
    ${aid3} =    Prepare Test Application    AID3    uicc    menu=True
    ${aid15} =    Declare Probe    AID15    api=uicc
    GROUP    Step 1: One is installed with a TAR that is not its AID's
        Send Install Script    ${aid3}    EA 11 80 0F 01 00 10 02 01 01 03 02 00 00 03    ${TAR028}    00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: The TAR in its AID is unknown
        TAR Is Unknown    ${aid3.tar}
    END
    GROUP    Step 3: The given TAR reaches it
        Test Application Answers    ${aid3}    ${TAR028}
    END
    GROUP    Step 4: Another with that TAR is refused
        Send Install Script    ${aid15}    EA 11 80 0F 01 00 10 02 01 03 03 04 00 00 03    ${TAR028}    00
        Expect Response    01 6A 80
    END
    GROUP    Step 5: The TAR in the other's AID is unknown
        TAR Is Unknown    ${aid15.tar}    ${aid15.aid}
    END

6.5.3.2.34 Two TARs For One Application, SIM Toolkit
    [Tags]    RQ05_0901    RQ05_0902    RQ05_0903    RQ05_2402    RQ05_2403
    ${aid2} =    Prepare Test Application    AID2    sim    menu=True
    GROUP    Step 1: It is installed
        Send Install Script    ${aid2}
        ...    EF 1D    ${NO_LIMITS}    CA 13 01 FF 01 00 10 02 01 01 03 02 00 00 06    ${aid2.tar}    ${TAR007}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: The first TAR reaches it
        Test Application Answers    ${aid2}    ${aid2.tar}
    END
    GROUP    Step 3: The second TAR reaches it
        Test Application Answers    ${aid2}    ${TAR007}
    END

6.5.3.2.35 Two TARs For One Application, UICC Toolkit
    [Tags]    RQ05_1101    RQ05_1102    RQ05_1104    RQ05_2402    RQ05_2403
    ${aid3} =    Prepare Test Application    AID3    uicc    menu=True
    GROUP    Step 1: It is installed
        Send Install Script    ${aid3}
        ...    EA 14 80 12 01 00 10 02 01 01 03 02 00 00 06    ${aid3.tar}    ${TAR009}    00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: The first TAR reaches it
        Test Application Answers    ${aid3}    ${aid3.tar}
    END
    GROUP    Step 3: The second TAR reaches it
        Test Application Answers    ${aid3}    ${TAR009}
    END

6.5.3.2.36 The TAR Comes From The AID, SIM Toolkit
    [Documentation]    Step 2 prints TAR010, but the AID holds TAR020.
    [Tags]    erratum    RQ05_0901    RQ05_0902    RQ05_0903    RQ05_2404
    ${aid16} =    Prepare Test Application    AID16    sim    menu=True
    GROUP    Step 1: It is installed with no TAR
        Send Install Script    ${aid16}    EF 17    ${NO_LIMITS}    CA 0D 01 FF 01 00 10 02 01 01 03 02 00 00 00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: The TAR in its AID reaches it
        Test Application Answers    ${aid16}    ${aid16.tar}
    END

6.5.3.2.37 The TAR Comes From The AID, UICC Toolkit
    [Tags]    RQ05_1101    RQ05_1102    RQ05_1104    RQ05_2404
    ${aid17} =    Prepare Test Application    AID17    uicc    menu=True
    GROUP    Step 1: It is installed with no TAR
        Send Install Script    ${aid17}    EA 0E 80 0C 01 00 10 02 01 01 03 02 00 00 00 00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: The TAR in its AID reaches it
        Test Application Answers    ${aid17}    ${aid17.tar}
    END


*** Keywords ***
Applications Take Turns
    [Documentation]    One event triggers both in this order, and each displays its name in the proactive session.
    [Arguments]    ${first}    ${second}
    FOR    ${name}    IN    ${first}    ${second}
        On Triggering    ${name}
        Applet Calls And Checks    ProactiveHandler.initDisplayText    0    0x04    "${name}"    0    5
        Applet Calls And Checks    ProactiveHandler.send    outcome=RES_CMD_PERF
    END
    Send Envelope SMS-PP    00    formatted=False
    Answer Proactive Command    DISPLAY TEXT    text=${first}
    Answer Proactive Command    DISPLAY TEXT    text=${second}
    Expect Triggered    ${first}    ${second}    event=EVENT_UNFORMATTED_SMS_PP_ENV
