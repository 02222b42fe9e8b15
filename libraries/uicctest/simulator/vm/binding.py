"""How an API package is declared: its classes, their tokens, and a Python function a method.

    UTIL = FRAMEWORK.define("Util", 16)

    @UTIL.static(5, "short makeShort(byte, byte)")
    def make_short(vm: JavaCard, high: int, low: int) -> int: ...

A function takes the card, then `this` if there is one, then the arguments. Numbers are signed,
and null is None. A function that waits for the terminal is a `Task`.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import cached_property
from typing import Any, NoReturn, TypeAlias, TypeVar

from uicctest.codec.frozen import frozen
from uicctest.simulator.vm.classes import JavaClass
from uicctest.simulator.vm.errors import Unsupported, VmFault
from uicctest.simulator.vm.numbers import to_byte, to_int, to_short

Native: TypeAlias = Callable[..., Any]
F = TypeVar("F", bound=Native)

CONSTRUCTOR = "<init>"
NARROW: dict[str, Callable[[int], int]] = {
    "boolean": lambda value: 1 if value else 0,
    "byte": to_byte,
    "short": to_short,
    "int": to_int,
}


@frozen
class Signature:
    result: str
    name: str
    parameters: tuple[str, ...]

    @classmethod
    def parse(cls, text: str) -> Signature:
        """Read `short copy(byte[], short, short)`."""
        head, _, tail = text.partition("(")
        result, name = head.split()
        return cls(result, name, tuple(tail.rstrip(")").replace(",", " ").split()))

    def __str__(self) -> str:
        return f"{self.name}({','.join(self.parameters)})"


class NativeMethod:
    """A method of the API. `name` is its key in the card's table of natives."""

    def __init__(self, owner: NativeClass, signature: Signature, has_this: bool) -> None:
        self.name = f"{owner.name}.{signature}"
        self.owner = owner
        self.signature = signature
        self.has_this = has_this
        self.types = ("this",) * has_this + signature.parameters
        self.has_int = "int" in self.types
        self.nargs = len(self.types) + self.types.count("int")
        self.returns = {"void": 0, "int": 2}.get(signature.result, 1)
        self.narrow = NARROW.get(signature.result)


class NativeClass(JavaClass):
    """A class or interface of the API. One without a token is not for applets to name."""

    def __init__(
        self,
        package: NativePackage,
        name: str,
        superclass: NativeClass | None,
        interfaces: tuple[NativeClass, ...],
        is_interface: bool,
    ) -> None:
        super().__init__(f"{package.name}.{name}", superclass, interfaces, is_interface)
        self.package = package
        self.statics: dict[int, NativeMethod] = {}
        self._parents = (superclass, *interfaces) if superclass else interfaces
        self._declared: dict[int, NativeMethod] = {}
        self._bodies: dict[Signature, NativeMethod] = {}
        self._found: dict[Hashable, NativeMethod] = {}

    def declare(self, token: int, signature: str, *, static: bool = False) -> NativeMethod:
        """Give a method its token but no body: it is abstract, or the simulator lacks it."""
        parsed = Signature.parse(signature)
        method = NativeMethod(self, parsed, not static or parsed.name == CONSTRUCTOR)
        (self.statics if static else self._declared)[token] = method
        return method

    def declare_from(self, first_token: int, *signatures: str, static: bool = False) -> None:
        for token, signature in enumerate(signatures, first_token):
            self.declare(token, signature, static=static)

    def method(self, token: int, signature: str) -> Callable[[F], F]:
        """Declare a virtual or interface method, with the decorated function for its body."""
        method = self.declare(token, signature)
        self._bodies[method.signature] = method
        return self._body_of(method)

    def static(self, token: int, signature: str) -> Callable[[F], F]:
        """Declare a static method or a constructor, with the decorated function for its body."""
        return self._body_of(self.declare(token, signature, static=True))

    def _body_of(self, method: NativeMethod) -> Callable[[F], F]:
        def bind(function: F) -> F:
            self.package.natives[method.name] = function
            return function

        return bind

    @cached_property
    def tokens(self) -> dict[int, NativeMethod]:
        """Every virtual or interface method. An interface numbers those of its parents first."""
        if not self.is_interface:
            return (self._parents[0].tokens if self.superclass else {}) | self._declared
        inherited = {
            method.signature: method
            for parent in self._parents
            if parent.is_interface
            for _, method in sorted(parent.tokens.items())
        }
        return dict(enumerate(inherited.values())) | self._declared

    def token_of(self, name: str) -> int:
        return next(t for t, method in self.tokens.items() if method.signature.name == name)

    def static_method(self, token: int) -> NativeMethod:
        if token not in self.statics:
            raise Unsupported(f"the static method with token {token} of {self.name}")
        return self.statics[token]

    def declared(self, token: Hashable) -> NativeMethod:
        if not isinstance(token, int) or token not in self.tokens:
            raise Unsupported(f"the method with token {token} of {self.name}")
        return self.tokens[token]

    def virtual(self, token: Hashable) -> NativeMethod:
        if token not in self._found:
            # An object that stands for an interface has the virtual methods of Object alone.
            self._found[token] = self._body_for((OBJECT if self.is_interface else self), token)
        return self._found[token]

    def implementation(self, interface: JavaClass, token: int) -> NativeMethod:
        if (interface, token) not in self._found:
            if not isinstance(interface, NativeClass) or not self.is_a(interface):
                raise VmFault(f"{self.name} does not implement {interface.name}")
            self._found[interface, token] = self._body_for(interface, token)
        return self._found[interface, token]

    def _body_for(self, declarer: NativeClass, token: Hashable) -> NativeMethod:
        declared = declarer.declared(token)
        # A class has more ancestors than any of its parents, so the nearest body comes first.
        nearest = sorted(self.ancestors, key=lambda cls: (-len(cls.ancestors), cls.name))
        for cls in nearest:
            if isinstance(cls, NativeClass) and declared.signature in cls._bodies:
                return cls._bodies[declared.signature]
        return declared


class NativePackage:
    """An API package. It serves imports of its major version up to its minor (JCVM 4.5)."""

    def __init__(self, name: str, aid: str, version: tuple[int, int]) -> None:
        self.name = name
        self.aid = bytes.fromhex(aid)
        self.version = version
        self.classes: dict[int, NativeClass] = {}
        self.natives: dict[str, Native] = {}

    def define(
        self,
        name: str,
        token: int | None,
        extends: NativeClass | None = None,
        implements: tuple[NativeClass, ...] = (),
    ) -> NativeClass:
        return self._add(token, NativeClass(self, name, extends or OBJECT, implements, False))

    def interface(self, name: str, token: int | None, *extends: NativeClass) -> NativeClass:
        return self._add(token, NativeClass(self, name, OBJECT, extends, True))

    def exception(self, name: str, token: int, extends: NativeClass) -> NativeClass:
        """Define an exception with a reason, which is its objects' state."""
        cls = self.define(name, token, extends)

        @cls.static(1, "void throwIt(short)")
        def throw_it(vm: object, reason: int) -> NoReturn:
            raise cls.error(reason)

        cls.static(0, "void <init>(short)")(set_reason)
        return cls

    def _add(self, token: int | None, cls: NativeClass) -> NativeClass:
        if token is not None:
            self.classes[token] = cls
        return cls


def set_reason(vm: object, this: Any, reason: int) -> None:
    this.state = to_short(reason)


def do_nothing(vm: object, *arguments: object) -> None:
    """The body of a method that the API defines as empty."""


LANG = NativePackage("java.lang", "A0000000620001", (1, 0))
OBJECT = LANG.classes[0] = NativeClass(LANG, "Object", None, (), False)
