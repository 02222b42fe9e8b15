"""SCP03 (GlobalPlatform Amendment D 1.1.1)."""

from __future__ import annotations

import hmac
from operator import xor

from uicctest.codec.apdu import Command, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.gp.keys import Key
from uicctest.codec.gp.scp.session import Level, Session, StaticKeys, padded, unpadded
from uicctest.codec.ota.algorithms import Checksum, Cipher, checksum, decrypt, encrypt
from uicctest.codec.status import Sw, is_success, is_warning

_BLOCK = 16
_CARD_CRYPTOGRAM, _HOST_CRYPTOGRAM, _CARD_CHALLENGE = 0x00, 0x01, 0x02  # table 4-1
_S_ENC, _S_MAC, _S_RMAC = 0x04, 0x06, 0x07
_R_ENCRYPTION = 0x20  # table 7-3


def _derive(key: bytes, constant: int, context: bytes, size: int) -> bytes:
    """4.1.5. Two blocks are enough for the longest key."""
    head = bytes(11) + bytes((constant, 0)) + (8 * size).to_bytes(2)
    blocks = (
        checksum(Checksum.AES_CMAC, key, head + bytes((n,)) + context, _BLOCK) for n in (1, 2)
    )
    return b"".join(blocks)[:size]


def pseudo_random_challenge(keys: StaticKeys, counter: bytes, aid: bytes, size: int) -> bytes:
    """6.2.2.1."""
    return _derive(keys.enc, _CARD_CHALLENGE, counter + aid, size)


class Scp03(Session):
    block_size = _BLOCK

    def __init__(self, keys: StaticKeys, host_challenge: bytes, card_challenge: bytes) -> None:
        context = host_challenge + card_challenge
        self._enc = _derive(keys.enc, _S_ENC, context, len(keys.enc))
        self._s_mac = _derive(keys.mac, _S_MAC, context, len(keys.mac))
        self._s_rmac = _derive(keys.mac, _S_RMAC, context, len(keys.mac))
        self.mac_size = len(host_challenge)
        self.dek = Key.of("aes", keys.dek) if keys.dek else None  # 6.2.8: the static key
        self.card_cryptogram = _derive(self._s_mac, _CARD_CRYPTOGRAM, context, self.mac_size)
        self.host_cryptogram = _derive(self._s_mac, _HOST_CRYPTOGRAM, context, self.mac_size)
        self._chain = bytes(_BLOCK)
        self._counter = 0

    def open_response(self, response: Response) -> Response:
        """An error has no MAC (6.2.5)."""
        if not self.response_level or not (is_success(response.sw) or is_warning(response.sw)):
            return response
        data, mac = response.data[: -self.mac_size], response.data[-self.mac_size :]
        # The toolkit may turn 90 00 into 91 XX after the security domain has made the MAC.
        statuses = {response.sw, Sw.OK if is_success(response.sw) else response.sw}
        if not any(hmac.compare_digest(self._r_mac(data, sw), mac) for sw in statuses):
            raise CodecError("the response's MAC is wrong")
        if data and self.response_level & _R_ENCRYPTION:  # 6.2.7
            icv = encrypt(Cipher.AES_CBC, self._enc, b"\x80" + self._counter.to_bytes(_BLOCK - 1))
            data = unpadded(_mixed(icv, decrypt(Cipher.AES_CBC, self._enc, data)), _BLOCK)
        return Response(data, response.sw)

    def _r_mac(self, data: bytes, sw: int) -> bytes:
        message = self._chain + data + sw.to_bytes(2)
        return checksum(Checksum.AES_CMAC, self._s_rmac, message, _BLOCK)[: self.mac_size]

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
        return self._chain[: self.mac_size]


def _mixed(icv: bytes, blocks: bytes) -> bytes:
    """CBC from an ICV is CBC from zero, with the ICV added to the first plain block."""
    return bytes(map(xor, icv, blocks)) + blocks[_BLOCK:]
