"""A secured packet, built and decoded, against the calls to `cryptography` that it needs."""

from __future__ import annotations

import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from timeit import Timer

from cryptography.hazmat.decrepit.ciphers.algorithms import TripleDES
from cryptography.hazmat.primitives.ciphers import Cipher
from cryptography.hazmat.primitives.ciphers.algorithms import AES
from cryptography.hazmat.primitives.ciphers.modes import CBC
from cryptography.hazmat.primitives.cmac import CMAC

from bench.results import Results, ratio
from uicctest.codec.ota.packet import CommandHeader, build_command, read_command
from uicctest.codec.ota.security import Keys, Spi

Work = Callable[[], bytes]

DATA = bytes(range(40))
KEYS = Keys(kic=bytes(range(16)), kid=bytes(range(16, 32)))
KEY_FIELDS = {"3DES": 0x15, "AES": 0x12}
_SPI, _TAR, _COUNTER = bytes.fromhex("16 21"), bytes.fromhex("B0 00 10"), 1
_CLEAR, _CHECKSUM = 10, slice(6, 14)  # TS 102 225 table 2: CPL to TAR; the CC after CNTR and PCNTR
_ROUNDS, _CALLS = 41, 200


def library_calls(algorithm: str) -> Work:
    """Return a function that builds a command packet, opens it as a card does, and returns it."""
    header = CommandHeader(Spi.parse(_SPI), KEY_FIELDS[algorithm], KEY_FIELDS[algorithm], _TAR)

    def work() -> bytes:
        packet = build_command(header, _COUNTER, DATA, KEYS)
        read_command(packet).open(KEYS)
        return packet

    return work


def _bare_primitives(algorithm: str) -> tuple[Cipher[CBC], Callable[[bytes], bytes]]:
    if algorithm == "AES":
        keyed = CMAC(AES(KEYS.kid))

        def cmac(data: bytes) -> bytes:
            mac = keyed.copy()
            mac.update(data)
            return mac.finalize()

        return Cipher(AES(KEYS.kic), CBC(bytes(16))), cmac
    cipher, chain = (Cipher(TripleDES(k + k[:8]), CBC(bytes(8))) for k in (KEYS.kic, KEYS.kid))
    return cipher, lambda data: chain.encryptor().update(data)


def bare_calls(algorithm: str, *, keeps_keys: bool) -> Work:
    """Return a function that checksums, enciphers, deciphers and checksums ready-made bytes.

    It returns the ciphered part. With `keeps_keys` the objects for the keys are made only once.
    """
    packet = library_calls(algorithm)()
    body = _bare_primitives(algorithm)[0].decryptor().update(packet[_CLEAR:])
    signed = packet[:_CLEAR] + body[: _CHECKSUM.start] + body[_CHECKSUM.stop :]
    signed += bytes(-len(signed) % 8 if algorithm == "3DES" else 0)
    kept = _bare_primitives(algorithm) if keeps_keys else None

    def work() -> bytes:
        cipher, checksum = kept or _bare_primitives(algorithm)
        checksum(signed)
        ciphered = cipher.encryptor().update(body)
        cipher, checksum = kept or _bare_primitives(algorithm)
        cipher.decryptor().update(ciphered)
        checksum(signed)
        return ciphered

    return work


def _microseconds(*works: Work) -> list[float]:
    """Time them in turn, so that a change in the machine's speed meets them all."""
    timers = [Timer(work, timer=time.process_time) for work in works]
    rounds = [[timer.timeit(_CALLS) for timer in timers] for _ in range(_ROUNDS)]
    return [median(times) / _CALLS * 1e6 for times in zip(*rounds, strict=True)]


def measure(_folder: Path, results: Results) -> None:
    for algorithm in KEY_FIELDS:
        ours, bare, kept = _microseconds(
            library_calls(algorithm),
            bare_calls(algorithm, keeps_keys=False),
            bare_calls(algorithm, keeps_keys=True),
        )
        results.figures += [
            ratio(f"{algorithm} packet / bare calls", ours, bare, 2, "µs"),
            ratio(f"{algorithm} packet / bare calls with the keys kept", ours, kept, 2, "µs"),
        ]
