"""The way back to the sending entity: in the envelope's answer, or by proactive commands."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Protocol, TypeAlias

from uicctest.codec import sms, ussd
from uicctest.codec.cat import (
    CommandType,
    Device,
    ProactiveCommand,
    Tag,
    TerminalResponse,
    required,
)
from uicctest.codec.errors import CodecError
from uicctest.codec.ota.packet import SMS_RESPONSE_HEADER, PorStatus
from uicctest.codec.tlv import Tlv
from uicctest.simulator.remote.receiving_entity import Reception
from uicctest.simulator.task import Task

MAX_ACKNOWLEDGEMENT = 128  # TS 31.111 7.1.1.2, TS 51.014 7.1.2
_MAX_CENTRE_ADDRESS = 11  # TS 24.011 8.2.5.2
_EMPTY_ALPHA = Tlv(Tag.ALPHA_IDENTIFIER, b"")  # TS 102 223 6.4.10


class Reply(Protocol):
    """All that an application knows of the bearer."""

    @property
    def can_wait(self) -> bool:
        """Say whether the sender does without a response for the time being."""

    def send(self, data: bytes) -> Task[None]:
        """Return the application's response, if the sender asked for one."""


class NoReply:
    """Cell broadcast and EF_SMS have no way back (TS 23.048 7.3, TS 31.130 6.2)."""

    can_wait = True

    def send(self, data: bytes) -> Task[None]:
        yield from ()

    def close(self) -> bytes:
        return b""


class EnvelopeReply(ABC):
    """Puts the response packet in the envelope's answer while that is open and has the room."""

    def __init__(self, reception: Reception, reference: int, is_by_command: bool) -> None:
        self._reception = reception
        self._reference = reference
        self._is_by_command = is_by_command
        self._answer: bytes | None = None

    @property
    def can_wait(self) -> bool:
        return self._is_by_command or not self._reception.wants_receipt

    def send(self, data: bytes) -> Task[None]:
        if not self._reception.wants_receipt:
            return
        packet = self._reception.receipt(data)
        if self._answer is None and not self._is_by_command:
            self._answer = self._acknowledgement(packet)
            if self._answer is not None:
                return
        for command in self._commands(packet):
            if not _is_success((yield bytes(command))):
                return

    def close(self) -> bytes:
        """Return the envelope's response data: the packet, or one that says that it follows."""
        if self._answer is None and not self.can_wait:
            self._answer = self._acknowledgement(self._reception.receipt(status=self._follows))
        return self._answer or b""

    @property
    @abstractmethod
    def _follows(self) -> PorStatus: ...

    @abstractmethod
    def _acknowledgement(self, packet: bytes) -> bytes | None:
        """Return the envelope's response data, or None if the packet does not fit."""

    @abstractmethod
    def _commands(self, packet: bytes) -> Iterator[ProactiveCommand]: ...


class SmsReply(EnvelopeReply):
    """SMS-DELIVER-REPORT, or SMS-SUBMIT to the originator through its service centre."""

    def __init__(
        self,
        reception: Reception,
        reference: int,
        originator: sms.Address,
        centre: bytes,
        is_bare: bool,
    ) -> None:
        super().__init__(reception, reference, reception.header.spi.por_by_submit)
        self._originator = originator
        self.asks_more_time = False
        # A longer one is a URI. The terminal then uses its own service centre.
        is_usable = 0 < len(centre) <= _MAX_CENTRE_ADDRESS
        address = (required(Tag.ADDRESS, centre),) if is_usable else ()
        self._optional = () if is_bare else (_EMPTY_ALPHA, *address)

    def send(self, data: bytes) -> Task[None]:
        if self.asks_more_time and self._is_by_command and self._reception.wants_receipt:
            yield bytes(ProactiveCommand.build(CommandType.MORE_TIME))  # TS 102 223 6.4.4
        yield from super().send(data)

    @property
    def _follows(self) -> PorStatus:
        # TS 23.048 6.1 has no status 0B.
        return PorStatus.MORE_TIME if self._reception.is_gsm else PorStatus.RESPONSE_BY_SMS_SUBMIT

    def _acknowledgement(self, packet: bytes) -> bytes | None:
        report = SMS_RESPONSE_HEADER + packet
        return report if len(report) <= MAX_ACKNOWLEDGEMENT else None

    def _commands(self, packet: bytes) -> Iterator[ProactiveCommand]:
        for part in sms.split(packet, self._reference, first=[sms.RESPONSE_PACKET]):
            tpdu = required(Tag.SMS_TPDU, bytes(sms.Submit(part, self._originator)))
            yield _to_network(CommandType.SEND_SHORT_MESSAGE, *self._optional, tpdu)


class UssdReply(EnvelopeReply):
    """The USSD string of the return result, or else SEND USSD (TS 31.115 clause 6)."""

    def __init__(self, reception: Reception, reference: int) -> None:
        super().__init__(reception, reference, is_by_command=False)

    @property
    def _follows(self) -> PorStatus:
        return PorStatus.RESPONSE_BY_USSD

    def _acknowledgement(self, packet: bytes) -> bytes | None:
        string = bytes((ussd.PFI_FORMATTED,)) + packet  # the terminal supplies the coding scheme
        return string if len(string) <= ussd.MAX_STRING else None

    def _commands(self, packet: bytes) -> Iterator[ProactiveCommand]:
        for string in ussd.segment(packet, formatted=True, reference=self._reference):
            yield _to_network(
                CommandType.SEND_USSD, _EMPTY_ALPHA, required(Tag.USSD_STRING, bytes(string))
            )


DownloadReply: TypeAlias = NoReply | EnvelopeReply


def _to_network(command_type: CommandType, *parameters: Tlv) -> ProactiveCommand:
    return ProactiveCommand.build(command_type, *parameters, destination=Device.NETWORK)


def _is_success(terminal_response: bytes) -> bool:
    try:
        return TerminalResponse.parse(terminal_response).is_successful
    except CodecError:
        return False
