"""Cell broadcast pages for the card. They have no way back, so no PoR (TS 23.048 7.3)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from uicctest.codec.apdu import Command, Ins
from uicctest.codec.cat import Device, EnvelopeTag, Tag, required
from uicctest.codec.cell_broadcast import SECURED_IDENTIFIERS, UNSECURED_IDENTIFIER, Page, paginate
from uicctest.codec.frozen import frozen
from uicctest.codec.status import is_success
from uicctest.codec.tlv import tlv
from uicctest.errors import UsageError
from uicctest.terminal.link import Link
from uicctest.terminal.ota.sender import one_byte


@frozen
class PageFields:
    """A page's header, where it is not the usual one. These are keyword arguments."""

    serial: bytes | None = None
    identifier: bytes | None = None
    dcs: bytes | None = None
    page_parameter: bytes | None = None


@frozen
class BroadcastPage:
    """One page. ``.value`` is its bytes, and ``.tlv`` its data object."""

    content: Page | bytes
    is_secret: bool = False

    def __repr__(self) -> str:
        page = self.content
        return "<page>" if isinstance(page, bytes) else f"<page {page.sequence} of {page.total}>"

    @property
    def value(self) -> bytes:
        return bytes(self.content)

    @property
    def tlv(self) -> bytes:
        return bytes(required(Tag.CELL_BROADCAST_PAGE, self.value))

    def with_fields(self, fields: PageFields) -> BroadcastPage:
        if fields == PageFields():
            return self
        page = Page.parse(self.value)
        changed = Page(
            _two_bytes("serial", fields.serial, page.serial),
            _two_bytes("identifier", fields.identifier, page.identifier),
            one_byte("dcs", fields.dcs, page.dcs),
            one_byte("page_parameter", fields.page_parameter, page.page_parameter),
            page.content,
        )
        return replace(self, content=changed)


class Broadcaster:
    def __init__(self, link: Link) -> None:
        self._link = link
        self._serial = 0

    def compose(self, data: bytes, *, formatted: bool, is_secret: bool) -> list[BroadcastPage]:
        """Each message gets a serial number of its own (TS 23.041 9.4.1.2.1)."""
        identifier = SECURED_IDENTIFIERS[0] if formatted else UNSECURED_IDENTIFIER
        self._serial = self._serial % 0xFFFF + 1
        pages = paginate(data, serial=self._serial, identifier=identifier)
        return [BroadcastPage(page, is_secret) for page in pages]

    def transmit(self, pages: Sequence[BroadcastPage], extra_tlvs: bytes = b"") -> None:
        """Send each page in an ENVELOPE (TS 31.111 7.1.2.2). A refused one ends it."""
        devices = bytes(required(Tag.DEVICE_IDENTITIES, Device.NETWORK, Device.UICC))
        for page in pages:
            data = tlv(EnvelopeTag.CELL_BROADCAST_DOWNLOAD, devices, page.tlv, extra_tlvs)
            command = Command(self._link.class_byte(0x80), Ins.ENVELOPE, data=data)
            if not is_success(self._link.send(command, secret=page.is_secret).first_sw):
                break


def _two_bytes(name: str, given: bytes | None, default: int) -> int:
    if given is not None and len(given) != 2:
        raise UsageError(f"{name} is two bytes, not {len(given)}.")
    return default if given is None else int.from_bytes(given)
