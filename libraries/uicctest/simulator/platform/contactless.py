"""The card as an HCI host: it configures the reader gates (TS 102 622 8.4, TS 102 226 8.2.1.3)."""

from __future__ import annotations

import hashlib
import logging
from collections.abc import Generator

from uicctest.codec import hci
from uicctest.codec.errors import CodecError
from uicctest.codec.hci import Code, Instruction, Kind, Message, ReaderParameter
from uicctest.simulator.platform.registry import Registry

_log = logging.getLogger("uicctest.simulator")
_SYNC_ID = b"\x00\x01"
_OWN_GATE = 0xF0

_Dialogue = Generator[bytes, bytes, bytes]


class _Declined(Exception):
    """The host controller did not carry out a command."""


class HciHost:
    def __init__(self, registry: Registry) -> None:
        self._registry = registry
        self._dialogue: Generator[bytes, bytes, None] | None = None

    def activate(self) -> bytes:
        self._dialogue = _initialise(self._settings())
        return next(self._dialogue)

    def exchange(self, packet: bytes | None) -> bytes | None:
        if self._dialogue is None or packet is None:
            return None
        try:
            return self._dialogue.send(packet)
        except (_Declined, CodecError) as error:
            _log.info("HCI initialisation is given up: %s", error)
        except StopIteration:
            pass
        self._dialogue = None
        return None

    def _settings(self) -> dict[ReaderParameter, bytes]:
        """Where applications differ, the one installed last decides."""
        settings = {}
        for application in self._registry.applications.values():
            wanted = application.contactless
            if wanted is None or not self._registry.is_available(application):
                continue
            if wanted.type_a_data_rate is not None:
                settings[ReaderParameter.DATARATE_MAX] = bytes((wanted.type_a_data_rate,))
            if wanted.type_b:
                settings[ReaderParameter.AFI] = bytes((wanted.type_b.afi,))
                settings[ReaderParameter.HIGHER_LAYER_DATA] = wanted.type_b.higher_layer_data
        return settings


def _initialise(settings: dict[ReaderParameter, bytes]) -> Generator[bytes, bytes, None]:
    # Made from the settings, the identity differs exactly when the gates need configuring again.
    identity = hashlib.sha256(repr(settings).encode()).digest()[:8]
    admin, index = hci.ADMIN_PIPE, bytes((hci.SESSION_IDENTITY,))
    yield from _ask(admin, Instruction.ANY_OPEN_PIPE)
    if (yield from _ask(admin, Instruction.ANY_GET_PARAMETER, index)) == identity:
        return
    yield from _ask(admin, Instruction.ADM_CLEAR_ALL_PIPE, _SYNC_ID)
    yield from _ask(admin, Instruction.ANY_OPEN_PIPE)
    pipes: dict[int, int] = {}
    for parameter, value in settings.items():
        gate, identifier = parameter.value
        if gate not in pipes:
            ends = bytes((_OWN_GATE + len(pipes), hci.HOST_CONTROLLER, gate))
            created = yield from _ask(admin, Instruction.ADM_CREATE_PIPE, ends)
            if len(created) != 5 or created[4] not in hci.DYNAMIC_PIPES:
                raise _Declined("the answer to ADM_CREATE_PIPE names no pipe")
            pipes[gate] = created[4]
            yield from _ask(pipes[gate], Instruction.ANY_OPEN_PIPE)
        yield from _ask(pipes[gate], Instruction.ANY_SET_PARAMETER, bytes((identifier,)) + value)
    yield from _ask(admin, Instruction.ANY_SET_PARAMETER, index + identity)


def _ask(pipe: int, instruction: Instruction, data: bytes = b"") -> _Dialogue:
    answer = Message.parse((yield bytes(Message(pipe, Kind.COMMAND, instruction, data))))
    if (answer.pipe, answer.kind, answer.instruction) != (pipe, Kind.RESPONSE, Code.ANY_OK):
        raise _Declined(f"{instruction.name} was not answered with ANY_OK")
    return answer.data
