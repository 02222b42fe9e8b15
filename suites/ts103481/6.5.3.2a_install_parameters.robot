*** Settings ***
Documentation       TS 103 481 6.5.3.2, cases 1 to 18: the toolkit and access parameters of INSTALL [for install].

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare RAM Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    ram


*** Test Cases ***
6.5.3.2.1 SIM Toolkit Parameters
    [Tags]    RQ01_0007    RQ05_0101    RQ05_0109    RQ05_0111    RQ05_0601    RQ05_0801    RQ05_0802
    ...    RQ05_0803    RQ05_0901    RQ05_0902    RQ05_0903
    ${aid2} =    Prepare Test Application    AID2    sim    menu=True
    GROUP    Step 1: It is installed
        Send Install Script    ${aid2}
        ...    EF 1A    ${NO_LIMITS}    CA 10 01 FF 01 00 10 02 01 01 03 02 00 00 03    ${aid2.tar}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        Select Test Application    ${aid2}
        Expect Status    90 00
    END

6.5.3.2.2 SIM And UICC Parameters Together Are Refused
    [Documentation]    AID4 uses both toolkit APIs. Here one probe of each API takes its place.
    [Tags]    RQ05_0901    RQ05_0902    RQ05_0903    RQ05_1001    RQ05_1101    RQ05_1102    RQ05_1104
    ${aid4} =    Declare Probe    AID4    api=sim
    ${twin} =    Declare Probe    Twin    api=uicc
    GROUP    Step 1: INSTALL is refused
        Send Install Script    ${aid4}
        ...    EF 1A    ${NO_LIMITS}    CA 10 01 FF 01 00 10 02 01 01 03 02 00 00 03    ${aid4.tar}
        ...    EA 11 80 0F 01 00 10 02 01 01 03 02 00 00 03    ${aid4.tar}    00
        Expect Response    01 6A 80
        Send Install Script    ${twin}
        ...    EF 1A    ${NO_LIMITS}    CA 10 01 FF 01 00 10 02 01 01 03 02 00 00 03    ${twin.tar}
        ...    EA 11 80 0F 01 00 10 02 01 01 03 02 00 00 03    ${twin.tar}    00
        Expect Response    01 6A 80
    END
    GROUP    Step 2: It is not on the card
        ${channel} =    Select Test Application    ${aid4}
        Expect Status    6A 82
        Select Test Application    ${twin}    ${channel}
        Expect Status    6A 82
    END

6.5.3.2.3 UICC Toolkit Parameters
    [Tags]    RQ05_0801    RQ05_0802    RQ05_0807    RQ05_1002    RQ05_1101    RQ05_1102    RQ05_1104
    ...    RQ05_1601
    ${aid3} =    Prepare Test Application    AID3    uicc    menu=True
    GROUP    Step 1: It is installed
        Send Install Script    ${aid3}
        ...    EF 08    ${NO_LIMITS}
        ...    EA 11 80 0F 01 00 10 02 01 01 03 02 00 00 03    ${aid3.tar}    00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        Select Test Application    ${aid3}
        Expect Status    90 00
    END

6.5.3.2.4 UICC Access Parameters
    [Tags]    RQ05_1002    RQ05_1201    RQ05_1202
    ${aid8} =    Prepare Test Application    AID8    uicc
    GROUP    Step 1: It is installed
        Send Install Script    ${aid8}    EA 13 80 0B 01 00 10 00 00 00 03    ${aid8.tar}    00    81 04 00 01 FF 00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        Select Test Application    ${aid8}
        Expect Status    90 00
    END

6.5.3.2.5 UICC Administrative Access Parameters
    [Tags]    RQ05_1002    RQ05_1401    RQ05_1402
    ${aid5} =    Prepare Test Application    AID5    uicc
    GROUP    Step 1: It is installed
        Send Install Script    ${aid5}    EA 13 80 0B 01 00 10 00 00 00 03    ${aid5.tar}    00    82 04 00 01 FF 00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        Select Test Application    ${aid5}
        Expect Status    90 00
    END

6.5.3.2.6 Both Kinds Of Access To One ADF
    [Documentation]    The lengths follow the profile's ADF1. With an AID of 16 bytes they are
    ...    EA 39, 81 14 10 and 82 14 10.
    [Tags]    RQ05_1003    RQ05_1201    RQ05_1202    RQ05_1401    RQ05_1402
    Use Blank File    ADF1/DF_TESTB/EF_TARUB
    ${adf} =    Get AID    ADF1
    ${size} =    Get Length    ${adf}
    ${aid18} =    Prepare Test Application    AID18    uicc
    GROUP    Step 1: It is installed
        ${access} =    Build Bytes    ${size}    ${adf}    01 00 00    tag=81
        ${admin_access} =    Build Bytes    ${size}    ${adf}    01 00 00    tag=82
        ${parameters} =    Build Bytes    80 0B 01 00 10 00 00 00 03    ${aid18.tar}    00
        ...    ${access}    ${admin_access}    tag=EA
        Send Install Script    ${aid18}    ${parameters}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        Select Test Application    ${aid18}
        Expect Status    90 00
    END
    GROUP    Step 3: It reads a file of the ADF
        On Triggering    AID18
        Applet Calls And Checks    AID.new    ${adf}    0    ${size}    outcome=not null
        Applet Calls And Checks    UICCSystem.getTheFileView    AID    NOT_A_TRANSIENT_OBJECT    outcome=not null
        Read File With View    ${aid18}    FileView    DF_TESTB    EF_TARUB    120
        Expect Blank File Was Read
    END

6.5.3.2.7 Both Kinds Of Access To The UICC File System
    [Documentation]    Adds a read through an ``AdminFileView``, which needs the rights of tag ``82``.
    [Tags]    RQ05_1004    RQ05_1201    RQ05_1202    RQ05_1401    RQ05_1402
    Use Blank File    DF_TEST/EF_TARU
    ${aid18} =    Prepare Test Application    AID18    uicc
    GROUP    Step 1: It is installed
        Send Install Script    ${aid18}
        ...    EA 19 80 0B 01 00 10 00 00 00 03    ${aid18.tar}    00
        ...    81 04 00 01 00 00    82 04 00 01 00 00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        Select Test Application    ${aid18}
        Expect Status    90 00
    END
    GROUP    Step 3: It reads the file
        Application Reads Through FileView    ${aid18}    EF_TARU
        Expect Blank File Was Read
    END
    GROUP    It reads it with its administrative rights too
        On Triggering    AID18
        Applet Calls And Checks    AdminFileViewBuilder.getTheUICCAdminFileView    NOT_A_TRANSIENT_OBJECT
        ...    outcome=not null
        Read File With View    ${aid18}    AdminFileView    DF_TEST    EF_TARU    120
        Expect Blank File Was Read
    END

6.5.3.2.8 Nine Timers Are Refused, SIM Toolkit
    [Tags]    RQ05_0901    RQ05_0902    RQ05_0903    RQ05_1501
    ${aid2} =    Declare Probe    AID2    api=sim
    GROUP    Step 1: INSTALL is refused
        Send Install Script    ${aid2}    EF 12 CA 10 01 FF 01 09 10 02 01 01 03 02 00 00 03    ${aid2.tar}
        Expect Response    01 6A 80
    END
    GROUP    Step 2: It is not on the card
        Select Test Application    ${aid2}
        Expect Status    6A 82
    END

6.5.3.2.9 Nine Timers Are Refused, UICC Toolkit
    [Tags]    RQ05_1101    RQ05_1102    RQ05_1104    RQ05_1501
    ${aid3} =    Declare Probe    AID3    api=uicc
    GROUP    Step 1: INSTALL is refused
        Send Install Script    ${aid3}    EA 11 80 0F 01 09 10 02 01 01 03 02 00 00 03    ${aid3.tar}    00
        Expect Response    01 6A 80
    END
    GROUP    Step 2: It is not on the card
        Select Test Application    ${aid3}
        Expect Status    6A 82
    END

6.5.3.2.10 Eight Channels Are Refused, SIM Toolkit
    [Documentation]    The printed parameters have the 08 one byte late, as the length of the MSL.
    [Tags]    erratum    RQ05_0901    RQ05_0902    RQ05_0903    RQ05_1502
    ${aid2} =    Declare Probe    AID2    api=sim
    GROUP    Step 1: INSTALL is refused
        Send Install Script    ${aid2}    EF 12 CA 10 01 FF 01 00 10 02 01 01 03 02 08 00 03    ${aid2.tar}
        Expect Response    01 6A 80
    END
    GROUP    Step 2: It is not on the card
        Select Test Application    ${aid2}
        Expect Status    6A 82
    END

6.5.3.2.11 Eight Channels Are Refused, UICC Toolkit
    [Tags]    RQ05_1101    RQ05_1102    RQ05_1104    RQ05_1502
    ${aid3} =    Declare Probe    AID3    api=uicc
    GROUP    Step 1: INSTALL is refused
        Send Install Script    ${aid3}    EA 11 80 0F 01 00 10 02 01 01 03 02 08 00 03    ${aid3.tar}    00
        Expect Response    01 6A 80
    END
    GROUP    Step 2: It is not on the card
        Select Test Application    ${aid3}
        Expect Status    6A 82
    END

6.5.3.2.12 Nine Services Are Refused
    [Tags]    RQ05_1101    RQ05_1102    RQ05_1104    RQ05_1503
    ${aid3} =    Declare Probe    AID3    api=uicc
    GROUP    Step 1: INSTALL is refused
        Send Install Script    ${aid3}    EA 11 80 0F 01 00 10 02 01 01 03 02 00 00 03    ${aid3.tar}    09
        Expect Response    01 6A 80
    END
    GROUP    Step 2: It is not on the card
        Select Test Application    ${aid3}
        Expect Status    6A 82
    END

6.5.3.2.13 Item Identifier 128 Is Refused, SIM Toolkit
    [Tags]    RQ05_0901    RQ05_0902    RQ05_0903    RQ05_1506
    ${aid2} =    Declare Probe    AID2    api=sim
    GROUP    Step 1: INSTALL is refused
        Send Install Script    ${aid2}
        ...    EF 1A    ${NO_LIMITS}    CA 10 01 FF 01 00 10 02 01 01 03 80 00 00 03    ${aid2.tar}
        Expect Response    01 6X XX
        Expect Remote Error
    END
    GROUP    Step 2: It is not on the card
        Select Test Application    ${aid2}
        Expect Status    6A 82
    END

6.5.3.2.14 Item Identifier 128 Is Refused, UICC Toolkit
    [Tags]    RQ05_1101    RQ05_1102    RQ05_1104    RQ05_1506
    ${aid3} =    Declare Probe    AID3    api=uicc
    GROUP    Step 1: INSTALL is refused
        Send Install Script    ${aid3}    EA 11 80 0F 01 00 10 02 01 01 03 80 00 00 03    ${aid3.tar}    00
        Expect Response    01 6X XX
        Expect Remote Error
    END
    GROUP    Step 2: It is not on the card
        Select Test Application    ${aid3}
        Expect Status    6A 82
    END

6.5.3.2.15 A Packet At The Minimum Security Level, SIM Toolkit
    [Tags]    RQ03_0104    RQ05_1602    RQ05_1701    RQ05_1801    RQ05_1802
    ${aid2} =    Prepare Test Application    AID2    sim    menu=True
    GROUP    Step 1: It is installed with minimum SPI1 02
        Send Install Script    ${aid2}
        ...    EF 1C    ${NO_LIMITS}    CA 12 01 FF 01 00 10 02 01 01 03 02 00 02 01 02 03    ${aid2.tar}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: A packet with SPI1 02 reaches it
        Test Application Answers    ${aid2}    ${aid2.tar}    spi=02 21
    END

6.5.3.2.16 A Packet At The Minimum Security Level, UICC Toolkit
    [Tags]    RQ03_0104    RQ05_1602    RQ05_1701    RQ05_1801    RQ05_1802
    ${aid3} =    Prepare Test Application    AID3    uicc    menu=True
    GROUP    Step 1: It is installed with minimum SPI1 02
        Send Install Script    ${aid3}    EA 13 80 11 01 00 10 02 01 01 03 02 00 02 01 02 03    ${aid3.tar}    00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: A packet with SPI1 02 reaches it
        Test Application Answers    ${aid3}    ${aid3.tar}    spi=02 21
    END

6.5.3.2.17 A Packet Below The Minimum Security Level, SIM Toolkit
    [Documentation]    A ciphered packet follows, so that silence cannot come from an application that hears nothing.
    [Tags]    RQ03_0102    RQ03_0105    RQ05_1602    RQ05_1701    RQ05_1801    RQ05_1802
    ${aid2} =    Prepare Test Application    AID2    sim    menu=True
    GROUP    Step 1: It is installed with minimum SPI1 06
        Send Install Script    ${aid2}
        ...    EF 1C    ${NO_LIMITS}    CA 12 01 FF 01 00 10 02 01 01 03 02 00 02 01 06 03    ${aid2.tar}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: A packet that is not ciphered is rejected
        Send Test Command    ${aid2.tar}    spi=02 21
        Expect Insufficient Security Level
        Test Application Answers    ${aid2}    ${aid2.tar}    spi=06 21
    END

6.5.3.2.18 A Packet Below The Minimum Security Level, UICC Toolkit
    [Documentation]    A ciphered packet follows, so that silence cannot come from an application that hears nothing.
    [Tags]    RQ03_0102    RQ03_0105    RQ05_1602    RQ05_1701    RQ05_1801    RQ05_1802
    ${aid3} =    Prepare Test Application    AID3    uicc    menu=True
    GROUP    Step 1: It is installed with minimum SPI1 06
        Send Install Script    ${aid3}    EA 13 80 11 01 00 10 02 01 01 03 02 00 02 01 06 03    ${aid3.tar}    00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: A packet that is not ciphered is rejected
        Send Test Command    ${aid3.tar}    spi=02 21
        Expect Insufficient Security Level
        Test Application Answers    ${aid3}    ${aid3.tar}    spi=06 21
    END


*** Keywords ***
Expect Insufficient Security Level
    [Documentation]    Nothing is triggered, and the PoR has status 0A. From Release 12 on, the card need not send it.
    ${release} =    Get Card Release
    IF    ${release} >= 12
        Expect PoR    INSUFFICIENT_SECURITY_LEVEL    optional=True
    ELSE
        Expect PoR    INSUFFICIENT_SECURITY_LEVEL
    END
    Expect Not Triggered
