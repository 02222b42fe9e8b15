"""C7 and C8 in INSTALL: optional in TS 102 226 8.2.1.3.2, mandatory in Stepping Stones 17.2.3."""

from __future__ import annotations

from collections.abc import Callable

from uicctest.codec.errors import CodecError
from uicctest.codec.gp.parameters import NO_LIMIT, InstallParameters
from uicctest.codec.status import Sw
from uicctest.codec.tlv import parse_ber, tlv
from uicctest.errors import CommandRefused

_SYSTEM, _APPLET_DATA = 0xEF, 0xC9
_TAGS = (0xC8, 0xC7)
_AMOUNTS = (b"\xff\xff", b"\x00\x00")
"""No limit, as TS 103 481 table C.1 writes it; then nothing reserved, as TS 23.048 has it."""


class MemoryAmounts:
    """Learns, at the first INSTALL that succeeds without them or with them, what the card needs."""

    def __init__(self) -> None:
        self._is_known = False
        self._amount: bytes | None = None

    def added_to(self, parameters: bytes) -> bytes:
        return _with_amounts(parameters, self._amount) if self._amount else parameters

    def install(self, parameters: bytes, attempt: Callable[[bytes], None]) -> None:
        if self._is_known or _with_amounts(parameters, _AMOUNTS[0]) == parameters:
            attempt(self.added_to(parameters))
            return
        try:
            attempt(parameters)
        except CommandRefused as refusal:
            if refusal.sw != Sw.WRONG_DATA or not self._try_amounts(parameters, attempt):
                raise
        self._is_known = True

    def _try_amounts(self, parameters: bytes, attempt: Callable[[bytes], None]) -> bool:
        for amount in _AMOUNTS:
            try:
                attempt(_with_amounts(parameters, amount))
            except CommandRefused:
                continue
            self._amount = amount
            return True
        return False


def quota_hint(parameters: bytes) -> str:
    """Say how C7 and C8 may have caused a refusal for lack of memory (GlobalPlatform 9.7)."""
    try:
        given = InstallParameters.parse(parameters)
    except CodecError:
        return ""
    quotas = {"C8": given.non_volatile_quota, "C7": given.volatile_quota}
    if zeros := " and ".join(tag for tag, size in quotas.items() if size == 0):
        return (
            f"A quota of 0 in {zeros} may leave the applet no memory at all. "
            "Give the amount that it needs, or FF FF for no limit."
        )
    if limits := " or ".join(tag for tag, size in quotas.items() if size not in (None, NO_LIMIT)):
        return f"The applet may need more than its quota in {limits}."
    return ""


def _with_amounts(parameters: bytes, amount: bytes) -> bytes:
    """Add the amounts that are missing. Parameters that cannot be read stay as they are."""
    try:
        objects = [(each.tag, each.value) for each in parse_ber(parameters)]
        tags = [tag for tag, _ in objects]
        if _SYSTEM not in tags:
            objects.insert(tags[:1] == [_APPLET_DATA], (_SYSTEM, b""))
        at = [tag for tag, _ in objects].index(_SYSTEM)
        given = {each.tag for each in parse_ber(objects[at][1])}
    except CodecError:
        return parameters
    if given.issuperset(_TAGS):
        return parameters
    missing = b"".join(tlv(tag, amount) for tag in _TAGS if tag not in given)
    objects[at] = _SYSTEM, missing + objects[at][1]
    return b"".join(tlv(tag, value) for tag, value in objects)
