"""The poll interval (TS 102 241 6.7.1.3 and 6.7.1.4)."""

from collections.abc import Callable

from uicctest.codec.cat import Tag, required
from uicctest.codec.tlv import Tlv
from uicctest.simulator.toolkit.errors import Reason, ToolkitError
from uicctest.simulator.toolkit.events import Event
from uicctest.simulator.toolkit.registry import POLL_NO_DURATION, Entry, Registry

POLL_SYSTEM_DURATION = -1
MAX_SECONDS = 255 * 60
_MINUTES, _SECONDS, _TENTHS = range(3)  # TS 102 223 8.8


def duration_object(seconds: int) -> Tlv:
    if seconds <= 0xFF:
        return required(Tag.DURATION, _SECONDS, seconds)
    return required(Tag.DURATION, _MINUTES, seconds // 60)


def seconds_of(duration: bytes | None) -> int | None:
    """Read the value of a duration object. None stands for one that is missing or malformed."""
    if duration is None or len(duration) != 2 or not duration[1]:
        return None
    unit, count = duration
    return {_MINUTES: count * 60, _SECONDS: count, _TENTHS: max(count // 10, 1)}.get(unit)


class Polling:
    """Settles one interval from the applets' requests and the terminal's answers."""

    def __init__(self, registry: Registry, system_seconds: int) -> None:
        self._system_seconds = system_seconds
        self._registry = registry
        self._negotiated: int | None = None
        self._proposal: int | None = None
        self.announced: int | None = None  # to the terminal, in this session
        self.confirmed: int | None = None  # by the terminal, which may know better

    def reset(self) -> None:
        self.announced = self.confirmed = None

    def request(self, entry: Entry, seconds: int) -> None:
        if not POLL_SYSTEM_DURATION <= seconds <= MAX_SECONDS:
            raise ToolkitError(Reason.REGISTRY_ERROR)
        if self._proposal is None or seconds <= self._proposal:
            entry.poll_request = seconds
            self._negotiated = None

    def _shortest_request(self) -> int | None:
        polled = self._registry.triggered_by(Event.STATUS_COMMAND)
        return min((entry.poll_request for entry in polled if entry.poll_request > 0), default=None)

    def wanted(self) -> int | None:
        """Return the interval that the terminal should use, or None when no applet is polled."""
        if not self._registry.triggered_by(Event.STATUS_COMMAND):
            return None
        return self._negotiated or self._shortest_request() or self._system_seconds

    def interval_of(self, entry: Entry) -> int:
        if entry.poll_request == POLL_NO_DURATION:
            return POLL_NO_DURATION
        wanted = self.wanted()
        if wanted is None:  # the applet is not selectable yet
            return entry.poll_request if entry.poll_request > 0 else self._system_seconds
        return (self.confirmed or wanted) if wanted == self.announced else wanted

    def negotiate(self, proposal: int, trigger_applets: Callable[[], object]) -> int:
        """Return the interval that answers the terminal's proposal: that one, or a shorter one."""
        self._proposal = proposal
        try:
            trigger_applets()
        finally:
            self._proposal = None
        self._negotiated = min(proposal, self._shortest_request() or proposal)
        self.announced = self.confirmed = self.wanted()
        return self._negotiated
