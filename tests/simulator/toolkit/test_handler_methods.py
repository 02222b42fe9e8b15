"""The handlers' methods, called by their Java names as the virtual machine calls them."""

import pytest

from uicctest.simulator.api.catalogue import new_java_card
from uicctest.simulator.api.toolkit import sim_toolkit, uicc_toolkit
from uicctest.simulator.toolkit.errors import Reason
from uicctest.simulator.toolkit.handlers import TlvList
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.heap import entry_point, global_array

H = bytes.fromhex
RESPONSE = (
    "81 03 01 23 00  02 02 82 81  83 03 20 01 02  0D 03 04 41 C2  8D 00  B8 02 82 05  38 01 03"
)
NULL = "java.lang.NullPointerException"
BOUNDS = "java.lang.ArrayIndexOutOfBoundsException"


def array(content):
    result = global_array(len(H(content)))
    result.data[:] = H(content)
    return result


class Handler:
    def __init__(self, api, content="", capacity=0):
        self.api = api
        self.list = TlvList(H(content), capacity)
        self.vm = new_java_card()

    def __call__(self, method, *arguments):
        natives = self.api.PACKAGE.natives
        function = next(natives[name] for name in natives if name.endswith("Handler." + method))
        return function(
            self.vm, entry_point(self.api.VIEW_HANDLER, self.list, temporary=False), *arguments
        )

    def fails(self, method, *arguments):
        """Return the reason of this API's ToolkitException, or another exception's name."""
        with pytest.raises(JavaError) as caught:
            self(method, *arguments)
        error = caught.value
        return Reason(error.reason) if error.cls is self.api.TOOLKIT_EXCEPTION else error.cls.name


@pytest.fixture(params=[uicc_toolkit, sim_toolkit], ids=["uicc", "sim"])
def api(request):
    return request.param


@pytest.mark.parametrize(
    ("tag", "occurrence", "result"),
    [(0x01, 1, 1), (-0x7E, 1, 2), (0x0D, 1, 2), (0x0D, 2, 1), (0x0D, 3, 0), (0x10, 1, 0)],
)
def test_a_search_ignores_the_comprehension_flag_and_reports_it(api, tag, occurrence, result):
    assert Handler(api, RESPONSE)("findTLV(byte,byte)", tag, occurrence) == result


def test_a_failed_search_leaves_nothing_selected(api):
    handler = Handler(api, RESPONSE)
    assert handler.fails("getValueLength()") is Reason.UNAVAILABLE_ELEMENT
    handler("findTLV(byte,byte)", 0x03, 1)
    assert handler("getValueLength()") == 3
    assert handler.fails("findTLV(byte,byte)", 0x03, 0) is Reason.BAD_INPUT_PARAMETER
    handler("findTLV(byte,byte)", 0x03, 2)
    assert handler.fails("getValueLength()") is Reason.UNAVAILABLE_ELEMENT


@pytest.mark.parametrize(
    ("content", "length"),
    [
        ("0B 81 80" + "00" * 128, 128),
        ("0B 82 01 18" + "00" * 280, 280),
        ("7F 00 0B 01 FF  0B 01 00", 1),
        ("0B 05 00", None),
        ("01 01 00 0B", None),
        ("0B 82 01", None),
    ],
)
def test_long_lengths_and_tags_are_read_and_a_cut_element_is_not_found(api, content, length):
    handler = Handler(api, content)
    found = handler("findTLV(byte,byte)", 0x0B, 1)
    assert (handler("getValueLength()") if found else None) == length


def test_a_copy_changes_only_its_part_of_the_array(api):
    handler, target = Handler(api, RESPONSE), array("55 55 55 55")
    method = "findAndCopyValue(byte,byte,short,byte[],short,short)"
    assert handler(method, 0x03, 1, 1, target, 1, 2) == 3
    assert target.data == H("55 01 02 55")
    assert handler("copy(byte[],short,short)", target, 2, 2) == 4
    assert target.data == H("55 01 81 03")


@pytest.mark.parametrize("method", ["copyValue", "compareValue"])
@pytest.mark.parametrize(
    ("start", "size", "offset", "length", "failure"),
    [
        (0, None, 0, 1, NULL),
        (0, 4, 5, 0, BOUNDS),
        (0, 4, -1, 1, BOUNDS),
        (0, 4, 0, -1, BOUNDS),
        (0, 4, 0, 5, BOUNDS),
        (0, 4, 0, 4, Reason.OUT_OF_TLV_BOUNDARIES),
        (-1, 4, 0, 1, Reason.OUT_OF_TLV_BOUNDARIES),
        (4, 4, 0, 0, Reason.OUT_OF_TLV_BOUNDARIES),
    ],
)
def test_the_array_is_checked_before_the_element(api, method, start, size, offset, length, failure):
    handler = Handler(api, RESPONSE)
    handler("findTLV(byte,byte)", 0x03, 1)
    buffer = size and array("00" * size)
    signature = method + "(short,byte[],short,short)"
    assert handler.fails(signature, start, buffer, offset, length) == failure


@pytest.mark.parametrize(
    ("other", "result"), [("04 41 C2", 0), ("04 42 00", -1), ("04 41 42", -1), ("04 99 C2", 1)]
)
def test_the_first_differing_byte_decides_a_comparison_with_its_sign(api, other, result):
    method = "findAndCompareValue(byte,byte[],short)"
    assert Handler(api, RESPONSE)(method, 0x0D, array(other), 0) == result


@pytest.mark.parametrize(
    ("method", "result", "selected"),
    [
        ("getGeneralResult()", 0x20, "20 01 02"),
        ("getAdditionalInformationLength()", 2, "20 01 02"),
        ("getTextStringLength()", 2, "04 41 C2"),
        ("getTextStringCodingScheme()", 4, "04 41 C2"),
        ("getChannelIdentifier()", 2, "82 05"),
    ],
)
def test_a_shortcut_reads_and_selects_the_first_element(api, method, result, selected):
    handler = Handler(api, RESPONSE)
    assert handler(method) == result
    assert handler.list.value() == H(selected)
    assert Handler(api, "01 00").fails(method) is Reason.UNAVAILABLE_ELEMENT


def test_an_empty_text_has_a_length_but_no_coding_scheme(api):
    handler = Handler(api, "8D 00")
    assert handler("getTextStringLength()") == 0
    assert handler.fails("getTextStringCodingScheme()") is Reason.OUT_OF_TLV_BOUNDARIES


def test_a_channel_status_is_found_by_its_channel():
    handler = Handler(uicc_toolkit, RESPONSE)
    assert handler("getChannelStatus(byte)", 2) == 0x8205
    assert handler.fails("getChannelStatus(byte)", 3) is Reason.OUT_OF_TLV_BOUNDARIES
    assert handler.fails("getChannelStatus(byte)", 1) is Reason.UNAVAILABLE_ELEMENT


@pytest.mark.parametrize(
    ("types", "values", "coded"),
    [
        ("byte", (-1,), "01 FF"),
        ("short", (-2,), "02 FF FE"),
        ("byte,byte", (1, -2), "02 01 FE"),
        ("byte,short", (1, 0x0203), "03 01 02 03"),
        ("short,short", (0x0102, -1), "04 01 02 FF FF"),
        ("byte[],short,short", (array("00" * 128), 0, 128), "81 80" + "00" * 128),
        ("byte,byte[],short,short", (4, array("41 42 43"), 1, 2), "03 04 42 43"),
        ("byte[],short,short," * 2, (array("01 02"), 1, 1, array("03 04"), 0, 1), "02 02 03"),
    ],
)
def test_an_appended_element_keeps_the_selection(types, values, coded):
    handler = Handler(uicc_toolkit, "01 01 AA", 200)
    handler("findTLV(byte,byte)", 1, 1)
    handler(f"appendTLV(byte,{types.rstrip(',')})", -0x73, *values)
    assert handler.list.data == H("01 01 AA 8D" + coded)
    assert handler("getValueByte(short)", 0) == 0xAA


def test_an_element_that_does_not_fit_changes_nothing(api):
    handler, append = Handler(api, "", 253), "appendTLV(byte,byte[],short,short)"
    assert handler.fails(append, 1, array("00" * 256), 0, 256) is Reason.BAD_INPUT_PARAMETER
    assert handler.fails(append, 1, array("00" * 256), 0, 251) is Reason.HANDLER_OVERFLOW
    assert handler("getLength()") == 0
    handler(append, 1, array("00" * 256), 0, 250)
    assert handler("getLength()") == handler("getCapacity()") == 253


@pytest.mark.parametrize(
    ("method", "arguments", "command"),
    [
        ("init(byte,byte,byte)", (0x26, -1, -0x7E), "26 FF 82 02 81 82"),
        ("initCloseChannel(byte)", (2,), "41 00 82 02 81 22"),
        (
            "initDisplayText(byte,byte,byte[],short,short)",
            (-0x80, 4, array("48 69"), 0, 2),
            "21 80 82 02 81 02 8D 03 04 48 69",
        ),
        (
            "initGetInkey(byte,byte,byte[],short,short)",
            (0, 4, array("48"), 0, 0),
            "22 00 82 02 81 82 8D 00",
        ),
        (
            "initGetInput(byte,byte,byte[],short,short,short,short)",
            (1, 8, array("00 41"), 0, 2, 1, 255),
            "23 01 82 02 81 82 8D 03 08 00 41 91 02 01 FF",
        ),
    ],
)
def test_a_new_command_replaces_the_content(api, method, arguments, command):
    handler = Handler(api, "01 01 AA", 253)
    handler("findTLV(byte,byte)", 1, 1)
    handler(method, *arguments)
    assert handler.list.data == H("81 03 01" + command)
    assert handler.fails("getValueLength()") is Reason.UNAVAILABLE_ELEMENT
