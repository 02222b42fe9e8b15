"""Write a sheet of a card's files, against which other cards can be checked.

  uicctest snapshot golden.xlsx
  uicctest run --variable SHEET:golden.xlsx --variable CARD:pcsc --variable PROFILE:card.toml sheets

It only reads, and presents no code but PIN1. Keys, and the content of unknown files, are left out.
"""

from __future__ import annotations

import argparse

from uicctest.cli.card_options import add_card_options
from uicctest.errors import CardUnavailable
from uicctest.locations import typed_path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("sheet", type=typed_path, help="the .csv or .xlsx file to create")
    add_card_options(parser)
    parser.add_argument(
        "--one-card",
        action="store_true",
        help="also write what differs within a batch: the whole ICCID and IMSI, MSISDN and ACC",
    )


def execute(arguments: argparse.Namespace) -> int:
    from uicctest.bench.arrival import check_iccid, count_attempts
    from uicctest.lab.contact import bench_for
    from uicctest.sheets.files.columns import PATH
    from uicctest.sheets.files.snapshot import HEADINGS, NOTES, Snapshot
    from uicctest.sheets.kinds import FORMAT
    from uicctest.tables.writing import SUFFIXES, write_table

    sheet = arguments.sheet
    if sheet.suffix.lower() not in SUFFIXES:
        raise CardUnavailable(f"The sheet's name must end in {' or '.join(SUFFIXES)}.")
    if sheet.exists():
        raise CardUnavailable(f"{sheet} exists already. Remove it, or choose another name.")
    if not sheet.parent.is_dir():
        raise CardUnavailable(f"There is no folder {sheet.parent}.")
    with bench_for(arguments.card, arguments.profile) as bench:
        check_iccid(bench)
        count_attempts(bench)
        rows = list(Snapshot(bench, arguments.one_card).rows())
    lines = [[row.get(heading, "") for heading in HEADINGS] for row in rows]
    write_table(sheet, [[f"Format {FORMAT}"], HEADINGS, *lines])
    files, notes = (sum(bool(row.get(column)) for row in rows) for column in (PATH, NOTES))
    print(f"Wrote {files} files to {sheet}. For {notes}, '{NOTES}' says what content is left out.")
    return 0
