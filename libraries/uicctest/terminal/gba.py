"""The phone and the bootstrapping server of GBA_U (TS 33.220 5.3)."""

from __future__ import annotations

import secrets
from dataclasses import dataclass, field

from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes

from uicctest.codec import aka
from uicctest.codec.apdu import Command, Ins
from uicctest.codec.status import Sw, is_success
from uicctest.codec.tlv import lv, tlv
from uicctest.errors import CardFault, CommandRefused
from uicctest.terminal.link import Link

_AMF = bytes(2)
_SQN_STEP = 32  # the low five bits are an index (TS 33.102 C.3.2)
_AUTS_SIZE = 14


@dataclass(slots=True)
class Bootstrapper:
    link: Link
    k: bytes = field(repr=False)
    opc: bytes = field(repr=False)
    mac_hash: aka.MacHash
    impi: bytes
    _sqn: int = 0
    _rejection: CommandRefused | None = None

    def bootstrap(self) -> aka.BootstrappedKey:
        """A card that is ahead tells its sequence number, so none is ever jumped."""
        functions, answer = self._challenge()
        if answer[:2] == bytes((aka.OUT_OF_SEQUENCE, _AUTS_SIZE)):
            sqn = aka.xor(functions.resynchronisation_ak, answer[2:8])
            if answer[8:] != functions.resynchronisation_mac(sqn):
                raise CardFault("The card's request to resynchronise (AUTS) has a wrong MAC.")
            self._sqn = int.from_bytes(sqn)
            functions, answer = self._challenge()
        if answer != tlv(aka.SUCCESS, aka.gba_res(functions.res)):
            raise CardFault(
                "Bootstrapping did not return tag DB and RES with its last bit flipped."
            )
        return aka.BootstrappedKey(functions.ck + functions.ik, functions.rand)

    def derive(self, key: aka.BootstrappedKey, naf_id: bytes) -> bytes:
        """Have the card derive the NAF's keys; return Ks_int_NAF."""
        answer = self._authenticate("NAF derivation", aka.NAF_DERIVATION, naf_id, self.impi)
        if answer != tlv(aka.SUCCESS, key.external_key(self.impi, naf_id)):
            raise CardFault("NAF derivation did not return tag DB and the right Ks_ext_NAF.")
        return key.internal_key(self.impi, naf_id)

    def _challenge(self) -> tuple[aka.Milenage, bytes]:
        self._sqn = (self._sqn + _SQN_STEP) % (1 << 8 * aka.SQN_SIZE)
        sqn = self._sqn.to_bytes(aka.SQN_SIZE)
        functions = aka.Milenage(self.k, self.opc, secrets.token_bytes(aka.RAND_SIZE))
        mac = aka.gba_mac(functions.mac(sqn, _AMF), functions.ik, self.mac_hash)
        autn = aka.xor(sqn, functions.ak) + _AMF + mac
        return functions, self._authenticate(
            "Bootstrapping", aka.BOOTSTRAPPING, functions.rand, autn
        )

    def _authenticate(self, step: str, mode: int, *fields: bytes) -> bytes:
        if self._rejection:  # keys that the card has rejected are not tried again
            raise self._rejection
        data = bytes((mode,)) + b"".join(map(lv, fields))
        with self.link.secret_replies():
            reply = self.link.send(Command(0, Ins.AUTHENTICATE, 0, aka.GBA_CONTEXT, data, 0))
        if reply.sw == Sw.AUTHENTICATION_ERROR:
            self._rejection = CommandRefused(step, reply.sw, "Check [gba] in the profile.")
            raise self._rejection
        if not is_success(reply.sw):
            raise CommandRefused(step, reply.sw)
        return reply.data


def decipherments(internal_key: bytes, ciphertext: bytes) -> list[bytes]:
    """Decipher by AES with the whole key and with either half; TS 31.130 does not say which."""
    mode = modes.CBC(bytes(16))
    return [
        Cipher(algorithms.AES(key), mode).decryptor().update(ciphertext)
        for key in (internal_key, internal_key[:16], internal_key[16:])
    ]
