"""The simulated card, as a terminal sees it."""

from __future__ import annotations

import logging
from collections.abc import Iterable
from pathlib import Path

from uicctest.codec.apdu import GSM_CLASS, Command, Ins, Response
from uicctest.codec.errors import CodecError
from uicctest.codec.status import Sw
from uicctest.simulator import t1
from uicctest.simulator.assembly import assemble
from uicctest.simulator.atr import answer_to_reset
from uicctest.simulator.choices import load_choices
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files.gsm import describe
from uicctest.simulator.options import Options
from uicctest.simulator.personalisation import PersonalisationError
from uicctest.simulator.routing import Router
from uicctest.simulator.t0 import Framing, announce_proactive, read_command

log = logging.getLogger("uicctest.simulator")

ATR = answer_to_reset("T=0", 20)
"""That of the card without variants."""


def _names(given: Iterable[str]) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given)


class SimulatedCard:
    """A UICC that speaks T=0 or, as a variant, T=1.

    `variants` name changes to its personalisation. `without` names the options that it lacks, by
    their mnemonics in an options statement. `file_sets` hold further files.
    """

    is_volatile = True
    """It ends with its process, so nothing about it is kept on disk."""

    def __init__(
        self,
        variants: Iterable[str] = (),
        *,
        without: Iterable[str] = (),
        file_sets: Iterable[Path] = (),
    ) -> None:
        variants = _names(variants)
        self._choices = choices = load_choices(variants)
        self.uses_t1 = choices.protocol == "T=1"
        lacking = _names(without) + (() if choices.sim_application else ("O_SIM",))
        self._options = Options(frozenset(lacking))
        try:
            self._parts = parts = assemble(variants, self._options, choices, tuple(file_sets))
        except (CodecError, Refusal) as error:
            raise PersonalisationError(f"{', '.join(variants)}: {error}") from None
        self._router = Router(parts.files, parts.toolkit, parts.applications, parts.usim, choices)
        self._framing = Framing(choices.get_response_size)
        self.reset()

    def reset(self) -> bytes:
        """Start a new card session and return the ATR. Files, PINs and applets persist."""
        parts = self._parts
        parts.toolkit.reset()
        parts.applications.reset()
        self._router.reset()
        self._framing.reset(lambda: describe(parts.files.mf, parts.files))
        return answer_to_reset(self._choices.protocol, self._choices.logical_channels)

    def transmit(self, apdu: bytes, /) -> bytes:
        """Take a command header with its data, and return the data and the status word."""
        try:
            command = (t1.read_command if self.uses_t1 else read_command)(bytes(apdu))
            if command.cla == GSM_CLASS:
                self._options.require("O_SIM", Sw.CLASS_NOT_SUPPORTED)
        except Refusal as refusal:
            log.debug("refused: %s", refusal)
            self._framing.discard()
            return bytes(Response(sw=refusal.sw))
        if command.ins == Ins.GET_RESPONSE and self._router.takes_get_response(command):
            response = self._framing.get_response(command)
        else:
            response = self._run(command)
        if command.cla == GSM_CLASS and response.sw1 == 0x6C:
            sw1 = int(self._choices.wrong_le_in_class_a0, 16)
            response = Response(sw=sw1 << 8 | response.sw2)
        return bytes(announce_proactive(response, self._parts.toolkit.waiting_length))

    def close(self) -> None:
        """End the card session, as removing the power does."""
        self.reset()

    def activate_swp(self) -> bytes | None:
        """Bring up the contactless interface; return the card's first HCP packet."""
        return self._parts.hci.activate()

    def exchange_hcp(self, packet: bytes | None, /) -> bytes | None:
        return self._parts.hci.exchange(packet)

    def _run(self, command: Command) -> Response:
        self._framing.discard()
        # The SIM's 9F XX and GET RESPONSE belong to its commands, whatever the protocol.
        is_whole = self.uses_t1 and command.cla != GSM_CLASS
        if is_whole:
            response = t1.run(command, self._execute)
        else:
            command = t1.as_t0(command) if self.uses_t1 else command
            response = self._execute(command)
        if response.sw != Sw.CLASS_NOT_SUPPORTED:
            self._parts.toolkit.command_done(command, response.sw)
        return response if is_whole else self._framing.frame(command, response)

    def _execute(self, command: Command) -> Response:
        try:
            return self._router.execute(command)
        except Refusal as refusal:
            log.debug("%r refused: %s", command, refusal)
            return Response(sw=refusal.sw)
