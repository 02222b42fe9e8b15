import hashlib
import hmac

from uicctest.codec import aka

h = bytes.fromhex


def test_milenage_gives_test_set_1_of_ts_35_208():
    functions = aka.Milenage(
        h("465b5ce8b199b49faa5f0a2ee238a6bc"),
        h("cd63cb71954a9f4e48a5994e37a02baf"),
        h("23553cbe9637a89d218ae64dae47bf35"),
    )
    assert functions.mac(h("ff9bb4d0b607"), h("b9b9")) == h("4a9ffac354dfafb3")
    assert functions.res == h("a54211d5e3ba50bf")
    assert functions.ck == h("b40ba9a3c58b2a05bbf0d987b21bf8cb")
    assert functions.ik == h("f769bcd751044604127672711c6d3441")
    assert functions.ak == h("aa689c648370")
    assert functions.resynchronisation_ak == h("451e8beca43b")


def test_naf_keys_follow_ts_33_220_b_3():
    key = aka.BootstrappedKey(bytes(range(32)), b"R" * 16)
    rest = b"R" * 16 + b"\x00\x10me\x00\x02naf\x00\x03"
    for derived, start in (
        (key.external_key(b"me", b"naf"), b"\x01gba-me\x00\x06"),
        (key.internal_key(b"me", b"naf"), b"\x01gba-u\x00\x05"),
    ):
        assert derived == hmac.new(key.ks, start + rest, hashlib.sha256).digest()


def test_gba_changes_mac_and_res():
    assert aka.gba_mac(bytes(8), b"abc", "sha256") == h("ba7816bf8f01cfea")
    assert aka.gba_mac(bytes(8), b"abc", "sha1") == h("a9993e364706816a")
    assert aka.gba_res(h("ff00")) == h("ff01")
