"""The Debug component: names and source lines for the offsets in a package (JCVM 6.14)."""

from __future__ import annotations

from collections.abc import Callable

from uicctest.codec.cap.reader import Reader
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen

_FIELD_BYTES, _VARIABLE_BYTES = 10, 9
_LONGEST_NAME = 200


@frozen
class SourceMethod:
    """`body` and the ranges in `lines` are offsets in the Method component."""

    name: str
    file: str
    body: range
    lines: tuple[tuple[range, int], ...]

    def at(self, offset: int) -> str:
        """Return the place as a Java stack trace gives it."""
        line = next((f":{number}" for span, number in self.lines if offset in span), "")
        return f"{self.name}({self.file or 'unknown source'}{line})"


@frozen
class DebugInfo:
    classes: dict[int, str]
    """Each class's name, by its offset in the Class component."""
    methods: tuple[SourceMethod, ...]

    @classmethod
    def parse(cls, component: bytes) -> DebugInfo:
        """Read the component of format 2.2, without its tag and size."""
        reader = Reader(component, "the Debug component")
        strings = [_text(reader.take(reader.u2())) for _ in range(reader.u2())]

        def string() -> str:
            if (index := reader.u2()) >= len(strings):
                raise CodecError(f"the Debug component names string {index}, which it lacks")
            return strings[index]

        string()  # the package, which each class's name has too
        classes, methods = {}, []
        for _ in range(reader.u2()):
            name = string().replace("/", ".")
            _flags, offset, _superclass = reader.u2s(3)
            file, interfaces, (fields, count) = string(), reader.u1(), reader.u2s(2)
            reader.take(2 * interfaces + _FIELD_BYTES * fields)
            classes[offset] = name
            methods += [_method(reader, string, name, file) for _ in range(count)]
        reader.finish()
        return cls(classes, tuple(methods))

    def place(self, offset: int) -> str | None:
        """Return the class, method and line of an offset in the Method component."""
        return next((each.at(offset) for each in self.methods if offset in each.body), None)


def _method(reader: Reader, string: Callable[[], str], owner: str, file: str) -> SourceMethod:
    name = string()
    _descriptor, _flags, location = reader.u2s(3)
    start = location + reader.u1()
    size, variables, count = reader.u2s(3)
    reader.take(_VARIABLE_BYTES * variables)
    rows = [reader.u2s(3) for _ in range(count)]
    lines = tuple((range(start + first, start + last + 1), line) for first, last, line in rows)
    return SourceMethod(f"{owner}.{name}", file, range(start, start + size), lines)


def _text(utf8: bytes) -> str:
    """A name goes to the console and the log, so it keeps no control character."""
    text = utf8[:_LONGEST_NAME].decode(errors="replace")
    return "".join(char if char.isprintable() else "?" for char in text)
