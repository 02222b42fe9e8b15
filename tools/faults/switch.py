"""Puts switches into the simulator, each of which leads to the original or to a mutant's code."""

from __future__ import annotations

import sys
from collections.abc import Callable, Generator, Hashable, Iterable, Iterator
from contextlib import contextmanager
from inspect import getattr_static
from types import GeneratorType, ModuleType
from typing import Any

from faults.mutant import Mutant, Original, Patch, Span
from uicctest.bench.probe import ProbeBench
from uicctest.bench.spares import Spares
from uicctest.probe.client import ProbeClient
from uicctest.probe.package import ProbePackage
from uicctest.simulator import SimulatedCard

_CARD_ENTRIES = ("transmit", "reset", "activate_swp", "exchange_hcp")
# What every test needs of the card before it can test anything.
_PLUMBING = (
    (ProbeClient, "_load_clock"),
    (ProbePackage, "load"),
    (ProbePackage, "arm"),
    (ProbePackage, "read"),
    (ProbeBench, "_install_implicit_applet"),
)


def wrap(owner: Any, name: Any, around: Callable[..., Any]) -> None:
    """Have `around(original, *arguments)` called in place of a function, for good."""

    def wrapped(original: Original) -> Original:
        return lambda *arguments, **named: around(original, *arguments, **named)

    if isinstance(owner, dict):
        owner[name] = wrapped(owner[name])
        return
    found = getattr_static(owner, name)
    if isinstance(found, property) and found.fget:
        setattr(owner, name, found.getter(wrapped(found.fget)))
    elif isinstance(found, staticmethod | classmethod):
        setattr(owner, name, type(found)(wrapped(found.__func__)))
    elif not callable(found):
        raise TypeError(f"{name} of {owner.__name__} is no function, method or property")
    else:
        replacement = wrapped(found)
        for holder, alias in [(owner, name), *_importers(owner, found)]:
            setattr(holder, alias, replacement)


def _importers(owner: object, function: object) -> list[tuple[ModuleType, str]]:
    if not isinstance(owner, ModuleType):
        return []
    modules = [module for name, module in sys.modules.items() if name.startswith("uicctest.")]
    return [(m, name) for m in modules for name, value in vars(m).items() if value is function]


class Switchboard:
    """Calls `on_reach` with each waiting mutant when the card first gets to its code."""

    def __init__(self, mutants: Iterable[Mutant], on_reach: Callable[[Mutant], None]) -> None:
        self.waiting: list[Mutant] = []
        self.active: Mutant | None = None
        self.spans: set[Span] = set()
        """The mutants of these spans are in force now."""
        self.mishap: str | None = None
        """Why a failure would say nothing about the test."""
        self._on_reach = on_reach
        self._is_in_card = self._is_plumbing = False
        targets: dict[tuple[int, Hashable], dict[Mutant, Patch]] = {}
        for mutant in mutants:
            for patch in mutant.patches:
                targets.setdefault((id(patch.owner), patch.name), {})[mutant] = patch
        for patches in targets.values():
            self._add_switch(patches)
        for name in _CARD_ENTRIES:
            wrap(SimulatedCard, name, self._enter_card)
        for owner, name in _PLUMBING:
            wrap(owner, name, self._plumb)
        wrap(Spares, "delete", self._on_sound_card)

    def _add_switch(self, patches: dict[Mutant, Patch]) -> None:
        def concerns(mutant: Mutant, arguments: tuple[Any, ...], named: dict[str, Any]) -> bool:
            if mutant not in patches or mutant.span not in self.spans:
                return False
            if self._is_plumbing and mutant.span is not Span.WHOLE_BODY:
                return False
            when = patches[mutant].when
            return when is None or when(*arguments, **named)

        def switch(original: Original, /, *arguments: Any, **named: Any) -> Any:
            if not self._is_in_card:  # the terminal shares the codecs
                return original(*arguments, **named)
            for mutant in [each for each in self.waiting if concerns(each, arguments, named)]:
                if self.active is None:
                    self.waiting.remove(mutant)
                    self._on_reach(mutant)
            if self.active is None or not concerns(self.active, arguments, named):
                return original(*arguments, **named)
            with self._watching_for_crash():
                result = patches[self.active].change(original, *arguments, **named)
            return self._watched(result) if isinstance(result, GeneratorType) else result

        first = next(iter(patches.values()))
        wrap(first.owner, first.name, switch)

    @contextmanager
    def _watching_for_crash(self) -> Iterator[None]:
        """The card turns some of Python's errors into a status word, which a test would see."""
        try:
            yield
        except Exception as error:
            if type(error).__module__ == "builtins":
                self.mishap = self.mishap or f"the mutant crashed: {error!r}"
            raise

    def _watched(self, task: Generator[Any, Any, Any]) -> Generator[Any, Any, Any]:
        with self._watching_for_crash():
            return (yield from task)

    def _enter_card(self, original: Original, *arguments: Any) -> Any:
        outer, self._is_in_card = self._is_in_card, True
        try:
            return original(*arguments)
        except Exception as error:
            if self.active:
                self.mishap = self.mishap or f"the card crashed: {error!r}"
            raise
        finally:
            self._is_in_card = outer

    def _on_sound_card(self, original: Original, *arguments: Any) -> Any:
        """Deleting a kept probe is an earlier test's teardown, wherever it happens."""
        spans, self.spans = self.spans, set()
        try:
            return original(*arguments)
        finally:
            self.spans = spans

    def _plumb(self, original: Original, *arguments: Any, **named: Any) -> Any:
        outer, self._is_plumbing = self._is_plumbing, True
        try:
            return original(*arguments, **named)
        except Exception as error:
            if self.active and self.active.span is not Span.WHOLE_BODY:
                self.mishap = self.mishap or f"the probe broke: {error}"
            raise
        finally:
            self._is_plumbing = outer
