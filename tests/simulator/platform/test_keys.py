from dataclasses import replace

import pytest

from support.management import H, ManagedCard
from uicctest.codec.gp import commands
from uicctest.codec.gp.keys import DEK, KIC, Key, KeyData, PutKey
from uicctest.errors import CardFault
from uicctest.terminal.management.key_sets import KeySet


def dek_of(card, name):
    key_set = card.bench.profile.key_sets[name]
    return Key.of(key_set.algorithm, key_set.dek)


@pytest.mark.parametrize("extended", [False, True])
@pytest.mark.parametrize(
    ("algorithm", "size", "under"),
    [
        ("des", 8, "des"),
        ("3des", 16, "des"),
        ("3des", 24, "des3"),
        ("3des", 24, "aes"),
        ("aes", 16, "aes"),
        ("aes", 24, "aes"),
        ("aes", 32, "aes"),
    ],
)
def test_a_new_key_set_is_ciphered_with_the_packets_dek(card, algorithm, size, under, extended):
    before, keys = card.snapshot(), KeySet.random(5, algorithm, size)
    request = keys.request(dek_of(card, under), extended=extended)
    assert card.ask(request.command, key_set=under).data == b"\5" + keys.check_values
    assert bytes((0xC0, 4, 3, 5, request.keys[2].type, size)) in card.manager.get_data(0xE0)
    assert card.sw(commands.delete_keys(5)) == 0x9000
    assert card.snapshot() == before


def test_a_replacement_is_ciphered_with_the_dek_of_its_own_set(card):
    keys, new = KeySet.random(5, "3des", 16), KeySet.random(6, "3des", 16, (KIC,))
    card.sw(keys.request(dek_of(card, "des")).command)
    assert card.sw(new.request(dek_of(card, "des"), replaces=5).command) == 0x6982
    assert card.ask(new.request(keys.key(DEK), replaces=5).command).data == new.receipt
    assert card.manager.list_keys().versions == {1, 2, 3, 6, 0x40}


def test_the_response_is_secured_with_the_keys_that_were_replaced(card):
    request = KeySet.random(1, "3des", 16).request(dek_of(card, "des"), replaces=1)
    assert card.ask(request.command, spi=H("1619")).data == request.receipt
    with pytest.raises(CardFault):
        card.run(commands.get_data(0xE0))


def test_refusals_change_no_key(card):
    before, dek = card.snapshot(), dek_of(card, "des")
    good = KeyData.wrapping(Key.of("3des", bytes(16)), dek)
    for request, sw in (
        (PutKey(5, (good, replace(good, check_value=bytes(3)))), 0x6982),
        (PutKey(5, (replace(good, check_value=b""),)), 0x6A80),
        (PutKey(0, (good,)), 0x6A80),
        (PutKey(1, (good,)), 0x6A80),
        (PutKey(5, (good,), replaces=5), 0x6A88),
        (PutKey(2, (good,), replaces=1), 0x6A80),
        (PutKey(5, (good,), replaces=0x80), 0x6A86),
        (PutKey(1, (KeyData.wrapping(Key.of("des", bytes(8)), dek),), replaces=1), 0x6A80),
        (PutKey(5, (KeyData.wrapping(Key.of("aes", bytes(16)), dek),)), 0x6A80),
        (PutKey(5, (KeyData.wrapping(Key.of("3des", bytes(24)), dek),)), 0x6A80),
    ):
        assert card.sw(request.command) == sw, request
    assert card.snapshot() == before


def test_one_key_can_be_deleted(card):
    assert card.sw(commands.delete_keys(3, DEK)) == 0x9000
    assert card.sw(commands.delete_keys(3, DEK)) == 0x6A88
    assert H("C00402038018") in card.manager.get_data(0xE0)


def test_the_single_des_card_and_its_profile_agree():
    card = ManagedCard("single-des")
    assert card.bench.profile.key_sets["des"].kic_byte == 0x11
    assert card.manager.get_data(0xE0)[2:20] == H("C00401018008 C00402018008 C00403018008")
