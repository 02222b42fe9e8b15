"""The classes of javacard.security and javacardx.crypto, and what their algorithms share."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from enum import IntEnum
from typing import TypeVar

from uicctest.simulator.api.aids import CRYPTO_AID, SECURITY_AID
from uicctest.simulator.api.security.constants import constant_name
from uicctest.simulator.vm.binding import NativePackage
from uicctest.simulator.vm.classes import JavaError
from uicctest.simulator.vm.framework import CARD_RUNTIME_EXCEPTION
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard
from uicctest.simulator.vm.runtime import log

T = TypeVar("T")

PUBLIC_KEY_WORK = 250
"""The API calls that one operation with RSA or on a curve counts as."""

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
HMAC_KEY = _PACKAGE.interface("HMACKey", 23, SECRET_KEY)
PRIVATE_KEY = _PACKAGE.interface("PrivateKey", 2, KEY)
PUBLIC_KEY = _PACKAGE.interface("PublicKey", 3, KEY)
RSA_CRT_KEY = _PACKAGE.interface("RSAPrivateCrtKey", 7, PRIVATE_KEY)
RSA_PRIVATE_KEY = _PACKAGE.interface("RSAPrivateKey", 8, PRIVATE_KEY)
RSA_PUBLIC_KEY = _PACKAGE.interface("RSAPublicKey", 9, PUBLIC_KEY)
EC_KEY = _PACKAGE.interface("ECKey", 17)
EC_PRIVATE_KEY = _PACKAGE.interface("ECPrivateKey", 18, PRIVATE_KEY, EC_KEY)
EC_PUBLIC_KEY = _PACKAGE.interface("ECPublicKey", 19, PUBLIC_KEY, EC_KEY)
KEY_PAIR = _PACKAGE.define("KeyPair", 16)
KEY_AGREEMENT = _PACKAGE.define("KeyAgreement", 22)

CRYPTO_PACKAGE = NativePackage("javacardx.crypto", CRYPTO_AID, (1, 6))
KEY_ENCRYPTION = CRYPTO_PACKAGE.interface("KeyEncryption", 0)
CIPHER = CRYPTO_PACKAGE.define("Cipher", 1)


class CryptoReason(IntEnum):
    ILLEGAL_VALUE = 1
    UNINITIALIZED_KEY = 2
    NO_SUCH_ALGORITHM = 3
    INVALID_INIT = 4
    ILLEGAL_USE = 5


def lacking(what: str) -> JavaError:
    """An applet may catch this and go on, so the log has it too."""
    log.info("an applet asked for %s, which the simulator lacks", what)
    return CRYPTO_EXCEPTION.error(CryptoReason.NO_SUCH_ALGORITHM, f"the simulator lacks {what}")


def choose(offered: Mapping[int, T], number: int, family: str) -> T:
    """`family` is how the names of the constants start, such as `Cipher.ALG_`."""
    if number not in offered:
        raise lacking(constant_name(family, number))
    return offered[number]


@contextmanager
def refusing(reason: CryptoReason) -> Iterator[None]:
    """Turn the arithmetic's complaint about a key or a message into a CryptoException."""
    try:
        yield
    except ValueError as error:
        raise CRYPTO_EXCEPTION.error(reason, str(error)) from None


def read_input(vm: JavaCard, array: ByteArray | None, offset: int, length: int) -> bytes:
    """Read what an algorithm is to work on. Its work counts toward the limit on API calls."""
    data = vm.read(array, offset, length)
    vm.running.spend(2 + length // 128)
    return data


def get_algorithm(vm: JavaCard, this: JavaObject) -> int:
    return int(this.state.number)
