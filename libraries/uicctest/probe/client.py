"""The probe's instances on one card, the calls queued for them and what came of those."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from uicctest.codec.frozen import frozen
from uicctest.codec.gp.parameters import InstallParameters
from uicctest.codec.status import Sw
from uicctest.errors import CannotRun, CardFault, CommandRefused, NotRestored, UsageError
from uicctest.probe.api import api_of, families, unknown
from uicctest.probe.calls import Call, bind
from uicctest.probe.outcomes import NO_EXCEPTION, Accepted
from uicctest.probe.package import AppletClass, ProbePackage, ProbeSettings
from uicctest.probe.values import Values
from uicctest.probe.wire import Block, Moment
from uicctest.terminal.management.manager import CardManager
from uicctest.terminal.toolkit.proactive import ProactiveTerminal

COPIES_OF_A_PACKAGE = 4
_SPARE_MEMORY = 12_000
"""With fewer bytes than this to spare, nothing stays on the card for later tests."""


@dataclass(eq=False, slots=True)
class Instance:
    """A probe applet, as a suite sees it."""

    name: str
    aid: bytes
    class_aid: bytes
    package_aid: bytes
    tar: bytes | None
    package: ProbePackage = field(repr=False)
    values: Values = field(repr=False)
    was_installed: bool = field(default=False, repr=False)
    """By this client. Only the card knows of an INSTALL of the suite's own."""
    is_taken_over: bool = field(default=False, repr=False)
    """Whether it is an earlier test's, and has shown no sign of life since."""

    @property
    def number(self) -> int:
        return self.aid[-1]


@frozen
class Triggering:
    applet: Instance
    event: int

    def __str__(self) -> str:
        event = self.applet.values.api.name_of(self.event, "ToolkitConstants", "EVENT_")
        return f"{self.applet.name} by {event or f'event {self.event}'}"


class ProbeClient:
    """Arms the probe just before the suite's next command, and reads it when asked."""

    def __init__(
        self,
        terminal: ProactiveTerminal,
        manager: CardManager,
        settings: ProbeSettings,
        files: Mapping[str, bytes],
        restart_session: Callable[[], object],
    ) -> None:
        self.instances: dict[str, Instance] = {}
        self.calls: list[Call] = []
        """The running test's calls, in the order in which it queued them."""
        self.triggerings: list[Triggering] = []
        """Those that have been read but not checked."""
        self.before_arming: Callable[[Instance, Block], None] = lambda _applet, _block: None
        self.may_clear_later: Callable[[], bool] = lambda: False
        """Whether the next command can go before earlier tests' entries are dropped."""
        self._terminal = terminal
        self._manager = manager
        self._settings = settings
        self._files = files
        self._packages: dict[int, ProbePackage] = {}
        self._restart_session = restart_session
        self._is_short_of_memory = False
        self._has_clock = False
        self._unarmed: list[tuple[Instance, Block]] = []
        self.is_talking = False
        """Whether the commands under way are for the probe's own upkeep."""
        terminal.link.before_command.append(self._before_command)
        terminal.link.after_exchange.append(lambda _apdu, _response: self._mark_stale())
        terminal.link.after_reset.append(self._mark_stale)

    def declare(
        self, name: str, family: str, copy: int, applet_class: int, tar: bytes | None
    ) -> Instance:
        """Load the package if need be, and choose the AID. An empty `tar` means none at all."""
        api = api_of(family)
        if not 1 <= copy <= COPIES_OF_A_PACKAGE:
            raise UsageError(f"package= is 1 to {COPIES_OF_A_PACKAGE}, not {copy}.")
        if applet_class not in (AppletClass.PROBE, AppletClass.SECOND_PROBE):
            raise UsageError(f"applet_class= is 1 or 2, not {applet_class}.")
        if tar and len(tar) != 3:
            raise UsageError(f"A TAR has 3 bytes, not {len(tar)}.")
        package = self._package(families().index(family) * COPIES_OF_A_PACKAGE + copy - 1, family)
        taken = {instance.number for instance in self.instances.values()}
        aid = package.aid(applet_class, min(set(range(1, len(taken) + 2)) - taken))
        if tar == b"":
            aid = aid[:13] + aid[-1:]  # too short to hold a TAR (TS 101 220 clause 4)
        self.instances[name] = Instance(
            name=name,
            aid=aid,
            class_aid=package.aid(applet_class),
            package_aid=package.aid(),
            tar=aid[12:15] if tar is None else tar or None,
            package=package,
            values=Values(api, self._files),
        )
        return self.instances[name]

    def instance(self, name: str) -> Instance:
        if name not in self.instances:
            raise unknown("probe applet", name, self.instances)
        return self.instances[name]

    def install(self, applet: Instance, parameters: InstallParameters, answer: bool) -> None:
        self.arm()
        aids = applet.package_aid, applet.class_aid, applet.aid
        self._manager.install(*aids, parameters, answer_proactive=answer)
        applet.was_installed, applet.is_taken_over = True, False

    def calls_at_installation(self, applet: Instance) -> list[Call] | None:
        """Return the calls that wait for it, or None unless they all come after `register`."""
        moments = (Moment.CONSTRUCTION, Moment.INSTALLATION)
        blocks = [b for owner, b in self._unarmed if owner is applet and b.event in moments]
        return blocks[0].calls if [b.event for b in blocks] == [Moment.INSTALLATION] else None

    def take_over(self, applet: Instance, made: Sequence[Call]) -> list[Call]:
        """Use an instance that is on the card, whose installation made the same calls."""
        calls = self.calls_at_installation(applet) or []
        for call, earlier in zip(calls, made, strict=True):
            call.outcome = earlier.outcome
        self._unarmed = [pair for pair in self._unarmed if pair[1].calls is not calls]
        applet.was_installed = applet.is_taken_over = True
        return calls

    def uninstall(self, applet: Instance) -> None:
        """Leave the instance as it was when it had only been declared."""
        applet.was_installed = applet.is_taken_over = False
        self._manager.delete(applet.aid, if_present=True)

    def could_be_triggered(self, applets: Sequence[Instance]) -> bool:
        """Say whether one of them has been installed, and ask the card only if need be."""
        if any(applet.was_installed and applet.package.must_clear for applet in applets):
            raise UsageError(
                "There is nothing to check: the probe has had no stimulus in this test. "
                "To check an installation or a session's start, use Reuse Probes with NONE."
            )
        self.look_at_taken_over()
        if any(applet.was_installed for applet in applets):
            return True
        with self._talking():
            return any(self._manager.is_present(applet.aid) for applet in applets)

    def look_at_taken_over(self) -> None:
        """The silence of an earlier test's instance gives no verdict if it is locked or gone."""
        for applet in self.instances.values():
            if applet.is_taken_over:
                with self._talking():
                    is_locked = self._manager.is_locked(applet.aid)
                if is_locked is not False:
                    raise NotRestored(f"{applet.name}, left by an earlier test, is locked or gone.")
                applet.is_taken_over = False

    def forget(self, applet: Instance) -> None:
        """Delete the instance if it is on the card, and free its name."""
        if self.instances.get(applet.name) is applet:
            del self.instances[applet.name]
            self.uninstall(applet)

    def set_free(self, applet: Instance) -> None:
        """Free its name. The caller sees to the instance."""
        if self.instances.get(applet.name) is applet:
            del self.instances[applet.name]

    @property
    def families(self) -> set[str]:
        """The API families whose packages are on the card."""
        return {package.api.family for package in self._packages.values()}

    def remove_all(self, make_usable: Callable[[], None]) -> None:
        if not self._has_clock:
            return
        with self._talking():
            make_usable()
            for applet in list(self.instances.values()):
                self.forget(applet)
            while self._packages:
                self._packages.popitem()[1].remove()
            self._has_clock = False
            self._manager.delete(self._settings.clock_aid)

    def open_block(self, applet: Instance, event: int) -> Block:
        """Have the calls that follow made in one further triggering of `applet` by `event`."""
        self._unarmed.append((applet, block := Block(applet.number, event)))
        return block

    @contextmanager
    def at_start_of_block(self, applet: Instance, event: int) -> Iterator[None]:
        """Have the calls queued within made before any that already wait for this moment."""
        waiting = [b for owner, b in self._unarmed if owner is applet and b.event == event]
        self._unarmed = [pair for pair in self._unarmed if pair[1] not in waiting[:1]]
        block = self.open_block(applet, event)
        yield
        for later in waiting[:1]:
            block.calls += later.calls
            for class_name in later.slots:
                block.hold(class_name)

    @property
    def has_open_block(self) -> bool:
        return bool(self._unarmed)

    def queue(self, name: str, cells: Sequence[object], named: Mapping[str, object]) -> Call:
        """Add a call to the open block, after those that obtain the objects it needs."""
        applet, block = self._unarmed[-1]
        calls = self._add(applet, block, bind(applet.values, name, cells, named))
        self.calls += calls
        return calls[-1]

    def queue_aside(self, applet: Instance, block: Block, name: str, *cells: object) -> Call:
        """Add a call that no check of the test sees."""
        return self._add(applet, block, bind(applet.values, name, cells, {}))[-1]

    def _add(self, applet: Instance, block: Block, call: Call) -> list[Call]:
        method, start = call.method, len(block.calls)
        for needed in (None if method.is_static else method.owner, call.object_class):
            if needed and needed not in block.slots:
                obtain = Call(applet.values.api.factory_of(needed), applet.values)
                obtain.require(Accepted("not null"))
                self._append(applet, block, obtain)
        self._append(applet, block, call)
        return block.calls[start:]

    def queue_supporting(self, name: str, *cells: object) -> None:
        self.queue(name, cells, {}).require(Accepted(NO_EXCEPTION))

    def _append(self, applet: Instance, block: Block, call: Call) -> None:
        if call.method.returns_object:
            block.hold(call.method.returns)
        call.applet = applet.name
        block.calls.append(call)

    def note(self, line: str) -> None:
        self._terminal.link.journal.note(line)

    def begin_test(self) -> None:
        self.calls.clear()
        self.triggerings.clear()
        self._unarmed.clear()
        for package in self._packages.values():
            package.begin_test()

    def _before_command(self) -> None:
        if not self.may_clear_later() or self._unarmed:
            self.arm()

    def arm(self, *, to_read: bool = False) -> None:
        """Send the queued calls to the card."""
        unarmed, self._unarmed = self._unarmed, []
        for applet, block in unarmed:
            self.before_arming(applet, block)
        inputs = (n for _, block in unarmed for call in block.calls for n in call.numbers)
        new = [call for _, block in unarmed for call in block.calls]
        if any(isinstance(n, Call) and not n.outcome and n not in new for n in inputs):
            self.read()
        for package in self._packages_in_use():
            blocks = [block for applet, block in unarmed if applet.package is package]
            if package.needs_arming(blocks, to_read=to_read):
                self._refuse_in_session("be given calls", "Queue them before its stimulus.")
                with self._talking():
                    package.arm(blocks)

    def read(self) -> None:
        """Bring the calls' outcomes and the triggerings up to date."""
        self._terminal.settle()
        self.arm(to_read=True)
        stale = [package for package in self._packages_in_use() if package.has_news]
        if not stale:
            return
        self._refuse_in_session("be read", "Expect and answer the command before the results.")
        with self._talking():
            entries = [entry for package in stale for entry in package.read()]
        first_tick = entries[0].tick if entries else 0
        entries.sort(key=lambda entry: (entry.tick - first_tick + 0x8000) & 0xFFFF)
        by_number = {applet.number: applet for applet in self.instances.values()}
        for entry in entries:
            if entry.instance in by_number:
                by_number[entry.instance].is_taken_over = False
                self.triggerings.append(Triggering(by_number[entry.instance], entry.event))

    def _packages_in_use(self) -> list[ProbePackage]:
        return list(dict.fromkeys(applet.package for applet in self.instances.values()))

    def _refuse_in_session(self, action: str, cure: str) -> None:
        # Cards need not trigger an applet while a proactive command is open (TS 43.019 6.1).
        if self._terminal.in_session:
            raise UsageError(f"A proactive command is open, so the probe cannot {action}. {cure}")

    def make_room(self, size: int) -> bool:
        """Unload the idle packages, unless `size` bytes leave plenty. Say whether they may fit."""
        with self._talking():
            free = self._free_memory()
            self._is_short_of_memory = free is None or free < size + _SPARE_MEMORY
            if self._is_short_of_memory and self._unload_idle():
                free = self._free_memory()
        return free is None or free >= size

    def _free_memory(self) -> int | None:
        try:
            return self._manager.free_memory()[0]
        except CardFault:
            return None

    def _unload_idle(self, but: int | None = None) -> bool:
        needed = {but, *(package.number for package in self._packages_in_use())}
        idle = [] if self._terminal.in_session else sorted(self._packages.keys() - needed)
        for number in idle:
            with self._talking():
                self._packages[number].remove()
            del self._packages[number]
        return bool(idle)

    def _package(self, number: int, family: str) -> ProbePackage:
        if number not in self._packages:
            self._refuse_in_session("be loaded", "Answer the command first.")
            package = ProbePackage(
                number, api_of(family), self._settings, self._terminal, self._manager
            )
            with self._talking():
                self._load_where_it_fits(package)
            return package
        package = self._packages[number]
        if self._is_short_of_memory:
            self._unload_idle(but=number)
        if package not in self._packages_in_use() and not self._terminal.in_session:
            with self._talking():
                package.drop_spare_shelves()
        return package

    def _load_where_it_fits(self, package: ProbePackage) -> None:
        size = self._settings.memory_for(package.api)
        # The size is the simulator's, so the load is tried even where it seems not to fit.
        for is_last_try in (False, True):
            may_fit = self.make_room(size)
            try:
                self._load(package)
                break
            except CommandRefused as refusal:
                if may_fit and refusal.sw != Sw.NOT_ENOUGH_MEMORY:
                    raise
                if is_last_try:
                    raise CannotRun(
                        f"The card has too little free memory for {len(self._packages) + 1} of "
                        f"the probe's packages. One takes about {size} bytes."
                    ) from None
            self._restart_session()  # a card may free deleted objects only at a reset
        if (free := self._free_memory()) is not None and free < size + _SPARE_MEMORY:
            package.keeps_shelves = False  # they could take the room of a second package

    def _load(self, package: ProbePackage) -> None:
        self._load_clock()
        self._packages[package.number] = package
        try:
            package.load()
        except Exception:
            del self._packages[package.number]
            self._manager.delete(package.aid(), if_present=True)
            raise

    def _load_clock(self) -> None:
        if self._has_clock:
            return
        if self._manager.is_present(self._settings.clock_aid):  # an earlier run was cut short
            self._manager.delete(*self._settings.package_aids, related=True, if_present=True)
        self._manager.load(self._settings.read("clock", 0))
        self._has_clock = True

    def _mark_stale(self) -> None:
        if not self.is_talking:
            for package in self._packages.values():
                package.is_stale = True

    @contextmanager
    def _talking(self) -> Iterator[None]:
        outer, self.is_talking = self.is_talking, True
        try:
            with self._terminal.link.housekeeping():
                yield
        finally:
            self.is_talking = outer
