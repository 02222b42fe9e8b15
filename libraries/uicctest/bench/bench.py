"""Wires up one card under test. Read it to learn what happens when.

    1. Opening     the first keyword that needs the card: `link`
    2. Each test   `begin_test`, the test's keywords, `take_loose_ends`
    3. Restoring   `Restore Card`: `undo_card_changes`
    4. Closing     the run ends, or a suite chooses another card: `close`

A kill skips 3 and 4. The changes are on disk, and the next run's phase 1 undoes them.
Each part is built when it is first used. The phases pass over the parts that were never built.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cached_property, partial
from itertools import chain

from uicctest.adapters.card import Card
from uicctest.adapters.choice import open_card
from uicctest.bench import arrival, management, proactive
from uicctest.bench.authentication import Gba, build_network
from uicctest.bench.bearers import Bearers
from uicctest.bench.content import ContentKeeper
from uicctest.bench.files import FileKeeper
from uicctest.bench.identity import CardKnowledge, Identity
from uicctest.bench.keys import KeyKeeper
from uicctest.bench.pins import PinKeeper
from uicctest.bench.probe import ProbeBench
from uicctest.bench.record import ChangeRecord
from uicctest.bench.refusals import Refusals
from uicctest.bench.residents import ResidentApplets
from uicctest.bench.scopes import Action, Scope, run_all
from uicctest.bench.security.trials import Trials
from uicctest.bench.settings import Settings
from uicctest.bench.storage.code_file import CodeFile
from uicctest.bench.storage.counters import CounterFile, counters_in_memory
from uicctest.bench.ways import Ways
from uicctest.campaigns.applicability import Statement
from uicctest.campaigns.bearer_conditions import choose_bearer
from uicctest.config.directory import ProfileDirectory
from uicctest.config.profile import BUILT_IN, Profile, profile_for
from uicctest.config.statement_file import read_statement
from uicctest.errors import CardUnavailable, NoAnswer, Problem
from uicctest.locations import typed_path
from uicctest.terminal.authentication import Network
from uicctest.terminal.codes.guard import CodeGuard, CodeStore
from uicctest.terminal.codes.watch import CodeWatch
from uicctest.terminal.hci import HostController
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.management.manager import CardManager
from uicctest.terminal.ota.bearer import BearerName
from uicctest.terminal.ota.key_guard import KeyGuard
from uicctest.terminal.ota.sender import Sender
from uicctest.terminal.ota.server import OtaServer
from uicctest.terminal.session import CardSession
from uicctest.terminal.toolkit.proactive import ProactiveTerminal


class Bench:
    def __init__(
        self,
        settings: Settings,
        journal: Journal,
        scopes: list[Scope],
        *,
        on_arrival: Action | None = None,
    ) -> None:
        """A run gives `on_arrival`, and so gets the checks and the recovery of phase 1."""
        self.settings = settings
        self.journal = journal
        self.scopes = scopes
        self.known = CardKnowledge()
        self.identity = Identity(self)
        self.pins = PinKeeper(self)
        self.files = FileKeeper(self)
        self.keys = KeyKeeper(self)
        self.content = ContentKeeper(self)
        self.ways = Ways(self)
        self.refusals = Refusals()
        self.residents = ResidentApplets(self)
        self.applet_aids: dict[str, bytes] = {}
        """The AIDs of the applets that a suite has given a name."""
        self.host_controller: HostController | None = None
        self.is_cut_short = False
        """Whether the run ends before `Restore Card` has had its turn."""
        self._on_arrival = on_arrival
        self._card: Card | None = None
        self._refusal = CardUnavailable(settings.refusal) if settings.refusal else None

    # What the user says of the card

    @cached_property
    def stated_profile(self) -> Profile:
        """The profile without what its key file gives. Reading it never touches the card."""
        profile = profile_for(self.settings.card, self.settings.profile)
        self.journal.conceal(*profile.secrets())
        for warning in profile.warnings:
            self.journal.warn(warning)
        return profile

    @cached_property
    def profile(self) -> Profile:
        profile = self.stated_profile
        if profile.key_file:
            with self._refusing_once():
                link = Link(self._open_card(), self.journal)
                profile = profile.for_card(self.identity.read_for_key_file(link))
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

    # 1. Opening

    @cached_property
    def link(self) -> Link:
        if self._refusal:
            raise self._refusal
        card = self._open_card()
        if self._on_arrival:
            with self._refusing_once():
                self._on_arrival()
                self._receive_despite_reset(card)
        return self._guarded_link(card)

    def _open_card(self) -> Card:
        if self._card is None:
            lacking = self.statement.lacking if self.statement else []
            variants, file_sets = self.stated_profile.simulator.variants, self.settings.file_sets
            self._card = open_card(self.settings.card, variants, lacking, file_sets)
        return self._card

    @contextmanager
    def _refusing_once(self) -> Iterator[None]:
        """Keep a refusal, for a second try could spend a second attempt at a key or a PIN."""
        if self._refusal:
            raise self._refusal
        try:
            yield
        except CardUnavailable as refusal:
            self._refusal = refusal
            raise

    def _receive_despite_reset(self, card: Card) -> None:
        """Each step of it may be made twice, and no test may run without them."""
        with suppress(NoAnswer):
            return self._receive(card)
        try:
            return self._receive(card)
        except NoAnswer as silence:
            raise CardUnavailable(f"{silence} Check its contacts and the reader.") from None

    def _receive(self, card: Card) -> None:
        """Use a second bench for this, so that nothing of it shows in a test."""
        other = Bench(replace(self.settings, bearer=None), self.journal, [Scope()])
        other.profile, other.known = self.profile, self.known
        other.link = other._guarded_link(card)
        try:
            arrival.check_iccid(other)
            arrival.count_attempts(other)
            arrival.undo_earlier_run(other)
        finally:
            other.close()

    def _guarded_link(self, card: Card) -> Link:
        profile, link = self.profile, Link(card, self.journal)
        is_lasting = not (self.settings.is_built_in or getattr(card, "is_volatile", False))
        name = partial(self.identity.locked_name, needs_iccid=False)
        guard = CodeGuard(
            profile.pins,
            CodeFile(profile.pins, profile.secret_keys(), name) if is_lasting else CodeStore(),
            self.known.codes,
            is_lasting,
            is_trusted=not is_lasting and self.settings.profile in (None, BUILT_IN),
            ask_attempts=self.pins.ask_attempts,
            prove=lambda pin, is_for_script: self.pins.prove(pin, leave_no_right=is_for_script),
        )
        adfs = [aid for name, aid in profile.aids.items() if name.upper().startswith("ADF")]
        link.codes = CodeWatch(
            guard,
            adfs,
            self.identity.require_own_profile,
            guards_typed_values=self.settings.profile is not None or not is_lasting,
        )
        self.ways.follow(link)
        return link

    @property
    def is_lasting(self) -> bool:
        """A card that ends with this process has nothing on disk, where its twins would meet it."""
        return self.link.codes.guard.is_lasting

    # The parts

    @cached_property
    def session(self) -> CardSession:
        return CardSession(ProactiveTerminal(self.link), self.identity.usim_aid)

    @property
    def terminal(self) -> ProactiveTerminal:
        return self.session.terminal

    @cached_property
    def bearers(self) -> Bearers:
        name, card = self.identity.locked_name, self.link.card
        sender = Sender(
            self.journal,
            ProfileDirectory(self.profile),
            CounterFile(name) if self.is_lasting else counters_in_memory(card),
            codes=self.link.codes,
            guard=KeyGuard(self.identity.require_own_profile),
            before_counter=self.link.prepare_for_command,
        )
        return Bearers(self.profile, self.terminal, sender, self.ways.require_remote)

    @cached_property
    def ota_server(self) -> OtaServer:
        name, server = self.bearer, self.bearers.server
        server.bearer = self.bearers.named(name)
        return server

    @cached_property
    def manager(self) -> CardManager:
        return management.build_manager(self)

    @cached_property
    def record(self) -> ChangeRecord:
        return ChangeRecord(self)

    @cached_property
    def probe(self) -> ProbeBench:
        return ProbeBench(self)

    @cached_property
    def network(self) -> Network:
        return build_network(self)

    @cached_property
    def gba(self) -> Gba:
        return Gba(self.link, self.profile)

    @cached_property
    def trials(self) -> Trials:
        return Trials(self)

    def has_built(self, part: str) -> bool:
        return part in vars(self)

    # 2. Each test

    def begin_test(self) -> None:
        self.ways.begin_test()
        if self.has_built("link"):
            self.link.begin_test()
        if self.has_built("probe"):
            self.probe.checks.begin_test()
        if self.has_built("gba"):
            self.gba.internal_key = None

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

    def take_loose_ends(self) -> list[Problem]:
        """Name, then forget, what the test left unchecked. Any such thing fails it."""
        try:
            return self._gather_loose_ends()
        except Exception as error:
            if not (self.has_built("link") and error in self.link.lost_answers):
                raise
        return self._gather_loose_ends()  # the card was reset; the next test must find nothing left

    def _gather_loose_ends(self) -> list[Problem]:
        found: list[Problem] = [*self._take_lost_answers()]
        if self.has_built("bearers"):  # first, because the next step answers whatever waits
            if found:  # the reset took the PoR with it, so the keys must not be blamed
                self.bearers.server.forget_all()
            found += self.bearers.server.take_loose_ends()
        if self.has_built("session"):
            found += proactive.end_session(self.session)
        if self.has_built("bearers"):
            found += self.bearers.close_channels()
        if self.has_built("probe"):
            found += self.probe.checks.loose_ends()
        if self.has_built("trials"):
            found += self.trials.take_loose_ends()
        found += self.refusals.take_loose_ends()
        if self.has_built("link") and not self.link.is_lost:
            found += self.link.codes.guard.end_test()
        return found + [each for each in self._take_lost_answers() if each not in found]

    def _take_lost_answers(self) -> list[Exception]:
        return self.link.take_lost_answers() if self.has_built("link") else []

    # 3. Restoring

    def undo_card_changes(self) -> list[str]:
        """Undo the changes of the running test or suite; return what went wrong."""
        scope = self.scopes[-1]
        scope.kept.clear()
        if not scope.card_changes_to_undo:
            return []
        try:
            with self.link.housekeeping():
                ready = [self.session.make_usable] if self.has_built("session") else []
                steps = chain(ready, scope.take_changes())
                problems = run_all(partial(self._undo_despite_reset, step) for step in steps)
                if self.has_built("session"):  # a restored EF_SUME brings a resident's menu anew
                    problems += run_all([self.terminal.answer_all])
                return problems + [f"In the clean-up: {e}" for e in self._take_lost_answers()]
        except BaseException:
            self.is_cut_short = True
            raise

    def _undo_despite_reset(self, undo: Action) -> None:
        """After a lost answer, try once more: the next test must not meet the change."""
        lost = self.link.lost_answers
        try:
            undo()
        except Exception as error:
            if error not in lost:
                raise
            if self.has_built("session"):
                self.session.make_usable()
            undo()

    # 4. Closing

    def close(self) -> list[str]:
        """Take the library's own applets off the card and let go of it; return what went wrong."""
        for scope in self.scopes:  # they are of this card, and the next may be another
            scope.card_changes_to_undo.clear()
            scope.kept.clear()
        return run_all(self._closing_steps(), even_without_card=True)

    def _closing_steps(self) -> Iterator[Action]:
        if self.has_built("probe") and not self.link.is_lost:
            yield self.probe.remove_from_card
        if self.has_built("record"):
            yield self.record.close
        if self._card is not None:
            card, self._card = self._card, None
            yield card.close
        yield self.identity.unlock
