"""What the benchmark finds, and the Markdown tables that docs/speed.md holds of it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Figure:
    subject: str
    value: float
    limit: float | None
    unit: str = "times"
    detail: str = ""

    @property
    def holds(self) -> bool:
        return self.limit is None or self.value <= self.limit

    @property
    def cells(self) -> list[str]:
        value = f"{self.value:,.{0 if self.value >= 100 else 1}f} {self.unit}"
        limit = "none" if self.limit is None else f"{self.limit:,g} {self.unit}"
        return [self.subject, value if self.holds else f"**{value}**", limit, self.detail]


@dataclass(slots=True)
class Results:
    figures: list[Figure] = field(default_factory=list)
    tables: list[str] = field(default_factory=list)


def ratio(subject: str, more: float, less: float, limit: float | None, unit: str) -> Figure:
    return Figure(subject, more / less, limit, detail=f"{more:.3g} against {less:.3g} {unit}")


def table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
