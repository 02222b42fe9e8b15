"""How a sheet of files is read from a card, to check it or to write it."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import nullcontext

from uicctest.bench import file_contents
from uicctest.bench.bench import Bench
from uicctest.bench.file_names import standard_file
from uicctest.codec.access_rules import NEVER, Operation
from uicctest.codec.file_control import Structure
from uicctest.codec.file_values import Application
from uicctest.codec.selection import MF, select_file
from uicctest.codec.status import Sw, is_success
from uicctest.errors import CommandRefused
from uicctest.terminal import session
from uicctest.terminal.access import read_rule
from uicctest.terminal.codes.presentations import KEY_REFERENCES
from uicctest.terminal.files import ACCESS_DENIED, FilePath, SelectedFile


class NoCode(Exception):
    """The file's content needs a code that is not at hand."""


def start_session(bench: Bench) -> None:
    """No terminal profile is sent, so that no applet changes a file."""
    has_usim = "ADF1" in bench.profile.aids
    application = session.Application.USIM if has_usim else session.Application.NONE
    bench.set_for_scope(bench.session, "kind", session.SessionKind(application, is_gsm=False))
    with bench.link.housekeeping():
        bench.session.start(None)
        if not has_usim and not is_success(bench.link.send(select_file(MF)).sw):
            bench.session.kind = session.SIM_SESSION
            bench.session.start(None)


def is_present(bench: Bench, path: FilePath) -> bool:
    """A file is absent too if a directory above it is."""
    try:
        with bench.link.housekeeping():
            SelectedFile(bench.link, path)
    except CommandRefused as refusal:
        if refusal.sw not in (Sw.FILE_NOT_FOUND, Sw.GSM_NOT_FOUND):
            raise
        return False
    return True


def applications(bench: Bench) -> list[bytes]:
    """Return the AIDs in EF_DIR."""
    if bench.link.is_gsm or not is_present(bench, bench.files.path("MF/2F00")):
        return []
    found = file_contents.value(bench, "MF/2F00", None, None)
    listed = found if isinstance(found, list) else []
    return [each.aid for each in listed if isinstance(each, Application)]


def is_secret(bench: Bench, path: FilePath) -> bool:
    standard = standard_file(bench.profile, path, is_sim=bench.link.is_gsm)
    return standard is not None and standard.content == "secret"


def read_content(bench: Bench, path: FilePath, codes: Collection[str]) -> list[bytes]:
    """Return the records, or the one content. Of `codes`, only what the file needs is presented."""
    try:
        return _read(bench, path)
    except CommandRefused as refusal:
        if refusal.sw not in ACCESS_DENIED:
            raise
    names = {key: name for name, key in KEY_REFERENCES.items() if name in codes}
    condition = read_rule(bench.link, path).get(Operation.READ, NEVER)
    if (keys := next((keys for keys in condition if keys <= names.keys()), None)) is None:
        raise NoCode
    for key in keys:
        bench.pins.pin(names[key]).satisfy()
    return _read(bench, path)


def _read(bench: Bench, path: FilePath) -> list[bytes]:
    file = SelectedFile(bench.link, path)
    with bench.link.secret_replies() if is_secret(bench, path) else nullcontext():
        if file.info.structure.has_records:
            return [file.read_record(n) for n in range(1, file.info.record_count + 1)]
        if file.info.structure is Structure.BER_TLV:
            return [b"".join(map(file.retrieve, sorted(file.tags())))]
        return [file.read() if file.info.size else b""]
