"""Cell broadcast pages (TS 23.041 9.4.1.2) and USSD strings (TS 31.115 annex A)."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from uicctest.codec.cell_broadcast import Page, join_pages, paginate
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import parse
from uicctest.codec.ussd import Concatenation, UssdString, join_segments, segment


def test_a_page_is_a_header_of_six_bytes_and_its_content():
    data = parse("12 34 10 80 F6 23 AA BB")
    page = Page.parse(data)
    assert page == Page(0x1234, 0x1080, 0xF6, 0x23, b"\xaa\xbb")
    assert (page.sequence, page.total, bytes(page)) == (2, 3, data)


@pytest.mark.parametrize("parameter", [0x00, 0x03, 0x20])
def test_a_zero_in_the_page_parameter_means_a_single_page(parameter):
    page = Page(0, 0, 0, parameter, b"x")
    assert (page.sequence, page.total, join_pages([page])) == (1, 1, page)


def test_identifiers_1080_to_109f_mark_a_secured_packet():
    formatted = [n for n in range(0x1000, 0x1100) if Page(0, n, 0, 0, b"").is_formatted]
    assert (formatted[0], formatted[-1], len(formatted)) == (0x1080, 0x109F, 32)


@pytest.mark.parametrize(("size", "count"), [(0, 1), (82, 1), (83, 2), (1230, 15)])
def test_pages_have_88_bytes_and_join_in_any_order(size, count):
    message = bytes(n % 255 + 1 for n in range(size))
    pages = paginate(message, serial=1, identifier=0x1000)
    assert [len(bytes(page)) for page in pages] == [88] * count
    assert [page.page_parameter for page in pages] == [16 * n + count for n in range(1, count + 1)]
    whole = join_pages(pages[::-1])
    assert (whole.content, whole.sequence) == (message.ljust(82 * count, b"\0"), 1)


@pytest.mark.parametrize("change", [{"serial": 2}, {"identifier": 2}, {"page_parameter": 0x13}])
def test_a_page_of_another_message_completes_nothing(change):
    first, second = paginate(bytes(100), serial=1, identifier=1)
    assert join_pages([replace(first, **change), second]) is None


@pytest.mark.parametrize(
    ("coded", "string", "is_formatted"),
    [
        ("0F 41 42", UssdString(b"AB", 0x0F, None), False),
        ("96 00 41", UssdString(b"A"), False),
        ("96 01 41", UssdString(b"A", pfi=1), True),
        ("96 05 07 03 02 41", UssdString(b"A", pfi=5, concatenation=Concatenation(7, 3, 2)), True),
        ("96 04 07 03 02", UssdString(b"\x07\x03\x02", pfi=4), False),
    ],
)
def test_a_string_has_a_pfi_only_in_coding_scheme_96(coded, string, is_formatted):
    assert UssdString.parse(parse(coded)) == string
    assert (bytes(string), string.is_formatted) == (parse(coded), is_formatted)


@pytest.mark.parametrize(
    ("size", "sizes", "lengths"),
    [(159, (), [159]), (160, (), [156, 4]), (312, (), [156, 156]), (10, (3, 0), [3, 0, 7])],
)
def test_a_string_holds_160_bytes_with_its_pfi_and_ccf(size, sizes, lengths):
    strings = segment(bytes(size), formatted=True, reference=9, sizes=sizes)
    assert [len(string.data) for string in strings] == lengths


@given(st.binary(min_size=160, max_size=700), st.randoms())
def test_segments_join_in_any_order_among_others(message, random):
    strings = segment(message, formatted=True, reference=1)
    others = segment(bytes(len(message)), formatted=True, reference=2)
    random.shuffle(strings)
    assert join_segments([*others, *strings[1:]]) is None
    assert join_segments([strings[0], *others, *strings[1:]]).data == message


@pytest.mark.parametrize(
    ("action", "cause"),
    [
        (lambda: Page.parse(bytes(5)), "the page parameter"),
        (lambda: paginate(bytes(1231), serial=0, identifier=0), "holds 1230 bytes, not 1231"),
        (lambda: UssdString.parse(b""), "the data coding scheme"),
        (lambda: UssdString.parse(b"\x96"), "the PFI"),
        (lambda: UssdString.parse(b"\x96\x05\x01"), "the CCF"),
        (lambda: segment(bytes(255 * 156 + 1), formatted=True, reference=0), "255 USSD strings"),
    ],
)
def test_what_is_cut_short_or_too_long_is_refused(action, cause):
    with pytest.raises(CodecError, match=cause):
        action()
