"""Which card this is, and the name under which its counters, codes and changes are stored."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING

from uicctest.adapters.simulator import open_simulator
from uicctest.bench.storage.card_lock import lock_card
from uicctest.errors import CardFault, CardUnavailable, CommandRefused
from uicctest.terminal.codes.guard import CodeState, new_states
from uicctest.terminal.ef_dir import find_usim
from uicctest.terminal.iccid import identify, read_iccid
from uicctest.terminal.journal import Journal
from uicctest.terminal.link import Link
from uicctest.terminal.session import SIM_SESSION

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


@dataclass(slots=True)
class CardKnowledge:
    """What a run has learnt of its card, on whichever bench."""

    iccid: str | None = None
    codes: dict[str, CodeState] = field(default_factory=new_states)


@cache
def simulator_identity() -> tuple[bytes, str]:
    """Return the ATR and the ICCID of the built-in card."""
    return identify(Link(open_simulator(), Journal()))


class Identity:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._locks: dict[str, Callable[[], None]] = {}

    @property
    def iccid(self) -> str:
        bench = self._bench
        found = bench.known.iccid = bench.known.iccid or read_iccid(bench.session)
        return self._checked(found, bench.profile.iccid)

    def read_for_key_file(self, link: Link) -> str:
        """Read the ICCID over a link that knows no secret yet."""
        profile = self._bench.stated_profile
        if not (found := identify(link)[1]):
            raise CardUnavailable(
                f"The card's ICCID cannot be read, so its row of {profile.key_file} cannot be "
                "found. No key or PIN was sent to it."
            )
        return self._checked(found, profile.iccid)

    def _checked(self, found: str, stated: str) -> str:
        if stated and stated != found:
            raise CardUnavailable(
                f"The profile {self._bench.settings.profile} is for the ICCID {stated}, but the "
                f"card has {found}. No key or PIN was sent to it."
            )
        return found

    @property
    def name(self) -> str:
        return self._with_serial(self.iccid)

    def usim_aid(self) -> bytes:
        """Return the profile's `ADF1` or, if it has none, what EF_DIR lists."""
        link, aids = self._bench.link, self._bench.profile.aids
        if "ADF1" not in aids:
            with link.housekeeping():
                found = find_usim(link)
            if found:
                link.codes.adf_aids.add(found)
                return found
        return aids["ADF1"]

    def read_after_reset(self) -> str:
        """Reset the card and return its name. A card that is a SIM alone is left in class A0."""
        self._bench.link.reset()
        self._bench.known.iccid = None
        with suppress(CommandRefused):
            return self.name
        self._bench.session.kind = SIM_SESSION
        return self.name

    def locked_name(self, *, needs_iccid: bool = True) -> str:
        """Return the card's name, and hold its lock until the bench is closed."""
        try:
            name = self.name
        except CardFault:
            if needs_iccid:
                raise
            name = self._with_serial("no-iccid")
        if name not in self._locks:
            self._locks[name] = lock_card(name)
        return name

    def unlock(self) -> None:
        while self._locks:
            self._locks.popitem()[1]()

    def require_own_profile(self) -> None:
        """The built-in keys and PINs would count as failed attempts on any other card."""
        bench = self._bench
        if bench.settings.profile is not None or not bench.is_lasting:
            return
        with suppress(CardFault):
            iccid = self.iccid
            if (bench.link.atr, iccid) == simulator_identity():
                return
        raise CardUnavailable(
            "The card is not the simulator, so it needs its own keys and PINs: add --variable "
            "PROFILE:<file>.toml. No key or PIN was sent to it."
        )

    def _with_serial(self, iccid: str) -> str:
        return "-".join(filter(None, (iccid, self._bench.profile.serial)))
