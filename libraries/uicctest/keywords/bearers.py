"""Keywords that choose the bearer of scripts, and that play CAT_TP by hand."""

from __future__ import annotations

import re
from pathlib import Path

from robot.api.deco import keyword
from robot.libraries.BuiltIn import BuiltIn

from uicctest.campaigns.bearer_conditions import bearer_conditions, bearer_for
from uicctest.campaigns.catalogue import is_within
from uicctest.campaigns.membership import campaign_of
from uicctest.codec.cattp.connection import WINDOW
from uicctest.codec.cattp.pdu import Flag, Pdu
from uicctest.codec.errors import CodecError
from uicctest.codec.hexstring import show
from uicctest.errors import CardFault, NeedsOtherBearer, NotApplicable, UsageError
from uicctest.keywords.topic import Topic
from uicctest.terminal.ota.bearer import BearerName


def _flags(kind: str) -> Flag:
    names = kind.upper().replace(" ", "").split("/")
    if not set(names) <= Flag.__members__.keys():
        raise UsageError(f"A PDU's kind is some of {'/'.join(Flag.__members__)}; got '{kind}'.")
    return Flag(sum({Flag[name] for name in names}))


class BearerKeywords(Topic):
    @keyword("Use Bearer")
    def use_bearer(self, bearer: BearerName) -> None:
        """Chooses the bearer in place of the variable ``BEARER``, until the test or the suite ends.

        It carries scripts, and the commands that load, install and delete. The ``Send Envelope``
        keywords are not affected.

        Example:
        | `Use Bearer` | cat_tp |
        | `Send Compact Script` | rfm | SELECT MF |
        """
        bench = self._bench
        bench.set_for_scope(bench.ota_server, "bearer", bench.bearers.named(bearer))

    @keyword("Get Bearer")
    def get_bearer(self) -> str:
        """Returns the bearer of scripts: ``sms``, ``cat_tp`` or ``https``.

        Example:
        | ${in_use} = | `Get Bearer` |
        | Skip If | $in_use == "https" | HTTPS has no SPI. |
        """
        return self._bench.ota_server.bearer.name.value

    @keyword("Choose Bearer For Case")
    def choose_bearer_for_case(self, name: str) -> None:
        """Applies the campaign's bearer conditions to the case whose clause starts ``name``.

        In a suite of no campaign, they are those of TS 103 481 4.1.2.
        A case that the bearer in use cannot have is skipped. In a run over SMS, a case that needs
        CAT_TP goes over CAT_TP, unless there is neither an options statement nor a ``[cat_tp]``
        in the profile.

        Example:
        | `Choose Bearer For Case` | ${TEST_NAME} |
        """
        case = re.split(r"[^S\d.-]", name)[0]
        chosen = self._bench.ota_server.bearer.name
        source = BuiltIn().get_variable_value("${SUITE_SOURCE}")
        conditions = bearer_conditions(campaign_of(Path(source) if source else None))
        condition = next((c for clause, c in conditions.items() if is_within(case, clause)), None)
        if condition is None or (bearer := bearer_for(condition, chosen)) is chosen:
            return
        exclusion = condition.exclusion(case)
        if bearer is None:
            raise NeedsOtherBearer(f"{exclusion}, and the bearer is {chosen}.")
        if self._bench.profile.cat_tp is None and self._bench.statement is None:
            raise NotApplicable(f"{exclusion}, and the profile has no [cat_tp].")
        self.use_bearer(bearer)

    @keyword("Decode CAT-TP PDU")
    def decode_cat_tp_pdu(self, data: bytes, kind: str | None = None) -> Pdu:
        """Fails unless ``data`` is a PDU with a good checksum, and of this ``kind``. Returns it.

        ``kind`` is all its flags, such as ``SYN`` or ``ACK/SEG``. The result has ``.kind``,
        ``.source_port``, ``.destination_port``, ``.sequence``, ``.acknowledgement``, ``.window`` and
        ``.data``; a SYN also ``.max_pdu_size``, ``.max_sdu_size`` and ``.identification``; an RST ``.reason``.

        Example:
        | ${command} = | `Expect Proactive Command` | SEND DATA |
        | ${syn} = | `Decode CAT-TP PDU` | ${command.find(0x36)} | SYN |
        """
        wanted = None if kind is None else _flags(kind)
        try:
            pdu = Pdu.parse(data)
        except CodecError as error:
            raise CardFault(f"Expected a CAT_TP PDU, but {error}: {show(data)}") from None
        self._lifecycle.journal.note(f"CAT_TP: {pdu}")
        if wanted is not None and pdu.flags != wanted:
            raise CardFault(
                f"Expected a CAT_TP PDU of kind {kind}, got {pdu}.",
                subject="The CAT_TP PDU",
                expected=kind,
                actual=pdu,
            )
        return pdu

    @keyword("Build CAT-TP Answer")
    def build_cat_tp_answer(
        self, pdu: Pdu, kind: str, *, sequence: int, data: bytes = b"", reason: int | None = None
    ) -> bytes:
        """Returns a PDU that answers one from `Decode CAT-TP PDU`.

        It has the ports the other way round and acknowledges ``pdu``. A ``SYN/ACK`` offers the
        sizes that the card has offered. ``reason`` is that of an ``RST``.

        Example:
        | ${syn_ack} = | `Build CAT-TP Answer` | ${syn} | SYN/ACK | sequence=100 |
        | `Answer Proactive Command` | RECEIVE DATA | reply_channel_data=${syn_ack} |
        """
        if reason is not None and _flags(kind) & (Flag.RST | Flag.SYN) != Flag.RST:
            raise UsageError(f"reason= is for an RST, not for {kind}.")
        reason = reason or 0
        ports = pdu.destination_port, pdu.source_port
        sizes = pdu.max_pdu_size, pdu.max_sdu_size
        return bytes(
            Pdu(_flags(kind), *ports, sequence, pdu.sequence, WINDOW, data, *sizes, reason=reason)
        )
