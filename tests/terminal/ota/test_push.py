"""The simulator's PUSH command (TS 102 226 clause 9), with the test as phone and server."""

import pytest

from support.network import EXPANDED_RAM, RAM, SELECT_MF, H, Network
from uicctest.codec.cat import CommandType, Tag, TerminalResponse, required
from uicctest.codec.cattp.pdu import Flag, Pdu, Reason
from uicctest.codec.ota.packet import Framing
from uicctest.codec.tlv import lv, tlv

MULTIPLEXER = "B20200"
ADDRESS = "3E 05 21 7F 00 00 01"
UDP, TCP = f"3C 03 01 1F 40 {ADDRESS}", f"35 01 03 3C 03 02 1F 40 {ADDRESS}"
PORT = "3C 03 00 04 00"


def push(p2, data="", p1=1):
    return bytes((0x80, 0xEC, p1, p2)) + lv(H(data))


class Phone(Network):
    """`results` has the results, in hex, of the coming commands of a type; the rest succeed."""

    def __init__(self, **results):
        self.results = {CommandType[name]: list(values) for name, values in results.items()}
        self.seen, self.sent, self.incoming = [], [], b""
        super().__init__()

    def respond(self, command, result=0):
        self.seen.append(command)
        result, objects = H((self.results.get(command.type) or ["00"]).pop(0)), []
        if command.type in (CommandType.OPEN_CHANNEL, CommandType.GET_CHANNEL_STATUS):
            objects = [required(Tag.CHANNEL_STATUS, 0x81, 0)]
        elif command.type == CommandType.SEND_DATA:
            self.sent.append(command.find(Tag.CHANNEL_DATA))
        elif command.type == CommandType.RECEIVE_DATA:
            objects = [
                required(Tag.CHANNEL_DATA, self.incoming),
                required(Tag.CHANNEL_DATA_LENGTH, 0),
            ]
        response = TerminalResponse.to(command, *objects, result=result[0], additional=result[1:])
        self.send(0x14, bytes(response))

    def push(self, *commands, tar=MULTIPLEXER):
        return self.run(b"".join(commands), tar, spi="16 21")

    def event(self, body):
        """Send an event download, and return the PoR that follows by SMS, if any."""
        self.envelope(tlv(0xD6, body))
        return self.submitted(self.answer_all())

    def arrive(self, data):
        self.incoming = bytes(data)
        return self.event(
            H("99 01 09 82 02 82 81 B8 02 81 00 B7 01") + bytes((len(self.incoming),))
        )

    def answer_syn(self, flags=Flag.SYN | Flag.ACK, **fields):
        syn = Pdu.parse(self.sent[-1])
        ports = syn.destination_port, syn.source_port
        sizes = {"max_pdu_size": 200, "max_sdu_size": 200}
        return self.arrive(Pdu(flags, *ports, 9, syn.sequence, 4, **sizes | fields))

    def count(self, command_type):
        return [command.type for command in self.seen].count(command_type)


def test_the_cards_defaults_fill_open_channel():
    phone = Phone()
    assert (
        phone.push(push(1, f"{ADDRESS} 0D 02 04 61 3C 03 01 1F 40 0D 02 04 62")).data == "01 90 00"
    )
    assert phone.seen[0].body == H(
        f"81 03 01 40 01 82 02 81 82 35 01 03 39 02 05 78 0D 02 04 61 0D 02 04 62 {UDP}"
    )


@pytest.mark.parametrize(
    ("command", "tar", "status"),
    [
        (push(1, f"3E 05 21 0A 00 00 01 {UDP}"), MULTIPLEXER, "6A 80"),
        (push(1, "3E 00 3C 03 01 1F 40"), MULTIPLEXER, "6A 80"),
        (push(1, f"0D 02 04 61 {UDP}"), MULTIPLEXER, "6A 80"),
        (push(1, "35 05 03"), MULTIPLEXER, "6A 80"),
        (push(1, "0B 01 00"), MULTIPLEXER, "6A 80"),
        (push(1, "47 81 F0" + "61" * 240), MULTIPLEXER, "6A 80"),
        (push(2, "39 02 01 00"), MULTIPLEXER, "6A 80"),
        (push(2, f"{PORT} 36 81 F0" + "61" * 240), MULTIPLEXER, "6A 80"),
        (push(2, PORT), MULTIPLEXER, "6F 00 01"),
        (push(3, f"35 01 03 {UDP}"), MULTIPLEXER, "6A 80"),
        (push(3, TCP.removeprefix("35 01 03")), MULTIPLEXER, "6A 80"),
        (push(3, TCP.removesuffix(ADDRESS)), MULTIPLEXER, "6A 80"),
        (push(3, TCP), RAM, "6A 86"),
        (push(4), MULTIPLEXER, "6F 00"),
        (push(5), MULTIPLEXER, "6A 86"),
        (push(1, UDP, p1=0x80), MULTIPLEXER, "6A 86"),
        (H(SELECT_MF), MULTIPLEXER, "6D 00"),
    ],
)
def test_a_faulty_push_opens_nothing(command, tar, status):
    phone = Phone()
    assert phone.push(command, tar=tar).data == f"01 {status}"
    assert phone.count(CommandType.OPEN_CHANNEL) == 0


def test_a_refused_channel_returns_the_terminals_result_in_both_formats():
    phone = Phone(OPEN_CHANNEL=["3A 01", "20 04"])
    assert phone.push(push(1, UDP), push(2, PORT)).data == "01 6F 00 83 02 3A 01"
    expanded = tlv(0xAA, tlv(0x22, push(1, UDP)))
    assert phone.push(expanded, tar=EXPANDED_RAM).data == "AB 0B 80 01 01 23 06 83 02 20 04 6F 00"


@pytest.mark.parametrize(
    ("data", "identification", "size"),
    [("", None, 16384), ("36 00 39 02 01 00", b"", 256), ("36 01 07 39 02 FF FF", b"\7", 16384)],
)
def test_the_syn_has_what_was_pushed(data, identification, size):
    phone = Phone()
    phone.apdu("00 A4 00 0C 02 2F E2")
    iccid = phone.apdu("00 B0 00 00 0A").data
    assert phone.push(push(1, UDP), push(2, f"{PORT} {data}")).por is None
    syn = Pdu.parse(phone.sent[0])
    assert (syn.destination_port, syn.max_pdu_size, syn.max_sdu_size) == (1024, 1400, size)
    assert syn.identification == (iccid if identification is None else identification)
    assert phone.answer_syn().data == H("02 90 00")


def test_an_unsent_syn():
    phone = Phone(SEND_DATA=["3A 02"])
    assert phone.push(push(1, UDP), push(2, PORT)).data == "02 6F 00 01"
    assert phone.count(CommandType.CLOSE_CHANNEL) == 1


def test_a_refused_syn():
    phone = Phone()
    phone.push(push(1, UDP), push(2, PORT))
    por = phone.answer_syn(Flag.RST | Flag.ACK, reason=Reason.PORT_NOT_AVAILABLE)
    assert por.data == H("02 6F 00 02")


def test_an_unsent_ack():
    phone = Phone(SEND_DATA=["00", "3A 02"])
    phone.push(push(1, UDP), push(2, PORT))
    assert phone.answer_syn().data == H("02 6F 00 03")


def test_the_channel_is_closed_with_its_last_link():
    phone, ports = Phone(), []
    for commands in ([push(1, UDP), push(2, PORT)], [push(2, PORT)]):
        phone.push(*commands)
        ports.append(Pdu.parse(phone.sent[-1]).source_port)
        assert phone.answer_syn().data[1:] == H("90 00")
    for closed, port in enumerate(ports):
        phone.arrive(Pdu(Flag.RST, 1024, port, 10))
        assert phone.count(CommandType.CLOSE_CHANNEL) == closed


def test_a_reset_ends_a_push_that_waits():
    phone = Phone()
    phone.push(push(1, UDP), push(2, PORT))
    phone.restart()
    assert phone.answer_syn() is None
    assert phone.push(push(2, PORT)).data == "01 6F 00 01"


def test_a_tcp_connection_identifies_itself_and_carries_packets():
    phone = Phone()
    assert phone.push(push(3, TCP), push(4, "36 02 AB CD")).data == "02 90 00"
    assert phone.sent == [H("03 04 36 02 AB CD")]
    packet = phone.packet(framing=Framing.CAT_TP)
    phone.arrive(packet[:9])
    phone.arrive(packet[9:])
    assert phone.receipt(phone.sent[1], Framing.CAT_TP).data == H("01 90 00")


def test_a_refused_tcp_connection():
    assert Phone(OPEN_CHANNEL=["3A 07"]).push(push(3, TCP)).data == "01 6F 00"
