"""The card's side of SCP02 and SCP03 (GlobalPlatform E.1.6, E.5; Amendment D 5.6, 7.1)."""

from dataclasses import replace

import pytest

from support.dialogues import talk
from support.management import ISSUER, package
from uicctest.codec.apdu import Command, Response
from uicctest.codec.gp.commands import Install, LoadFile, Purpose, delete
from uicctest.codec.gp.keys import Key, KeyData, PutKey
from uicctest.codec.gp.registry import Entry
from uicctest.codec.gp.scp.handshake import CardHello, Protocol, initialize_update
from uicctest.codec.gp.scp.scp02 import Scp02
from uicctest.codec.gp.scp.scp03 import Scp03
from uicctest.codec.gp.scp.session import Level, StaticKeys
from uicctest.simulator import SimulatedCard
from uicctest.terminal.management.manager import announcement

TEST_KEY = bytes(range(0x40, 0x50))
STATUS = Command(0x80, 0xF2, 0x80, 0x02, b"\x4f\x00")
both = pytest.mark.parametrize("version", [0x20, 0x30], ids=["SCP02", "SCP03"])


class Host:
    """It sends GET RESPONSE in the command's own class, as pySim does."""

    def __init__(self, *variants, channel=0):
        self.card, self.channel = SimulatedCard(["operator", *variants]), channel
        if channel:
            talk("00 70 00 00 01 -> 01 90 00", self.card)
        self.select()

    def select(self, aid=ISSUER):
        assert self.send(Command(0x00, 0xA4, 0x04, 0x00, aid)).sw == 0x9000

    def send(self, command):
        command = command.on_channel(self.channel)
        response = Response.parse(self.card.transmit(command.for_t0()))
        fetch = bytes((command.cla, 0xC0, 0, 0))
        if response.sw == 0x6310:
            response = Response.parse(self.card.transmit(fetch + b"\0"))
        if response.sw1 in (0x61, 0x6C):
            response = Response.parse(self.card.transmit(fetch + bytes((response.sw2,))))
        return response

    def greet(self, version, key=TEST_KEY):
        self.hello = CardHello.parse(self.send(initialize_update(version, bytes(8))).data)
        protocol = Scp02 if self.hello.protocol is Protocol.SCP02 else Scp03
        self.session = protocol(StaticKeys(key, key, key), bytes(8), self.hello.challenge)
        return self.session

    def open(self, version, level=Level.CIPHERED, key=TEST_KEY):
        assert self.greet(version, key).card_cryptogram == self.hello.cryptogram
        assert self.send(self.session.external_authenticate(level)).sw == 0x9000
        return self

    def run(self, command):
        return self.send(self.session.wrap(command))


@both
@pytest.mark.parametrize("level", Level)
def test_an_applet_comes_and_goes_on_a_card_without_ram_over_sms(version, level):
    host, cap = Host("no-ram-over-sms").open(version, level), package("tenant")
    aid = cap.applet_aids[0]
    install = Install(Purpose(0x0C), cap.aid, aid, aid, privileges=b"\0", parameters=b"\xc9\0")
    blocks = LoadFile(cap.load_file()).commands(host.session.capacity)
    for command in (announcement(cap), *blocks, install.command):
        assert host.run(command).sw == 0x9000
    assert aid in host.run(replace(STATUS, p1=0x40)).data
    assert host.run(delete(cap.aid, related=True)).sw == 0x9000
    assert aid not in host.run(replace(STATUS, p1=0x40)).data


@both
def test_a_session_on_another_logical_channel_opens_only_that_one(version):
    host = Host(channel=1).open(version)
    assert Entry.parse_all(host.run(STATUS).data)[0].aid == ISSUER
    talk("00 A4 04 0C 08 A000000151000000\n80 F2 80 02 02 4F00 -> 69 82", host.card)


def test_every_page_of_get_status_but_the_last_ends_in_63_10():
    host = Host().open(0x30)
    pages = [host.run(replace(STATUS, p1=0x20))]
    while pages[-1].sw == 0x6310:
        pages.append(host.run(replace(STATUS, p1=0x20, p2=0x03)))
    assert len(pages) > 1
    assert pages[-1].sw == 0x9000
    assert all(Entry.parse_all(page.data) for page in pages)


@both
def test_a_wrong_key_opens_nothing_and_has_one_try(version):
    host = Host()
    session = host.greet(version, key=bytes(range(16)))
    assert session.card_cryptogram != host.hello.cryptogram
    wrong = session.external_authenticate(Level.MAC)
    assert [host.send(each).sw for each in (wrong, wrong, STATUS)] == [0x6300, 0x6985, 0x6982]


@both
def test_external_authenticate_needs_its_mac(version):
    host = Host()
    right = host.greet(version).external_authenticate(Level.MAC)
    assert host.send(replace(right, p1=Level.PLAIN)).sw == 0x6982
    assert host.send(STATUS).sw == 0x6982


@both
@pytest.mark.parametrize("fault", ["no MAC", "replay", "changed", "not ciphered"])
def test_a_security_error_aborts_the_session_until_a_new_one(version, fault):
    host = Host().open(version)
    first = host.session.wrap(STATUS)
    assert host.send(first).sw == 0x9000
    bad = {"no MAC": STATUS, "replay": first}.get(fault)
    if fault == "changed":
        bad = replace(host.session.wrap(STATUS), p1=0x40)
    if fault == "not ciphered":
        host.session.level = Level.MAC
        bad = host.session.wrap(STATUS)
        host.session.level = Level.CIPHERED
    assert host.send(bad).sw == 0x6982
    assert host.run(STATUS).sw == 0x6982
    assert host.send(Command(0x80, 0xCA, 0x00, 0x66)).sw == 0x6982
    assert host.open(version).run(STATUS).sw == 0x9000


@both
@pytest.mark.parametrize("resets", [False, True])
def test_selection_and_reset_end_the_session(version, resets):
    host = Host().open(version, Level.PLAIN)
    if resets:
        host.card.reset()
    host.select()
    assert host.run(STATUS).sw == 0x6982


def test_scp02_counts_the_sessions_that_opened_and_scp03_has_a_random_challenge():
    host = Host()
    host.greet(0x20)
    assert host.open(0).hello.challenge[:2] == b"\0\0"
    assert host.open(0x20).hello.challenge[:2] == b"\0\1"
    assert host.run(Command(0x80, 0xCA, 0x00, 0xC1)).data == b"\xc1\x02\0\2"
    assert host.open(0x30).hello.challenge != host.open(0x30).hello.challenge
    assert (host.hello.options, host.hello.counter) == (0, b"")


@pytest.mark.parametrize(("version", "algorithm"), [(0x20, "3des"), (0x30, "aes")])
def test_put_key_uses_the_session_s_dek_and_restarts_the_counter(version, algorithm):
    host, key = Host().open(version), Key.of(algorithm, bytes(range(16)))
    request = PutKey(version, [KeyData.wrapping(key, host.session.dek)] * 3, replaces=version)
    assert host.run(request.command).data == request.receipt
    host.open(version, key=key.value)
    assert version == 0x30 or host.hello.challenge[:2] == b"\0\0"


def test_what_initialize_update_and_external_authenticate_refuse():
    talk(
        """00 A4 04 0C 08 A000000151000000
        80 50 01 00 08 00*8 -> 6A 88
        80 50 21 00 08 00*8 -> 6A 88
        80 50 20 01 08 00*8 -> 6A 86
        80 50 20 00 07 00*7 -> 67 00
        84 82 01 00 10 00*16 -> 69 85
        80 50 20 00 08 00*8 -> 61 1C
        84 82 11 00 10 00*16 -> 6A 86
        84 CA 00 66 08 00*8 -> 69 82""",
        SimulatedCard("operator"),
    )
    talk("00 A4 04 0C 08 A000000151000000\n80 50 00 00 08 00*8 -> 6A 88")


@pytest.mark.parametrize("name", ["00", "08 A000000151000000", "08 A000000003000000"])
def test_the_issuer_s_domain_is_found_without_an_aid_and_by_its_old_one(name):
    dialogue = f"00 A4 04 00 {name} -> 61 12\n00 C0 00 00 12 -> 6F 10 84 08 A000000151000000 ..."
    talk(dialogue, SimulatedCard("operator"))


def test_a_load_may_name_the_issuer_s_domain_by_its_old_aid():
    request = announcement(package("tenant"), domain=bytes.fromhex("A000000003000000"))
    assert Host().open(0x20).run(request).sw == 0x9000
