"""TS 51.013 annex B's syntax."""

import codecs
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from uicctest.codec.area_files.lines import MAX_FILE_SIZE
from uicctest.codec.area_files.script import (
    MAX_NESTING,
    Branch,
    Exchange,
    Initialise,
    Remark,
    Reset,
    Switch,
    Unknown,
    flatten,
    format_command,
    parse_script,
)
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import Pattern

H = bytes.fromhex
CLEAN = """\
REM a comment
RST
INI FF 0A
CMD A0 B0 00 00 03 \\
 [AB XX CD] \\
 (90 00, 9F XX)
SWI {
9F XX:
CMD A0 C0 00 00 0F
6A 82:
RST
}
PAU 100
"""
MEANING = (
    Remark(1, "a comment"),
    Reset(2),
    Initialise(3, H("FF0A")),
    Exchange(4, H("A0B0000003"), Pattern("ABXXCD", True), (Pattern("9000"), Pattern("9FXX"))),
    Switch(
        7,
        (
            Branch((Pattern("9FXX"),), (Exchange(9, H("A0C000000F")),)),
            Branch((Pattern("6A82"),), (Reset(11),)),
        ),
    ),
    Unknown(13, "PAU"),
)


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode(),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace(" ", "\t").replace("a\tcomment", "a comment").encode(),
        CLEAN.lower().replace("pau", "PAU").encode(),
        CLEAN.replace("\\\n", "\\  \t\n").encode(),
        CLEAN.replace("A0 B0 00 00 03", "A0B0000003").encode(),
        CLEAN.replace("FF 0A", "FF\xa00A").encode("latin-1"),
        CLEAN.rstrip().encode(),
        CLEAN.encode() + b"\x1a",
        codecs.BOM_UTF8 + CLEAN.encode(),
        CLEAN.encode("utf-16"),
    ],
)
def test_files_as_editors_save_them_read_as_the_clean_one(data):
    assert parse_script(data) == MEANING


def test_a_latin_1_comment_is_one_line_even_with_byte_85():
    assert parse_script(b"REM d\xe9but\x85 CMD 00\nRST") == (Remark(1, "début… CMD 00"), Reset(2))


def test_a_comment_that_ends_with_a_backslash_does_not_swallow_the_next_command():
    assert parse_script(b"REM see C:\\tests\\\nCMD A0 F2 00 00 16")[1] == Exchange(
        2, H("A0F2000016")
    )


def test_an_unknown_statement_takes_its_continuation_lines_with_it():
    assert parse_script(b"KEY 01 \\\n 02 03\nRST") == (Unknown(1, "KEY"), Reset(3))


def nested(depth):
    return b"CMD A0 F2 00 00 16\n" + b"SWI {\n90 00:\n" * depth + b"RST\n" + b"}\n" * depth


def test_switches_nest_up_to_the_limit():
    statements = list(flatten(parse_script(nested(MAX_NESTING))))
    assert sum(isinstance(each, Switch) for each in statements) == MAX_NESTING
    with pytest.raises(CodecError, match=r"^line 102: SWI is nested more than 50 deep$"):
        parse_script(nested(MAX_NESTING + 1))


def test_a_file_may_have_4_mb():
    data = b"RST\nREM ".ljust(MAX_FILE_SIZE, b"x")
    assert len(parse_script(data)) == 2
    with pytest.raises(CodecError, match=r"^it is larger than 4 MB$"):
        parse_script(data + b"x")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("CMD A0 A4 0G 00", "line 2: the command is not hex: 'G' in group 3"),
        ("CMD A0 A4 XX 00", "line 2: the command is not hex: 'X' in group 3"),
        ("CMD A0 A4 0 00 02", "line 2: the command has an odd number of digits in group 3"),
        ("CMD A0 A4", "line 2: a command has 4 to 261 bytes, not 2"),
        ("CMD " + "00 " * 262, "line 2: a command has 4 to 261 bytes, not 262"),
        ("CMD A0 B0 00 00 01 [01 (90 00)", "line 2: CMD takes a command, then [data] and (status)"),
        (
            "CMD A0 B0 00 00 01 (90 00) [01]",
            "line 2: CMD takes a command, then [data] and (status)",
        ),
        (
            "CMD A0 B0 00 00 01 (90 00 91 XX)",
            "line 2: a status has 2 bytes, not 4; commas separate",
        ),
        ("CMD A0 B0 00 00 01 ()", "line 2: a status has 2 bytes, not 0"),
        (
            "CMD A0 B0 00 00 01\n(90 00)",
            "line 3: this is part of a statement; does the line before",
        ),
        ("CMD A0 D6 00 00 01\nFF (90 00)", "line 3: this is part of a statement"),
        ("CMD A0 B0 00 00 01 \\\nRST", "line 2: it ends with \\, but a new statement follows"),
        ("CMD A0 B0 00 00 01 \\", "line 2: the file ends after a \\"),
        ("> CMD A0 B0 00 00 01", "line 2: '>' stands before CMD; a comment starts with REM"),
        ("7 CMD A0 B0 00 00 01", "line 2: '7' stands before CMD"),
        ("\x1b[32mCMD A0 B0 00 00 01", "line 2: no statement's name has '\\x1b'"),
        ("\u0421MD A0 B0 00 00 01", "line 2: no statement's name has '\\u0421'"),
        ("INI", "line 2: INI takes a profile of 1 to 255 bytes, not 0"),
        ("RST 01", "line 2: RST takes nothing after it"),
        ("SWI\nRST", "line 2: SWI must be followed by {"),
        ("SWI {\n90 00:\nRST", "line 2: SWI is not closed with }"),
        ("SWI {\n}", "line 2: SWI has no label"),
        ("SWI {\nRST\n}", "line 3: a label, such as 90 00:, must come first in SWI"),
        ("SWI {\n90:\n}", "line 3: a status has 2 bytes, not 1"),
        ("}", "line 2: } stands outside any SWI"),
        ("90 00:", "line 2: a label stands outside any SWI"),
        ("REM \0", "line 2: this is not text; save the file as UTF-8"),
    ],
)
def test_an_error_names_its_line_and_cause(text, message):
    with pytest.raises(CodecError) as raised:
        parse_script(f"RST\n{text}".encode())
    assert str(raised.value).startswith(message)


@pytest.mark.parametrize("data", [b"", b"REM nothing\n", b"<html>not found</html>"])
def test_a_file_that_does_nothing_is_no_script(data):
    with pytest.raises(CodecError, match="it has no RST, INI or CMD statement"):
        parse_script(data)


@given(st.binary(min_size=5, max_size=260))
def test_a_written_command_reads_back(apdu):
    text = format_command(apdu, "90 00")
    assert parse_script(text.encode()) == (Exchange(1, apdu, None, (Pattern("9000"),)),)
    assert max(map(len, text.splitlines())) <= 4 + 16 * 3 + 1  # B.4: 16 bytes to a line


@given(st.lists(st.sampled_from([*CLEAN.split(), " ", " ", "\n", "\n"])).map("".join))
def test_any_text_is_read_or_refused_with_a_reason(text):
    with suppress(CodecError):
        assert parse_script(text.encode())


def test_the_example_of_annex_b_3(reference):
    text = (reference / "specs/tests/ts51013.md").read_text(encoding="utf-8")
    example = text.partition("# B.3 Example\n")[2].partition("# B.4")[0]
    statements = [each for each in parse_script(example.encode()) if not isinstance(each, Remark)]
    reset, initialise, *commands, switch, last = statements
    assert (type(reset), initialise.profile) == (Reset, b"\xff" * 16)
    assert [
        (len(c.apdu), len(c.data or ""), ", ".join(map(str, c.statuses))) for c in commands
    ] == [
        (5, 0, "91 33, 69 XX"),
        (5, 7, "91 33, 67 XX"),
        (5, 0, "91 33, 67 XX"),
        (5, 0x1F, "90 00"),
        (5 + 0x33, 0, "90 00"),
        (5 + 0x10, 0, "61 XX, 6A 82"),
    ]
    found, absent = switch.branches
    assert (found.statuses, absent.statuses) == ((Pattern("61XX"),), (Pattern("6A82"),))
    get_response, select = found.statements
    assert len(get_response.data) == get_response.apdu[4] == 0x14
    assert (select.apdu, select.statuses) == (H("A0A40000023F00"), ())
    assert [type(each) for each in absent.statements] == [Reset]
    assert last.statuses == (Pattern("6X00"),)
