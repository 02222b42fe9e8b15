"""Why a test did not pass, as data. A run stores it in output.xml, and the report reads it."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, MutableMapping
from contextlib import suppress
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from uicctest.errors import Kind
from uicctest.report.verdict import Verdict

LABEL = "Outcome"

_CURES = {
    Kind.SET_UP: "A set-up did not reach the starting state. Run `uicctest doctor`.",
    Kind.CLEAN_UP: "A teardown failed. Run again, which first undoes what was left on the card.",
    Kind.PROFILE: "Mend the profile.",
    Kind.SUITE: "Mend the suite, or the variables that it was given.",
    Kind.BENCH: "Mend the reader, the connection or the bench's settings.",
    Kind.LIBRARY: "This is a bug in uicctest. Report it, with a log at level DEBUG.",
}
_VERDICTS: dict[Kind | None, Verdict] = {
    None: Verdict.PASS,
    Kind.CARD: Verdict.FAIL,
    Kind.NOT_APPLICABLE: Verdict.NOT_APPLICABLE,
    Kind.OTHER_BEARER: Verdict.NOT_RUN,
    Kind.NOT_RUN: Verdict.NOT_RUN,
}


class Outcome(BaseModel, frozen=True, defer_build=True):
    format: Literal[1] = 1
    kind: Kind | None = None
    """None for a test that passed."""
    subject: str = ""
    expected: str = ""
    actual: str = ""
    reason: str = ""
    """Why the test does not apply, or the cause that Robot leaves out of its message."""
    keyword: str = ""
    """The one in which the card failed."""
    further: tuple[Outcome, ...] = ()
    """The later failures of a test that went on, as a template does."""

    @property
    def verdict(self) -> Verdict:
        return _VERDICTS.get(self.kind, Verdict.INCONCLUSIVE)

    @property
    def cure(self) -> str:
        """What to mend after the verdict Inconclusive."""
        return _CURES.get(self.kind, "") if self.kind else ""

    def without_values(self, message: str) -> str:
        """Drop the two lines that the page shows beside the message."""
        return message.replace(f"\nExpected: {self.expected}\nActual:   {self.actual}", "", 1)

    def add_to(self, metadata: MutableMapping[str, str], label: str = LABEL) -> None:
        metadata[label] = self.model_dump_json(exclude=self._empty_fields())

    def _empty_fields(self) -> dict[str, Any]:
        further = {at: each._empty_fields() for at, each in enumerate(self.further)}
        return {"further": further} | {name: True for name, value in self if not value}

    @classmethod
    def found_in(cls, metadata: Mapping[str, str], label: str = LABEL) -> Outcome | None:
        if label in metadata:
            with suppress(ValidationError):
                return cls.model_validate_json(metadata[label])
        return None


def label_in_suite(message: str) -> str:
    """Name the copy of an outcome in the suite's metadata.

    Of a test that `rebot --merge` replaces only the message is left, so its digest is the key.
    """
    text = "".join(message.split()).encode(errors="replace")
    return f"{LABEL} {hashlib.sha256(text).hexdigest()[:12]}"
