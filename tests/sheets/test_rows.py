"""What the rows of each kind of sheet send, check and say."""

import pytest

from support.bearers import need_tls
from support.cards import ScriptedCard
from support.processes import ROOT
from support.sheets import APDU_HEADER, SAMPLES, SELECT_MF, UNREADABLE, run_sheet, write_csv
from uicctest.sheets.kinds import KINDS
from uicctest.tables.table import SheetError

HEADERS = {
    "apdu": APDU_HEADER,
    "ota": "Test,TAR,Script,Expected PoR,Expected Response,SPI,Key Set,Counter,Spoil,Script Format",
    "api": "Test,Call,Expected Result,Expected Buffer,API,Message",
}


def run(folder, kind, *rows, **settings):
    return run_sheet(kind, write_csv(folder, HEADERS[kind], *rows), **settings)


def failures(result, folder):
    return {n: m.removeprefix(f"{folder / 'mine.csv'}, ") for n, m in result.failures.items()}


@pytest.mark.parametrize("kind", KINDS)
def test_the_sample_and_the_template_pass_alike(kind):
    sample, template = run_sheet(kind), run_sheet(kind, SAMPLES / f"{kind}.xlsx")
    assert (sample.failures, sample.errors, template.failures) == ({}, [], {})
    names = [case.name for case in KINDS[kind].read(SAMPLES / f"{kind}.csv")]
    assert list(sample.tests) == list(template.tests) == names


def test_a_test_starts_from_a_reset_card_and_a_further_step_does_not(tmp_path):
    result = run(
        tmp_path,
        "apdu",
        "Selected,SELECT 2FE2,,9000",
        ",00 B0 00 00 01,XX,9000",
        "Not Selected,00 B0 00 00 01,none,6986",
    )
    assert (list(result.tests), result.failures) == (["Selected", "Not Selected"], {})


def test_a_wrong_answer_fails_with_its_row_and_ends_only_its_test(tmp_path):
    card = ScriptedCard("90 00", "6A 82", "01 02 90 00", "01 90 00", "61 05")
    result = run(
        tmp_path,
        "apdu",
        f"Status,{SELECT_MF},,9000",
        f",{SELECT_MF},,9000",
        f",{SELECT_MF},,9000",
        "Data,00 B0 00 00 02,01 03,9000",
        "No Data,00 B0 00 00 01,none,9000",
        "Raw,RAW 00 A4 00 04 05 3F,,61 XX",
        card=card,
    )
    assert {name: text.splitlines()[0] for name, text in failures(result, tmp_path).items()} == {
        "Status": "row 3: The status word differs at byte 0: expected 90, got 6A.",
        "Data": "row 5: The response data differs at byte 1: expected 03, got 02.",
        "No Data": "row 6: The response data differs at byte 0: expected the end, got 01.",
    }
    assert (card.sent[-1], card.steps) == ("00 A4 00 04 05 3F", [])


def test_packets_are_sent_as_their_rows_say(tmp_path):
    result = run(
        tmp_path,
        "ota",
        f"A Profile's TAR Brings Its Security,B0 00 00,{SELECT_MF} 00A4000C022FE2,OK,02 90 00",
        'Lines,rfm,"SELECT DF_TEST\nSELECT EF_TARU\nREAD BINARY length=1",0,03 90 00 FF',
        "AES,rfm,SELECT MF,OK,01 90 00,1639,aes",
        "Indefinite,rfm,SELECT MF,OK,AF 80 23 02 90 00 00 00,,,,,indefinite",
        f"Data,B00000,{SELECT_MF},OK,01 90 00,,,,,data",
        "Spoiled,rfm,SELECT MF,CHECKSUM_FAILED,,,,,checksum",
        "Old Counter,rfm,SELECT MF,02,,,,00 00 00 00 01",
        "Unknown TAR,12 34 56,SELECT MF,TAR_UNKNOWN,,00 01",
    )
    assert (len(result.tests), result.failures) == (8, {})
    assert "KIc 22, KID 22" in result["AES"].log


def test_a_row_may_allow_a_status_or_silence(tmp_path):
    result = run(
        tmp_path,
        "ota",
        "Named,rfm,SELECT MF,CHECKSUM_FAILED or none,,,,,checksum",
        "Silent,rfm,SELECT MF,None OR 01,,,,,length",
        "Accepted,rfm,SELECT MF,CHECKSUM_FAILED or none",
    )
    assert (len(result.tests), set(result.failures)) == (3, {"Accepted"})
    anything = run(tmp_path, "ota", "Anything,rfm,SELECT MF,XX or none")
    assert set(anything.failures) == {"The Sheet Can Be Read"}


def test_over_https_only_the_tests_of_a_packet_are_skipped(tmp_path):
    need_tls()
    rows = ("By TAR,B00120,SELECT MF,OK,01 90 00", "SPI,rfm,SELECT MF,OK,,16 39")
    result = run(tmp_path, "ota", *rows, "No PoR,rfm,SELECT MF,none", variables={"BEARER": "https"})
    assert [test.status for test in result.tests.values()] == ["PASS", "SKIP", "SKIP"]
    assert result["SPI"].message.endswith("it tests a secured packet, and HTTPS has none.")


def test_each_expectation_of_a_packet_can_fail(tmp_path):
    result = run(
        tmp_path,
        "ota",
        "PoR,rfm,SELECT MF,COUNTER_LOW",
        "No PoR,rfm,SELECT MF,none",
        "Missing PoR,rfm,SELECT MF,OK,,16 00",
        "Response,rfm,SELECT MF,OK,01 6A 82",
        "Unexpected Error,rfm,SELECT 1234,OK",
        ",rfm,SELECT MF,OK",
        "Target,rmf,SELECT MF,OK",
    )
    found = failures(result, tmp_path)
    assert found["PoR"].startswith("row 2: Expected PoR status 02")
    assert found["No PoR"].startswith("row 3: Expected no PoR, but one came")
    assert found["Missing PoR"].startswith("row 4: ")
    assert found["Response"].startswith("row 5: The response differs at byte 1")
    assert found["Unexpected Error"].startswith("row 6: ")
    assert "6A 82" in found["Unexpected Error"]
    assert found["Target"].startswith("row 8: ")
    assert "has no entry targets.rmf" in found["Target"]


def test_calls_are_checked_in_turn(tmp_path):
    result = run(
        tmp_path,
        "api",
        "SIM,EnvelopeHandler.getEnvelopeTag(),BTAG_SMS_PP_DOWNLOAD,,sim",
        'Message,USATEnvelopeHandler.getSecuredDataLength,2,,,"""Hi"""',
        "Result,USATEnvelopeHandler.getSecuredDataLength(),1",
        'Buffer,"EnvelopeHandler.findAndCopyValue(2, 55*2, 0)",2,83 82',
        "Void,ProactiveHandler.clear(),0",
        ",ProactiveHandler.getLength(),0",
        'Thrown,"EnvelopeHandler.findTLV(6, 0)",no exception',
        "Mistyped,EnvelopeHandler.getLenght(),0",
        "Two APIs,EnvelopeHandler.getLength(),no exception",
        ",EnvelopeHandler.getLength(),no exception,,sim",
    )
    found = failures(result, tmp_path)
    assert list(found) == ["Result", "Buffer", "Void", "Thrown", "Mistyped", "Two APIs"]
    assert found["Result"].startswith("row 4: ")
    assert found["Result"].endswith("Expected: 1\nActual:   0 (0x0000)")
    assert "differs at byte 1: expected 82, got 81" in found["Buffer"]
    assert found["Void"].endswith("Expected: 0\nActual:   no exception")
    assert "Actual:   ToolkitException.BAD_INPUT_PARAMETER" in found["Thrown"]
    assert found["Mistyped"].startswith("cell B9: 'Call': There is no ")
    assert found["Two APIs"].startswith("cell B11: a test has one 'API' and one 'Message'")


@pytest.mark.parametrize(
    ("kind", "row", "message"),
    [
        ("apdu", "T,,,9000", "B2: 'APDU' is empty."),
        ("apdu", "T,00 A4 0G,,9000", "B2: 'APDU': not hex: 'G' at digit 6."),
        ("apdu", "T,00 A4 00 0C 02 3F,,9000", "B2: 'APDU': the command APDU's Lc says 2 bytes"),
        ("apdu", "T,SELCT MF,,9000", "B2: 'APDU': There is no step 'SELCT MF'"),
        ("apdu", "T,RAW,,9000", "B2: 'APDU': RAW needs the bytes to send."),
        ("apdu", "T,SELECT MF,,", "D2: 'Expected Status' is empty. XX XX accepts any."),
        ("apdu", "T,SELECT MF,,90 00 00", "D2: 'Expected Status' must have 2 bytes."),
        ("apdu", "T,SELECT MF,${{1}},9000", "C2: 'Expected Data' is not hex: '$' at digit 1."),
        (
            "apdu",
            "T,SELECT MF,FF*99999 FF*99999,9000",
            "C2: 'Expected Data' is longer than 128 KiB",
        ),
        ("apdu", "T,SELECT MF,FF*200000,9000", "C2: 'Expected Data' is longer than 128 KiB"),
        ("apdu", "T,RAW FF*99999 FF*99999,,9000", "B2: 'APDU': longer than 128 KiB"),
        ("apdu", "T,SELECT MF,01 or,9000", "C2: 'Expected Data' has an alternative that is empty"),
        ("ota", "T,0,SELECT MF,OK", "B2: 'TAR' is the number 0, not 3 bytes of hex."),
        ("ota", "T,B0 00,SELECT MF,OK", "B2: 'TAR' has 2 bytes, not 3."),
        ("ota", "T,rfm,;,OK", "C2: 'Script' has no command."),
        ("ota", "T,rfm,SELECT MF,", "D2: 'Expected PoR' is empty."),
        ("ota", "T,rfm,SELECT MF,fine", "D2: 'Expected PoR': A PoR status is a byte or one of OK"),
        ("ota", "T,rfm,SELECT MF,none,01 90 00", "E2: only a PoR that says OK has a response."),
        ("ota", "T,rfm,SELECT MF,OK,,21", "F2: 'SPI' is the number 21, not 2 bytes of hex."),
        ("ota", f"T,rfm,SELECT MF,OK,,,{'AB' * 16}", "G2: 'Key Set' names a key set"),
        ("ota", "T,rfm,SELECT MF,OK,,,,10", "H2: 'Counter' is five bytes of hex, or a step"),
        ("ota", "T,rfm,SELECT MF,OK,,,,,all", "I2: 'Spoil': spoil takes "),
        ("ota", "T,rfm,SELECT MF,OK,,,,,,long", "J2: 'Script Format' is one of compact,"),
        ("api", "T,getLength,0", "B2: 'Call' is written Class.method("),
        ("api", 'T,"A.b(x=1, 2)",0', "B2: 'Call' has an argument that is empty, named twice"),
        ("api", "T,A.b(),", "C2: 'Expected Result' is empty."),
        ("api", "T,A.b(),0,,gsm", "E2: 'API' is uicc or sim."),
    ],
)
def test_a_bad_cell_is_refused_when_the_sheet_is_read(tmp_path, kind, row, message):
    path = write_csv(tmp_path, HEADERS[kind], row)
    with pytest.raises(SheetError) as caught:
        KINDS[kind].read(path)
    assert str(caught.value).startswith(f"{path}, cell {message}")


def test_one_bad_cell_keeps_every_row_from_the_card(tmp_path):
    card = ScriptedCard()
    result = run(tmp_path, "apdu", f"Good,{SELECT_MF},,9000", f"Bad,{SELECT_MF},,6", card=card)
    assert list(result.tests) == list(result.failures) == [UNREADABLE]
    assert card.sent == []


def test_a_destructive_row_is_skipped_alone(tmp_path):
    (tmp_path / "card.toml").write_text("format = 1\n")
    rows = (f"Before,{SELECT_MF},,9000", "Risky,00 02 00 00,,9000,destructive")
    result = run(
        tmp_path,
        "apdu",
        *rows,
        f"After,{SELECT_MF},,9000",
        card=ScriptedCard("90 00", "90 00"),
        variables={"PROFILE": tmp_path / "card.toml"},
    )
    assert [test.status for test in result.tests.values()] == ["PASS", "SKIP", "PASS"]


VERIFY = "00 20 00 01 08 37 39 31 33 FF FF FF FF"


@pytest.mark.parametrize(
    ("kind", "row"),
    [
        ("apdu", f"T,{VERIFY},,63 CX"),
        ("apdu", f"T,RAW {VERIFY},,63 CX"),
        ("apdu", f"T,{VERIFY} FF F,,63 CX"),
        ("ota", f"T,rfm,{VERIFY},OK,...,12 01"),
        ("ota", f"T,rfm,SELECT MF; RAW {VERIFY},OK,...,12 01"),
        ("ota", f"T,rfm,RAW 22 0D {VERIFY},OK,...,12 01,,,,expanded"),
        ("ota", f"T,rfm,AA 0F 22 0D {VERIFY},OK,...,12 01,,,,data"),
        ("ota", f"T,rfm,{VERIFY},OK,...,12 01,,,,data"),
    ],
)
def test_a_pin_in_a_cell_reaches_neither_log_nor_trace(tmp_path, kind, row):
    trace = tmp_path / "run.pcap"
    trace.touch()
    result = run(tmp_path, kind, row, loglevel="TRACE", variables={"PCAP": trace})
    assert len(result.tests) == 1
    assert "37393133" not in (result.output_xml + result.console).replace(" ", "")
    assert "7913\\xff" not in result.output_xml
    assert b"7913" not in trace.read_bytes()


def test_the_manuals_example_passes(tmp_path):
    page = (ROOT / "docs" / "sheets.md").read_text(encoding="utf-8")
    result = run_sheet("apdu", write_csv(tmp_path, page.split("```csv\n")[1].split("```")[0]))
    assert (len(result.tests), result.failures) == (2, {})


def test_a_row_that_names_the_usim_selects_it_first(tmp_path):
    result = run(
        tmp_path,
        "apdu",
        "Path,SELECT ADF_USIM/EF_IMSI,,9000",
        ",READ BINARY length=2,06 21,9000",  # TS 31.213 annex B
        "Steps,SELECT adf_usim,,9000",
        ",SELECT EF_IMSI,,9000",
        "Identifier,SELECT 7FFF,,6A82",
    )
    assert (len(result.tests), result.failures) == (3, {})
