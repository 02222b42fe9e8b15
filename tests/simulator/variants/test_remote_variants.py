"""Variants that show in secured packets, scripts and card management."""

from dataclasses import replace

import pytest
from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes

from support import puppets
from support.network import (
    APPLET,
    APPLETS,
    EXPANDED_RFM,
    GET_RESPONSE,
    KEYS,
    RAM,
    RFM,
    SELECT_MF,
    H,
    Network,
    download,
)
from uicctest.codec import sms
from uicctest.codec.cap import Cap
from uicctest.codec.cat import CommandType, Tag
from uicctest.codec.gp.commands import Install, LoadFile, Purpose
from uicctest.codec.hexstring import show
from uicctest.codec.ota.algorithms import Checksum
from uicctest.codec.ota.algorithms import Cipher as OtaCipher
from uicctest.codec.tlv import lv, parse_ber

SEND_SMS = CommandType.SEND_SHORT_MESSAGE
TENANT = Cap.parse((APPLETS / "tenant" / "tenant.cap").read_bytes())
RESIDENT = "D2 76 00 00 05 AA 01"
TOOLKIT = "EA 0A 80 08 FF 00 00 00 00 00 00 00"


def ask(network, command):
    """Return the status word and the response data of a card management command."""
    command = command if isinstance(command, str) else show(command.for_t0())
    return network.run(f"{command} {GET_RESPONSE}", RAM).data[3:]


def install_tenant(network, parameters="C9 00"):
    network.manage(Install(Purpose.LOAD, TENANT.aid).command)
    for block in LoadFile(TENANT.load_file()).commands(255):
        network.manage(block)
    names = TENANT.aid, TENANT.applet_aids[0], TENANT.applet_aids[0]
    purpose = Purpose.INSTALL_AND_MAKE_SELECTABLE
    return ask(
        network, Install(purpose, *names, privileges=b"\0", parameters=H(parameters)).command
    )


def free_memory(network):
    fields = parse_ber(parse_ber(H(ask(network, "80 CA FF 21 00"))[2:])[0].value)
    return tuple(int.from_bytes(field.value) for field in fields[1:])


@pytest.mark.parametrize(
    ("variant", "options", "status"),
    [
        ("ciphering-required", {"spi": "12 01"}, 0x0A),
        ("ciphering-required", {"spi": "12 01", "tar": RAM}, 0x0A),
        ("ciphering-required", {"spi": "16 01"}, 0x00),
        ("exact-counter", {"spi": "16 01"}, 0x0A),
        ("exact-counter", {"spi": "1E 01"}, 0x00),
        ("implicit-algorithm", {"kic": 0x15}, 0x06),
        # One short message holds 137 bytes of packet, and three hold 400 (TS 31.115 4.2, 4.3).
        # The header has 24, and each SELECT 7.
        ("one-sms", {"spi": "12 01", "data": SELECT_MF * 16}, 0x00),
        ("one-sms", {"spi": "12 01", "data": SELECT_MF * 17}, 0x07),
        ("three-sms", {"spi": "12 01", "data": SELECT_MF * 53}, 0x00),
        ("three-sms", {"spi": "12 01", "data": SELECT_MF * 54}, 0x07),
        ("no-ram-over-sms", {"tar": RAM}, 0x09),
    ],
)
def test_a_variant_decides_on_a_packet_that_is_usually_good(variant, options, status):
    assert Network().run(**options).por.status == 0
    assert Network(variant).run(**options).por.status == status


@pytest.mark.parametrize(
    ("variant", "status"), [("implicit-algorithm", 0), ("explicit-algorithm", 6)]
)
def test_an_algorithm_that_is_known_implicitly(variant, status):
    keys = replace(KEYS[1], cipher=OtaCipher.DES2_CBC, checksum=Checksum(OtaCipher.DES2_CBC.value))
    assert Network(variant).run(kic=0x10, keys=keys).por.status == status


def test_an_exact_counter_takes_no_gap():
    network = Network("exact-counter", "ciphering-required")
    statuses = [network.run(spi="1E 01", counter=n).por.status for n in (1, 3, 1, 2)]
    assert statuses == [0x00, 0x03, 0x02, 0x00]
    assert network.run(spi="1A 01", counter=3).por.status == 0x0A


@pytest.mark.parametrize(("size", "log"), [(390, "01"), (420, "")])
def test_an_unformatted_message_that_is_too_long_is_dropped(size, log):
    phone = puppets.Phone("three-sms")
    phone.install(puppets.when(4, puppets.note(1)))
    for part in sms.split(bytes(size), 1):
        assert phone.envelope(show(download(part))) == "90 00"
    assert show(phone.log()) == log


@pytest.mark.parametrize(("variants", "runs"), [((), True), (("one-message-at-a-time",), False)])
def test_another_message_between_two_parts(variants, runs):
    network = Network(*variants)
    first, last = sms.split(network.packet(SELECT_MF * 20), 1, first=[sms.COMMAND_PACKET])
    for part in (first, sms.split(bytes(200), 2)[0]):
        network.envelope(download(part))
    assert bool(network.envelope(download(last)).data) == runs


def test_a_long_response_is_cut():
    network = Network("short-responses")
    network.create_file(200)
    data = network.run("00 A4 00 0C 02 4E 77 00 B0 00 00 00").data
    assert data == "02 62 F1" + " FF" * 121


@pytest.mark.parametrize(("variant", "sw"), [("silent", "90 00"), ("warning-63", "63 00")])
def test_the_status_word_of_a_rejection(variant, sw):
    network = Network(variant)
    (part,) = sms.split(network.packet(keys=KEYS[3], kic=0x19), 1, first=[sms.COMMAND_PACKET])
    assert show(network.card.transmit(H("80 C2 00 00") + lv(download(part)))) == sw
    por = network.receipt(network.apdu(GET_RESPONSE).data)
    assert (por and por.status) == (None if variant == "silent" else 0x06)


@pytest.mark.parametrize(("variants", "start"), [((), "00"), (("por-padding-80",), "80")])
def test_the_padding_of_a_ciphered_por(variants, start):
    network = Network(*variants)
    (part,) = sms.split(network.packet(spi="16 19", kic=0x22), 1, first=[sms.COMMAND_PACKET])
    ciphered = network.envelope(download(part)).data[9:]  # after the UDH, RPL, RHL and TAR
    clear = Cipher(algorithms.AES(KEYS[2].kic), modes.CBC(bytes(16))).decryptor().update(ciphered)
    assert clear[5] == 14
    assert show(clear[15:]) == f"01 90 00 {start}" + " 00" * 13


@pytest.mark.parametrize(
    ("tar", "profile", "types"),
    [
        (RAM, "FF 00 08", [CommandType.MORE_TIME, SEND_SMS]),
        (RAM, "FF 00 F7", [SEND_SMS]),
        (RFM, "FF 00 08", [SEND_SMS]),
    ],
)
def test_card_management_asks_a_terminal_that_supports_it_for_more_time(tar, profile, types):
    exchange = Network("more-time", profile=profile).run(tar=tar, spi="16 21")
    assert (exchange.types, exchange.por.status) == (types, 0)


def test_a_bare_send_short_message_has_the_tpdu_alone():
    (command,) = Network("bare-submit").run(spi="16 21").commands
    assert [each.plain_tag for each in command.objects[2:]] == [Tag.SMS_TPDU]


def test_the_response_may_go_before_the_error_action():
    action = "82 0D 81 03 01 21 80 82 02 81 02 8D 02 04 41"
    script = f"AA 18 {action} 22 07 00 A4 00 0C 02 4E 00"
    exchange = Network("error-action-last").run(script, EXPANDED_RFM)
    assert show(exchange.report.data) == "AB 07 80 01 02 23 02 6A 82"
    assert exchange.types == [CommandType.DISPLAY_TEXT]


def test_a_por_may_follow_the_applets_command():
    network = Network("por-last")
    network.install("puppet_uicc", puppets.when(2, puppets.send(puppets.DISPLAY)))
    exchange = network.run("01", APPLET, spi="16 21")
    assert (exchange.types, exchange.por.status) == ([CommandType.DISPLAY_TEXT, SEND_SMS], 0)


@pytest.mark.parametrize(
    ("variant", "spi", "report", "data"),
    [
        ("suspends-scripts", "16 01", 0x0B, "AB 07 80 01 02 23 02 90 00"),
        ("never-suspends", "16 21", None, "AB 06 80 01 01 81 01 01"),
    ],
)
def test_a_script_that_asks_to_be_suspended(variant, spi, report, data):
    network = Network(variant)
    display = "AA 0F 81 0D 81 03 01 21 80 82 02 81 02 8D 02 04 41"
    network.deliver(network.packet(display, EXPANDED_RFM, spi="16 00"))
    command = network.fetch()
    script = f"AA 0C 81 01 81 22 07 {SELECT_MF}"
    first = network.deliver(network.packet(script, EXPANDED_RFM, spi=spi)).report
    assert (first and first.status) == report
    network.respond(command)
    assert show(network.submitted(network.answer_all()).data) == data


@pytest.mark.parametrize(("variant", "free"), [("memory-50k", 50646), ("memory-24k", 24000)])
def test_little_memory_is_told_and_kept_to(variant, free):
    network = Network(variant)
    assert free_memory(network) == (free, 2402)
    for size, sw in ((free + 1, "6A 84"), (free, "90 00 00")):
        needs = H(f"EF 04 C6 02 {size:04X}")
        assert ask(network, Install(Purpose.LOAD, TENANT.aid, parameters=needs).command) == sw


def test_memory_returns_with_the_next_reset():
    network = Network("frees-at-reset")
    before = free_memory(network)
    install_tenant(network)
    assert ask(network, f"80 E4 00 80 {show(lv(H('4F') + lv(TENANT.aid)))}") == "90 00 00"
    assert free_memory(network) < before
    network.restart()
    assert free_memory(network) == before


@pytest.mark.parametrize(
    ("variant", "parameters", "usual", "varied"),
    [
        ("needs-c7-c8", "C9 00", "90 00", "6A 80"),
        ("needs-c7-c8", "C9 00 EF 04 C8 02 10 00", "90 00", "6A 80"),
        ("needs-c7-c8", "C9 00 EF 08 C7 02 01 00 C8 02 10 00", "90 00", "90 00"),
        ("zero-quota", f"C9 00 EF 08 C7 02 00 00 C8 02 00 00 {TOOLKIT}", "6A 84", "90 00"),
    ],
)
def test_the_memory_parameters_of_install(variant, parameters, usual, varied):
    assert install_tenant(Network(), parameters)[:5] == usual
    assert install_tenant(Network(variant), parameters)[:5] == varied


@pytest.mark.parametrize(
    ("variant", "command", "usual", "varied"),
    [
        ("no-key-deletion", "80 E4 00 00 03 D2 01 03", "90 00", "6A 80"),
        ("other-refusals", "80 E4 00 00 07 4F 05 01 02 03 04 05", "6A 88", "6A 82"),
        ("other-refusals", "80 E6 02 00 0C 07 A0000001515350 00 00 00 00", "69 85", "6A 80"),
        ("untagged-status", "80 F2 80 02 02 4F 00", "90 00 E3", "6A 86"),
        ("untagged-status", "80 F2 80 00 02 4F 00", "90 00 08 A0", "90 00 08 A0"),
        ("unlisted-api", "80 F2 20 02 07 4F 05 A0 00 00 00 62", "90 00 E3", "6A 88"),
        ("resident-menu", f"80 F2 40 00 09 4F 07 {RESIDENT}", "6A 88", f"90 00 07 {RESIDENT} 07"),
    ],
)
def test_a_variant_changes_the_answer_to_a_management_command(variant, command, usual, varied):
    assert ask(Network(), command).startswith(usual)
    assert ask(Network(variant), command).startswith(varied)


def status_pages(*variants):
    network, pages = Network(*variants), []
    while not pages or pages[-1][:2] == H("63 10"):
        pages.append(H(ask(network, f"80 F2 20 {3 if pages else 2:02X} 02 4F 00")))
    return [page[2:] for page in pages]


def test_grouped_entries_share_one_template_a_page():
    entries = parse_ber(b"".join(status_pages()))
    templates = [parse_ber(page) for page in status_pages("grouped-status")]
    assert {(len(page), page[0].tag) for page in templates} == {(1, 0xE3)}
    assert b"".join(page[0].value for page in templates) == b"".join(e.value for e in entries)


def test_a_page_may_end_inside_an_entry():
    pages = status_pages("split-status")
    assert {len(page) for page in pages[:-1]} == {128}
    assert b"".join(pages) == b"".join(status_pages())


def test_a_resident_can_be_selected_and_deleted():
    network = Network("resident-menu", profile="FF FF FF FF")
    assert network.apdu(f"00 A4 04 00 07 {RESIDENT}").sw == 0x9000
    assert network.apdu("00 B0 00 00 01").sw == 0x6D00
    network.restart()
    exchange = network.run(f"80 E4 00 00 09 4F 07 {RESIDENT} {GET_RESPONSE}", RAM)
    assert (exchange.data, exchange.types) == ("02 90 00 00", [CommandType.SET_UP_MENU])
    assert network.apdu(f"00 A4 04 00 07 {RESIDENT}").sw == 0x6A82
