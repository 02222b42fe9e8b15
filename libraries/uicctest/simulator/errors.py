"""How a part of the simulator refuses a command."""

from uicctest.codec.status import describe


class Refusal(Exception):
    """Ends the command in hand with `sw`. The reason goes to the simulator's log."""

    def __init__(self, sw: int, reason: str = "") -> None:
        super().__init__(f"{describe(sw)}: {reason}" if reason else describe(sw))
        self.sw = sw
        self.reason = reason
