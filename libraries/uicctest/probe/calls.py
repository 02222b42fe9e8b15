"""A call that the probe is to make, and how a suite's cells become one."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from uicctest.codec.hexstring import show
from uicctest.errors import CardFault, UsageError
from uicctest.probe.api import NUMBER_TYPES, Method, unknown
from uicctest.probe.outcomes import Accepted, Outcome
from uicctest.probe.values import Array, Values

_LONGEST_SHOWN_ARRAY = 8


@dataclass(eq=False, slots=True, repr=False)
class Call:
    """`Applet Calls` returns it. Passed as an argument, it stands for its result."""

    method: Method
    values: Values
    numbers: list[int | Call] = field(default_factory=list)
    arrays: list[Array | None] = field(default_factory=list)
    object_class: str | None = None
    shown_arguments: list[str] = field(default_factory=list)
    applet: str = ""
    lets_escape: bool = False
    required: tuple[Accepted, Callable[[Outcome], bool]] | None = None
    """What a supporting call must give. The test's subjects have none: `Expect` checks them."""
    check_buffer: Callable[[bytes], None] | None = None
    """Raises a CardFault unless a supporting call wrote what it must."""
    outcome: Outcome | None = None

    def __repr__(self) -> str:
        name = f"{self.method.owner}.{self.method.name}({', '.join(self.shown_arguments)})"
        return f"{self.applet}: {name}"

    @property
    def output(self) -> int | None:
        """Which of `arrays` the method writes to, if any."""
        arrays = [parameter for parameter in self.method.parameters if parameter.is_array]
        outputs = (n for n, p in enumerate(arrays) if p.is_output and self.arrays[n] is not None)
        return next(outputs, None)

    def require(self, accepted: Accepted) -> None:
        self.required = accepted, accepted.test_for(self.method, self.values)

    def mismatch(self, accepted: Accepted) -> CardFault:
        assert self.outcome is not None
        actual = self.outcome.describe(self.method, self.values.api)
        return CardFault.of_values(f"{self} ended otherwise than expected.", self, accepted, actual)


def bind(values: Values, name: str, cells: Sequence[object], named: Mapping[str, object]) -> Call:
    """Return a call of the first overload of `name` that takes these arguments."""
    overloads = values.api.overloads(name)
    known = {parameter.name for method in overloads for parameter in method.parameters}
    for argument in named.keys() - known:
        raise unknown(f"argument of {name} named", argument, known)
    errors = []
    for method in overloads:
        rest = [parameter.name for parameter in method.parameters[len(cells) :]]
        if len(cells) <= len(method.parameters) and named.keys() == set(rest):
            try:
                return _bind(values, method, [*cells, *(named[key] for key in rest)])
            except UsageError as error:
                errors.append(f"{method}: {error}")
    if errors:
        raise UsageError(errors[0])
    listed = "\n".join(map(str, overloads))
    raise UsageError(f"{name} does not take these arguments. It takes:\n{listed}")


def _bind(values: Values, method: Method, cells: Sequence[object]) -> Call:
    call = Call(method, values)
    for parameter, cell in zip(method.parameters, cells, strict=True):
        shown = str(cell)
        if parameter.is_array:
            is_first_again = call.arrays and shown == _first_array_name(method)
            kind = parameter.type.removesuffix("[]")
            array = call.arrays[0] if is_first_again else values.array(cell, kind)
            call.arrays.append(array)
            shown = "null" if array is None else _show_array(array)
        elif parameter.type not in NUMBER_TYPES:
            call.object_class = None if shown == "null" else shown
        elif not isinstance(cell, Call):
            call.numbers.append(values.number(cell, parameter.type))
        elif cell.method.returns in NUMBER_TYPES:
            call.numbers.append(cell)
            shown = f"the result of {cell.method.name}"
        else:
            raise UsageError(f"{cell.method} returns no number to pass as {parameter.name}.")
        call.shown_arguments.append(f"{parameter.name}={shown}")
    return call


def _first_array_name(method: Method) -> str:
    return next(parameter.name for parameter in method.parameters if parameter.is_array)


def _show_array(array: Array) -> str:
    start = show(array.content[:_LONGEST_SHOWN_ARRAY])
    more = " ..." if len(array.content) > _LONGEST_SHOWN_ARRAY else ""
    return f"{'short' if array.holds_shorts else 'byte'}[{len(array)}] {{{start}{more}}}"
