"""`CARD:rack`: a pabot process takes a card and its profile from PabotLib's value sets.

Pabot's pool id cannot choose the card: two processes that run at once may have the same one.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

from robot.libraries.BuiltIn import BuiltIn

from uicctest.bench.settings import Settings
from uicctest.errors import CardUnavailable

RACK = "rack"


class RackLease:
    """One card for the whole process, so that the probe is loaded once."""

    def __init__(self) -> None:
        self._taken: dict[str, str] | None = None
        self._refusal = ""
        self._server: Any = None
        self._caller = ""

    def resolve(self, settings: Settings) -> Settings:
        kind, _, tag = (part.strip() for part in settings.card.partition(":"))
        if kind.lower() != RACK:
            return settings
        if self._taken is None:
            try:
                self._taken = self._take(tag)
            except CardUnavailable as refusal:
                self._taken, self._refusal = {}, str(refusal)
        if self._refusal:  # a listener's error would not stop the run, but a keyword's does
            return replace(settings, refusal=self._refusal)
        profile = self._taken.get("profile") or settings.profile
        return replace(settings, card=self._taken["card"], profile=profile)

    def give_back(self) -> None:
        server, self._server, self._taken, self._refusal = self._server, None, None, ""
        if server:
            with suppress(Exception):  # a server that is gone holds nothing
                server.run_keyword("release_value_set", [self._caller], {})

    def _take(self, tag: str) -> dict[str, str]:
        from robot.libraries.Remote import Remote

        variable = BuiltIn().get_variable_value
        uri, self._caller = variable("${PABOTLIBURI}"), variable("${CALLER_ID}")
        if not (uri and self._caller):
            raise CardUnavailable("CARD:rack works only under pabot. Use `uicctest rack`.")
        server: Any = Remote(uri)  # type: ignore[no-untyped-call]
        try:
            name, values = server.run_keyword(
                "acquire_value_set", [self._caller, *filter(None, [tag])], {}
            )
        except Exception as error:
            wanted = f" with the tag {tag}" if tag else ""
            raise CardUnavailable(f"PabotLib at {uri} gave no card{wanted}: {error}") from None
        if not name:
            raise CardUnavailable(
                "Every card of the rack is taken. Give pabot no more --processes than there are "
                "cards. A process that was killed keeps its card until PabotLib is started again."
            )
        self._server = server
        if not values.get("card"):
            raise CardUnavailable(f"The value set [{name}] has no entry `card`, such as pcsc:0.")
        return dict(values)
