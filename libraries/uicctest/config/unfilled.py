"""Takes out of a profile what is still `""`, so that only the tests that need it fail."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from uicctest.config.profile_file import CHANNELS, table_at


def take_out_unfilled(entries: dict[str, Any]) -> dict[str, str]:
    """Return each entry that was taken out, with the blank entry that is the cause."""
    causes: dict[str, str] = {}

    def take_blanks(*at: str, needed: tuple[str, ...] = (), optional: tuple[str, ...] = ()) -> None:
        table = table_at(entries, *at)
        for key in (key for key in (*needed, *optional) if table.get(key) == ""):
            del table[key]
            entry = ".".join((*at, key))
            causes[entry.casefold()] = entry
            if key in needed:
                take(*at, cause=entry)

    def take(*at: str, cause: str | None) -> None:
        if cause:
            table_at(entries, *at[:-1]).pop(at[-1], None)
            causes.setdefault(".".join(at).casefold(), cause)

    def cause_of(table: str, name: object) -> str | None:
        return causes.get(f"{table}.{name}".casefold())

    for table in ("pins", "aids"):
        take_blanks(table, optional=tuple(table_at(entries, table)))
    milenage = table_at(entries, "authentication")
    if milenage.get("opc") or milenage.get("op"):
        for spare in [key for key in ("opc", "op") if milenage.get(key) == ""]:
            del milenage[spare]  # one of the two is enough
    take_blanks("authentication", needed=("k", "opc", "op"))
    if "authentication" in entries:
        take_blanks("gba", optional=("k", "opc"))
    take_blanks("gba", needed=("k", "opc"))
    if "k" not in table_at(entries, "gba"):
        take("gba", cause=causes.get("authentication") if "gba" in entries else None)
    for table in CHANNELS:
        take_blanks(table, needed=("enc", "mac"), optional=("dek",))
    for name in list(table_at(entries, "key_sets")):
        take_blanks("key_sets", name, needed=("kid",), optional=("kic", "dek"))
    for name in list(table_at(entries, "targets")):
        key_set = table_at(entries, "targets", name).get("key_set")
        take_blanks("targets", name, needed=("tar",), optional=("expanded_tar", "aid"))
        take("targets", name, cause=cause_of("key_sets", key_set))
    take("cat_tp", cause=cause_of("targets", table_at(entries, "cat_tp").get("target")))
    for name in list(table_at(entries, "https", "domains")):
        take_blanks("https", "domains", name, needed=("identity", "psk"), optional=("dek",))
        take("https", "domains", name, cause=cause_of("targets", name))
    if not table_at(entries, "https", "domains"):
        take("https", cause=next((c for e, c in causes.items() if e.startswith("https.")), None))
    return causes


def reasons(causes: Mapping[str, str]) -> dict[str, str]:
    """Return the words for the error that each entry raises when it is needed."""
    return {
        entry: f"{'it' if entry == cause.casefold() else cause} is not filled in."
        for entry, cause in causes.items()
    }
