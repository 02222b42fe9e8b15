"""Which tests a fault is tried on. Each test takes many routes, so trying all is too slow."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from fnmatch import fnmatchcase
from typing import Any

from faults.mutant import DECLARED, Change, Condition, Mutant
from faults.specific.declaring import Fault

# The first pattern that fits a fault's name gives its tests.
_TESTS = {
    "*starts HTTPS": "7.10",
    "*comes without TLS*": "7.11",
    "*provider's session *": "6.6",
    "*link forwards by TAR": "6.5",
    "*PSK*|*TLS*|*handshake*": "7.8 7.9",
    "*PoR*over CAT_TP": "7.7",
    "*CAT_TP*": "7.1",
    "*USSD*": "7.2",
    "*cell broadcast*": "7.3",
    "*EF_SMS": "7.4",
    "*GSM session": "7.5",
    "*concatenated*": "5.7",
    "*first packet after a reset": "1.16",
    "checksum*no PoR*|*PoR that was not asked": "1.10",
    "MSL*no PoR*": "2.3",
    "counter*no PoR*": "3.9",
    "*PoR on error*": "4.2",
    "*PoR for a low counter*|a PoR with COUNTER_LOW*": "4.7",
    "*no checksum gets*": "4.5",
    "*in clear gets*": "4.6",
    "*provider's PoR*|*signs the PoR*": "4.1",
    "*PoR*": "4.3",
    "*th byte is not*|*XOR": "1.2",
    "*of zeros*|*of no bytes*": "1.3",
    "*checksum of 4": "1.5",
    "*packet in clear": "1.8",
    "every key set*": "1.11",
    "*unknown key version*": "1.12",
    "KIc's*": "1.13",
    "*also serves*": "1.14",
    "MSL ignored for*": "8.2",
    "MSL must be exceeded": "2.2",
    "*MSL*|*SECURITY_LEVEL*|ciphering stands*": "2.1",
    "*signature*": "1.15",
    "reserved bits*": "2.6",
    "*one higher|*next counter is due|*high counter*|*COUNTER_HIGH*": "3.2",
    "*after a gap": "3.4",
    "a reset*": "3.5",
    "*checksum moves*|*low counter is*": "3.7",
    "*with no counter*": "3.8",
    "*key sets share*|each TAR*|domains share*": "3.10 3.11",
    "*counter*|*COUNTER_LOW*": "3.1",
    "*checksum*|*CHECKSUM*": "1.1",
    "*CPL*": "5.1",
    "CHL*": "5.2",
    "*whole block*": "5.3",
    "padding must*": "5.10",
    "*PCNTR*": "5.4",
    "*last part*": "5.11",
    "*keys open*": "6.1",
    "*NEVER for UPDATE": "6.4",
    "*NEVER*": "6.2",
}


def _areas_of(name: str) -> tuple[str, ...]:
    for patterns, tests in _TESTS.items():
        if any(fnmatchcase(name, pattern) for pattern in patterns.split("|")):
            return tuple(f"security/{test}" for test in tests.split())
    return ("security",)


def fault(
    name: str, owner: Any, attribute: Hashable, when: Condition | None = None
) -> Callable[[Change], Fault]:
    """Declare one mutant, which any of its tests may catch."""
    mutant = Mutant(f"security: {name}", _areas_of(name))
    DECLARED.append(mutant)
    return Fault([mutant]).also(owner, attribute, when)
