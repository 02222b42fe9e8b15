"""TS 102 225 4.1 and 5.1 in a UICC session, and TS 23.048 4 and 5.1 in a GSM session."""

from dataclasses import replace

import pytest

from support.network import APPLET, KEYS, RAM, SELECT_MF, H, Network
from support.puppets import note, when
from uicctest.codec.ota.algorithms import Checksum, Cipher
from uicctest.codec.ota.sealing import Field
from uicctest.codec.ota.security import MAX_COUNTER, Keys

DONE = "01 90 00"
WRONG_CHECKSUM = {Field.CHECKSUM: None}
SINGLE_DES = Keys(H("0141427FDAE891A7"), H("0123456789ABCDEF"))


@pytest.fixture
def applet(network):
    return network.install("puppet_uicc", when(2, note(1)))


@pytest.mark.parametrize("key", [0x15, 0x22, 0x39])
@pytest.mark.parametrize("spi", ["12 01", "12 09", "16 19", "16 39", "1E 11"])
def test_each_key_set_secures_command_and_response(network, key, spi):
    exchange = network.run(spi=spi, kic=key)
    assert (exchange.data, exchange.por.counter, exchange.por.is_unsecured) == (DONE, 1, False)


@pytest.mark.parametrize("kic", [0x11, 0x1D])
def test_single_des_in_cbc_and_ecb_mode(kic):
    network = Network("single-des")
    assert network.run(spi="16 19", kic=kic, kid=0x11, keys=SINGLE_DES).data == DONE


@pytest.mark.parametrize(
    ("version", "cipher", "checksum"),
    [(1, Cipher.DES2_CBC, Checksum.DES2_MAC), (2, Cipher.AES_CBC, Checksum.AES_CMAC)],
)
def test_an_implicit_algorithm_is_the_keys_own(network, version, cipher, checksum):
    keys = replace(KEYS[version], cipher=cipher, checksum=checksum)
    assert network.run(spi="16 19", kic=version << 4 | 4, keys=keys).data == DONE


@pytest.mark.parametrize("kid", [0x01, 0x05], ids=["CRC16", "CRC32"])
def test_redundancy_checks(network, applet, kid):
    assert network.run("", APPLET, "01 05", 0, kid).por.status == 0
    assert network.run("", APPLET, "01 05", 0, kid, spoil=WRONG_CHECKSUM).por.status == 1
    assert network.ask(applet) == b"\x01"


@pytest.mark.parametrize(
    ("spi1", "counter", "status", "stored"),
    [
        ("02", 0, 0, 5),
        ("02", 9, 0, 5),
        ("0A", 1, 0, 5),
        ("0A", 9, 0, 5),
        ("12", 4, 2, 5),
        ("12", 5, 2, 5),
        ("12", 9, 0, 9),
        ("1A", 5, 2, 5),
        ("1A", 6, 0, 6),
        ("1A", 7, 3, 5),
    ],
)
def test_counter_modes(network, spi1, counter, status, stored):
    network.run(counter=5)
    por = network.run(spi=f"{spi1} 09", counter=counter).por
    assert (por.status, por.counter, por.is_unsecured) == (status, counter, False)
    assert network.run(spi="1A 01", counter=stored + 1).data == DONE


def test_a_counter_at_its_maximum_is_blocked_and_the_others_are_not(network):
    assert network.run(counter=MAX_COUNTER).data == DONE
    assert network.run(counter=MAX_COUNTER).por.status == 4
    assert network.run(kic=0x39, counter=1).data == DONE


def test_a_counter_survives_a_reset(network):
    network.run(counter=7)
    network.restart()
    assert network.run(counter=7).por.status == 2


@pytest.mark.parametrize(
    ("options", "status"),
    [
        ({"spoil": WRONG_CHECKSUM}, 0x01),
        ({"keys": replace(KEYS[1], kic=KEYS[2].kic)}, 0x01),
        ({"spoil": {Field.PADDING: None}}, 0x05),
        ({"spoil": {Field.PADDING_COUNTER: None}}, 0x05),
        ({"kic": 0x45}, 0x06),
        ({"kic": 0x39, "kid": 0x15, "keys": replace(KEYS[3], kid=KEYS[1].kid)}, 0x06),
        ({"kic": 0x05, "kid": 0x15}, 0x06),
        ({"kic": 0x12}, 0x06),
        ({"kic": 0x25}, 0x06),
        ({"kic": 0x11, "keys": SINGLE_DES}, 0x06),
        ({"kic": 0x22, "spi": "0E 19"}, 0x06),
        ({"spi": "12 19"}, 0x06),
        ({"spi": "16 05"}, 0x06),
        ({"tar": "123456", "spi": "00 01"}, 0x09),
        ({"spi": "14 01"}, 0x0A),
        ({"spi": "11 05"}, 0x0A),
        ({"spi": "00 01", "tar": RAM}, 0x0A),
    ],
)
def test_a_sender_that_is_not_authenticated_gets_an_unsecured_receipt(network, options, status):
    exchange = network.run(**{"spi": "16 19", "counter": 9} | options)
    assert exchange.sw == 0x6110
    assert (exchange.por.status, exchange.por.counter, exchange.por.data) == (status, 0, b"")
    assert network.run(spi="1A 01", counter=1).data == DONE


def test_an_authenticated_sender_gets_a_secured_receipt_for_an_unknown_tar(network):
    por = network.run(tar="123456", spi="16 19").por
    assert (por.status, por.tar, por.counter, por.is_unsecured) == (9, H("123456"), 1, False)


def test_a_packet_too_long_for_the_card(network):
    assert network.run(bytes(17000)).por.status == 7


@pytest.mark.parametrize(
    "spoil", [{Field.LENGTH: None}, {Field.HEADER_LENGTH: None}, {Field.CHECKSUM: bytes(4)}]
)
def test_an_inconsistent_header_is_discarded(network, spoil):
    exchange = network.run(spi="12 01", spoil=spoil)
    assert (exchange.sw, exchange.por) == (0x9000, None)


def test_a_cmac_key_takes_one_length(network):
    assert network.run(kic=0x22, keys=replace(KEYS[2], mac_length=4)).por is None


@pytest.mark.parametrize("padding", ["00 00 00", "80 00 00", "12 34 56"])
def test_padding_of_any_value_is_stripped(network, padding):
    assert network.run(SELECT_MF, spoil={Field.PADDING: H(padding)}).data == DONE


@pytest.mark.parametrize(
    ("spi2", "on_success", "on_error"),
    [("00", False, False), ("01", True, True), ("02", False, True)],
)
def test_when_a_receipt_is_sent(network, spi2, on_success, on_error):
    good, replayed = (network.run(spi=f"16 {spi2}", counter=1) for _ in range(2))
    assert (good.por is not None, replayed.por is not None) == (on_success, on_error)


@pytest.mark.parametrize(
    ("minimum", "spi1", "status"),
    [
        ("", "00", 0),
        ("01 02", "01", 0x0A),
        ("01 02", "0A", 0),
        ("01 06", "12", 0x0A),
        ("01 12", "0E", 0x0A),
        ("01 12", "16", 0),
    ],
)
def test_the_minimum_security_level_is_checked_field_by_field(network, minimum, spi1, status):
    applet = network.install("puppet_uicc", when(2, note(1)), msl=minimum)
    assert network.run("", APPLET, f"{spi1} 01").por.status == status
    assert network.ask(applet) == (b"" if status else b"\x01")


def test_another_security_domain_has_its_own_keys_and_counter(network):
    keys = Keys(H("7A1C3E5D9B2F4861D3B5970E2C4A6886"), H("4C6E8A1F3D5B7992B0D6F4132537495E"))
    network.run(counter=9)
    assert network.run("", "AF5D00", "12 01").por.status == 1
    assert network.run("", "AF5D00", counter=1, keys=keys).data == "00 90 00"


def test_a_wary_card_gives_a_stranger_a_bare_warning():
    network = Network("wary")
    stranger = network.run(spoil=WRONG_CHECKSUM)
    assert (stranger.sw, stranger.por) == (0x6200, None)
    assert network.run(spi="16 00", spoil=WRONG_CHECKSUM).sw == 0x9000
    replayed = network.run(counter=0)
    assert (replayed.sw, replayed.por.status) == (0x6200, 2)


def test_a_gsm_session_secures_the_receipt_of_a_wrong_checksum(gsm):
    exchange = gsm.run(spi="16 19", counter=3, spoil=WRONG_CHECKSUM)
    assert exchange.sw >> 8 == 0x9E
    assert (exchange.por.status, exchange.por.counter, exchange.por.is_unsecured) == (1, 3, False)


def test_a_gsm_session_leaves_status_06_unsecured(gsm):
    por = gsm.run(spi="16 19", kic=0x45).por
    assert (por.status, por.is_unsecured) == (6, True)


def test_a_gsm_session_ciphers_the_receipt_of_a_command_in_clear(gsm):
    exchange = gsm.run(spi="12 19")
    assert (exchange.sw >> 8, exchange.data) == (0x9F, DONE)


def test_a_gsm_terminal_that_does_not_know_9exx_gets_9fxx():
    exchange = Network(gsm=True, profile="EF").run(spoil=WRONG_CHECKSUM)
    assert (exchange.sw, exchange.por.status) == (0x9F10, 1)
