import hashlib
import random
from dataclasses import replace

import pytest

from support.management import ISSUER, PROVIDER, H, package
from uicctest.codec.gp import commands
from uicctest.codec.gp.commands import Install, LoadFile, Purpose
from uicctest.codec.gp.keys import Key, KeyData, KeyType, PutKey
from uicctest.codec.gp.registry import Subset
from uicctest.terminal.management.manager import Signer, announcement, load_blocks

HELLO = package("hello")
AES_DEK = Key.of("aes", H("6B2E90D47A15C83FE1097D52B4A6F8C32D7E419A05B8C6F3941E7A2C58D0B36F"))


def load_code(card, code, aid=HELLO.aid):
    return card.sw(Install(Purpose.LOAD, aid).command, *LoadFile(code).commands(200))


def test_a_load_goes_on_over_several_packets(card):
    for command in (announcement(HELLO), *load_blocks(HELLO, block_size=100)):
        assert bytes(card.ask(command)) == H("00 9000")
    entry = card.entry(HELLO.aid, Subset.MODULES)
    assert (entry.state, entry.version, entry.domain) == (0x01, H("0100"), ISSUER)
    assert entry.modules == (H("F048656C6C6F01"),)


def test_a_reset_ends_a_load(card):
    card.sw(announcement(HELLO))
    card.bench.link.reset()
    assert card.sw(*load_blocks(HELLO)) == 0x6985


def test_a_block_out_of_turn_ends_the_load(card):
    blocks = load_blocks(HELLO, block_size=100)
    assert card.sw(announcement(HELLO), blocks[0], blocks[2]) == 0x6A86
    assert card.sw(blocks[1]) == 0x6985


def test_a_package_cannot_be_loaded_twice(card, hello):
    assert card.sw(announcement(hello)) == 0x6985


def test_the_package_must_be_the_one_announced(card):
    before = card.snapshot()
    assert load_code(card, HELLO.load_file(), H("F000000001")) == 0x6A80
    assert card.snapshot() == before


def test_a_missing_import_is_named_in_the_log(card, caplog):
    assert card.load(package("vm_client")) == 0x6A80
    assert package("vm_library").aid.hex() in caplog.text.replace(" ", "").lower()


def test_a_cut_package_is_refused_wherever_it_ends(card):
    before, code = card.snapshot(), HELLO.load_file()
    assert {load_code(card, code[:end]) for end in range(0, len(code), 7)} == {0x6A80}
    assert card.snapshot() == before
    assert card.load(HELLO) == 0x9000


def test_a_corrupt_package_ends_in_a_status_word_and_leaves_the_card_usable(card):
    before, chance, outcomes = card.snapshot(), random.Random(1), set()
    for _ in range(150):
        code = bytearray(HELLO.load_file())
        code[chance.randrange(len(code))] ^= chance.randrange(1, 256)
        outcomes.add(load_code(card, bytes(code)))
        card.manager.delete(HELLO.aid, if_present=True)
    assert 0x6A80 in outcomes
    assert outcomes <= {0x9000, 0x6A80, 0x6A84}
    assert card.snapshot() == before


@pytest.mark.parametrize(
    ("parameters", "sw"),
    [
        ("EF0C C602FFFF C702FFFF C802FFFF", 0x9000),
        ("EF06 C6047FFFFFFF", 0x6A84),
        ("EF06 C7047FFFFFFF", 0x6A84),
        ("EF06 C8047FFFFFFF", 0x6A84),
        ("EF03 C60100", 0x6A80),
    ],
)
def test_memory_that_a_load_asks_for(card, parameters, sw):
    assert card.sw(announcement(HELLO, parameters=H(parameters))) == sw


@pytest.mark.parametrize(
    ("digest", "sw"),
    [
        (hashlib.sha1(HELLO.load_file()).digest(), 0x9000),
        (hashlib.sha256(HELLO.load_file()).digest(), 0x9000),
        (bytes(20), 0x6A80),
        (bytes(7), 0x6A80),
    ],
)
def test_an_announced_hash_is_verified(card, digest, sw):
    first = Install(Purpose.LOAD, HELLO.aid, load_file_hash=digest).command
    assert card.sw(first, *load_blocks(HELLO)) == sw


@pytest.mark.parametrize("kind", [KeyType.DES, KeyType.AES])
def test_a_dap_is_verified_with_key_1_of_version_73(card, kind):
    signer = Signer(ISSUER, Key(kind, bytes(range(16))))
    assert card.load(HELLO, signer) == 0x6A88
    card.manager.put_key(PutKey(0x73, (KeyData.wrapping(signer.key, AES_DEK),)), "aes")
    assert card.load(HELLO, Signer(ISSUER, Key(kind, bytes(16)))) == 0x6982
    assert card.sw(announcement(HELLO), *load_blocks(HELLO, signer=signer)) == 0x6A80  # no hash
    assert card.load(HELLO, signer) == 0x9000


@pytest.mark.parametrize(("privileges", "elsewhere"), [("C00000", 0x9000), ("C10000", 0x6982)])
def test_dap_privileges_make_the_dap_a_must(card, privileges, elsewhere):
    update = Install(Purpose.REGISTRY_UPDATE, application=PROVIDER)
    assert card.sw(replace(update, privileges=H(privileges)).command) == 0x9000
    assert card.load(HELLO, domain=PROVIDER) == 0x6982
    assert card.load(HELLO) == elsewhere


def test_a_forbidden_load_file_cannot_be_imported(card):
    library, client = package("vm_library"), package("vm_client")
    card.manager.load(library)
    update = Install(Purpose.REGISTRY_UPDATE, application=PROVIDER, privileges=H("804000"))
    card.sw(update.command)
    forbid = commands.store_data(H("BE12 4F08") + PROVIDER + H("4F06") + library.aid, 8)
    assert card.run(*forbid).sw == 0x9000

    def load_as_provider():
        steps = (announcement(client), *load_blocks(client))
        return [card.sw(step, to="provider") for step in steps][-1]

    assert load_as_provider() == 0x6985
    assert card.run(*commands.store_data(H("BE0A 4F08") + PROVIDER)).sw == 0x9000
    assert load_as_provider() == 0x9000
    own = commands.store_data(H("BE12 4F08") + PROVIDER + H("4F06") + client.aid)
    assert card.run(*own).sw == 0x6A80
