"""Holds a test's expectations against what the probe recorded."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from uicctest.errors import CardFault, Problem, UsageError, as_one_error, reworded
from uicctest.probe.calls import Call
from uicctest.probe.client import ProbeClient
from uicctest.probe.outcomes import Accepted, Outcome


class Checks:
    """Each expectation takes the next call under test, in the order in which they were queued.

    A void call that ended normally may be passed over. But were that allowed after a void call's
    exception, a card that threw from the wrong call could pass; so from then on it is not.
    """

    def __init__(self, client: ProbeClient, on_test_end: Callable[[bool], None]) -> None:
        """`on_test_end` is told whether the probe's calls have left no loose end."""
        self._client = client
        self._on_test_end = on_test_end
        self._latest: Call | None = None
        self._is_strict = False

    def begin_test(self) -> None:
        self._client.begin_test()
        self._latest, self._is_strict = None, False

    def read(self) -> None:
        """Read the record, and check the supporting calls that have run."""
        self._client.read()
        self.check_supporting_calls()

    def check_supporting_calls(self) -> None:
        for call in [call for call in self._client.calls if call.required and call.outcome]:
            assert call.required and call.outcome
            self._client.calls.remove(call)
            accepted, test = call.required
            try:
                if not test(call.outcome):
                    raise call.mismatch(accepted)
                if call.check_buffer:
                    call.check_buffer(call.outcome.buffer or b"")
            except CardFault:
                self.begin_test()  # what follows a failed step says nothing more
                raise

    def expect(self, accepted: Accepted, *, in_turn: bool = False) -> Outcome:
        """With `in_turn`, no void call is passed over: each call has its own expectation."""
        self.read()
        subjects = [call for call in self._client.calls if not call.required]
        if not subjects:
            raise UsageError(
                "No call is left to check: each expectation takes one `Applet Calls`. Expect Data "
                "checks a command's own answer, and Expect Response or Expect Remote Data a "
                "script's."
            )
        may_pass_over = not (in_turn or self._is_strict or accepted.suits_void)
        while may_pass_over and len(subjects) > 1 and _is_quiet_void(subjects[0]):
            self._client.calls.remove(subjects.pop(0))
        call = self._latest = subjects[0]
        self._client.calls.remove(call)
        test = accepted.test_for(call.method, call.values)
        if call.outcome is None:
            self._client.look_at_taken_over()
            raise CardFault(
                f"{_never_ran(call)}\nExpected: {accepted}",
                subject=str(call),
                expected=accepted,
                actual="no call",
            )
        if not test(call.outcome):
            fault = call.mismatch(accepted)
            raise reworded(fault, f"{fault}{self._hint(call, accepted)}")
        self._is_strict |= call.method.returns == "void" and call.outcome.exception is not None
        actual = call.outcome.describe(call.method, call.values.api)
        self._client.note(f"{call}: {actual}")
        return call.outcome

    def _hint(self, call: Call, accepted: Accepted) -> str:
        if self._is_strict and _is_quiet_void(call) and not accepted.suits_void:
            return "\nAfter a void call's exception, every call needs an expectation of its own."
        return ""

    def forget_latest(self) -> None:
        """Once a further call is queued, an earlier one's buffer must not pass for its own."""
        self._latest = None

    def latest_buffer(self) -> tuple[Call, bytes]:
        call = self._latest
        if call is None or call.outcome is None:
            raise UsageError("Check the call's result or exception first, then its buffer.")
        if call.outcome.buffer is None:
            raise UsageError(f"{call} writes to no buffer.")
        return call, call.outcome.buffer

    def expect_triggered(self, expected: Sequence[tuple[str, str | None]]) -> None:
        """`expected` holds each applet's name, and the event's if it matters."""
        wanted = []
        for name, event in expected:
            applet = self._client.instance(name)
            wanted.append((applet, None if event is None else applet.values.number(event, "short")))
        self.read()
        actual, self._client.triggerings = self._client.triggerings, []
        shown = ", ".join(map(str, actual)) or "none"
        if len(actual) != len(wanted) or any(
            found.applet is not applet or event not in (None, found.event)
            for found, (applet, event) in zip(actual, wanted, strict=True)
        ):
            self._client.look_at_taken_over()
            listed = ", ".join(f"{name} by {event}" if event else name for name, event in expected)
            raise CardFault.of_values(
                "The triggerings differ.", "The triggerings", listed or "none", shown
            )
        self._client.note(f"Triggered: {shown}")

    def loose_ends(self) -> list[Problem]:
        problems: list[Problem] = []
        try:
            if self._client.calls:
                self.read()
            if not all(call.outcome for call in self._client.calls):
                self._client.look_at_taken_over()
        except (CardFault, UsageError) as error:
            problems.append(error)
        else:
            problems += filter(None, map(self._left_unchecked, self._client.calls))
        self.begin_test()
        self._on_test_end(not problems)
        problems.sort(key=lambda problem: isinstance(problem, UsageError))  # the card's come first
        if problems[1:]:
            return [as_one_error(problems, f"{problems[0]}\n(and {len(problems) - 1} more)")]
        return problems

    def _left_unchecked(self, call: Call) -> Problem | None:
        if call.outcome is None:
            return _never_ran(call)
        if call.outcome.exception is not None:
            thrown = call.outcome.describe(call.method, call.values.api)
            return f"{call} threw {thrown}, which the test did not expect."
        if call.method.returns != "void":
            result = call.outcome.describe(call.method, call.values.api)
            return UsageError(
                f"{call} returned {result}, which no step checked. Add Expect Result."
            )
        if self._is_strict:
            return UsageError(
                f"{call} has no expectation, which it needs after a void call's exception."
            )
        return None


def _is_quiet_void(call: Call) -> bool:
    return call.method.returns == "void" and call.outcome is not None and not call.outcome.exception


def _never_ran(call: Call) -> str:
    return f"{call} never ran: the applet was not triggered for it, or did not get that far."
