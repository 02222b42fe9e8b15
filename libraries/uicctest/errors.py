"""Who is at fault: the card, the suite or the bench. An error's class decides the verdict.

CardFault, NoAnswer              Fail
UsageError, CardUnavailable      Inconclusive, as is any error that is not named here
NotApplicable                    Not applicable
CannotRun, NeedsOtherBearer      Not run
"""

from __future__ import annotations

from collections.abc import Sequence
from enum import StrEnum
from typing import TypeVar

from uicctest.codec.status import describe


class Kind(StrEnum):
    """Why a test did not pass. The values are stored in output.xml."""

    CARD = "card"
    SET_UP = "set-up"
    """A set-up could not reach the test's starting state."""
    CLEAN_UP = "clean-up"
    """The test's checks held, but a teardown failed."""
    PROFILE = "profile"
    SUITE = "suite"
    BENCH = "bench"
    LIBRARY = "library"
    NOT_APPLICABLE = "not applicable"
    OTHER_BEARER = "other bearer"
    NOT_RUN = "not run"


SKIPS = (Kind.NOT_APPLICABLE, Kind.OTHER_BEARER, Kind.NOT_RUN)


class CardFault(AssertionError):
    """The card did something that the standards or the test do not allow.

    A comparison gives its `subject`, `expected` and `actual` too. The report shows them.
    """

    ROBOT_SUPPRESS_NAME = True
    kind = Kind.CARD

    def __init__(
        self, message: str, *, subject: str = "", expected: object = "", actual: object = ""
    ) -> None:
        super().__init__(message)
        self.subject, self.expected, self.actual = subject, str(expected), str(actual)

    @staticmethod
    def of_values(headline: str, subject: object, expected: object, actual: object) -> CardFault:
        """Return a fault whose message has the two values on lines of their own."""
        message = f"{headline}\nExpected: {expected}\nActual:   {actual}"
        return CardFault(message, subject=str(subject), expected=expected, actual=actual)

    @staticmethod
    def differs(subject: str, expected: object, actual: object) -> CardFault:
        message = f"{subject} differs: expected {expected}, got {actual}."
        return CardFault(message, subject=subject, expected=expected, actual=actual)


class NoAnswer(AssertionError):
    """The card was mute on a command, and has been reset since.

    It is no `CardFault`, so that code which tries a command never takes it for a refusal.
    """

    ROBOT_SUPPRESS_NAME = True
    kind = Kind.CARD


class LooseEnd(CardFault):
    """What the card did in a test's body, found only when the test ended."""


class NotRestored(CardFault):
    """A change to the card could not be undone."""

    kind = Kind.CLEAN_UP


class CommandRefused(CardFault):
    """The card refused a step that had to succeed."""

    def __init__(self, step: str, sw: int, hint: str = "") -> None:
        message = f"{step} was refused with {describe(sw)}. {hint}".rstrip()
        super().__init__(message, subject=step, expected="success", actual=describe(sw))
        self.sw = sw


class UsageError(Exception):
    """The suite asked for something that cannot be done. It says nothing about the card."""

    ROBOT_SUPPRESS_NAME = True
    kind = Kind.SUITE


class CardUnavailable(Exception):
    """No test can run until someone acts. The message says what to do."""

    ROBOT_EXIT_ON_FAILURE = True
    ROBOT_SUPPRESS_NAME = True
    kind = Kind.BENCH


class CannotRun(Exception):
    """The test is skipped: this bench or this card does not let it run."""

    ROBOT_SKIP_EXECUTION = True
    ROBOT_SUPPRESS_NAME = True
    kind = Kind.NOT_RUN


class NotApplicable(CannotRun):
    """The card lawfully lacks what the case needs. `reason` cites the clause that allows it."""

    kind = Kind.NOT_APPLICABLE

    def __init__(self, reason: str) -> None:
        super().__init__(f"Not applicable: {reason}")
        self.reason = reason


class NeedsOtherBearer(CannotRun):
    """The case may well apply to the card, but not over the bearer of this run."""

    kind = Kind.OTHER_BEARER

    def __init__(self, reason: str) -> None:
        super().__init__(f"Needs another bearer: {reason}")


Problem = str | Exception
"""Something that is found when a test ends. Plain text is a fault of the card."""

E = TypeVar("E", bound=BaseException)


def reworded(error: E, message: str) -> E:
    """Give an error another message. It keeps its kind and its values."""
    error.args = (message,)
    return error


def as_one_error(problems: Sequence[Problem], message: str) -> Exception:
    """The first problem gives the kind, as the others may follow from it. A suite's gives way."""
    lead = next((p for p in problems if not isinstance(p, UsageError)), problems[0])
    if isinstance(lead, str):
        return LooseEnd(message)
    if isinstance(lead, CardFault) and lead.kind is Kind.CARD:
        return LooseEnd(message, subject=lead.subject, expected=lead.expected, actual=lead.actual)
    return reworded(lead, message)
