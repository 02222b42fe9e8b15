"""Secured packets and scripts, laid out by hand from TS 102 225, TS 23.048 and TS 102 226.

A checksum covers the packet without its checksum field, and before ciphering. OpenSSL 3.0 made it:

    DES MAC   the last block of `openssl enc -des-ede-cbc -nopad -iv 0 -K KID`, padded with zeros
    CMAC      `openssl mac -cipher aes-128-cbc -macopt hexkey:KID CMAC`, cut short
    CRC32     the trailer of `gzip`, reversed

Then `openssl enc -des-ede-cbc -nopad -iv 0 -K KIC` ciphered all from CNTR on. Other key lengths
take -des-cbc, -des-ecb, -des-ede3-cbc or -aes-N-cbc. KIC is 10 11 12 ..., and KID 40 41 42 ...
"""

from support.code_tables import codes, members
from uicctest.codec.apdu import Command, Response
from uicctest.codec.ota import script
from uicctest.codec.ota.algorithms import Checksum, checksum
from uicctest.codec.ota.packet import (
    CommandHeader,
    Framing,
    PorStatus,
    ResponsePacket,
    build_command,
    build_response,
    read_command,
    read_response,
)
from uicctest.codec.ota.sealing import Field
from uicctest.codec.ota.security import CounterMode, Integrity, Keys, PorMode, Spi, is_implicit
from uicctest.codec.tlv import Tlv

H = bytes.fromhex
TAR, COUNTER, SELECT_MF = H("B00001"), 0x0102030405, H("00 A4 00 0C 02 3F 00")


def keys(size, mac_length=None):
    return Keys(bytes(range(0x10, 0x10 + size)), bytes(range(0x40, 0x40 + size)), mac_length)


def header(fields):
    spi, (kic, kid) = Spi.parse(H(fields)[:2]), H(fields)[2:]
    return CommandHeader(spi, kic, kid, TAR)


def command_is(lengths, fields, rest, key_set, framing=Framing.SMS):
    packet = H(lengths + fields) + TAR + H(rest)
    assert build_command(header(fields), COUNTER, SELECT_MF, key_set, framing) == packet
    sealed = read_command(packet, framing)
    opened = sealed.open(key_set)
    assert (sealed.header, opened.counter, opened.data) == (header(fields), COUNTER, SELECT_MF)


def response_is(fields, lengths, rest, framing=Framing.SMS):
    packet, por = H(lengths) + TAR + H(rest), ResponsePacket(TAR, COUNTER, 0, H("01 90 00"))
    assert build_response(por, header(fields), keys(16), framing) == packet
    assert read_response(packet, header(fields), keys(16), framing) == por


def test_commands_under_des():
    """In clear: CNTR, PCNTR 03, the checksum, SELECT MF and 00 00 00."""
    for size, fields, ciphered in (
        (8, "1619 11 11", "60C2D5CB7067C9F7 26F87854FD61AEF9 C64440930333BA5F"),
        (8, "1619 1D 11", "BA639CB4401DB186 A6918C75B5EEC593 4BFBCC993A57EDE7"),
        (16, "1619 15 15", "234C13FAFA5061EB 6BD1FD36C588E0F8 DB0A3AD20F84FB05"),
        (24, "1619 19 19", "F41F5C45FA551FDE D92CBCA9BA1E5981 A4879B7185D97585"),
    ):
        command_is("0020 15", fields, ciphered, keys(size))


def test_commands_under_aes():
    """In clear: CNTR, PCNTR 0B, the checksum, SELECT MF and eleven zeros."""
    for size, ciphered in (
        (16, "80B72B4BBA480D599C3C8210AF7D0AF7 BD3DF6F642CD494509B95CD0A3F26FDA"),
        (24, "0D5F267F46545F8B2491C340AAA441E4 0DCDAF5E22AB2A187A2DAF81CFD03E16"),
        (32, "EAC83CB4237B72D1519709C9A6E2A3D1 00F9E75AE00B43E2D5CB3D2B43519C75"),
    ):
        command_is("0028 15", "1619 12 12", ciphered, keys(size))


def test_commands_in_clear():
    command_is("0019 11", "1200 00 12", "0102030405 00 7CEF4D76 00A4000C023F00", keys(16, 4))
    command_is("0019 11", "0100 00 05", "0102030405 00 7813F520 00A4000C023F00", Keys())
    command_is("0015 0D", "0000 00 00", "0102030405 00 00A4000C023F00", Keys())


def test_the_checksum_covers_the_cpi_of_cat_tp_and_ussd():
    for framing, lengths, ciphered in (
        (Framing.CAT_TP, "01 20 15", "B4712237CEAFCB4C 529208613A34DAAA B780CD00E413AC42"),
        (Framing.USSD, "03 20 15", "E5FB64CEB54004F7 199F593FF95BB589 6AF96BF726A2AEBE"),
    ):
        command_is(lengths, "1619 15 15", ciphered, keys(16), framing)


def test_a_cell_broadcast_is_framed_as_a_short_message_and_may_be_filled():
    packet = H("0015 0D 0000 00 00 B00001 0102030405 00 00A4000C023F00")
    assert read_command(packet + bytes(9), Framing.CELL_BROADCAST).open().data == SELECT_MF


def test_a_spoiled_checksum_is_wrong_in_its_last_byte_alone():
    packet = build_command(header("0100 00 05"), COUNTER, SELECT_MF, spoil={Field.CHECKSUM: None})
    assert packet == H("0019 11 0100 00 05 B00001 0102030405 00 7813F5DF 00A4000C023F00")


def test_the_checksum_of_a_response_by_sms_covers_02_71_00():
    """In clear: CNTR, PCNTR, status 00, the checksum, 01 90 00 and the padding."""
    response_is("1209 00 15", "0016 12", "0102030405 00 00 5092B85BC04A522D 019000")
    response_is("0105 00 05", "0012 0E", "0102030405 00 00 52DE9047 019000")
    response_is("1619 15 15", "001C 12", "0A667B42CC00CFF2 F54C8F7A442C5407 34DD3424F4EA56BC")
    response_is(
        "1619 12 12", "0024 12", "0801093CF94819BF377AD4B72EA2D8B1 372FF3CB14B5E08F82E6A9CD6FEB9531"
    )


def test_the_checksum_covers_the_rpi_of_cat_tp_and_ussd():
    for framing, lengths, ciphered in (
        (Framing.CAT_TP, "02 1C 12", "E93A1E3D7E84BA98 078AEEAE80FC228A 2AF26756CB201866"),
        (Framing.USSD, "04 1C 12", "995AFB7EEFA47D58 74C25DAF9C317D7C F777BAC8F9775F5C"),
    ):
        response_is("1619 15 15", lengths, ciphered, framing)


def test_an_error_may_come_unsecured():
    """TS 102 225 4.1, rule 4."""
    packet, por = H("000B 0A B00001 0000000000 00 06"), ResponsePacket(TAR, 0, 6, b"", True)
    assert build_response(por, header("1619 15 15"), keys(16)) == packet
    assert read_response(H("027100") + packet, header("1619 15 15"), keys(16)) == por


def test_redundancy_checks():
    """The examples of TS 102 225 annex B; XOR by hand."""
    assert checksum(Checksum.CRC32, b"", H("0102030405")) == H("470B99F4")
    assert checksum(Checksum.CRC16, b"", H("0102030405")) == H("22EC")
    assert checksum(Checksum.XOR4, b"", H("01020304 10")) == H("11020304")
    assert checksum(Checksum.XOR8, b"", H("0102030405060708 10")) == H("1102030405060708")
    assert build_command(header("0100 00 01"), 0, b"")[:3] == H("0010 0F")  # KID 01 is CRC16


def test_each_bit_of_the_spi():
    """TS 102 225 5.1.1 and 5.1.2, and TS 23.048 5.1.1 for the way of the PoR."""
    for octets, field, value in (
        ("01 00", "integrity", Integrity.REDUNDANCY_CHECK),
        ("02 00", "integrity", Integrity.CRYPTOGRAPHIC_CHECKSUM),
        ("03 00", "integrity", Integrity.DIGITAL_SIGNATURE),
        ("04 00", "is_ciphered", True),
        ("08 00", "counter_mode", CounterMode.UNCHECKED),
        ("10 00", "counter_mode", CounterMode.HIGHER),
        ("18 00", "counter_mode", CounterMode.ONE_HIGHER),
        ("00 01", "por_mode", PorMode.ALWAYS),
        ("00 02", "por_mode", PorMode.ON_ERROR),
        ("00 03", "por_mode", PorMode.RESERVED),
        ("00 04", "por_integrity", Integrity.REDUNDANCY_CHECK),
        ("00 08", "por_integrity", Integrity.CRYPTOGRAPHIC_CHECKSUM),
        ("00 10", "por_is_ciphered", True),
        ("00 20", "por_by_submit", True),
    ):
        spi = Spi.parse(H(octets))
        meant = {name: getattr(spi, name) for name in Spi.__slots__[1:] if getattr(spi, name)}
        assert meant == {field: value}
    assert [Spi.parse(bytes((n, 0))).checks_counter for n in H("00 08 10 18")] == [0, 0, 1, 1]
    assert [is_implicit(coding) for coding in H("10 14 11 12")] == [True, True, False, False]


def test_response_status_codes():
    """TS 102 225 table 5."""
    assert members(PorStatus) == codes("""
        00: OK CHECKSUM_FAILED COUNTER_LOW COUNTER_HIGH COUNTER_BLOCKED CIPHERING_ERROR
        UNIDENTIFIED_SECURITY_ERROR INSUFFICIENT_MEMORY MORE_TIME TAR_UNKNOWN
        INSUFFICIENT_SECURITY_LEVEL RESPONSE_BY_SMS_SUBMIT RESPONSE_BY_USSD""")


def test_compact_scripts():
    """TS 102 226 5.1."""
    assert list(script.read_compact(SELECT_MF + H("00 B0 00 01 02"))) == [
        Command(0x00, 0xA4, 0x00, 0x0C, H("3F00")),
        Command(0x00, 0xB0, 0x00, 0x01, le=2),
    ]
    last = Response(H("AA BB"), 0x6282)
    assert script.build_compact_response(3, last) == H("03 62 82 AA BB")
    assert script.read_compact_response(H("03 62 82 AA BB")) == script.ScriptResponse(3, (last,))


def test_expanded_scripts():
    """TS 102 226 5.2.1 and 5.3."""
    objects = "83 01 01  81 01 82  82 00  22 04 00 44 00 00"
    read = (Tlv(0x83, b"\x01"), Tlv(0x81, b"\x82"), Tlv(0x82, b""), Tlv(0x22, H("00440000")))
    for coded, is_definite in ((f"AA 0E {objects}", True), (f"AE 80 {objects} 00 00", False)):
        assert script.build_expanded([H(objects)], is_definite) == H(coded)
        assert script.read_expanded(H(coded)) == script.ExpandedScript(read, is_definite)
    assert [script.is_expanded(bytes((n,))) for n in H("AA AE 00 80 A0")] == [1, 1, 0, 0, 0]


def test_expanded_responses():
    """TS 102 226 5.2.2."""
    done = (Response(H("AA"), 0x9000),)
    for coded, *outcome in (
        ("AB 08 80 01 02 23 03 AA 9000", 2, done),
        ("AF 80 23 03 AA 9000 00 00", None, done),
        ("AB 04 80 02 00 80", 128, ()),
        ("AB 06 80 01 01 90 01 02", 1, (), script.BadFormat.WRONG_LENGTH),
        ("AB 06 80 01 01 81 01 01", 1, (), script.ActionError.SUSPENSION_ERROR),
        ("AB 06 80 01 01 83 01 03", 1, (), script.ChainingError.UNABLE_TO_PROCESS),
    ):
        assert script.build_expanded_response(script.ScriptResponse(*outcome)) == H(coded)
        assert script.read_expanded_response(H(coded)) == script.ScriptResponse(*outcome)


def test_the_codes_of_expanded_scripts():
    """TS 102 226 5.2, and TS 101 220 table 7.19."""
    for enum, table in (
        (script.CommandTag, "22: C_APDU 81: IMMEDIATE_ACTION ERROR_ACTION SCRIPT_CHAINING"),
        (script.Action, "81: PROACTIVE_SESSION_INDICATION EARLY_RESPONSE"),
        (script.Chaining, "01: FIRST SUBSEQUENT LAST 11: FIRST_KEPT"),
        (script.BadFormat, "01: UNKNOWN_TAG WRONG_LENGTH LENGTH_NOT_FOUND"),
        (script.ChainingError, "01: NO_PREVIOUS_SCRIPT NOT_SUPPORTED UNABLE_TO_PROCESS"),
    ):
        assert members(enum) == codes(table)
