"""MILENAGE and GBA_U: test set 1 of TS 35.208, and OpenSSL 3.0."""

from uicctest.codec import aka

H = bytes.fromhex


def test_milenage_gives_test_set_1_of_ts_35_208():
    functions = aka.Milenage(
        H("465b5ce8b199b49faa5f0a2ee238a6bc"),
        H("cd63cb71954a9f4e48a5994e37a02baf"),
        H("23553cbe9637a89d218ae64dae47bf35"),
    )
    assert functions.mac(H("ff9bb4d0b607"), H("b9b9")) == H("4a9ffac354dfafb3")
    assert functions.res == H("a54211d5e3ba50bf")
    assert functions.ck == H("b40ba9a3c58b2a05bbf0d987b21bf8cb")
    assert functions.ik == H("f769bcd751044604127672711c6d3441")
    assert functions.ak == H("aa689c648370")
    assert functions.resynchronisation_ak == H("451e8beca43b")
    # f1* with AMF 00 00 (TS 33.102 6.3.3): TS 35.206 4.1, by `openssl enc -aes-128-ecb`.
    assert functions.resynchronisation_mac(H("ff9bb4d0b607")) == H("cf44e93596e355c6")


def test_naf_keys():
    """`openssl mac -digest sha256 HMAC` of 01, then each parameter and its length in two bytes."""
    key = aka.BootstrappedKey(bytes(range(0x40, 0x60)), bytes(range(0x10, 0x20)))
    assert key.external_key(b"me", b"naf") == H(
        "6F9ED0397DEDD563AC0DB32A822B0B603F4DEECE4A2723B373D44860EC0013A0"
    )
    assert key.internal_key(b"me", b"naf") == H(
        "F68C41B584B3E63F1B8A1156ED56EE2DABDB256024C5712E31F4E1BCA6DA548E"
    )


def test_gba_changes_mac_and_res():
    """TS 33.220 5.3.2, with `openssl dgst` of "abc"."""
    assert aka.gba_mac(bytes(8), b"abc", "sha256") == H("ba7816bf8f01cfea")
    assert aka.gba_mac(bytes(8), b"abc", "sha1") == H("a9993e364706816a")
    assert aka.gba_res(H("eeff00")) == H("eeff01")


def test_the_codes_of_authenticate():
    """TS 31.102 7.1.2."""
    assert (aka.UMTS_CONTEXT, aka.GBA_CONTEXT, aka.RAND_SIZE) == (0x81, 0x84, 16)
    tags = aka.SUCCESS, aka.OUT_OF_SEQUENCE, aka.BOOTSTRAPPING, aka.NAF_DERIVATION
    assert bytes(tags) == H("DB DC DD DE")
