"""A selection that takes commands: a logical channel, or a session of remote file management."""

from uicctest.codec.apdu import GSM_CLASS, Command, Response
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.files.commands import INTERINDUSTRY_COMMANDS, PROPRIETARY_COMMANDS
from uicctest.simulator.files.gsm import GSM_COMMANDS
from uicctest.simulator.files.problems import FileRefusal
from uicctest.simulator.files.selection import Selection


class FileContext(Selection):
    @staticmethod
    def knows(command: Command) -> bool:
        if command.cla == GSM_CLASS:
            return command.ins in GSM_COMMANDS
        return command.ins in (
            PROPRIETARY_COMMANDS if command.cla & 0x80 else INTERINDUSTRY_COMMANDS
        )

    def execute(self, command: Command) -> Response:
        """Run a file or PIN command, in the coding that its class byte asks for."""
        if command.cla == GSM_CLASS:
            return self._execute_gsm(command)
        check_class(command.cla)
        own, other = INTERINDUSTRY_COMMANDS, PROPRIETARY_COMMANDS
        if command.cla & 0x80:
            own, other = other, own
        if command.ins not in own:
            raise Refusal(Sw.CLASS_NOT_SUPPORTED if command.ins in other else Sw.INS_NOT_SUPPORTED)
        return own[command.ins](self, command)

    def _execute_gsm(self, command: Command) -> Response:
        if command.ins not in GSM_COMMANDS:
            raise Refusal(Sw.INS_NOT_SUPPORTED)
        try:
            return GSM_COMMANDS[command.ins](self, command)
        except FileRefusal as refusal:
            raise Refusal(refusal.gsm_sw, refusal.reason) from None


def check_class(cla: int) -> None:
    """Refuse all but the class bytes of TS 102 221 10.1.1 without secure messaging."""
    if cla & 0x70 not in (0x00, 0x40, 0x60):
        raise Refusal(Sw.CLASS_NOT_SUPPORTED)
    if cla & (0x20 if cla & 0x40 else 0x0C):
        raise Refusal(Sw.SECURE_MESSAGING_NOT_SUPPORTED)
