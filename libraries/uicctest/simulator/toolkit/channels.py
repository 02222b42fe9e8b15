"""Who owns each BIP channel and each declared service in this card session (TS 102 241 6.2)."""

from collections.abc import Callable
from typing import TypeAlias

from uicctest.simulator.toolkit.events import Envelope, Event
from uicctest.simulator.toolkit.registry import Entry

Listener: TypeAlias = Callable[[Event, Envelope], None]
"""A part of the card itself that uses a channel. It gets that channel's two events."""

CHANNEL_MASK = 0x07  # of a channel status's first byte (TS 102 223 8.56)


class Channels:
    def __init__(self) -> None:
        self._owners: dict[int, Entry | Listener] = {}
        self._servers: set[int] = set()
        self.declared_services: dict[int, Entry] = {}

    def reset(self) -> None:
        self._owners.clear()
        self._servers.clear()
        self.declared_services.clear()

    def adopt(self, channel: int, owner: Entry | Listener, *, is_server: bool = False) -> None:
        self.release(channel)
        self._owners[channel] = owner
        if is_server:
            self._servers.add(channel)

    def release(self, channel: int) -> None:
        self._owners.pop(channel, None)
        self._servers.discard(channel)

    def owner(self, channel: int) -> Entry | Listener | None:
        return self._owners.get(channel)

    def is_server(self, channel: int) -> bool:
        return channel in self._servers

    def owned_by(self, entry: Entry) -> list[int]:
        return [channel for channel, owner in self._owners.items() if owner is entry]

    @property
    def has_listener(self) -> bool:
        return any(not isinstance(owner, Entry) for owner in self._owners.values())
