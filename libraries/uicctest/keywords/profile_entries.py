"""Gives a suite entries of the profile that are no secret."""

from __future__ import annotations

from robot.api.deco import keyword

from uicctest.config.profile import Target
from uicctest.keywords.topic import Topic


class ProfileEntryKeywords(Topic):
    @keyword("Get Target")
    def get_target(self, name: str) -> Target:
        """Returns an entry of the profile's ``[targets]``.

        It has ``.tar``, ``.expanded_tar``, ``.key_set`` (a name) and ``.spi``.

        Example:
        | ${rfm} = | `Get Target` | rfm |
        | `Send Envelope SMS-PP` | 01 02 | to=${rfm.expanded_tar} |
        """
        return self._bench.profile.targets[name]

    @keyword("Get Card Release")
    def get_card_release(self) -> int:
        """Returns the release in the options statement or, without one, the profile's ``release``.

        Example:
        | ${release} = | `Get Card Release` |
        """
        statement = self._bench.statement
        return statement.release if statement else self._bench.profile.release
