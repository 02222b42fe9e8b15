"""A recorded campaign as steps, with its secured packets opened so that their data can change."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from random import Random

from fuzzing import mutation
from fuzzing.recording import NEW_CARD, RESET, SUITE
from uicctest.codec import sms
from uicctest.codec.apdu import Ins
from uicctest.codec.cat import Envelope, Tag
from uicctest.codec.concatenation import Reassembly
from uicctest.codec.errors import CodecError
from uicctest.codec.ota import script
from uicctest.codec.ota.packet import CommandHeader, build_command, read_command
from uicctest.codec.ota.security import Keys, Spi
from uicctest.codec.tlv import Tlv, lv, tlv
from uicctest.config.directory import ProfileDirectory
from uicctest.config.profile import profile_for


@dataclass(frozen=True, slots=True)
class Opened:
    header: CommandHeader
    counter: int
    data: bytes
    keys: Keys


@dataclass(frozen=True, slots=True)
class Step:
    """A reset, a command, or the envelopes of one command packet."""

    suite: str
    events: tuple[str, ...]
    packet: Opened | None = None

    @property
    def is_command(self) -> bool:
        return self.events[0] not in (NEW_CARD, RESET)

    @property
    def kind(self) -> tuple[str, bytes]:
        """Steps of one kind reach much the same code."""
        apdu = bytes.fromhex(self.events[0])
        if self.packet:
            return self.suite, self.packet.header.tar + self.packet.data[:2]
        is_envelope = apdu[1:2] == bytes((Ins.ENVELOPE,))
        return (self.suite, apdu[5:6]) if is_envelope else ("", apdu[:2])

    def mutated(self, chance: Random) -> list[str]:
        events = list(self.events)
        if self.packet and chance.random() < 0.8:
            with suppress(CodecError):  # a changed header may name no algorithm
                return _envelopes(bytes.fromhex(events[0]), _resealed(chance, self.packet))
        at = chance.randrange(len(events))
        events[at] = mutation.command(chance, bytes.fromhex(events[at])).hex()
        return events


def read_traffic(events: Iterable[str]) -> Iterator[Step]:
    profile = profile_for("simulator", None)
    keys = [ProfileDirectory(profile).key_set(name, True).keys for name in profile.key_sets]
    suite, held = "", list[str]()
    parts: Reassembly[sms.UserData] = Reassembly()
    for event in events:
        if event.startswith(SUITE):
            suite = event.removeprefix(SUITE)
        elif (part := _user_data(event)) is None:
            yield from (Step(suite, (each,)) for each in (*held, event))
            held = []
            parts.clear()
        else:
            held.append(event)
            if whole := parts.add(part.part, part):
                yield Step(suite, tuple(held), _opened(sms.join(whole).body, keys))
                held = []


def _user_data(event: str) -> sms.UserData | None:
    if event[2:4] == f"{Ins.ENVELOPE:02x}":
        with suppress(CodecError):
            envelope = Envelope.parse(bytes.fromhex(event)[5:])
            return sms.Deliver.parse(envelope.find(Tag.SMS_TPDU) or b"").user_data
    return None


def _opened(raw: bytes, candidates: Iterable[Keys]) -> Opened | None:
    for keys in candidates:
        with suppress(CodecError):
            sealed = read_command(raw)
            clear = sealed.open(keys)
            return Opened(sealed.header, clear.counter, clear.data, keys)
    return None


def _resealed(chance: Random, packet: Opened) -> bytes:
    header, data = packet.header, packet.data
    if chance.random() < 0.1:
        header = replace(header, spi=Spi.parse(mutation.in_place(chance, header.spi.octets)))
    else:
        data = changed_script(chance, data)
    return build_command(header, packet.counter, data, packet.keys)


def changed_script(chance: Random, data: bytes) -> bytes:
    """Change one command of a remote script in either format, or else any part of the data."""
    with suppress(CodecError):
        if (expanded := script.read_expanded(data)).objects and chance.random() < 0.7:
            objects = list(expanded.objects)
            item = objects[at := chance.randrange(len(objects))]
            is_apdu = item.tag == script.CommandTag.C_APDU
            change = mutation.command if is_apdu else mutation.structured
            objects[at] = Tlv(item.tag, change(chance, item.value))
            return script.build_expanded(map(bytes, objects), expanded.is_definite)
        if commands := [command.for_t0() for command in script.read_compact(data)]:
            apdu = commands[at := chance.randrange(len(commands))]
            # A block of another length would end the loading before the linker.
            is_block = apdu[1] == Ins.LOAD and chance.random() < 0.9
            change = mutation.in_place if is_block else mutation.structured
            commands[at] = mutation.command(chance, apdu, change)
            return b"".join(commands)
    return mutation.structured(chance, data)


def _envelopes(model: bytes, packet: bytes) -> list[str]:
    """Return the commands that deliver `packet` as `model` delivered its own."""
    envelope = Envelope.parse(model[5:])
    message = sms.Deliver.parse(envelope.find(Tag.SMS_TPDU) or b"")
    others = b"".join(bytes(item) for item in envelope.objects if item.plain_tag != Tag.SMS_TPDU)
    parts = sms.split(packet, 1, first=[sms.COMMAND_PACKET])
    tpdus = (tlv(Tag.SMS_TPDU, bytes(replace(message, user_data=part))) for part in parts)
    return [(model[:4] + lv(tlv(envelope.tag, others, tpdu))).hex() for tpdu in tpdus]
