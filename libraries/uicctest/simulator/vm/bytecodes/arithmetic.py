"""Bytecodes that work on the stack and the local variables alone: sums, conversions and jumps."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from uicctest.simulator.vm.bytecodes import Operation, Stack
from uicctest.simulator.vm.frame import Frame
from uicctest.simulator.vm.lang import ARITHMETIC
from uicctest.simulator.vm.numbers import to_byte, to_int, to_short

Binary = Callable[[int, int], int]


def nop(frame: Frame, stack: Stack, _: None) -> None:
    pass


def push_int(frame: Frame, stack: Stack, value: int) -> None:
    stack += value, 0


def load_int(frame: Frame, stack: Stack, index: int) -> None:
    stack += frame.locals[index], 0


def store_int(frame: Frame, stack: Stack, index: int) -> None:
    frame.locals[index + 1] = stack.pop()
    frame.locals[index] = stack.pop()


def pop(frame: Frame, stack: Stack, words: int) -> None:
    for _ in range(words):
        stack.pop()


def dup(frame: Frame, stack: Stack, _: None) -> None:
    stack.append(stack[-1])


def dup_x(frame: Frame, stack: Stack, operand: int) -> None:
    words, depth = divmod(operand, 16)
    if not 1 <= words <= 4 or max(words, depth) > len(stack):
        raise IndexError("dup_x reaches below the stack")
    at = len(stack) - depth
    stack[at:at] = stack[-words:]


def swap_x(frame: Frame, stack: Stack, operand: int) -> None:
    upper, lower = divmod(operand, 16)
    if not upper or upper + lower > len(stack):
        raise IndexError("swap_x reaches below the stack")
    stack[-upper - lower :] = stack[-upper:] + stack[-upper - lower : -upper]


def divide(dividend: int, divisor: int) -> int:
    if divisor == 0:
        raise ARITHMETIC.error()
    quotient = abs(dividend) // abs(divisor)
    return quotient if (dividend < 0) == (divisor < 0) else -quotient


def remainder(dividend: int, divisor: int) -> int:
    return dividend - divide(dividend, divisor) * divisor


def shift_left(value: int, places: int) -> int:
    return value << (places & 31)


def shift_right(value: int, places: int) -> int:
    return value >> (places & 31)


def shift_right_unsigned(value: int, places: int) -> int:
    # A short, too, is widened to 32 bits first.
    return (value & 0xFFFFFFFF) >> (places & 31)


def short_binary(frame: Frame, stack: Stack, function: Binary) -> None:
    right = stack.pop()
    stack[-1] = (function(stack[-1], right) + 0x8000 & 0xFFFF) - 0x8000


def int_binary(frame: Frame, stack: Stack, function: Binary) -> None:
    stack[-4:] = to_int(function(stack[-4], stack[-2])), 0


def short_negate(frame: Frame, stack: Stack, _: None) -> None:
    stack[-1] = to_short(-stack[-1])


def int_negate(frame: Frame, stack: Stack, _: None) -> None:
    stack[-2] = to_int(-stack[-2])


def increment(frame: Frame, stack: Stack, operand: tuple[int, int, Callable[[int], int]]) -> None:
    index, amount, narrow = operand
    frame.locals[index] = narrow(frame.locals[index] + amount)


def short_to_byte(frame: Frame, stack: Stack, _: None) -> None:
    stack[-1] = to_byte(stack[-1])


def narrow_int(frame: Frame, stack: Stack, narrow: Callable[[int], int]) -> None:
    stack.pop()
    stack[-1] = narrow(stack[-1])


def compare_ints(frame: Frame, stack: Stack, _: None) -> None:
    left, right = stack[-4], stack[-2]
    stack[-4:] = [(left > right) - (left < right)]


def branch_against(test: Callable[[Any, Any], bool], constant: int | None) -> Operation:
    return lambda frame, stack, target: target if test(stack.pop(), constant) else None


def branch_on_pair(test: Callable[[Any, Any], bool]) -> Operation:
    return lambda frame, stack, target: target if test(stack.pop(-2), stack.pop()) else None


def goto(frame: Frame, stack: Stack, target: int) -> int:
    return target


def jump_to_subroutine(frame: Frame, stack: Stack, operand: tuple[int, int]) -> int:
    target, following = operand
    stack.append(following)
    return target


def return_from_subroutine(frame: Frame, stack: Stack, index: int) -> int:
    return int(frame.locals[index])


def switch(frame: Frame, stack: Stack, operand: tuple[dict[int, int], int, bool]) -> int:
    targets, default, is_int = operand
    if is_int:
        stack.pop()
    return targets.get(stack.pop(), default)
