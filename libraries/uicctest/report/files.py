"""Writes the page and the workbook beside an output.xml."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote

from uicctest.importing import collector_paused
from uicctest.report.findings import Findings
from uicctest.retrying import when_file_is_free
from uicctest.toml_file import BadFile


def report_paths(output: Path, folder: Path | None = None) -> tuple[Path, Path]:
    """Each output has a report of its own: that of rerun.xml is rerun-conformance.html."""
    stem = "conformance" if output.stem == "output" else f"{output.stem}-conformance"
    folder = folder or output.parent
    return folder / f"{stem}.html", folder / f"{stem}.xlsx"


def remove_report(output: Path) -> None:
    """An earlier run's report must not speak for a run that writes none, or is killed."""
    if output.name.upper() == "NONE":
        output = output.with_name("output.xml")
    for path in report_paths(output):
        with suppress(OSError):
            when_file_is_free(path.unlink)


def _url(log: Path, folder: Path) -> str:
    try:
        return quote(os.fsencode(Path(os.path.relpath(log, folder)).as_posix()))
    except ValueError:  # on another drive
        return log.resolve().as_uri()


def _write(path: Path, content: bytes) -> None:
    draft = path.with_name(f"{path.name}.{os.getpid()}.new")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(content)
        when_file_is_free(lambda: draft.replace(path))
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        hint = (
            " Close it if a program has it open."
            if isinstance(error, PermissionError) and path.is_file()
            else ""
        )
        raise BadFile(f"{path} cannot be written: {error.strerror}.{hint}") from None


def write_report(findings: Findings, log: Path | None, folder: Path | None) -> tuple[Path, Path]:
    with collector_paused():  # late, as the other commands do not need Jinja
        from uicctest.report.page import render_page
        from uicctest.report.workbook import render_workbook

    page, workbook = report_paths(findings.output.path, folder)
    log_url = _url(log, page.parent) if log else None
    _write(page, render_page(findings, log_url, _url(workbook, page.parent)).encode())
    _write(workbook, render_workbook(findings, log_url))
    return page, workbook
