"""A sheet of files: typed, written from a card, or in the layout of GSMA's workbook."""

import pytest

from support.processes import ROOT
from support.sheets import run_sheet, write_csv, write_xlsx
from support.suites import run_suite
from uicctest.cli import main
from uicctest.config.profile import profile_for
from uicctest.sheets.kinds import KINDS
from uicctest.tables.table import SheetError

OPERATOR = {"PROFILE": "operator"}
HEADER = "Path,Structure,SFI,Size,Read,Record,Content"
VARIANT = """format = 1
["files/ts31213".operator]
6F31.transparent = "7B"
["files/uicc".telecom]
6F99 = { name = "EF_OWN", transparent = "00" }
"""
GSMA_HEADER = [
    *("File Id", "File Name", "File Path", "SFI", "File Type", "Read", "Update", "AC Number"),
    *("Num Recs / Res. Size", "Rec Size / Max Size", "Body Size", "Content"),
]


def run_rows(folder, *rows):
    return run_sheet("files", write_csv(folder, HEADER, *rows), variables=OPERATOR)


@pytest.fixture(scope="module")
def golden(tmp_path_factory):
    path = tmp_path_factory.mktemp("golden") / "golden.csv"
    assert main(["snapshot", str(path), "--card", "simulator", "--profile", "operator"]) == 0
    return path


def test_a_written_sheet_names_exactly_the_files_that_a_variant_changes(golden, tmp_path):
    (tmp_path / "changed.toml").write_text(VARIANT)
    profile = tmp_path / "card.toml"
    profile.write_text(
        'format = 1\nextends = "operator"\n[simulator]\nvariants = ["operator", "changed.toml"]'
    )
    result = run_sheet("files", golden, variables={"PROFILE": profile})
    assert len(result.tests) > 150
    assert (list(result.failures), result.errors) == (["MF/DF_TELECOM", "ADF_USIM/EF_HPPLMN"], [])
    assert result["MF/DF_TELECOM"].message.endswith("Other files: expected none, got 6F99.")
    assert "Content from byte 0" in result["ADF_USIM/EF_HPPLMN"].message


def test_a_written_sheet_has_no_secret_and_no_whole_identity(golden):
    text = golden.read_text()
    rows = {line.split(",")[0]: line for line in text.splitlines()}
    assert rows["ADF_USIM/EF_Keys"].endswith(",,Content left out: it is secret.")
    assert ",08 09 10 10 ...," in rows["ADF_USIM/EF_IMSI"]
    digits = text.replace(" ", "").lower()
    assert not [
        key for key in profile_for("simulator", "operator").secrets() if key.hex() in digits
    ]


def test_a_sheet_is_never_overwritten(golden, capsys):
    assert main(["snapshot", str(golden), "--card", "simulator", "--profile", "operator"]) == 1
    assert "exists already" in capsys.readouterr().err


def test_each_difference_of_a_row_is_reported(tmp_path):
    result = run_rows(
        tmp_path,
        "EF_IMSI,linear,08,10,ADM,,08 FF ...",
        "EF_DIR,linear,,,,1,61 ...",
        ",,,,,200,FF ...",
        "MF/1234,DF,,,,,",
        "ADF_ISIM/6F02,,,,,,",
        "DF_TEST/EF_TNR,transparent,,,,,00 ...",
        "EF_Keys,transparent,,,,,00*33",
    )
    subjects = [line.split(":")[0] for line in result["EF_IMSI"].message.splitlines()[1:]]
    assert subjects == ["Structure", "Size", "SFI", "Access to read", "Content from byte 1"]
    assert "Record 200: expected a record, got none" in result["EF_DIR"].message
    assert "is not on the card" in result["MF/1234"].message
    assert "EF_DIR lists no ISIM" in result["ADF_ISIM/6F02"].message
    assert result["DF_TEST/EF_TNR"].status == "SKIP"
    assert "got other bytes" in result["EF_Keys"].message
    assert "07 FF" not in result["EF_Keys"].log


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("EF_AD,flat,,,,,", "B2: 'Structure': expected one of transparent"),
        ("EF_AD,,1F,,,,", "C2: 'SFI': expected 01 to 1E"),
        ("EF_AD,,,-4,,,", "D2: 'Size': expected a whole number"),
        ("EF_AD,,,,PUK,,", "E2: 'Read': expected ALWAYS"),
        ("EF_AD,,,,,0,00 00", "F2: 'Record': expected a record"),
        ("EF_AD,transparent,,,,1,00 00", "has no records"),
        (",linear,,,,,", "A2: 'Path' is empty"),
    ],
)
def test_a_bad_cell_is_named(tmp_path, row, cause):
    with pytest.raises(SheetError, match=cause):
        KINDS["files"].read(write_csv(tmp_path, HEADER, row))


def test_other_files_are_those_that_no_row_names_in_any_way(tmp_path):
    header, directory = "Path,Structure,Other Files", "ADF1/DF_GSM-ACCESS,DF,None"
    for rows, message in (
        (["EF_Kc,,", "ADF_USIM/5F3B/4F52,,", "EF_MISTYPED,,"], ""),
        (["EF_Kc,,", "DF_GSM/EF_KcGPRS,,"], "Other files: expected none, got 4F52 (EF_KcGPRS)."),
    ):
        sheet = write_csv(tmp_path, header, directory, *rows)
        outcome = run_sheet("files", sheet, variables=OPERATOR)["ADF1/DF_GSM-ACCESS"]
        assert outcome.message.rpartition("differs. ")[2] == message


@pytest.mark.parametrize("row", ["MF,DF,yes", "EF_AD,transparent,none"])
def test_only_a_directory_has_no_other_files(tmp_path, row):
    with pytest.raises(SheetError, match="C2: 'Other Files' is empty or"):
        KINDS["files"].read(write_csv(tmp_path, "Path,Structure,Other Files", row))


def test_a_size_may_be_written_with_a_point(tmp_path):
    (case,) = KINDS["files"].read(write_csv(tmp_path, HEADER, "EF_AD,,,40.0,,,"))
    assert case.steps[0].description.size == 40


def test_the_layout_of_gsma_is_checked_as_far_as_it_can_be(tmp_path):
    def file(file_id, path, kind, sizes, content):
        return [file_id, "F", path, None, kind, "PIN", "PIN/PIN2", 1, *sizes, content]

    path = write_xlsx(
        tmp_path,
        GSMA_HEADER,
        file("6F7B", "USIM", "Transparent", ("N/A", "N/A", 12), "all Bytes set to FF"),
        file("6F43", "USIM", "Transparent", ("N/A", "N/A", 2), "Ask the operator"),
        file("6F37", "USIM", "Transparent", ("N/A", "N/A", 3), "Shared with USIM/6F43"),
        file("6F3C", "USIM", "Linear", (1, 176, 176), "Expand row for specification"),
        [*[None] * 9, "Rec 1", None, "01 FF .. FF"],
        ["6F09 - removed", "F"],
    )
    result = run_sheet("files", path, variables=OPERATOR)
    assert [test.status for test in result.tests.values()] == ["PASS"] * 2 + ["FAIL"] * 2 + ["SKIP"]
    assert "Record 1 from byte 0: expected 01 FF" in result["ADF_USIM/6F3C F"].message
    assert [error.split("cell ")[1] for error in result.errors] == [
        "L3: cannot check the content, which is not given in hex.",
        "A7: cannot check the row, because it names no file.",
    ]


def test_the_workbook_of_ts_48_is_read_as_it_is_saved(reference):
    cases = KINDS["files"].read(reference / "ts48" / "ts48-v7.0-profile-structure.xlsx")
    files = {case.steps[0].path: case.steps[0] for case in cases if not case.steps[0].obstacle}
    assert (len(cases), len(files)) == (260, 258)
    assert str(files["ADF_USIM/6F07"].contents[0].expected) == "08 09 10 10 10 32 54 76 98"
    assert any("Q6: cannot check the size" in warning for warning in cases[0].warnings)


def test_the_example_of_the_manual_passes():
    page = (ROOT / "docs" / "files.md").read_text()
    suite = (
        page.split("```robotframework\n")[1].split("```")[0].replace("          uicc", "    uicc")
    )
    result = run_suite(suite, variables=OPERATOR)
    assert (len(result.tests), result.failures) == (3, {})
