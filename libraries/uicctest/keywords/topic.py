"""What every group of keywords builds on."""

from __future__ import annotations

from uicctest.bench.answer_layers import hint_at_other_layer, hint_at_probe
from uicctest.bench.bench import Bench
from uicctest.errors import CardFault, UsageError, reworded
from uicctest.keywords.arguments import Expected
from uicctest.listeners.import_arguments import ImportArguments
from uicctest.listeners.lifecycle import Lifecycle


class Topic:
    """A group of keywords. Only methods marked with `@keyword` are keywords."""

    _lifecycle: Lifecycle
    _arguments: ImportArguments

    @property
    def _bench(self) -> Bench:
        self._arguments.apply()
        return self._lifecycle.bench

    def _require_stimulus(self) -> None:
        """A card that has been asked nothing passes every check of what it must not do."""
        if not self._bench.link.is_used:
            raise UsageError("There is nothing to check: this test has sent no command.")

    def _compare(
        self, subject: str, expected: Expected, actual: bytes, shown_as: str | None = None
    ) -> None:
        """Fail with expected, actual and the first byte that differs."""
        if mismatch := expected.mismatch(subject, actual, shown_as):
            raise reworded(mismatch, self._bench.journal.redact(str(mismatch)))

    def _compare_answer(
        self, subject: str, expected: Expected, actual: bytes, shown_as: str | None = None
    ) -> None:
        """As `_compare`, for one layer of an answer. A failure names the layer that would match."""
        try:
            self._compare(subject, expected, actual, shown_as)
        except CardFault as fault:
            hint = hint_at_other_layer(self._bench, expected.matches)
            if not (hint or actual):
                hint = hint_at_probe(self._bench)
            raise reworded(fault, f"{fault}\n{hint}".rstrip()) from None
