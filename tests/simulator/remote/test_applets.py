"""Which applets a message triggers, and what becomes of their responses (TS 31.130 6.1 to 6.6)."""

import pytest

from support.network import APPLET, RAM, H, download
from support.puppets import DISPLAY, HANDLERS, MESSAGE, note, post, refuse, send, throw, when
from uicctest.codec import ussd
from uicctest.codec.cat import CommandType, Tag
from uicctest.codec.cell_broadcast import paginate
from uicctest.codec.gp.commands import set_lock
from uicctest.codec.ota.packet import Framing
from uicctest.codec.ota.sealing import Field
from uicctest.codec.sms import COMMAND_PACKET, UserData
from uicctest.codec.tlv import tlv

FORMATTED, UNFORMATTED, FORMATTED_CB, FORMATTED_USSD = 2, 4, 24, 121
DISPLAY_TEXT, SEND_SM = CommandType.DISPLAY_TEXT, CommandType.SEND_SHORT_MESSAGE


def broadcast(network, packet):
    for page in paginate(packet, serial=1, identifier=0x1080):
        answer = network.envelope(tlv(0xD2, H("82 02 83 81"), tlv(0x8C, bytes(page))))
    return answer


def by_ussd(network, packet):
    (string,) = ussd.segment(packet, formatted=True, reference=1)
    return network.envelope(tlv(0xD9, H("82 02 83 81"), tlv(0x8A, bytes(string))))


def test_a_formatted_message_triggers_the_owner_of_its_tar(network):
    network.install("puppet_uicc", when(FORMATTED, note(1)), when(UNFORMATTED, note(3)))
    log = network.install("puppet_uicc", when(FORMATTED, note(2)), tar="A00002")
    assert network.run("", "A00002").por.status == 0
    network.run("", APPLET, spoil={Field.CHECKSUM: None})
    assert network.ask(log) == b"\x02"


def test_an_unformatted_message_triggers_all_and_the_first_may_answer(network):
    network.install("puppet_uicc", when(UNFORMATTED, note(1), HANDLERS))
    log = network.install("puppet_uicc", when(UNFORMATTED, note(2), post("AB CD")), tar="A00002")
    assert network.envelope(download(UserData(b"text"))).data == H("AB CD")
    assert network.ask(log) == bytes((2, 1, 0b1101))


def test_an_applet_that_is_not_registered_or_is_locked_has_no_tar(network):
    network.install("puppet_uicc", when(UNFORMATTED, note(1)))
    locked = network.install("puppet_uicc", when(FORMATTED, note(2)), tar="A00002")
    assert network.run(set_lock(locked, locked=True).for_t0(), RAM).data == "01 90 00"
    assert [network.run("", tar).por.status for tar in (APPLET, "A00002")] == [9, 9]


@pytest.mark.parametrize(
    ("steps", "spi2", "sw1", "data", "commands"),
    [
        ((), "19", 0x61, "", []),
        ((post("01 6A 82"),), "19", 0x61, "01 6A 82", []),
        ((refuse("AB"),), "19", 0x62, "AB", []),
        ((refuse("AB"),), "39", 0x91, "AB", [SEND_SM]),
        ((send(DISPLAY),), "01", 0x61, "", [DISPLAY_TEXT]),
        ((post("AB"), send(DISPLAY)), "01", 0x61, "AB", [DISPLAY_TEXT]),
        ((post("AB"), send(DISPLAY)), "21", 0x91, "AB", [SEND_SM, DISPLAY_TEXT]),
        ((post("AB" * 100),), "19", 0x61, "AB" * 100, [SEND_SM]),
        ((throw("6A 82"),), "01", 0x61, "", []),
    ],
)
def test_what_an_applet_posts_goes_into_the_receipt(network, steps, spi2, sw1, data, commands):
    network.install("puppet_uicc", when(FORMATTED, *steps))
    exchange = network.run("", APPLET, f"16 {spi2}")
    assert (exchange.sw >> 8, exchange.types) == (sw1, commands)
    assert (exchange.por.status, exchange.por.data) == (0, H(data))


def test_without_a_receipt_what_is_posted_is_lost(network):
    network.install("puppet_uicc", when(FORMATTED, refuse("AB")))
    exchange = network.run("", APPLET, "16 00")
    assert (exchange.sw, exchange.por) == (0x9000, None)


@pytest.mark.parametrize("sw", ["93 00", "6F 12"])
def test_two_statuses_pass_from_the_applet_to_the_terminal(network, sw):
    network.install("puppet_uicc", when(FORMATTED, throw(sw)))
    exchange = network.run("", APPLET)
    assert (exchange.sw.to_bytes(2), exchange.por) == (H(sw), None)


@pytest.mark.parametrize(("step", "sw1"), [(post, 0x9F), (refuse, 0x9E)])
def test_a_sim_applet_reads_the_message_and_chooses_the_status(gsm, step, sw1):
    log = gsm.install("puppet_sim", when(FORMATTED, MESSAGE, step("AB")))
    exchange = gsm.run(bytes(250), APPLET, "00 01")
    assert (exchange.sw >> 8, exchange.data) == (sw1, "AB")
    gsm.card.reset()
    assert gsm.ask(log) == H("D1 00 0E 01 0D")


def test_a_receipt_does_not_overtake_a_command_that_was_announced(network):
    network.install("puppet_uicc", when(UNFORMATTED, send(DISPLAY)), when(FORMATTED, post("AB")))
    announced = network.envelope(download(UserData(b"text"))).sw
    exchange = network.run("", APPLET, "16 21")
    assert (exchange.sw, exchange.types, exchange.data) == (
        announced,
        [DISPLAY_TEXT, SEND_SM],
        "AB",
    )


def test_cell_broadcast_has_no_receipt_and_no_response_handler(network):
    log = network.install("puppet_uicc", when(FORMATTED_CB, HANDLERS))
    for spoil in (None, {Field.CHECKSUM: None}):
        packet = network.packet("", APPLET, "16 21", framing=Framing.CELL_BROADCAST, spoil=spoil)
        assert broadcast(network, packet).sw == 0x9000
    assert network.ask(log) == bytes((0b1101,))


def test_a_script_may_come_by_cell_broadcast(network):
    network.create_file(1)
    select = "00 A4 00 0C 02 4E 77"
    broadcast(
        network, network.packet(f"{select} 00 D6 00 00 01 55", framing=Framing.CELL_BROADCAST)
    )
    assert network.run(f"{select} 00 B0 00 00 00").data == "02 90 00 55"


def test_the_receipt_of_a_ussd_packet_is_a_ussd_string(network):
    network.install("puppet_uicc", when(FORMATTED_USSD, post("AB")))
    answer = by_ussd(network, network.packet("", APPLET, "00 01", counter=0, framing=Framing.USSD))
    assert answer.data == H("01 04 0C 0A A0 00 01 00 00 00 00 00 00 00 AB")


def test_a_long_ussd_response_follows_by_send_ussd(network):
    network.create_file(200)
    script = "00 A4 00 0C 02 4E 77 00 B0 00 00 00"
    answer = by_ussd(network, network.packet(script, spi="16 19", framing=Framing.USSD))
    assert network.receipt(answer.data[1:], Framing.USSD).status == 0x0C
    strings = [ussd.UssdString.parse(c.find(Tag.USSD_STRING)) for c in network.answer_all()]
    whole = network.receipt(ussd.join_segments(strings).data, Framing.USSD)
    assert (len(strings), whole.data) == (2, H("02 90 00" + "FF" * 200))


def test_a_message_that_cannot_be_read_is_unformatted(network):
    log = network.install("puppet_uicc", when(UNFORMATTED, note(1)), when(FORMATTED, note(2)))
    whole = download(UserData(network.packet("", APPLET), (COMMAND_PACKET,)))
    network.envelope(tlv(0xD1, whole[2:11], tlv(0x8B, whole[13:-1])))
    assert network.ask(log) == b"\x01"
