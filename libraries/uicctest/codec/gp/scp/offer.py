"""What a security domain tells of its secure channels before any key is used."""

from __future__ import annotations

import re
from contextlib import suppress

from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.scp.handshake import Protocol
from uicctest.codec.tlv import find, read_padded_ber

RECOGNITION_DATA = 0x66
_FCI, _NAME, _PROPRIETARY, _LONGEST_DATA = 0x6F, 0x84, 0xA5, 0x9F65
_CHANNEL_OID = bytes.fromhex("06 09 2A864886FC6B 04")  # GlobalPlatform H.2; then SCP and "i"
_LEAST_DATA = 0x40
"""No handshake and INSTALL would fit less, so a smaller number is not a length."""


@frozen
class DomainFci:
    """The response to SELECT (GlobalPlatform table 11-82)."""

    aid: bytes = b""
    longest_data: int = 0xFF

    @classmethod
    def read(cls, data: bytes) -> DomainFci:
        """Old cards leave fields out or code them loosely, so this takes what it can read."""
        aid, longest = b"", 0
        with suppress(CodecError):
            fields = read_padded_ber(find(read_padded_ber(data), _FCI) or b"")
            aid = find(fields, _NAME) or b""
            own = read_padded_ber(find(fields, _PROPRIETARY) or b"")
            longest = int.from_bytes(find(own, _LONGEST_DATA) or b"")
        return cls(aid, longest if _LEAST_DATA <= longest <= 0xFF else 0xFF)


def declared_options(recognition_data: bytes, protocol: Protocol) -> set[int]:
    """Return each parameter "i" that the card names for this protocol, in either format of H.2."""
    pattern = re.escape(_CHANNEL_OID + bytes((protocol,))) + b"(.)"
    return {found[0] for found in re.findall(pattern, recognition_data, re.DOTALL)}
