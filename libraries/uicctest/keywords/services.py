"""Keywords that skip a case which does not apply to the card."""

from __future__ import annotations

from enum import Enum

from robot.api.deco import keyword

from uicctest.bench.files import file_path
from uicctest.errors import NotApplicable, UsageError
from uicctest.keywords.topic import Topic
from uicctest.terminal.files import SelectedFile

_ALLOCATED_AND_ACTIVATED = 0b11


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


def _has(table: bytes, service: SimService) -> bool:
    bits = int.from_bytes(table, "little") >> 2 * (service.value - 1)
    return bits & _ALLOCATED_AND_ACTIVATED == _ALLOCATED_AND_ACTIVATED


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
    def skip_unless_card_has_service(self, *services: SimService) -> None:
        """Skips the test or suite as not applicable unless EF_SST has each service, activated.

        It needs a SIM session, and leaves EF_SST selected.

        Example:
        | `Start Card Session` | application=SIM |
        | `Skip Unless Card Has Service` | call control | SMS-CB download |
        """
        link = self._bench.link
        if not link.is_gsm:
            raise UsageError("EF_SST is the SIM's: use Start Card Session with application=SIM.")
        with link.housekeeping():
            table = SelectedFile(link, file_path(self._bench.profile, "DF_GSM/EF_SST")).read()
        if lacking := [service for service in services if not _has(table, service)]:
            names = ", ".join(f"{each.value} ({each.name.replace('_', ' ')})" for each in lacking)
            raise NotApplicable(f"EF_SST lacks service {names} (TS 51.013 4.1).")
