"""org.globalplatform, through the applets of tests/applets/vault."""

import hashlib

import pytest
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa

from support.management import ISSUER, ManagedCard, package
from uicctest.codec.apdu import Command
from uicctest.codec.gp.commands import Install, Purpose
from uicctest.codec.gp.registry import Subset
from uicctest.codec.gp.scp.handshake import CardHello, initialize_update
from uicctest.codec.gp.scp.scp02 import Scp02
from uicctest.codec.gp.scp.scp03 import Scp03
from uicctest.codec.gp.scp.session import Level, StaticKeys

H = bytes.fromhex
CAP = package("vault")
VAULT, INBOX, SECOND = (CAP.aid + bytes((number,)) for number in (1, 2, 3))
TEST_KEY = bytes(range(0x40, 0x50))
ECHO, DECRYPT, ENCRYPT, RESET_SECURITY = 0x18, 0x1A, 0x1C, 0x1E
DESCRIBE, SET_STATE, LOCK_CARD, SET_OTHER_STATE, PIN = 0x20, 0x22, 0x24, 0x26, 0x30
VERIFY, UPDATE, SET_LIMIT, RESET_STATE, BLOCK, UNBLOCK, VERIFY_OWN_ARRAY, OTHER_CVM = range(1, 9)
ASCII, BCD, HEX = 1, 2, 3
SECRET = bytes(range(16))
both = pytest.mark.parametrize("version", [0x20, 0x30], ids=["SCP02", "SCP03"])


class Card(ManagedCard):
    def __init__(self, privileges="00", profile=None):
        super().__init__(profile)
        self.manager.load(CAP)
        assert self.install(CAP, privileges=privileges) == 0x9000
        self.send = self.bench.link.send
        assert self.select(VAULT).sw == 0x9000

    def tell(self, ins, p1=0, p2=0, data=b"\0"):
        """Return the answer's data, or its status word if that is an error."""
        response = self.send(Command(0x80, ins, p1, p2, data, 0))
        return response.data if response.sw == 0x9000 else response.sw

    def pin(self, action, coding=0, value=b"\0"):
        """The result; whether it is active, submitted, verified and blocked; the tries left."""
        return "".join(map(str, self.tell(PIN, action, coding, value)))

    def open(self, version, level, key=TEST_KEY):
        hello = CardHello.parse(self.send(initialize_update(version, bytes(8))).data)
        protocol = Scp02 if version == 0x20 else Scp03
        self.session = protocol(StaticKeys(key, key, key), bytes(8), hello.challenge)
        assert (self.session.card_cryptogram == hello.cryptogram) == (key == TEST_KEY)
        return self.send(self.session.external_authenticate(level)).sw

    def secured(self, ins, data, p1=0):
        return self.send(self.session.wrap(Command(0x80, ins, p1, 0, data, 0)))

    def personalize(self, aid):
        return Install(Purpose.PERSONALIZATION, application=aid).command


@both
@pytest.mark.parametrize("level", Level)
def test_an_applet_opens_its_domains_channel_and_unwraps(version, level):
    card = Card(profile="operator")
    assert card.tell(ECHO, data=b"abc") == b"abc\0"
    assert card.open(version, level) == 0x9000
    for data in (b"first", b"second, and longer than one block"):
        assert card.secured(ECHO, data).data == data + bytes((0x80 | level,))
    ciphered = card.session.dek.wrap(SECRET)
    assert card.secured(DECRYPT, ciphered).data == SECRET
    assert card.secured(ENCRYPT, SECRET).data == ciphered
    assert card.secured(DECRYPT, ciphered[1:]).sw == 0x6700


@both
def test_without_a_sound_session_an_applet_gets_nothing(version):
    card = Card(profile="operator")
    assert card.tell(DECRYPT, data=SECRET) == 0x6982
    assert card.tell(0x52) == 0x6D00
    assert card.apdu("00 50 00 00 08 0000000000000000").sw == 0x6E00
    assert card.open(version, Level.MAC, key=bytes(16)) == 0x6300
    assert card.tell(ECHO) == b"\0\0"
    card.open(version, Level.MAC)
    assert card.tell(ECHO) == 0x6982  # no MAC, which also aborts the session
    assert card.secured(ECHO, b"a").sw == 0x6982


@pytest.mark.parametrize("end", ["resetSecurity", "select", "reset"])
def test_a_session_ends_with_its_applets(end):
    card = Card(profile="operator")
    card.open(0x20, Level.PLAIN)
    assert card.tell(ECHO) == b"\0\x80"
    if end == "resetSecurity":
        card.tell(RESET_SECURITY)
    else:
        if end == "reset":
            card.bench.link.reset()
        card.select(VAULT)
    assert card.tell(ECHO) == b"\0\0"


def test_an_applet_reads_its_entry_and_takes_a_state_of_its_own():
    card = Card(privileges="020000")
    assert card.tell(DESCRIBE, 6) == H("03 07 07 0F 01 01 020000")
    assert [card.tell(DESCRIBE, number)[4] for number in (5, 7, 24, 0xFF)] == [0] * 4
    assert [card.tell(SET_STATE, state)[0] for state in (0x03, 0x0E, 0x1F)] == [0, 0, 1]
    assert card.tell(DESCRIBE)[1:3] == H("1F 1F")
    assert card.entry(VAULT).state == 0x1F
    assert card.tell(SET_STATE, 0x80) == b"\1"
    assert card.tell(SET_STATE, 0x07) == b"\0"
    assert card.entry(VAULT).state == 0x9F
    assert card.select(VAULT).sw == 0x6A82


@pytest.mark.parametrize(
    ("privileges", "terminates", "state"), [("10", 0, 0x7F), ("08", 0, 0x0F), ("10", 1, 0x0F)]
)
def test_the_card_is_locked_only_with_the_privilege(privileges, terminates, state):
    card = Card(privileges)
    assert card.tell(LOCK_CARD, terminates) == bytes((state != 0x0F,))
    assert card.entry(ISSUER, Subset.ISSUER_DOMAIN).state == state


def test_an_applet_with_the_privilege_terminates_the_card():
    card = Card("08")
    assert card.tell(LOCK_CARD, 1) == b"\1"
    assert card.tell(DESCRIBE)[3] == 0xFF
    assert card.select(VAULT).sw == 0x6A82


@pytest.mark.parametrize(
    ("privileges", "answer", "state"),
    [("000000", 0x6A82, 0x07), ("000400", b"\0", 0x07), ("000C00", b"\1", 0x87)],
)
def test_another_entry_is_seen_and_locked_only_with_the_privileges(privileges, answer, state):
    card = Card(privileges)
    card.install(CAP, aid=SECOND)
    assert card.tell(SET_OTHER_STATE, 0x80, data=SECOND) == answer
    assert card.entry(SECOND).state == state


def test_the_global_pin_goes_through_its_states():
    card = Card("02")
    assert card.pin(VERIFY, ASCII, b"12345") == "000000"
    assert card.pin(UPDATE, BCD, H("12 3A")) == "000000"
    assert card.pin(UPDATE, BCD, H("12 34 5F")) == "100000"
    assert card.pin(SET_LIMIT, 2) == "110002"
    assert card.pin(VERIFY, HEX, b"12345") == "011001"
    assert card.pin(VERIFY, ASCII, b"12345") == "111102"
    assert card.pin(RESET_STATE) == "110002"
    assert card.pin(VERIFY, BCD, H("12 34")) == "011001"
    assert card.pin(VERIFY, ASCII, b"12346") == "011010"
    assert card.pin(VERIFY, ASCII, b"12345") == "011010"
    assert card.pin(RESET_STATE) == "011010"
    assert card.pin(UNBLOCK) == "110002"
    assert card.pin(BLOCK) == "110010"
    assert card.tell(PIN, VERIFY_OWN_ARRAY, ASCII) == 0x6F00
    assert card.pin(OTHER_CVM)[0] == "1"


def test_all_applets_share_the_pin_until_a_reset_and_few_may_change_it():
    card = Card("02")
    card.pin(UPDATE, ASCII, b"1234")
    card.pin(SET_LIMIT, 3)
    card.pin(VERIFY, BCD, H("1234"))
    card.install(CAP, aid=SECOND)
    card.select(SECOND)
    for action in (UPDATE, SET_LIMIT, BLOCK, UNBLOCK):
        assert card.pin(action, ASCII, b"0000") == "011103"
    card.bench.link.reset()
    card.select(SECOND)
    assert card.pin(OTHER_CVM) == "110003"


@both
def test_store_data_reaches_an_applet_unwrapped(version):
    card = Card(profile="operator")
    card.select(ISSUER)
    card.open(version, Level.CIPHERED)
    assert card.send(card.session.wrap(card.personalize(VAULT))).sw == 0x9000
    assert card.secured(0xE2, b"abc", 0x01).data == H("83 80E2010003") + b"abc"
    refused = card.session.wrap(Command(0x80, 0xE2, 0x01, 0xFF, b"a"))
    assert card.send(refused).sw == 0x6A86  # and the sequence goes on
    assert card.secured(0xE2, card.session.dek.wrap(SECRET), 0xE1).data[6:] == SECRET
    assert card.secured(0xE2, b"abc", 0x81).sw == 0x6A80  # the security domain's own again


def test_store_data_over_the_air_reaches_either_interface():
    card = Card()
    inbox = Install(Purpose(0x0C), CAP.aid, INBOX, INBOX, privileges=b"\0", parameters=b"\xc9\0")
    assert card.sw(inbox.command) == 0x9000
    assert card.run(card.personalize(VAULT)).sw == 0x6985  # it is selected
    card.select(ISSUER)
    assert card.sw(card.personalize(VAULT)) == 0x9000
    assert card.ask("80E2810002 0102").data == H("81 80E2810002 0102")
    assert card.sw(card.personalize(INBOX)) == 0x9000
    assert card.run("80E2800002 0304").sw == 0x9000
    card.select(INBOX)
    assert card.tell(ECHO) == H("80E2800002 0304")


def test_an_applet_without_the_interfaces_is_not_personalized(card, tenant):
    card.install(tenant)
    command = Install(Purpose.PERSONALIZATION, application=tenant.applet_aids[0]).command
    assert card.run(command).sw == 0x6985


def test_bytecode_makes_key_pairs_and_signs():
    card = Card()
    answer = card.tell(0x40, data=b"abc")
    key = rsa.RSAPublicNumbers(65537, int.from_bytes(answer[96:])).public_key()
    digest = key.recover_data_from_signature(answer[:96], padding.PKCS1v15(), hashes.SHA1())
    assert digest == hashlib.sha1(b"abc").digest()
    answer = card.tell(0x42, data=b"abc")
    point = ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP192R1(), answer[-49:])
    point.verify(answer[:-49], b"abc", ec.ECDSA(hashes.SHA1()))


def test_an_uncaught_exception_names_the_missing_algorithm(caplog):
    caplog.set_level("INFO")
    assert Card().tell(0x46, 9) == 0x6F00
    assert "(the simulator lacks Cipher.ALG_RSA_ISO14888)" in caplog.text
