"""The terminal's answers to a channel's commands (TS 102 223 6.4.27 to 6.4.31)."""

import socket

import pytest

from support.bearers import Lab, need_tls
from support.cards import ScriptedCard
from uicctest.codec.hexstring import parse, show
from uicctest.codec.tlv import tlv
from uicctest.errors import CardFault
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.ota.bearer import Effort
from uicctest.terminal.toolkit.bip_channels import BipChannels
from uicctest.terminal.toolkit.proactive import ProactiveTerminal


class Server:
    has_hung_up = False

    def __init__(self):
        self.received, self.output = [], []
        self.receive = self.received.append

    def take_output(self):
        output, self.output = self.output, []
        return output

    def disconnect(self, cause):
        self.cause = cause


class Phone:
    """Has a UDP channel with a buffer of 4 bytes."""

    def __init__(self):
        self.card, self.server = ScriptedCard(), Server()
        self.terminal = ProactiveTerminal(Link(self.card, Journal()))
        self.terminal.link.reset()
        self.bip = BipChannels(self.terminal)
        self.bip.listen(parse("01 1F 40"), lambda: self.server)
        opened = self.answer("40 01", "35 01 03 39 02 00 04 3C 03 01 1F 40", to="82")
        assert opened == "83 01 00 B8 02 81 00 B5 01 03 B9 02 00 04"

    def answer(self, details, objects="", to="21"):
        """Return the terminal response from its result on."""
        command = tlv(0xD0, parse(f"81 03 01 {details} 82 02 81 {to} {objects}"))
        self.card.steps += [f"91 {len(command):02X}", f"{show(command)} 90 00", "90 00"]
        self.terminal.send_status()
        self.bip.run(Effort.FETCH, lambda: True)
        return show(parse(self.card.sent[-1])[14:])


def test_stored_data_goes_as_one_datagram_and_must_fit_the_buffer():
    phone = Phone()
    assert phone.answer("43 00", "B6 03 01 02 03") == "83 01 00 B7 01 01"
    assert phone.answer("43 01", "B6 02 04 05") == "83 02 3A 04"
    assert phone.answer("43 01", "B6 01 04") == "83 01 00 B7 01 04"
    assert phone.server.received == [parse("01 02 03 04")]


@pytest.mark.parametrize("devices", ["82 01 21", "82 03 81 F3 21"])
def test_a_command_that_only_ends_with_the_channels_identity_is_left_to_the_suite(devices):
    phone = Phone()
    command = tlv(0xD0, parse(f"81 03 01 43 01 {devices} B6 01 04"))
    phone.card.steps += [f"91 {len(command):02X}", f"{show(command)} 90 00"]
    phone.terminal.send_status()
    phone.bip.run(Effort.FETCH, lambda: True)
    assert (bytes(phone.terminal.unanswered), phone.server.received) == (command, [])


def test_datagrams_are_read_one_at_a_time():
    phone = Phone()
    phone.server.output = [parse("01 02 03"), parse("04")]
    assert phone.answer("42 00", "B7 01 02") == "83 01 00 B6 02 01 02 B7 01 01"
    assert phone.answer("42 00", "B7 01 02") == "83 01 02 B6 01 03 B7 01 00"
    assert phone.answer("42 00", "B7 01 01") == "83 01 00 B6 01 04 B7 01 00"


def test_a_dropped_link_keeps_its_channel_until_that_is_closed():
    phone = Phone()
    assert phone.answer("44 00", to="82") == "83 01 00 B8 02 81 00"
    phone.server.has_hung_up = True
    assert phone.answer("42 00", "B7 01 01") == "83 02 3A 02"
    assert phone.answer("43 01", "B6 01 01") == "83 02 3A 02"
    assert phone.answer("44 00", to="82") == "83 01 00 B8 02 01 05"
    assert phone.answer("41 00") == "83 01 00"
    assert phone.terminal.open_channels == []


def test_a_link_in_the_background_is_reported_by_an_event():
    phone = Phone()
    phone.answer("05 00", "99 01 0A", to="82")
    opening = "D0 17 81 03 01 40 04 82 02 81 82 35 01 03 39 02 00 04 3E 00 3C 03 01 1F 40"
    event = "D6 15 99 01 0A 82 02 82 81 B8 02 82 00 B5 01 03 BE 05 21 C0 00 02 02"  # 7.5.11.2
    phone.card.steps += ["91 19", f"{opening} 90 00", "90 00", f"80 C2 00 00 17 {event} -> 90 00"]
    phone.terminal.send_status()
    phone.bip.run(Effort.FETCH, lambda: True)
    assert phone.card.steps == []


def waiting_datagram():
    phone = Phone()
    phone.answer("05 00", "99 01 09", to="82")
    phone.server.output = [parse("01")]
    return phone


def test_an_event_is_repeated_while_the_card_is_busy():
    phone = waiting_datagram()
    event = "80 C2 00 00 10 D6 0E 99 01 09 82 02 82 81 B8 02 81 00 B7 01 01"
    phone.card.steps += [f"{event} -> 93 00", "90 00", f"{event} -> 90 00"]  # 7.5.0
    phone.bip.run(Effort.FETCH, lambda: True)
    assert phone.card.steps == []


def test_a_card_that_stays_busy_is_given_up():
    phone = waiting_datagram()
    phone.card.transmit = lambda apdu: parse("93 00" if apdu[1] == 0xC2 else "90 00")
    with pytest.raises(CardFault, match="93 00"):
        phone.bip.run(Effort.FETCH, lambda: True)


def test_a_card_that_never_rests_is_given_up():
    phone = Phone()
    more_time = parse("D0 09 81 03 01 02 00 82 02 81 82 90 00")
    phone.card.transmit = lambda apdu: more_time if apdu[1] == 0x12 else parse("91 0B")
    phone.terminal.send_status()
    with pytest.raises(CardFault, match="has not come to rest"):
        phone.bip.run(Effort.POLL, lambda: False)


@pytest.mark.parametrize("bearer", ["cat_tp", "https"])
def test_no_socket_is_made(bearer, monkeypatch):
    if bearer == "https":
        need_tls()
    monkeypatch.setattr(socket.socket, "__init__", lambda *_, **__: pytest.fail("a socket"))
    assert Lab(bearer).ask("SELECT MF") == "01 90 00"
