*** Settings ***
Documentation       TS 103 481 6.5.5: PUT KEY. The keys are random, and take a version that the card does not use.
...
...                 Under an AES DEK, a ciphered key follows its length (TS 102 226 8.2.1.5.1), which table C.1 omits.

Resource            uicctest/ts103481/ram.resource

Suite Setup         Prepare RAM Suite
Suite Teardown      Restore Card
Test Setup          Prepare OTA Test
Test Teardown       Restore Card

Test Tags           TS103481    ram    destructive


*** Test Cases ***
6.5.5.1 A New Set Of Two-Key Triple DES Keys
    [Documentation]    A single DES DEK may not cipher these keys (TS 102 226 8.2.1.5). The AES key set then does.
    [Tags]    RQ05_0109    RQ05_0110    RQ05_0301    RQ05_2901    RQ05_2904    RQ05_2905    RQ05_2906
    ...    RQ05_3105
    GROUP    Step 1: The key set is created
        ${keys} =    Generate Key Set    TRIPLE_DES_2_KEYS
        TRY
            Card Confirms Keys    ${keys}
        EXCEPT    A DEK of * is too weak *    type=GLOB
            Card Confirms Keys    ${keys}    key_set=${AES_KEY_SET}
        END
    END

6.5.5.2 A New Set Of Three-Key Triple DES Keys
    [Documentation]    Table C.1 prints the ciphered key alone. Under an AES DEK the key data has the key's length, the
    ...    ciphered key in whole blocks and, for an AES KID, the MAC's length (TS 102 226 8.2.1.5.1).
    [Tags]    erratum    RQ05_0110    RQ05_2901    RQ05_2904    RQ05_2905    RQ05_2906    RQ05_3105
    GROUP    Step 1: The key set is created
        ${keys} =    Generate Key Set    TRIPLE_DES_3_KEYS
        Card Confirms Keys    ${keys}    key_set=${AES_KEY_SET}
    END

6.5.5.3 DES Keys Are Added, And One Is Replaced
    [Documentation]    Step 2 goes to the issuer security domain, which holds the keys, not to the printed AID4.
    [Tags]    erratum    RQ05_2901    RQ05_2902    RQ05_2903    RQ05_2904    RQ05_2905    RQ05_2906    RQ05_3901
    GROUP    Step 1: The key set is created
        ${keys} =    Generate Key Set    DES
        Card Confirms Keys    ${keys}
    END
    GROUP    Step 2: Its KIc is replaced, under its own DEK
        ${kic} =    Generate Key Set    DES    version=${keys.version}    only=KIC
        Card Confirms Keys    ${kic}    replace=${keys}
    END

6.5.5.4 A New Set Of 16-Byte AES Keys
    [Documentation]    Table C.1 prints the ciphered key alone. Under an AES DEK the key data has the key's length, the
    ...    ciphered key in whole blocks and, for an AES KID, the MAC's length (TS 102 226 8.2.1.5.1).
    [Tags]    erratum    RQ05_2901    RQ05_2904    RQ05_2905    RQ05_2906    RQ05_3101    RQ05_3102    RQ05_3103
    GROUP    Step 1: The key set is created
        ${keys} =    Generate Key Set    AES_128
        Card Confirms Keys    ${keys}    key_set=${AES_KEY_SET}
    END

6.5.5.5 A New Set Of 24-Byte AES Keys
    [Documentation]    Table C.1 prints the ciphered key alone. Under an AES DEK the key data has the key's length, the
    ...    ciphered key in whole blocks and, for an AES KID, the MAC's length (TS 102 226 8.2.1.5.1).
    [Tags]    erratum    RQ05_2901    RQ05_2904    RQ05_2905    RQ05_2906    RQ05_3101    RQ05_3102    RQ05_3103
    ...    RQ05_3104    RQ05_3105    RQ05_3106    RQ05_3107    RQ05_3108    RQ05_3109
    GROUP    Step 1: The key set is created
        ${keys} =    Generate Key Set    AES_192
        Card Confirms Keys    ${keys}    key_set=${AES_KEY_SET}
    END

6.5.5.6 A New Set Of 32-Byte AES Keys
    [Documentation]    Table C.1 prints the ciphered key alone. Under an AES DEK the key data has the key's length, the
    ...    ciphered key in whole blocks and, for an AES KID, the MAC's length (TS 102 226 8.2.1.5.1).
    [Tags]    erratum    RQ05_2901    RQ05_2904    RQ05_2905    RQ05_2906    RQ05_3101    RQ05_3102    RQ05_3103
    ...    RQ05_3104    RQ05_3105    RQ05_3106    RQ05_3107    RQ05_3108
    GROUP    Step 1: The key set is created
        ${keys} =    Generate Key Set    AES_256
        Card Confirms Keys    ${keys}    key_set=${AES_KEY_SET}
    END


*** Keywords ***
Card Confirms Keys
    [Documentation]    Sends PUT KEY as table C.1 codes it, and GET RESPONSE. The version and the check values
    ...    come back in a PoR that is ciphered and checksummed with the command packet's keys,
    ...    or else in the TLS session.
    [Arguments]    ${keys}    ${key_set}=${NONE}    ${replace}=${NONE}
    ${put_key} =    Build Put Key    ${keys}    replace=${replace}    key_set=${key_set}    extended=True
    ${in_use} =    Get Bearer
    IF    $in_use == "https"
        Send Compact Script    ${RAM}    ${put_key}    GET RESPONSE
    ELSE
        ${ram_target} =    Get Target    ${RAM}
        # From SPI1 18 on, the card wants a counter that is exactly one higher.
        ${spi} =    Set Variable If    $ram_target.spi[0] >= 0x18    1E 39    16 39
        Send Compact Script    ${RAM}    ${put_key}    GET RESPONSE    key_set=${key_set}    spi=${spi}
    END
    Expect PoR    OK    secured=True
    Expect Response    02 90 00    ${keys.receipt}
