"""Which methods of ToolkitRegistry a package may call, as far as its CAP file tells."""

from __future__ import annotations

import re
from contextlib import suppress

from uicctest.codec.cap import Cap
from uicctest.codec.cap.constant_pool import Constant, read_constants
from uicctest.codec.cap.file import Component
from uicctest.codec.errors import CodecError
from uicctest.codec.package_names import package_name

MENU, TIMER = "initMenuEntry", "allocateTimer"
TOOLKIT_APIS = {
    "sim": bytes.fromhex("A0000000090003FFFFFFFF8910710002"),  # sim.toolkit
    "uicc": bytes.fromhex("A0000000090005FFFFFFFF8912000000"),  # uicc.toolkit
}

# The tokens of the export files. The registry is a class in one API and an interface in the other.
_REGISTRY = 9
_METHODS = {"sim": {MENU: 11, TIMER: 5}, "uicc": {MENU: 6, TIMER: 8}}
_EXTERNAL = 0x80
_INVOKE_INTERFACE = b"\x8e."  # with its number of arguments; the class and the method follow


def registry_calls(cap: Cap | None) -> set[str] | None:
    """Return `MENU` and `TIMER` if its code may call them, or None if that cannot be told."""
    if cap is None or not all(package_name(each.aid) for each in cap.imports):
        return None  # a library may make the calls
    with suppress(CodecError):
        return {
            name
            for token, imported in enumerate(cap.imports)
            for api, methods in _METHODS.items()
            if imported.aid == TOOLKIT_APIS[api]
            for name, method in methods.items()
            if _calls(cap, bytes((_EXTERNAL | token, _REGISTRY)), bytes((method,)))
        }
    return None


def _calls(cap: Cap, owner: bytes, method: bytes) -> bool:
    code = cap.components.get(Component.Method, b"")
    for index, (kind, value) in enumerate(read_constants(cap)):
        if kind is Constant.VIRTUAL_METHOD and value == owner + method:
            return True
        if kind is Constant.CLASS and value[:2] == owner:
            call = _INVOKE_INTERFACE + re.escape(index.to_bytes(2) + method)
            if re.search(call, code, re.DOTALL):
                return True
    return False
