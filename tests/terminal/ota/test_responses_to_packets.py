"""What TS 102 225, TS 102 226 and TS 23.048 ask of a response, whatever a test expects."""

import pytest

from support.cards import ScriptedCard
from support.management import ScriptedWay
from support.suites import run_steps
from uicctest.codec.apdu import Command, Response
from uicctest.codec.hexstring import parse, show
from uicctest.codec.ota.packet import (
    CommandHeader,
    Framing,
    PorStatus,
    ResponsePacket,
    build_response,
)
from uicctest.codec.ota.script import CommandTag
from uicctest.codec.ota.security import Keys, Spi
from uicctest.codec.tlv import tlv
from uicctest.errors import CardFault, CommandRefused
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.management.manager import CardManager
from uicctest.terminal.ota.exchange import Exchange
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import Packet
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

TAR, KEYS = parse("B0 00 00"), Keys(kid=bytes(range(16)))
SELECT = Command.parse(parse("00 A4 00 0C 02 3F 00"))
READ = Command.parse(parse("00 B0 00 00 00"))
EARLY_RESPONSE = tlv(CommandTag.IMMEDIATE_ACTION, b"\x82")

COMPACT = Script.compact([SELECT, SELECT, READ])
DEFINITE = Script.expanded([SELECT, READ, SELECT])
INDEFINITE = Script.expanded([SELECT, SELECT], is_definite=False)


def answered(por, script=None):
    header = CommandHeader(Spi.parse(parse("12 09")), 0, 0x15, TAR)
    exchange = Exchange(Packet(b"", Framing.SMS, header, 5, KEYS, script, False, ""), None)
    exchange.accept(build_response(por, header, KEYS))
    return exchange


def outcome(script, data):
    return answered(ResponsePacket(TAR, 5, PorStatus.OK, parse(data)), script).outcome()


@pytest.mark.parametrize(
    ("script", "data", "reason"),
    [
        # TS 102 226 clause 4: only an error halts a script; a warning or 61 XX does not.
        (COMPACT, "01 90 00", "ends after 1 of 3"),
        (COMPACT, "02 62 83", "ends after 2 of 3"),
        (COMPACT, "02 61 10", "ends after 2 of 3"),
        (COMPACT, "04 90 00", "counts 4 executed, out of 3"),
        (DEFINITE, "AB 07 80 01 01 23 02 90 00", "ends after 1 of 3"),
        (INDEFINITE, "AF 80 23 02 90 00 00 00", "ends after 1 of 2"),
        (INDEFINITE, "AF 80 23 02 6A 82 23 02 90 00 00 00", "went on after an error"),
        (Script.expanded([SELECT, b"\x99\x00"]), "AB 07 80 01 01 23 02 90 00", "after 1 of 2"),
        # 5.2.2: the response has the script's length coding.
        (DEFINITE, "AF 80 23 02 90 00 23 02 90 00 23 02 90 00 00 00", "length coding"),
        (INDEFINITE, "AB 07 80 01 02 23 02 90 00", "length coding"),
        # Table 5.10: an R-APDU for each command with Le, and for the last.
        (DEFINITE, "AB 07 80 01 03 23 02 90 00", "1 R-APDUs, not 2"),
        (DEFINITE, "AB 0F 80 01 03 23 02 90 00 23 02 90 00 23 02 90 00", "3 R-APDUs, not 2"),
        # TS 101 220 table 7.6 has one form for each length, and ISO 8825-1 one for each integer.
        (DEFINITE, "AB 81 07 80 01 01 23 02 6A 82", "shortest form"),
        (DEFINITE, "AB 08 80 02 00 01 23 02 6A 82", "shortest form"),
        (Script.expanded([SELECT] * 128), "AB 07 80 01 80 23 02 90 00", "shortest form"),
    ],
)
def test_a_response_that_does_not_fit_its_script_is_no_outcome(script, data, reason):
    with pytest.raises(CardFault, match=reason):
        outcome(script, data)


@pytest.mark.parametrize(
    ("script", "data", "sw"),
    [
        (COMPACT, "01 6A 82", 0x6A82),
        (Script.compact([READ, SELECT]), "01 90 00 FF", 0x9000),  # 5.1.1
        (DEFINITE, "AB 0C 80 01 03 23 03 FF 90 00 23 02 62 83", 0x6283),
        # 5.2.1.1: cut data, or a full buffer, ends the script.
        (DEFINITE, "AB 08 80 01 02 23 03 FF 62 F1", 0x62F1),
        (DEFINITE, "AB 6B 80 01 02 23 66 FF*100 90 00", 0x9000),
        # 5.2.1.2: the count goes up to the early response.
        (Script.expanded([SELECT, EARLY_RESPONSE, READ]), "AB 07 80 01 02 23 02 90 00", 0x9000),
        (Script.expanded([SELECT] * 128), "AB 08 80 02 00 80 23 02 90 00", 0x9000),
    ],
)
def test_each_permitted_end_of_a_script_is_taken(script, data, sw):
    assert outcome(script, data).responses[-1].sw == sw


@pytest.mark.parametrize(
    ("por", "reason"),
    [
        # TS 102 225 table 3
        (ResponsePacket(TAR, 4, PorStatus.COUNTER_LOW), "not a copy of 0000000005"),
        (ResponsePacket(TAR, 5, PorStatus.TAR_UNKNOWN, b"\x01"), "09 comes with response data"),
    ],
)
def test_a_malformed_refusal_is_not_the_expected_one(por, reason):
    assert reason in answered(por).loose_end()
    with pytest.raises(CardFault, match=reason):
        answered(por).required_por()


@pytest.mark.parametrize(
    "por",
    [
        ResponsePacket(TAR, 5, PorStatus.COUNTER_LOW),
        ResponsePacket(TAR, 0, PorStatus.COUNTER_LOW, is_unsecured=True),  # 4.1, rule 4
        ResponsePacket(TAR, 5, 0xC0, b"\x01"),  # a proprietary status may have data
    ],
)
def test_each_permitted_refusal_is_taken(por):
    assert answered(por).required_por() == por


@pytest.mark.parametrize("expectation", ["Expect PoR", "No Operation"])
@pytest.mark.parametrize(
    ("spi", "header", "reason"),
    [
        # TS 23.048 6.4 and table 8
        ("00 01", "", "lacks the user data header"),
        ("00 21", "02 71 00", "the SPI asks for SMS-SUBMIT"),
        ("00 00", "02 71 00", "the SPI asks for none"),  # 8.3
    ],
)
def test_a_receipt_has_its_header_and_comes_the_way_asked(spi, header, reason, expectation):
    card = ScriptedCard(f"{header} 00 0E 0A {show(TAR)} 00*7 01 90 00 90 00")
    steps = f"Send Compact Script    {show(TAR)}    SELECT MF    spi={spi}\n{expectation}"
    result = run_steps(steps, card=card)
    assert result.status == "FAIL"
    assert reason in result.message


@pytest.mark.parametrize("sw", [0x6A88, 0x6A82])
def test_delete_has_two_ways_to_say_absent(sw):
    # GlobalPlatform table 11-26
    terminal = ProactiveTerminal(Link(ScriptedCard(), Journal()))
    manager = CardManager(ScriptedWay(lambda commands, key_set: (1, Response(sw=sw))), terminal)
    manager.delete(parse("A0 00 00 00 09"), if_present=True)
    with pytest.raises(CommandRefused, match="Nothing on the card has this AID"):
        manager.delete(parse("A0 00 00 00 09"))
