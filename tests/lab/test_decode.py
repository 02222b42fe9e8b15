import io
import json
import re
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.processes import ROOT
from uicctest.cli import main
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import parse
from uicctest.codec.ota.packet import CommandHeader, ResponsePacket, build_command, build_response
from uicctest.codec.ota.security import Keys, Spi
from uicctest.config.profile import profile_for
from uicctest.lab.decoding import FORMS, explain

PROFILE = profile_for("simulator", None)
KEYS = Keys(PROFILE.key_sets["des"].kic, PROFILE.key_sets["des"].kid)
HEADER = CommandHeader(Spi.parse(b"\x16\x19"), 0x15, 0x15, parse("B0 00 00"))
SELECT = "00 A4 00 0C 02 3F 00"
VERIFY = "00 20 00 01 08 37 39 31 33 FF FF FF FF"
PACKET = f"00 22 0D 00 01 00 00 B0 00 00 00*4 07 00 {SELECT} {VERIFY}"
TPDU = f"44 04 81 21 43 7F F6 00*7 27 02 70 00 {PACKET}"
ENVELOPE = f"D1 3C 82 02 83 81 8B 36 {TPDU}"
POR = "02 71 00 00 0E 0A B0 00 00 00*4 07 00 00 01 6A 82"
ANSWER = "81 03 01 23 00 82 02 82 81 83 01 00"
SEND_USSD = "81 03 01 12 00 82 02 81 83"
FOR_LOAD = "05 F0 01 02 03 04 00 00"
SECURED = build_command(HEADER, 0x1234, parse(SELECT), KEYS).hex()
SECURED_POR = build_response(ResponsePacket(HEADER.tar, 0x1234, 0, b"\x01\x90\x00"), HEADER, KEYS)


@pytest.fixture
def decode(capsys):
    def call(*words, status=0):
        assert main(["decode", *words]) == status
        out, err = capsys.readouterr()
        assert not (out if status else err)
        return err if status else out

    return call


def test_an_envelope_is_explained_down_to_its_script(decode):
    assert (
        decode(f"80 C2 00 00 3E {ENVELOPE}")
        == """\
Command ENVELOPE: CLA 80 (channel 0), INS C2, P1 00, P2 00, Lc 62
  Envelope SMS PP DOWNLOAD
    DEVICE IDENTITIES: 83 81 (NETWORK to UICC)
    SMS TPDU:
      SMS-DELIVER: PID 7F, DCS F6
      Header elements: 70 00
      Command packet: TAR B0 00 00, SPI 00 01 (unsecured; PoR, by SMS-DELIVER-REPORT), KIc 00, KID 00
        CNTR 0000000007; no checksum
        Compact script
          Command SELECT: CLA 00 (channel 0), INS A4, P1 00, P2 0C, Lc 2
            Data: 3F 00
          Command VERIFY PIN: CLA 00 (channel 0), INS 20, P1 00, P2 01, Lc 8
            Data: <hidden>
"""  # noqa: E501
    )


@pytest.mark.parametrize(
    ("text", "start", "detail"),
    [
        ("01:b0:00:10:00", "Command READ BINARY: CLA 01 (channel 1)", "Le 256"),
        ("A0 A4 00 00 02 7F 20", "Command SELECT: CLA A0 (GSM)", "Data: 7F 20"),
        ("00 02 00 00", "Command with an unknown instruction", "INS 02"),
        ("80 F2 40 02 02 4F 00", "Command GET STATUS", "Data: 4F 00"),
        ("6A82", "Response with status 6A 82", "not found"),
        ("00 B0 00 00 01 69 86", "Command READ BINARY", "Le 1\nResponse with status 69 86"),
        ("00 B0 00 00 02 12 34 90 00", "Command READ BINARY", "ending)\n  Data: 12 34"),
        (f"{SELECT} 90 00", "Command SELECT", "Data: 3F 00\nResponse with status 90 00"),
        ("D0 0D 81 03 01 21 00 82 02 81 02 8D 02 04 41", "Proactive command DISPLAY TEXT", "TEXT"),
        ("D3 07 82 02 01 81 90 01 05", "Envelope MENU SELECTION", "ITEM IDENTIFIER: 05"),
        (TPDU, "SMS-DELIVER", "Command SELECT"),
        (PACKET, "Command packet: TAR B0 00 00", "Command SELECT"),
        (f"02 70 00 {PACKET}", "Command packet: TAR B0 00 00", "Command SELECT"),
        (POR, "Response packet: TAR B0 00 00", "1 executed; 6A 82"),
        (f"{POR} 90 00", "Response with status 90 00", "Status 00 (OK)"),
        (f"AA 09 22 07 {SELECT}", "Expanded script of definite length", "Command SELECT"),
        (f"AA 09 22 08 {SELECT}", "Expanded script", "Bad format: wrong length"),
        (f"{SELECT} 00 B0 00 00 00", "Compact script", "Command READ BINARY"),
        ("80 E6 02 00 0A 05 F0 01 02 03 04 00*4", "Command INSTALL", "load file: F0 01 02 03 04"),
        ("3B 13 96 83 90 00", "Answer to reset (ATR): direct", "Historical bytes: 83 90 00"),
        ("3B 81 80 1F C7 80 59", "Answer to reset", "TD2 1F, TA3 C7\n  Historical bytes: 80\n"),
        ("3B 80 01 81", "Answer to reset (ATR): direct convention, T=1", "TCK 81: right"),
        ("3B 80 01 82", "Answer to reset", "TCK 82: wrong"),
        (f"{ANSWER} 8D 03 04 6F 6B", "Terminal response to GET INPUT", "'ok'"),
        (f'AT+STKTR="{ANSWER}"', "Terminal response to GET INPUT", "RESULT: 00"),
        ("0x81, 0x03, 0x01, 0x21, 0x00, 0x82, 0x02, 0x81, 0x02,", "Proactive command", "DISPLAY"),
        (f"D0 11 {SEND_USSD} 8A 06 0F AA 18 0C 36 02", "Proactive command SEND USSD", "'*100#'"),
        (f"D0 0E {SEND_USSD} 8A 03 48 04 16", "Proactive command", "'\u0416'"),
        (f"D0 10 {SEND_USSD} 8A 05 11 65 37 04 16", "Proactive command", "'\u0416'"),
        (f"84 E6 02 00 12 {FOR_LOAD} 00 00 01..08", "Command INSTALL", "04\n  C-MAC: 01 02"),
        (f"E1 E6 02 00 1A {FOR_LOAD} 00 00 01..10", "Command INSTALL", "04\n  C-MAC: 01 02"),
        ("84 E6 02 00 18 77*16 01..08", "Command INSTALL", "it may be ciphered\n  C-MAC: 01"),
        ("84 82 01 00 10 77*8 01..08", "Command EXTERNAL AUTHENTICATE", "77\n  C-MAC: 01"),
        (f"80 E6 02 00 10 {FOR_LOAD} 06 EF 04 C6 02 01 00 00", "Command INSTALL", "(C6): 256"),
        ("80 E6 40 00 0B 00*4 05 EF 03 CF 01 81 00", "Command INSTALL", "EF 03 CF 01 81"),
        (f"{ANSWER} 90 00", "Terminal response to GET INPUT", "(OK)\nResponse with status 90 00"),
        (f"{ANSWER} 91 20", "Terminal response to GET INPUT", "(OK)\nResponse with status 91 20"),
        (f"{ANSWER} 8D 03 04 90 00", "Terminal response", "TEXT STRING: 04 90 00"),
        ("AA 1B DB", "Expanded script", "not certain: only the first byte"),
        ("3F 00", "Answer to reset", "not certain: this is also the identifier of the MF"),
        ("4F B0 00 00 01", "Command READ BINARY", "The form is not certain"),
        ("ATR: 3B-02-14-50", "Answer to reset", "Historical bytes: 14 50"),
        ("A>> T=0 (4+0002) 80F24002 02 4F00", "Command GET STATUS", "Data: 4F 00"),
        ("A<< (0002+2) (12ms) 1234 9000", "Response with status 90 00", "Data: 12 34"),
        ("<- 9000: 1234", "Response with status 90 00", "Data: 12 34"),
        ("=> 00 B0 00 00 01", "Command READ BINARY", "Le 1"),
        ("{ (byte)0x80, (byte)0xF2, 0x00, 0x0C, 0x00 };", "Command STATUS", "P2 0C"),
        ("12 34 56 90 00", "Response with status 90 00", "The form is not certain"),
    ],
)
def test_the_form_is_recognised(decode, text, start, detail):
    explanation = decode(*text.split())
    assert explanation.startswith(start)
    assert detail in explanation


def test_the_profiles_keys_open_a_packet_and_its_proof_of_receipt(decode):
    assert "ciphered bytes; --profile gives the keys" in decode(SECURED)
    assert "seem to be ciphered; --profile gives the keys" in decode(SECURED_POR.hex())
    for text, detail in ((SECURED, "Command SELECT"), (SECURED_POR.hex(), "Data: 01 90 00")):
        explanation = decode("--profile", "simulator", text)
        assert "CNTR 0000001234; checksum right, key set des" in explanation
        assert detail in explanation


@pytest.mark.parametrize("text", [SECURED, SECURED_POR.hex()])
def test_a_damaged_packet_is_not_called_right(decode, text):
    explanation = decode("--profile", "simulator", text[:-2] + f"{int(text[-2:], 16) ^ 1:02X}")
    assert "no key set of the profile fits" in explanation
    assert "right" not in explanation


@pytest.mark.parametrize(
    "text",
    [
        VERIFY,
        f"{VERIFY} 63 C2",
        f"{VERIFY[:-3]} 90 00",
        f"80 C2 00 00 3E {ENVELOPE} 91 20",
        f"80 C2 00 00 30 {ENVELOPE} 91 20",
        f"{ENVELOPE} 91 20",
        f"{SELECT} {VERIFY} 90 00",
        f"AA 0F 22 0D {VERIFY}",
        "80 D8 00 81 04 37 39 31 33",
        "84 D8 00 81 0C 37 39 31 33 01..08",
        "80 E6 0C 00 0F 00*4 09 C9 04 37 39 31 33 EA 01 80 00",
        "80 E6 0C 00 0C 00*4 06 C9 05 37 39 31 33 00",
        "80 E6 0C 00 10 00*4 0A C9 00 EF 06 C9 04 37 39 31 33 00",
        "80 E6 0C 00 0C 00*5 06 C9 04 37 39 31 33",
        "80 E6 0C 00 0C 00*3 06 C9 04 37 39 31 33 00 00",
        "80 E2 80 00 04 37 39 31 33",
        "84 E2 80 00 0C 37 39 31 33 01..08",
        "81 03 01 23 04 82 02 82 81 83 01 00 8D 05 04 37 39 31 33",
        "80 14 00 00 13 81 03 01 23 05 82 02 82 81 83 01 00 8D 05 04 37 39 31 33",
        "80 E6 0C 00 0C 00*4 06 C9 00 37 39 31 33 00",
        "80 E6 08 00 0C 00*4 06 C9 04 37 39 31 33 00",
    ],
)
def test_no_pin_or_key_is_printed(capsys, text):
    main(["decode", text])
    said = "".join(capsys.readouterr())
    assert said
    assert "37 39" not in said
    assert "object 37" not in said


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["hello"], "not hex: 'H' at digit 1."),
        (["00 A4 0"], "not hex: group 3 has an odd number of digits (1)."),
        (["DEADBEEF"], "this is no APDU, envelope, proactive command, secured packet, script or"),
        ([SELECT[:-3]], "Read as 'apdu', the command APDU's Lc says 2 bytes, but 1 follow."),
        (["3B 17 94 10"], "Read as 'atr', "),
        ([f"{ANSWER} 8D 09 04 90 00"], "Read as 'terminal-response', "),
        (["3B 02 14 50 90 00"], "Read as 'atr', the ATR has 2 bytes too many"),
        (["48 65 6C 6C 6F"], "name it with --as"),
        (["AE 98"], "name it with --as"),
        (["12 34 63 9E"], "name it with --as"),
        (["12 34 56 65 73"], "name it with --as"),
        (["00 02 90 00"], "these bytes may be 'apdu' or 'response'"),
        (["D1 05 82 02 83"], "Read as 'envelope', "),
        (["--as", "packet", SELECT], "the length of the command packet says 164 bytes, but 5"),
        (["--profile", "absent.toml", SELECT], "absent.toml"),
    ],
)
def test_junk_is_refused(decode, words, message):
    assert message in decode(*words, status=1)


def test_standard_input_is_read(decode, monkeypatch):
    def pipe(content):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(content)))

    pipe("00 A4 00 0C\r\n02 3F 00\r\n".encode("utf-16"))
    assert decode().startswith("Command SELECT")
    pipe(b"\n")
    assert "there is nothing to decode" in decode(status=1)


SEEDS = [
    ENVELOPE,
    f"80 C2 00 00 3E {ENVELOPE}",
    PACKET,
    TPDU,
    POR,
    SECURED,
    f"AA 09 22 07 {SELECT}",
]


@settings(max_examples=400)
@given(
    st.sampled_from(SEEDS).map(parse) | st.binary(min_size=1, max_size=30),
    st.lists(st.tuples(st.integers(0, 70), st.integers(0, 255)), max_size=3),
    st.sampled_from([None, *FORMS]),
)
def test_any_bytes_are_explained_or_refused(seed, changes, form):
    data = bytearray(seed)
    for place, value in changes:
        data[place % len(data)] = value
    with suppress(CodecError):
        assert explain(bytes(data), form, PROFILE)


def test_other_projects_packets_are_recognised(reference):
    lines = (reference / "vectors" / "secured-packets.jsonl").read_text().splitlines()
    vectors = [v for v in map(json.loads, lines) if v["kind"] in ("command", "response")]
    whole = [v for v in vectors if v["valid"] and v["packet_includes"]["length"]]
    assert len(whole) > 50
    for vector in whole:
        tar = bytes.fromhex(vector["tar"]).hex(" ").upper()
        start = f"{vector['kind'].title()} packet: TAR {tar}"
        assert explain(bytes.fromhex(vector["packet"])).startswith(start), vector["id"]


def test_the_manuals_example(decode):
    page = (ROOT / "docs" / "traces.md").read_text(encoding="utf-8")
    words, output = re.search(r"\$ uicctest decode (.*?)\n(.*?)```", page, re.DOTALL).groups()
    assert decode(*words.split()) == output
