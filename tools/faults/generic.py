"""A mutant of each kind that can apply, for every API method under test."""

from __future__ import annotations

import tomllib
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from faults import kinds
from faults.kinds import Call, Kind
from faults.mutant import Mutant, Original, Patch
from uicctest.probe.api import Method, api_of
from uicctest.simulator.vm import interpreter
from uicctest.simulator.vm.binding import CONSTRUCTOR, NativeMethod
from uicctest.simulator.vm.framework import CARD_RUNTIME_EXCEPTION
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.lang import NULL_POINTER, OUT_OF_BOUNDS

TABLE = tomllib.loads(Path(__file__).with_name("methods.toml").read_text(encoding="utf-8"))


@dataclass(frozen=True, slots=True)
class Subject:
    area: str
    method: Method

    def is_among(self, listing: str) -> bool:
        names = (self.method.name, f"{self.method.owner}.{self.method.name}")
        return any(name in TABLE[listing] for name in names)

    def is_called(self, _vm: JavaCard, native: NativeMethod, arguments: list[Any]) -> bool:
        """Handlers inherit most of their methods, so it is the receiver's class that counts."""
        method, signature = self.method, native.signature
        if signature.name != (CONSTRUCTOR if method.name == "new" else method.name):
            return False
        cls = arguments[0].cls if native.has_this else native.owner
        return cls.name.endswith(f".{method.owner}") and signature.parameters == _types(method)


def _types(method: Method) -> tuple[str, ...]:
    return tuple(parameter.type for parameter in method.parameters)


def subjects() -> Iterator[Subject]:
    for family, areas in TABLE["areas"].items():
        for area, text in areas.items():
            name, _, types = text.rstrip(")").partition("(")
            overloads = api_of(family).overloads(name)
            (method,) = (m for m in overloads if not types or ",".join(_types(m)) == types)
            yield Subject(area, method)


def _of_results(subject: Subject) -> Iterator[tuple[str, Kind]]:
    method = subject.method
    if method.returns == "boolean":
        yield "result inverted", partial(kinds.change_result, lambda result: not result)
    elif method.returns in ("byte", "short"):
        yield "result one too high", partial(kinds.change_result, lambda result: result + 1)
        yield "result one too low", partial(kinds.change_result, lambda result: result - 1)
    elif method.returns_object and method.name != "new":
        yield "result null", partial(kinds.change_result, lambda _result: None)
        yield "result a new object each time", partial(kinds.change_result, copy)


def _of_effects(subject: Subject) -> Iterator[tuple[str, Kind]]:
    method = subject.method
    is_void = method.returns == "void" and method.name != "throwIt"
    if is_void or method.name == "new" or subject.is_among("have_effect"):
        yield "effect skipped", kinds.skip_effect
    if subject.is_among("keep_current_tlv"):
        yield "current TLV lost", kinds.lose_current_tlv
    if subject.is_among("drop_current_tlv"):
        yield "current TLV kept", kinds.keep_current_tlv
    if any(parameter.is_output for parameter in method.parameters):
        yield "nothing written", partial(kinds.change_output, lambda data: b"")
        yield "first byte written wrong", partial(kinds.change_output, partial(kinds.flip, 0))
        yield "last byte written wrong", partial(kinds.change_output, partial(kinds.flip, -1))
        yield "a byte too many written", partial(kinds.change_output, lambda data: data + b"\xa5")


def _of_arguments(subject: Subject) -> Iterator[tuple[str, Kind]]:
    # The argument of throwIt is its reason, which has a mutant already.
    parameters = () if subject.method.name == "throwIt" else subject.method.parameters
    for index, parameter in enumerate(parameters):
        place = index - len(parameters)  # from the end, since `this` may come first
        if parameter.type == "boolean":
            yield f"{parameter.name} inverted", partial(kinds.change_argument, place, kinds.invert)
        elif not parameter.is_array:
            step = kinds.next_byte if parameter.type == "byte" else kinds.next_short
            yield f"{parameter.name} one too high", partial(kinds.change_argument, place, step)
        elif not parameter.is_output:
            yield f"first of {parameter.name} misread", partial(kinds.misread, place, False)
            if any(each.name.lower().endswith("length") for each in parameters[index + 2 :][:1]):
                yield f"last of {parameter.name} misread", partial(kinds.misread, place, True)


def _of_exceptions(subject: Subject) -> Iterator[tuple[str, Kind]]:
    has_array = any(parameter.is_array for parameter in subject.method.parameters)
    has_reasons = not subject.is_among("declare_no_reason")
    if has_array:
        yield "NullPointerException swallowed", partial(kinds.swallow, NULL_POINTER)
        yield "ArrayIndexOutOfBoundsException swallowed", partial(kinds.swallow, OUT_OF_BOUNDS)
    if has_reasons:
        yield "exception with a reason swallowed", partial(kinds.swallow, CARD_RUNTIME_EXCEPTION)
        yield "wrong reason", kinds.change_reason
    if has_array or has_reasons:
        yield "wrong exception class", kinds.change_class


def _mutant(subject: Subject, title: str, kind: Kind, areas: Sequence[str]) -> Mutant:
    def change(original: Original, vm: JavaCard, native: NativeMethod, words: list[Any]) -> Any:
        return kind(Call(original, vm, native, words))

    method = subject.method
    name = f"{subject.area.partition('/')[2]} {method.owner}.{method.name}: {title}"
    patch = Patch(interpreter, "_call_native", change, subject.is_called)
    return Mutant(name, (subject.area, *areas), [patch])


def generic_mutants() -> Iterator[Mutant]:
    nowhere: dict[str, list[str]] = {}
    for subject in subjects():
        for source, elsewhere in (
            (_of_results, nowhere),
            (_of_effects, TABLE["effect_tested_in"]),
            (_of_arguments, nowhere),
            (_of_exceptions, TABLE["exceptions_tested_in"]),
        ):
            for title, kind in source(subject):
                yield _mutant(subject, title, kind, elsewhere.get(subject.area, ()))
