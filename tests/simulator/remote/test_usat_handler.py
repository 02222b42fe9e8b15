"""What USATEnvelopeHandler shows of each kind of message (TS 31.130 6.2 and annex A)."""

import struct
from collections import namedtuple

import pytest

from support.network import APPLET, CENTRE, SENDER, USIM, H, download
from uicctest.codec import sms, ussd
from uicctest.codec.cell_broadcast import paginate
from uicctest.codec.ota.packet import Framing
from uicctest.codec.sms import COMMAND_PACKET, Element, UserData
from uicctest.codec.tlv import lv, parse_comprehension, tlv

DATA = bytes(range(250))
UNAVAILABLE = None
Seen = namedtuple("Seen", "event measures objects")
"""`measures`: TP-UDL's offset, the user data's length, then offset and length of the short
message and of the secured data."""


@pytest.fixture
def seen(network):
    aid = network.install("message_reader")

    def seen(carrier=0x0B):
        note = network.ask(aid, *["81 01 00 00 00"] * 3)
        if not note:
            return None
        objects = {item.plain_tag: item.value for item in parse_comprehension(note[26:])[::-1]}
        pairs = list(struct.iter_unpack(">hh", note[2:26]))
        assert note[1] == 1, "the two envelope handlers are distinct objects"
        for value, other in pairs:  # the element selected, or the reason of the exception
            assert other == (3 if value < 0 else len(objects[carrier]))
        return Seen(note[0], [UNAVAILABLE if value < 0 else value for value, _ in pairs], objects)

    return seen


def store(network, number, user_data, status=0x03, path="7F 10 6F 3C"):
    record = bytes((status,)) + lv(H(CENTRE)) + bytes(sms.Deliver(user_data, SENDER))
    network.apdu(f"00 A4 04 0C 10 {USIM}")
    network.apdu("00 20 00 01 08 31 31 31 31 FF FF FF FF")
    network.apdu(H("00 A4 08 0C") + lv(H(path)))
    assert network.apdu(bytes((0, 0xDC, number, 4)) + lv(record.ljust(176, b"\xff"))).sw == 0x9000


def test_a_formatted_message_is_shown_deciphered_with_its_padding(network, seen):
    network.run("01 02 03", APPLET, counter=0x1234)
    event, measures, objects = seen()
    assert (event, measures) == (2, [14, 37, 18, 34, 42, 3])
    assert objects[0x0B][28:34] == H("00 00 00 12 34 07")
    assert objects[0x0B][42:] == H("01 02 03") + bytes(7)


def test_a_concatenated_message_has_the_fields_of_the_part_that_came_last(network, seen):
    one, two = sms.split(network.packet(DATA, APPLET, "00 00"), 9, first=[COMMAND_PACKET])
    network.envelope(download(two))
    assert seen() is None
    network.envelope(download(one, centre="91 99", timestamp=H("11" * 7)))
    _, measures, objects = seen()
    assert measures == [14, 269, 18, 266, 34, 250]
    assert (objects[0x06], objects[0x0B][7:14]) == (H("91 99"), H("11" * 7))
    assert (objects[0x0B][15:18], objects[0x0B][34:]) == (H("02 70 00"), DATA)


@pytest.mark.parametrize(
    ("parts", "measures"),
    [
        ([UserData()], [14, 0, 15, 0]),
        ([UserData(b"ab", (Element(0x05, bytes(4)),))], [14, 9, 22, 2]),
        ([UserData(b"ab", (Element(0x00, H("01 01 01")),))], [14, 2, 15, 2]),
        (sms.split(DATA, 1), [14, 250, 15, 250]),
    ],
)
def test_an_unformatted_message_has_no_secured_data(network, seen, parts, measures):
    for part in parts:
        network.envelope(download(part))
    assert seen()[:2] == (4, [*measures, UNAVAILABLE, UNAVAILABLE])


def test_concatenated_7_bit_text_loses_its_fill_bits(network, seen):
    # "hello" after a header of six octets and one fill bit, twice.
    for sequence in (1, 2):
        part = UserData(H("D0 65 36 FB 0D"), (Element(0x00, bytes((1, 2, sequence))),), septets=12)
        network.envelope(download(part, dcs=0xF2))
    assert seen().objects[0x0B][14:] == H("0A E8 32 9B FD 46 97 D9 EC 37")


def test_the_first_tpdu_is_the_message(network, seen):
    first, second = (download(UserData(bytes(size))) for size in (5, 9))
    network.envelope(tlv(0xD1, first[2:], second[11:]))
    assert seen().measures[1] == 5


def test_an_envelope_with_no_message_has_no_measures(network, seen):
    network.envelope(H("01 04 82 02 82 81"))
    assert seen().measures == [UNAVAILABLE] * 6


def test_a_stored_message_names_its_last_record(network, seen):
    one, two = sms.split(network.packet(DATA[:200], APPLET, "12 01"), 9, first=[COMMAND_PACKET])
    store(network, 1, one)
    store(network, 2, two)
    event, measures, objects = seen()
    assert (event, measures[4:], objects[0x0B][42:]) == (3, [42, 200], DATA[:200])
    assert (objects[0x02], objects[0x06], 0x2F in objects) == (H("02 03"), H(CENTRE), False)


def test_a_message_stored_under_an_adf_names_the_adf(network, seen):
    store(network, 1, UserData(b"text"), path="7F FF 6F 3C")
    event, measures, objects = seen()
    assert (event, measures[:4], objects[0x2F]) == (5, [14, 4, 15, 4], H(USIM))


@pytest.mark.parametrize("status", [0x00, 0x05, 0x07])
def test_a_record_that_is_free_or_outgoing_triggers_nothing(network, seen, status):
    store(network, 1, UserData(b"text"), status)
    assert seen() is None


def test_a_formatted_broadcast_is_reassembled_and_deciphered(network, seen):
    packet = network.packet(DATA[:100], APPLET, framing=Framing.CELL_BROADCAST)
    for page in reversed(paginate(packet, serial=5, identifier=0x1080)):
        network.envelope(tlv(0xD2, H("82 02 83 81"), tlv(0x8C, bytes(page))))
    event, measures, objects = seen(0x0C)
    assert (event, measures) == (24, [UNAVAILABLE, UNAVAILABLE, 6, 164, 30, 100])
    assert (objects[0x0C][:6], objects[0x0C][30:130]) == (H("00 05 10 80 F6 12"), DATA[:100])


def test_an_unformatted_broadcast(network, seen):
    (page,) = paginate(b"text", serial=5, identifier=0x1000)
    network.envelope(tlv(0xD2, H("82 02 83 81"), tlv(0x8C, bytes(page))))
    assert seen(0x0C)[:2] == (6, [UNAVAILABLE, UNAVAILABLE, 6, 82, UNAVAILABLE, UNAVAILABLE])


def test_a_formatted_ussd_message_keeps_the_control_field_that_came_last(network, seen):
    packet = network.packet(DATA, APPLET, framing=Framing.USSD)
    for string in reversed(ussd.segment(packet, formatted=True, reference=8)):
        network.envelope(tlv(0xD9, H("82 02 83 81"), tlv(0x8A, bytes(string))))
    event, measures, objects = seen(0x0A)
    assert (event, measures) == (121, [UNAVAILABLE] * 4 + [31, 250])
    assert (objects[0x0A][:6], objects[0x0A][31:281]) == (H("96 05 08 02 01 03"), DATA)


def test_an_unformatted_ussd_message(network, seen):
    network.envelope(tlv(0xD9, H("82 02 83 81 8A 03 96 00 41")))
    assert seen()[:2] == (122, [UNAVAILABLE] * 6)
