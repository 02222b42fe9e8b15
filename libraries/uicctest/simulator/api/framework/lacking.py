"""The classes that Java Card 3.0.5 adds. They are declared, so that a call fails with its name."""

from uicctest.simulator.vm.framework import FRAMEWORK, PIN

_OWNER_PIN_X = FRAMEWORK.interface("OwnerPINx", 19, PIN)
_OWNER_PIN_X.declare_from(
    4,
    "void update(byte[], short, byte)",
    "byte getTryLimit()",
    "void setTryLimit(byte)",
    "void setTriesRemaining(byte)",
)
FRAMEWORK.interface("OwnerPINxWithPredecrement", 20, _OWNER_PIN_X).declare(
    8, "byte decrementTriesRemaining()"
)
FRAMEWORK.define("OwnerPINBuilder", 21).declare(
    0, "PIN buildOwnerPIN(byte, byte, byte)", static=True
)
FRAMEWORK.define("SensitiveArrays", 22).declare_from(
    0,
    "void assertIntegrity(Object)",
    "boolean isIntegritySensitive(Object)",
    "boolean isIntegritySensitiveArraysSupported()",
    "Object makeIntegritySensitiveArray(byte, byte, short)",
    "short clearArray(Object)",
    static=True,
)
