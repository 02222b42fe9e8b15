"""No word of a step is dropped or changed."""

import pytest

from uicctest.config.profile import profile_for
from uicctest.errors import UsageError
from uicctest.keywords.steps import read_steps


def coded(step):
    return bytes(next(read_steps([step], profile_for("simulator", None), is_expanded=False)))


@pytest.mark.parametrize("text", ["a=b", "x a=b", "a  b", " = ", "a\toffset=1 "])
def test_quoted_text_is_kept_as_it_is(text):
    data = text.encode()
    assert coded(f'UPDATE BINARY "{text}" offset=2') == bytes((0, 0xD6, 0, 2, len(data))) + data
    assert coded(f'RAW 01 "{text}"') == b"\x01" + data


def test_a_path_of_the_mf_alone_selects_the_mf():
    assert coded("SELECT MF/") == bytes.fromhex("00 A4 00 0C 02 3F 00")


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ("READ BINARY offset=1 OFFSET=2", "READ BINARY has offset= twice"),
        ("UPDATE BINARY 01 offset = 02", "an option is written name=value"),
        ("UPDATE BINARY 01 offset= 02", "an option is written name=value"),
        ("UPDATE BINARY 01 record=2", "has no option record"),
        ("ACTIVATE FILE EF_TARU", "takes no data"),
        ("SELECT /", "SELECT needs a file"),
        pytest.param("FF" * 131_073, "longer than 128 KiB", id="too long"),
    ],
)
def test_a_word_that_would_be_lost_is_refused(step, message):
    with pytest.raises(UsageError, match=message):
        coded(step)
