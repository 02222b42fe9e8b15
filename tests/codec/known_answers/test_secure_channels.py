"""SCP02 and SCP03, laid out from GlobalPlatform annex E and Amendment D.

`openssl enc` and `openssl mac` of OpenSSL 3.0 made every key, cryptogram and MAC.
"""

import pytest

from uicctest.codec.apdu import Command, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.gp.scp.handshake import CardHello, Protocol, initialize_update
from uicctest.codec.gp.scp.offer import DomainFci, declared_options
from uicctest.codec.gp.scp.scp02 import Scp02, pseudo_random_challenge
from uicctest.codec.gp.scp.scp03 import Scp03
from uicctest.codec.gp.scp.session import Level, StaticKeys

H = bytes.fromhex
HOST = H("A0A1A2A3A4A5A6A7")
PLAIN = [
    Command(0x80, 0xF2, 0x80, 0x02, H("4F00")),
    Command(0x80, 0xCA, 0x00, 0x66),
    Command(0x80, 0xE4, 0x00, 0x00, H("4F0EF0") + bytes(range(1, 14))),
]
# The protocol, the key length, the card's challenge and cryptogram, and the commands as sent.
# fmt: off
SESSIONS = [
    (Scp02, 16, "01023B5EA8932BA7", "7D05152F2598AB01", """
    8482010010 C89EB5AEBF8A73C5 3625E83797C35ECC
    84F280020A 4F00 36661EF72B7B7A2D
    84CA006608 881CC2B9D87415BE
    84E4000018 4F0EF00102030405060708090A0B0C0D 1485B119553E72C8
    """),
    (Scp02, 16, "01023B5EA8932BA7", "7D05152F2598AB01", """
    8482030010 C89EB5AEBF8A73C5 5B666D21D2BBF611
    84F2800210 0508C5A7249440B1 02CD8776EA9720E5
    84CA006610 3AEF201509DEA4B7 95C6FDA0964774DD
    84E4000020 41807C9D0B20D63C4CB9A5AF1FF2F9DB9FE8EA98B5FEA7F4 67E41E8EF7FEC303
    """),
    (Scp03, 16, "B0B1B2B3B4B5B6B7", "7AACC150129B1AF5", """
    8482010010 B69F5B9D6C4D77DF 6481C33C730C4818
    84F280020A 4F00 378C0A13BC67207E
    84CA006608 207D89E170A06ED9
    84E4000018 4F0EF00102030405060708090A0B0C0D 4A5D9D52C5338D31
    """),
    (Scp03, 16, "B0B1B2B3B4B5B6B7", "7AACC150129B1AF5", """
    8482030010 B69F5B9D6C4D77DF 85F9A66C7399B82D
    84F2800218 62EF681CBAA04B26D361E47E45DA4B12 F3C40C5318F43C7B
    84CA006608 60E1834B519D0509
    84E4000028 302ADA326C2A2CD565F4350C1EB089403C870EDED40EE9314B91F17E0955C132 6B34B0B85B15EF71
    """),
    (Scp03, 32, "B0B1B2B3B4B5B6B7", "1EC4C26AAA0AE239", """
    8482030010 3BFE9EC8D60731B8 4DCCBB251F6319EA
    84F2800218 817C6920035B984A0457C3B643FD25D5 20C0B30B200823EB
    84CA006608 D9B9E1CFC6AB023F
    84E4000028 7DCC878A59CB78A8AFB2B13549EBA974D9D07E8F7567221063C46723EB6EDEE2 64C8D68B743EFDFC
    """),
]
# fmt: on


def keys(size=16):
    return StaticKeys(*(bytes(range(first, first + size)) for first in (0x10, 0x20, 0x30)))


def test_a_session_from_both_sides():
    for protocol, size, challenge, cryptogram, sent in SESSIONS:
        first, *rest = (Command.parse(H(line)) for line in sent.strip().splitlines())
        host, card = (protocol(keys(size), HOST, H(challenge)) for _ in range(2))
        assert host.card_cryptogram == H(cryptogram)
        assert host.external_authenticate(Level(first.p1)) == first
        assert list(map(host.wrap, PLAIN)) == rest
        assert card.unwrap(first).data == card.host_cryptogram
        card.level = Level(first.p1)
        assert list(map(card.unwrap, rest)) == PLAIN


def test_the_mac_leaves_out_the_logical_channel():
    for channel, cla in [(1, 0x85), (3, 0x87), (4, 0xE0), (19, 0xEF)]:
        protocol, _, challenge, _, sent = SESSIONS[0]
        wrapped = protocol(keys(), HOST, H(challenge)).external_authenticate(Level.MAC, channel)
        assert bytes(wrapped) == bytes((cla,)) + H(sent)[1:21]


def test_the_challenge_of_i_55_and_the_keys_for_put_key():
    challenge = pseudo_random_challenge(keys(), 0x0102, H("A000000151000000"))
    assert challenge == H("01023B5EA8932BA7")
    assert Scp02(keys(), HOST, challenge).dek.value == H("A27EDC4BA5CEDC9D680E0ABA30878C1F")
    assert Scp03(keys(), HOST, challenge).dek.value == keys().dek


def test_scp02_with_a_mac_on_the_unmodified_command_and_a_plain_icv():
    """The parameter i = 07 (table E-1 and figure E-3)."""
    session = Scp02(keys(), HOST, H(SESSIONS[0][2]), 0x07)
    assert session.external_authenticate(Level.MAC).data[8:] == H("A14E085DCEB3B956")
    assert session.wrap(PLAIN[0]).data[2:] == H("BBB58DC3E7F3E026")


def test_scp03_with_a_ciphered_response():
    session = Scp03(keys(), HOST, H(SESSIONS[2][2]))
    session.response_level = 0x30
    assert session.external_authenticate(Level.CIPHERED).p1 == 0x33
    session.wrap(PLAIN[1])
    sent = H("E5E69B472D9C62791FBD966FFFF9640201A543302881BF5B")
    for sw in (0x9000, 0x9110):
        assert session.open_response(Response(sent, sw)) == Response(H("660100"), sw)
    with pytest.raises(CodecError, match="MAC is wrong"):
        session.open_response(Response(sent, 0x6310))


def test_the_longest_command_fits_255_bytes():
    rows = [(Scp02, 0, 255), (Scp02, 1, 247), (Scp02, 3, 239), (Scp03, 1, 247), (Scp03, 3, 239)]
    for protocol, level, most in rows:
        session = protocol(keys(), HOST, HOST)
        session.external_authenticate(Level(level))
        assert len(session.wrap(Command(0x80, 0xE8, data=bytes(most))).data) <= 255
        with pytest.raises(CodecError, match=f"at most {most} bytes"):
            session.wrap(Command(0x80, 0xE8, data=bytes(most + 1)))


def test_initialize_update_and_its_response():
    """GlobalPlatform tables E-7 and E-8, Amendment D table 7-2."""
    rows = [
        ("20 02", "", (0x20, Protocol.SCP02, 0x00)),
        ("30 03 60", "", (0x30, Protocol.SCP03, 0x60)),
        ("31 03 10", "000102", (0x31, Protocol.SCP03, 0x10)),
    ]
    for middle, end, fields in rows:
        version, protocol, options = fields
        assert (
            bytes(initialize_update(version, HOST)) == H(f"8050 {middle[:2]} 00 08") + HOST + b"\0"
        )
        coded = H("11" * 10 + middle + "22" * 8 + "33" * 8 + end)
        hello = CardHello(
            b"\x11" * 10, version, protocol, b"\x22" * 8, b"\x33" * 8, options, H(end)
        )
        assert (CardHello.parse(coded), bytes(hello)) == (hello, coded)


def test_what_a_security_domain_offers():
    """GlobalPlatform tables H-1 and 11-82. Its OID 3 names the card's scheme, and 4 a protocol."""
    recognition = H("7318 6309 0607 2A864886FC6B 03 640B 0609 2A864886FC6B 04 02 55")
    assert declared_options(recognition, Protocol(2)) == {0x55}
    assert declared_options(recognition, Protocol(3)) == set()
    fci = DomainFci.read(H("6F10 8408 A000000151000000 A504 9F6501 F0"))
    assert (fci.aid, fci.longest_data) == (H("A000000151000000"), 0xF0)
