"""The readers of what users save or type. Any content must give a value or a plain refusal."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from fuzzing import mutation
from fuzzing.decoders import DECODERS
from fuzzing.readers import Subject
from uicctest.codec.errors import CodecError
from uicctest.config.profile import profile_for
from uicctest.config.statement_file import read_statement
from uicctest.errors import UsageError
from uicctest.keywords.steps import read_steps
from uicctest.lab.decoding import explain
from uicctest.locations import DATA
from uicctest.sheets.kinds import kinds_in
from uicctest.simulator import SimulatedCard
from uicctest.simulator.personalisation import PersonalisationError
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
_EXPLAINED = ("apdu", "atr", "cat", "gp.commands", "ota", "sms")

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


USER_FILES = {
    "key file": _saved(_read_key_file, "profiles/*.csv", _KEY_FILE),
    "profile": _saved(lambda path: profile_for("pcsc", str(path)), "profiles/*.toml", _EXTENDING),
    "sheet csv": _saved(_read_sheet, "sheets/*.csv"),
    "sheet xlsx": _saved(_read_sheet, "sheets/*.xlsx", is_workbook=True),
    "statement csv": _saved(read_statement, "ics/*.csv"),
    "statement toml": _saved(read_statement, "ics/*.toml"),
    "variant": _saved(_read_variant, "cards/variants/[ors]*.toml"),
    "steps": Subject(_read_steps, [_STEPS], mutation.text, (UsageError, CodecError)),
    "decode": Subject(
        lambda data: data and explain(data, profile=_profile()).encode(),
        [s for name, each in DECODERS.items() if name.startswith(_EXPLAINED) for s in each.seeds],
    ),
}
