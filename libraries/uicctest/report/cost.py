"""What a run cost the card. Each test and suite has its share in its metadata."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, MutableMapping, Sequence
from contextlib import suppress
from typing import Literal

from pydantic import BaseModel, ValidationError

from uicctest.codec.frozen import frozen

LABEL = "Cost"
_SLOWEST_SHOWN = 5


class Cost(BaseModel, frozen=True, defer_build=True):
    format: Literal[1] = 1
    apdus: int = 0
    resets: int = 0
    loads: int = 0
    installs: int = 0
    seconds: float = 0
    slowest: tuple[float, str] = (0, "")

    def add_to(self, metadata: MutableMapping[str, str], label: str = LABEL) -> None:
        metadata[label] = self.model_dump_json(exclude={name for name, n in self if not n})

    @classmethod
    def all_in(cls, metadata: Mapping[str, str]) -> Iterator[Cost]:
        for name, text in metadata.items():
            if name == LABEL or name.startswith(f"{LABEL} at "):
                with suppress(ValidationError):
                    yield cls.model_validate_json(text)


@frozen
class Share:
    name: str
    """That of the test or the suite."""
    cost: Cost


def totals(shares: Sequence[Share]) -> dict[str, int]:
    costs = [share.cost for share in shares]
    return {
        "APDUs": sum(cost.apdus for cost in costs),
        "Resets": sum(cost.resets for cost in costs),
        "Packages loaded": sum(cost.loads for cost in costs),
        "Applets installed": sum(cost.installs for cost in costs),
        "Seconds waited": round(sum(cost.seconds for cost in costs)),
    }


def slowest(shares: Sequence[Share]) -> list[tuple[str, int, str]]:
    """Return the command, its milliseconds and its test, for the tests with the longest waits."""
    waits = sorted(((*share.cost.slowest, share.name) for share in shares), reverse=True)
    return [(name, round(s * 1000), test) for s, name, test in waits[:_SLOWEST_SHOWN] if name]
