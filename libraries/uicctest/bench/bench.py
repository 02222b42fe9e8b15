"""The one card under test and all that the keywords share about it."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from functools import cached_property, wraps
from typing import Any, TypeVar

from uicctest.adapters.card import Card
from uicctest.adapters.choice import open_card
from uicctest.campaigns.applicability import Statement
from uicctest.campaigns.bearer_conditions import choose_bearer
from uicctest.config.profile import Profile, profile_for
from uicctest.config.statement_file import read_statement
from uicctest.errors import CardUnavailable
from uicctest.locations import typed_path
from uicctest.terminal.codes.guard import CodeState, new_states
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.ota.bearer import BearerName

T = TypeVar("T")
Action = Callable[[], object]


@dataclass(frozen=True, slots=True)
class Settings:
    """The Robot variables that choose a card."""

    card: str = "simulator"
    profile: str | None = None
    bearer: str | None = None
    ics: str | None = None
    refusal: str = ""
    """Why `card` stands for no card."""

    @property
    def is_built_in(self) -> bool:
        """Whether the card is the simulator in this process, which is new in each run."""
        return self.card.strip().lower() == "simulator"


@dataclass(slots=True)
class Scope:
    """What a suite or a test has changed."""

    owner: object = None
    settings_to_revert: list[Action] = field(default_factory=list)
    card_changes_to_undo: list[Action] = field(default_factory=list)
    kept: set[Hashable] = field(default_factory=set)
    is_set_up: bool = False
    left_by_setup: list[str] = field(default_factory=list)
    """What a suite's set-up left unchecked. It fails each of the suite's tests."""


@dataclass(slots=True)
class CardKnowledge:
    """What a run has learnt of its card, on whichever bench."""

    iccid: str | None = None
    codes: dict[str, CodeState] = field(default_factory=new_states)


class Bench:
    """Opens the card when a keyword first needs it, and keeps track of what to put back."""

    def __init__(self, settings: Settings, journal: Journal, scopes: list[Scope]) -> None:
        self.settings = settings
        self.journal = journal
        self.scopes = scopes
        self.loose_ends: list[Callable[[], list[str]]] = []
        """Each names, then forgets, what a test left unchecked. Any such thing fails the test."""
        self.before_undo: list[Action] = []
        """Each brings the card to where it takes commands again, whatever the test left."""
        self.before_test: list[Action] = []
        self.at_close: list[Action] = []
        self.at_last: list[Action] = []
        self.applet_aids: dict[str, bytes] = {}
        """The AIDs of the applets that a suite has given a name."""
        self.parts: dict[object, Any] = {}
        self.before_first_use: list[Callable[[Bench], None]] = []
        """Each gets the card on a bench of its own, so that nothing of it shows in a test."""
        self.known = CardKnowledge()
        self.is_cut_short = False
        """Whether the run ends before `Restore Card` has had its turn."""
        self._refusal = CardUnavailable(settings.refusal) if settings.refusal else None

    @cached_property
    def profile(self) -> Profile:
        profile = profile_for(self.settings.card, self.settings.profile)
        self.journal.conceal(*profile.secrets())
        return profile if self.has_option("O_UICC_SHAR_RFM") else profile.without_shared_rfm()

    @cached_property
    def statement(self) -> Statement | None:
        return read_statement(typed_path(self.settings.ics)) if self.settings.ics else None

    @property
    def bearer(self) -> BearerName:
        """The bearer of the run, whatever a test has chosen in its place."""
        return choose_bearer(self.settings.bearer, self.statement)

    def has_option(self, option: str) -> bool:
        return self.statement is None or self.statement.options[option]

    @cached_property
    def link(self) -> Link:
        if self._refusal:  # a second try could spend a second attempt at a key or a PIN
            raise self._refusal
        lacking = self.statement.lacking if self.statement else []
        card = open_card(self.settings.card, self.profile.simulator.variants, lacking)
        self.at_close.insert(0, card.close)
        try:
            for prepare in self.before_first_use:
                self._lend(card, prepare)
        except CardUnavailable as refusal:
            self._refusal = refusal
            raise
        link = self._guarded_link(card)
        self.before_test.append(link.begin_test)
        return link

    def _guarded_link(self, card: Card) -> Link:
        from uicctest.bench.guarding import guard_link

        link = Link(card, self.journal)
        guard_link(self, link)
        return link

    def _lend(self, card: Card, use: Callable[[Bench], None]) -> None:
        other = Bench(replace(self.settings, bearer=None), self.journal, [Scope()])
        other.profile, other.known = self.profile, self.known
        other.link = other._guarded_link(card)
        try:
            use(other)
        finally:
            other.close()

    def set_for_scope(self, owner: object, name: str, value: object) -> None:
        """Set an attribute until the running test ends or, outside a test, the suite."""
        before = getattr(owner, name)
        self.scopes[-1].settings_to_revert.append(lambda: setattr(owner, name, before))
        setattr(owner, name, value)

    def undo_on_restore(self, undo: Action) -> None:
        """Have `Restore Card` run `undo`. The latest change is undone first."""
        self.scopes[-1].card_changes_to_undo.append(undo)

    def keep_once(self, subject: Hashable, note_state: Callable[[], Action]) -> None:
        """Call `note_state`, which returns the undo, unless this scope keeps `subject` already."""
        scope = self.scopes[-1]
        if subject not in scope.kept:
            self.undo_on_restore(note_state())
            scope.kept.add(subject)

    def take_loose_ends(self) -> list[str]:
        return [loose_end for check in self.loose_ends for loose_end in check()]

    def undo_card_changes(self) -> list[str]:
        """Undo the changes of the running test or suite; return what went wrong."""
        changes = self.scopes[-1].card_changes_to_undo
        self.scopes[-1].kept.clear()
        if not changes:
            return []
        try:
            with self.link.housekeeping():
                return _run_all(list(reversed(self.before_undo))) + _run_all(changes)
        except BaseException:
            self.is_cut_short = True
            raise

    def close(self) -> list[str]:
        """Take the library's own applets off the card and let go of it; return what went wrong."""
        for scope in self.scopes:  # they are of this card, and the next may be another
            scope.card_changes_to_undo.clear()
            scope.kept.clear()
        problems = []
        while self.at_close:
            try:
                problems += _run_all(self.at_close)
            except CardUnavailable as error:  # the reader and the undo file are still let go of
                problems.append(f"The card could not be put back: {error}")
        return problems + _run_all(self.at_last)


def _run_all(actions: list[Action]) -> list[str]:
    """Run and remove the actions, last first. One that fails does not stop the others."""
    problems = []
    while actions:
        try:
            actions.pop()()
        except CardUnavailable:
            raise
        except Exception as error:
            problems.append(f"The card could not be put back: {error}")
    return problems


def per_bench(make: Callable[[Bench], T]) -> Callable[[Bench], T]:
    """Make `make(bench)` build its value once for each bench."""

    @wraps(make)
    def get(bench: Bench) -> T:
        if make not in bench.parts:
            bench.parts[make] = make(bench)
        part: T = bench.parts[make]
        return part

    return get
