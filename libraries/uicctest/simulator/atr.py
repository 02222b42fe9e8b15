"""The answer to reset (TS 102 221 6.3)."""

from functools import reduce
from operator import xor

# T=1 has an information field of 254 bytes, BWI 4 and CWI 5.
_PROTOCOLS = {"T=0": "80", "T=1": "81 B1 FE 45"}


def every_answer_to_reset() -> set[bytes]:
    return {answer_to_reset(each, channels) for each in _PROTOCOLS for channels in range(2, 9)}


def answer_to_reset(protocol: str, logical_channels: int) -> bytes:
    """Clock stop and classes A, B and C; selection by full or partial DF name, path, identifier,
    SFI and record number; logical channels that the card assigns, where 8 means 8 or more.
    """
    body = bytes.fromhex(f"97 96 {_PROTOCOLS[protocol]} 1F C7 80 31 E0 73 FE 21")
    body += bytes((0x10 | min(logical_channels, 8) - 1,))
    return b"\x3b" + body + bytes((reduce(xor, body),))
