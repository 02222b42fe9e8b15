"""javacard.security and javacardx.crypto. Few applets use them, so they are imported late."""

from collections.abc import Callable

from uicctest.simulator.api.binding import NativePackage

SECURITY_AID, CRYPTO_AID = "A0000000620102", "A0000000620201"


def _security() -> NativePackage:
    from uicctest.simulator.api.security import digests, keys, macs, package  # noqa: F401

    return package.SECURITY_PACKAGE


def _crypto() -> NativePackage:
    from uicctest.simulator.api.security import ciphers, package  # noqa: F401

    return package.CRYPTO_PACKAGE


LATE_PACKAGES: dict[bytes, Callable[[], NativePackage]] = {
    bytes.fromhex(SECURITY_AID): _security,
    bytes.fromhex(CRYPTO_AID): _crypto,
}
