"""SCP02 with explicit initiation (GlobalPlatform annex E)."""

from __future__ import annotations

from operator import xor

from uicctest.codec.apdu import Command, class_on_channel
from uicctest.codec.gp.keys import Key
from uicctest.codec.gp.scp.session import Level, Session, StaticKeys, padded, plain_class, unpadded
from uicctest.codec.ota.algorithms import Checksum, Cipher, checksum, decrypt, encrypt

COUNTER_SIZE = 2
LAST_COUNTER = 0x7FFF
"""A card need not count further (E.1.2)."""
# In the parameter "i" (table E-1).
_UNMODIFIED_APDU, EXPLICIT, _CIPHERED_ICV, WELL_KNOWN_CHALLENGE = 0x02, 0x04, 0x10, 0x40
USUAL_OPTIONS = 0x15
_BLOCK = 8
_C_MAC, _ENC, _DEK = 0x0101, 0x0182, 0x0181


def _session_key(key: bytes, constant: int, counter: bytes) -> bytes:
    """E.4.1."""
    return encrypt(Cipher.DES2_CBC, key, constant.to_bytes(2) + counter + bytes(12))


def _retail_mac(key: bytes, icv: bytes, message: bytes) -> bytes:
    """Single DES with a final triple DES (B.1.2.2)."""
    blocks = padded(message, _BLOCK)
    blocks = bytes(map(xor, icv, blocks)) + blocks[_BLOCK:]
    chained = checksum(Checksum.DES_MAC, key[:_BLOCK], blocks[:-_BLOCK]) or bytes(_BLOCK)
    return encrypt(Cipher.DES2_CBC, key, bytes(map(xor, chained, blocks[-_BLOCK:])))


def pseudo_random_challenge(keys: StaticKeys, counter: int, aid: bytes) -> bytes:
    """Return the sequence counter, and after it the card challenge of i = 55 (E.4.2.3)."""
    coded = counter.to_bytes(COUNTER_SIZE)
    return coded + _retail_mac(_session_key(keys.mac, _C_MAC, coded), bytes(_BLOCK), aid)[:6]


class Scp02(Session):
    block_size = _BLOCK

    def __init__(
        self,
        keys: StaticKeys,
        host_challenge: bytes,
        card_challenge: bytes,
        options: int = USUAL_OPTIONS,
    ) -> None:
        """`card_challenge` starts with the sequence counter, and `options` is the parameter "i"."""
        self._options = options
        counter = card_challenge[:COUNTER_SIZE]
        self._enc = _session_key(keys.enc, _ENC, counter)
        self._c_mac = _session_key(keys.mac, _C_MAC, counter)
        self.dek = Key.of("3des", _session_key(keys.dek, _DEK, counter)) if keys.dek else None
        self.card_cryptogram = self._cryptogram(host_challenge + card_challenge)
        self.host_cryptogram = self._cryptogram(card_challenge + host_challenge)
        self._icv = bytes(_BLOCK)

    def _cryptogram(self, challenges: bytes) -> bytes:
        """E.4.2."""
        return checksum(Checksum.DES2_MAC, self._enc, padded(challenges, _BLOCK))

    def _protect(self, command: Command) -> bytes:
        """The MAC covers the plain data (E.4.6)."""
        data, mac = command.data, self._mac(command, command.data)
        if self.level is Level.CIPHERED:
            data = encrypt(Cipher.DES2_CBC, self._enc, padded(data, _BLOCK))
        return data + mac

    def _open(self, command: Command, mac: bytes) -> bytes:
        data = command.data
        # E.4.6 does not say whether an empty data field is padded, so both forms are taken.
        if self.level is Level.CIPHERED and data:
            data = unpadded(decrypt(Cipher.DES2_CBC, self._enc, data), _BLOCK)
        self._verify(command, data, mac)
        return data

    def _mac(self, command: Command, data: bytes) -> bytes:
        if not self._options & _UNMODIFIED_APDU:  # E.4.4
            return super()._mac(command, data)
        cla = class_on_channel(plain_class(command.cla), 0)
        return self._next_mac(bytes((cla, *command.header[1:], len(data))) + data)

    def _next_mac(self, message: bytes) -> bytes:
        self._icv = mac = _retail_mac(self._c_mac, self._icv, message)
        if self._options & _CIPHERED_ICV:  # E.3.4
            self._icv = encrypt(Cipher.DES_ECB, self._c_mac[:_BLOCK], mac)
        return mac
