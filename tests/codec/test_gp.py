from contextlib import suppress

import pytest
from cryptography.hazmat.decrepit.ciphers.algorithms import TripleDES
from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes
from cryptography.hazmat.primitives.cmac import CMAC
from hypothesis import given
from hypothesis import strategies as st

from uicctest.codec.apdu import Command
from uicctest.codec.errors import CodecError
from uicctest.codec.gp import commands, dap
from uicctest.codec.gp.commands import DapBlock, Install, LoadFile, Purpose
from uicctest.codec.gp.keys import KID, Key, KeyData, KeyType, PutKey
from uicctest.codec.gp.parameters import (
    ContactlessParameters,
    FileAccess,
    InstallParameters,
    LoadParameters,
    MenuEntry,
    ReaderTypeB,
    SimParameters,
    ToolkitParameters,
    UiccParameters,
)
from uicctest.codec.gp.registry import Entry, MenuState
from uicctest.codec.gp.rendering import describe_parameters
from uicctest.codec.tlv import Tlv

H = bytes.fromhex
AID, OTHER = H("A000000001"), H("A000000002")
TOOLKIT = ToolkitParameters(1, 0, 16, (MenuEntry(1, 1), MenuEntry(3, 2)), tars=(H("123456"),))
DES_KEY = Key(KeyType.DES, H("0123456789ABCDEFFEDCBA9876543210"))
AES_KEY = Key(KeyType.AES, H("2B7E151628AED2A6ABF7158809CF4F3C"), mac_length=4)


@pytest.mark.parametrize(
    ("printed", "value"),
    [  # TS 103 481 6.5.3.2.1, 3, 4, 39 and 40
        (
            "EF 1A C8 02 FF FF C7 02 FF FF CA 10 01 FF 01 00 10 02 01 01 03 02 00 00 03 123456",
            InstallParameters(b"", SimParameters(b"\xff", TOOLKIT), None, 0xFFFF, 0xFFFF),
        ),
        (
            "EA 11 80 0F 01 00 10 02 01 01 03 02 00 00 03 123456 00",
            InstallParameters(uicc=UiccParameters(TOOLKIT)),
        ),
        (
            "EA 06 81 04 00 01 FF 00",
            InstallParameters(uicc=UiccParameters(access=(FileAccess(b"", b"\xff"),))),
        ),
        (
            "EF 07 B0 05 87 03 03 01 00",
            InstallParameters(contactless=ContactlessParameters(type_b=ReaderTypeB(3, b"\0"))),
        ),
        (
            "EF 09 A0 07 80 00 A5 03 82 01 C0",
            InstallParameters(other_system=(Tlv(0xA0, H("80 00 A5 03 82 01 C0")),)),
        ),
        ("EF 06 C8 04 00 00 80 00", InstallParameters(non_volatile_quota=32768)),
    ],
)
def test_install_parameters_both_ways(printed, value):
    assert InstallParameters.parse(H("C900" + printed)) == value
    assert bytes(value) == H("C900" + printed)


@pytest.mark.parametrize(
    ("ending", "left_out"), [("", 3), ("02", 2), ("02 00", 1), ("02 00 00", 0)]
)
def test_sim_parameters_of_early_releases_end_sooner(ending, left_out):
    value = H("01 00 01 00 10 00" + ending)
    assert SimParameters.parse(value).fields_left_out == left_out
    assert bytes(SimParameters.parse(value)) == value


@pytest.mark.parametrize(
    ("field", "cause"),
    [
        ("", "lack tag C9"),
        ("C900 EF00 EF00", "tag EF twice"),
        ("C900 EA04 8002 0100", "cut short"),
        ("C900 EA0C 800A 010000000000 02 1111 00", "not a multiple of 3"),
        ("C900 EF06 CA04 01000100", "cut short"),
        ("C900 EF09 CA07 0100 010010 01 01", "cut short"),
        ("C900 EF0B CA09 0100 01001000 00 02 01", "cut short"),
        ("C900 EF05 C803 000001", "2 or 4 bytes"),
    ],
)
def test_bad_install_parameters_name_their_fault(field, cause):
    with pytest.raises(CodecError, match=cause):
        InstallParameters.parse(H(field))
    assert cause in describe_parameters(H(field))


def test_load_parameters():
    printed = H("EF 0C C6 02 FF FF C7 02 00 10 C8 02 01 00")
    assert LoadParameters.parse(printed) == LoadParameters(0xFFFF, 16, 256)
    assert bytes(LoadParameters(0xFFFF, 16, 256)) == printed


@pytest.mark.parametrize(
    ("install", "apdu"),
    [
        (Install(Purpose.LOAD, AID, domain=OTHER), "80E60200 0F 05A000000001 05A000000002 000000"),
        (
            Install(Purpose.INSTALL, AID, AID, OTHER, privileges=b"\0", parameters=H("C900")),
            "80E60400 18 05A000000001 05A000000001 05A000000002 0100 02C900 00",
        ),
        (
            Install(Purpose.MAKE_SELECTABLE, application=AID, privileges=b"\0"),
            "80E60800 0C 0000 05A000000001 0100 0000",
        ),
        (
            Install(Purpose.EXTRADITION, application=AID, domain=OTHER),
            "80E61000 10 05A000000002 00 05A000000001 000000",
        ),
        (Install(Purpose.PERSONALIZATION, application=AID), "80E62000 0B 0000 05A000000001 000000"),
        (
            Install(Purpose.REGISTRY_UPDATE, application=AID, privileges=H("020000")),
            "80E64000 0E 0000 05A000000001 03020000 0000",
        ),
    ],
)
def test_each_form_of_install(install, apdu):
    assert install.command.for_t0() == H(apdu)
    assert Install.parse(Command.parse(H(apdu))) == install


def test_128_bytes_of_parameters_may_be_announced_by_80():
    data = H("05A000000001 00 00 80") + bytes(128) + b"\0"
    assert Install.parse(Command(0x80, 0xE6, 0x02, 0, data)).parameters == bytes(128)


def test_load_blocks_are_numbered_and_the_last_is_marked():
    load_file = LoadFile(H("0102"), (DapBlock(AID, H("AA")),))
    blocks = [block.for_t0() for block in load_file.commands(10)]
    assert blocks == [H("80E80000 0A E20A4F05A000000001C3"), H("80E88001 06 01AAC4020102")]
    assert LoadFile.parse(bytes(load_file)) == load_file
    with pytest.raises(CodecError, match="256 blocks"):
        LoadFile(bytes(300)).commands(1)


def test_the_other_commands():
    assert commands.delete(AID, related=True).for_t0() == H("80E40080 07 4F05A000000001")
    assert commands.delete_keys(5, 2).for_t0() == H("80E40000 06 D00102 D20105")
    assert commands.get_status(0x40, following=True).for_t0() == H("80F24003 02 4F00")
    assert commands.get_data(0xFF21).for_t0() == H("80CAFF21 00")
    assert commands.set_lock(AID, locked=True).for_t0() == H("80F04083 05 A000000001")


def test_a_registry_entry_with_its_menu():
    coded = H("E3 1A 4F05A000000001 9F700187 C503000000 EA08 8006 010101 030200")
    entry = Entry(AID, 0x87, bytes(3), menu=(MenuState(1, 1, True), MenuState(3, 2, False)))
    assert Entry.parse_all(coded) == [entry]
    assert bytes(entry) == coded
    assert entry.is_locked


def des(key, block, decrypt=False):
    cipher = Cipher(TripleDES(key * 3), modes.ECB())
    return (cipher.decryptor() if decrypt else cipher.encryptor()).update(block)


def xor(a, b):
    return bytes(x ^ y for x, y in zip(a, b, strict=True))


def cmac(data):
    mac = CMAC(algorithms.AES(AES_KEY.value))
    mac.update(data)
    return mac.finalize()


def test_check_value_of_a_des_key():
    assert DES_KEY.check_value == H("08D7B4")  # the well-known value for this test key


def test_the_load_file_dap_is_a_retail_mac_or_a_whole_cmac():
    digest, left, right = bytes(range(20)), DES_KEY.value[:8], DES_KEY.value[8:]
    chain = bytes(8)
    for block in (digest[:8], digest[8:16], digest[16:] + H("80000000")):
        chain = des(left, xor(chain, block))
    assert dap.load_file_dap(DES_KEY, digest) == des(left, des(right, chain, decrypt=True))
    assert dap.load_file_dap(AES_KEY, digest) == cmac(digest)


def test_parameter_daps_cover_the_instance_and_the_field():
    signed = H("05A000000001 02ABCD 80 000000000000")
    cbc = Cipher(TripleDES(DES_KEY.value + DES_KEY.value[:8]), modes.CBC(bytes(8)))
    assert dap.toolkit_dap(DES_KEY, AID, H("ABCD")) == cbc.encryptor().update(signed)[-8:]
    assert dap.access_dap(AES_KEY, AID, FileAccess()) == cmac(H("05A000000001 00 0100"))[:4]


def test_an_aes_key_states_its_length_and_that_of_its_mac():
    data = KeyData.wrapping(AES_KEY, AES_KEY, extended_as=KID)
    ciphered = Cipher(algorithms.AES(AES_KEY.value), modes.ECB()).encryptor().update(AES_KEY.value)
    assert bytes(data) == H("FF881210") + ciphered + H("0403") + data.check_value + H("01140100")
    assert PutKey.parse(PutKey(4, (data,), KID).command).keys[0].unwrap(AES_KEY) == AES_KEY


def test_no_repr_shows_a_key():
    data = KeyData.wrapping(DES_KEY, DES_KEY)
    shown = repr((DES_KEY, data, PutKey(1, (data,)), PutKey(1, (data,)).command))
    assert repr(DES_KEY.value) not in shown
    assert repr(data.ciphered) not in shown


@given(st.binary(max_size=40), st.sampled_from(list(Purpose)))
def test_any_bytes_give_a_value_or_a_codec_error(data, purpose):
    command = Command(0x80, 0xE6, purpose, 0x81, data)
    for read, source in (
        (Install.parse, command),
        (PutKey.parse, command),
        (InstallParameters.parse, H("C900") + data),
        (SimParameters.parse, data),
        (UiccParameters.parse, data),
        (LoadParameters.parse, data),
        (LoadFile.parse, data),
        (Entry.parse_all, data),
    ):
        with suppress(CodecError):
            read(source)
