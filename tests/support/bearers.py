"""The terminal's bearers on a simulated card, with a network between them that can misbehave."""

import os
import shutil

import pytest

from uicctest.bench.bench import Bench
from uicctest.bench.scopes import Scope
from uicctest.bench.settings import Settings
from uicctest.codec.hexstring import show
from uicctest.codec.scp81.tls import TlsUnavailable, context_class
from uicctest.keywords.steps import read_steps
from uicctest.terminal.journal import Journal
from uicctest.terminal.ota.script import Script
from uicctest.terminal.ota.sender import Security

TO_CARD, TO_SERVER = "to the card", "to the server"
DROP = object()
"""What a fault returns to drop the channel."""


def _lack(reason):
    (pytest.fail if os.environ.get("UICCTEST_REQUIRE_TOOLS") else pytest.skip)(reason)


def need_program(name):
    return shutil.which(name) or _lack(f"{name} is not installed")


def need_tls():
    try:
        context_class()
    except TlsUnavailable as error:
        _lack(str(error))


class _Path:
    """Stands between a channel and its server."""

    def __init__(self, server, lab):
        self._server, self._lab = server, lab
        self._is_dropped = False
        self.time_out, self.disconnect = server.time_out, server.disconnect

    @property
    def has_hung_up(self):
        return self._is_dropped or self._server.has_hung_up

    def receive(self, data):
        for piece in self._carry(TO_SERVER, [data]):
            self._server.receive(piece)

    def take_output(self):
        return self._carry(TO_CARD, self._server.take_output())

    def _carry(self, direction, pieces):
        carried = []
        for piece in pieces:
            if self._is_dropped:
                break
            self._lab.traffic.append((direction, piece))
            outcome = self._lab.fault(direction, piece)
            self._is_dropped = outcome is DROP
            carried += [] if self._is_dropped else outcome
        return carried


def at(position, effect):
    """A fault that strikes once, at this piece of the traffic, counted from 0."""
    seen = []

    def fault(_direction, piece):
        seen.append(piece)
        return effect(piece) if len(seen) == position + 1 else [piece]

    return fault


class Lab:
    """`fault(direction, piece)` returns the pieces that arrive. `serve` replaces the server."""

    def __init__(self, bearer, folder=None, profile=""):
        path = None
        if profile:
            path = folder / "profile.toml"
            path.write_text(f'format = 1\nextends = "simulator"\n{profile}')
        self.log, self.traffic = [], []
        self.fault = lambda _direction, piece: [piece]
        self.serve = lambda server: server
        journal = Journal(lambda line, _level: self.log.append(line))
        self.bench = Bench(Settings(profile=path and str(path), bearer=bearer), journal, [Scope()])
        self.session = self.bench.session
        self.terminal = self.session.terminal
        self.server = self.bench.ota_server
        bip = self.bench.bearers._bip
        listen = bip.listen
        bip.listen = lambda level, accept: listen(level, lambda: _Path(self.serve(accept()), self))
        self.session.make_usable()

    def send(self, *steps, to="rfm", is_expanded=False, **security):
        commands = read_steps(steps, self.bench.profile, is_expanded)
        script = Script.expanded(commands, False) if is_expanded else Script.compact(commands)
        self.server.send_script(script, to, Security(**security))
        exchange = self.server.examine()
        exchange.is_outcome_examined = True
        return exchange

    def ask(self, *steps, **options):
        return show(self.send(*steps, **options).response_data())

    def increase(self):
        """Run a long script that counts how often it has run, and return that count."""
        padding = ["SELECT MF", "SELECT DF_TEST"] * 15
        script = *padding, "SELECT EF_CY4R4b", "INCREASE 00 00 00 01", "GET RESPONSE"
        return int.from_bytes(self.send(*script).outcome().responses[-1].data[:4])

    def logged(self, text):
        return sum(text in line for line in self.log)
