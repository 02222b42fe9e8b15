"""Keywords that skip a case which does not apply to the card."""

from __future__ import annotations

from enum import Enum

from robot.api.deco import keyword

from uicctest.bench import file_contents
from uicctest.errors import NotApplicable, UsageError
from uicctest.keywords.topic import Topic


class SimService(Enum):
    """A service of EF_SST (TS 51.011 10.3.7). Case, spaces and hyphens do not matter."""

    CHV1_disable = 1
    ADN = 2
    FDN = 3
    SMS = 4
    advice_of_charge = 5
    SMS_CB_download = 25
    SMS_PP_download = 26
    menu_selection = 27
    call_control = 28
    proactive_SIM = 29  # noqa: N815
    BDN = 31
    MO_SMS_control = 37
    image = 39


def _shown(service: SimService | int) -> str:
    if isinstance(service, int):
        return str(service)
    return f"{service.value} ({service.name.replace('_', ' ')})"


class ServiceKeywords(Topic):
    @keyword("Skip As Not Applicable")
    def skip_as_not_applicable(self, reason: str) -> None:
        """Skips the test or suite, because the card lawfully lacks what it needs.

        The report says "Not applicable" and shows ``reason``, which should cite the clause that
        allows the card's choice. After BuiltIn's ``Skip`` it says "Not run".

        Example:
        | ${in_use} = | `Get Bearer` |
        | IF | $in_use == "https" | `Skip As Not Applicable` | HTTPS has no SPI (TS 102 226 annex B). |
        """
        if not reason.strip():
            raise UsageError("Say why the test does not apply, and cite the clause.")
        raise NotApplicable(reason)

    @keyword("Skip Unless Card Has Service")
    def skip_unless_card_has_service(self, *services: SimService | int) -> None:
        """Skips the test or suite as not applicable unless the card offers each service.

        A service is a number of EF_UST or, in a SIM session, a number or a name of EF_SST.
        The table stays selected.

        Example:
        | `Start Card Session` | application=SIM |
        | `Skip Unless Card Has Service` | call control | SMS-CB download |
        """
        link = self._bench.link
        if not link.is_gsm and any(isinstance(each, SimService) for each in services):
            raise UsageError("EF_SST is the SIM's: use Start Card Session with application=SIM.")
        offered = file_contents.services(self._bench)
        if lacking := [each for each in services if getattr(each, "value", each) not in offered]:
            table = ("EF_SST", "TS 51.013 4.1") if link.is_gsm else ("EF_UST", "TS 31.102 4.2.8")
            names = ", ".join(map(_shown, lacking))
            raise NotApplicable(f"{table[0]} lacks service {names} ({table[1]}).")
