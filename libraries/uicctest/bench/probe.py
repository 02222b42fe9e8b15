"""The probe client, tied to the bench: scopes, the default applet and its TAR."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from functools import partial
from typing import Any

from robot.api import SkipExecution

from uicctest.bench.bench import Bench, per_bench
from uicctest.bench.record import change_record
from uicctest.bench.storage.changes import ContentAdded
from uicctest.errors import UsageError
from uicctest.keywords.management import card_manager
from uicctest.keywords.proactive import card_session
from uicctest.keywords.sms import ota_server
from uicctest.probe.calls import Call
from uicctest.probe.checks import Checks
from uicctest.probe.client import Instance, ProbeClient
from uicctest.probe.package import ProbeSettings
from uicctest.probe.wire import Moment
from uicctest.terminal.management.install_fields import Api, InstallFields
from uicctest.terminal.session import Application

FIRST_APPLET = "Applet1"
USUAL_EVENT = "EVENT_FORMATTED_SMS_PP_ENV"
_OPTION_OF_FAMILY = {"sim": "O_SIM", "uicc": "O_USIM_API", "gba": "O_GBA_U"}


@dataclass(slots=True)
class ProbeBench:
    bench: Bench
    client: ProbeClient
    checks: Checks
    unasked: Instance | None = None
    """The instance that was installed only because a call needed one."""

    @property
    def usual_family(self) -> str:
        return "sim" if self.bench.link.is_gsm else "uicc"

    def declare(
        self,
        name: str,
        family: str | None = None,
        copy: int = 1,
        applet_class: int = 1,
        tar: bytes | None = None,
    ) -> Instance:
        self._drop_unasked()
        if name in self.client.instances:
            raise UsageError(f"There is a probe applet named {name} already.")
        family = (family or self.usual_family).lower()
        option = _OPTION_OF_FAMILY.get(family)
        if option and not self.bench.has_option(option):
            # The test may well apply to the card, so it counts as not run.
            raise SkipExecution(f"The probe needs {option}, which the options statement denies.")
        applet = self.client.declare(name, family, copy, applet_class, tar)
        self.bench.undo_on_restore(partial(self.client.forget, applet))
        self.bench.applet_aids[name] = applet.aid
        ota_server(self.bench).sender.name_tar(name, partial(self._tar_of, name))
        return applet

    def named(self, name: str | None) -> Instance:
        return self.default_applet() if name is None else self.client.instance(name)

    def default_applet(self) -> Instance:
        """Return Applet1, or else the first declared; install one if there is none."""
        if self.unasked and self.unasked.values.api.family != self.usual_family:
            self._drop_unasked()
        applets = self.client.instances
        if not applets or self.unasked in applets.values():
            self._provide_unasked()
        return applets.get(FIRST_APPLET) or next(iter(applets.values()))

    def _provide_unasked(self) -> None:
        terminal = card_session(self.bench).terminal
        with self.bench.link.housekeeping():
            if terminal.profile is None:
                terminal.send_profile()
                terminal.answer_all()
            if not self.client.instances:
                applet = self.unasked = self.declare(FIRST_APPLET)
                self.install(applet, fields_for(applet), [USUAL_EVENT], [], answer=True)

    def _drop_unasked(self) -> None:
        applet, self.unasked = self.unasked, None
        if applet:
            with self.bench.link.housekeeping():
                self.client.forget(applet)

    def install(
        self,
        applet: Instance,
        fields: InstallFields,
        events: list[str],
        menu_texts: list[str],
        answer: bool,
    ) -> None:
        client = self.client
        with client.at_start_of_block(applet, Moment.INSTALLATION):
            for event in events:
                client.queue_supporting("ToolkitRegistry.setEvent", event)
            for text in menu_texts:
                entry = text.encode("ascii")
                client.queue_supporting(
                    "ToolkitRegistry.initMenuEntry", entry, 0, len(entry), 0, False, 0, 0
                )
        parameters = fields.parameters(None, self.bench.profile.aids)
        with self.bench.link.housekeeping() if answer else nullcontext():
            client.install(applet, parameters, answer)
        if not card_session(self.bench).terminal.in_session:
            self.checks.read()

    def queue(self, method: str, arguments: Sequence[object], named: dict[str, object]) -> Call:
        self.checks.forget_latest()
        if not self.client.has_open_block:
            self.client.open_block(self.default_applet(), Moment.ANY_EVENT)
        return self.client.queue(method, arguments, named)

    def default_tar(self) -> bytes:
        if not self.client.instances:
            raise UsageError("Name the message's target or TAR with to=, or use Install Probe.")
        return self._tar_of(self.default_applet().name)

    def _tar_of(self, name: str) -> bytes:
        if (tar := self.client.instance(name).tar) is None:
            raise UsageError(f"{name} has no TAR.")
        return tar


@per_bench
def probe_bench(bench: Bench) -> ProbeBench:
    settings = ProbeSettings(bench.profile.probe.aid_prefix, bench.profile.probe.envelope_tag[0])
    session = card_session(bench)
    client = ProbeClient(session.terminal, card_manager(bench), settings, bench.profile.files)
    probe = ProbeBench(bench, client, Checks(client))
    ota_server(bench).sender.default_tar = probe.default_tar
    bench.before_test.append(probe.checks.begin_test)
    bench.loose_ends.append(probe.checks.loose_ends)
    change = ContentAdded(aids=settings.package_aids, title="the probe")
    began_as_sim = bench.link.is_gsm

    def make_usable() -> None:
        # The suites' choice of session has ended with them, and the card may be a SIM alone.
        if began_as_sim and client.families <= {"sim"}:
            session.application, bench.link.is_gsm = Application.SIM, True
        session.make_usable()

    remove = change_record(bench).note(change, partial(client.remove_all, make_usable))
    bench.at_close.append(lambda: bench.link.is_lost or remove())
    return probe


def fields_for(applet: Instance, **given: Any) -> InstallFields:
    is_sim = applet.values.api.family == "sim"
    fields: dict[str, Any] = dict.fromkeys(InstallFields.__slots__)
    fields |= {"api": Api.SIM if is_sim else Api.UICC, "tar": applet.tar, "access": "full"}
    return InstallFields(**fields | {k: v for k, v in given.items() if v is not None})
