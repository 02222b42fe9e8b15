"""The options statement, as suppliers write it."""

import csv
import io

import pytest
from openpyxl import Workbook

from support.outputs import statement
from support.processes import ROOT
from uicctest.campaigns.campaign import all_options
from uicctest.config.statement_file import read_statement
from uicctest.toml_file import BadFile

TEMPLATES = ROOT / "data/ics"
SHEET = (TEMPLATES / "template.csv").read_text(encoding="utf-8").replace("O_CE,Y", "O_CE,N")
TOML = (TEMPLATES / "template.toml").read_text(encoding="utf-8")


def refusal(path, text):
    path.write_text(text, encoding="utf-8")
    with pytest.raises(BadFile) as caught:
        read_statement(path)
    return str(caught.value)


@pytest.mark.parametrize("name", ["template.toml", "template.csv"])
def test_a_template_has_every_option(name):
    assert all(option in (TEMPLATES / name).read_text() for option in all_options())
    stated = read_statement(TEMPLATES / name)
    assert (stated.supported, stated.release) == (all_options(), 17)


def test_toml_names_what_is_denied(tmp_path):
    stated = read_statement(statement(tmp_path, "O_SIM", "O_GBA_U", release=12))
    assert (stated.lacking, stated.release, stated.name) == (["O_SIM", "O_GBA_U"], 12, "ics.toml")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (SHEET, "utf-8-sig"),
        (SHEET.replace(",", ";"), "cp1252"),
        (SHEET.replace(",", "\t"), "utf-16"),
        (SHEET.lower().replace(",y", ", yes ").replace("o_ce,n", "O-CE,No"), "utf-8"),
        (SHEET.replace("Release,17", "Release: Rel-17") + "Void,,\n", "utf-8"),
        (SHEET.replace("Release,17\n", "") + ",Release,17\n", "utf-8"),
        (SHEET.partition("the (U)SIM API")[0], "utf-8"),
    ],
)
def test_a_sheet_is_read_however_it_is_saved(tmp_path, text, encoding):
    (tmp_path / "ics.csv").write_text(text, encoding=encoding)
    stated = read_statement(tmp_path / "ics.csv")
    assert (stated.lacking, stated.release) == (["O_CE"], 17)


def test_a_workbook_may_hold_numbers_and_booleans(tmp_path):
    book, values = Workbook(), {"Y": True, "N": False, "17": 17, "1": 1}
    for row in csv.reader(io.StringIO(SHEET.replace("Supplier,", "Supplier,Müller"))):
        book.active.append([values.get(cell, cell) for cell in row])
    book.save(tmp_path / "ics.xlsx")
    stated = read_statement(tmp_path / "ics.xlsx")
    assert (stated.lacking, stated.release, stated.name) == (["O_CE"], 17, "Müller (ics.xlsx)")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("O_CE,N", "O_CE,", "cell C22: expected Y or N for O_CE, got nothing"),
        ("O_CE,N", "O_CE,maybe", "cell C22: expected Y or N for O_CE, got 'maybe'"),
        ("O_CE,N", "O_SIM,N", "cell C22: O_SIM is answered twice\n  no answer for O_CE"),
        ("O_HTTPS", "O_HTTP", "'O_HTTP' is not an option; did you mean O_HTTPS?"),
        ("Release,17", "", "names no release. Put a row such as 'Release, 14' above the header."),
        ("Release,17", "Release,new", "expected a release such as 14 or Rel-14, got 'new'."),
        ("Product,", "Release,12", "cell A4: a second release, which differs from the first."),
        ("Format,1", "Format,2", "the sheet has format 2, and this uicctest reads up to format 1"),
        ("Mnemonic", "Item", "the header has no column 'Mnemonic'"),
    ],
)
def test_a_bad_sheet_is_refused_with_the_cause(tmp_path, old, new, message):
    assert message in refusal(tmp_path / "ics.csv", SHEET.replace(old, new))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "format = 2", "format: expected 1"),
        ("format = 1", "", "format: missing; expected 1, the version of the statement's format"),
        ("release = 17", "", "release: missing; expected the card's release"),
        ("O_CE = true", "", "no answer for O_CE; expected true or false for each"),
        ("O_CE = true", "O_CE = 2", "options.O_CE: expected true or false for O_CE, got '2'"),
        ("= true", "= false", "expected at least one of O_SMS, O_CAT_TP, O_HTTPS"),
        ("O_CE = true", "O_CE = Y", "is not valid TOML"),
    ],
)
def test_bad_toml_is_refused_with_the_cause(tmp_path, old, new, message):
    assert message in refusal(tmp_path / "ics.toml", TOML.replace(old, new))
