"""Who is at fault: the card, the suite or the bench."""

from __future__ import annotations

from uicctest.codec.status import describe


class CardFault(AssertionError):
    """The card did something that the standards or the test do not allow."""

    ROBOT_SUPPRESS_NAME = True


class CommandRefused(CardFault):
    """The card refused a step that had to succeed."""

    def __init__(self, step: str, sw: int, hint: str = "") -> None:
        super().__init__(f"{step} was refused with {describe(sw)}. {hint}".rstrip())
        self.sw = sw


class UsageError(Exception):
    """The suite asked for something that cannot be done. It says nothing about the card."""

    ROBOT_SUPPRESS_NAME = True


class CardUnavailable(Exception):
    """No test can run until someone acts. The message says what to do."""

    ROBOT_EXIT_ON_FAILURE = True
    ROBOT_SUPPRESS_NAME = True


class CannotRun(Exception):
    """The test is skipped: this bench or this card does not let it run."""

    ROBOT_SKIP_EXECUTION = True
    ROBOT_SUPPRESS_NAME = True
