"""The Debug component is read where it is sound, and stops no load where it is not."""

import io
import zipfile

import pytest

from support.javacard import cap, cap_bytes
from uicctest.codec.cap import Cap
from uicctest.codec.cap.debug import DebugInfo
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import parse

# JCVM 6.14: class a/B at 0010 of B.java. Its method f has a header of 2 bytes at 0020, and 6 more.
COMPONENT = parse(
    '0004 0001 "a" 0003 "a/B" 0006 "B.java" 0001 "f"   0000 0001'
    "0001 0000 0010 0000 0002 01 0001 0001   0000   00*10 "
    "0003 0000 0000 0020 02 0006 0001 0002   00*9   0000 0002 0007   0003 0004 0009"
)
CRASHER = cap("crasher")


@pytest.mark.parametrize(
    ("offset", "place"),
    [
        (0x21, None),
        (0x22, "a.B.f(B.java:7)"),
        (0x24, "a.B.f(B.java:7)"),
        (0x25, "a.B.f(B.java:9)"),
        (0x27, "a.B.f(B.java)"),
        (0x28, None),
    ],
)
def test_an_offset_has_its_class_method_and_line(offset, place):
    info = DebugInfo.parse(COMPONENT)
    assert (info.place(offset), info.classes) == (place, {0x10: "a.B"})


def test_a_name_keeps_no_control_character():
    assert DebugInfo.parse(COMPONENT.replace(b"a/B", b"\x1b\n\xff")).classes == {0x10: "??\ufffd"}


def test_every_cut_is_refused():
    for length in range(len(COMPONENT)):
        with pytest.raises(CodecError):
            DebugInfo.parse(COMPONENT[:length])


def test_it_is_kept_beside_the_load_file_and_never_in_it():
    ijc = CRASHER.load_file() + b"\x0c" + len(CRASHER.debug).to_bytes(2) + CRASHER.debug
    assert Cap.parse(ijc).debug == CRASHER.with_aids({}).debug == CRASHER.debug
    assert Cap.parse(ijc).load_file() == CRASHER.load_file()
    assert Cap.parse(CRASHER.load_file()).debug is None


@pytest.mark.parametrize(
    "tail", ["0C", "0C 00", "0C 00 09 01", "0C 00 01 AA 00 41", "0C 00 00 07 00"]
)
def test_a_file_may_misstate_its_size_but_what_a_card_loads_may_not(tail):
    assert Cap.parse(CRASHER.load_file() + parse(tail)).load_file() == CRASHER.load_file()
    with pytest.raises(CodecError, match="the load file"):
        Cap.from_load_file(CRASHER.load_file() + parse(tail))


def test_a_wrong_checksum_or_a_second_one_in_the_archive_stops_nothing():
    spoiled = cap_bytes("crasher").replace(b"Crasher.java", b"Crasher.jav!")
    twice = io.BytesIO(cap_bytes("crasher"))
    with zipfile.ZipFile(twice, "a") as archive:
        archive.writestr("other/Debug.cap", b"?")
    assert (Cap.parse(spoiled).debug, Cap.parse(twice.getvalue()).debug) == (b"", CRASHER.debug)
    assert Cap.parse(spoiled).load_file() == CRASHER.load_file()
