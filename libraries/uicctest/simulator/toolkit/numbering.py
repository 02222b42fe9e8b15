"""The command numbers of proactive commands, which the card chooses (TS 102 223 6.5.1)."""

from itertools import cycle


class CommandNumbers:
    def __init__(self, are_rising: bool = False) -> None:
        self._numbers = cycle(range(1, 0xFF) if are_rising else (1,))

    def take(self) -> int:
        return next(self._numbers)
