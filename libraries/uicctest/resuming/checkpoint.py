"""The stored state of a run that is not complete."""

from __future__ import annotations

import json
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from uicctest.bench.storage.data_folder import write_whole
from uicctest.report.card_facts import CardFacts
from uicctest.toml_file import BadFile

_FOLDER = "resume"
_NAME = "run.json"


class Checkpoint(BaseModel, defer_build=True):
    format: Literal[1] = 1
    working_folder: str
    sources: list[str]
    options: dict[str, Any]
    withheld: list[str] = []
    """The variables and variable files whose values may be secrets, and so are not kept."""
    plan: str = ""
    """A digest of the tests' names, in their order."""
    cards: list[CardFacts] = []
    part: int = 0
    part_heading: str = ""
    """The first element of the part's output, which tells it from another run's."""
    open_suites: dict[str, dict[str, str]] = {}
    """The metadata of the running suites, by their ids in the part's output."""

    def save(self, results: Path) -> None:
        write_whole(results / _FOLDER / _NAME, _as_json(self))

    def part_path(self, results: Path) -> Path:
        if self.part:
            return results / _FOLDER / f"part-{self.part}.xml"
        return self.output_path(results)

    def finished_path(self, results: Path) -> Path:
        return results / _FOLDER / f"finished-{self.part}.xml"

    def output_path(self, results: Path) -> Path:
        name = Path(self.options.get("output", "output.xml"))
        return results / (name if name.suffix else name.with_suffix(".xml"))


def _as_json(checkpoint: Checkpoint) -> str:
    # Pydantic's own writer refuses a path whose bytes the locale cannot decode.
    return json.dumps(checkpoint.model_dump())


def read_checkpoint(results: Path) -> Checkpoint | None:
    path = results / _FOLDER / _NAME
    if not path.is_file():
        return None
    try:
        return Checkpoint.model_validate(json.loads(path.read_bytes()))
    except (ValidationError, ValueError, RecursionError):
        raise BadFile(
            f"{path} is damaged, or a later version of uicctest wrote it. This one reads format 1."
        ) from None


def remove_checkpoint(results: Path) -> None:
    """Remove only what a run has written: the folder may be the user's too."""
    for pattern in (_NAME, "run.*.new", "part-*.xml", "finished-*.xml"):
        for path in (results / _FOLDER).glob(pattern):
            path.unlink(missing_ok=True)
    with suppress(OSError):
        (results / _FOLDER).rmdir()
