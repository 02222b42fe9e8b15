"""What can be known of a load file without a card. Every card that loads it shares one copy."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from uicctest.codec.cap import Cap, contents
from uicctest.codec.cap.constant_pool import read_constants


class Program:
    def __init__(self, cap: Cap, code: Mapping[int, tuple[Any, Any, int]]) -> None:
        contents.check_format(cap)
        self.cap = cap
        self.constants = read_constants(cap)
        self.classes = contents.read_classes(cap)
        self.handlers = contents.read_handlers(cap)
        self.statics = contents.read_statics(cap)
        self.exports = contents.read_exports(cap)
        self.code = code
        self._headers: dict[int, contents.MethodHeader] = {}

    def method_header(self, offset: int) -> contents.MethodHeader:
        if offset not in self._headers:
            self._headers[offset] = contents.read_method_header(self.cap, offset)
        return self._headers[offset]
