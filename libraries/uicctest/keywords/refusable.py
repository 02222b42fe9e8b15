"""The argument `refused=`, with which a keyword expects the card to refuse its command."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast, get_type_hints

from uicctest.codec.status import Sw, describe, is_success
from uicctest.errors import CardFault, CommandRefused, UsageError
from uicctest.keywords.arguments import Cell, Expected
from uicctest.keywords.topic import Topic

K = TypeVar("K", bound=Callable[..., Any])

_NO_FILE = (Sw.FILE_NOT_FOUND, Sw.GSM_NOT_FOUND)


def refusable(method: K) -> K:
    """Add `refused=` to a keyword that raises `CommandRefused`. Put it under `@keyword`."""

    @wraps(method)
    def run(topic: Topic, *arguments: Any, refused: Cell | None = None, **named: Any) -> Any:
        if refused is None:
            return method(topic, *arguments, **named)
        expected, bench = Expected.status_words([refused]), topic._bench
        if expected.matches(Sw.OK.to_bytes(2)):
            raise UsageError("refused= takes the status words of a refusal, and 90 00 is none.")
        before = bench.link.last
        bench.refusals.is_expected = True
        try:
            method(topic, *arguments, **named)
        except CommandRefused as refusal:
            last = bench.link.last
            is_own = last is not before and last is not None and not is_success(last.sw)
            if not is_own and refusal.sw not in _NO_FILE:
                raise  # a step that prepares the command was refused
            sw = refusal.sw
            topic._compare(
                f"The refusal of {refusal.subject}", expected, sw.to_bytes(2), describe(sw)
            )
            return None
        finally:
            bench.refusals.is_expected = False
        step = getattr(run, "robot_name", "the command")
        raise CardFault(
            f"The card was to refuse {step} with {expected}, but it did not refuse.",
            subject="The status word",
            expected=expected,
            actual="no refusal",
        )

    signature = inspect.signature(method)
    added = inspect.Parameter("refused", inspect.Parameter.KEYWORD_ONLY, default=None)
    run.__annotations__ = {**get_type_hints(method), "refused": Cell | None}
    vars(run)["__signature__"] = signature.replace(
        parameters=[*signature.parameters.values(), added]
    )
    return cast(K, run)
