"""What a codec writes, it reads back. APDUs, TLVs, hex and text strings are in their own files."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from uicctest.codec import access_rules, aka, cat, cell_broadcast, hci, sms, ussd
from uicctest.codec.access_rules import KEY_REFERENCES, Operation
from uicctest.codec.apdu import Command, Ins, Response
from uicctest.codec.cap import Cap
from uicctest.codec.cattp.pdu import Flag, Pdu
from uicctest.codec.concatenation import Reassembly
from uicctest.codec.errors import CodecError
from uicctest.codec.file_set import Location
from uicctest.codec.gp import parameters as gp
from uicctest.codec.gp.commands import DapBlock, Install, LoadFile, Purpose
from uicctest.codec.gp.keys import Key, KeyData, PutKey
from uicctest.codec.gp.registry import Entry, MenuState
from uicctest.codec.ota import packet, script
from uicctest.codec.ota.packet import CommandHeader, Framing, ResponsePacket
from uicctest.codec.ota.security import MAX_COUNTER, Keys, Spi
from uicctest.codec.scp81.messages import HttpStream, Message, application_uri, read_application_uri
from uicctest.codec.scp81.trigger import Trigger
from uicctest.codec.tlv import Tlv

FEW = settings(max_examples=50)


def sized(*sizes):
    return st.sampled_from(sizes).flatmap(lambda size: st.binary(min_size=size, max_size=size))


def some(items, most=3, least=0):
    return st.lists(items, min_size=least, max_size=most).map(tuple)


def maybe(values):
    return st.none() | values


BYTE, SHORT, COUNTER = st.integers(0, 0xFF), st.integers(0, 0xFFFF), st.integers(0, MAX_COUNTER)
SMALL, AID = st.binary(max_size=8), st.binary(min_size=5, max_size=16)
DATA = st.binary(max_size=40) | sized(110, 127, 128, 255, 256, 600)
WORD = st.text("abcXYZ019-./", min_size=1, max_size=20)
OBJECTS = some(st.builds(Tlv, st.sampled_from([0x05, 0x8D, 0x7F8123]), DATA))

KEY_SIZES = {0x11: (8,), 0x15: (16,), 0x19: (24,), 0x22: (16, 24, 32)}


@st.composite
def securities(draw):
    """A header and its keys, for every algorithm and each way to protect a packet and its PoR."""
    coding = draw(st.sampled_from(list(KEY_SIZES)))
    checks = st.sampled_from([0, 1, 2] if coding in (0x11, 0x15) else [0, 2])
    first = draw(checks) | draw(st.integers(0, 7)) << 2
    second = 1 | draw(checks) << 2 | draw(st.integers(0, 3)) << 4
    header = CommandHeader(Spi.parse(bytes((first, second))), coding, coding, draw(sized(3)))
    key = sized(*KEY_SIZES[coding])
    return header, Keys(draw(key), draw(key), draw(st.sampled_from([4, 8])))


@given(securities(), COUNTER, DATA, st.sampled_from(Framing))
def test_a_command_packet(security, counter, data, framing):
    header, keys = security
    sealed = packet.read_command(
        packet.build_command(header, counter, data, keys, framing), framing
    )
    opened = sealed.open(keys)
    assert (sealed.header, opened.counter, opened.data) == (header, counter, data)


@given(securities(), COUNTER, DATA, st.sampled_from(Framing))
def test_a_response_packet(security, counter, data, framing):
    header, keys = security
    receipt = ResponsePacket(header.tar, counter, 0, data)
    raw = packet.build_response(receipt, header, keys, framing)
    assert packet.read_response(raw, header, keys, framing) == receipt


@given(sized(16), st.binary(max_size=40), st.data())
def test_no_changed_bit_gets_past_a_cryptographic_checksum(key, data, draw):
    header, keys = CommandHeader(Spi.parse(b"\x16\x19"), 0x22, 0x22, bytes(3)), Keys(key, key)
    raw = bytearray(packet.build_response(ResponsePacket(bytes(3), 1, 0, data), header, keys))
    raw[draw.draw(st.integers(0, len(raw) - 1))] ^= 1 << draw.draw(st.integers(0, 7))
    with pytest.raises(CodecError):
        packet.read_response(bytes(raw), header, keys)


COMMANDS = some(
    st.builds(Command, BYTE, st.just(Ins.UPDATE_BINARY), BYTE, BYTE, st.binary(max_size=255))
    | st.builds(Command, BYTE, st.just(Ins.READ_BINARY), BYTE, BYTE, le=BYTE)
)


@FEW
@given(COMMANDS, st.booleans())
def test_a_remote_script(commands, is_definite):
    assert tuple(script.read_compact(b"".join(each.for_t0() for each in commands))) == commands
    objects = tuple(Tlv(script.CommandTag.C_APDU, bytes(command)) for command in commands)
    coded = script.build_expanded(map(bytes, objects), is_definite)
    assert script.read_expanded(coded) == script.ExpandedScript(objects, is_definite)


@FEW
@given(
    maybe(SHORT),
    some(st.builds(Response, DATA, SHORT)),
    maybe(st.sampled_from([*script.BadFormat, *script.ActionError, *script.ChainingError])),
)
def test_a_scripts_response(executed, responses, error):
    outcome = script.ScriptResponse(executed, responses, error)
    read = script.read_expanded_response(script.build_expanded_response(outcome))
    assert (read, type(read.error)) == (outcome, type(error))
    for last in responses:
        read = script.read_compact_response(script.build_compact_response(7, last))
        assert read == script.ScriptResponse(7, (last,))


@FEW
@given(DATA, BYTE, st.booleans(), st.text("0123456789*#", max_size=20), st.randoms())
def test_short_messages_in_any_order(body, reference, is_16_bit, number, chance):
    parts = sms.split(body, reference, [sms.COMMAND_PACKET], is_16_bit=is_16_bit)
    chance.shuffle(parts)
    address, reassembly = sms.Address.of(number), Reassembly()
    for part in parts:
        for message in (sms.Deliver(part, address), sms.Submit(part, address)):
            assert message.parse(bytes(message)) == message
        whole = reassembly.add(part.part, part)
    assert sms.join(whole) == sms.UserData(body, (sms.COMMAND_PACKET,))


@FEW
@given(DATA, SHORT, SHORT, st.booleans())
def test_cell_broadcast_pages_and_ussd_strings(message, serial, identifier, formatted):
    pages = cell_broadcast.paginate(message, serial=serial, identifier=identifier)
    content = cell_broadcast.join_pages([page.parse(bytes(page)) for page in pages]).content
    assert content == message.ljust(82 * len(pages), b"\0")
    message = message if formatted else message[:159]
    strings = ussd.segment(message, formatted=formatted, reference=serial & 0xFF)
    joined = ussd.join_segments([string.parse(bytes(string)) for string in strings])
    assert (joined.data, joined.is_formatted) == (message, formatted)


@FEW
@given(BYTE, BYTE, OBJECTS)
def test_toolkit_messages(code, qualifier, objects):
    command = cat.ProactiveCommand.build(code, *objects, qualifier=qualifier)
    response = cat.TerminalResponse.to(command, *objects, result=qualifier)
    for message in (command, response, cat.Envelope.build(code, *objects)):
        assert message.parse(bytes(message)) == message


@FEW
@given(st.text(st.characters(codec="utf-8", exclude_characters="\x1b\uffff")) | WORD)
def test_an_alpha_field(text):
    assert cat.read_alpha(cat.alpha(text)) == text


NUMBERS = [SHORT] * 5


@FEW
@given(
    st.builds(Pdu, st.sampled_from([Flag.ACK, Flag.ACK | Flag.SEG]), *NUMBERS, DATA)
    | st.builds(Pdu, st.just(Flag.SYN), *NUMBERS, st.just(b""), SHORT, SHORT, SMALL)
    | st.builds(Pdu, st.just(Flag.ACK | Flag.EACK), *NUMBERS, out_of_sequence=some(SHORT))
    | st.builds(Pdu, st.just(Flag.RST), *NUMBERS, reason=BYTE)
)
def test_a_cat_tp_pdu(pdu):
    assert Pdu.parse(bytes(pdu)) == pdu


@FEW
@given(st.builds(Trigger, DATA, WORD, BYTE, BYTE, WORD, WORD, WORD, SHORT, sized(3)), AID)
def test_a_triggering_message_and_an_applications_uri(trigger, aid):
    assert Trigger.parse(bytes(trigger)) == trigger
    assert read_application_uri(application_uri(aid)) == aid


@FEW
@given(WORD, DATA, st.integers(1, 300))
def test_an_http_request_in_pieces_of_any_size(uri, body, size):
    raw = HttpStream(is_server=False).send(Message({"Host": "a"}, body, uri))
    server = HttpStream(is_server=True)
    *early, last = (server.receive(raw[at : at + size]) for at in range(0, len(raw), size))
    assert (last.uri, last.body, any(early)) == (uri, body, False)


@FEW
@given(
    st.builds(hci.Message, st.integers(0, 0x7F), st.from_type(hci.Kind), st.integers(0, 63), DATA)
)
def test_an_hci_message(message):
    assert hci.Message.parse(bytes(message)) == message


MENU = some(st.builds(gp.MenuEntry, BYTE, BYTE))
TOOLKIT = st.builds(gp.ToolkitParameters, BYTE, BYTE, BYTE, MENU, BYTE, SMALL, some(sized(3)))
ACCESS = some(st.builds(gp.FileAccess, SMALL, SMALL, SMALL))
AMOUNT = maybe(st.integers(0, 2**32 - 1))
TYPE_B = st.builds(gp.ReaderTypeB, BYTE, SMALL)


@FEW
@given(
    st.builds(
        gp.InstallParameters,
        DATA,
        maybe(st.builds(gp.SimParameters, SMALL, TOOLKIT)),
        maybe(st.builds(gp.UiccParameters, maybe(TOOLKIT), ACCESS, ACCESS, maybe(SMALL))),
        AMOUNT,
        AMOUNT,
        maybe(st.builds(gp.ContactlessParameters, maybe(BYTE), maybe(TYPE_B), maybe(BYTE))),
    )
    | st.builds(gp.LoadParameters, AMOUNT, AMOUNT, AMOUNT)
)
def test_install_and_load_parameters(parameters):
    assert parameters.parse(bytes(parameters)) == parameters


@FEW
@given(AID, AID, AID, SMALL, DATA)
def test_install(package, module, instance, privileges, parameters):
    install = Install(Purpose.INSTALL, package, module, instance, b"", privileges, b"", parameters)
    assert Install.parse(install.command) == install


@FEW
@given(st.builds(LoadFile, DATA, some(st.builds(DapBlock, AID, SMALL))), st.integers(4, 255))
def test_a_load_file_in_blocks_of_any_size(file, size):
    assert LoadFile.parse(b"".join(command.data for command in file.commands(size))) == file


DES_KEYS = st.builds(Key.of, st.just("3des"), sized(8, 16, 24))
AES_KEYS = st.builds(Key.of, st.just("aes"), sized(16, 24, 32), st.sampled_from([None, 4, 8]))


@FEW
@given(
    st.tuples(some(DES_KEYS, least=1), DES_KEYS)
    | st.tuples(some(DES_KEYS | AES_KEYS, least=1), AES_KEYS),
    maybe(st.integers(1, 3)),
)
def test_put_key(keys_and_dek, role):
    keys, dek = keys_and_dek
    command = PutKey(1, [KeyData.wrapping(key, dek, extended_as=role) for key in keys]).command
    assert tuple(data.unwrap(dek) for data in PutKey.parse(command).keys) == keys


MENU_STATES = maybe(some(st.builds(MenuState, BYTE, BYTE, st.booleans())))


@FEW
@given(some(st.builds(Entry, AID, BYTE, *[maybe(SMALL)] * 3, some(AID), maybe(AID), MENU_STATES)))
def test_registry_entries(entries):
    assert tuple(Entry.parse_all(b"".join(map(bytes, entries)))) == entries


KEYS_TOGETHER = st.frozensets(
    st.sampled_from(list(KEY_REFERENCES.values())), min_size=1, max_size=3
)
CONDITIONS = st.just(access_rules.ALWAYS) | st.lists(KEYS_TOGETHER, max_size=3, unique=True)


@FEW
@given(st.dictionaries(st.from_type(Operation), CONDITIONS.map(tuple)))
def test_an_access_rule(rule):
    assert access_rules.decode_expanded(access_rules.encode_expanded(rule)) == rule


@FEW
@given(st.builds(Location, st.sampled_from(["MF", "ADF1"]), some(SHORT)))
def test_a_files_location(location):
    assert Location.parse(str(location)) == location


@FEW
@given(AID, AID)
def test_a_package_under_other_aids(package, applet):
    cap = Cap.parse((Path(__file__).parents[1] / "applets/hello/hello.cap").read_bytes())
    renamed = Cap.parse(cap.with_aids({cap.aid: package, cap.applet_aids[0]: applet}).load_file())
    assert (renamed.aid, renamed.applet_aids) == (package, (applet,))
    restored = renamed.with_aids({package: cap.aid}).with_aids({applet: cap.applet_aids[0]})
    assert package == applet or restored.load_file() == cap.load_file()


@FEW
@given(sized(8), sized(16), st.sampled_from(["sha1", "sha256"]))
def test_gbas_changes_to_mac_and_res_undo_themselves(value, key, digest):
    assert aka.gba_mac(aka.gba_mac(value, key, digest), key, digest) == value
    assert aka.gba_res(aka.gba_res(value)) == value != aka.gba_res(value)
