"""Packets from other implementations and from card logs, kept beside the project."""

import json
import re
from itertools import pairwise

import pytest

from uicctest.codec import sms
from uicctest.codec.concatenation import Part, Reassembly
from uicctest.codec.errors import CodecError
from uicctest.codec.ota import script
from uicctest.codec.ota.algorithms import Checksum, Cipher, checksum
from uicctest.codec.ota.packet import (
    SMS_RESPONSE_HEADER,
    CommandHeader,
    Framing,
    ResponsePacket,
    build_command,
    build_response,
    read_command,
    read_response,
)
from uicctest.codec.ota.sealing import ChecksumError, Field
from uicctest.codec.ota.security import Keys, Spi
from uicctest.codec.tlv import Reader, find_comprehension, parse_ber, parse_comprehension

h = bytes.fromhex


@pytest.fixture(scope="module")
def vectors(reference):
    lines = (reference / "vectors" / "secured-packets.jsonl").read_text().splitlines()

    def of_kind(kind, valid=True):
        found = [v for v in map(json.loads, lines) if (v["kind"], v["valid"]) == (kind, valid)]
        assert found
        return found

    return of_kind


def header_of(v):
    return CommandHeader(Spi.parse(h(v["spi"])), h(v["kic"])[0], h(v["kid"])[0], h(v["tar"]))


def keys_of(v):
    cipher = algorithm = None
    if "implicit-algorithm" in v["flags"]:
        cipher = Cipher(v["cipher"])
        name = v["checksum"].replace("xor", f"xor{v['checksum_len']}")
        algorithm = None if name == "none" else Checksum(name)
    mac_length = v["checksum_len"] if v["checksum"] == "aes-cmac" else None
    return Keys(h(v["kic_key"]), h(v["kid_key"]), mac_length, cipher, algorithm)


def framing_of(v):
    return Framing.CAT_TP if v["bearer"] == "cat-tp" else Framing.SMS


def packet_of(v):
    return h(v["packet"])[3 if v["packet_includes"]["udh"] else 0 :]


def padding_of(v):
    return {Field.PADDING: h(v["padding"])} if "padding" in v else None


def tpdu_in(wrapper):
    return find_comprehension(parse_comprehension(Reader(wrapper).ber().value), 0x0B)


def test_commands_are_reproduced_and_opened(vectors):
    for v in vectors("command"):
        header, keys, framing = header_of(v), keys_of(v), framing_of(v)
        counter, data = int(v["cntr"], 16), h(v["data"])
        built = build_command(header, counter, data, keys, framing, padding_of(v))
        assert built[0 if v["packet_includes"]["length"] else 2 :] == packet_of(v), v["id"]
        sealed = read_command(built, framing)
        opened = sealed.open(keys)
        assert (sealed.header, opened.counter, opened.data) == (header, counter, data), v["id"]


def test_a_command_without_cpl_is_refused(vectors):
    departures = [v for v in vectors("command") if not v["packet_includes"]["length"]]
    assert departures
    for v in departures:
        with pytest.raises(CodecError, match="the length of the command packet says"):
            read_command(packet_of(v))


def test_commands_are_found_in_their_tpdus(vectors):
    wrapped = [v for v in vectors("command") if "wrapper" in v]
    assert wrapped
    for v in wrapped:
        tpdu = tpdu_in(h(v["wrapper"]))
        message = sms.Deliver.parse(tpdu)
        assert message.user_data == sms.UserData(packet_of(v), (sms.COMMAND_PACKET,))
        assert bytes(message) == tpdu


def test_a_tpdu_with_a_wrong_user_data_length_is_refused(vectors):
    # These carry the length of the header alone in TP-UDL.
    departures = [v for v in vectors("command") if "tpdu" in v]
    assert departures
    for v in departures:
        with pytest.raises(CodecError, match="bytes too many"):
            sms.Deliver.parse(h(v["tpdu"]))


def test_responses_are_decoded_and_reproduced(vectors):
    for v in vectors("response"):
        header, keys, framing = header_of(v), keys_of(v), framing_of(v)
        is_unsecured = "unsecured-por-despite-spi2" in v["flags"]
        expected = ResponsePacket(
            header.tar, int(v["cntr"], 16), int(v["status"], 16), h(v["data"]), is_unsecured
        )
        assert read_response(h(v["packet"]), header, keys, framing) == expected, v["id"]
        rebuilt = build_response(expected, header, keys, framing, padding_of(v))
        assert rebuilt == packet_of(v), v["id"]
        if "wrapper" in v:
            tpdu = tpdu_in(h(v["wrapper"]))
            assert bytes(sms.Submit.parse(tpdu).user_data) == SMS_RESPONSE_HEADER + rebuilt
            assert bytes(sms.Submit.parse(tpdu)) == tpdu


def test_invalid_responses_are_refused(vectors):
    for v in vectors("response", valid=False):
        with pytest.raises(ChecksumError):
            read_response(h(v["packet"]), header_of(v), keys_of(v))


def test_checksums(vectors):
    for v in vectors("checksum"):
        assert checksum(Checksum(v["checksum"]), h(v["kid_key"]), h(v["data"])) == h(v["packet"])


def test_a_response_in_two_messages(vectors):
    for v in vectors("concatenated_response"):
        parts = [sms.Submit.parse(tpdu_in(h(wrapper))).user_data for wrapper in v["wrappers"]]
        reassembly = Reassembly()
        *_, whole = [reassembly.add(part.part, part) for part in reversed(parts)]
        assert sms.join(whole) == sms.UserData(h(v["packet"]), (sms.RESPONSE_PACKET,))
        assert read_response(h(v["packet"]), header_of(v)).data == h(v["data"])
        assert sms.split(h(v["packet"]), parts[0].part.reference, [sms.RESPONSE_PACKET]) == parts


def test_parts_of_a_command(vectors):
    for v in vectors("concatenated_tpdu"):
        message = sms.Deliver.parse(h(v["packet"]))
        assert message.head == h(v["tpdu_header"])
        assert message.user_data.part == Part(int(v["ref"], 16), v["total"], v["seq"])
        data = h(v["data"])
        parts = sms.split(data * 3, 1, [sms.COMMAND_PACKET], sizes=[len(data)] * 3)
        assert parts[v["seq"] - 1] == message.user_data


def test_expanded_responses(vectors):
    for v in vectors("expanded_response"):
        outcome = script.read_expanded_response(h(v["packet"]))
        assert outcome.executed == int(v["objects"][0][1], 16)
        objects = parse_ber(parse_ber(script.build_expanded_response(outcome))[0].value)
        assert [[f"{item.tag:02x}", item.value.hex()] for item in objects] == v["objects"]


ONOMONDO_KEYS = Keys(h("00112233445566778899AABBCCDDEEFF"), h("0123456789ABCDEF0123456701234567"))
_TITLE = re.compile(r"# (.*): SPI=(\w+) KIc=KID=(\w+) TAR=(\w+) CNTR=(\d+)")
_POR = re.compile(r"# PoR TAR=(\w+) CNTR=(\w+) PCNTR=\d+ status=(\w+) .* data=(\w*) \((\d+)B")


def test_a_software_cards_transcript(reference):
    lines = (reference / "vectors" / "onomondo-rfm-transcript.txt").read_text().splitlines()
    reassembly, commands, responses = Reassembly(), 0, 0
    for before, line in pairwise(lines):
        if title := _TITLE.match(line):
            name, spi, key, tar, counter = title.groups()
            header = CommandHeader(Spi.parse(h(spi)), h(key)[0], h(key)[0], h(tar))
        elif line.startswith("> 80C2"):
            part = sms.Deliver.parse(tpdu_in(h(line[2:])[5:])).user_data
            if parts := reassembly.add(part.part, part):
                packet, commands = sms.join(parts).body, commands + 1
                assert read_command(packet).header == header
                if name == "bad CC":
                    with pytest.raises(ChecksumError):
                        read_command(packet).open(ONOMONDO_KEYS)
                    continue
                data = read_command(packet).open(ONOMONDO_KEYS).data
                assert build_command(header, int(counter), data, ONOMONDO_KEYS) == packet, name
        elif por := _POR.match(line):
            got = read_response(h(before[2:-4]), header, ONOMONDO_KEYS)
            assert (got.tar, got.counter) == (h(por[1]), int(por[2], 16)), name
            assert (got.status, len(got.data)) == (int(por[3], 16), int(por[5])), name
            assert got.data.startswith(h(por[4])), name  # the transcript shortens long data
            responses += 1
    assert commands == sum(bool(_TITLE.match(line)) for line in lines)
    assert responses == sum(line.startswith("# PoR TAR") for line in lines)
