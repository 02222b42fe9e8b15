"""What can be known of a load file without a card. Every card that loads it shares one copy."""

from __future__ import annotations

from functools import lru_cache

from uicctest.codec.cap import Cap, Component, contents
from uicctest.simulator.vm.decoder import Code


class Program:
    def __init__(self, cap: Cap) -> None:
        self.cap = cap
        self.constants = contents.read_constants(cap)
        self.classes = contents.read_classes(cap)
        self.handlers = contents.read_handlers(cap)
        self.statics = contents.read_statics(cap)
        self.exports = contents.read_exports(cap)
        self.code = Code(cap.components[Component.Method])
        self._headers: dict[int, contents.MethodHeader] = {}

    def method_header(self, offset: int) -> contents.MethodHeader:
        if offset not in self._headers:
            self._headers[offset] = contents.read_method_header(self.cap, offset)
        return self._headers[offset]


@lru_cache(maxsize=32)
def read_program(block: bytes) -> Program:
    return Program(Cap.from_load_file(block))
