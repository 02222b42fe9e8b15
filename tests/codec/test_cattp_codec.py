from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from uicctest.codec.cattp.connection import MAX_RETRIES, WINDOW, Connection, Ending, State
from uicctest.codec.cattp.pdu import Flag, Pdu, Reason, checksum
from uicctest.codec.errors import CodecError

H = bytes.fromhex


def carry(source, destination):
    return [
        sdu for pdu in source.take_output() for sdu in destination.receive(Pdu.parse(bytes(pdu)))
    ]


def linked(sequence=0xFFFD, max_sdu_size=1000):
    card, server = Connection(1024, 28, max_sdu_size, sequence), Connection(9, 28, 1000, 7)
    card.connect(9)
    for source, destination in ((card, server), (server, card), (card, server)):
        carry(source, destination)
    assert card.state is server.state is State.OPEN
    return card, server


def test_the_checksum_is_that_of_rfc_1071():
    assert checksum(H("0001 F203 F4F5 F6F7")) == 0xDDF2 ^ 0xFFFF
    assert checksum(H("01")) == 0xFEFF


def test_a_syn_has_its_fields_in_order():
    syn = Pdu(Flag.SYN, 1, 2, 3, 0, 4, max_pdu_size=5, max_sdu_size=6, identification=b"\x07")
    raw = H("80 0000 18 0001 0002 0000 0003 0000 0004 7ECB 0005 0006 01 07")
    assert bytes(syn) == raw
    assert Pdu.parse(raw) == syn


def test_any_changed_bit_is_noticed():
    raw = bytes(Pdu(Flag.ACK, 1, 2, 3, 4, 5, b"abc"))
    for bit in range(8 * len(raw)):
        with pytest.raises(CodecError):
            Pdu.parse((int.from_bytes(raw) ^ 1 << bit).to_bytes(len(raw)))


@given(st.lists(st.binary(min_size=1, max_size=200), max_size=4), st.data())
def test_sdus_arrive_once_and_in_order_whatever_the_network_does(sdus, data):
    card, server = linked()
    for sdu in sdus:
        card.send(sdu)
    arrived, in_flight = [], []
    for _ in range(MAX_RETRIES - 1):
        in_flight += [(server, pdu) for pdu in card.take_output()]
        in_flight += [(card, pdu) for pdu in server.take_output()]
        for end, pdu in data.draw(st.lists(st.sampled_from(in_flight))) if in_flight else ():
            arrived += end.receive(pdu)
        card.time_out()
    for _ in range(20):
        arrived += carry(card, server)
        carry(server, card)
    assert arrived == sdus
    assert not card.is_waiting


def test_no_more_than_the_window_is_in_flight():
    card, server = linked()
    card.send(bytes(200))
    first = card.take_output()
    assert [pdu.kind for pdu in first] == ["ACK/SEG"] * WINDOW
    assert card.take_output() == []
    server.receive(first[0])
    carry(server, card)
    assert len(card.take_output()) == 1


def test_what_is_acknowledged_out_of_sequence_is_not_sent_again():
    card, server = linked()
    card.send(bytes(30))
    lost, second, third = card.take_output()
    assert server.receive(second) == server.receive(third) == []
    (answer,) = server.take_output()
    assert (answer.kind, answer.out_of_sequence) == ("ACK/EACK", (0xFFFF, 0))
    card.receive(answer)
    card.time_out()
    assert card.take_output() == [lost]
    assert server.receive(lost) == [bytes(30)]


def test_a_nul_is_acknowledged():
    card, server = linked(sequence=5)
    assert server.receive(Pdu(Flag.NUL | Flag.ACK, card.port, 9, 6, 7, 1)) == []
    assert [(pdu.kind, pdu.acknowledgement) for pdu in server.take_output()] == [("ACK", 6)]


def test_a_silent_peer_is_given_up():
    card, server = linked()
    card.send(b"x")
    card.take_output()
    for _ in range(MAX_RETRIES + 1):
        card.time_out()
    server.receive(card.take_output()[-1])
    assert card.ending == Ending(Reason.MAXIMUM_RETRIES_EXCEEDED, is_by_peer=False)
    assert server.ending == Ending(Reason.MAXIMUM_RETRIES_EXCEEDED, is_by_peer=True)


def test_a_reset_from_outside_the_window_is_ignored():
    card, server = linked(sequence=5)
    server.receive(Pdu(Flag.RST, card.port, 9, 500))
    assert server.state is State.OPEN


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"destination_port": 10}, Reason.PORT_NOT_AVAILABLE),
        ({"version": 1}, Reason.VERSION_NOT_SUPPORTED),
        ({"max_pdu_size": 18}, Reason.ILLEGAL_PARAMETERS),
        ({"max_sdu_size": 0}, Reason.ILLEGAL_PARAMETERS),
    ],
)
def test_a_syn_is_refused_with_its_reason(change, reason):
    card, server = Connection(1024, 100, 100, 1), Connection(9, 100, 100, 1)
    card.connect(change.get("destination_port", 9))
    server.receive(replace(card.take_output()[0], **change))
    carry(server, card)
    assert card.ending == Ending(reason, is_by_peer=True)


def test_an_sdu_over_the_peers_limit_is_not_sent():
    _, server = linked(max_sdu_size=10)
    with pytest.raises(CodecError, match="takes 10 bytes at a time, not 11"):
        server.send(bytes(11))
