"""Keywords for authentication with MILENAGE."""

from __future__ import annotations

from enum import Enum
from typing import Literal

from robot.api.deco import keyword

from uicctest.errors import UsageError
from uicctest.keywords.refusable import refusable
from uicctest.keywords.topic import Topic
from uicctest.terminal.authentication import Authentication, Network


class Spoiled(Enum):
    """What to get wrong on purpose in a challenge."""

    MAC = "MAC"


class AuthenticationKeywords(Topic):
    @keyword("Authenticate")
    @refusable
    def authenticate(
        self,
        context: Literal["3G", "GSM"] | None = None,
        *,
        rand: bytes | None = None,
        spoil: Spoiled | None = None,
        directory: str | None = None,
    ) -> Authentication | None:
        """Sends a challenge, and fails unless the answer is that of MILENAGE. See `Authentication`.

        ``context`` is ``3G`` by default. A SIM session has only ``GSM``, by RUN GSM ALGORITHM.
        It first selects the USIM or DF_GSM, or else ``directory``. ``rand`` is random by default.
        The result has ``.rand``, ``.sqn`` and ``.has_kc``.

        Examples:
        | `Authenticate` |
        | `Authenticate` | spoil=MAC | refused=98 62 |
        | `Authenticate` | directory=MF | refused=69 85 |
        """
        is_gsm = self._bench.link.is_gsm if context is None else context == "GSM"
        if is_gsm and spoil:
            raise UsageError("A GSM challenge has no MAC to spoil.")
        if spoil and not self._bench.refusals.is_expected:
            raise UsageError("With spoil=MAC, say what the card must answer: refused=98 62.")
        if is_gsm:
            return self._network_in(directory).authenticate_gsm(rand)
        network = self._usim_network(directory)
        if spoil:
            network.send_wrong_mac(rand)
            return None
        return network.authenticate(rand)

    @keyword("Replay Authentication")
    def replay_authentication(self) -> int:
        """Sends the last accepted 3G challenge again, and fails unless the card asks to resynchronise.

        AUTS must have the right MAC, and a sequence number no lower than the challenge's.
        That number is returned.

        Example:
        | `Authenticate` |
        | `Replay Authentication` |
        """
        return self._usim_network().replay()

    @keyword("Get Sequence Number")
    def get_sequence_number(self) -> int:
        """Resynchronises: sends a stale challenge, checks AUTS and returns the card's highest SQN.

        The card's number does not change. A card that accepts the challenge gives 0.

        Example:
        | ${accepted} = | `Authenticate` |
        | ${sqn} = | `Get Sequence Number` |
        | Should Be Equal | ${sqn} | ${accepted.sqn} |
        """
        return self._usim_network().card_sqn()

    def _usim_network(self, directory: str | None = None) -> Network:
        if self._bench.link.is_gsm:
            raise UsageError("A SIM session has no 3G context. Start a USIM session.")
        return self._network_in(directory)

    def _network_in(self, directory: str | None) -> Network:
        bench = self._bench
        network = bench.network
        with bench.link.housekeeping():
            bench.files.select(directory or ("MF/7F20" if bench.link.is_gsm else "ADF_USIM"))
        return network
