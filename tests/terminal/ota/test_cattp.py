import random
import struct
import subprocess

import pytest

from support.bearers import DROP, TO_CARD, TO_SERVER, Lab, at, need_program
from uicctest.codec.cattp.pdu import Pdu
from uicctest.codec.ota.packet import PorStatus
from uicctest.errors import CardFault, UsageError

SMALL_PDUS = "[bip]\nbuffer_size = 64"
READ = ("SELECT DF_TEST", "SELECT EF_TARU", "READ BINARY")
PDUS_OF_AN_EXCHANGE = range(17)


@pytest.fixture
def lab(tmp_path):
    return Lab("cat_tp", tmp_path, SMALL_PDUS)


@pytest.fixture(scope="module")
def once():
    """The count after the script's first run."""
    return Lab("sms").increase()


def kinds(lab, direction):
    return [Pdu.parse(raw).kind for way, raw in lab.traffic if way == direction]


def test_long_packets_go_in_segments_both_ways(lab):
    assert lab.ask("SELECT DF_TEST", "SELECT EF_TARU", "UPDATE BINARY 5A*120") == "03 90 00"
    assert lab.ask(*READ) == "03 90 00" + " 5A" * 120
    assert max(len(raw) for _, raw in lab.traffic) == 64
    assert "ACK/SEG" in kinds(lab, TO_CARD)
    assert "ACK/SEG" in kinds(lab, TO_SERVER)
    assert kinds(lab, TO_SERVER).count("SYN") == 1


def test_a_datagram_may_take_several_commands():
    lab = Lab("cat_tp")
    reads = ("SELECT DF_TEST", "SELECT EF_TARU", *["READ BINARY"] * 4, *["SELECT MF"] * 40)
    assert len(lab.send(*reads, is_expanded=True).outcome().responses) == 46
    for direction in (TO_CARD, TO_SERVER):
        assert max(len(raw) for way, raw in lab.traffic if way == direction) > 255


def test_the_faults_below_strike_every_pdu(lab):
    lab.increase()
    assert len(lab.traffic) == len(PDUS_OF_AN_EXCHANGE)


@pytest.mark.parametrize(
    "effect",
    [lambda _: [], lambda raw: [raw, raw], lambda raw: [raw[:-1] + bytes((raw[-1] ^ 1,))]],
    ids=["lost", "repeated", "damaged"],
)
@pytest.mark.parametrize("position", PDUS_OF_AN_EXCHANGE)
def test_the_script_runs_once_whichever_pdu_is_struck(lab, once, position, effect):
    lab.fault = at(position, effect)
    assert [lab.increase(), lab.increase()] == [once, once + 1]
    assert lab.bench.take_loose_ends() == []


@pytest.mark.parametrize("direction", [TO_CARD, TO_SERVER])
def test_reordered_segments_are_put_back(lab, direction):
    held = []

    def swap(way, raw):
        if way == direction and Pdu.parse(raw).kind == "ACK/SEG" and not held:
            held.append(raw)
            return []
        return [raw, held.pop()] if way == direction and held else [raw]

    lab.fault = swap
    script = ("SELECT DF_TEST", "SELECT EF_TARU", "UPDATE BINARY 01..78", "READ BINARY")
    assert lab.send(*script).outcome().responses[-1].data == bytes(range(1, 121))


@pytest.mark.parametrize("seed", range(10))
def test_a_bad_network_is_outlasted(lab, once, seed):
    chance, late = random.Random(seed), {TO_CARD: [], TO_SERVER: []}

    def fault(way, raw):
        if lab.traffic.count((way, raw)) > 1:  # or the retries would run out now and then
            return [raw]
        late[way] += [raw] * chance.choice([0, 1, 1, 1, 1, 2])
        chance.shuffle(late[way])
        return [late[way].pop() for _ in range(len(late[way]) - (chance.random() < 0.2))]

    lab.fault = fault
    assert [lab.increase() for _ in range(3)] == [once, once + 1, once + 2]


@pytest.mark.parametrize("direction", [TO_CARD, TO_SERVER])
def test_without_a_syn_ack_push_fails(lab, direction):
    lab.fault = lambda way, raw: [] if way == direction else [raw]
    with pytest.raises(CardFault, match=r"No CAT_TP link .* 6F 00 .*: SYN ACK NOT RECEIVED"):
        lab.ask(*READ)
    assert lab.terminal.open_channels == []


def test_a_network_that_falls_silent_ends_in_a_reset_and_then_a_new_link(lab, once):
    lab.ask("SELECT MF")
    lab.fault = lambda way, raw: []
    with pytest.raises(CardFault, match=r"No PoR came .* reset the link: maximum retries exceeded"):
        lab.increase()
    lab.fault = lambda way, raw: [raw]
    assert lab.increase() == once


@pytest.mark.parametrize("position", PDUS_OF_AN_EXCHANGE[:-1])
def test_a_dropped_channel_is_named_and_the_next_script_has_a_new_one(lab, position):
    lab.fault = at(position, lambda _: DROP)
    with pytest.raises(CardFault, match="The channel was dropped"):
        lab.increase()
    assert lab.ask("SELECT MF") == "01 90 00"
    assert len(lab.terminal.open_channels) == 1


def test_a_reset_is_followed_by_a_new_link(lab):
    lab.ask("SELECT MF")
    lab.session.start()
    assert lab.ask("SELECT MF") == "01 90 00"
    assert kinds(lab, TO_SERVER).count("SYN") == 2


def test_the_end_of_a_test_closes_the_link_and_the_card_its_channel(lab):
    lab.ask("SELECT MF")
    assert lab.bench.take_loose_ends() == []
    assert kinds(lab, TO_CARD)[-1] == "RST"
    assert (lab.terminal.open_channels, lab.terminal.event_list) == ([], b"")


def test_packets_are_checked_as_over_sms(lab):
    assert lab.send("SELECT MF", spoil="checksum").por.status == PorStatus.CHECKSUM_FAILED
    assert lab.send("SELECT MF").por.status == PorStatus.OK
    assert lab.send("SELECT MF", counter="+0").por.status == PorStatus.COUNTER_LOW
    assert lab.send("SELECT MF", spi=b"\0\1").por.status == PorStatus.INSUFFICIENT_SECURITY_LEVEL


def test_a_link_of_the_security_domain_reaches_nothing_else(tmp_path):
    lab = Lab("cat_tp", tmp_path, '[cat_tp]\ntarget = "ram"')
    assert lab.ask("80 CA 00 66 00", to="ram").startswith("01 90 00 66")
    assert lab.send("SELECT MF").por.status == PorStatus.TAR_UNKNOWN


def test_a_refused_push_is_explained(tmp_path):
    lab = Lab("cat_tp", tmp_path, '[targets.multiplexer]\ntar = "B20299"')
    with pytest.raises(CardFault, match=r"No CAT_TP link was opened.* 09 \(TAR_UNKNOWN\)"):
        lab.ask("SELECT MF")


def test_a_card_that_does_not_ask_for_the_event_is_not_sent_it(lab):
    lab.session.start(b"\xff" * 4)  # without SET UP EVENT LIST
    with pytest.raises(CardFault, match="No CAT_TP link was opened"):
        lab.ask("SELECT MF")
    assert not lab.logged("Envelope EVENT DOWNLOAD")


def test_a_channel_needs_a_terminal_profile(lab):
    lab.session.start(None)
    with pytest.raises(UsageError, match="CAT_TP needs a TERMINAL PROFILE"):
        lab.ask("SELECT MF")


def test_a_pin_in_an_unciphered_packet_stays_out_of_the_log(lab):
    for count in range(8):  # so that a segment ends inside the PIN
        lab.ask(*["SELECT MF"] * count, "VERIFY PIN pin2", spi=b"\x12\x01")
    assert any(b"9999" in raw for _, raw in lab.traffic)
    assert not lab.logged("39 39")


def capture(traffic):
    """Return a pcap file of raw IPv4 packets."""
    records = [struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 0xFFFF, 228)]
    for direction, raw in traffic:
        ports = (8000, 50000) if direction == TO_CARD else (50000, 8000)
        udp = struct.pack(">4H", *ports, 8 + len(raw), 0) + raw
        ip = struct.pack(">BxH4xBB2x2I", 0x45, 20 + len(udp), 64, 17, 0x7F000001, 0x7F000001) + udp
        records.append(struct.pack("<4I", 0, 0, len(ip), len(ip)) + ip)
    return b"".join(records)


def test_tshark_reads_every_pdu_as_we_do_and_finds_its_checksum_good(lab, tmp_path):
    tshark = need_program("tshark")
    lab.fault = at(4, lambda _: [])
    lab.increase()
    lab.ask(*READ, "SELECT MF", spi=b"\x12\x01")
    lab.bench.take_loose_ends()
    (tmp_path / "link.pcap").write_bytes(capture(lab.traffic))
    fields = ["checksum.status", "srcport", "dstport", "seq", "ack", "windowsize", "datalen"]
    fields += ["maxpdu", "maxsdu", "idlen", "rc", "eak"]
    flags = {"syn": "SYN", "ack": "ACK", "eak": "EACK", "rst": "RST", "nul": "NUL", "seg": "SEG"}
    names = [f"-ecattp.{name}" for name in (*fields, *(f"flags.{flag}" for flag in flags))]
    command = [tshark, "-nr", tmp_path / "link.pcap", "-dudp.port==8000,cattp", "-Tfields", *names]
    output = subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout
    pdus = [Pdu.parse(raw) for _, raw in lab.traffic]
    assert {pdu.kind for pdu in pdus} == {"SYN", "SYN/ACK", "ACK", "ACK/SEG", "ACK/EACK", "RST"}
    for line, pdu in zip(output.splitlines(), pdus, strict=True):
        cells = line.split("\t")
        syn = (pdu.max_pdu_size, pdu.max_sdu_size, len(pdu.identification))
        good = 1
        assert cells[: len(fields)] == [
            str(value)
            for value in (
                *(good, pdu.source_port, pdu.destination_port, pdu.sequence, pdu.acknowledgement),
                *(pdu.window, len(pdu.data), *(syn if "SYN" in pdu.kind else ("", "", ""))),
                pdu.reason if pdu.kind == "RST" else "",
                ",".join(map(str, pdu.out_of_sequence)),
            )
        ]
        is_set = (cell in ("1", "True") for cell in cells[len(fields) :])
        assert "/".join(n for n, on in zip(flags.values(), is_set, strict=True) if on) == pdu.kind
