"""The readers of what users save or type. Any content must give a value or a plain refusal."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from openpyxl import Workbook

from fuzzing import mutation
from fuzzing.decoders import DECODERS
from fuzzing.readers import Subject
from uicctest.bench.bench import Bench
from uicctest.bench.scopes import Scope
from uicctest.bench.settings import Settings
from uicctest.campaigns.manifest import read_manifest
from uicctest.cli.decode import pasted_bytes
from uicctest.codec.errors import CodecError
from uicctest.config.profile import profile_for
from uicctest.config.rack_file import read_rack
from uicctest.config.statement_file import read_statement
from uicctest.errors import UsageError
from uicctest.keywords.steps import read_steps
from uicctest.lab.decoding import FORMS, explain
from uicctest.locations import DATA, SUITES
from uicctest.report.waiver_sheet import read_waivers
from uicctest.resuming.checkpoint import Checkpoint, read_checkpoint
from uicctest.script_files.placeholders import FreshPackets, with_codes
from uicctest.sheets.kinds import kinds_in
from uicctest.simulator import SimulatedCard
from uicctest.simulator.personalisation import PersonalisationError
from uicctest.terminal.journal import Journal
from uicctest.toml_file import BadFile

_STEPS = b"""\
SELECT MF/DF_TEST return=FCP
READ RECORD record=next length=0x04
UPDATE BINARY 01 02 offset=1
CHANGE PIN pin1 to=spare
CREATE FILE 6F20 size=5 rule=EF_ARR:1
RAW 83 01 01
00 B0 00 00 02"""
_EXTENDING = b'format = 1\nextends = "simulator"\n[simulator]\nvariants = ["wary"]\n'
_KEY_FILE = b"""\
ICCID,IMSI,PIN1,PUK1,ADM1,Ki,KID1
8988211000000467285F,001010000000001,0042,12345678,3132333435363738,5D*16,3A*16
8988211000000467293F,001010000000002,1234,87654321,12345678,6E*16,4B*16"""
_WAIVERS = b"""\
Test,Reason,Reference,Specification,Expected,Actual
"6.5.4.1, 6.5.4.2",Mended in OS 2.1,CR-1,TS 103 481,,
5.2.1.1-3,Agreed,,,90 00,6A 82"""
# The columns of GSMA's TS.48 workbook, with made-up files.
_GSMA = b"""\
Name,Path,File Id,Structure,SFI,Size,Record Size,Number of Records,AC Number,Read,Update,Content
MF,,3F00,DF,,,,,1,,,
EF_A,3F00,2F05,TR,05,6,,,1,ALW,PIN1,656E FF..FF
EF_ARR,3F00,2F06,LF,06,14,7,2,2,ALW,ADM1,expand rows
,,,,,,Rec 1,,,,,80 01 03 90 00 FF FF
,,,,,,Rec 2 to 2,,,,,all bytes set to 0xFF
USIM,,ADF,ADF,,,,,1,,,
EF_B,USIM,6F39,CY,N/A,6,3,2,1,PIN1,PIN2,000000 (for all records)
EF_C,USIM/5F3B,4F20,TR,,0,,,1,PIN1,PIN1,shared with 3F00/2F05"""
_RACK = b'format = 1\n[cards.one]\ncard = "simulator"\nprofile = "simulator"\n'
_CHECKPOINT = (
    b'{"format": 1, "working_folder": ".",\n"sources": ["a"],\n"options": {"output": "o"}}'
)
_DIRECTIVES = b"""\
REM SECURE packet=1 spi=1621 key_set=des tar=B00000 framing=SMS counter=+1 data=00A4000C023F00
REM PART packet=1 from=0 size=4 at=5
CMD A0 20 00 01 08 <pin1>"""
_PASTED = (
    b'+CSIM: 4,"9000"',
    b"A>> T=0 (4+0002) 80F24002 02 4F00",
    b"<- 9000: 12",
    b"{(byte)0x3B,}",
)
_SECURED_INSTALL = bytes.fromhex(f"84E60C001B {'05F000000001' * 2} 00 0100 02C900 00 {'11' * 8}")
_EXPLAINED = ("apdu", "atr", "cat", "file_description", "gp.commands", "ota", "sms")

_profile = cache(partial(profile_for, "simulator", None))


def _saved(
    read: Callable[[Path], object], pattern: str, *seeds: bytes, is_workbook: bool = False
) -> Subject:
    def save_and_read(data: bytes) -> object:
        with TemporaryDirectory() as folder:
            path = Path(folder, f"file{Path(pattern).suffix}")
            path.write_bytes(data)
            return read(path)

    samples = [*(path.read_bytes() for path in sorted(DATA.glob(pattern))), *seeds]
    change = _changed_workbook if is_workbook else mutation.text
    return Subject(save_and_read, samples, change, (UsageError, BadFile), stacks=not is_workbook)


def _as_workbook(table: bytes) -> bytes:
    book, saved = Workbook(), io.BytesIO()
    for row in csv.reader(table.decode().splitlines()):
        book.worksheets[0].append(row)
    book.save(saved)
    return saved.getvalue()


def _in_both_formats(name: str, read: Callable[[Path], object], table: bytes) -> dict[str, Subject]:
    return {
        f"{name} csv": _saved(read, "none.csv", table),
        f"{name} xlsx": _saved(read, "none.xlsx", _as_workbook(table), is_workbook=True),
    }


def _changed_workbook(chance: Random, data: bytes) -> bytes:
    def by_element(chance: Random, xml: bytes) -> bytes:
        return mutation.text(chance, xml.replace(b"><", b">\n<"))

    return mutation.archive(chance, data, by_element, ["worksheets/", "sharedStrings", "workbook"])


def _read_sheet(path: Path) -> object:
    return [kind.read(path) for kind in kinds_in(path)]


def _read_steps(data: bytes) -> object:
    lines = data.decode(errors="replace").split("\n")
    return [bytes(step) for step in read_steps(lines, _profile(), is_expanded=True)]


def _read_key_file(path: Path) -> object:
    profile = path.with_name("card.toml")
    profile.write_text(f'extends = "simulator"\nkey_file = "{path.name}"', encoding="utf-8")
    return profile_for("pcsc", str(profile)).for_card("8988211000000467285")


def _read_variant(path: Path) -> object:
    try:
        return SimulatedCard(str(path))
    except PersonalisationError as error:
        raise BadFile(str(error)) from None


def _read_checkpoint(path: Path) -> object:
    Checkpoint(working_folder="", sources=[], options={}).save(results := path.parent / "results")
    [stored] = results.rglob("*.json")
    path.replace(stored)
    return read_checkpoint(results)


@cache
def _bench() -> Bench:
    return Bench(Settings(), Journal(), [Scope()])


def _obey_directives(script: bytes) -> object:
    packets = FreshPackets(lambda: _bench().ota_server.sender)
    for line in script.decode(errors="replace").split("\n"):
        packets.obey(line.removeprefix("REM "))
    packets.applied_to(bytes(13))
    return with_codes(script, lambda: {"pin1": bytes(8)})


def _explain(data: bytes) -> object:
    """The first byte chooses the form, or leaves it to be told."""
    form = (*FORMS, *[None] * len(FORMS))[sum(data[:1]) % (2 * len(FORMS))]
    return data[1:] and explain(data[1:], form, _profile()).encode()


def _changed_form(chance: Random, data: bytes) -> bytes:
    form = chance.randbytes(1) if chance.random() < 0.5 else data[:1]
    return form + chance.choice((mutation.structured, mutation.command))(chance, data[1:])


_TO_EXPLAIN = [
    _SECURED_INSTALL,
    *(s for name, each in DECODERS.items() if name.startswith(_EXPLAINED) for s in each.seeds),
]
_MANIFESTS = [path.read_bytes() for path in sorted(SUITES.glob("*/campaign.toml"))]

USER_FILES = {
    **_in_both_formats("key file", _read_key_file, _KEY_FILE),
    **_in_both_formats("waivers", read_waivers, _WAIVERS),
    **_in_both_formats("sheet gsma", _read_sheet, _GSMA),
    "rack": _saved(read_rack, "none.toml", _RACK),
    "manifest": _saved(read_manifest, "none.toml", *_MANIFESTS),
    "checkpoint": _saved(_read_checkpoint, "none.json", _CHECKPOINT),
    "directives": Subject(_obey_directives, [_DIRECTIVES], mutation.text, (UsageError, CodecError)),
    "profile": _saved(lambda path: profile_for("pcsc", str(path)), "profiles/*.toml", _EXTENDING),
    "sheet csv": _saved(_read_sheet, "sheets/*.csv"),
    "sheet xlsx": _saved(_read_sheet, "sheets/*.xlsx", is_workbook=True),
    "statement csv": _saved(read_statement, "ics/*.csv"),
    "statement toml": _saved(read_statement, "ics/*.toml"),
    "variant": _saved(_read_variant, "cards/variants/*.toml"),
    "steps": Subject(_read_steps, [_STEPS], mutation.text, (UsageError, CodecError)),
    "decode bytes": Subject(_explain, [b"\x10" + seed for seed in _TO_EXPLAIN], _changed_form),
    "decode pasted": Subject(
        lambda data: pasted_bytes(data.decode(errors="replace")), _PASTED, mutation.text
    ),
}
