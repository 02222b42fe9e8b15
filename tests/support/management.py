"""A simulated card whose security domains are reached as an OTA server reaches them."""

from contextlib import nullcontext
from pathlib import Path

from uicctest.bench.bench import Bench
from uicctest.bench.scopes import Scope
from uicctest.bench.settings import Settings
from uicctest.codec.apdu import Command
from uicctest.codec.gp.commands import Install, Purpose
from uicctest.codec.gp.registry import Subset
from uicctest.terminal.journal import Journal
from uicctest.terminal.management.manager import announcement, load_blocks, read_package
from uicctest.terminal.ota import room
from uicctest.terminal.ota.sender import Security

H = bytes.fromhex
APPLETS = Path(__file__).resolve().parents[1] / "applets"
ISSUER, PROVIDER = H("A000000151000000"), H("F075696363534401")
DOMAIN_FILE, DOMAIN_CLASS = H("A0000001515350"), H("A000000151535041")


def package(name):
    return read_package(APPLETS / name / f"{name}.cap")


class ScriptedWay:
    """A way to manage a card, whose answers come from `send`."""

    visit = staticmethod(nullcontext)

    def __init__(self, send):
        self.send = send

    def script_size(self):
        return room.script_size(room.USUAL_PARTS)


class ManagedCard:
    def __init__(self, profile=None):
        self.bench = Bench(Settings(profile=profile), Journal(), [Scope()])
        self.manager = self.bench.manager
        self.terminal = self.bench.terminal

    def run(self, *commands, to="ram", **security):
        """Run a compact script, and return the answer to the last command that ran."""
        script = [Command.parse(H(c)) if isinstance(c, str) else c for c in commands]
        outcome = self.bench.ota_server.run(script, to, Security(**security))
        self.system_commands = self.terminal.answer_all()
        return outcome.responses[-1]

    def ask(self, command, **options):
        """Run one command and fetch its response data."""
        return self.run(command, "00C0000000", **options)

    def sw(self, *commands, **options):
        """Run commands that answer with data, and return the last status word."""
        return self.run(*commands, "00C0000000", **options).sw

    def load(self, cap, signer=None, domain=b"", **options):
        first = announcement(cap, signer=signer, domain=domain)
        return self.sw(first, *load_blocks(cap, signer=signer), **options)

    def install(self, cap, parameters="C900", aid=None, *, privileges="00", p1=0x0C, **options):
        module = cap.applet_aids[0]
        field = H(parameters) if isinstance(parameters, str) else bytes(parameters)
        names = (cap.aid, module, aid or module, b"", H(privileges))
        return self.sw(Install(Purpose(p1), *names, parameters=field).command, **options)

    def install_domain(self, aid, tar, privileges="800000", msl="00"):
        toolkit = f"0100000000{msl}03{tar}00"
        size = len(toolkit) // 2
        field = H(f"C900 EA{size + 2:02X} 80{size:02X} {toolkit}")
        names = (DOMAIN_FILE, DOMAIN_CLASS, aid, b"", H(privileges))
        return self.sw(Install(Purpose(0x0C), *names, parameters=field).command)

    def apdu(self, apdu):
        return self.bench.link.send(Command.parse(H(apdu)))

    def select(self, aid, p2=0x00):
        return self.bench.link.send(Command(0x00, 0xA4, 0x04, p2, aid))

    def entry(self, aid, subset=Subset.APPLICATIONS):
        return next((e for e in self.manager.entries(subset, aid) if e.aid == aid), None)

    def snapshot(self):
        """Everything that a security domain tells about the card's content and keys."""
        entries = self.manager.entries(Subset.APPLICATIONS | Subset.MODULES)
        return entries, self.manager.get_data(0xFF21), self.manager.get_data(0xE0)
