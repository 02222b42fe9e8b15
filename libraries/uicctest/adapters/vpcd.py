"""Puts a card object into a slot of vpcd, the virtual PC/SC reader."""

from __future__ import annotations

import socket
import time
from contextlib import suppress

from uicctest.adapters.card import Card
from uicctest.errors import CardUnavailable

LOOPBACK = "127.0.0.1"
DEFAULT_PORT = 35963

_POWER_ON, _RESET, _GET_ATR = b"\x01", b"\x02", b"\x04"
_PATIENCE = 5.0


def connect(port: int, patience: float = _PATIENCE) -> socket.socket:
    """Connect to a slot on this machine, giving pcscd `patience` seconds to start."""
    deadline = time.monotonic() + patience
    while True:
        try:
            slot = socket.create_connection((LOOPBACK, port))
        except OSError as error:
            if time.monotonic() >= deadline:
                raise CardUnavailable(
                    f"No virtual reader listens on {LOOPBACK}:{port} ({error.strerror}). "
                    "Install vpcd (Debian: vsmartcard-vpcd) and start pcscd."
                ) from None
            time.sleep(0.05)
        else:
            slot.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return slot


def serve(card: Card, slot: socket.socket) -> None:
    """Answer vpcd until it closes the connection."""
    atr = card.reset()
    with suppress(ConnectionError):
        while True:
            frame = _receive(slot, int.from_bytes(_receive(slot, 2)))
            if frame in (_POWER_ON, _RESET):
                atr = card.reset()
            elif frame == _GET_ATR:  # a poll for the card's presence, so no reset
                _send(slot, atr)
            elif len(frame) > 1:
                _send(slot, card.transmit(frame))


def _send(slot: socket.socket, payload: bytes) -> None:
    slot.sendall(len(payload).to_bytes(2) + payload)


def _receive(slot: socket.socket, count: int) -> bytes:
    data = b""
    while len(data) < count:
        # vpcd sends length and payload apart; a delayed ACK between them costs 40 ms an APDU.
        if quick_ack := getattr(socket, "TCP_QUICKACK", None):
            slot.setsockopt(socket.IPPROTO_TCP, quick_ack, 1)
        if not (part := slot.recv(count - len(data))):
            raise ConnectionResetError
        data += part
    return data
