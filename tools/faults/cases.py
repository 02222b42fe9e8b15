"""The conformance tests, and how areas name them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

_NAME = re.compile(r"^(S?\d+(?:\.\d+)+(?:-\d+)?[a-z]?) \S.*$", re.MULTILINE)
_BOUNDARY = r"(?:$|[/.-]|(?<=\d)[a-z]$)"


@dataclass(frozen=True, slots=True)
class Case:
    id: str
    """Such as `ts51013/6.2.4.9-7`."""
    file: Path

    def is_in(self, *areas: str) -> bool:
        return any(is_within(self.id, area) for area in areas)


def is_within(inner: str, area: str) -> bool:
    return inner.startswith(area) and bool(re.match(re.escape(area) + _BOUNDARY, inner))


def find_cases(suites: Path) -> list[Case]:
    """Read the names alone, which is far quicker than building the suites."""
    return [
        Case(f"{file.relative_to(suites).parts[0]}/{number}", file)
        for manifest in sorted(suites.glob("*/campaign.toml"))
        for file in sorted(manifest.parent.rglob("*.robot"))
        for number in _NAME.findall(file.read_text(encoding="utf-8"))
    ]
