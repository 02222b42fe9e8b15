"""Keywords that deliver cell broadcast pages and USSD strings to the card."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, TypeVar

from robot.api.deco import keyword

from uicctest.bench.bench import Bench
from uicctest.bench.refusals import watch_latest
from uicctest.codec.ota.packet import Framing
from uicctest.errors import UsageError
from uicctest.keywords.arguments import to_bytes
from uicctest.keywords.options import pick, with_options
from uicctest.keywords.sms import Content, content_of, watch_delivery
from uicctest.keywords.topic import Topic
from uicctest.terminal.ota.broadcast import BroadcastPage, PageFields
from uicctest.terminal.ota.messages import read_sizes
from uicctest.terminal.ota.sender import DEFAULT_SECURITY, Packet, Security
from uicctest.terminal.ota.ussd_bearer import UssdFields, UssdMessage

Piece = TypeVar("Piece", BroadcastPage, UssdMessage)


def _given(
    bench: Bench,
    kind: type[Piece],
    name: str,
    cells: Any,
    is_alone: bool,
    options: Mapping[str, Any],
) -> list[Piece]:
    """Read `page=` or `string=`: hex, or what a Build keyword returned."""
    shaping = pick(Content, options), pick(Security, options)
    if not is_alone or shaping != (Content(), DEFAULT_SECURITY):
        raise UsageError(
            f"{name}= is the whole message: it takes no data and nothing that shapes it."
        )
    listed = cells if isinstance(cells, list | tuple) else [cells]
    if not listed:
        raise UsageError(f"{name}= is an empty list.")
    return [
        cell
        if isinstance(cell, kind)
        else kind(raw := to_bytes(cell), bench.journal.holds_secret(raw))
        for cell in listed
    ]


def _pages(
    bench: Bench, data: Sequence[bytes], page: object, options: Mapping[str, Any]
) -> list[BroadcastPage]:
    if page is None:
        content = content_of(bench, b"".join(data), options, Framing.CELL_BROADCAST)
        if isinstance(content, Packet):
            bench.journal.note(content.description)
            raw, is_secret = content.raw, content.is_secret
        else:
            raw, is_secret = content, bench.journal.holds_secret(content)
        formatted = pick(Content, options).formatted
        pages = bench.bearers.cell_broadcast.compose(raw, formatted=formatted, is_secret=is_secret)
    else:
        pages = _given(bench, BroadcastPage, "page", page, not data, options)
    return [each.with_fields(pick(PageFields, options)) for each in pages]


def _strings(
    bench: Bench,
    data: Sequence[bytes],
    string: object,
    part_sizes: str | None,
    options: Mapping[str, Any],
) -> list[UssdMessage]:
    if string is None:
        sizes, formatted = read_sizes(part_sizes), pick(Content, options).formatted
        content = content_of(bench, b"".join(data), options, Framing.USSD)
        strings = bench.bearers.ussd.compose(content, formatted=formatted, sizes=sizes)
    else:
        strings = _given(bench, UssdMessage, "string", string, not (data or part_sizes), options)
    return [each.with_fields(pick(UssdFields, options)) for each in strings]


class DownloadKeywords(Topic):
    @keyword("Send Envelope Cell Broadcast")
    @with_options(Content, Security, PageFields)
    def send_envelope_cell_broadcast(
        self, *data: bytes, page: Any = None, extra_tlvs: bytes = b"", **options: Any
    ) -> None:
        """Sends ``data`` in ENVELOPE (cell broadcast download), over as many pages as it takes.

        With no arguments it is an unsecured formatted message to the probe. A page has 88 bytes;
        the last is filled with zeros. No PoR can come. ``to``, ``formatted``, ``packet``, ``spoil``,
        ``extra_tlvs`` and the security arguments are those of `Send Envelope SMS-PP`.

        | =Argument= | =Value= |
        | ``serial`` | the serial number: ``00 01`` for the run's first message, and one more for each |
        | ``identifier`` | the message identifier: ``10 80`` if formatted, else ``10 00`` |
        | ``dcs`` | the data coding scheme (``F6``) |
        | ``page_parameter`` | the page's number and the count of pages, a nibble each |
        | ``page`` | a whole page in hex, or one or more from `Build Cell Broadcast` |

        Examples:
        | `Install Probe` | Applet2 | events=EVENT_FORMATTED_SMS_CB |
        | `Send Envelope Cell Broadcast` | 01 02 03 | to=Applet2 |
        | `Send Envelope Cell Broadcast` | 55*100 | formatted=False | serial=12 34 |
        """
        bench = self._bench
        pages = _pages(bench, data, page, options)
        bench.ota_server.forget_latest()
        bench.bearers.cell_broadcast.transmit(pages, extra_tlvs)
        watch_latest(bench)

    @keyword("Build Cell Broadcast")
    @with_options(Content, Security, PageFields)
    def build_cell_broadcast(self, *data: bytes, **options: Any) -> list[BroadcastPage]:
        """Returns the pages that `Send Envelope Cell Broadcast` would send, to be sent in any order.

        A page has ``.value``, its 88 bytes, and ``.tlv``, the same as a data object.

        Example:
        | `Install Probe` | events=EVENT_FORMATTED_SMS_CB |
        | ${pages} = | `Build Cell Broadcast` | 55*100 |
        | `Send Envelope Cell Broadcast` | page=${pages}[1] |
        | `Send Envelope Cell Broadcast` | page=${pages}[0] |
        """
        return _pages(self._bench, data, None, options)

    @keyword("Send Envelope USSD")
    @with_options(Content, Security, UssdFields)
    def send_envelope_ussd(
        self,
        *data: bytes,
        string: Any = None,
        part_sizes: str | None = None,
        extra_tlvs: bytes = b"",
        **options: Any,
    ) -> None:
        """Sends ``data`` in ENVELOPE (USSD data download), in several segments if need be.

        With no arguments it is an unsecured formatted message to the probe. ``to``, ``formatted``,
        ``packet`` (from CPI on), ``spoil``, ``part_sizes``, ``extra_tlvs`` and the security arguments
        are those of `Send Envelope SMS-PP`, and so are the checks of the PoR. An unformatted
        message has no segments: it is one string, with up to 159 bytes of data.

        | =Argument= | =Value= |
        | ``dcs`` | the coding scheme (``96``); with any other, a single unformatted string has no PFI |
        | ``pfi`` | the packet format indicator: ``01`` if formatted, ``05`` in a segment, else ``00`` |
        | ``string`` | a whole USSD string in hex, from its DCS on, or one or more from `Build USSD` |

        Examples:
        | `Install Probe` | events=EVENT_FORMATTED_USSD |
        | `Send Envelope USSD` | 01 02 03 | spi=00 01 |
        | `Expect PoR` |
        | `Send Envelope USSD` | 55*60 | part_sizes=30 30 |
        """
        bench = self._bench
        strings = _strings(bench, data, string, part_sizes, options)
        server, bearer = bench.ota_server, bench.bearers.ussd
        packet = bearer.packet_ended_by(strings)
        transmit = partial(bearer.transmit, strings, extra_tlvs, ends_packet=bool(packet))
        if packet:
            watch_delivery(bench, server.send(packet, bearer, transmit))
        else:
            server.forget_latest()
            transmit()
            watch_latest(bench)

    @keyword("Build USSD")
    @with_options(Content, Security, UssdFields)
    def build_ussd(
        self, *data: bytes, part_sizes: str | None = None, **options: Any
    ) -> list[UssdMessage]:
        """Returns the strings that `Send Envelope USSD` would send, to be sent in any order.

        A string has ``.value``, its bytes from the DCS on, and ``.tlv``, the same as a data object.

        Example:
        | `Install Probe` | events=EVENT_FORMATTED_USSD |
        | ${strings} = | `Build USSD` | 55*200 |
        | `Send Envelope USSD` | string=${strings}[1] |
        | `Send Envelope USSD` | string=${strings}[0] |
        """
        return _strings(self._bench, data, None, part_sizes, options)
