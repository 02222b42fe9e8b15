"""Who is at fault: the card, the suite or the bench. An error's class decides the verdict.

CardFault                        Fail
UsageError, CardUnavailable      Inconclusive, as is any error that is not named here
NotApplicable                    Not applicable
CannotRun, NeedsOtherBearer      Not run
"""

from __future__ import annotations

from enum import StrEnum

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
