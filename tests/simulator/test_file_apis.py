"""uicc.access (TS 102 241 5.1) and sim.access (TS 43.019 clause 5), called by the probe."""

import pytest

from support.suites import run_steps

VIEWS = {"uicc": "FileView", "sim": "SIMView"}
ABSOLUTE = "REC_ACC_MODE_ABSOLUTE_CURRENT"
both = pytest.mark.parametrize("api", VIEWS)


def run(api, *calls, access="full", first=(), then=()):
    """A call is `method; argument; ... -> outcome | buffer`, or has no arrow if it just works."""
    steps = [
        f"Start Card Session; application={'SIM' if api == 'sim' else 'USIM'}",
        f"Install Probe; api={api}; access={access}",
    ]
    if api == "uicc":
        calls = ("UICCSystem.getTheUICCView; 0 -> not null", *calls)
    checks = []
    for call in calls:
        arguments, _, expected = call.partition(" -> ")
        method = arguments if "." in arguments.split(";")[0] else f"{VIEWS[api]}.{arguments}"
        steps.append(f"Applet {'Calls' if expected else 'Also Calls'}; {method}")
        outcome, _, buffer = expected.partition(" | ")
        checks += [f"Expect Result; {outcome}"] * bool(outcome)
        checks += [f"Expect Buffer; {buffer}"] * bool(buffer)
    steps += [f"Send APDU; {apdu}" for apdu in first]
    lines = [*steps, "Send Envelope SMS-PP", *checks, *then]
    outcome = run_steps("\n".join(lines).replace("; ", "    "))
    assert outcome.status == "PASS", outcome.message


def select(*identifiers):
    return [f"select; (short)0x{identifier}" for identifier in identifiers]


def thrown(api, uicc_reason, sim_reason=None):
    if api == "sim":
        return f"SIMViewException.{sim_reason or uicc_reason}"
    return f"UICCException.{uicc_reason}"


@both
def test_a_transparent_file(api):
    run(
        api,
        f"readBinary; 0; byte[1]; 0; 1 -> {thrown(api, 'NO_EF_SELECTED')}",
        f"select; (short)0x6F03 -> {thrown(api, 'FILE_NOT_FOUND')}",
        *select("7F5A", "6F03"),
        "updateBinary; 118; 00 01 02; 1; 2",
        "readBinary; 117; 55*5; 1; 3 -> 4 | 55 FF 01 02 55",
        f"updateBinary; 119; 03 04; 0; 2 -> {thrown(api, 'OUT_OF_FILE_BOUNDARIES')}",
        "updateBinary; 0; 05; 0; 2 -> ArrayIndexOutOfBoundsException",
        "readBinary; 0; null; 0; 1 -> NullPointerException",
        then=["Expect File; DF_TEST/EF_TARU; FF*118 01 02"],
    )


@both
def test_parts_of_records(api):
    absolute = ABSOLUTE if api == "sim" else "REC_ACC_MODE_ABSOLUTE"
    no_record = thrown(api, "RECORD_NOT_FOUND", "RECORD_NUMBER_NOT_AVAILABLE")
    wrong_structure = thrown(api, "COMMAND_INCOMPATIBLE", "FILE_INCONSISTENT")
    run(
        api,
        *select("7F5A", "6FFC"),
        f"updateRecord; 2; {absolute}; 1; 01 02; 0; 2",
        "readRecord; 0; REC_ACC_MODE_NEXT; 2; byte[2]; 0; 2 -> 2 | A2 B0",
        f"readRecord; 0; REC_ACC_MODE_PREVIOUS; 0; byte[2]; 0; 2 -> {no_record}",
        f"readRecord; 1; {absolute}; 3; byte[2]; 0; 2 -> {thrown(api, 'OUT_OF_RECORD_BOUNDARIES')}",
        f"readRecord; 1; 9; 0; byte[2]; 0; 2 -> {thrown(api, 'INVALID_MODE')}",
        f"readBinary; 0; byte[1]; 0; 1 -> {wrong_structure}",
        then=["Expect Record; DF_TEST/EF_LF4R4b; 2; B0 01 02 A0"],
    )


@both
def test_the_access_domain_and_not_the_terminals_pins_decides(api):
    denied = thrown(api, "SECURITY_STATUS_NOT_SATISFIED", "AC_NOT_FULFILLED")
    run(api, *select("0319", "6F0E"), "readBinary; 0; 55; 0; 1 -> 1 | 00")
    run(api, *select("0319", "6F01"), f"readBinary; 0; 55; 0; 1 -> {denied}")
    run(api, *select("0319", "6F03"), f"readBinary; 0; 55; 0; 1 -> {denied}", access="none")


@pytest.mark.parametrize(
    ("api", "off", "on"),
    [("uicc", "deactivateFile", "activateFile"), ("sim", "invalidate", "rehabilitate")],
)
def test_a_deactivated_file_cannot_be_read(api, off, on):
    inactive = thrown(api, "REF_DATA_INVALIDATED", "INVALIDATION_STATUS_CONTRADICTION")
    read = "readBinary; 0; 55; 0; 1"
    run(api, *select("7F5A", "6F03"), off, f"{read} -> {inactive}", on, f"{read} -> 1 | FF")


@both
def test_an_aborted_transaction_undoes_an_update(api):
    run(
        api,
        *select("7F5A", "6F03"),
        "updateBinary; 0; 01; 0; 1",
        "JCSystem.beginTransaction",
        "updateBinary; 0; 02 02; 0; 2",
        "JCSystem.abortTransaction",
        then=["Expect File; DF_TEST/EF_TARU; 01 FF ..."],
    )


@both
def test_the_terminals_current_file_stays(api):
    cla, no_ef = ("A0", "94 00") if api == "sim" else ("00", "69 86")
    read = [f"Send APDU; {cla} B0 00 00 01", f"Expect Status; {no_ef}"]
    run(api, *select("7F5A", "6F03"), then=read)


def test_what_only_a_sim_view_has():
    run(
        "sim",
        "status; byte[7]; 0; 7 -> 7 | 00 00 XX XX 3F 00 01",
        *select("0319"),
        "select; 0x6F0C; byte[7]; 0; 7 -> 7 | 00 00 00 08 6F 0C 04",
        "seek; SEEK_FROM_BEGINNING_FORWARD; AA; 0; 1 -> 2",
        "seek; SEEK_FROM_NEXT_FORWARD; AA; 0; 1 -> SIMViewException.PATTERN_NOT_FOUND",
        *select("6F09"),
        "increase; 00 00 01; 0; byte[3]; 0 -> 3 | 55 55 56",
        "increase; FF*3; 0; byte[3]; 0 -> SIMViewException.MAX_VALUE_REACHED",
    )


def test_what_only_a_file_view_has():
    run(
        "uicc",
        "status; byte[10]; 0; 10 -> 10 | 62 XX 82 02 78 21 83 02 3F 00",
        "select; (byte)5",
        'readBinary; 0; byte[2]; 0; 2 -> 2 | "en"',
        *select("7F5A", "6FFD"),
        "increase; 01; 0; 1; byte[4]; 0 -> 4 | A0 A1 A2 B1",
        "increase; FF*4; 0; 4; byte[4]; 0 -> UICCException.MAX_VALUE_REACHED",
    )


def test_a_file_that_is_not_shareable_is_refused_to_a_second_user():
    # TS 102 221 8.8, with a reason that TS 102 268's applet Api_1_Cont accepts.
    hold = ["00 A4 08 0C 04 7F 4A 6F 19"]
    run(
        "uicc", *select("7F4A"), "select; (short)0x6F19 -> UICCException.INTERNAL_ERROR", first=hold
    )


@pytest.mark.parametrize("method", ["registerFileEvent", "deregisterFileEvent"])
def test_a_terminated_file_has_no_events(method):
    # TS 102 241 annex A, ToolkitRegistry.
    call = f"ToolkitRegistry.{method}; EVENT_EXTERNAL_FILE_UPDATE; 01 3F 00 7F 4A"
    run(
        "uicc",
        f"{call} 6F 03; 0; 7; null; 0; 0",
        f"{call} 6F 30; 0; 7; null; 0; 0 -> UICCException.11",  # COMMAND_NOT_ALLOWED
    )
