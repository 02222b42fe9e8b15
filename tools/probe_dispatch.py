"""Writes a probe family's Api.java from its table of methods."""

from __future__ import annotations

from collections.abc import Iterable

from uicctest.probe.api import CONSTRUCTOR, NUMBER_TYPES, Api, Method

_TEMPLATE = """\
// Written from api.toml by `make applets`. Change that table, not this file.
package uicctest.probe;

{imports}

/** Turns a method's number into the call. */
final class Api {{
    private Api() {{}}

    static short call(
            short method, Object target, Object object, short[] n, Object first, Object second) {{
        switch (method) {{
{calls}
        }}
        ISOException.throwIt((short) 0x6D00);
        return 0;
    }}

    static Object obtain(short method, Object object, short[] n, Object first) {{
        switch (method) {{
{obtains}
        }}
        return null;
    }}

    static boolean isOfItsType(short method, Object object) {{
        switch (method) {{
{types}
        }}
        return false;
    }}

    static byte kindOf(RuntimeException exception) {{
{kinds}
        return 0x3F;
    }}
}}
"""


def _expression(method: Method) -> str:
    numbers = (f"n[{index}]" for index in range(len(method.parameters)))
    arrays = iter(("first", "second"))
    arguments = []
    for parameter in method.parameters:
        if parameter.type in NUMBER_TYPES:
            form = {"short": "{}", "byte": "(byte) {}", "boolean": "{} != 0"}[parameter.type]
            arguments.append(form.format(next(numbers)))
        else:
            arguments.append(
                f"({parameter.type}) {next(arrays) if parameter.is_array else 'object'}"
            )
    listed = ", ".join(arguments)
    if method.name == CONSTRUCTOR:
        return f"new {method.owner}({listed})"
    receiver = method.owner if method.is_static else f"(({method.owner}) target)"
    return f"{receiver}.{method.name}({listed})"


def _statement(method: Method) -> str:
    forms = {"void": "{}; return 0;", "boolean": "return {} ? (short) 1 : (short) 0;"}
    return forms.get(method.returns, "return {};").format(_expression(method))


def _cases(statements: Iterable[tuple[Method, str]]) -> str:
    return "\n".join(f"            case {method.number}: {text}" for method, text in statements)


def dispatch_source(api: Api) -> str:
    classes = {f"{package}.{name}" for name, package in api.packages.items()} | {*api.exceptions}
    imported = sorted(c for c in classes if not c.startswith(("java.lang.", "uicctest.probe.")))
    factories = [method for method in api.methods if method.returns_object]
    return _TEMPLATE.format(
        imports="\n".join(f"import {name};" for name in imported),
        calls=_cases((m, _statement(m)) for m in api.methods if not m.returns_object),
        obtains=_cases((m, _statement(m)) for m in factories),
        types=_cases((m, f"return object instanceof {m.returns};") for m in factories),
        kinds="\n".join(
            f"        if (exception instanceof {name}) return {number};"
            for number, name in enumerate(api.exception_names, 1)
        ),
    )
