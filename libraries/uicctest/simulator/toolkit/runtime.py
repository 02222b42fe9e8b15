"""The toolkit as the rest of the card sees it."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from typing import TypeAlias

from uicctest.codec.apdu import GSM_CLASS, Command, Ins, Response
from uicctest.codec.cat import EnvelopeTag, Tag, required
from uicctest.codec.errors import CodecError
from uicctest.codec.status import Sw, is_success
from uicctest.simulator.choices import Choices
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files import FileSystem, FileUpdate, Origin
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit import file_events, translator
from uicctest.simulator.toolkit.channels import Channels
from uicctest.simulator.toolkit.events import (
    CHANNEL_EVENTS,
    INTRA_UICC_TAG,
    WITHOUT_BUSY_REPLY,
    Envelope,
    Event,
)
from uicctest.simulator.toolkit.handlers import MAX_RESPONSE
from uicctest.simulator.toolkit.numbering import CommandNumbers
from uicctest.simulator.toolkit.polling import Polling, duration_object, seconds_of
from uicctest.simulator.toolkit.registry import TIMERS, Allowance, Entry, Family, Registry
from uicctest.simulator.toolkit.session import ProactiveSession
from uicctest.simulator.toolkit.start_up import start_up_commands
from uicctest.simulator.toolkit.system_commands import SystemCommands
from uicctest.simulator.toolkit.triggering import Activation, Delivery, Outcome, Triggering
from uicctest.simulator.vm.heap import global_array
from uicctest.simulator.vm.javacard import JavaCard

Receiver: TypeAlias = Callable[[Envelope], Response]

_EF_SUME = bytes.fromhex("3F007F106F54")
_EF_SUME_OF_SIM = bytes.fromhex("3F007F206F54")  # TS 51.011 10.3.34
_FILE_EVENTS = {
    Origin.TERMINAL: Event.EXTERNAL_FILE_UPDATE,
    Origin.REMOTE: Event.REMOTE_FILE_UPDATE,
}
_NEGOTIATION_RESULT_TAG, _MODIFIED = 0x11, 0x02  # TS 102 223 8.97
# Bounds an applet that asks for the proactive handler again and again, and never sends.
MAX_TURNS_PER_COMMAND = 64


class ToolkitRuntime:
    """Takes the toolkit commands, triggers applets and runs the proactive session."""

    def __init__(self, vm: JavaCard, files: FileSystem, choices: Choices) -> None:
        self._choices = choices
        self._sume_path = _EF_SUME_OF_SIM if choices.menu_title_in == "DF_GSM" else _EF_SUME
        self.registry = Registry(choices.allocation_order == "falling")
        self.channels = Channels()
        self.own_timers: dict[int, Callable[[], None]] = {}
        """The timers that parts of the card itself have running, and what each one sets off."""
        self.polling = Polling(self.registry, choices.system_poll_seconds)
        self.terminal_profile: bytes | None = None
        self.terminal_capability: Envelope | None = None
        self.is_gsm = False
        self.volatile_array = global_array(choices.volatile_array_size)
        self._files = files
        self._session = ProactiveSession()
        self._triggering = Triggering(vm, self._can_send, choices)
        numbers = CommandNumbers(choices.rising_command_numbers)
        self._system = SystemCommands(
            self.registry, self.polling, self.channels, self._ef_sume, choices, numbers
        )
        self._receivers: dict[int, Receiver] = {}
        self._reset_watchers: list[Callable[[], None]] = []
        self._update_watchers: list[Callable[[FileUpdate], None]] = []
        self._idle_tasks: deque[Task[None]] = deque()
        self._updates: list[FileUpdate] = []
        self._deselected: list[bytes] = []
        self._last_turn: Entry | None = None
        self._is_first_command = True
        files.observers.append(self._note_update)
        vm.provide(self)
        vm.provide(numbers)

    # The terminal's commands

    @property
    def waiting_length(self) -> int:
        return self._session.waiting_length

    def reset(self) -> None:
        self._session.reset()
        while self._idle_tasks:
            self._idle_tasks.pop().close()
        self.channels.reset()
        self.own_timers.clear()
        self.volatile_array.wipe()
        self._system.reset()
        self.terminal_profile = self.terminal_capability = self._last_turn = None
        self._updates, self._deselected = [], []
        self.is_gsm, self._is_first_command = False, True
        for watcher in self._reset_watchers:
            watcher()

    def execute(self, command: Command) -> Response:
        self.is_gsm = command.cla == GSM_CLASS
        self._note_first_command()
        try:
            return self._execute(command)
        except Refusal as refusal:
            if self.is_gsm and refusal.sw in (Sw.CONDITIONS_NOT_SATISFIED, Sw.WRONG_DATA):
                # TS 51.011 9.4 has neither status.
                raise Refusal(Sw.TECHNICAL_PROBLEM, refusal.reason) from None
            raise

    def _execute(self, command: Command) -> Response:
        if command.p1 or command.p2:
            raise Refusal(Sw.WRONG_P1_P2, f"{command.name} takes P1 and P2 00")
        match command.ins:
            case Ins.TERMINAL_PROFILE:
                self.terminal_profile = command.data
                self._system.reset()
                self.trigger(Event.PROFILE_DOWNLOAD)
                if self._choices.start_up_commands:
                    self.when_idle(self._start_up(command.data))
            case Ins.FETCH:
                return Response(self._session.fetch())
            case Ins.TERMINAL_RESPONSE:
                self._session.respond(command.data)
            case _:
                return self._receive(_envelope_in(command))
        return Response()

    def _start_up(self, profile: bytes) -> Task[None]:
        """The timer is the highest that no applet has. Nothing follows when it expires."""
        taken = {timer for entry in self.registry.entries for timer in entry.timers}
        timer = max(set(TIMERS) - taken - self.own_timers.keys(), default=None)
        seconds = self._choices.system_poll_seconds
        yield from self._system.send(*start_up_commands(profile, seconds, timer))

    def _receive(self, envelope: Envelope) -> Response:
        is_busy = self._choices.replies_busy and self._session.awaits_response
        if is_busy and translator.event_of(envelope) not in WITHOUT_BUSY_REPLY:
            raise Refusal(Sw.TOOLKIT_BUSY, "a proactive command is unanswered")
        if self.is_gsm and envelope.tag > EnvelopeTag.TIMER_EXPIRATION:  # TS 51.014's last tag
            return self.trigger(Event.UNRECOGNIZED_ENVELOPE, envelope).response()
        if receiver := self._receivers.get(envelope.tag):
            return receiver(envelope)
        event = translator.event_of(envelope)
        if event is None:
            return Response()
        if event is Event.POLL_INTERVAL_NEGOTIATION:
            return self._negotiate_polling(envelope)
        if event in CHANNEL_EVENTS:
            owner = translator.channel_owner(envelope, self.channels)
            if callable(owner):
                owner(event, envelope)
                return Response()
        if event is Event.TIMER_EXPIRATION:
            timer = int.from_bytes(envelope.find(Tag.TIMER_IDENTIFIER) or b"")
            if expire := self.own_timers.pop(timer, None):
                expire()
        entries = translator.addressees(event, envelope, self.registry, self.channels)
        return self._deliver(event, [(entry, envelope) for entry in entries]).response()

    def _negotiate_polling(self, envelope: Envelope) -> Response:
        proposal = seconds_of(envelope.find(Tag.DURATION))
        if proposal is None:
            raise Refusal(Sw.WRONG_DATA, "the poll interval negotiation proposes no duration")
        event = Event.POLL_INTERVAL_NEGOTIATION
        agreed = self.polling.negotiate(proposal, lambda: self.trigger(event, envelope))
        if agreed == proposal:
            return Response()  # which accepts it (TS 102 223 7.5.22.2)
        objects = required(_NEGOTIATION_RESULT_TAG, _MODIFIED), duration_object(agreed)
        return Response(b"".join(map(bytes, objects)))

    def application_deselected(self, aid: bytes) -> None:
        self._deselected.append(aid)

    def command_done(self, command: Command, sw: int) -> None:
        self._note_first_command()
        if command.ins == Ins.STATUS and is_success(sw):
            self.trigger(Event.STATUS_COMMAND)
        elif command.ins == Ins.TERMINAL_CAPABILITY and is_success(sw):
            self._store_capability(command)
        while self._deselected:
            aid = bytes(required(Tag.AID, self._deselected.pop(0)))
            self.trigger(Event.APPLICATION_DESELECT, Envelope(INTRA_UICC_TAG, aid))
        if self._updates:
            self._report_updates()
        self._use_idle_session()

    def _note_first_command(self) -> None:
        if self._is_first_command:
            self._is_first_command = False
            self.trigger(Event.FIRST_COMMAND)

    def _store_capability(self, command: Command) -> None:
        try:
            self.terminal_capability = Envelope.parse(command.data)
        except CodecError:
            return
        self.trigger(Event.TERMINAL_CAPABILITY)

    # Files

    def _ef_sume(self) -> bytes:
        file = self._files.resolve(self._sume_path)
        return bytes(getattr(file.body, "data", b"")) if file else b""

    def _note_update(self, update: FileUpdate) -> None:
        if update.file.path == self._sume_path:
            self.registry.is_menu_touched = True
        if update.origin in _FILE_EVENTS:
            self._updates.append(update)

    def _report_updates(self) -> None:
        updates, self._updates = self._updates, []
        for update in updates:
            if update.origin is Origin.TERMINAL:
                for watcher in self._update_watchers:
                    watcher(update)
        for origin, event in _FILE_EVENTS.items():
            # A file that the same script went on to delete is not reported.
            kept = [u for u in updates if u.origin is origin and self._exists(u)]
            entries = self.registry.triggered_by(event)
            told = [(entry, file_events.envelope_for(entry, event, kept)) for entry in entries]
            self._deliver(event, [delivery for delivery in told if delivery[1]])

    def _exists(self, update: FileUpdate) -> bool:
        return self._files.resolve(update.file.path, update.file.adf_aid) is update.file

    # The proactive session

    def _can_send(self) -> bool:
        has_turn = self._session.is_free or self._choices.handlers_during_session
        return self.terminal_profile is not None and has_turn

    def _use_idle_session(self) -> None:
        """Start what waits for a free session. System commands come last (TS 102 241 6.7.1.0)."""
        while self._idle_tasks and not self.in_session:
            self.start(self._idle_tasks.popleft())
        if self.terminal_profile is None:
            return
        for _ in range(MAX_TURNS_PER_COMMAND):
            if self.in_session or (entry := self._next_turn()) is None:
                break
            self._deliver(Event.PROACTIVE_HANDLER_AVAILABLE, [(entry, None)])
        if not self.in_session and (task := self._system.next_due(self.terminal_profile)):
            self.start(task)

    def _next_turn(self) -> Entry | None:
        """Choose by priority. Applets of one priority take turns (TS 102 241 6.2)."""
        waiting = self.registry.triggered_by(Event.PROACTIVE_HANDLER_AVAILABLE)
        last, order = self._last_turn, self.registry.entries
        if waiting and last in order and last.allowance.priority == waiting[0].allowance.priority:
            older = order[order.index(last) + 1 :]
            peers = [
                entry for entry in older if entry.allowance.priority == last.allowance.priority
            ]
            waiting = [entry for entry in peers if entry in waiting] or waiting
        self._last_turn = waiting[0] if waiting else None
        return self._last_turn

    @property
    def in_session(self) -> bool:
        return self._session.is_ongoing

    def start(self, task: Task[None], first: bool = False) -> None:
        """Run a task now. Its command queues last, or `first`, before all not yet fetched."""
        self._session.start(task, first)

    def when_idle(self, task: Task[None]) -> None:
        """Start a task at the end of the first command that leaves no proactive session going."""
        self._idle_tasks.append(task)

    # Other receivers of envelopes

    def add_receiver(self, tag: int, receiver: Receiver) -> None:
        self._receivers[tag] = receiver

    def watch_resets(self, watcher: Callable[[], None]) -> None:
        self._reset_watchers.append(watcher)

    def watch_updates(self, watcher: Callable[[FileUpdate], None]) -> None:
        """Have each update by the terminal reported once its command is done."""
        self._update_watchers.append(watcher)

    def trigger(
        self,
        event: Event,
        envelope: Envelope | None = None,
        aid: bytes | None = None,
        *,
        capacity: int = MAX_RESPONSE,
    ) -> Outcome:
        """Trigger one applet or all that are registered, until they end or one of them sends."""
        entries = [e for e in self.registry.triggered_by(event) if aid in (None, e.aid)]
        return self._deliver(event, [(entry, envelope) for entry in entries], capacity)

    def _deliver(
        self, event: Event, deliveries: Sequence[Delivery], capacity: int = MAX_RESPONSE
    ) -> Outcome:
        outcome = Outcome()
        if deliveries:
            self.start(self._triggering.deliver(event, deliveries, outcome, capacity))
        # 9E XX always announces data, and a bare warning gives way to 91 XX.
        outcome.needs_data_to_refuse = self.is_gsm or bool(self.waiting_length)
        return outcome

    # Applets

    @property
    def running(self) -> Activation | None:
        return self._triggering.running

    def register(self, aid: bytes, allowance: Allowance) -> None:
        self.registry.add(aid, allowance)

    def unregister(self, aid: bytes) -> None:
        if entry := self.registry.get(aid):
            self.registry.remove(entry)
            for channel in self.channels.owned_by(entry):
                self.channels.release(channel)

    def set_selectable(self, aid: bytes, is_selectable: bool) -> None:
        if entry := self.registry.get(aid):
            entry.is_selectable = is_selectable

    def is_active(self, aid: bytes) -> bool:
        return any(activation.entry.aid == aid for activation in self._triggering.unfinished)

    def is_triggerable(self, aid: bytes, event: Event) -> bool:
        entry = self.registry.get(aid)
        return entry is not None and entry.is_triggered_by(event)

    def family(self, aid: bytes) -> Family | None:
        entry = self.registry.get(aid)
        return entry.family if entry else None

    def menu_entries(self, aid: bytes) -> list[tuple[int, int, bool]]:
        """Return the position, the identifier and the state of each of an applet's entries."""
        return [
            (position, identifier, entry.items[identifier].is_enabled)
            for position, (entry, identifier) in enumerate(self.registry.menu, 1)
            if entry.aid == aid
        ]


def _envelope_in(command: Command) -> Envelope:
    try:
        return Envelope.parse(command.data)
    except CodecError as error:
        raise Refusal(Sw.WRONG_DATA, str(error)) from None
