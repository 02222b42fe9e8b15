"""SCP03 (GlobalPlatform Amendment D 1.1.1)."""

from __future__ import annotations

from operator import xor

from uicctest.codec.apdu import Command
from uicctest.codec.gp.keys import Key
from uicctest.codec.gp.scp.handshake import CRYPTOGRAM_SIZE
from uicctest.codec.gp.scp.session import MAC_SIZE, Level, Session, StaticKeys, padded, unpadded
from uicctest.codec.ota.algorithms import Checksum, Cipher, checksum, decrypt, encrypt

_BLOCK = 16
_CARD_CRYPTOGRAM, _HOST_CRYPTOGRAM, _S_ENC, _S_MAC = 0x00, 0x01, 0x04, 0x06  # table 4-1


def _derive(key: bytes, constant: int, context: bytes, size: int) -> bytes:
    """4.1.5. Two blocks are enough for the longest key."""
    head = bytes(11) + bytes((constant, 0)) + (8 * size).to_bytes(2)
    blocks = (
        checksum(Checksum.AES_CMAC, key, head + bytes((n,)) + context, _BLOCK) for n in (1, 2)
    )
    return b"".join(blocks)[:size]


class Scp03(Session):
    block_size = _BLOCK

    def __init__(self, keys: StaticKeys, host_challenge: bytes, card_challenge: bytes) -> None:
        context = host_challenge + card_challenge
        self._enc = _derive(keys.enc, _S_ENC, context, len(keys.enc))
        self._s_mac = _derive(keys.mac, _S_MAC, context, len(keys.mac))
        self.dek = Key.of("aes", keys.dek) if keys.dek else None  # 6.2.8: the static key
        self.card_cryptogram = _derive(self._s_mac, _CARD_CRYPTOGRAM, context, CRYPTOGRAM_SIZE)
        self.host_cryptogram = _derive(self._s_mac, _HOST_CRYPTOGRAM, context, CRYPTOGRAM_SIZE)
        self._chain = bytes(_BLOCK)
        self._counter = 0

    def _protect(self, command: Command) -> bytes:
        """The MAC covers the ciphered data (6.2.6)."""
        data = command.data
        if self.level is Level.CIPHERED:
            icv = self._next_icv()
            data = data and encrypt(Cipher.AES_CBC, self._enc, _mixed(icv, padded(data, _BLOCK)))
        return data + self._mac(command, data)

    def _open(self, command: Command, mac: bytes) -> bytes:
        data = command.data
        self._verify(command, data, mac)
        if self.level is Level.CIPHERED:
            icv = self._next_icv()
            data = data and unpadded(_mixed(icv, decrypt(Cipher.AES_CBC, self._enc, data)), _BLOCK)
        return data

    def _next_icv(self) -> bytes:
        """A command without data counts too (6.2.6)."""
        self._counter += 1
        return encrypt(Cipher.AES_CBC, self._enc, self._counter.to_bytes(_BLOCK))

    def _next_mac(self, message: bytes) -> bytes:
        self._chain = checksum(Checksum.AES_CMAC, self._s_mac, self._chain + message, _BLOCK)
        return self._chain[:MAC_SIZE]


def _mixed(icv: bytes, blocks: bytes) -> bytes:
    """CBC from an ICV is CBC from zero, with the ICV added to the first plain block."""
    return bytes(map(xor, icv, blocks)) + blocks[_BLOCK:]
