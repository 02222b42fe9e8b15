"""uicc.usim.gba_u (TS 31.130 clause 10). The tokens are those of data/applets/gba-api."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from uicctest.simulator.api.aids import GBA_U_AID
from uicctest.simulator.api.security import ciphers
from uicctest.simulator.api.security.blocks import Engine
from uicctest.simulator.api.security.package import (
    AES_KEY,
    CRYPTO_EXCEPTION,
    CryptoReason,
    choose,
    get_algorithm,
)
from uicctest.simulator.choices import Choices
from uicctest.simulator.usim import Usim
from uicctest.simulator.vm.binding import NativePackage
from uicctest.simulator.vm.framework import CARD_RUNTIME_EXCEPTION
from uicctest.simulator.vm.heap import AppletInstance, ByteArray, JavaObject, entry_point
from uicctest.simulator.vm.javacard import JavaCard

Bytes = ByteArray | None

PACKAGE = NativePackage("uicc.usim.gba_u", GBA_U_AID, (1, 0))
GBA_CIPHER = PACKAGE.define("GBAUCipher", 0)
GBA_EXCEPTION = PACKAGE.exception("GBAUException", 1, CARD_RUNTIME_EXCEPTION)

_ALGORITHMS = {n: each for n, each in ciphers.BLOCK_ALGORITHMS.items() if each[0] is AES_KEY}


class GbaReason(IntEnum):
    GBA_U_UNALLOWED_ACCESS = 1
    GBA_U_NOT_AVAILABLE = 2
    GBA_U_BOOTSTRAP_NOT_DONE = 3
    GBA_U_NAF_DERIVATION_NOT_DONE = 4


@dataclass(slots=True)
class NafEngine(Engine):
    """Ciphers with all 256 bits of Ks_int_NAF."""

    card: JavaCard | None = None
    user: AppletInstance | None = None
    naf_id: bytes = b""
    kept_key: bytes | None = None

    def secret(self) -> bytes:
        # All applets share the one instance, and none may use what another has set up.
        if self.card is None or self.card.applet is not self.user:
            raise CRYPTO_EXCEPTION.error(CryptoReason.INVALID_INIT)
        key = self.kept_key or self.card.service(Usim).internal_key(self.naf_id)
        if key is None:
            raise CRYPTO_EXCEPTION.error(CryptoReason.UNINITIALIZED_KEY)
        return key


class _SystemCipher:
    def __init__(self) -> None:
        self.instance = entry_point(GBA_CIPHER, temporary=True)


GBA_CIPHER.method(1, "short doFinal(byte[], short, short, byte[], short)")(ciphers.do_final)
GBA_CIPHER.method(2, "byte getAlgorithm()")(get_algorithm)
GBA_CIPHER.method(5, "short update(byte[], short, short, byte[], short)")(ciphers.update)


@GBA_CIPHER.static(1, "GBAUCipher getInstance(byte, boolean)")
def get_instance(vm: JavaCard, number: int, external_access: int) -> JavaObject:
    instance = vm.service(_SystemCipher).instance
    instance.state = NafEngine(number, *choose(_ALGORITHMS, number, "Cipher.ALG_"))
    return instance


@GBA_CIPHER.method(3, "void init(byte, byte[], short, short, byte[], short, short)")
def init(
    vm: JavaCard,
    this: JavaObject,
    mode: int,
    adf: Bytes,
    adf_offset: int,
    adf_length: int,
    naf: Bytes,
    naf_offset: int,
    naf_length: int,
) -> None:
    if mode not in (1, 2):
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE)
    aid, naf_id = vm.read(adf, adf_offset, adf_length), vm.read(naf, naf_offset, naf_length)
    usim, applet = vm.service(Usim), vm.applet
    if aid != usim.aid or applet is None or not usim.allows(applet.aid, naf_id):
        raise GBA_EXCEPTION.error(GbaReason.GBA_U_UNALLOWED_ACCESS)
    if not usim.has_gba:
        raise GBA_EXCEPTION.error(GbaReason.GBA_U_NOT_AVAILABLE)
    if not usim.is_bootstrapped:
        raise GBA_EXCEPTION.error(GbaReason.GBA_U_BOOTSTRAP_NOT_DONE)
    if usim.internal_key(naf_id) is None:
        raise GBA_EXCEPTION.error(GbaReason.GBA_U_NAF_DERIVATION_NOT_DONE)
    engine: NafEngine = this.state
    engine.card, engine.user, engine.naf_id, engine.mode = vm, applet, naf_id, mode
    if vm.service(Choices).gba_cipher_keeps_key:
        engine.kept_key = usim.internal_key(naf_id)
    engine.restart()


@GBA_CIPHER.method(
    4, "void init(byte, byte[], short, short, byte[], short, short, byte[], short, short)"
)
def init_with_iv(vm: JavaCard, this: JavaObject, *arguments: Any) -> None:
    *others, array, offset, length = arguments
    if not this.state.takes_iv or length != this.state.block_size:
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE)
    iv = vm.read(array, offset, length)
    init(vm, this, *others)
    this.state.iv = iv
