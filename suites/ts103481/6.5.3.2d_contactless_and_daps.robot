*** Settings ***
Documentation       TS 103 481 6.5.3.2, cases 38 to 44: contactless parameters and DAPs in INSTALL [for install].
...
...                 Parameters are written without their DAP, which is added with the lengths that it needs.
...                 The procedures send only a right DAP, which a card that ignores DAPs takes too.
...                 So a wrong one goes first, and must be refused.

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare RAM Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    ram


*** Test Cases ***
6.5.3.2.38 Reader Mode, Type A
    [Tags]    RQ05_2502    RQ05_2503    RQ05_2504    RQ05_2506    RQ05_2601
    Load Package    ${BARE_CAP}
    GROUP    Step 1: It is installed
        Send Install Script    ${BARE}    EF 0D C7 02 FF FF C8 02 FF FF    B0 03 86 01 03
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: The card sets the data rate
        Activate SWP Interface
        Expect HCI Parameter    DATARATE_MAX    03
    END

6.5.3.2.39 Reader Mode, Type B
    [Tags]    RQ05_2502    RQ05_2503    RQ05_2504    RQ05_2506    RQ05_2701
    Load Package    ${BARE_CAP}
    GROUP    Step 1: It is installed
        Send Install Script    ${BARE}    EF 0F C7 02 FF FF C8 02 FF FF    B0 05 87 03 03 01 00
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: The card sets the AFI and the higher layer data
        Activate SWP Interface
        Expect HCI Parameter    AFI    03
        Expect HCI Parameter    HIGHER_LAYER_DATA    00
    END

6.5.3.2.40 Card Emulation Mode
    [Tags]    RQ05_2501
    Load Package    ${BARE_CAP}
    GROUP    Step 1: It is installed
        Send Install Script    ${BARE}    EF 11 C7 02 FF FF C8 02 FF FF    A0 07 80 00 A5 03 82 01 C0
        Expect Response    03 90 00 00
    END

6.5.3.2.41 Toolkit Parameters Signed With DES
    [Documentation]    Adds a DAP made with another key, which must be refused.
    [Tags]    destructive    RQ05_0801    RQ05_0802    RQ05_0807    RQ05_1002    RQ05_1101    RQ05_1102
    ...    RQ05_1104    RQ05_1301    RQ05_1302    RQ05_1303    RQ05_1304
    ${dap} =    Provide DAP Key    PARAMETERS    TRIPLE_DES_2_KEYS
    ${aid3} =    Prepare Test Application    AID3    uicc    menu=True
    VAR    @{parameters} =    EF 08    ${NO_LIMITS}
    ...    EA 11 80 0F 01 00 10 02 01 01 03 02 00 00 03    ${aid3.tar}    00
    Wrong DAP Is Refused    ${aid3}    toolkit_dap    TRIPLE_DES_2_KEYS    @{parameters}
    GROUP    Step 1: It is installed
        Send Install Script    ${aid3}    @{parameters}    toolkit_dap=${dap}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        Select Test Application    ${aid3}
        Expect Status    90 00
    END

6.5.3.2.42 Toolkit Parameters Signed With AES
    [Documentation]    Adds a DAP made with another key, which must be refused.
    [Tags]    destructive    RQ05_0801    RQ05_0802    RQ05_0807    RQ05_1002    RQ05_1101    RQ05_1102
    ...    RQ05_1104    RQ05_1301    RQ05_1302    RQ05_1303    RQ05_1305
    ${dap} =    Provide DAP Key    PARAMETERS    AES_128    key_set=${AES_KEY_SET}
    ${aid3} =    Prepare Test Application    AID3    uicc    menu=True
    VAR    @{parameters} =    EF 08    ${NO_LIMITS}
    ...    EA 11 80 0F 01 00 10 02 01 01 03 02 00 00 03    ${aid3.tar}    00
    Wrong DAP Is Refused    ${aid3}    toolkit_dap    AES_128    @{parameters}
    GROUP    Step 1: It is installed
        Send Install Script    ${aid3}    @{parameters}    toolkit_dap=${dap}
        Expect Response    03 90 00 00
    END
    GROUP    Step 2: It can be selected
        Select Test Application    ${aid3}
        Expect Status    90 00
    END

6.5.3.2.43 An Access Domain Signed With DES
    [Documentation]    Step 3 prints AID18, but AID8 is the one installed.
    ...    Adds a DAP made with another key, which must be refused.
    [Tags]    destructive    erratum    RQ05_1201    RQ05_1202    RQ05_1901    RQ05_2001    RQ05_2201
    ...    RQ05_2202    RQ05_2203    RQ05_2204    RQ05_2205    RQ05_2206
    ${dap} =    Provide DAP Key    PARAMETERS    TRIPLE_DES_2_KEYS
    Use Blank File    DF_TEST/EF_TARU
    ${aid8} =    Prepare Test Application    AID8    uicc
    VAR    @{parameters} =    EA 13 80 0B 01 00 10 00 00 00 03    ${aid8.tar}    00
    ...    81 04 00 01 00 00
    Wrong DAP Is Refused    ${aid8}    access_dap    TRIPLE_DES_2_KEYS    @{parameters}
    GROUP    Step 1: It is installed with full access
        Send Install Script    ${aid8}    @{parameters}    access_dap=${dap}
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

6.5.3.2.44 An Access Domain Signed With AES
    [Documentation]    Step 3 prints AID18, but AID8 is the one installed.
    ...    Adds a DAP made with another key, which must be refused.
    [Tags]    destructive    erratum    RQ05_1201    RQ05_1202    RQ05_1901    RQ05_2001    RQ05_2201
    ...    RQ05_2202    RQ05_2203    RQ05_2204    RQ05_2205    RQ05_2207
    ${dap} =    Provide DAP Key    PARAMETERS    AES_128    key_set=${AES_KEY_SET}
    Use Blank File    DF_TEST/EF_TARU
    ${aid8} =    Prepare Test Application    AID8    uicc
    VAR    @{parameters} =    EA 13 80 0B 01 00 10 00 00 00 03    ${aid8.tar}    00
    ...    81 04 00 01 00 00
    Wrong DAP Is Refused    ${aid8}    access_dap    AES_128    @{parameters}
    GROUP    Step 1: It is installed with full access
        Send Install Script    ${aid8}    @{parameters}    access_dap=${dap}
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


*** Keywords ***
Wrong DAP Is Refused
    [Documentation]    INSTALL fails when this DAP is made with a key that the card does not have.
    [Arguments]    ${application}    ${dap_name}    ${kind}    @{parameters}
    ${foreign} =    Generate Key Set    ${kind}
    Send Install Script    ${application}    @{parameters}    ${dap_name}=${foreign}
    Expect Remote Error
