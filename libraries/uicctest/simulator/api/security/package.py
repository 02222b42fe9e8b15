"""The classes of javacard.security and javacardx.crypto, and what their algorithms share."""

from __future__ import annotations

from collections.abc import Mapping
from enum import IntEnum
from typing import TypeVar

from uicctest.simulator.api.aids import CRYPTO_AID, SECURITY_AID
from uicctest.simulator.vm.binding import NativePackage
from uicctest.simulator.vm.framework import CARD_RUNTIME_EXCEPTION
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.runtime import log

T = TypeVar("T")

SECURITY_PACKAGE = _PACKAGE = NativePackage("javacard.security", SECURITY_AID, (1, 6))

KEY = _PACKAGE.interface("Key", 0)
SECRET_KEY = _PACKAGE.interface("SecretKey", 4, KEY)
DES_KEY = _PACKAGE.interface("DESKey", 10, SECRET_KEY)
MESSAGE_DIGEST = _PACKAGE.define("MessageDigest", 11)
CRYPTO_EXCEPTION = _PACKAGE.exception("CryptoException", 12, CARD_RUNTIME_EXCEPTION)
KEY_BUILDER = _PACKAGE.define("KeyBuilder", 13)
RANDOM_DATA = _PACKAGE.define("RandomData", 14)
SIGNATURE = _PACKAGE.define("Signature", 15)
AES_KEY = _PACKAGE.interface("AESKey", 20, SECRET_KEY)
CHECKSUM = _PACKAGE.define("Checksum", 21)

CRYPTO_PACKAGE = NativePackage("javacardx.crypto", CRYPTO_AID, (1, 6))
KEY_ENCRYPTION = CRYPTO_PACKAGE.interface("KeyEncryption", 0)
CIPHER = CRYPTO_PACKAGE.define("Cipher", 1)

# No such key can be built, but an applet that names one links, and can catch NO_SUCH_ALGORITHM.
_DSA, _EC = _PACKAGE.interface("DSAKey", 1), _PACKAGE.interface("ECKey", 17)
_PRIVATE, _PUBLIC = (
    _PACKAGE.interface("PrivateKey", 2, KEY),
    _PACKAGE.interface("PublicKey", 3, KEY),
)
_PACKAGE.interface("DSAPrivateKey", 5, _PRIVATE, _DSA)
_PACKAGE.interface("DSAPublicKey", 6, _PUBLIC, _DSA)
_PACKAGE.interface("RSAPrivateCrtKey", 7, _PRIVATE)
_PACKAGE.interface("RSAPrivateKey", 8, _PRIVATE)
_PACKAGE.interface("RSAPublicKey", 9, _PUBLIC)
_PACKAGE.interface("ECPrivateKey", 18, _PRIVATE, _EC)
_PACKAGE.interface("ECPublicKey", 19, _PUBLIC, _EC)
_PACKAGE.interface("HMACKey", 23, SECRET_KEY)
_KEY_PAIR = _PACKAGE.define("KeyPair", 16)
_KEY_PAIR.declare(0, "void <init>(byte, short)", static=True)
_KEY_PAIR.declare(1, "void <init>(PublicKey, PrivateKey)", static=True)
_PACKAGE.define("KeyAgreement", 22).declare(
    0, "KeyAgreement getInstance(byte, boolean)", static=True
)


class CryptoReason(IntEnum):
    ILLEGAL_VALUE = 1
    UNINITIALIZED_KEY = 2
    NO_SUCH_ALGORITHM = 3
    INVALID_INIT = 4
    ILLEGAL_USE = 5


def choose(offered: Mapping[int, T], number: int, what: str) -> T:
    if number not in offered:
        log.info("an applet asked for %s %d, which the simulator lacks", what, number)
        raise CRYPTO_EXCEPTION.error(CryptoReason.NO_SUCH_ALGORITHM)
    return offered[number]


def read_input(vm: JavaCard, array: ByteArray | None, offset: int, length: int) -> bytes:
    """Read what an algorithm is to work on. Its work counts toward the limit on API calls."""
    data = vm.read(array, offset, length)
    vm.running.spend(2 + length // 128)
    return data


def get_algorithm(vm: JavaCard, this: JavaObject) -> int:
    return int(this.state.number)
