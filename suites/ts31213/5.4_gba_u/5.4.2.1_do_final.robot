*** Settings ***
Documentation       TS 31.213 5.4.2.1: ``GBAUCipher.doFinal``.
...
...                 The table names no algorithm. These tests take AES in CBC mode, without padding
...                 and with ISO 9797 method 2.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Give The Applet A NAF Key
Test Teardown       Restore Card

Test Tags           TS31.213    Api_3_Gci_Dfin    gba


*** Variables ***
${NAF_ID1}          05 "naf01" 01 00 00 00 00
${UNPADDED}         ALG_AES_BLOCK_128_CBC_NOPAD
${PADDED}           ALG_AES_CBC_ISO9797_M2
${ILLEGAL_USE}      CryptoException.ILLEGAL_USE
@{BOTH_MODES}       MODE_ENCRYPT    MODE_DECRYPT


*** Test Cases ***
5.4.2.1-1 A Null Input Is Refused
    [Tags]    CRRP1
    FOR    ${mode}    IN    @{BOTH_MODES}
        Applet Prepares Cipher    ${UNPADDED}    ${mode}
        Applet Calls    GBAUCipher.doFinal    null    0    16    byte[16]    0
        Select The Applet
        Expect NullPointerException
    END

5.4.2.1-2 A Null Output Is Refused
    [Documentation]    The row makes ``outOffset`` null, which a ``short`` cannot be. The test makes ``outBuff`` null.
    [Tags]    CRRP1    erratum
    FOR    ${mode}    IN    @{BOTH_MODES}
        Applet Prepares Cipher    ${UNPADDED}    ${mode}
        Applet Calls    GBAUCipher.doFinal    01..10    0    16    null    0
        Select The Applet
        Expect NullPointerException
    END

5.4.2.1-3 Input Outside Its Array Is Refused
    [Documentation]    Step 10 has no expectation. It is step 5 in the other mode, so the test expects the same
    ...    exception (CRRP2).
    [Tags]    CRRP2    erratum
    [Template]    Both Modes Should Be Out Of Bounds
    01..10    16    16    byte[32]    0
    01..10    -1    16    byte[32]    0
    01..0F    0    16    byte[32]    0
    01..10    1    16    byte[32]    0

5.4.2.1-4 Output Outside Its Array Is Refused
    [Documentation]    Step 10 has no expectation. It is step 5 in the other mode, so the test expects the same
    ...    exception (CRRP2).
    [Tags]    CRRP2    erratum
    [Template]    Both Modes Should Be Out Of Bounds
    01..10    0    16    byte[16]    16
    01..10    0    16    byte[16]    -1
    01..10    0    16    byte[15]    0
    01..10    0    16    byte[16]    1

5.4.2.1-5 A Key That Was Cleared Is Refused
    [Documentation]    The API cannot clear a key, so its NAF leaves EF_GBANL. A card need not notice that.
    [Tags]    CRRC1    erratum
    FOR    ${mode}    IN    @{BOTH_MODES}
        Applet Prepares Cipher    ${UNPADDED}    ${mode}
        Applet Takes The NAF Off The List
        Applet Calls    GBAUCipher.doFinal    01..10    0    16    byte[16]    0
        Select The Applet
        ${result} =    Expect Result    CryptoException.UNINITIALIZED_KEY or 16
        IF    $result == 16
            Skip As Not Applicable    the card keeps the key after init, which alone checks EF_GBANL (TS 31.130 10.0).
        END
        Start Card Session
        Run GBA Procedure    ${NAF_ID1}
    END

5.4.2.1-6 A Cipher That Is Not Initialised Is Refused
    [Documentation]    The ``init`` with a wrong mode may throw or not: the test checks ``doFinal`` alone.
    [Tags]    CRRC2
    On Selection
    Applet Calls And Checks    GBAUCipher.getInstance    ${UNPADDED}    false    outcome=not null
    Applet Calls    GBAUCipher.doFinal    01..10    0    16    byte[16]    0
    Applet Initialises Cipher    0xFF    outcome=CryptoException.ILLEGAL_VALUE or no exception
    Applet Calls    GBAUCipher.doFinal    01..10    0    16    byte[16]    0
    Select The Applet
    Expect Result    CryptoException.INVALID_INIT
    Expect Result    CryptoException.INVALID_INIT

5.4.2.1-7 A Part Of A Block Is Refused Without Padding
    [Tags]    CRRC3
    Applet Prepares Cipher    ${UNPADDED}    MODE_ENCRYPT
    Applet Calls    GBAUCipher.doFinal    01..10    0    10    byte[16]    0
    Select The Applet
    Expect Result    ${ILLEGAL_USE}

5.4.2.1-8 No Input Is Refused Without Padding
    [Tags]    CRRC4
    Applet Prepares Cipher    ${UNPADDED}    MODE_ENCRYPT
    Applet Calls    GBAUCipher.doFinal    01..10    0    0    byte[16]    0
    Applet Calls And Checks    GBAUCipher.update    01..10    0    0    byte[16]    0    outcome=0
    Applet Calls    GBAUCipher.doFinal    01..10    0    0    byte[16]    0
    Select The Applet
    Expect Result    ${ILLEGAL_USE}
    Expect Result    ${ILLEGAL_USE}

5.4.2.1-9 A Ciphertext Of The Wrong Length Is Refused
    [Documentation]    Not applicable to a card without the padded algorithm.
    [Tags]    CRRC5
    Skip Unless The Card Pads
    ${ciphertext} =    Encrypt And Check    ${PADDED}    01    1    01 80 00*14
    ${input} =    Build Bytes    ${ciphertext}    00
    Applet Prepares Cipher    ${PADDED}    MODE_DECRYPT
    FOR    ${length}    IN    15    17    0
        Applet Calls    GBAUCipher.doFinal    ${input}    0    ${length}    byte[32]    0
    END
    Select The Applet
    Repeat Keyword    3 times    Expect Result    ${ILLEGAL_USE}

5.4.2.1-10a Whole Blocks Are Ciphered And Deciphered
    [Documentation]    Step 5 prints n + 6 bytes. Without padding a part of a block is refused (CRRC3), so the test
    ...    takes two blocks.
    [Tags]    CRRN1    CRRN3    erratum
    ${ciphertext} =    Encrypt And Check    ${UNPADDED}    01..10    16    01..10
    Decrypt And Check    ${UNPADDED}    ${ciphertext}    01..10    16
    Encrypt And Check    ${UNPADDED}    01..20    32    01..20    size=32
    Each Encryption Should Be The Same    ${UNPADDED}    01..10    16    ${ciphertext}

5.4.2.1-10b Padded Messages Are Ciphered And Deciphered
    [Documentation]    Not applicable to a card without the padded algorithm.
    [Tags]    CRRN1    CRRN3
    Skip Unless The Card Pads
    ${ciphertext} =    Encrypt And Check    ${PADDED}    01    1    01 80 00*14
    Decrypt And Check    ${PADDED}    ${ciphertext}    01    1
    Encrypt And Check    ${PADDED}    01..07    7    01..07 80 00*8
    Each Encryption Should Be The Same    ${PADDED}    01    1    ${ciphertext}

5.4.2.1-11 Input And Output Share An Array
    [Documentation]    The row prints 8 bytes and asks for whole blocks. The test uses AES, whose block has 16.
    [Tags]    CRRN4    erratum
    [Template]    Round Trip In One Array
    at=5    bytes_after=13    encrypted_at=1    decrypted_at=4
    at=1    bytes_after=17    encrypted_at=18    decrypted_at=18

5.4.2.1-12 Input That Update Left Waiting Comes First
    [Documentation]    Not applicable to a card without the padded algorithm.
    [Tags]    CRRN2    CRRN3
    Skip Unless The Card Pads
    Applet Prepares Cipher    ${PADDED}    MODE_ENCRYPT
    Applet Calls And Checks    GBAUCipher.update    01..05    0    5    byte[16]    0    outcome=0
    Applet Calls    GBAUCipher.doFinal    06    0    1    byte[16]    0
    # Nothing is left waiting for the next message, and nothing is written behind its ciphertext.
    Applet Calls    GBAUCipher.doFinal    07    0    1    55*17    0
    Select The Applet
    Expect Result    16
    ${ciphertext} =    Expect Buffer    XX*16
    Expect GBA Ciphertext    ${ciphertext}    01..06 80 00*9
    Expect Result    16
    ${next} =    Expect Buffer    XX*16 55
    Expect GBA Ciphertext    ${next}[:16]    07 80 00*14
    Applet Prepares Cipher    ${PADDED}    MODE_DECRYPT
    Applet Calls And Checks    GBAUCipher.update    ${ciphertext}    0    5    byte[16]    0    outcome=0
    Applet Calls    GBAUCipher.doFinal    ${ciphertext}    5    11    byte[16]    0
    Select The Applet
    Expect Result    6
    Expect Buffer    01..06 XX*10


*** Keywords ***
Give The Applet A NAF Key
    [Documentation]    Id 0, and the first two steps of every row.
    Prepare USIM API Test
    ${applet} =    Install Probe    api=gba    access=ADF1:full
    Use Issuer Access
    Update Record    ADF1/EF_AC_GBAUAPI    1    80 1D 10    ${applet.aid}    0B    ${NAF_ID1}
    Run GBA Procedure    ${NAF_ID1}

Select The Applet
    [Documentation]    The applet makes its calls when it is selected.
    Select Application    Applet1

Skip Unless The Card Pads
    [Documentation]    TS 31.130 10.0 lets a card lack an algorithm.
    On Selection
    Repeat Keyword    2 times    Applet Calls    GBAUCipher.getInstance    ${PADDED}    false
    Select The Applet
    Expect Result    not null or CryptoException.NO_SUCH_ALGORITHM
    ${is_missing} =    Run Keyword And Return Status    Expect Result    CryptoException.NO_SUCH_ALGORITHM
    IF    ${is_missing}    Skip As Not Applicable    the card lacks ${PADDED}.

Applet Prepares Cipher
    [Documentation]    Begins the calls of one selection with ``getInstance`` and ``init``.
    [Arguments]    ${algorithm}    ${mode}
    On Selection
    Applet Calls And Checks    GBAUCipher.getInstance    ${algorithm}    false    outcome=not null
    Applet Initialises Cipher    ${mode}

Applet Initialises Cipher
    [Documentation]    ``init`` with the USIM's key for NAF_ID1.
    [Arguments]    ${mode}    ${outcome}=no exception
    ${usim} =    Get AID    ADF1
    ${length} =    Get Length    ${usim}
    Applet Calls And Checks    GBAUCipher.init    ${mode}    ${usim}    0    ${length}    ${NAF_ID1}    0    11
    ...    outcome=${outcome}

Applet Takes The NAF Off The List
    [Documentation]    The API has no key object. A key serves while EF_GBANL lists it (TS 31.130 10.0).
    ${usim} =    Get AID    ADF1
    ${length} =    Get Length    ${usim}
    Applet Calls And Checks    UICCSystem.getTheFileView    ${usim}    0    ${length}    NOT_A_TRANSIENT_OBJECT
    ...    outcome=not null
    Applet Calls And Checks    FileView.select    EF_GBANL
    Applet Calls And Checks    FileView.updateRecord    1    REC_ACC_MODE_ABSOLUTE    0    FF*13    0    13

Both Modes Should Be Out Of Bounds
    [Documentation]    ``doFinal`` with these arguments, encrypting and decrypting.
    [Arguments]    @{arguments}
    FOR    ${mode}    IN    @{BOTH_MODES}
        Applet Prepares Cipher    ${UNPADDED}    ${mode}
        Applet Calls    GBAUCipher.doFinal    @{arguments}
        Select The Applet
        Expect ArrayIndexOutOfBoundsException
    END

Encrypt And Check
    [Documentation]    Returns ``size`` bytes of ciphertext, which Ks_int_NAF must turn into ``padded``.
    [Arguments]    ${algorithm}    ${plaintext}    ${length}    ${padded}    ${size}=16
    Applet Prepares Cipher    ${algorithm}    MODE_ENCRYPT
    Applet Calls    GBAUCipher.doFinal    ${plaintext}    0    ${length}    byte[${size}]    0
    Select The Applet
    Expect Result    ${size}
    ${ciphertext} =    Expect Buffer    XX*${size}
    Expect GBA Ciphertext    ${ciphertext}    ${padded}
    RETURN    ${ciphertext}

Decrypt And Check
    [Documentation]    The output array may hold padding after the plaintext.
    [Arguments]    ${algorithm}    ${ciphertext}    ${plaintext}    ${length}
    Applet Prepares Cipher    ${algorithm}    MODE_DECRYPT
    Applet Calls    GBAUCipher.doFinal    ${ciphertext}    0    16    byte[17]    0
    Select The Applet
    Expect Result    ${length}
    Expect Buffer    ${plaintext}    ...

Each Encryption Should Be The Same
    [Documentation]    After ``doFinal``, with a new ``init`` or without, the cipher starts afresh.
    [Arguments]    ${algorithm}    ${plaintext}    ${length}    ${ciphertext}
    Applet Prepares Cipher    ${algorithm}    MODE_ENCRYPT
    Applet Calls    GBAUCipher.doFinal    ${plaintext}    0    ${length}    byte[16]    0
    Applet Calls    GBAUCipher.doFinal    ${plaintext}    0    ${length}    byte[16]    0
    Applet Initialises Cipher    MODE_ENCRYPT
    Applet Calls    GBAUCipher.doFinal    ${plaintext}    0    ${length}    byte[16]    0
    Select The Applet
    FOR    ${_}    IN RANGE    3
        Expect Result    16
        Expect Buffer    ${ciphertext}
    END

Round Trip In One Array
    [Documentation]    Encrypts and then decrypts one block within an array of 34 bytes.
    ...    The input starts ``at`` this offset, and each output at its own.
    [Arguments]    ${at}    ${bytes_after}    ${encrypted_at}    ${decrypted_at}
    Applet Prepares Cipher    ${UNPADDED}    MODE_ENCRYPT
    Applet Calls    GBAUCipher.doFinal    55*${at} 01..10 55*${bytes_after}    ${at}    16    inBuff    ${encrypted_at}
    Select The Applet
    Expect Result    16
    ${array} =    Expect Buffer    XX*34
    VAR    ${ciphertext} =    ${array}[${encrypted_at}:][:16]
    Expect GBA Ciphertext    ${ciphertext}    01..10
    ${input} =    Build Bytes    55*${at}    ${ciphertext}    55*${bytes_after}    55
    Applet Prepares Cipher    ${UNPADDED}    MODE_DECRYPT
    Applet Calls    GBAUCipher.doFinal    ${input}    ${at}    16    inBuff    ${decrypted_at}
    Select The Applet
    Expect Result    16
    Expect Buffer    XX*${decrypted_at}    01..10    ...
