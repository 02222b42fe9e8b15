"""Keywords that deliver short messages to the card."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from robot.api.deco import keyword

from uicctest.bench.bench import Bench
from uicctest.bench.refusals import ENVELOPE, watch_latest
from uicctest.codec.apdu import Command, Ins
from uicctest.codec.frozen import frozen
from uicctest.codec.ota.packet import Framing
from uicctest.errors import UsageError
from uicctest.keywords.arguments import to_bytes
from uicctest.keywords.options import pick, with_options
from uicctest.keywords.topic import Topic
from uicctest.terminal.ota.exchange import Exchange
from uicctest.terminal.ota.messages import (
    USUAL_LAYOUT,
    Fields,
    Layout,
    ShortMessage,
    Wrapping,
)
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import DEFAULT_SECURITY, Packet, Security


@frozen
class Content:
    """What a short message holds. These are keyword arguments."""

    to: str | bytes | None = None
    formatted: bool = True
    packet: bytes | None = None


def content_of(
    bench: Bench, data: bytes, options: Mapping[str, Any], framing: Framing
) -> Packet | bytes:
    """Return the packet built around `data`, or the bytes that are to go as they are."""
    content, security = pick(Content, options), pick(Security, options)
    if content.formatted and content.packet is None:
        bench.ways.require_remote(content.to)
        return bench.ota_server.sender.build(data, content.to, security, framing)
    if content.to is not None or security != DEFAULT_SECURITY:
        raise UsageError(
            "With formatted=False or packet=, no packet is built: drop to=, spi= and the like."
        )
    if content.packet is None:
        return data
    if data or not content.formatted:
        raise UsageError("packet= is the whole content: it takes no data and no formatted=False.")
    return content.packet


def _compose(bench: Bench, data: bytes, options: Mapping[str, Any]) -> list[ShortMessage]:
    content, layout = content_of(bench, data, options, Framing.SMS), pick(Layout, options)
    composer = bench.bearers.sms.composer
    if isinstance(content, Packet):
        messages = composer.formatted(content, layout)
    else:
        compose = composer.formatted if pick(Content, options).formatted else composer.unformatted
        messages = compose(content, layout, bench.journal.holds_secret(content))
    if layout.long_reference and messages[0].part is None:
        raise UsageError("long_reference= is for a message in parts; add part_sizes= to cut it.")
    return messages


def _messages(
    bench: Bench, data: Sequence[bytes], tpdu: object, options: Mapping[str, Any]
) -> list[ShortMessage]:
    if tpdu is None:
        messages = _compose(bench, b"".join(data), options)
    else:
        built = (pick(Content, options), pick(Security, options), pick(Layout, options))
        if data or built != (Content(), DEFAULT_SECURITY, USUAL_LAYOUT):
            raise UsageError(
                "tpdu= is the whole message: it takes no data and nothing that shapes it."
            )
        cells = tpdu if isinstance(tpdu, list | tuple) else [tpdu]
        if not cells:
            raise UsageError("tpdu= is an empty list.")
        messages = [_given(bench, cell) for cell in cells]
    fields = pick(Fields, options)
    return [message.with_fields(fields) for message in messages]


def _given(bench: Bench, cell: Any) -> ShortMessage:
    if isinstance(cell, ShortMessage):
        return cell
    tpdu = to_bytes(cell)
    return ShortMessage(tpdu, bench.journal.holds_secret(tpdu))


def _send(
    bench: Bench, messages: list[ShortMessage], wrapping: Wrapping, record: int | None = None
) -> None:
    server, bearer = bench.ota_server, bench.bearers.sms
    for message in messages:  # a target's PoR tells for itself whether there was room
        if message.part and not (message.packet and message.packet.is_for_target):
            server.rooms[Framing.SMS].require(message.part.total)
    packet = bearer.packet_ended_by(messages)
    transmit = partial(bearer.transmit, messages, wrapping, record, ends_packet=bool(packet))
    command = ENVELOPE if record is None else Command(0x00, Ins.UPDATE_RECORD)
    if packet:
        watch_delivery(bench, server.send(packet, bearer, transmit), command)
    else:
        server.forget_latest()
        transmit()
        watch_latest(bench, command)


def send_script(bench: Bench, script: Script, to: str | bytes, security: Security) -> None:
    bench.ways.require_remote(to)
    exchange = bench.ota_server.send_script(script, to, security)
    if exchange.bearer is bench.bearers.sms:  # on a channel, no status word speaks of the packet
        watch_delivery(bench, exchange)


def watch_delivery(bench: Bench, exchange: Exchange, command: Command = ENVELOPE) -> None:
    """A PoR, or the lack of one that is due, says more than the ENVELOPE's status word."""
    watch_latest(
        bench, command, lambda: bool(exchange.por) or exchange.is_due or exchange.is_examined
    )


class SmsKeywords(Topic):
    @keyword("Send Envelope SMS-PP")
    @with_options(Content, Security, Layout, Fields, Wrapping)
    def send_envelope_sms_pp(self, *data: bytes, tpdu: Any = None, **options: Any) -> None:
        """Sends ``data`` to the card in ENVELOPE (SMS-PP download), in several parts if need be.

        This is how to send a secured SMS: a command packet of SCP80 (TS 102 225 and TS 31.115,
        once GSM 03.48). ``spi`` and ``key_set`` choose its security.

        With no arguments it is an unsecured formatted message to the probe, which asks for no PoR.
        `Expect Status` checks the envelope, `Expect PoR` the receiving entity's verdict and
        `Expect Response` what the application answered. ``91 XX`` is left to the suite, but a PoR
        that comes by SEND SHORT MESSAGE is fetched.

        | =Argument= | =Value= |
        | ``to`` | a target of the profile, the name of a probe applet, or a TAR |
        | ``spi`` | two bytes; by default the target's, or ``00 00`` |
        | ``por`` | whether and how the PoR is to come; the rest of the SPI stays |
        | ``key_set`` | a key set's name; by default the target's, or that of target ``ram`` |
        | ``kic``, ``kid`` | the header's bytes, in place of the key set's; an algorithm that they leave implicit is the key set's |
        | ``counter`` | hex, or a step from the card's value: ``+0`` replays it, ``+2`` skips one |
        | ``spoil`` | ``checksum``, ``counter``, ``length``, ``header_length``, ``padding`` or ``padding_counter``, perhaps followed by the bytes to send; commas separate several |
        | ``formatted`` | ``False`` sends ``data`` as it is, not in a packet |
        | ``packet`` | a whole packet, from CPL on; its PoR is left to the suite |
        | ``header_elements`` | more elements for the user data header |
        | ``part_sizes`` | how many bytes each part takes, as ``30 30``; the rest follows in full parts |
        | ``long_reference`` | concatenate with a 16-bit reference |
        | ``first_octet`` | the TPDU's first octet: by default ``44`` with a user data header, else ``04`` |
        | ``originator`` | the digits of TP-OA, after ``+`` if international; ``1234`` by default |
        | ``pid``, ``dcs``, ``timestamp`` | TP-PID (``7F``), TP-DCS (``F6``), TP-SCTS (``00 10 10 00 00 00 00``) |
        | ``tpdu`` | a whole TPDU in hex, or one or more parts from `Build SMS-PP` |
        | ``address`` | the value of the envelope's address object (``91 21 43``); empty for none |
        | ``extra_tlvs`` | bytes to add at the envelope's end |

        Examples:
        | `Send Envelope SMS-PP` | 00 A4 00 0C 02 3F 00 | to=rfm | spi=16 19 |
        | `Expect PoR` | OK |
        | `Expect Response` | 01 90 00 |
        | `Send Envelope SMS-PP` | 01 02 03 | to=12 34 56 | spi=00 01 |
        | `Expect Status` | 90 00 |
        | `Expect PoR` | TAR_UNKNOWN |
        | `Send Envelope SMS-PP` | 55*200 | formatted=False | dcs=16 |
        """
        bench = self._bench
        _send(bench, _messages(bench, data, tpdu, options), pick(Wrapping, options))

    @keyword("Send Update Record SMS-PP")
    @with_options(Content, Security, Layout, Fields, Wrapping)
    def send_update_record_sms_pp(
        self, *data: bytes, tpdu: Any = None, record: int = 1, **options: Any
    ) -> None:
        """Writes a received short message to EF_SMS with UPDATE RECORD, part after part.

        The arguments are those of `Send Envelope SMS-PP`; ``extra_tlvs`` follows the TPDU in the
        record. EF_SMS is the current USIM's or, in a SIM session, that of DF_TELECOM, and stays
        selected. `Restore Card` puts the record back.

        Example:
        | `Send Update Record SMS-PP` | 01 02 03 | formatted=False |
        | `Expect Status` | 90 00 |
        """
        bench = self._bench
        messages = _messages(bench, data, tpdu, options)
        bench.files.select_sms_record(record)
        _send(bench, messages, pick(Wrapping, options), record)

    @keyword("Build SMS-PP")
    @with_options(Content, Security, Layout, Fields)
    def build_sms_pp(self, *data: bytes, **options: Any) -> list[ShortMessage]:
        """Returns the parts that `Send Envelope SMS-PP` would send, to be sent in any order.

        A part has ``.tpdu``, its bytes, and ``.tlv``, the same as an SMS TPDU data object. When a
        part is sent, ``originator``, ``pid``, ``dcs`` and ``timestamp`` can still be changed. The
        PoR is looked for once all the parts have gone.

        Example:
        | ${parts} = | `Build SMS-PP` | 55*60 | formatted=False | part_sizes=30 30 |
        | `Send Envelope SMS-PP` | tpdu=${parts}[1] |
        | `Send Envelope SMS-PP` | tpdu=${parts}[0] | address=91 99 |
        """
        return _messages(self._bench, data, None, options)
