"""Keywords for the envelopes that the phone itself originates."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from robot.api.deco import keyword

from uicctest.bench.refusals import ENVELOPE
from uicctest.codec.cat import Device, Envelope, EnvelopeTag, Event, Tag, required
from uicctest.codec.hexstring import show
from uicctest.codec.sms import Address
from uicctest.codec.tlv import Tlv, tlv
from uicctest.errors import UsageError
from uicctest.keywords.arguments import Cell
from uicctest.keywords.toolkit_arguments import (
    Byte,
    item_with_text,
    leave_out,
    technologies_among,
    to_byte,
    to_event,
    to_hex,
    to_item,
    to_objects,
    to_tags,
)
from uicctest.keywords.topic import Topic
from uicctest.terminal.link import Reply
from uicctest.terminal.toolkit.handset import LOCATION, UNFLAGGED_LOCATION, event_download, overlay
from uicctest.terminal.toolkit.network import located

_UNASSIGNED_TAG = 0x01
_USUAL_NUMBER = "+1234567890"
_USUAL_CENTRE = "+1234"
_DIALLED = ("address", "ss_string", "ussd_string")


def _address(number: str) -> Tlv:
    address = Address.of(number.replace(" ", ""))
    return required(Tag.ADDRESS, address.type_of_address, address.packed)


class EnvelopeKeywords(Topic):
    @keyword("Send Envelope")
    def send_envelope(self, *data: bytes) -> Reply:
        """Sends ENVELOPE with exactly this data, from its tag on, and returns the reply.

        Like all envelope keywords it leaves a ``91 XX`` to the test. A refusal fails the test,
        unless a step checks the status word, or what the envelope did to an applet.

        Example:
        | `Send Envelope` | D3 07 82 02 01 81 90 01 01 |
        | `Expect Status` | 90 00 |
        """
        return self._send_envelope(b"".join(data))

    @keyword("Send Envelope Unrecognized")
    def send_envelope_unrecognized(self, *content: bytes, tag: Byte = "01") -> Reply:
        """Sends an envelope whose tag no standard assigns. By default it holds device identities.

        Example:
        | `Send Envelope Unrecognized` | 82 02 82 81 | 05 03 41 42 43 |
        """
        body = b"".join(content) if content else Envelope.build(_UNASSIGNED_TAG).body
        return self._send_envelope(tlv(to_byte(tag, "tag"), body))

    @keyword("Send Envelope Menu Selection")
    def send_envelope_menu_selection(
        self,
        item: Byte | None = None,
        *,
        text: str | None = None,
        help: bool = False,
        **objects: Cell,
    ) -> Reply:
        """Selects a menu item, by its identifier in hex or by its ``text``, or asks for ``help`` on it.

        ``objects`` are as in `Send Envelope Event Download`.

        Examples:
        | `Install Probe` | menu_texts=News |
        | `Send Envelope Menu Selection` | 01 |
        | `Send Envelope Menu Selection` | text=News | help=True |
        """
        terminal = self._bench.terminal
        terminal.settle()
        if item is not None and text is None:
            identifier = to_item(item)
            self._warn_unless_offered(identifier)
        elif item is None and text is not None:
            identifier = item_with_text("The menu", terminal.menu, text)
        else:
            raise UsageError("Give either the item's identifier or its text=.")
        parameters = [required(Tag.ITEM_IDENTIFIER, identifier)]
        if help:
            parameters.append(required(Tag.HELP_REQUEST))
        envelope = Envelope.build(EnvelopeTag.MENU_SELECTION, *parameters, source=Device.KEYPAD)
        if help and Tag.HELP_REQUEST in to_tags(str(objects.get("without", ""))):
            raise UsageError("without= takes away what help=True adds; give one of them.")
        return self._send_adapted(envelope, objects, {Tag.ITEM_IDENTIFIER: "the item"})

    @keyword("Send Envelope Timer Expiration")
    def send_envelope_timer_expiration(self, timer: Byte, **objects: Cell) -> Reply:
        """Reports that a timer, 1 to 8, has run out. To have the phone's clock do that, use `Let Time Pass`.

        Its value is the one that the card started it with, or else one second.
        ``objects`` are as in `Send Envelope Event Download`.

        Example:
        | `Send Envelope Timer Expiration` | 1 | timer_value=00 01 00 |
        """
        identifier, terminal = bytes((to_byte(timer, "timer"),)), self._bench.terminal
        terminal.settle()
        envelope = terminal.clock.expiration(identifier)
        return self._send_adapted(envelope, objects, {Tag.TIMER_IDENTIFIER: "the timer"})

    @keyword("Send Envelope Call Control")
    def send_envelope_call_control(self, number: str | None = None, **objects: Cell) -> Reply:
        """Asks whether the phone may call ``number``. `Expect Data` checks the card's answer.

        ``objects`` are as in `Send Envelope Event Download`. An ``ss_string`` or a ``ussd_string``
        takes the place of the number, which is ``+1234567890`` by default.

        Example:
        | `Send Envelope Call Control` | +44123456 |
        | `Expect Data` | 02 07 X6 05 91 11 22 33 44 |
        """
        dialled = [name for name in _DIALLED if name in objects]
        if dialled and number is not None:
            raise UsageError(f"Give either the number or {dialled[0]}=.")
        first = to_objects({name: objects.pop(name) for name in dialled})
        first = first or [_address(_USUAL_NUMBER if number is None else number)]
        place = located([UNFLAGGED_LOCATION], self._technologies(objects))
        envelope = Envelope.build(EnvelopeTag.CALL_CONTROL, *first, *place)
        return self._send_adapted(envelope, objects)

    @keyword("Send Envelope MO Short Message Control")
    def send_envelope_mo_short_message_control(
        self, number: str = _USUAL_NUMBER, *, service_centre: str = _USUAL_CENTRE, **objects: Cell
    ) -> Reply:
        """Asks whether the phone may send a short message to ``number``.

        ``objects`` are as in `Send Envelope Event Download`.

        Example:
        | `Send Envelope MO Short Message Control` | +44123456 | service_centre=+44999 |
        | `Expect Status` | 90 00 |
        """
        addresses = _address(service_centre), _address(number)
        place = located([LOCATION], self._technologies(objects))
        envelope = Envelope.build(EnvelopeTag.MO_SHORT_MESSAGE_CONTROL, *addresses, *place)
        is_usual = (number, service_centre) == (_USUAL_NUMBER, _USUAL_CENTRE)
        given: dict[int, str] = {} if is_usual else {Tag.ADDRESS: "the number and service_centre="}
        return self._send_adapted(envelope, objects, given)

    @keyword("Send Envelope Event Download")
    def send_envelope_event_download(
        self, event: Byte, *, channel: Byte | None = None, **objects: Cell
    ) -> Reply:
        """Reports an event, with the data objects that TS 102 223 7.5 asks for.

        ``event`` is a name, such as ``MT CALL``, an API's constant, or the event list's code in
        hex. ``channel`` is for the events of a channel; by default it is the one opened last.

        ``objects`` change the envelope. A data object's name, such as ``location_status=02``, sets
        its value; ``without`` names objects to leave out; ``extra_tlvs`` adds bytes at the end.
        `Expect Proactive Command` lists the names. ``access_technology`` is as in `Start Card Session`.
        After ``ACCESS TECHNOLOGY CHANGE`` the phone stays in that one until the test or suite ends.

        Examples:
        | `Send Envelope Event Download` | USER ACTIVITY |
        | `Send Envelope Event Download` | DATA AVAILABLE | channel=2 | channel_data_length=20 |
        | `Send Envelope Event Download` | CHANNEL STATUS | channel_status=01 05 |
        | `Send Envelope Event Download` | ACCESS TECHNOLOGY CHANGE | access_technology=E-UTRAN |
        """
        opened = self._bench.terminal.open_channels or [1]
        number = opened[-1] if channel is None else to_byte(channel, "channel")
        code, technologies = to_event(event), self._technologies(objects)
        envelope = event_download(code, number, technologies)
        if channel is not None and envelope.find(Tag.CHANNEL_STATUS) is None:
            raise UsageError("channel= is for DATA AVAILABLE and CHANNEL STATUS.")
        given: dict[int, str] = {} if channel is None else {Tag.CHANNEL_STATUS: "channel="}
        if code in (Event.ACCESS_TECHNOLOGY_CHANGE, Event.ACCESS_TECHNOLOGY_CHANGE_MULTIPLE):
            self._bench.terminal.settle()
            self._bench.set_for_scope(self._bench.terminal, "technologies", technologies)
        return self._send_adapted(envelope, objects, given)

    def _warn_unless_offered(self, item: int) -> None:
        """A test may leave SET UP MENU out, and then the phone has no menu to go by."""
        offered = [each[:1] for each in self._bench.terminal.menu]
        if offered and bytes((item,)) not in offered:
            self._lifecycle.warnings.reply_is_odd(
                f"No phone would select item {item:02X}: "
                f"the menu's items are {', '.join(map(show, offered))}."
            )

    def _technologies(self, changes: Mapping[str, Cell]) -> bytes:
        """Return the access technologies that these arguments name, or else the phone's."""
        named = {k: v for k, v in changes.items() if k not in ("without", "extra_tlvs")}
        return technologies_among(to_objects(named)) or self._bench.terminal.technologies

    def _send_adapted(
        self, envelope: Envelope, changes: Mapping[str, Cell], given: Mapping[int, str] = {}
    ) -> Reply:
        """`given` names the argument that has set a data object, by the object's tag."""
        objects = dict(changes)
        extra = to_hex(objects.pop("extra_tlvs", b""), "extra_tlvs")
        without = str(objects.pop("without", ""))
        chosen = to_objects(objects)
        for item in chosen:
            if item.plain_tag in given and envelope.find_all(item.plain_tag) != [item.value]:
                name = Tag(item.plain_tag).name.lower()
                raise UsageError(
                    f"{name}= would replace {given[item.plain_tag]}; give one of them."
                )
        kept = leave_out(overlay(envelope.objects, chosen), without, chosen)
        adapted = replace(envelope, objects=kept)
        return self._send_envelope(tlv(adapted.tag, adapted.body, extra) if extra else adapted)

    def _send_envelope(self, envelope: Envelope | bytes) -> Reply:
        reply = self._bench.terminal.send_envelope(envelope)
        return self._bench.refusals.watch(ENVELOPE, reply)
