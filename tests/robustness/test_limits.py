"""The limits of docs/limits.md, but for those that are tested with their reader."""

import tracemalloc
from functools import reduce
from types import SimpleNamespace

import pytest

from support.management import ManagedCard, ScriptedWay
from support.suites import run_steps
from uicctest.codec import hexstring
from uicctest.codec.access_rules import ALWAYS, Operation, decode_expanded
from uicctest.codec.apdu import Ins, Response
from uicctest.codec.area_files.lines import read_lines
from uicctest.codec.area_files.script import parse_script
from uicctest.codec.errors import CodecError
from uicctest.codec.gp.registry import Entry, Subset
from uicctest.codec.ota.packet import PorStatus, ResponsePacket
from uicctest.codec.scp81.messages import HttpStream, Message
from uicctest.codec.tlv import tlv
from uicctest.config.profile import profile_for
from uicctest.config.rack_file import read_rack
from uicctest.config.statement_file import read_statement
from uicctest.errors import CardFault, UsageError
from uicctest.simulator import SimulatedCard
from uicctest.simulator.personalisation import PersonalisationError
from uicctest.terminal.files import FilePath, SelectedFile
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.management.manager import CardManager, read_package
from uicctest.toml_file import BadFile, read_toml

H = hexstring.parse
KIB = 1024
MORE_TIME = H("D0 09 81 03 01 02 00 82 02 81 82")


@pytest.fixture
def huge(tmp_path):
    """Makes a sparse file, which the test must not come to hold in memory."""

    def make(name):
        with (tmp_path / name).open("wb") as file:
            file.truncate(100_000_000)
        return tmp_path / name

    tracemalloc.start()
    yield make
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 50_000_000


@pytest.mark.parametrize(
    ("read", "error"),
    [
        (lambda path: profile_for("pcsc", str(path)), BadFile),
        (read_statement, BadFile),
        (read_rack, BadFile),
        (lambda path: SimulatedCard(str(path)), PersonalisationError),
    ],
    ids=["profile", "options statement", "rack", "variant"],
)
def test_a_huge_toml_file_is_refused_unread(huge, read, error):
    with pytest.raises(error, match=r"huge\.toml.*: it is larger than 256 KiB"):
        read(huge("huge.toml"))


def test_a_huge_cap_file_is_refused_unread(huge):
    with pytest.raises(UsageError, match=r"huge\.cap .*: it is larger than 8 MiB"):
        read_package(huge("huge.cap"))


def test_a_toml_file_may_reach_its_limits(tmp_path):
    path = tmp_path / "file.toml"
    path.write_text(f"{'a.' * 31}a = []\nb = {'[' * 32}{']' * 32}\n#".ljust(256 * KIB, "."))
    assert list(read_toml(path, "file")) == ["a", "b"]


@pytest.mark.parametrize(
    "text",
    [
        f"a = {'[' * 33}{']' * 33}",
        f"a = {'[' * 100_000}",
        f"a = {'{a=' * 50_000}",
        f"{'a.' * 100_000}a = 1",
        "[" + "'a' . " * 40_000 + "a]",
        f"[{'a.' * 20}a]\n{'a.' * 20}a = 1",
    ],
    ids=["just past", "lists", "tables", "a key", "a heading", "a heading and a key"],
)
def test_deeply_nested_toml_is_refused(tmp_path, text):
    (tmp_path / "file.toml").write_text(text)
    with pytest.raises(BadFile, match="nested more than 32 deep"):
        read_toml(tmp_path / "file.toml", "file")


def test_a_chain_of_profiles_has_an_end(tmp_path):
    (tmp_path / "0.toml").write_text('format = 1\nname = "base"')
    for number in range(1, 18):
        (tmp_path / f"{number}.toml").write_text(f'extends = "{number - 1}.toml"')
    assert profile_for("pcsc", str(tmp_path / "16.toml")).name == "base"
    with pytest.raises(BadFile, match=r"17\.toml extends a chain of more than 16 others"):
        profile_for("pcsc", str(tmp_path / "17.toml"))


@pytest.mark.parametrize("read", [hexstring.parse, hexstring.Pattern.parse])
def test_a_byte_string_cannot_expand_without_end(read):
    assert len(read("0102*65536")) == 128 * KIB
    for text in ("0102*65536 00", "00" * (128 * KIB + 1), f"{'AB' * 16}*99999 " * 10_000):
        with pytest.raises(CodecError, match="longer than 128 KiB"):
            read(text)


def test_a_scripts_line_cannot_hold_labels_without_end():
    (_, switch) = parse_script(b"RST\nSWI {" + b"9000:" * 819 + b"}")
    assert len(switch.branches) == 819
    with pytest.raises(CodecError, match="line 2: more than 4096 characters follow a brace"):
        parse_script(b"RST\nSWI {" + b"9000:" * 800_000 + b"}")


def test_a_long_run_of_returns_is_as_many_lines():
    assert read_lines(b"\r" * 500_000 + b"a\r\r\nb")[-2:] == [(500_001, "a"), (500_002, "b")]


@pytest.mark.parametrize("tag", [0xA0, 0xAF])
def test_an_access_rule_has_a_depth(tag):
    def nested(depth):
        return H("80 01 01") + reduce(lambda inner, _: tlv(tag, inner), range(depth), H("90 00"))

    assert decode_expanded(nested(16)) == {Operation.READ: ALWAYS}
    for depth in (17, 2000):
        with pytest.raises(CodecError, match="nested more than 16 deep"):
            decode_expanded(nested(depth))


def test_an_access_rules_alternatives_cannot_multiply_without_end():
    keys = [tlv(0xA4, tlv(0x83, bytes((number,)))) for number in range(60)]
    rule = b"".join(tlv(0xA0, *keys[at : at + 2]) for at in range(0, 60, 2))
    with pytest.raises(CodecError, match="more than 64 alternatives"):
        decode_expanded(H("80 01 01") + rule)


def test_an_http_body_has_an_end():
    def posted(size):
        raw = HttpStream(is_server=False).send(Message({"Host": "a"}, bytes(size), "/"))
        return HttpStream(is_server=True).receive(raw)

    assert len(posted(128 * KIB).body) == 128 * KIB
    with pytest.raises(CodecError, match="more than 131072 bytes"):
        posted(128 * KIB + 1)


class Endless(SimulatedCard):
    """Is sound until the instruction `start`. From then on, `answer` speaks for it."""

    def __init__(self, start, answer):
        super().__init__()
        self._start, self._answer, self.count = start, answer, 0

    def transmit(self, apdu):
        if not self.count and apdu[1] != self._start:
            return super().transmit(apdu)
        self.count += 1
        assert self.count < 10_000, "the terminal does not give up"
        return self._answer(apdu)


def commanding(apdu):
    return MORE_TIME + H("90 00") if apdu[1] == Ins.FETCH else H("91 0B")


@pytest.mark.parametrize("status", ["61 01", "9F 01", "9E 01"])
def test_endless_response_data_fails_the_step(status):
    card = Endless(Ins.READ_BINARY, lambda _: H(status))
    outcome = run_steps("Send APDU    00 B0 00 00 01", card=card)
    assert outcome.message == "READ BINARY: data still waits after 300 fetches"
    assert card.count == 301


@pytest.mark.parametrize(("first", "count"), [("6C 02", 2), ("61 02", 3)])
def test_a_length_is_corrected_once_and_the_next_6c_is_the_outcome(first, count):
    card = Endless(Ins.READ_BINARY, lambda apdu: H(first if apdu[4] == 1 else "6C 03"))
    outcome = run_steps("Send APDU    00 B0 00 00 01\nExpect Status    90 00", card=card)
    assert "6C 03 (wrong Le, 3 bytes are there)" in outcome.message
    assert card.count == count


@pytest.mark.parametrize(
    ("start", "steps", "message"),
    [
        (Ins.TERMINAL_PROFILE, "", "session has not ended after 200 commands; the last was MORE"),
        (Ins.ENVELOPE, "Load Package    {cap}", "No whole PoR has come in 600 exchanges"),
    ],
)
def test_endless_proactive_commands_fail_the_step(request, start, steps, message):
    steps = steps.format(cap=(request.config.rootpath / "tests/applets/hello/hello.cap").as_posix())
    outcome = run_steps(f"Start Card Session\n{steps}", card=Endless(start, commanding))
    assert outcome.status == "FAIL"
    assert message in outcome.message


def test_endless_registry_data_fails_the_step():
    page = Response(bytes(Entry(bytes(5), 7)), 0x6310)
    manager = CardManager(
        ScriptedWay(lambda commands, _keys: (len(commands), page)), ManagedCard().terminal
    )
    with pytest.raises(CardFault, match="GET STATUS has not ended after 200 answers"):
        manager.entries(Subset.APPLICATIONS)


def test_an_endless_data_object_fails_the_step():
    link = Link(Endless(Ins.RETRIEVE_DATA, lambda _: bytes(256) + H("62 F1")), Journal())
    file = SelectedFile(link, FilePath("EF_BER-TLV", (H("3F00"), H("7F5A"), H("6F09")), None))
    with pytest.raises(CardFault, match="Object 80 of EF_BER-TLV never ends"):
        file.retrieve(0x80)
    assert link.card.count == 300


def test_endless_promises_of_a_por_fail_the_step():
    server = ManagedCard().bench.ota_server
    packet = server.sender.build(b"", "rfm")
    promise = ResponsePacket(packet.header.tar, packet.counter, PorStatus.RESPONSE_BY_SMS_SUBMIT)
    bearer = SimpleNamespace(next_response=lambda effort: promise if effort else None)
    with pytest.raises(CardFault, match="sent 16 response packets, but not the final one"):
        server.exchange(packet, bearer, lambda: None)
