"""The state of a key: its named components, in arrays that transactions and resets reach."""

from __future__ import annotations

from dataclasses import dataclass

from uicctest.simulator.api.security.package import CRYPTO_EXCEPTION, CryptoReason
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

SECRET = "Key"
"""The one component of a DES, AES or HMAC key."""
COFACTOR = "K"
"""An EC key can be used without this one."""
DOMAIN = ("Field", "A", "B", "G", "R")
LENGTH_BYTES = 2


@dataclass(slots=True)
class KeyStore:
    """Each array holds a component's length, which is 0 until it is set, and then its value."""

    type: int
    bits: int
    components: dict[str, ByteArray]
    cipher: JavaObject | None = None

    @property
    def references(self) -> tuple[JavaObject | None, ...]:
        return *self.components.values(), self.cipher

    @property
    def is_initialized(self) -> bool:
        return all(self.has(name) for name in self.components if name != COFACTOR)

    def has(self, name: str) -> bool:
        return any(self.components[name].data[:LENGTH_BYTES])

    def capacity(self, name: str) -> int:
        return len(self.components[name].data) - LENGTH_BYTES

    def get(self, name: str) -> bytes:
        if not self.has(name):
            raise CRYPTO_EXCEPTION.error(CryptoReason.UNINITIALIZED_KEY, f"{name} is not set")
        data = self.components[name].data
        return bytes(data[LENGTH_BYTES:][: int.from_bytes(data[:LENGTH_BYTES])])

    def number(self, name: str) -> int:
        return int.from_bytes(self.get(name))

    def put(self, vm: JavaCard, name: str, value: bytes) -> None:
        if not 0 < len(value) <= self.capacity(name):
            cause = f"this key's {name} has 1 to {self.capacity(name)} bytes, not {len(value)}"
            raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE, cause)
        vm.write(self.components[name], 0, len(value).to_bytes(LENGTH_BYTES) + value)

    def put_number(self, vm: JavaCard, name: str, value: int, size: int = 0) -> None:
        self.put(vm, name, value.to_bytes(max(size, bytes_for(value.bit_length()))))

    def require_initialized(self) -> KeyStore:
        for name in self.components:
            if name != COFACTOR:
                self.get(name)
        return self


def bytes_for(bits: int) -> int:
    return (bits + 7) // 8
