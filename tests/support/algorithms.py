"""Calls javacard.security and javacardx.crypto as an applet would."""

import pytest

from support.javacard import inside_an_applet, native
from uicctest.simulator.api.aids import CRYPTO_AID, SECURITY_AID
from uicctest.simulator.api.security.package import CRYPTO_EXCEPTION
from uicctest.simulator.vm.classes import JavaError

BUILD_KEY = "KeyBuilder.buildKey(byte,short"


def card_with_cryptography():
    card = inside_an_applet()
    for aid in map(bytes.fromhex, (CRYPTO_AID, SECURITY_AID)):
        card.api(aid)
    return card


def reason_of(vm, *call):
    with pytest.raises(JavaError) as thrown:
        native(vm, *call)
    assert thrown.value.cls is CRYPTO_EXCEPTION
    return thrown.value.reason


def engine(vm, cls, number, key, mode, iv=b""):
    made = native(vm, f"{cls}.getInstance(byte,boolean", number, 0)
    if iv:
        native(vm, f"{cls}.init(Key,byte,", made, key, mode, vm.new_bytes(iv), 0, len(iv))
    else:
        native(vm, f"{cls}.init(Key,byte)", made, key, mode)
    return made


def output(vm, name, this, data):
    target = vm.new_bytes(600)
    return bytes(target.data[: native(vm, name, this, vm.new_bytes(data), 0, len(data), target, 0)])


def key_with(vm, key_type, bits, **components):
    """Build a key, and set each component: `Modulus=...` calls setModulus."""
    key = native(vm, BUILD_KEY, key_type, bits, 0)
    for name, value in components.items():
        call(vm, key, f"set{name}", vm.new_bytes(value), 0, len(value))
    return key


def component(vm, key, name):
    target = vm.new_bytes(600)
    length = call(vm, key, f"get{name}", target, 1)
    return bytes(target.data[1 : 1 + length])


def call(vm, this, name, *arguments):
    """Call a method through its token, as invokeinterface and invokevirtual do."""
    cls, token = this.cls, this.cls.token_of(name)
    method = cls.implementation(cls, token) if cls.is_interface else cls.virtual(token)
    return vm.natives[method.name](vm, this, *arguments)


def verifies(vm, verifier, message, signature):
    parts = (vm.new_bytes(message), 0, len(message), vm.new_bytes(signature), 0, len(signature))
    return native(vm, "Signature.verify", verifier, *parts)
