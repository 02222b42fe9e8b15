"""Takes SMS-PP, cell broadcast and USSD messages to their applications (TS 31.130 6.2)."""

from __future__ import annotations

import logging
from dataclasses import replace
from itertools import cycle

from uicctest.codec import sms
from uicctest.codec.apdu import Response
from uicctest.codec.cat import EnvelopeTag, Tag, required
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.ota.packet import Framing, read_command
from uicctest.codec.ota.script import BadFormat, ScriptResponse, build_expanded_response
from uicctest.codec.scp81.trigger import TRIGGER_TAG
from uicctest.codec.status import Sw
from uicctest.codec.tlv import Reader
from uicctest.simulator.choices import status_word
from uicctest.simulator.files import FileSystem, FileUpdate
from uicctest.simulator.personalisation import load_part
from uicctest.simulator.platform.platform import Platform
from uicctest.simulator.remote.admin_agent import AdminAgent
from uicctest.simulator.remote.applications import ApplicationManager, Directory
from uicctest.simulator.remote.channel_delivery import ChannelDelivery
from uicctest.simulator.remote.messages import Inbox, Message
from uicctest.simulator.remote.push import PushCommands
from uicctest.simulator.remote.receiving_entity import Reception, key_version, receive
from uicctest.simulator.remote.replies import DownloadReply, NoReply, SmsReply, UssdReply
from uicctest.simulator.remote.scripts import ScriptEngine
from uicctest.simulator.task import Task
from uicctest.simulator.toolkit.events import Envelope, Event
from uicctest.simulator.toolkit.runtime import ToolkitRuntime
from uicctest.simulator.toolkit.terminal_profile import Facility, bits

_log = logging.getLogger("uicctest.simulator")
_EF_SMS_PATHS = (bytes.fromhex("3F007F106F3C"), bytes.fromhex("3F007FFF6F3C"))
_OPTIONAL_FILE_MANAGERS = {"shared": "O_UICC_SHAR_RFM", "sim": "O_SIM"}
_STATUS_BITS, _RECEIVED = 0x05, 0x01  # in use, and not a message to be sent (TS 31.102 4.2.25)
_SUPPORTS_9EXX = 0x10  # in the first byte of a GSM terminal's profile (TS 51.014 5.2)


@frozen
class _Way:
    """One of the ways by which a message reaches the card."""

    framing: Framing
    formatted: Event
    unformatted: Event


_SMS = _Way(Framing.SMS, Event.FORMATTED_SMS_PP_ENV, Event.UNFORMATTED_SMS_PP_ENV)
_STORED_SMS = _Way(Framing.SMS, Event.FORMATTED_SMS_PP_UPD, Event.UNFORMATTED_SMS_PP_UPD)
_CELL_BROADCAST = _Way(Framing.CELL_BROADCAST, Event.FORMATTED_SMS_CB, Event.UNFORMATTED_SMS_CB)
_USSD = _Way(Framing.USSD, Event.FORMATTED_USSD, Event.UNFORMATTED_USSD)
_WAYS: dict[int, _Way] = {
    EnvelopeTag.SMS_PP_DOWNLOAD: _SMS,
    EnvelopeTag.CELL_BROADCAST_DOWNLOAD: _CELL_BROADCAST,
    EnvelopeTag.USSD_DOWNLOAD: _USSD,
}


class RemoteManagement:
    """Hooks itself into the toolkit, which gives it the downloads and the terminal's updates."""

    def __init__(
        self,
        platform: Platform,
        toolkit: ToolkitRuntime,
        files: FileSystem,
        variants: tuple[str, ...] = (),
    ) -> None:
        self._settings = load_part("remote", variants)
        self._choices = choices = platform.registry.choices
        self._toolkit = toolkit
        self._files = files
        self._options = options = platform.registry.options
        managers = {
            name: entry
            for name, entry in self._settings["file_managers"].items()
            if options.has(_OPTIONAL_FILE_MANAGERS.get(name, ""))
        }
        self._directory = Directory(platform, files, {**self._settings, "file_managers": managers})
        capacity = self._settings["command_capacity"]
        push = PushCommands(
            toolkit, files, lambda opener: self._delivery.receiver_for(opener), capacity, options
        )
        self._scripts = ScriptEngine(
            toolkit, files, self._settings["response_capacity"], push.execute, choices
        )
        sends_unsecured_por = self._settings["rejections"]["unsecured_receipt"]
        self._delivery: ChannelDelivery = ChannelDelivery(
            toolkit, self._directory, self._scripts.run, capacity, sends_unsecured_por
        )
        self._inbox = Inbox(choices.unfinished_messages)
        self._references = cycle(range(256))
        for tag in _WAYS:
            toolkit.add_receiver(tag, self._take_envelope)
        toolkit.watch_updates(self._take_update)
        toolkit.watch_resets(self._reset)

    def _reset(self) -> None:
        self._inbox = Inbox(self._choices.unfinished_messages)
        self._scripts.reset()

    def _take_envelope(self, envelope: Envelope) -> Response:
        return self._take(_WAYS[envelope.tag], envelope, self._toolkit.is_gsm)

    def _take_update(self, update: FileUpdate) -> None:
        if update.record and update.file.path in _EF_SMS_PATHS:
            record = update.file.body.records[update.record - 1]
            if envelope := _stored_message(record, update.record, update.file.adf_aid):
                self._take(_STORED_SMS, envelope, self._files.gsm_session)

    def _take(self, way: _Way, envelope: Envelope, is_gsm: bool) -> Response:
        try:
            message = self._read(way, envelope)
        except CodecError as error:
            _log.info("The download is passed on as it came: %s", error)
            return self._toolkit.trigger(way.unformatted, envelope).response()
        if message is None:
            return Response()
        if not message.is_formatted:
            if not self._has_room_for(message):
                _log.info("A message of %d short messages is dropped", message.short_messages)
                return Response()
            whole = message.envelope_with(message.payload)
            return self._toolkit.trigger(way.unformatted, whole).response()
        return self._take_packet(way, message, envelope, is_gsm)

    def _has_room_for(self, message: Message) -> bool:
        return message.short_messages <= self._choices.short_messages_per_message

    def _read(self, way: _Way, envelope: Envelope) -> Message | None:
        if way is _CELL_BROADCAST:
            return self._inbox.cell_broadcast(envelope)
        if way is _USSD:
            return self._inbox.ussd(envelope)
        return self._inbox.short_message(envelope, way.formatted)

    def _take_packet(
        self, way: _Way, message: Message, envelope: Envelope, is_gsm: bool
    ) -> Response:
        try:
            command = read_command(message.payload, way.framing)
        except CodecError as error:
            _log.info("The packet is discarded: %s", error)  # TS 102 225 4.1, rule 5
            return Response()
        target = self._directory.find(command.header.tar, key_version(command.header))
        receiver, event = target.application, way.formatted
        if isinstance(receiver, bytes) and not self._toolkit.is_triggerable(receiver, event):
            target = replace(target, application=None)
        capacity = self._settings["command_capacity"] if self._has_room_for(message) else 0
        reception = receive(command, target, is_gsm, capacity)
        if reception is None:
            return Response()
        reply = self._reply(way, reception, message, envelope)
        if reception.opened is None or receiver is None:
            return self._reject(reception, reply)
        if isinstance(receiver, bytes):
            whole = message.envelope_with(reception.opened.clear)
            return self._trigger(event, receiver, whole, reply)
        if isinstance(receiver, ApplicationManager) and isinstance(reply, SmsReply):
            is_supported = bits(self._toolkit.terminal_profile or b"", Facility.MORE_TIME)
            reply.asks_more_time = self._choices.more_time_before_por and bool(is_supported)
        script = reception.opened.data
        is_trigger = script[:1] == bytes((TRIGGER_TAG,)) and self._options.has("O_HTTPS")
        if isinstance(receiver, ApplicationManager) and is_trigger:
            self._toolkit.start(self._start_session(receiver, script, reply))
        else:
            is_expanded = target.format.is_expanded(script)
            self._toolkit.start(self._scripts.run(receiver, script, is_expanded, reply))
        return _answer(reply.close())

    def _start_session(
        self, manager: ApplicationManager, trigger: bytes, reply: DownloadReply
    ) -> Task[None]:
        try:
            agent = AdminAgent(
                self._toolkit, self._directory, self._delivery, manager.domain, trigger
            )
        except CodecError as error:
            _log.info("The triggering message is refused: %s", error)
            refusal = ScriptResponse(1, error=BadFormat.UNKNOWN_TAG)
            return reply.send(build_expanded_response(refusal))
        self._toolkit.when_idle(agent.connect())
        return reply.send(b"")

    def _reply(
        self, way: _Way, reception: Reception, message: Message, envelope: Envelope
    ) -> DownloadReply:
        if way is _SMS and message.originator:
            centre = envelope.find(Tag.ADDRESS) or b""
            reference, is_bare = next(self._references), self._choices.bare_sms_submit
            return SmsReply(reception, reference, message.originator, centre, is_bare)
        return UssdReply(reception, next(self._references)) if way is _USSD else NoReply()

    def _reject(self, reception: Reception, reply: DownloadReply) -> Response:
        policy, warning = self._settings["rejections"], int(Sw.WARNING)
        if reception.is_gsm:
            is_negative = bool((self._toolkit.terminal_profile or b"\0")[0] & _SUPPORTS_9EXX)
        else:
            is_negative = policy["warning"]
            warning = status_word(self._choices.rejection_warning)
            if reception.keys is None and not policy["unsecured_receipt"]:
                return Response(sw=warning if is_negative and reception.wants_receipt else Sw.OK)
        self._toolkit.start(reply.send(b""))
        return _answer(reply.close(), is_negative, warning)

    def _trigger(
        self, event: Event, applet: bytes, envelope: Envelope, reply: DownloadReply
    ) -> Response:
        was_idle = not self._toolkit.in_session
        outcome = self._toolkit.trigger(event, envelope, applet)
        if outcome.status is not None:
            return outcome.response()
        # The response goes before the applet's own command, unless another was announced already.
        is_first = was_idle and self._choices.por_before_applet_command
        self._toolkit.start(reply.send(outcome.posted or b""), first=is_first)
        return _answer(reply.close(), not outcome.accepted)


def _answer(
    acknowledgement: bytes, is_negative: bool = False, warning: int = Sw.WARNING
) -> Response:
    """Only a response packet in the answer makes it negative (TS 31.130 6.5, TS 43.019 6.5)."""
    return Response(acknowledgement, warning if acknowledgement and is_negative else Sw.OK)


def _stored_message(record: bytes, number: int, adf: bytes | None) -> Envelope | None:
    """Return the envelope that stands for a received message in EF_SMS (TS 31.130 6.2)."""
    reader = Reader(record, "the record of EF_SMS")
    try:
        status = reader.byte("the status")
        centre = reader.lv("the service centre's address")
        start = reader.offset
        sms.Deliver.read(reader)
    except CodecError:
        return None
    if status & _STATUS_BITS != _RECEIVED:
        return None
    objects = [
        required(Tag.DEVICE_IDENTITIES, number, status),
        required(Tag.ADDRESS, centre),
        required(Tag.SMS_TPDU, record[start : reader.offset]),
    ]
    if adf:
        objects.append(required(Tag.AID, adf))
    return Envelope(EnvelopeTag.SMS_PP_DOWNLOAD, b"".join(map(bytes, objects)))
