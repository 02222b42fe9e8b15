"""A simulated card that is treated as a real one, and the command line run in this process."""

import io
import shutil
import sys
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from types import ModuleType

from card_state import state_of
from uicctest.bench.storage.data_folder import data_folder
from uicctest.cli import main
from uicctest.codec.apdu import Ins
from uicctest.errors import CardUnavailable
from uicctest.simulator import SimulatedCard

PULLED = "The card was pulled."


class RunEnded(AssertionError):
    pass


class LastingCard:
    """Its counters and changes are kept on disk. `cut_after` loses it after so many commands."""

    def __init__(self, *variants):
        self.simulated = SimulatedCard(variants)
        self.sent = []
        self.cut_after = None
        self.mute_at = None
        """The number of a command that it executes, but does not answer."""
        self.at_cut = lambda: None
        self.is_out = False

    def reset(self):
        if self.is_out:
            raise CardUnavailable(PULLED)
        return self.simulated.reset()

    def transmit(self, apdu):
        if self.is_out:
            raise CardUnavailable(PULLED)
        self.sent.append(apdu)
        response = self.simulated.transmit(apdu)
        if len(self.sent) == self.cut_after:
            self.is_out = True
            self.at_cut()
            raise CardUnavailable(PULLED)
        return b"" if len(self.sent) == self.mute_at else response

    def close(self):
        self.simulated.close()

    @property
    def state(self):
        """All that the card keeps, but for its counters."""
        return state_of(self.simulated)

    @property
    def envelopes(self):
        return [apdu for apdu in self.sent if apdu[1] == Ins.ENVELOPE]

    def cut_short(self, run, after, *, as_kill):
        """Call `run`, and lose the card on the way. A kill leaves the disk as it was just then."""
        folder, copy = data_folder(), data_folder().with_suffix(".killed")
        folder.mkdir(parents=True, exist_ok=True)
        self.cut_after = len(self.sent) + after
        self.at_cut = lambda: as_kill and shutil.copytree(folder, copy)
        outcome = run()
        self.cut_after = None
        if not self.is_out:
            raise RunEnded("the run ended before the cut")
        if as_kill:
            shutil.rmtree(folder)
            copy.rename(folder)
        self.is_out = False
        return outcome


@dataclass(frozen=True)
class Said:
    status: int
    out: str
    err: str

    @property
    def lines(self):
        """The output with each run of spaces as one."""
        return [" ".join(line.split()) for line in self.out.splitlines()]


def holding(card):
    """Return the value of CARD that opens this card object."""
    holder = sys.modules["card_of_the_command"] = ModuleType("card_of_the_command")
    holder.Card = lambda: card
    return f"python:{holder.__name__}.Card"


def uicctest(*words, card=None, profile=None):
    words = [str(word) for word in words]
    if card is not None:
        words += ["--card", holding(card)]
        words += ["--profile", str(profile or "simulator")] * (words[0] != "init")
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = main(words)
    return Said(status, out.getvalue(), err.getvalue())


def profile_with(folder, changes, name="card.toml"):
    """Write the simulator's profile with these lines laid over it."""
    path = folder / name
    path.write_text(f'format = 1\nextends = "simulator"\n{changes}\n', encoding="utf-8")
    return path
