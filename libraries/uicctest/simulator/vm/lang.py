"""java.lang, and the exceptions of java.io and java.rmi."""

from uicctest.simulator.vm.binding import LANG, OBJECT, NativeClass, NativePackage, do_nothing

IO = NativePackage("java.io", "A0000000620002", (1, 0))
RMI = NativePackage("java.rmi", "A0000000620003", (1, 0))

OBJECT.static(0, "void <init>()")(do_nothing)


@OBJECT.method(0, "boolean equals(Object)")
def equals(vm: object, this: object, other: object) -> bool:
    return this is other


def _throwable(
    name: str, token: int, extends: NativeClass, package: NativePackage = LANG
) -> NativeClass:
    cls = package.define(name, token, extends)
    cls.static(0, "void <init>()")(do_nothing)
    return cls


THROWABLE = _throwable("Throwable", 1, OBJECT)
EXCEPTION = _throwable("Exception", 2, THROWABLE)
RUNTIME_EXCEPTION = _throwable("RuntimeException", 3, EXCEPTION)
_INDEX_OUT_OF_BOUNDS = _throwable("IndexOutOfBoundsException", 4, RUNTIME_EXCEPTION)
OUT_OF_BOUNDS = _throwable("ArrayIndexOutOfBoundsException", 5, _INDEX_OUT_OF_BOUNDS)
NEGATIVE_SIZE = _throwable("NegativeArraySizeException", 6, RUNTIME_EXCEPTION)
NULL_POINTER = _throwable("NullPointerException", 7, RUNTIME_EXCEPTION)
CLASS_CAST = _throwable("ClassCastException", 8, RUNTIME_EXCEPTION)
ARITHMETIC = _throwable("ArithmeticException", 9, RUNTIME_EXCEPTION)
SECURITY = _throwable("SecurityException", 10, RUNTIME_EXCEPTION)
ARRAY_STORE = _throwable("ArrayStoreException", 11, RUNTIME_EXCEPTION)

RMI.interface("Remote", 0)
_throwable("RemoteException", 1, _throwable("IOException", 0, EXCEPTION, IO), RMI)
