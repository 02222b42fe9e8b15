"""What every Cipher, Signature and KeyAgreement has: a key, a mode, and input that waits."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass, field

from uicctest.simulator.api.security.key_store import KeyStore
from uicctest.simulator.api.security.package import CRYPTO_EXCEPTION, CryptoReason
from uicctest.simulator.vm.heap import ByteArray, JavaObject
from uicctest.simulator.vm.javacard import JavaCard

DECRYPT = SIGN = 1
ENCRYPT = VERIFY = 2


@dataclass(slots=True)
class Operation:
    """`number` is the algorithm's, or 0 if it has none. `recipe` names it by its parts."""

    number: int
    _: KW_ONLY
    recipe: tuple[int, ...] = ()
    key: JavaObject | None = None
    mode: int = 0
    waiting: bytearray = field(default_factory=bytearray, repr=False)

    @property
    def references(self) -> tuple[JavaObject | None]:
        return (self.key,)

    @property
    def decrypts(self) -> bool:
        return self.mode == DECRYPT

    def accepts(self, key: JavaObject, mode: int) -> bool:
        raise NotImplementedError

    def accepts_iv(self, length: int) -> bool:
        return False

    def restart(self) -> None:
        self.waiting = bytearray()

    def usable_key(self) -> KeyStore:
        if self.key is None:
            raise CRYPTO_EXCEPTION.error(CryptoReason.INVALID_INIT, "init has not been called")
        store: KeyStore = self.key.state
        return store.require_initialized()

    def take_message(self, last: bytes) -> bytes:
        message = bytes(self.waiting) + last
        self.restart()
        return message


def init(vm: JavaCard, this: JavaObject, key: JavaObject | None, mode: int) -> None:
    operation: Operation = this.state
    if key is None or mode not in (1, 2) or not operation.accepts(vm.accessible(key), mode):
        cause = "the key or the mode does not suit the algorithm"
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE, cause)
    store_of(key).require_initialized()
    operation.key, operation.mode = key, mode
    operation.restart()


def init_with_iv(
    vm: JavaCard,
    this: JavaObject,
    key: JavaObject | None,
    mode: int,
    array: ByteArray | None,
    offset: int,
    length: int,
) -> None:
    if not this.state.accepts_iv(length):
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE)
    iv = vm.read(array, offset, length)
    init(vm, this, key, mode)
    this.state.iv = iv


def store_of(key: JavaObject) -> KeyStore:
    if not isinstance(key.state, KeyStore):
        cause = "the key is not from KeyBuilder"
        raise CRYPTO_EXCEPTION.error(CryptoReason.ILLEGAL_VALUE, cause)
    return key.state


def part_of_recipe(index: int, vm: JavaCard, this: JavaObject) -> int:
    return int(this.state.recipe[index])
