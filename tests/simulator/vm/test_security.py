"""The algorithms, against the examples that their standards publish."""

import pytest

from support.algorithms import BUILD_KEY, card_with_cryptography, engine, output, reason_of
from support.javacard import native
from uicctest.simulator.api.security.package import KEY_ENCRYPTION

H = bytes.fromhex
DES, AES, ENCRYPT, DECRYPT, SIGN, VERIFY = 3, 15, 2, 1, 1, 2
DES_KEY, NOW = H("0123456789ABCDEF"), b"Now is the time for all "
AES_KEY, BLOCK = H("2B7E151628AED2A6ABF7158809CF4F3C"), H("6BC1BEE22E409F96E93D7E117393172A")


@pytest.fixture
def vm():
    return card_with_cryptography()


def key_of(vm, kind, value):
    key = native(vm, BUILD_KEY, kind, 8 * len(value), 0)
    native(vm, "DESKey.setKey" if kind <= DES else "AESKey.setKey", key, vm.new_bytes(value), 0)
    return key


@pytest.mark.parametrize(
    ("number", "kind", "key", "iv", "plain", "ciphered"),
    [
        (5, DES, DES_KEY, "", NOW, "3FA40E8A984D48156A271787AB8883F9893D51EC4B563B53"),  # FIPS 81
        (1, DES, DES_KEY, "1234567890ABCDEF", NOW[:16], "E5C7CDDE872BF27C43E934008C389C0F"),
        (14, AES, AES_KEY, "", BLOCK, "3AD77BB40D7A3660A89ECAF32466EF97"),  # SP 800-38A
        (13, AES, AES_KEY, bytes(range(16)).hex(), BLOCK, "7649ABAC8119B246CEE98E9B12E9197D"),
    ],
)
@pytest.mark.parametrize("cut", [0, 3, 8, 16])
def test_ciphers(vm, number, kind, key, iv, plain, ciphered, cut):
    for mode, given, expected in ((ENCRYPT, plain, H(ciphered)), (DECRYPT, H(ciphered), plain)):
        cipher = engine(vm, "Cipher", number, key_of(vm, kind, key), mode, H(iv))
        first = output(vm, "Cipher.update", cipher, given[:cut])
        assert first + output(vm, "Cipher.doFinal", cipher, given[cut:]) == expected


@pytest.mark.parametrize(
    ("number", "padding", "kept"),
    [(2, "0000000000", True), (3, "8000000000", False), (4, "0505050505", False)],
)
def test_padding(vm, number, padding, kept):
    key = key_of(vm, DES, DES_KEY + DES_KEY[::-1])
    ciphered = output(vm, "Cipher.doFinal", engine(vm, "Cipher", number, key, ENCRYPT), b"abc")
    bare, padded = (engine(vm, "Cipher", n, key, DECRYPT) for n in (1, number))
    assert output(vm, "Cipher.doFinal", bare, ciphered) == b"abc" + H(padding)
    plain = output(vm, "Cipher.update", padded, ciphered) + output(
        vm, "Cipher.doFinal", padded, b""
    )
    assert plain == b"abc" + H(padding) * kept


@pytest.mark.parametrize(
    ("number", "kind", "key", "message", "mac"),
    [
        (2, DES, DES_KEY, NOW, "70A30640CC76DD8B"),  # ISO/IEC 9797-1 annex B
        (3, DES, DES_KEY, b"7654321 Now is the time for ", "F1D30F68"),  # FIPS 113
        (5, DES, DES_KEY, NOW, "10E1F0F1"),
        (48, DES, DES_KEY + H("FEDCBA9876543210"), NOW, "A1C72E74EA3FA9B6"),
        (20, DES, DES_KEY + H("FEDCBA9876543210"), NOW, "E9086230CA3BE796"),
        (18, AES, AES_KEY, BLOCK, "3AD77BB40D7A3660A89ECAF32466EF97"),
        (49, AES, AES_KEY, BLOCK, "070A16B46B4D4144F79BDD9DD04A287C"),  # RFC 4493
    ],
)
def test_macs(vm, number, kind, key, message, mac):
    key, data = key_of(vm, kind, key), vm.new_bytes(message)
    signer = engine(vm, "Signature", number, key, SIGN)
    native(vm, "Signature.update", signer, data, 0, 5)
    assert output(vm, "Signature.sign", signer, message[5:]) == H(mac)
    verifier = engine(vm, "Signature", number, key, VERIFY)
    verdicts = [
        native(vm, "Signature.verify", verifier, data, 0, len(message), vm.new_bytes(m), 0, len(m))
        for m in (H(mac), H(mac)[::-1], H(mac)[:-1])
    ]
    assert verdicts == [True, False, False]


@pytest.mark.parametrize(
    ("number", "start"),
    [(1, "A9993E36"), (2, "90015098"), (4, "BA7816BF"), (5, "CB00753F"), (6, "DDAF35A1")],
)
def test_digests_start_anew_after_each_message(vm, number, start):
    digest = native(vm, "MessageDigest.getInstance", number, 0)
    for _ in range(2):
        native(vm, "MessageDigest.update", digest, vm.new_bytes(b"a"), 0, 1)
        assert output(vm, "MessageDigest.doFinal", digest, b"bc").startswith(H(start))


@pytest.mark.parametrize(
    ("number", "initial", "check"),
    [(1, "0000", "CE3C"), (1, "FFFF", "D64E"), (2, "FFFFFFFF", "CBF43926")],
)
def test_checksums(vm, number, initial, check):
    crc = native(vm, "Checksum.getInstance", number, 0)
    native(vm, "Checksum.init", crc, vm.new_bytes(H(initial)), 0, len(initial) // 2)
    native(vm, "Checksum.update", crc, vm.new_bytes(b"1234"), 0, 4)
    assert output(vm, "Checksum.doFinal", crc, b"56789") == H(check)


def test_random_data_fills_just_its_range(vm):
    array = vm.new_bytes(34)
    native(vm, "RandomData.generateData", native(vm, "RandomData.getInstance", 2), array, 1, 32)
    assert array.data[0] == array.data[33] == 0
    assert array.data[1:17] != array.data[17:33]


def test_misuse_has_its_reasons(vm):
    key, data = key_of(vm, 1, DES_KEY), vm.new_bytes(8)
    cipher = native(vm, "Cipher.getInstance(byte,boolean", 4, 0)
    assert reason_of(vm, "Cipher.getInstance(byte,boolean", 9, 0) == 3
    assert reason_of(vm, BUILD_KEY, DES, 100, 0) == 3
    assert reason_of(vm, "Cipher.doFinal", cipher, data, 0, 8, data, 0) == 4
    assert reason_of(vm, "Cipher.init(Key,byte)", cipher, key_of(vm, AES, AES_KEY), 1) == 1
    assert reason_of(vm, "Cipher.init(Key,byte,", cipher, key, 1, data, 0, 7) == 1
    native(vm, "Cipher.init(Key,byte)", cipher, key, DECRYPT)
    assert reason_of(vm, "Cipher.doFinal", cipher, data, 0, 7, data, 0) == 5
    wrongly_padded = vm.new_bytes(H("3FA40E8A984D4815"))
    assert reason_of(vm, "Cipher.doFinal", cipher, wrongly_padded, 0, 8, data, 0) == 5
    vm.reset()  # the key is transient
    assert reason_of(vm, "Cipher.doFinal", cipher, data, 0, 8, data, 0) == 2


def test_a_key_with_key_encryption_is_set_through_its_cipher(vm):
    key, value = native(vm, BUILD_KEY, DES, 64, 1), vm.new_bytes(H("3FA40E8A984D4815"))
    assert key.cls.is_a(KEY_ENCRYPTION)
    cipher = engine(vm, "Cipher", 5, key_of(vm, DES, DES_KEY), DECRYPT)
    native(vm, "KeyEncryption.setKeyCipher", key, cipher)
    native(vm, "DESKey.setKey", key, value, 0)
    assert native(vm, "DESKey.getKey", key, value, 0) == 8
    assert value.data == NOW[:8]
    assert engine(vm, "Cipher", 5, key, ENCRYPT).state.key is key
