"""Keeps a test's probe instances for the next test, while they are known to be as new.

    in use   Installed or taken over by a test or a suite. All that happens to the card is held
             against the lists of `probe/traces.py` and of this file. Anything else is a doubt.
    spare    `Restore Card` has released them all, and there was no doubt. They stay only through
             commands that cannot show them, and are deleted before any other.
    in use   After a reset, a test asks for the same installations in the same order.

The undo file lists the probe's packages, so after a kill a spare goes with its package.
docs/probe.md has the rules for users.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

from uicctest.bench.file_context import BY_FORMATTED_MESSAGE, forgets_files
from uicctest.bench.scopes import Scope
from uicctest.codec.apdu import Ins, Response
from uicctest.codec.cat.profile import FULL_PROFILE
from uicctest.codec.frozen import frozen
from uicctest.codec.selection import BY_NAME
from uicctest.codec.status import Sw
from uicctest.errors import CardFault, CommandRefused, NotRestored
from uicctest.probe.calls import Call
from uicctest.probe.client import Instance, ProbeClient
from uicctest.probe.traces import (
    EVENTS_OF_A_STORED_MESSAGE,
    START_UP_COMMANDS,
    TRACELESS_COMMANDS,
    Recipe,
    Reuse,
    is_traceless,
)
from uicctest.probe.wire import SLOTS, Block, Moment

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

_UPDATES = {Ins.UPDATE_BINARY, Ins.UPDATE_RECORD, Ins.ACTIVATE_FILE, Ins.DEACTIVATE_FILE}
_BLIND = {Ins.SELECT, Ins.GET_RESPONSE, Ins.READ_BINARY, Ins.READ_RECORD}
_BLIND |= {Ins.VERIFY_PIN, Ins.ENABLE_PIN, Ins.DISABLE_PIN, Ins.FETCH, Ins.TERMINAL_RESPONSE}
"""No applet has a part in the answers to these."""
_STIMULI = {Ins.ENVELOPE, Ins.STATUS, Ins.TERMINAL_PROFILE} | _UPDATES
_CLOSE_CHANNEL = bytes((Ins.MANAGE_CHANNEL, 0x80))
_MOST_EVENTS_ASKED = 4
_FAILED = "its test did not pass"


@frozen
class _Installed:
    applet: Instance
    recipe: Recipe
    calls: list[Call]
    """Those of its installation, with their outcomes."""


def _keys(recipe: Recipe) -> list[object]:
    package = recipe.aid[12]
    return [(package, call) for call in recipe.calls]


class Spares:
    def __init__(self, bench: Bench, client: ProbeClient) -> None:
        self._bench = bench
        self._client = client
        self._forgets_files: bool | None = None
        self._in_use: dict[Instance, _Installed] = {}
        self._spares: list[_Installed] = []
        """In the order of their installation."""
        self._doubt = ""
        self._scope: Scope | None = None
        self._tests: list[object] = []
        """Robot's results of the tests that used them. One may still fail after `Restore Card`."""
        self._calls: list[Call] = []
        self._questions: list[Call] = []
        self._newcomer: Instance | None = None
        self._armed_early: set[Instance] = set()
        """Those that were given calls before they were installed, which nothing has looked at."""
        self._proved: set[object] = set()
        self._announced: object = None
        self._kind = bench.session.kind
        self._bearer = bench.ota_server.bearer
        self._was_reset = self._is_reset_due = self._is_managing = False
        self._starts_quietly = self._is_clearing_later = self._is_test_new = False
        link = bench.link
        link.before_reset.append(self._before_reset)
        link.after_reset.append(self._after_reset)
        link.before_exchange.append(self._before_exchange)
        link.after_exchange.append(self._after_exchange)
        bench.manager.before_script = self._before_management
        bench.ota_server.sender.before_packet = self._before_packet
        client.before_arming = self._before_arming
        client.may_clear_later = self._may_clear_later

    @property
    def _allowed(self) -> Reuse:
        stated = (scope.reuse for scope in reversed(self._bench.scopes))
        return next((each for each in stated if each is not None), Reuse.NONE)

    # Installing and taking over

    def take_over(self, applet: Instance, recipe: Recipe) -> bool:
        """Let a spare be `applet`, if it is what this installation would make."""
        if not (self._spares and self._spares[0].recipe == recipe and self._may_stay()):
            return False
        is_idle = not (self._bench.terminal.in_session or self._armed_early)
        if not (is_idle and self._was_reset and self._announced == self._announcement()):
            return False
        if self._in_use and self._scope is not self._bench.scopes[-1]:
            return False
        if not self._in_use:
            self._scope = self._bench.scopes[-1]
            self._tests.clear()
            applet.package.drop_unread()  # the session's start may have triggered it
        spare = self._spares.pop(0)
        calls = self._client.take_over(applet, spare.calls)
        self._in_use[applet] = _Installed(applet, spare.recipe, calls)
        self._bench.terminal.answered.clear()  # they are not this installation's
        self._client.note(f"{applet.name} is not installed again: an earlier test left it as new.")
        return True

    @contextmanager
    def installing(self, applet: Instance, recipe: Recipe, calls: list[Call]) -> Iterator[None]:
        self.delete()
        for gone in self._in_use.keys() - self._client.instances.values():
            del self._in_use[gone]
        if not self._in_use:
            self._doubt, self._scope = "", self._bench.scopes[-1]
            self._tests, self._calls, self._questions = [], [], []
        self._newcomer = applet
        try:
            with self._managing():
                yield
        except BaseException:
            self.doubt("an installation failed")
            raise
        finally:
            self._newcomer = None
        if applet in self._armed_early:
            self.doubt(f"{applet.name} made calls that cannot be followed")
        is_followed = self._allowed and self._scope is self._bench.scopes[-1]
        if is_followed:  # even one that cannot be kept, so that one script deletes them all
            self._in_use[applet] = _Installed(applet, recipe, calls)
            self._announced = self._announcement()
        if not (is_followed and recipe.is_kept_under(self._allowed)):
            self.doubt(f"{applet.name} is not of a kind that is kept")

    def has_gone_well_before(self, recipe: Recipe) -> bool:
        """Say whether the card has carried out each call of this installation in this run."""
        is_usual = bool(self._allowed) and recipe.only_sets_events
        return is_usual and self._proved.issuperset(_keys(recipe))

    def note_gone_well(self, recipe: Recipe) -> None:
        self._proved.update(_keys(recipe))

    def _announcement(self) -> object:
        """After a reset the card tells the phone again what its applets are registered to."""
        terminal = self._bench.terminal
        return list(terminal.menu), set(terminal.event_list)

    # In use

    def doubt(self, reason: str) -> None:
        self._doubt = self._doubt or reason

    def end_test(self, is_clean: bool) -> None:
        self._is_test_new, self._is_clearing_later = True, False
        if not self._in_use:
            return
        if not is_clean:
            self.doubt(_FAILED)
        owner = self._bench.scopes[-1].owner
        if not hasattr(owner, "tests"):  # a suite has the status of its tests
            self._tests.append(owner)

    def _before_arming(self, applet: Instance, block: Block) -> None:
        """Have the applet ask, after the test's calls, whether it still has its events."""
        if applet is self._newcomer and block.event == Moment.INSTALLATION:
            return  # they are in its recipe
        if applet not in self._in_use:
            self._armed_early.add(applet)
        if not self._in_use or self._doubt:
            return
        is_triggering = block.event < Moment.SELECTION or block.event == Moment.ANY_EVENT
        if applet not in self._in_use or not is_triggering or len(block.slots) == SLOTS:
            self.doubt(f"{applet.name} made calls that cannot be followed")
        elif traced := [call for call in block.calls if not is_traceless(call)]:
            self.doubt(f"{traced[0]} may leave a trace")
        elif block.calls:
            self._calls += block.calls
            events = sorted(self._in_use[applet].recipe.events, key=lambda n: n != block.event)
            for event in events[:_MOST_EVENTS_ASKED]:
                ask = "ToolkitRegistry.isEventSet"
                self._questions.append(self._client.queue_aside(applet, block, ask, event))

    def _may_clear_later(self) -> bool:
        """Treat a suite's plain probe as one that is installed after the test's first start.

        Then the envelope with the test's calls can also clear the record.
        """
        session, terminal = self._bench.session, self._bench.terminal
        is_first, self._is_test_new = self._is_test_new, False
        if is_first and session.is_starting_in_full:
            plain = [a for a, each in self._in_use.items() if each.recipe.needs is Reuse.PLAIN]
            are_plain = plain == list(self._client.instances.values()) and not self._doubt
            are_plain &= self._allowed > Reuse.NONE
            self._is_clearing_later = are_plain and self._starts_quietly
            for applet in plain if self._is_clearing_later else ():
                applet.package.drop_unread()
        elif not ((session.is_starting and terminal.profile is None) or terminal.in_session):
            self._is_clearing_later = False
        return self._is_clearing_later

    def _after_exchange(self, apdu: bytes, response: Response) -> None:
        if apdu[1:2] == bytes((Ins.TERMINAL_PROFILE,)) and apdu[5:] == FULL_PROFILE:
            self._starts_quietly = response.sw == Sw.OK
        command = self._bench.terminal.unanswered
        if not self._in_use or self._is_own or apdu[1:2] != bytes((Ins.FETCH,)) or not command:
            return
        is_sending = any(call.method.name == "send" and not call.outcome for call in self._calls)
        if is_sending and command.type not in TRACELESS_COMMANDS | START_UP_COMMANDS:
            self.doubt(f"{command.name} may leave a trace")

    def _before_packet(self, tar: bytes) -> None:
        if self._is_managing:
            return
        self.delete()
        if not self._is_own and all(applet.tar != tar for applet in self._in_use):
            self._give_up("a packet went to another application")

    def _before_management(self) -> None:
        if self._is_managing:
            return
        self.delete()
        if not self._is_own:
            self._give_up("the card's content was managed")

    def _give_up(self, reason: str) -> None:
        """The test may lock or delete a probe on purpose."""
        self.doubt(reason)
        for applet in self._in_use:
            applet.is_taken_over = False

    # Releasing

    def release(self, applet: Instance) -> None:
        """Free the instance's name. Once all are free, keep them all or delete them all."""
        installed = self._in_use.pop(applet, None)
        if installed is None or applet not in self._client.instances.values():
            self._armed_early.discard(applet)
            self._client.forget(applet)
            return
        self._spares.insert(0, installed)
        self._kind, self._bearer = self._bench.session.kind, self._bench.ota_server.bearer
        self._was_reset = False
        try:
            if not self._in_use:
                self._judge(installed)
        finally:
            self._armed_early.discard(applet)
            self._client.set_free(applet)
        if not (self._in_use or self._may_stay()):
            self.delete()

    def _judge(self, last: _Installed) -> None:
        calls, self._calls = self._calls, []
        questions, self._questions = self._questions, []
        made = [call for spare in self._spares for call in spare.calls]
        if list(self._client.instances.values()) != [last.applet]:
            self.doubt("another probe is in use")
        if not all(call.outcome and not call.outcome.exception for call in made):
            self.doubt("a call of its installation failed")
        if not all(call.outcome for call in calls):
            self.doubt("a call did not end")
        if not all(call.outcome and call.outcome.is_true for call in questions):
            self.doubt("the card does not confirm its events")
        if any(call.method.owner == "SIMView" for call in calls) and self._may_stay():
            if self._forgets_files is None and BY_FORMATTED_MESSAGE in last.recipe.events:
                self._try_files(last.applet)
            if not self._forgets_files:
                self.doubt("the card may keep its current file")

    def _try_files(self, applet: Instance) -> None:
        self._forgets_files = False
        with self._managing(), suppress(CardFault):
            self._forgets_files = forgets_files(self._bench, self._client, applet)

    # Spare

    def _may_stay(self) -> bool:
        if not all(getattr(test, "passed", False) for test in self._tests):
            self.doubt(_FAILED)
        return not self._doubt and all(
            spare.recipe.is_kept_under(self._allowed) for spare in self._spares
        )

    def _before_reset(self) -> None:
        if self._is_managing:
            return
        if self._in_use and self._bench.terminal.in_session:
            self.doubt("a reset cut a proactive session short")
        session = self._bench.session
        is_as_before = session.is_starting_in_full and session.kind == self._kind
        if self._spares and (self._in_use or not (is_as_before and self._may_stay())):
            self.delete()
        self._is_reset_due = True

    def _after_reset(self) -> None:
        if not self._is_reset_due:
            self.doubt("an answer was lost")
        self._was_reset, self._is_reset_due = True, False

    def _before_exchange(self, apdu: bytes) -> None:
        if self._is_managing or not (self._spares or self._in_use):
            return
        ins, is_blind = apdu[1] if len(apdu) > 1 else 0, self._is_blind(apdu)
        if self._in_use and not (is_blind or ins in _STIMULI or self._is_own):
            self.doubt("the card had a command that may change an applet")
        if ins in _UPDATES:  # as when `Restore Card` puts a file back
            is_blind = all(
                recipe.needs is Reuse.PLAIN and EVENTS_OF_A_STORED_MESSAGE.isdisjoint(recipe.events)
                for recipe in (spare.recipe for spare in self._spares)
            )
        elif ins == Ins.ENVELOPE:
            is_blind = self._client.is_talking
        elif ins == Ins.TERMINAL_PROFILE:
            is_blind = self._bench.session.is_starting_in_full
        if self._spares and not (is_blind and self._may_stay()):
            self.delete()

    def _is_blind(self, apdu: bytes) -> bool:
        if apdu[1:3] == bytes((Ins.SELECT, BY_NAME)):  # a part of an AID may name a probe
            return self._bench.session.is_starting
        return apdu[1:3] == _CLOSE_CHANNEL or (len(apdu) > 1 and apdu[1] in _BLIND)

    def delete(self) -> None:
        """Take the spares off the card, in the kind of session that they were left in."""
        if not self._spares or self._is_managing:
            return
        bench, aids = self._bench, [spare.recipe.aid for spare in reversed(self._spares)]
        answered = list(bench.terminal.answered)
        with self._managing(), bench.link.housekeeping(), self._as_when_left():
            bench.journal.note(f"The probe is not kept: {self._doubt or 'it is in the way'}.")
            doubt, self._doubt = self._doubt, "an answer was lost"  # if so, it is tried again
            try:
                bench.manager.delete(*aids, if_present=True)
            except CardFault as fault:
                self._spares.clear()
                for aid in aids[1:] if isinstance(fault, CommandRefused) else ():
                    with suppress(CardFault):
                        bench.manager.delete(aid, if_present=True)
                raise NotRestored(f"The probe could not be deleted. {fault}") from None
        self._spares.clear()
        self._doubt, self._announced = doubt, self._announcement()
        bench.terminal.answered[:] = answered

    @contextmanager
    def _as_when_left(self) -> Iterator[None]:
        session, server = self._bench.session, self._bench.ota_server
        kind, bearer = session.kind, server.bearer
        session.kind, server.bearer = self._kind, self._bearer
        try:
            if session.terminal.profile != FULL_PROFILE and not self._in_use:
                session.make_usable()
            yield
        finally:
            session.kind, server.bearer = kind, bearer

    @property
    def _is_own(self) -> bool:
        return self._is_managing or self._client.is_talking

    @contextmanager
    def _managing(self) -> Iterator[None]:
        outer, self._is_managing = self._is_managing, True
        try:
            yield
        finally:
            self._is_managing = outer
