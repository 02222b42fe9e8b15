"""A reader of bytes, the sound inputs that are mutated for it, and the loop that feeds it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from random import Random
from time import process_time

from fuzzing import mutation
from fuzzing.findings import Errors, Findings
from uicctest.codec.errors import CodecError

_MOST_KEPT = 200
_LONGEST_KEPT = 20_000


@dataclass(frozen=True, slots=True)
class Subject:
    read: Callable[[bytes], object]
    seeds: Sequence[bytes]
    change: mutation.Mutation = mutation.structured
    refusals: Errors = (CodecError,)
    stacks: bool = True
    """Whether `change` takes its own results."""

    def mutant(self, chance: Random, pool: Sequence[bytes] = ()) -> bytes:
        data = chance.choice(chance.choice((self.seeds, pool or self.seeds)))
        for _ in range(chance.choice((1, 1, 2, 3)) if self.stacks else 1):
            data = self.change(chance, data[:_LONGEST_KEPT] if self.stacks else data)
        return data


def feed(subject: Subject, chance: Random, seconds: float, findings: Findings) -> int:
    """Return the number of inputs. Those that are accepted are mutated further."""
    pool: list[bytes] = []
    count, end = 0, process_time() + seconds
    while process_time() < end:
        data, count = subject.mutant(chance, pool), count + 1
        is_accepted = findings.attempt(
            partial(subject.read, data), subject.refusals, partial(bytes, data)
        )
        if is_accepted and subject.stacks:
            pool = [data, *pool[:_MOST_KEPT]]
    return count
