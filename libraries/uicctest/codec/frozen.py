"""`@frozen` stands for `@dataclass(frozen=True, slots=True)`, and is far quicker to import.

`dataclass` compiles six methods for each class, and a run loads over 200 such classes. Here it only
collects the fields. The methods are shared, but for `__init__`, which is compiled at its first use.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields, is_dataclass
from operator import attrgetter
from typing import Any, NoReturn, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[T]) -> type[T]:
    """A field may have `default`, `default_factory`, `repr` and `compare`."""
    if any(map(is_dataclass, cls.__bases__)):
        return dataclass(frozen=True, slots=True)(cls)
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` makes one from the signature
    made: Any = dataclass(init=False, repr=False, eq=False, slots=True)(cls)
    own = fields(made)
    if any(each.kw_only or not each.init or each.hash is not None for each in own):
        raise TypeError(f"A field of {cls.__name__} has an option that needs @dataclass.")
    compared = [each.name for each in own if each.compare]
    values_of: Callable[[object], object] = attrgetter(*compared) if compared else type

    def equals(self: object, other: object) -> Any:
        return values_of(self) == values_of(other) if type(other) is type(self) else NotImplemented

    methods = {
        "__init__": _InitAtFirstUse(made),
        "__eq__": equals,
        "__hash__": lambda self: hash(values_of(self)),
        "__repr__": _shown,
        "__setattr__": _refuse,
        "__delattr__": _refuse,
        "__setstate__": _restore,
    }
    for name, method in methods.items():
        if vars(made).get(name) is None:
            setattr(made, name, method)
    made.__dataclass_params__.frozen = True  # so that a frozen dataclass may inherit from it
    return made  # type: ignore[no-any-return]


def _shown(self: Any) -> str:
    parts = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(parts)})"


def _refuse(_self: object, name: str, _value: object = None) -> NoReturn:
    raise FrozenInstanceError(f"cannot change field {name!r}")


def _restore(self: object, state: tuple[dict[str, object] | None, dict[str, object]]) -> None:
    """For `copy` and `pickle`. They give a subclass's `__dict__`, and the slots."""
    for name, value in ((state[0] or {}) | state[1]).items():
        object.__setattr__(self, name, value)


class _InitAtFirstUse:
    def __init__(self, cls: Any) -> None:
        self._cls = cls

    def __get__(self, instance: object, owner: type) -> Any:
        self._cls.__init__ = init = _compile_init(self._cls)
        return init.__get__(instance, owner)


def _compile_init(cls: type) -> Any:
    names: dict[str, Any] = {"_missing": MISSING}
    parameters, lines = ["self"], []
    for each in fields(cls):
        name = parameter = value = each.name
        names[f"_set_{name}"] = getattr(cls, name).__set__
        if each.default is not MISSING:
            names[f"_default_{name}"], parameter = each.default, f"{name}=_default_{name}"
        elif each.default_factory is not MISSING:
            names[f"_new_{name}"], parameter = each.default_factory, f"{name}=_missing"
            value = f"_new_{name}() if {name} is _missing else {name}"
        parameters.append(parameter)
        lines.append(f"_set_{name}(self, {value})")
    lines.append("self.__post_init__()" if hasattr(cls, "__post_init__") else "pass")
    exec(f"def __init__({', '.join(parameters)}): {'; '.join(lines)}", names)
    init = names["__init__"]
    init.__qualname__, init.__module__ = f"{cls.__qualname__}.__init__", cls.__module__
    init.__annotations__ = {each.name: each.type for each in fields(cls)} | {"return": None}
    return init
