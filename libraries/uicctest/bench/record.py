"""Has a change undone by `Restore Card` or, should the run not get that far, by the next run."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache, partial
from weakref import WeakKeyDictionary

from uicctest.adapters.card import Card
from uicctest.adapters.simulator import open_simulator
from uicctest.bench.bench import Action, Bench, per_bench
from uicctest.bench.storage.card_lock import lock_card
from uicctest.bench.storage.changes import Change
from uicctest.bench.storage.counters import CounterFile
from uicctest.bench.storage.undo_file import UndoFile
from uicctest.errors import CardFault, CardUnavailable, CommandRefused, UsageError
from uicctest.keywords.proactive import card_session
from uicctest.terminal.iccid import identify, read_iccid
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.ota.counters import CounterStore


def iccid(bench: Bench) -> str:
    found = bench.known.iccid = bench.known.iccid or read_iccid(card_session(bench))
    stated = bench.profile.iccid
    if stated and stated != found:
        raise CardUnavailable(
            f"The profile {bench.settings.profile} is for the ICCID {stated}, but the card has "
            f"{found}. No key or PIN was sent to it."
        )
    return found


def outlasts_run(bench: Bench) -> bool:
    """A card that ends with this process has nothing on disk, where its twins would meet it."""
    return not (bench.settings.is_built_in or getattr(bench.link.card, "is_volatile", False))


def card_name(bench: Bench) -> str:
    """Return the name under which the card's counters and changes are stored."""
    return "-".join(filter(None, (iccid(bench), bench.profile.serial)))


def held_card_name(bench: Bench, *, or_none: bool = False) -> str:
    """Return the card's name, and hold its lock until the bench is closed."""
    try:
        name = card_name(bench)
    except CardFault:
        if not or_none:
            raise
        name = "-".join(filter(None, ("no-iccid", bench.profile.serial)))
    if name not in bench.parts:
        bench.parts[name] = lock_card(name)
        bench.at_last.append(bench.parts[name])
    return name


def require_profile(bench: Bench) -> None:
    """The built-in keys and PINs would count as failed attempts on any other card."""
    if bench.settings.profile is None and outlasts_run(bench):
        with suppress(CardFault):
            if (iccid(bench), bench.link.atr) == simulator_identity():
                return
        raise CardUnavailable(
            "The card is not the simulator, so it needs its own keys and PINs: add --variable "
            "PROFILE:<file>.toml. No key or PIN was sent to it."
        )


@cache
def simulator_identity() -> tuple[str, bytes]:
    atr, found = identify(Link(open_simulator(), Journal()))
    return found, atr


_counters_in_memory: WeakKeyDictionary[Card, dict[str, int]] = WeakKeyDictionary()


def counter_store(bench: Bench) -> CounterStore:
    if outlasts_run(bench):
        return CounterFile(partial(held_card_name, bench))
    return _counters_in_memory.setdefault(bench.link.card, {})


class ChangeRecord:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._file = UndoFile(held_card_name(bench)) if outlasts_run(bench) else None
        self._not_asked_back: dict[int, Change] = {}
        bench.at_close.insert(0, self._close)  # last of all

    @property
    def is_kept(self) -> bool:
        return self._file is not None

    @property
    def changes(self) -> list[Change]:
        return self._file.changes if self._file else []

    def note(self, change: Change | None, undo: Action) -> Action:
        """Write down a change that is yet to be made. Return what undoes it and strikes it out."""
        file = self._file
        if file is None or change is None:
            return undo
        change.in_sim_session = self._bench.link.is_gsm
        file.add(change)
        self._not_asked_back[id(change)] = change

        def undo_and_settle() -> None:
            self._not_asked_back.pop(id(change), None)
            undo()
            file.settle(change)

        return undo_and_settle

    def expect(self, change: Change, undo: Action) -> None:
        """Have `Restore Card` or the next run undo a change that may come."""
        self._bench.undo_on_restore(self.note(change, undo))

    @contextmanager
    def making(self, change: Change | None, undo: Action) -> Iterator[None]:
        """As `expect`, for the change that is made within, unless the card refuses it."""
        undo = self.note(change, undo)
        try:
            yield
        except (CommandRefused, UsageError):
            if self._file and change:
                self._file.remove([change])
            raise
        except BaseException:  # nobody knows whether it was made, so the next run looks
            self._not_asked_back.pop(id(change), None)
            raise
        self._bench.undo_on_restore(undo)

    def save(self) -> None:
        if self._file:
            self._file.save()

    def _close(self) -> None:
        # A suite that ran to its end without `Restore Card` meant its changes to stay.
        if self._file and not (self._bench.is_cut_short or self._bench.link.is_lost):
            self._file.remove(self._not_asked_back.values())


@per_bench
def change_record(bench: Bench) -> ChangeRecord:
    return ChangeRecord(bench)
