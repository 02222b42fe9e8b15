"""Keywords for a card that has toolkit applets of its issuer's."""

from __future__ import annotations

from robot.api.deco import keyword

from uicctest.keywords.topic import Topic
from uicctest.terminal.toolkit.residents import Residents


class ResidentKeywords(Topic):
    @keyword("Set Aside Resident Applets")
    def set_aside_resident_applets(self) -> Residents:
        """Leaves the card's own applets out of the checks, until the test or the suite ends.

        Use it in a set-up, before any applet is installed. Once in a run, it starts a new session
        and asks the card what it has. If it shows residents, the probe tries what they leave.

        Their items and events are then passed over in SET UP MENU and SET UP EVENT LIST. A test
        is skipped as not applicable when it gives the probe a menu identifier or a control event
        that a resident has. What is returned has ``.free_timers``, ``.events`` (the event list's
        codes) and ``.free_items(first)`` (the free menu identifiers from ``first`` on, in hex).
        ``.free_chosen_items`` are those from 1 on, and ``.free_automatic_items`` from 128 on.

        Example:
        | `Set Aside Resident Applets` |
        | `Install Probe` | menu_texts=News |
        | `Expect Answered Command` | SET UP MENU | items=01:News |
        """
        residents = self._bench.residents
        self._bench.set_for_scope(residents, "set_aside", residents.find())
        return residents.set_aside

    @keyword("Skip Unless Residents Leave")
    def skip_unless_residents_leave(
        self,
        *,
        timers: int = 0,
        items: bytes = b"",
        event: str = "",
        empty_menu: bool = False,
        no_help: bool = False,
    ) -> None:
        """Skips the test as not applicable unless the resident applets leave it what it needs.

        That is a number of ``timers``, the menu identifiers ``items``, an ``event`` by its API name,
        an ``empty_menu``, or a menu with ``no_help``. Only those residents count that
        `Set Aside Resident Applets` has found.

        Example:
        | `Set Aside Resident Applets` |
        | `Skip Unless Residents Leave` | timers=8 | items=01 7F |
        """
        residents = self._bench.residents
        residents.require_timers(timers)
        residents.require_items(items)
        residents.require_events([event])
        if empty_menu:
            residents.require_empty_menu()
        if no_help:
            residents.require_no_help()
