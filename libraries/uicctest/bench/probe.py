"""The probe client, tied to the bench: scopes, the default applet and its TAR."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext, suppress
from functools import partial
from typing import TYPE_CHECKING, Any

from uicctest.bench.scopes import Scope
from uicctest.bench.sms_room import learn_sms_room
from uicctest.bench.spares import Spares
from uicctest.bench.storage.changes import ContentAdded
from uicctest.errors import CannotRun, CardFault, CommandRefused, NotApplicable, UsageError
from uicctest.probe.calls import Call
from uicctest.probe.checks import Checks
from uicctest.probe.client import Instance, ProbeClient
from uicctest.probe.package import ProbeSettings
from uicctest.probe.traces import Recipe, recipe_of
from uicctest.probe.wire import Moment
from uicctest.terminal.management.install_fields import Api, InstallFields
from uicctest.terminal.session import NO_SIM, SIM_SESSION

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench

FIRST_APPLET = "Applet1"
USUAL_EVENT = "EVENT_FORMATTED_SMS_PP_ENV"
_OPTION_OF_FAMILY = {"sim": "O_SIM", "uicc": "O_USIM_API", "gba": "O_GBA_U"}


class ProbeBench:
    def __init__(self, bench: Bench) -> None:
        stated = bench.profile.probe
        settings = ProbeSettings(stated.aid_prefix, stated.envelope_tag[0])
        self.bench = bench
        self.client = ProbeClient(
            bench.terminal,
            bench.manager,
            settings,
            bench.profile.files,
            lambda: bench.pins.restart_session(bench.link.codes.verified),
        )
        self.spares = Spares(bench, self.client)
        self.checks = Checks(self.client, self.spares.end_test)
        self.implicit_applet: Instance | None = None
        """The instance that was installed only because a call needed one."""
        self._lacks_sim = self._knows_sms_room = False
        self._declared_in: dict[str, Scope] = {}
        self._began_as_sim = bench.link.is_gsm
        bench.ota_server.before_script = self._arm_early
        bench.ota_server.sender.default_tar = self.default_tar
        self.remove_from_card = bench.record.note(
            ContentAdded(aids=settings.package_aids, title="the probe"),
            self._remove_all,
        )

    def _remove_all(self) -> None:
        with suppress(CardFault):  # if one stays, its package cannot be deleted, and that is told
            self.spares.delete()
        self.client.remove_all(self._start_session)

    def _arm_early(self) -> None:
        self.bench.terminal.settle()
        if not self.bench.terminal.in_session:
            self.client.arm()

    def _start_session(self) -> None:
        # The suites' choice of session has ended with them, and the card may be a SIM alone.
        if self._began_as_sim and self.client.families <= {"sim"}:
            self.bench.session.kind = SIM_SESSION
        self.bench.session.make_usable()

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
        self._delete_implicit_applet()
        if name in self.client.instances:
            raise UsageError(f"There is a probe applet named {name} already.")
        family = (family or self.usual_family).lower()
        option = _OPTION_OF_FAMILY.get(family)
        if option and not self.bench.has_option(option):
            # The test may well apply to the card, so it counts as not run.
            raise CannotRun(f"The probe needs {option}, which the options statement denies.")
        if family == "sim" and self._lacks_sim:
            raise NotApplicable(NO_SIM)
        if self.bench.ways.is_direct and not self._knows_sms_room:
            self._knows_sms_room = True
            learn_sms_room(self.bench)
        try:
            applet = self.client.declare(name, family, copy, applet_class, tar)
        except (CommandRefused, CannotRun):
            if family == "sim" and not (self.bench.statement or self.bench.link.is_gsm):
                self._skip_without_sim()
            raise
        self.bench.undo_on_restore(partial(self.spares.release, applet))
        self._declared_in[name] = self.bench.scopes[-1]
        self.bench.applet_aids[name] = applet.aid
        self.bench.ota_server.sender.name_tar(name, partial(self._tar_of, name))
        return applet

    def _skip_without_sim(self) -> None:
        """Only a reset can tell, so the card is not asked before it has refused the package."""
        with self.bench.link.housekeeping():
            self._lacks_sim = not self.bench.session.has_sim()
        if self._lacks_sim:
            raise NotApplicable(NO_SIM) from None

    def named(self, name: str | None) -> Instance:
        return self.default_applet() if name is None else self.client.instance(name)

    def default_applet(self) -> Instance:
        """Return Applet1, or else the first declared; install one if there is none."""
        if self.implicit_applet and self.implicit_applet.values.api.family != self.usual_family:
            self._delete_implicit_applet()
        applets = self.client.instances
        if not applets or self.implicit_applet in applets.values():
            self._install_implicit_applet()
        return applets.get(FIRST_APPLET) or next(iter(applets.values()))

    def _install_implicit_applet(self) -> None:
        terminal = self.bench.terminal
        with self.bench.link.housekeeping():
            if terminal.profile is None:
                terminal.send_profile()
                terminal.answer_all()
            if not self.client.instances:
                applet = self.implicit_applet = self.declare(FIRST_APPLET)
                self.install(applet, fields_for(applet), [USUAL_EVENT], [], answer=True)

    def _delete_implicit_applet(self) -> None:
        applet, self.implicit_applet = self.implicit_applet, None
        if applet and applet in self.client.instances.values():
            with self.bench.link.housekeeping():
                self.spares.doubt("it gave way to another")
                self.spares.release(applet)

    def install(
        self,
        applet: Instance,
        fields: InstallFields,
        events: list[str],
        menu_texts: list[str],
        answer: bool,
    ) -> None:
        client, residents = self.client, self.bench.residents
        residents.require_items(entry.identifier for entry in fields.menu_entries)
        residents.require_events(events)
        has_own_calls = bool(client.calls_at_installation(applet))
        with client.at_start_of_block(applet, Moment.INSTALLATION):
            for event in events:
                client.queue_supporting("ToolkitRegistry.setEvent", event)
            for text in menu_texts:
                entry = text.encode("ascii")
                client.queue_supporting(
                    "ToolkitRegistry.initMenuEntry", entry, 0, len(entry), 0, False, 0, 0
                )
        parameters = fields.parameters(None, self.bench.profile.aids)
        calls, recipe = client.calls_at_installation(applet), Recipe(applet.aid, bytes(parameters))
        if answer and calls is not None and self._is_of_this_scope(applet):
            recipe = recipe_of(applet.aid, recipe.parameters, calls, has_own_calls)
        if self.spares.take_over(applet, recipe):
            self.checks.check_supporting_calls()
            return
        with (
            self.spares.installing(applet, recipe, calls or []),
            self.bench.link.housekeeping() if answer else nullcontext(),
        ):
            client.install(applet, parameters, answer)
        # Calls that have gone well before can wait for the test's own reading of the record.
        if not (self.bench.terminal.in_session or self.spares.has_gone_well_before(recipe)):
            self.checks.read()
            self.spares.note_gone_well(recipe)

    def undo_installation(self, applet: Instance) -> None:
        """For one that was declared earlier: it goes before what has been changed since."""
        undo = self.spares.release if self._is_of_this_scope(applet) else self.client.uninstall
        self.bench.undo_on_restore(partial(undo, applet))

    def _is_of_this_scope(self, applet: Instance) -> bool:
        return self._declared_in[applet.name] is self.bench.scopes[-1]

    def queue(self, method: str, arguments: Sequence[object], named: dict[str, object]) -> Call:
        if method in ("ToolkitRegistry.setEvent", "ToolkitRegistry.setEventList"):
            self.bench.residents.require_events([*arguments, *named.values()])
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


def fields_for(applet: Instance, **given: Any) -> InstallFields:
    is_sim = applet.values.api.family == "sim"
    fields: dict[str, Any] = dict.fromkeys(InstallFields.__annotations__)
    fields |= {"api": Api.SIM if is_sim else Api.UICC, "tar": applet.tar, "access": "full"}
    return InstallFields(**fields | {k: v for k, v in given.items() if v is not None})
