"""Short messages in both directions (TS 23.040 9.2.3.24, TS 23.048 clause 6, TS 31.111 7.1.1)."""

from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.network import CENTRE, EXPANDED_RFM, RAM, RFM, SELECT_MF, SENDER, H, Network, download
from uicctest.codec.cat import CommandType, Device, Tag
from uicctest.codec.sms import COMMAND_PACKET, Address, Element, Submit, UserData, split
from uicctest.codec.tlv import tlv

LONG_SCRIPT, ALL_DONE = H(SELECT_MF) * 45, H("2D 90 00")
READ = "00 A4 00 0C 02 4E 77 00 B0 00 00 00"


def parts_of(network, reference=7, **options):
    packet = network.packet(LONG_SCRIPT, spi="0A 01")
    return split(packet, reference, **{"first": [COMMAND_PACKET]} | options)


def results(network, parts, **options):
    answers = [network.envelope(download(part, **options)) for part in parts]
    assert all(answer.sw == 0x9000 for answer in answers if not answer.data)
    return [answer.data and network.receipt(answer.data).data for answer in answers]


def test_the_report_is_a_whole_user_data_field(network):
    answer = network.envelope(download(UserData(network.packet(spi="12 01"), (COMMAND_PACKET,))))
    assert answer.data == H("02 71 00 00 0E 0A B0 00 00 00 00 00 00 01 00 00 01 90 00")


@pytest.mark.parametrize("is_16_bit", [False, True])
@pytest.mark.parametrize("order", list(permutations(range(3))), ids=str)
def test_parts_come_in_any_order(network, order, is_16_bit):
    parts = parts_of(network, 0x1234 if is_16_bit else 0x12, is_16_bit=is_16_bit)
    assert results(network, [parts[n] for n in order]) == [b"", b"", ALL_DONE]


def test_a_repeated_part_counts_once(network):
    one, two, three = parts_of(network)
    assert results(network, [one, two, two, one, three]) == [b""] * 4 + [ALL_DONE]


def test_two_messages_may_interleave(network):
    mixed = [
        part
        for pair in zip(parts_of(network, 1), parts_of(network, 2), strict=True)
        for part in pair
    ]
    assert results(network, mixed) == [b""] * 4 + [ALL_DONE] * 2


def test_two_senders_may_use_one_reference(network):
    one, two, three = parts_of(network)
    assert results(network, [one, two]) == [b"", b""]
    assert results(network, [three], sender=Address.of("99")) == [b""]
    assert results(network, [three]) == [ALL_DONE]


def test_the_packet_identifier_may_come_first_and_in_every_part(network):
    parts = parts_of(network, first=[], every=[COMMAND_PACKET, Element(0x05, bytes(4))])
    assert results(network, parts) == [b"", b"", ALL_DONE]


@pytest.mark.parametrize("control", ["07 02 00", "07 02 03", "07 00 00", "07 02"])
def test_a_bad_concatenation_element_is_ignored(network, control):
    message = UserData(network.packet(), (Element(0x00, H(control)), COMMAND_PACKET))
    assert results(network, [message]) == [H("01 90 00")]


def test_a_reset_drops_an_unfinished_message(network):
    one, two, three = parts_of(network)
    results(network, [one, two])
    network.restart()
    assert results(network, [three]) == [b""]


def test_a_receipt_by_submit_goes_back_the_way_the_command_came(network):
    exchange = network.run(spi="16 21")
    assert (exchange.sw >> 8, exchange.report, exchange.data) == (0x91, None, "01 90 00")
    (command,) = exchange.commands
    submit = Submit.parse(command.find(Tag.SMS_TPDU))
    assert (command.destination, command.find(Tag.ADDRESS)) == (Device.NETWORK, H(CENTRE))
    assert (submit.destination, bytes(submit.user_data)[:3]) == (SENDER, H("02 71 00"))


@pytest.mark.parametrize(("size", "status"), [(109, 0x00), (110, 0x0B)])
def test_a_report_holds_128_bytes(network, size, status):
    network.create_file(size)
    exchange = network.run(READ)
    assert (exchange.report.status, exchange.por.data) == (status, H("02 90 00" + "FF" * size))


def test_a_long_response_is_announced_and_then_concatenated(network):
    network.create_file(300)
    exchange = network.run(READ, spi="16 19")
    assert (exchange.report.status, exchange.report.data) == (0x0B, b"")
    assert exchange.submitted.data == H("02 90 00" + "FF" * 300)
    messages = [Submit.parse(c.find(Tag.SMS_TPDU)).user_data for c in exchange.commands]
    assert [(m.part.sequence, m.part.total, m.has(0x71)) for m in messages] == [
        (1, 3, True),
        (2, 3, False),
        (3, 3, False),
    ]


def test_a_gsm_session_announces_it_by_more_time(gsm):
    gsm.create_file(300)
    exchange = gsm.run(READ)
    assert (exchange.sw, exchange.report.status, len(exchange.submitted.data)) == (0x9F10, 8, 303)


def test_the_other_parts_are_not_sent_after_one_that_failed(network):
    network.create_file(300)
    network.deliver(network.packet(READ, spi="16 21"))
    command = network.fetch()
    network.respond(command, result=0x35)
    assert (command.type, network.sw) == (CommandType.SEND_SHORT_MESSAGE, 0x9000)


@settings(max_examples=60, deadline=None)
@given(
    st.sampled_from([(0xD1, 0x8B), (0xD2, 0x8C), (0xD9, 0x8A)]),
    st.sampled_from(
        ["", "44 00 81 7F F6 00000000000000 14 02 70 00", "0001 1080 F6 11", "96 01 03"]
    ),
    st.binary(max_size=60),
)
def test_a_garbled_download_is_acknowledged(tags, start, rest):
    answer = Network().envelope(tlv(tags[0], tlv(tags[1], H(start), rest)))
    assert answer.sw == 0x9000 or answer.sw1 in (0x61, 0x91)


@settings(max_examples=60, deadline=None)
@given(st.sampled_from([RFM, RAM, EXPANDED_RFM]), st.binary(max_size=40))
def test_a_garbled_script_is_answered(tar, script):
    assert Network().run(tlv(0xAA, script) if tar == EXPANDED_RFM else script, tar).por.data


def test_addresses_that_no_submit_could_hold(network):
    message = UserData(network.packet(spi="0A 21"), (COMMAND_PACKET,))
    assert network.envelope(download(message, Address(200, 0x81, bytes(100)))).sw == 0x9000
    network.envelope(download(message, centre="41" * 120))
    assert network.fetch().find(Tag.ADDRESS) is None
