"""The card erred, or the suite did."""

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
