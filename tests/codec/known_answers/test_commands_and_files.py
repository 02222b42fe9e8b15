"""APDUs, data objects and files, from the tables, examples and clauses that a test names."""

from support.code_tables import codes, members
from uicctest.codec import access_rules, apdu, file_control, file_set, hexstring, status, tlv
from uicctest.codec.access_rules import ALWAYS, NEVER, Operation
from uicctest.codec.apdu import Command, Response
from uicctest.codec.file_control import Allocation, FileControl, LifeCycle, Structure
from uicctest.codec.tlv import Tlv

H = bytes.fromhex


def test_the_four_cases_of_an_apdu():
    """TS 102 221 10.1, and 7.3.1.1 for T=0."""
    for command, coded, for_t0 in (
        (Command(1, 2, 3, 4), "01020304", "01020304 00"),
        (Command(1, 2, 3, 4, le=5), "01020304 05", "01020304 05"),
        (Command(1, 2, 3, 4, b"\xaa"), "01020304 01 AA", "01020304 01 AA"),
        (Command(1, 2, 3, 4, b"\xaa", 5), "01020304 01 AA 05", "01020304 01 AA"),
    ):
        assert (bytes(command), command.for_t0()) == (H(coded), H(for_t0))
        assert Command.parse(H(coded)) == command
    response = Response.parse(H("AA 62 82"))
    assert (response.data, response.sw, response.sw1, response.sw2) == (b"\xaa", 0x6282, 0x62, 0x82)
    assert Response(sw=0x6C01).sw2 == 1
    assert bytes(Command(1, 2, 3, 4, bytes(255)))[4] == tlv.lv(bytes(255))[0] == 0xFF
    assert (bytes(response), bytes(Response())) == (H("AA 62 82"), H("90 00"))


def test_logical_channels_in_the_class_byte():
    """TS 102 221 10.1.1."""
    for basic, channel, cla in (
        *((0x00, 3, 0x03), (0x80, 1, 0x81), (0xA0, 2, 0xA2)),
        *((0x00, 4, 0x40), (0x80, 19, 0xCF), (0x08, 4, 0x60), (0x08, 5, 0x61)),
    ):
        assert (apdu.class_on_channel(basic, channel), apdu.channel_of(cla)) == (cla, channel)
        assert apdu.class_on_channel(cla, 0) == basic
    assert (apdu.class_on_channel(0x01, 4), apdu.class_on_channel(0x01, 2)) == (0x40, 0x02)
    assert (apdu.GSM_CLASS, apdu.MAX_CHANNEL) == (0xA0, 19)


def test_instructions():
    """TS 102 221 table 10.5, TS 102 222, TS 102 226, TS 51.011 and GlobalPlatform."""
    assert members(apdu.Ins) == codes("""
        A4: SELECT F2: STATUS B0: READ_BINARY D6: UPDATE_BINARY B2: READ_RECORD DC: UPDATE_RECORD
        A2: SEARCH_RECORD 32: INCREASE CB: RETRIEVE_DATA DB: SET_DATA 20: VERIFY_PIN 24: CHANGE_PIN
        26: DISABLE_PIN 28: ENABLE_PIN 2C: UNBLOCK_PIN 04: DEACTIVATE_FILE 44: ACTIVATE_FILE
        88: AUTHENTICATE 84: GET_CHALLENGE AA: TERMINAL_CAPABILITY 10: TERMINAL_PROFILE
        C2: ENVELOPE 12: FETCH 14: TERMINAL_RESPONSE 70: MANAGE_CHANNEL C0: GET_RESPONSE
        E0: CREATE_FILE D4: RESIZE_FILE EC: PUSH FA: SLEEP
        50: INITIALIZE_UPDATE 82: EXTERNAL_AUTHENTICATE
        E4: DELETE CA: GET_DATA E6: INSTALL E8: LOAD D8: PUT_KEY F0: SET_STATUS E2: STORE_DATA""")


def test_status_words():
    """TS 102 221 10.2.1, TS 51.011 9.4, TS 102 222, TS 31.102, GlobalPlatform and Java Card."""
    assert members(status.Sw) == codes("""
        9000: OK 9300: TOOLKIT_BUSY 6200: WARNING 6281: DATA_CORRUPTED END_REACHED FILE_DEACTIVATED
        6285: FILE_TERMINATED 62F1: MORE_DATA_AVAILABLE MORE_DATA_AND_PROACTIVE
        RESPONSE_DATA_AVAILABLE 63F1: MORE_DATA_EXPECTED MORE_EXPECTED_AND_PROACTIVE
        6400: EXECUTION_ERROR 6500: MEMORY_CHANGED 6581: MEMORY_PROBLEM 6700: WRONG_LENGTH
        6B00: WRONG_P1_P2 6D00: INS_NOT_SUPPORTED 6E00: CLASS_NOT_SUPPORTED 6F00: TECHNICAL_PROBLEM
        6881: CHANNEL_NOT_SUPPORTED SECURE_MESSAGING_NOT_SUPPORTED 6900: NOT_ALLOWED
        6981: WRONG_FILE_STRUCTURE SECURITY_NOT_SATISFIED PIN_BLOCKED DATA_INVALIDATED
        CONDITIONS_NOT_SATISFIED NO_EF_SELECTED
        6A80: WRONG_DATA FUNCTION_NOT_SUPPORTED FILE_NOT_FOUND RECORD_NOT_FOUND NOT_ENOUGH_MEMORY
        6A86: INCORRECT_P1_P2 LC_INCONSISTENT DATA_NOT_FOUND FILE_EXISTS DF_NAME_EXISTS
        9850: MAX_VALUE_REACHED 9862: AUTHENTICATION_ERROR 9864: CONTEXT_NOT_SUPPORTED
        9240: GSM_MEMORY_PROBLEM 9400: GSM_NO_EF_SELECTED 9402: GSM_OUT_OF_RANGE
        9404: GSM_NOT_FOUND 9408: GSM_WRONG_FILE_STRUCTURE 9802: GSM_NO_CHV 9804: GSM_ACCESS_DENIED
        9808: GSM_CHV_STATUS 9810: GSM_INVALIDATED 9840: GSM_CHV_BLOCKED
        6300: WARNING_MEMORY_CHANGED 6310: MORE_STATUS_AVAILABLE 6999: APPLET_SELECT_FAILED
        9484: ALGORITHM_NOT_SUPPORTED WRONG_KEY_CHECK_VALUE""")
    words = (0x9000, 0x6110, 0x9110, 0x9F10, 0x9201, 0x6282, 0x63C1, 0x9240, 0x9E10, 0x6C10)
    assert tuple(filter(status.is_success, words)) == words[:5]
    assert tuple(filter(status.is_warning, words)) == words[5:7]


def test_data_objects():
    """TS 101 220 7.1."""
    for size, length in ((0, "00"), (127, "7F"), (128, "81 80"), (258, "82 0102")):
        coded = H(f"9F70 {length}") + bytes(size)
        assert tlv.tlv(0x9F70, bytes(size)) == coded
        assert tlv.parse_ber(coded) == [Tlv(0x9F70, bytes(size))]
    assert tlv.parse_ber(H("DF 81 01 83 000001 AA")) == [Tlv(0xDF8101, b"\xaa")]
    objects = tlv.parse_comprehension(H("9F 01 AA  7F 81 03 01 BB"))
    assert objects == [Tlv(0x9F, b"\xaa"), Tlv(0x7F8103, b"\xbb")]
    assert [item.plain_tag for item in objects] == [0x1F, 0x7F0103]
    assert list(tlv.read_padded_ber(H("00 4F 01 FF FF"))) == [Tlv(0x4F, b"\xff")]


def test_the_access_rules_of_ts_102_221_annex_e():
    pin1, pin2 = frozenset({0x01}), frozenset({0x02})
    coded = H("800102 A010 A406830101950108 A406830102950108 800101 9000")
    rule = {Operation.UPDATE: (pin1, pin2), Operation.READ: ALWAYS}
    assert access_rules.encode_expanded(rule) == coded
    assert access_rules.decode_expanded(coded + b"\xff") == rule
    guarded = (Operation.ACTIVATE, Operation.DEACTIVATE, Operation.UPDATE)
    compact = {**dict.fromkeys(guarded, (pin1,)), Operation.READ: ALWAYS}
    assert access_rules.decode_compact(H("1B 90 90 90 00")) == compact


def test_other_access_rules():
    """TS 102 221 9.2 and table 9.3, and the access mode byte of ISO/IEC 7816-4."""
    both = (frozenset({0x0A, 0x81}),)
    coded = H("800140 9700  840132 AF10 A40683010A950108 A406830181950108")
    rule = {Operation.DELETE: NEVER, Operation.INCREASE: both}
    assert access_rules.encode_expanded(rule) == coded
    assert access_rules.decode_expanded(coded) == rule
    assert access_rules.decode_expanded(H("800101 9E0100 00")) == {Operation.READ: ALWAYS}
    assert members(Operation) == codes("""
        01: READ UPDATE 02: CREATE_EF 04: CREATE_DF 08: DEACTIVATE 10: ACTIVATE 20: TERMINATE
        40: DELETE 132: INCREASE 1D4: RESIZE""")
    references = codes(
        "01: PIN1 81: PIN2 0A: ADM1 ADM2 ADM3 ADM4 ADM5 8A: ADM6 ADM7 ADM8 ADM9 ADM10"
    )
    assert references == access_rules.KEY_REFERENCES
    pins = access_rules.APPLICATION_PINS + access_rules.LOCAL_PINS
    assert bytes(pins) == H("0102030405060708 8182838485868788")


def test_create_file_and_resize_file():
    """TS 102 222 6.3.2.2 and 6.10.2, and TS 102 221 11.1.1.4."""
    rule = Tlv(0x8B, H("2F0601"))
    for coded, control, allocation in (
        (
            "62 1E 8204 4221 0005 8302 6F01 8A0104 8B03 2F0601 8002 0104 880110 A503 C00140",
            FileControl(0x6F01, Structure.LINEAR, rule, None, 2, True, LifeCycle.DEACTIVATED, True),
            Allocation(0x0104, record_length=5),
        ),
        (
            "62 1F 8202 3921 8302 6F13 8A0105 8C02 0100 8002 0010 A508 C202AABB 86020100 8800",
            FileControl(0x6F13, Structure.BER_TLV, Tlv(0x8C, H("0100")), shareable=False),
            Allocation(16, maximum_size=256, pattern=H("AABB"), repeats=True),
        ),
        (
            "62 1D 8202 7821 8302 7F01 8405 F000000001 8A0105 AB05 8001019000 8102 0200",
            FileControl(0x7F01, Structure.DF, Tlv(0xAB, H("8001019000")), H("F000000001")),
            Allocation(None, total_size=512),
        ),
    ):
        content = file_control.template_content(H(coded))
        assert file_control.parse_creation(content) == (control, allocation)
    for coded, life_cycle in (("06", LifeCycle.DEACTIVATED), ("07", LifeCycle.ACTIVATED)):
        content = H(f"8202 4121 8302 6F13 8A01{coded} 8B03 2F0601 8001 01 A503 C00101")
        control, _ = file_control.parse_creation(content)
        assert control == FileControl(
            0x6F13, Structure.TRANSPARENT, rule, None, 0x13, True, life_cycle
        )
    identifier, resized = file_control.parse_resizing(H("8302 6F01 8002 0004 A504 C102AABB"))
    assert (identifier, resized.filling(resized.size)) == (0x6F01, H("AA BB BB BB"))
    assert (file_control.MF, file_control.CURRENT_ADF) == (0x3F00, 0x7FFF)
    assert members(Structure) == codes("01: TRANSPARENT LINEAR 06: CYCLIC 38: DF BER_TLV")
    assert members(LifeCycle) == codes(
        "01: CREATION 03: INITIALISATION DEACTIVATED ACTIVATED 0C: TERMINATED"
    )


def test_the_projects_own_notations():
    """`prepare` and the simulator read the same files (docs/simulator.md)."""
    assert hexstring.parse('0x0a:0B FF*2 01..03 "A"') == H("0A 0B FF FF 01 02 03 41")
    files = {
        "6F01": {"name": "EF_A", "cyclic": ["01", "02"], "count": 3, "access": 3},
        "6F02": {
            "name": "EF_B",
            "rules": ["ALWAYS increase= resize=", "ALWAYS resize="],
            "access": 4,
        },
    }
    first, second, in_adf, _ = (
        file
        for root in ("MF/7F10", "ADF1")
        for file in file_set.parse_file_set({"group": {"under": [root], **files}})
    )
    assert first.control == FileControl(0x6F01, Structure.CYCLIC, Tlv(0x8B, H("2F06 03")))
    assert (first.location.fids, first.content) == ((0x7F10, 0x6F01), (b"\1", b"\2", b"\2"))
    assert second.content == (H("80017F 9000 FFFFFFFFFF"), H("80017F 9000 840132 9000"))
    assert in_adf.control.security.value == H("6F06 03")
