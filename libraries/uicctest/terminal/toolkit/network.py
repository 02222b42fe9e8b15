"""Where the phone is: the test network 001 01, area 1, cell 1, in any access technology."""

from __future__ import annotations

from collections.abc import Iterable

from uicctest.codec.cat import Tag, required
from uicctest.codec.cat.constants import AccessTechnology
from uicctest.codec.tlv import Tlv

GSM = bytes((AccessTechnology.GSM,))
_E_UTRAN = (AccessTechnology.E_UTRAN, AccessTechnology.SATELLITE_E_UTRAN)
_NG_RAN = (AccessTechnology.NG_RAN, AccessTechnology.SATELLITE_NG_RAN)
_LOCATIONS: dict[int, str] = {  # TS 31.111 8.19.1 to 8.19.4
    AccessTechnology.GSM: "00F110 0001 0001",
    AccessTechnology.UTRAN: "00F110 0001 0001 0001",
    **dict.fromkeys(_E_UTRAN, "00F110 0001 0000001F"),
    **dict.fromkeys(_NG_RAN, "00F110 000001 000000001F"),
}
_LOCATION_UPDATING, _EPS_ATTACH, _INITIAL_REGISTRATION = 0x00, 0x09, 0x0F  # TS 31.111 8.92
_PLMN_NOT_ALLOWED = 0x0B


def location(technology: int) -> bytes:
    """Return the location information, which is empty outside 3GPP's technologies."""
    return bytes.fromhex(_LOCATIONS.get(technology, ""))


def located(objects: Iterable[Tlv], technologies: bytes) -> tuple[Tlv, ...]:
    """Give an envelope's location information the form of the first of these technologies."""
    value = location(technologies[0])
    return tuple(
        Tlv(item.tag, value) if item.plain_tag == Tag.LOCATION_INFORMATION else item
        for item in objects
        if value or item.plain_tag != Tag.LOCATION_INFORMATION
    )


def rejection(technology: int) -> tuple[Tlv, ...]:
    """Return the objects of a network rejection event (TS 31.111 7.5.2.2)."""
    if technology in _NG_RAN:
        tag, size, request = Tag.TRACKING_AREA_IDENTIFICATION, 6, _INITIAL_REGISTRATION
    elif technology in _E_UTRAN:
        tag, size, request = Tag.TRACKING_AREA_IDENTIFICATION, 5, _EPS_ATTACH
    else:
        tag, size, request = Tag.LOCATION_INFORMATION, 5, _LOCATION_UPDATING
    area = location(technology)[:size]
    return (
        *([required(tag, area)] if area else []),
        required(Tag.ACCESS_TECHNOLOGY, technology),
        required(Tag.UPDATE_ATTACH_TYPE, request),
        required(Tag.REJECTION_CAUSE_CODE, _PLMN_NOT_ALLOWED),
    )
