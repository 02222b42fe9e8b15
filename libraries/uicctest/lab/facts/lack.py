from __future__ import annotations

from uicctest.codec.frozen import frozen


@frozen
class Lack:
    """Why a test is skipped, in words that follow "because" and "if" alike."""

    reason: str
    is_sure: bool = True


def unless(is_met: bool | None, reason: str) -> Lack | None:
    """`is_met` is None where only a test can tell."""
    return None if is_met else Lack(reason, is_sure=is_met is not None)
