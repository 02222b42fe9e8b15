"""The terminal against cards that use, or break, the codings of TS 102 221 and TS 51.011."""

import pytest

from support.cards import ScriptedCard
from uicctest.codec.apdu import Command, class_on_channel
from uicctest.codec.errors import CodecError
from uicctest.codec.file_info import FileInfo
from uicctest.codec.gp.registry import Entry
from uicctest.codec.hexstring import parse, show
from uicctest.codec.selection import MF
from uicctest.codec.tlv import tlv
from uicctest.errors import CardFault, CommandRefused
from uicctest.terminal.files import FilePath, SelectedFile
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.pins import Pin, PinState
from uicctest.terminal.session import CardSession
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

TRANSPARENT, BER_TLV = "82 02 41 21 8A 01 05 80 02 00 04", "82 02 79 21 8A 01 05 80 02 00 00"
DIRECTORY = "82 02 78 21 8A 01 05"
PINS = {"pin1": bytes(8)}


def fcp(objects):
    return f"{show(tlv(0x62, parse(objects)))} 90 00"


def link_to(*steps):
    return Link(ScriptedCard(*steps), Journal())


def selected(objects, *steps):
    return SelectedFile(link_to(fcp(objects), *steps), FilePath("the file", (MF,)))


def test_a_write_that_needed_retries_has_succeeded():
    # TS 102 221 table 10.9 and TS 102 222 table 9
    file = selected(TRANSPARENT, "00 D6 ... -> 63 C1", "00 E4 ... -> 63 02", "63 C1")
    file.update(b"\x01")
    file.delete_child(b"\x6f\x20")
    with pytest.raises(CommandRefused):
        file.read()


def test_63_cx_hides_data_except_after_a_pin():
    # TS 102 221 7.3.1.1.4 and the note of table 10.9
    link = link_to("63 C1", "00 C0 00 00 00 -> 6C 02", "05 01 90 00")
    assert show(bytes(link.send(Command.parse(parse("80 32 00 00 01 01"))))) == "05 01 63 C1"


def test_an_object_of_which_the_card_expects_more_is_not_stored():
    # TS 102 221 11.3.2.1
    selected(BER_TLV, "63 F1", "90 00").set_data(tlv(0x81, bytes(300)))
    with pytest.raises(CommandRefused):
        selected(BER_TLV, "63 F1", "63 F1").set_data(tlv(0x81, bytes(300)))


@pytest.mark.parametrize(
    ("objects", "reason"),
    [
        # TS 102 221 table 11.4 and 11.1.1.4.3
        ("82 02 41 21 80 02 00 04", "life cycle status"),
        ("82 02 41 21 8A 01 05", "file size"),
        ("82 02 42 21 8A 01 05 80 02 00 04", "record length"),
    ],
)
def test_an_fcp_needs_its_mandatory_objects(objects, reason):
    with pytest.raises(CardFault, match=reason):
        selected(objects)


def test_a_terminated_file_is_not_active():
    # TS 102 221 table 11.7b
    assert not selected("82 02 41 21 8A 01 0C 80 02 00 04").info.is_active


@pytest.mark.parametrize(
    ("answer", "reason"),
    [
        # TS 51.011 9.2.1 and 9.3
        ("0000 000C 6F3A 04 00 11FF22 01 01 01", "record length"),
        ("0000 1000 3F00 00 00*5 09 91 02 03 04 00 82 8A 80 8A", "type of file 00"),
    ],
)
def test_a_sims_answer_needs_its_mandatory_bytes(answer, reason):
    with pytest.raises(CodecError, match=reason):
        FileInfo.from_gsm(parse(answer))


def test_a_pin_that_the_mf_does_not_list_is_looked_up_in_the_adf():
    # TS 102 221 11.1.1.4.10
    link = link_to(
        fcp(f"{DIRECTORY} C6 06 90 01 80 83 01 0A"),
        "00 A4 00 04 02 7F FF -> " + fcp(f"{DIRECTORY} C6 06 90 01 80 83 01 01"),
        "63 C3",
    )
    assert Pin(link, "pin1", PINS).state() is PinState.enabled


def test_a_sims_chv_is_looked_up_in_df_gsm():
    # TS 51.011 9.2.1, note 2
    link = link_to(
        "0000 1000 3F00 01 00*5 09 00*9 90 00",
        "A0 A4 00 00 02 7F 20 -> 0000 1000 7F20 02 00*5 09 11 00 03 04 00 83 8A 83 8A 90 00",
    )
    link.is_gsm = True
    assert Pin(link, "pin1", PINS).state() is PinState.enabled


@pytest.mark.parametrize("number", ["00", "01", "14"])
def test_a_new_channel_is_a_free_one_of_1_to_19(number):
    # TS 102 221 11.1.17
    session = CardSession(ProactiveTerminal(link_to("01 90 00", f"{number} 90 00")), bytes)
    assert session.open_channel() == 1
    with pytest.raises(CardFault, match="no free logical channel"):
        session.open_channel()


@pytest.mark.parametrize(
    ("cla", "channel", "moved"),
    [(0x08, 4, 0x60), (0x84, 5, 0xE1), (0xE0, 19, 0xEF), (0x61, 2, 0x0A), (0x0C, 1, 0x0D)],
)
def test_a_class_keeps_its_secure_messaging_on_another_channel(cla, channel, moved):
    # TS 102 221 tables 10.3 to 10.4b
    assert class_on_channel(cla, channel) == moved


def test_a_reserved_menu_state_is_not_read_as_disabled():
    # TS 102 226 8.2.1.6.1
    with pytest.raises(CodecError, match="00 or 01, not 02"):
        Entry.parse_all(parse("E3 12 4F 05 A0 00 00 00 09 9F 70 01 07 EA 05 80 03 01 01 02"))
