"""The key versions of a security domain, from GET DATA (GlobalPlatform 11.3.3.1.1)."""

from __future__ import annotations

from contextlib import suppress

from uicctest.codec.apdu import Response
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.codec.status import Sw
from uicctest.codec.tlv import Reader, find, read_padded_ber
from uicctest.errors import CardFault

KEY_INFORMATION = 0xE0


class KeyList:
    """A card's response buffer may cut the list, with `62 F1` (TS 102 226 5.1.1).

    If the list was whole earlier in the run, only the run's own keys have made it too long.
    """

    def __init__(self) -> None:
        self.versions: set[int] = set()
        self.is_whole = False
        """Whether a version that is not in `versions` is known to be free."""

    def take(self, response: Response) -> None:
        if response.sw == Sw.MORE_DATA_AVAILABLE:
            self.versions |= _in_start_of(response.data)
        else:
            self.versions, self.is_whole = _in_whole(response.data), True


def _in_whole(data: bytes) -> set[int]:
    with suppress(CodecError):
        template = find(read_padded_ber(data), KEY_INFORMATION) or b""
        if keys := [key.value for key in read_padded_ber(template) if len(key.value) > 1]:
            return {key[1] for key in keys}
    raise _no_template(data)


def _in_start_of(data: bytes) -> set[int]:
    reader, versions = Reader(data, "the key information"), set[int]()
    with suppress(CodecError):  # it ends anywhere
        if reader.ber_tag() == KEY_INFORMATION:
            reader.length("its length")
            while reader.ber_tag():
                versions.update(reader.lv("a key")[1:2])
    if not versions:
        raise _no_template(data)
    return versions


def _no_template(data: bytes) -> CardFault:
    return CardFault(f"GET DATA returned no key information template, but {show(data)}.")
