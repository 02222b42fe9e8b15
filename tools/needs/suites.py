"""Turns the places at which the suites themselves skip a test into needs."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

SKIP = "Skip As Not Applicable"


def _access(path: str, *operations: str, unnamed: str = "") -> list[str]:
    return [f"usual_access {path} {operation}" for operation in operations]


def _record_file(
    *ids: str, records: str = "3", length: str = "3", needs_pin: str = ""
) -> list[str]:
    paths = " ".join(f"ADF_USIM/{each}" for each in ids)
    guarded = ["unless a PIN guards none of the optional files that they take"]
    return [f"records {records} {length} {paths}", *(guarded if needs_pin == "True" else [])]


KEYWORDS: dict[str, Callable[..., list[str]]] = {
    "Gain Access": _access,
    "Find Record File": _record_file,
}
"""User keywords whose arguments say what the skip within them is about."""

REASONS = {
    "The issuer has chosen the access condition": "",  # see KEYWORDS
    "A PIN guards none of the optional files": "",
    "The USIM has none of": "",
    "The card has one application, and takes only its whole name": "partial_name",
    "T=1 has no GET RESPONSE": "protocol T=0",
    "The ATR announces no logical channels": "logical_channels",
    "The card has no BER-TLV file": "file MF/7F10/5F3B/4F47 MF/7F5A/6F09",
    "The initial conditions need four records of 16 bytes": "records 4 16 DF_TELECOM/EF_ADN",
    "the ${handler} holds": "handler ${handler} ${size}",
    "resident applets have both events": "free_event 00 03",
    "the profile has no ${entry}": "profile ${entry}",
    "the profile has no target `multiplexer`": "profile targets.multiplexer",
    "the profile gives ${RFM} one TAR": "two_tars ${RFM}",
    "TS 102 225 has this rule from release": "release ${first}",
    "a card of Release ${release} need not have the tagged format": "tagged_status",
    "the card replies busy during a proactive session": "script_in_session",
    "the card suspended the script": "suspension_error",
    "the card returns 2,500 bytes uncut": "response_cut 2500",
    "the card returns 20 R-APDUs of 124 bytes uncut": "response_cut 2480",
    "the card replies busy to": "unless the card replies busy while an applet waits in send()",
    "the card triggers no applet by": "unless the card triggers no applet before TERMINAL PROFILE",
}
"""By how its reason starts, what a skip stands for. `doctor` cannot ask for any other."""


def need_behind(reason: str) -> str:
    """Return the need, which may hold the suite's variables."""
    for start, need in REASONS.items():
        if reason.startswith(start):
            return need
    plain = re.sub(r"( \((TS|GlobalPlatform|ISO)[^)]*\))?\.$", "", reason)
    return f"unless {re.sub('^The ', 'the ', plain)}"


def needs_at(
    keyword: str, arguments: Sequence[str], is_run: bool, resolve: Callable[[str], str]
) -> list[str]:
    """Robot tells a listener of the steps in a branch that is not taken, too."""
    if keyword == SKIP:
        return [resolve(need)] if (need := need_behind(arguments[0])) else []
    if is_run and keyword in KEYWORDS:
        named = dict(resolve(each).split("=", 1) for each in arguments if "=" in each)
        return KEYWORDS[keyword](*(resolve(a) for a in arguments if "=" not in a), **named)
    return []
