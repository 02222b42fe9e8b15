"""Hand-assembled bytecode, with results worked out from JCVM chapter 7."""

import pytest

from support.javacard import run
from uicctest.simulator.vm import lang
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.decoder import OPCODES
from uicctest.simulator.vm.errors import VmFault

SRETURN, IRETURN = "78", "79"
MIN, MAX = -(2**31), 2**31 - 1


def short(value):
    return f" 11 {value & 0xFFFF:04X} "


def integer(value):
    return f" 14 {value & 0xFFFFFFFF:08X} "


def test_the_opcodes_are_those_of_the_specification():
    assert sorted(OPCODES) == list(range(185))


@pytest.mark.parametrize(
    ("opcode", "left", "right", "result"),
    [
        ("41", 32767, 1, -32768),
        ("43", -32768, 1, 32767),
        ("45", 300, 300, 24464),
        ("47", -7, 2, -3),
        ("47", -32768, -1, -32768),
        ("49", -7, 2, -1),
        ("49", 7, -2, 1),
        ("4D", 0x4001, 33, -32766),
        ("4F", -16, 2, -4),
        ("51", -16, 2, -4),
        ("51", -1, 20, 0x0FFF),
        ("53", -1, 0x55, 0x55),
        ("55", 0x0F, 0x3C, 0x3F),
        ("57", -1, 1, -2),
    ],
)
def test_short_arithmetic(opcode, left, right, result):
    assert run(short(left) + short(right) + opcode + SRETURN) == result


@pytest.mark.parametrize(
    ("opcode", "left", "right", "result"),
    [
        ("42", MAX, 1, MIN),
        ("44", MIN, 1, MAX),
        ("46", 100_000, 100_000, 1_410_065_408),
        ("48", MIN, -1, MIN),
        ("48", -700_001, 10, -70_000),
        ("4A", -700_001, 10, -1),
        ("4E", 3, 63, MIN),
        ("50", MIN, 31, -1),
        ("52", MIN, 31, 1),
        ("54", -1, 70_000, 70_000),
        ("56", 0x10001, 3, 0x10003),
        ("58", -1, MAX, MIN),
    ],
)
def test_int_arithmetic(opcode, left, right, result):
    assert run(integer(left) + integer(right) + opcode + IRETURN) == result


@pytest.mark.parametrize(
    ("code", "result"),
    [
        ("00 02 78", -1),
        ("08 78", 5),
        ("09 79", -1),
        ("0F 79", 5),
        ("10 80 78", -128),
        ("12 80 79", -128),
        ("13 8000 79", -32768),
        (short(-32768) + "4B 78", -32768),
        (integer(70_000) + "4C 79", -70_000),
        (short(0x180) + "5B 78", -128),
        (short(-2) + "5C" + integer(70_000) + "42 79", 69_998),
        (integer(0x12345680) + "5D 78", -128),
        (integer(0x12348000) + "5E 78", -32768),
        (integer(MIN) + integer(MAX) + "5F 78", -1),
        (integer(5) + integer(5) + "5F 78", 0),
        (integer(0x10000) + integer(5) + "5F 78", 1),
        (short(32767) + "29 06 59 06 02 16 06 78", -32767),
        ("03 32 96 03 FF00 1F 78", -256),
        (integer(32767) + "2A 05 5A 05 01 17 05 79", 32768),
        (integer(MIN) + "36 97 03 FFFF 23 79", MAX),
        ("01 28 07 15 07 2E 1B 66 04 03 78 04 78", 1),
        ("04 2F 71 0005 1C 78 2C 59 00 05 72 01", 6),  # jsr and ret
    ],
)
def test_constants_variables_and_conversions(code, result):
    assert run(code) == result


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("3B", "123"),
        ("3C", "12"),
        ("3D", "12344"),
        ("3E", "123434"),
        ("3F 10", "12344"),
        ("3F 12", "12434"),
        ("3F 13", "14234"),
        ("3B 3F 23", "23123"),
        ("40 11", "1243"),
        ("40 12", "1423"),
        ("40 21", "1342"),
        ("40 22", "3412"),
    ],
)
def test_stack_shuffles(code, words):
    from_the_top = [run("04 05 06 07" + code + "3B" * n + SRETURN) for n in range(len(words))]
    assert "".join(map(str, reversed(from_the_top))) == words


@pytest.mark.parametrize("wide", [False, True])
@pytest.mark.parametrize(
    ("relation", "taken"), list(enumerate(["010", "101", "100", "011", "001", "110"]))
)
def test_comparisons(wide, relation, taken):
    def branch(opcode):
        jump = f"{opcode + 0x38:02X} 0005" if wide else f"{opcode:02X} 04"
        return jump + "03 78 04 78"

    assert "".join(str(run(short(n) + branch(0x60 + relation))) for n in (-1, 0, 1)) == taken
    pairs = (short(n) + short(7) for n in (-8, 7, 8))
    assert "".join(str(run(pair + branch(0x6A + relation))) for pair in pairs) == taken


@pytest.mark.parametrize(
    ("code", "taken"),
    [
        ("01 67 04", 0),
        ("8F 0000 67 04", 1),
        ("8F 0000 9E 0005", 0),
        ("8F 0000 3D 68 04", 1),
        ("8F 0000 8F 0000 68 04", 0),
        ("8F 0000 01 A1 0005", 1),
        ("70 04", 1),
        ("A8 0005", 1),
    ],
)
def test_reference_branches_and_goto(code, taken):
    assert run(code + "03 78 04 78") == taken


@pytest.mark.parametrize(
    ("push", "switch", "keys"),
    [
        (short, "73 000B FFFF 0000 000D 000F", (9, -1, 0)),
        (integer, "74 000F 00010000 00010001 0011 0013", (0, 0x10000, 0x10001)),
        (short, "75 000D 0002 FF00 000F 0100 0011", (0, -256, 256)),
        (integer, "76 0011 0002 80000000 0013 00010005 0015", (5, MIN, 0x10005)),
    ],
)
def test_switches(push, switch, keys):
    assert [run(push(key) + switch + "03 78 04 78 05 78") for key in keys] == [0, 1, 2]


@pytest.mark.parametrize(
    ("kind", "field", "value", "ending", "result"),
    [
        (0, 1, "18", "18 68 04 03 78 04 78", 1),
        (1, 2, short(0x1FF), SRETURN, -1),
        (2, 2, short(-300), SRETURN, -300),
        (3, 3, integer(-70_000), IRETURN, -70_000),
    ],
)
def test_every_form_of_field_and_element_access(kind, field, value, ending, result):
    static = 6 if kind else 5
    array = "05 91 0000" if kind == 0 else f"05 90 {10 + kind:02X}"
    forms = [
        f"18 {value} {0x87 + kind:X} {field:02X} {0xAD + kind:X} {field:02X}",
        f"18 {value} {0xB1 + kind:X} {field:04X} 18 {0x83 + kind:X} {field:02X}",
        f"{value} {0xB5 + kind:X} {field:02X} 18 {0xA9 + kind:X} {field:04X}",
        f"{value} {0x7F + kind:X} {static:04X} {0x7B + kind:X} {static:04X}",
        f"{array} 3D 04 {value} {0x37 + kind:X} 04 {0x24 + kind:X}",
    ]
    assert [run(f"8F 0000 2B {form} {ending}") for form in forms] == [result] * 5


def test_a_method_with_an_extended_header_has_more_than_15_variables():
    assert run("08 29 C7 16 C7 78", header="80 02 00 C8") == 5


@pytest.mark.parametrize(
    ("code", "exception"),
    [
        ("04 03 47", lang.ARITHMETIC),
        ("0B 0A 4A", lang.ARITHMETIC),
        ("01 92", lang.NULL_POINTER),
        ("01 93", lang.NULL_POINTER),
        ("01 85 02", lang.NULL_POINTER),
        ("01 03 25", lang.NULL_POINTER),
        ("04 90 0B 02 25", lang.OUT_OF_BOUNDS),
        ("04 90 0C 04 03 39", lang.OUT_OF_BOUNDS),
        ("02 90 0B", lang.NEGATIVE_SIZE),
        ("04 90 0B 94 0A 0000", lang.CLASS_CAST),
    ],
)
def test_runtime_exceptions(code, exception):
    with pytest.raises(JavaError) as thrown:
        run(code)
    assert thrown.value.cls is exception


@pytest.mark.parametrize(
    "code",
    [
        "B9",  # no such opcode
        "00",  # runs off the end
        "70 80",  # jumps before the start
        "41",  # empty stack
        "04 3F 13",
        "16 20",  # no such variable
        "01 04 41",  # adds to a reference
        "04 92",  # takes a number for an array
        "04 90 0C 03 25",  # reads bytes from shorts
        "04 90 0E",
        "8F 0001",  # takes a field for a class
        "8F 0000 93",  # throws what is no Throwable
        "04 04 04 8D 0007",  # gives Util.getShort a number for its array
    ],
)
def test_ill_formed_code_stops_the_applet(code):
    with pytest.raises(VmFault):
        run(code, imports=["0201 07 A0000000620101"], constants=["06811004"])
