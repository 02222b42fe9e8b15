import struct
import subprocess
from pathlib import Path

import pytest

from support.bearers import need_program
from support.cards import ScriptedCard
from support.processes import ROOT
from support.suites import run_steps, run_suite
from uicctest.codec.hexstring import show
from uicctest.config.profile import profile_for
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.pcap import PcapFile, TraceUnwritable

IP_UDP_GSMTAP = 20 + 8 + 16


@pytest.fixture
def trace(tmp_path):
    return tmp_path / "traces" / "run.pcap"


def packets(path):
    rest, found = path.read_bytes()[24:], []
    while rest:
        (size,) = struct.unpack_from("<I", rest, 8)
        if struct.unpack_from("!H", rest, 16 + 20) == (4729,):
            found.append(show(rest[16 + IP_UDP_GSMTAP : 16 + size]))
        rest = rest[16 + size :]
    return found


def traced(trace, steps, **settings):
    outcome = run_steps(steps, variables={"PCAP": trace}, **settings)
    assert outcome.status == "PASS", outcome.message
    return packets(trace)


def test_wireshark_decodes_the_trace(trace):
    tshark = need_program("tshark")
    steps = """\
        Send APDU    00 A4 00 04 02 2F E2
        Send APDU    00 B0 00 08 02
        Send APDU    00 A4 00 0C 02 12 34
        Expect Status    6A 82
        Send APDU    00 20 00 01 08 31*4 FF*4
        Expect Status    69 84
        Start Card Session
        Send Compact Script    rfm    SELECT MF
        Expect Response    01 90 00
    """
    count = len(traced(trace, steps))
    fields = ("gsm_sim.apdu.ins", "gsm_sim.apdu.sw", "gsm_sim.file_id", "gsm_sms.tp-oa")
    checks = ("ip.checksum.status", "_ws.malformed", "syslog.msg")
    options = [word for field in (*fields, *checks) for word in ("-e", field)]
    command = [tshark, "-n", "-o", "ip.check_checksum:TRUE", "-r", trace, "-T", "fields", *options]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    mark, *rows = [line.split("\t") for line in output.splitlines()]
    assert (mark[4:6], mark[6].startswith("Test ")) == (["1", ""], True)
    assert [row[0] for row in rows[:5]] == ["0xa4", "0xc0", "0xb0", "0xa4", "0x20"]
    assert (rows[0][2], rows[2][1], rows[3][1:3]) == ("0x2fe2", "0x9000", ["0x6a82", "0x1234"])
    assert [row[3] for row in rows if row[0] == "0xc2"] == ["1234"]
    assert [row[4:] for row in rows] == [["1", "", ""]] * count


def test_each_exchange_is_one_packet_in_the_form_of_t0(trace):
    card = ScriptedCard("62 00 90 00", "90 00", uses_t1=True)
    steps = "Send APDU    00 A4 00 04 02 3F 00 00\nSend APDU    00 44 00 00"
    assert traced(trace, steps, card=card) == [
        "00 A4 00 04 02 3F 00 62 00 90 00",
        "00 44 00 00 00 90 00",
    ]


def test_pins_and_keys_are_masked(trace):
    key = profile_for("simulator", None).key_sets["aes"].kic
    steps = f"""\
        Send APDU    00 20 00 01 08 37393133 FF*4
        Expect Status    63 C2
        Send APDU    80 D8 00 81 03 01 02 03
        Send APDU    00 D6 00 00 11 01 {key.hex()}
        Send APDU    00 B0 00 00 11
    """
    card = ScriptedCard("63 C2", "90 00", "90 00", f"{key.hex()} 02 90 00")
    assert traced(trace, steps, card=card) == [
        f"00 20 00 01 08 {'2A ' * 8}63 C2",
        "80 D8 00 81 03 2A 2A 2A 90 00",
        f"00 D6 00 00 11 01 {'2A ' * 16}90 00",
        f"00 B0 00 00 11 {'2A ' * 16}02 90 00",
    ]


def test_an_envelope_that_carries_a_pin_is_masked(trace):
    steps = """\
        Start Card Session
        Send Compact Script    rfm    VERIFY PIN pin2    spi=12 01
        Expect Response    01 90 00
    """
    (envelope,) = [packet for packet in traced(trace, steps) if packet.startswith("80 C2")]
    assert set(envelope.split()[5:-2]) == {"2A"}


def test_a_reply_that_holds_keys_is_masked(trace):
    file, link = PcapFile(trace), Link(ScriptedCard("01 02 90 00"), Journal())
    link.journal.write_exchange = file.write
    with link.secret_replies():
        link.send_raw(bytes.fromhex("00 C0 00 00 02"))
    assert packets(trace) == ["00 C0 00 00 02 2A 2A 90 00"]  # before it is closed, as after a kill
    file.close()


def test_the_trace_has_what_is_sent_after_the_last_test(trace, monkeypatch):
    sent, transmit = [], Link._transmit
    monkeypatch.setattr(Link, "_transmit", lambda *given: sent.append(1) or transmit(*given))
    suite = next((ROOT / "suites" / "examples").glob("*.robot")).read_text()
    assert run_suite(suite, variables={"PCAP": trace}).failures == {}
    assert len(packets(trace)) == len(sent)


def test_a_new_run_replaces_the_trace(trace):
    traced(trace, "Send APDU    00 A4 00 0C 02 3F 00")
    assert traced(trace, "Send APDU    00 A4 00 0C 02 2F E2") == ["00 A4 00 0C 02 2F E2 90 00"]


def test_each_job_of_pabot_has_its_own_trace(trace):
    run_steps("Send APDU    00 A4 00 0C 02 3F 00", variables={"PCAP": trace, "PABOTQUEUEINDEX": 3})
    assert [path.name for path in trace.parent.iterdir()] == ["run-3.pcap"]


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("card.toml", "which is not a trace and is left as it is. Choose another name."),
        ("card.toml/run.pcap", "run.pcap cannot be written: "),
    ],
)
def test_a_bad_path_stops_the_run_before_any_command(tmp_path, name, message):
    (tmp_path / "card.toml").write_text("format = 1")
    card = ScriptedCard()
    outcome = run_steps("Send APDU    00 44 00 00", card=card, variables={"PCAP": tmp_path / name})
    assert message in outcome.message
    assert (card.sent, (tmp_path / "card.toml").read_text()) == ([], "format = 1")


def test_a_failed_write_is_raised_once_so_that_the_card_can_be_put_back(trace):
    file = PcapFile(trace)
    file.close()
    file._file = Path(trace).open("rb", buffering=0)  # noqa: SIM115
    with pytest.raises(TraceUnwritable, match="cannot be written"):
        file.write(bytes(5), b"\x90\x00")
    file.write(bytes(5), b"\x90\x00")
