"""Gives a suite entries of the profile that are no secret."""

from __future__ import annotations

from robot.api.deco import keyword

from uicctest.campaigns.campaign import all_options
from uicctest.config.profile import Target
from uicctest.errors import UsageError
from uicctest.keywords.topic import Topic
from uicctest.toml_file import suggestion


class ProfileEntryKeywords(Topic):
    @keyword("Get Target")
    def get_target(self, name: str) -> Target:
        """Returns an entry of the profile's ``[targets]``.

        It has ``.tar``, ``.expanded_tar``, ``.key_set`` (a name) and ``.spi``. Once the card has
        shown that the target needs exactly the next counter, ``.spi`` asks for that.

        Example:
        | ${rfm} = | `Get Target` | rfm |
        | `Send Envelope SMS-PP` | 01 02 | to=${rfm.expanded_tar} |
        """
        bench, target = self._bench, self._bench.profile.targets[name]
        if not bench.has_built("bearers"):
            return target
        return target.model_copy(update={"spi": bench.bearers.server.sender.target(name).spi})

    @keyword("Get Card Release")
    def get_card_release(self) -> int:
        """Returns the release in the options statement or, without one, the profile's ``release``.

        Example:
        | ${release} = | `Get Card Release` |
        """
        statement = self._bench.statement
        return statement.release if statement else self._bench.profile.release

    @keyword("Get Card Option")
    def get_card_option(self, option: str) -> bool:
        """Says whether the card has this option. Without an options statement it has them all.

        Example:
        | ${has_reader_mode} = | `Get Card Option` | O_RM_A |
        """
        statement = self._bench.statement
        answers = statement.options if statement else dict.fromkeys(all_options(), True)
        if option not in answers:
            raise UsageError(f"{option} is no option; {suggestion(option, list(answers))}.")
        return answers[option]

    @keyword("Profile Has")
    def profile_has(self, entry: str) -> bool:
        """Says whether the profile has ``cat_tp``, ``https``, or a target such as ``targets.ram``.

        Example:
        | ${has_provider} = | `Profile Has` | targets.provider |
        """
        profile, (table, _, name) = self._bench.profile, entry.partition(".")
        if table == "targets" and name:
            return name in profile.targets
        if entry not in ("cat_tp", "https"):
            raise UsageError(f"Profile Has takes cat_tp, https or targets.NAME; got '{entry}'.")
        return getattr(profile, entry) is not None
