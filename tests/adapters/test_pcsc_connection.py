"""Protocols, busy readers and refusals, against a stand-in for pyscard that acts as pcsc-lite."""

import sys
from types import SimpleNamespace

import pytest

from uicctest import retrying
from uicctest.adapters.card import protocol_of
from uicctest.adapters.choice import open_card
from uicctest.adapters.pcsc import split_protocol
from uicctest.config.profile import profile_for
from uicctest.errors import CardUnavailable, NoAnswer
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.toml_file import BadFile

T0, T1 = 1, 2
SHARING_VIOLATION, PROTO_MISMATCH, SECURITY_VIOLATION = 0x8010000B, 0x8010000F, 0x8010006A


class Scard:
    SCARD_PROTOCOL_T0 = SCARD_PCI_T0 = T0
    SCARD_PROTOCOL_T1 = SCARD_PCI_T1 = T1
    SCARD_SCOPE_USER = SCARD_STATE_UNAWARE = 0
    SCARD_SHARE_EXCLUSIVE = SCARD_RESET_CARD = 1
    SCARD_UNPOWER_CARD = 2
    SCARD_STATE_PRESENT, SCARD_STATE_EXCLUSIVE, SCARD_STATE_INUSE = 0x20, 0x80, 0x100

    def __init__(self):
        self.offered, self.running = T0 | T1, 0
        self.errors = {}
        self.sent, self.pauses = [], []

    def __getattr__(self, name):
        def call(*arguments):
            waiting = self.errors.get(name)
            return waiting.pop() if waiting else self._answer(name, arguments)

        return call

    def _answer(self, name, arguments):
        match name.removeprefix("SCard"):
            case "EstablishContext":
                return 0, 1
            case "ListReaders":
                return 0, ["Reader 00 00"]
            case "GetStatusChange":
                return 0, [("Reader 00 00", self.SCARD_STATE_PRESENT, [0x3B, 0])]
            case "Connect":
                return self._select(arguments[3]), 7, self.running
            case "Reconnect":
                self.running = 0
                return self._select(arguments[2]), self.running
            case "Status":
                return 0, [0x3B, 0]
            case "Transmit":
                self.sent.append(arguments[1])
                return 0, [0x90, 0]
            case "Disconnect":
                self.running = 0
        return 0

    def _select(self, asked):
        common = asked & (self.running or self.offered)
        if common:
            self.running = T1 if common & T1 else T0
        return 0 if common else PROTO_MISMATCH


@pytest.fixture
def scard(monkeypatch):
    scard = Scard()
    monkeypatch.setitem(sys.modules, "smartcard", SimpleNamespace(scard=scard))
    monkeypatch.setattr(retrying, "sleep", scard.pauses.append)
    return scard


@pytest.mark.parametrize(
    ("choice", "offered", "left_running", "used"),
    [
        ("pcsc", T0 | T1, 0, T0),
        ("pcsc", T0 | T1, T1, T0),
        ("pcsc", T0, 0, T0),
        ("pcsc", T1, 0, T1),
        ("pcsc:T=1", T0 | T1, 0, T1),
        ("pcsc:0:T=1", T0 | T1, T0, T1),
        ("pcsc:reader:t=0", T0 | T1, 0, T0),
    ],
)
def test_the_protocol_is_t0_unless_chosen_or_not_offered(
    scard, choice, offered, left_running, used
):
    scard.offered, scard.running = offered, left_running
    card = open_card(choice)
    card.transmit(b"\x80\xf2\0\0\0")
    card.reset()
    card.transmit(b"\x80\xf2\0\0\0")
    assert scard.sent == [used, used]
    assert protocol_of(card) == {T0: "T=0", T1: "T=1"}[used]


@pytest.mark.parametrize(("chosen", "offered"), [("T=0", T1), ("T=1", T0)])
def test_a_chosen_protocol_is_never_replaced(scard, chosen, offered):
    scard.offered = offered
    with pytest.raises(CardUnavailable, match=f"does not offer {chosen}"):
        open_card(f"pcsc:{chosen}")


@pytest.mark.parametrize(
    ("choice", "parts"),
    [("", ("", None)), ("A: B", ("A: B", None)), ("A: B : t = 1", ("A: B", 1)), ("T=0", ("", 0))],
)
def test_a_readers_name_may_hold_a_colon(choice, parts):
    assert split_protocol(choice) == parts


@pytest.mark.parametrize("choice", ["pcsc:T=2", "pcsc:0:T="])
def test_an_unknown_protocol_is_refused(choice):
    with pytest.raises(CardUnavailable, match="expected T=0 or T=1"):
        open_card(choice)


def test_a_reader_with_a_protocol_still_needs_a_profile():
    with pytest.raises(BadFile, match="needs its own keys"):
        profile_for("pcsc:T=1", None)


@pytest.mark.parametrize("function", ["SCardConnect", "SCardReconnect"])
def test_a_busy_reader_is_waited_for(scard, function):
    scard.errors[function] = [SHARING_VIOLATION] * 8
    assert open_card("pcsc").reset() == b"\x3b\0"
    assert len(scard.pauses) == 8


def test_a_reader_that_stays_busy_is_given_up_after_a_few_seconds(scard):
    scard.errors["SCardConnect"] = [SHARING_VIOLATION] * 1000
    with pytest.raises(CardUnavailable, match="Another program holds"):
        open_card("pcsc")
    assert sum(scard.pauses) == pytest.approx(4)


@pytest.mark.parametrize("error", [0x80100016, 0x80100066])
def test_a_mute_card_is_reset_and_one_that_was_pulled_stops_the_run(scard, error):
    link = Link(open_card("pcsc"), Journal())
    scard.errors["SCardTransmit"] = [error, error]
    with pytest.raises(NoAnswer):
        link.send_raw(bytes(5))
    scard.errors["SCardStatus"] = [0x80100069]
    with pytest.raises(CardUnavailable, match="was removed"):
        link.send_raw(bytes(5))
    assert link.is_lost


def test_an_apdu_is_never_sent_again(scard):
    scard.errors["SCardTransmit"] = [SHARING_VIOLATION]
    with pytest.raises(CardUnavailable):
        open_card("pcsc").transmit(b"\0\x20\0\x01\0")
    assert scard.sent == []


@pytest.mark.parametrize("function", ["SCardEstablishContext", "SCardConnect"])
@pytest.mark.parametrize("code", [SECURITY_VIOLATION, SECURITY_VIOLATION - 2**32])
def test_polkit_is_named_with_its_cure(scard, function, code):
    scard.errors[function] = [code]
    with pytest.raises(CardUnavailable, match=r"polkit.*access_pcsc.*access_card"):
        open_card("pcsc")
