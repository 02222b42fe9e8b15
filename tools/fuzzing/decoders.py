"""Each codec's readers, by its module. Any bytes must give a value or a `CodecError`."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from random import Random

from fuzzing import mutation
from fuzzing.applet_values import APPLET_VALUES
from fuzzing.readers import Subject
from uicctest.codec import access_rules, cat, file_control, hci, hexstring, sms, status, tlv
from uicctest.codec.access_text import ExpectedCondition
from uicctest.codec.apdu import Command, Response
from uicctest.codec.area_files.parameters import parse_parameters
from uicctest.codec.area_files.results import AppletResults
from uicctest.codec.area_files.script import parse_script
from uicctest.codec.atr import Atr
from uicctest.codec.cap import Cap, contents
from uicctest.codec.cap.constant_pool import read_constants
from uicctest.codec.cat.text import read_ussd_text
from uicctest.codec.cattp.connection import Connection
from uicctest.codec.cattp.pdu import HEADER_SIZE, Flag, Pdu, checksum
from uicctest.codec.cell_broadcast import Page, join_pages
from uicctest.codec.errors import CodecError
from uicctest.codec.file_description import FileDescription
from uicctest.codec.file_info import FileInfo
from uicctest.codec.file_set import parse_file_set
from uicctest.codec.file_values import CODINGS
from uicctest.codec.gp.commands import Install, LoadFile
from uicctest.codec.gp.keys import Key, KeyData, PutKey
from uicctest.codec.gp.parameters import InstallParameters, LoadParameters
from uicctest.codec.gp.registry import Entry
from uicctest.codec.gp.rendering import describe_load_parameters, describe_parameters
from uicctest.codec.gp.scp.handshake import CardHello, Protocol
from uicctest.codec.gp.scp.offer import DomainFci, declared_options
from uicctest.codec.gp.scp.scp02 import Scp02
from uicctest.codec.gp.scp.scp03 import Scp03
from uicctest.codec.gp.scp.session import Level, Session, StaticKeys
from uicctest.codec.ota import packet, script
from uicctest.codec.ota.packet import CommandHeader, Framing, ResponsePacket
from uicctest.codec.ota.security import Keys, Spi
from uicctest.codec.scp81.messages import HttpStream
from uicctest.codec.scp81.trigger import Trigger
from uicctest.codec.toml_text import parse_toml
from uicctest.codec.ussd import UssdString, join_segments
from uicctest.locations import DATA

_KEY = Key.of("aes", bytes(range(16)))
_KEYS = Keys(_KEY.value, _KEY.value)
_HEADERS = [
    CommandHeader(Spi.parse(bytes.fromhex(spi)), key, key, b"\xb0\0\0")
    for spi, key in (("0001", 0), ("1105", 0x15), ("1619", 0x15), ("1619", 0x22), ("0411", 0x22))
]
_SYN = Pdu(Flag.SYN, 2, 1, 10, window=4, max_pdu_size=100, max_sdu_size=100, identification=b"id")
_PDUS = [
    _SYN,
    Pdu(Flag.ACK | Flag.SEG, 2, 1, 11, 0, 4, b"data"),
    Pdu(Flag.ACK | Flag.EACK, 2, 1, 11, 0, 4, out_of_sequence=(2, 3)),
    Pdu(Flag.RST, 2, 1, 11, reason=4),
]
_INSTALL_PARAMETERS = (
    "C9 01 00 EF 18 C8 02 01 00 CA 0A 01 00 FF 01 10 01 00 05 00 00 B0 06 86 01 00 88 01 01",
    "C9 00 EA 1A 80 0F 01 00 10 01 00 00 00 02 01 02 03 A0 00 01 00 81 04 00 01 00 00 C3 01 00",
)
_RULE = "80 01 01 90 00 80 01 02 A0 0C A4 03 83 01 01 AF 05 A4 03 83 01 0A 84 01 32 97 00"
_FCP = "82 05 42 21 00 04 02 83 02 6F 01 8A 01 05 8C 03 03 00 10 80 01 08 88 01 08 A5 03 C1 01 00"
_VALUES = {
    "iccid": "98 00 10 32 54 76 98 10 32 F4",
    "imsi": "08 09 10 10 10 32 54 76 98",
    "plmns": "00 F1 10 FF FF FF",
    "plmns_with_technology": "00 F1 10 C0 80",
    "dialling_number": "42 FF 03 91 21 F3 FF*10",
    "application": "61 0A 4F 05 A0*5 50 01 41 FF",
}
_SCRIPT = b"""\
REM A sample
RST
INI FF FF
CMD A0 C2 00 00 02 \\
    D3 00 [01 XX] (91 10, 90 00)
SWI {
91 XX:
    CMD A0 12 00 00 10
90 00: RST
}
"""
_PARAMETERS = b"""\
[CONVERT]
PackageAID = F0 00 00 00 01
AppletClassAID = F0 00 00 00 02
[INSTALL(load)]
PackageNonVolatileMemSize = 0D27
[LOAD]
MaxLoadCommandDataLength = 6C ; a comment
[INSTALL(install)]
InstanceAID = F0 00 00 00 03
AccessDomain = 00
PriorityLevel = FF
MaxNumberOfTimers = 01
MaxMenuEntryTextLength = 10
MaxNumberOfMenuEntries = 01
MenuEntriesPositionIdentifier = 0005
MaxNumberOfChannels = 01
MSLFieldLength = 02
MSLParameter = 01
MSLData = 12
"""
_FILE_SET = b"""\
[group]
under = ["MF", "ADF1/7F10"]
access = "ADM1 read=ALWAYS"
6F01 = { name = "A", transparent = "FF*3", sfi = 2, state = "deactivated" }
6F02 = { name = "B", linear = ["01", "02"], count = 4, access = 2 }
6F03 = { name = "C", rules = ["ALWAYS", "PIN1|ADM1"] }
6F04 = { name = "D", link = "MF/6F01" }
"""
_CHUNKED = b"Transfer-Encoding: chunked\r\n\r\n2\r\nab\r\n0\r\n\r\n"


def _binary(read: Callable[[bytes], object], *seeds: str | bytes) -> Subject:
    return Subject(read, [hexstring.parse(s) if isinstance(s, str) else s for s in seeds])


def _textual(read: Callable[[str], object], *seeds: str) -> Subject:
    encoded = [seed.encode() for seed in seeds]
    return Subject(lambda data: read(data.decode(errors="replace")), encoded, mutation.text)


def _shown(read: Callable[[bytes], object]) -> Callable[[bytes], object]:
    """What a card has sent is logged, so its text must not fail either."""
    return lambda data: str(read(data)).encode()


def _secured_commands(protocol: type[Scp02 | Scp03]) -> Subject:
    def session() -> Session:
        opened = protocol(StaticKeys(_KEY.value, _KEY.value), bytes(8), bytes(8))
        opened.level = Level.CIPHERED
        return opened

    seeds = [bytes(session().wrap(Command(0x80, 0xE2, data=bytes(size)))) for size in (0, 20)]
    return Subject(lambda d: session().unwrap(Command.parse(d)), seeds, mutation.command)


def _read_package(data: bytes) -> None:
    cap = Cap.parse(data)
    for read in (contents.read_classes, contents.read_statics, contents.read_exports):
        read(cap)
    read_constants(cap)
    contents.read_handlers(cap)
    for offset in cap.install_methods.values():
        contents.read_method_header(cap, offset)
    cap.with_aids({cap.aid: bytes(5)}).load_file()


def _read_receipt(framing: Framing, data: bytes) -> None:
    for header in _HEADERS:
        with suppress(CodecError):
            packet.read_response(data, header, _KEYS, framing)
            return
    raise CodecError("it answers none of the commands")


def _open_command(framing: Framing, data: bytes) -> None:
    sealed = packet.read_command(data, framing)
    str(sealed.header)
    sealed.open(_KEYS)


def _take_pdu(data: bytes) -> None:
    link = Connection(1, 100, 100, 0)
    for pdu in (Pdu.parse(data), _SYN, Pdu.parse(data)):
        link.receive(pdu)
        link.time_out()
        list(map(bytes, link.take_output()))


def changed_pdu(chance: Random, raw: bytes) -> bytes:
    """Change a CAT_TP PDU, and give it the right checksum."""
    raw = chance.choice((mutation.in_place, mutation.in_place, mutation.reshaped))(chance, raw)
    head, tail = raw[: HEADER_SIZE - 2], raw[HEADER_SIZE:]
    return head + checksum(head + bytes(2) + tail).to_bytes(2) + tail


def _packets() -> dict[str, Subject]:
    subjects = {}
    for framing in Framing:
        commands = [packet.build_command(h, 1, b"data", _KEYS, framing) for h in _HEADERS]
        receipt = ResponsePacket(b"\xb0\0\0", 1, 0, b"data")
        receipts = [packet.build_response(receipt, h, _KEYS, framing) for h in _HEADERS]
        name = f"ota.packet {framing.name.lower()}"
        subjects[f"{name} command"] = Subject(partial(_open_command, framing), commands)
        subjects[f"{name} response"] = Subject(partial(_read_receipt, framing), receipts)
    return subjects


def _packages() -> dict[str, Subject]:
    archives = [path.read_bytes() for path in sorted(DATA.glob("applets/*/*.cap"))]
    blocks = [Cap.parse(each).load_file() for each in archives]
    repacked = partial(mutation.archive, change=mutation.reshaped, parts=[".cap"])
    return {
        "cap.file": Subject(_read_package, archives, repacked, stacks=False),
        "cap.contents": Subject(_read_package, blocks, mutation.load_file, stacks=False),
    }


DECODERS = {
    **_packets(),
    **_packages(),
    **APPLET_VALUES,
    "access_rules expanded": _binary(access_rules.decode_expanded, _RULE),
    "access_rules compact": _binary(access_rules.decode_compact, "03 00 10 40 FF"),
    "access_rules text": _textual(
        access_rules.parse_rule, "ADM1 read=ALWAYS update=PIN1|PIN2&ADM2"
    ),
    "atr": _binary(Atr.parse, "3B 17 94 10 20 30 40 83 90 00", "3B 81 80 1F C7 80 59"),
    "apdu command": _binary(_shown(Command.parse), "00 A4 00 04 02 3F 00 00"),
    "apdu response": _binary(Response.parse, "01 90 00"),
    "area_files.parameters": Subject(parse_parameters, [_PARAMETERS], mutation.text),
    "area_files.results": _binary(lambda d: AppletResults.parse(d).failed, "05 F0*5 02 CC 00"),
    "area_files.script": Subject(parse_script, [_SCRIPT], mutation.text),
    "cat.messages command": _binary(
        _shown(cat.ProactiveCommand.parse),
        "D0 19 81 03 01 24 00 82 02 81 82 05 05 82 01 D7 F0 81 8F 02 01 41 8D 03 00 C8 34",
    ),
    "cat.messages response": _binary(
        _shown(cat.TerminalResponse.parse), "81 03 01 21 00 82 02 82 81 83 01 00"
    ),
    "cat.messages envelope": _binary(_shown(cat.Envelope.parse), "D6 07 99 01 09 82 02 82 81"),
    "cat.text string": _binary(lambda d: cat.read_text_string(d).encode(), "00 C8 34", "08 00 41"),
    "cat.text ussd": _binary(lambda d: read_ussd_text(d).encode(), "0F AA 18", "11 65 37 00 41"),
    "cat.text alpha": _binary(
        lambda d: cat.read_alpha(d).encode(), "41 1B 65", "80 00 41", "81 01 08 C1", "82 01 D7F0 81"
    ),
    "cattp.pdu": Subject(_shown(Pdu.parse), list(map(bytes, _PDUS)), changed_pdu),
    "cattp.connection": Subject(_take_pdu, list(map(bytes, _PDUS)), changed_pdu),
    "cell_broadcast": _binary(lambda d: join_pages([Page.parse(d)]), "00 01 10 80 F6 11 01"),
    "file_control creation": _binary(
        file_control.parse_creation,
        _FCP,
        f"82 02 78 21 83 02 7F 01 8A 01 05 81 01 10 AB 1B {_RULE}",
    ),
    "file_control resizing": _binary(
        lambda d: file_control.parse_resizing(file_control.template_content(d))[1].filling(9),
        "62 0C 83 02 6F 01 80 01 08 A5 03 C2 01 00",
    ),
    "access_text": _textual(ExpectedCondition.parse, "PIN1|PIN2&ADM or KEY02/NEVER"),
    "file_description uicc": _binary(
        _shown(FileDescription.from_fcp),
        f"62 26 {_FCP} C6 06 90 01 80 83 01 01",
        "62 16 82 02 41 21 83 02 6F 07 8A 01 05 8B 06 6F 06 00 01 01 02 80 01 09",
    ),
    "file_description sim": _binary(_shown(FileDescription.from_sim), "00*6 04 40 00*5 03 04"),
    **{
        f"file_values {name}": _binary(_shown(read), _VALUES.get(name, "FF*30"))
        for name, read in CODINGS.items()
    },
    "file_info uicc": _binary(FileInfo.from_fcp, f"62 26 {_FCP} C6 06 90 01 80 83 01 01"),
    "file_info sim": _binary(FileInfo.from_gsm, "00*6 04 00*6 01 04", "00*6 02 00*15"),
    "file_set": _textual(lambda text: parse_file_set(parse_toml(text)), _FILE_SET.decode()),
    "gp.commands install": Subject(
        lambda d: Install.parse(Command.parse(d)).command,
        [hexstring.parse("80 E6 0C 00 18 05 F0*5 05 F1*5 05 F2*5 01 00 02 C9 00 00")],
        mutation.command,
    ),
    "gp.commands load": _binary(LoadFile.parse, "E2 0A 4F 05 F0*5 C3 01 00 C4 02 01 00"),
    "gp.keys": Subject(
        lambda d: [key.unwrap(_KEY).check_value for key in PutKey.parse(Command.parse(d)).keys],
        [
            bytes(
                PutKey(1, [KeyData.wrapping(_KEY, _KEY, extended_as=n) for n in (1, None)]).command
            )
        ],
        mutation.command,
    ),
    "gp.parameters install": _binary(
        lambda d: bytes(InstallParameters.parse(d)), *_INSTALL_PARAMETERS
    ),
    "gp.parameters load": _binary(LoadParameters.parse, "EF 0A C6 02 01 00 C7 04 00 00 01 00"),
    "gp.registry": _binary(Entry.parse_all, "E3 12 4F 05 F0*5 9F 70 01 07 EA 05 80 03 01 02 01"),
    "gp.rendering": _binary(describe_parameters, *_INSTALL_PARAMETERS),
    "gp.rendering load": _binary(describe_load_parameters, "EF 04 C6 02 12 34"),
    "gp.scp.handshake": _binary(CardHello.parse, "00*10 20 02 00*16", "00*10 30 03 70 00*19"),
    "gp.scp.offer": _binary(
        lambda d: (DomainFci.read(d), declared_options(d, Protocol.SCP02)),
        "6F 0D 84 05 A0*5 A5 04 9F 65 01 FF",
        "73 0D 64 0B 06 09 2A 86 48 86 FC 6B 04 02 55",
    ),
    "gp.scp.scp02": _secured_commands(Scp02),
    "gp.scp.scp03": _secured_commands(Scp03),
    "hci": _binary(hci.Message.parse, "81 01 01 00"),
    "hexstring bytes": _textual(hexstring.parse, '0x01:02 FF*3 01..03 "text"'),
    "hexstring pattern": _textual(
        lambda t: hexstring.Pattern.parse(t).matches(b"1"), "0X XX*2 ..."
    ),
    "ota.script compact": _binary(
        lambda d: list(script.read_compact(d)), "00 A4 00 0C 02 3F 00 00 B0 00 00 02"
    ),
    "ota.script expanded": _binary(
        script.read_expanded, "AA 09 83 01 01 22 04 00 44 00 00", "AE 80 81 01 82 00 00"
    ),
    "ota.script compact response": _binary(script.read_compact_response, "01 90 00 FF"),
    "ota.script expanded response": _binary(
        script.read_expanded_response,
        "AB 0A 80 01 01 23 02 90 00 90 01 01",
        "AF 80 23 02 9000 0000",
    ),
    "ota.security": _binary(_shown(Spi.parse), "16 21"),
    "scp81.messages request": Subject(
        _shown(lambda d: HttpStream(is_server=True).receive(d)),
        [b"POST /a HTTP/1.1\r\nHost: a\r\n" + _CHUNKED],
        mutation.text,
    ),
    "scp81.messages response": Subject(
        _shown(lambda d: HttpStream(is_server=False).receive(d)),
        [b"HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nab", b"HTTP/1.1 200 OK\r\n" + _CHUNKED],
        mutation.text,
    ),
    "scp81.trigger": _binary(
        Trigger.parse, bytes(Trigger(b"\x35\x01\x03", "i", 1, 1, "h", "a", "/"))
    ),
    "sms deliver": _binary(
        lambda d: sms.join([sms.Deliver.parse(d).user_data]),
        "44 04 91 21 43 7F F6 00*7 0A 07 00 03 01 02 01 70 00 01 02",
    ),
    "sms submit": _binary(sms.Submit.parse, "11 00 04 91 21 43 00 00 FF 02 C8 34"),
    "status": _binary(lambda d: status.describe(Response.parse(d).sw), "63 C1", "61 00"),
    "tlv ber": _binary(tlv.parse_ber, "62 03 80 01 00 DF 81 01 81 80 00*128"),
    "tlv comprehension": _binary(tlv.parse_comprehension, "81 01 00 7F 81 23 81 80 00*128"),
    "toml_text": _textual(parse_toml, "a.b = [1, { c = 'd' }]\n[e]\nf = 0x10"),
    "ussd": _binary(lambda d: join_segments([UssdString.parse(d)]), "96 05 01 01 01 03", "0F 41"),
}
