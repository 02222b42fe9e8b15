*** Settings ***
Documentation       TS 31.213 5.4.1.1: ``GBAUCipher.getInstance``.

Resource            uicctest/ts31213/usim_api.resource

Suite Setup         Prepare USIM API Suite
Suite Teardown      Restore Card
Test Setup          Install GBA Probe
Test Teardown       Restore Card

Test Tags           TS31.213    Api_3_Gci_Gin1    gba


*** Test Cases ***
5.4.1.1-1 There Is One Instance, A Temporary Entry Point
    [Documentation]    The row prints ``CIPHER_AES_CBC``. This ``getInstance`` takes an ``ALG_`` constant, so the test
    ...    uses ``ALG_AES_BLOCK_128_CBC_NOPAD``.
    [Tags]    CRRN1    CRRN2    erratum
    Applet Calls And Checks    GBAUCipher.getInstance    ALG_AES_BLOCK_128_CBC_NOPAD    false    outcome=not null
    Applet Calls    GBAUCipher.getInstance    ALG_AES_BLOCK_128_CBC_NOPAD    false
    Applet Calls    Probe.storeInField    GBAUCipher
    Trigger Applet
    Expect Result    same
    Expect SecurityException

5.4.1.1-2 The Instance Is A GBAUCipher
    [Documentation]    The row prints ``CIPHER_AES_CBC``. This ``getInstance`` takes an ``ALG_`` constant, so the test
    ...    uses ``ALG_AES_BLOCK_128_CBC_NOPAD``.
    [Tags]    CRRN1    erratum
    Applet Calls    GBAUCipher.getInstance    ALG_AES_BLOCK_128_CBC_NOPAD    false
    Applet Calls    GBAUCipher.getAlgorithm
    Trigger Applet
    Expect Result    instance
    Expect Result    ALG_AES_BLOCK_128_CBC_NOPAD

5.4.1.1-3 The Instance Is Not Null
    [Documentation]    The row prints ``CIPHER_AES_CBC``. This ``getInstance`` takes an ``ALG_`` constant, so the test
    ...    uses ``ALG_AES_BLOCK_128_CBC_NOPAD``.
    [Tags]    CRRN1    erratum
    Applet Calls    GBAUCipher.getInstance    ALG_AES_BLOCK_128_CBC_NOPAD    false
    Trigger Applet
    Expect Result    not null

5.4.1.1-4 An Asymmetric Algorithm Is Refused
    [Documentation]    The row prints ``CIPHER_RSA`` and a result that is not null. The test uses ``ALG_RSA_PKCS1`` and
    ...    expects ``NO_SUCH_ALGORITHM``, as the row's description and CRRP1 do.
    [Tags]    CRRP1    erratum
    Applet Calls    GBAUCipher.getInstance    ALG_RSA_PKCS1    false
    Trigger Applet
    Expect Result    CryptoException.NO_SUCH_ALGORITHM


*** Keywords ***
Install GBA Probe
    [Documentation]    Starts a card session with an applet that imports ``uicc.usim.gba_u``.
    Prepare USIM API Test
    Install Probe    api=gba
