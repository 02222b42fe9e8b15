"""What each bytecode does (JCVM chapter 7).

An operation takes the frame, its operand stack and the decoded operand. It returns None to go
on, an offset to jump to, or a `Call` for the interpreter to make.
"""

from collections.abc import Callable
from typing import Any, TypeAlias

from uicctest.simulator.vm.classes import Method
from uicctest.simulator.vm.frame import Frame
from uicctest.simulator.vm.heap import AppletInstance

Stack: TypeAlias = list[Any]
Call: TypeAlias = "tuple[Method, AppletInstance | None]"
"""The method, and the applet that it runs as, if that may be another one."""
Operation: TypeAlias = "Callable[[Frame, Stack, Any], int | Call | None]"
