"""Lists, installs and deletes applets for the command line. What it changes stays on the card."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from uicctest.adapters.simulator import CrashWatch
from uicctest.bench.arrival import count_attempts
from uicctest.bench.bench import Bench
from uicctest.bench.recovery import recover, start_session
from uicctest.codec.cap import Cap
from uicctest.codec.cap.crash import Crash
from uicctest.codec.frozen import frozen
from uicctest.codec.gp.commands import NO_PRIVILEGES, Install, Purpose
from uicctest.codec.gp.parameters import InstallParameters
from uicctest.codec.gp.registry import Entry, Privilege, Subset
from uicctest.codec.status import Sw, describe
from uicctest.errors import CannotRun, CardFault, CardUnavailable, CommandRefused, UsageError
from uicctest.lab.contact import FAULTS, bench_for
from uicctest.lab.refused_keys import remember_rejections
from uicctest.lab.suspects import (
    CardContent,
    imports_toolkit,
    install_suspects,
    load_suspects,
    of_crash,
)
from uicctest.terminal.journal import Journal
from uicctest.terminal.management.install_fields import FOR_ANY_APPLET, Api, InstallFields
from uicctest.terminal.management.manager import announcement
from uicctest.terminal.session import Application

_NETWORK_APPLICATIONS = tuple(
    map(bytes.fromhex, ("A0000000090001", "A00000008710", "A00000034310"))
)
"""How the AIDs of a SIM, a USIM, an ISIM and a CSIM start (TS 101 220 annexes A, E and M)."""
_RID_SIZE = 5


def name_of(aid: bytes) -> str:
    """An AID as one word, which the next command can take."""
    return aid.hex().upper()


@frozen
class Order:
    """What to install. `package` is a file's content, or the AID of a package on the card."""

    package: Cap | bytes
    fields: InstallFields
    applet: bytes | None = None
    instance: bytes | None = None
    parameters: bytes | None = None
    privileges: bytes = NO_PRIVILEGES
    domain: bytes = b""
    load_parameters: bytes = b""
    load_only: bool = False
    replace: bool = False


@contextmanager
def managing(card: str, profile: str, way: str | None, journal: Journal) -> Iterator[Applets]:
    """Hold the card's lock, in a session with a terminal profile."""
    with bench_for(card, profile) as bench:
        bench.settings, bench.journal = replace(bench.settings, managed_by=way), journal
        _ = bench.ways.chosen  # what the profile lacks shows before any APDU
        bench.identity.read_after_reset()
        if bench.is_lasting:
            bench.identity.locked_name()
        remember_rejections(bench)
        try:
            yield Applets(bench)
        except CannotRun as limit:
            raise CardUnavailable(getattr(limit, "reason", str(limit))) from None
        if problems := bench.take_loose_ends():  # this closes a CAT_TP or TLS channel
            raise CardFault("\n".join(map(str, problems)))


class Applets:
    def __init__(self, bench: Bench) -> None:
        self._bench = bench

    def recover(self) -> list[str]:
        """Call it before a change, or the next run's recovery could take that away."""
        count_attempts(self._bench)
        return recover(self._bench)

    def start(self) -> None:
        try:
            start_session(self._bench, as_sim=self._bench.link.is_gsm)
        except CommandRefused:  # applets can be managed without the profile's USIM
            self._bench.session.kind = self._bench.session.kind.with_application(Application.NONE)
            self._bench.session.make_usable()

    def content(self, prefix: bytes = b"") -> CardContent:
        entries = self._bench.manager.entries
        issuer = [e for e in entries(Subset.ISSUER_DOMAIN) if e.aid.startswith(prefix)]
        return CardContent(
            issuer, entries(Subset.APPLICATIONS, prefix), entries(Subset.MODULES, prefix)
        )

    def free_memory(self) -> tuple[int | None, int | None]:
        try:
            return self._bench.manager.free_memory()
        except CardFault:  # a card need not tell
            return None, None

    def install(self, order: Order, on_progress: Callable[[int, int], object]) -> Iterator[str]:
        """Yield a line for each step that is done. After a refusal, what was added is deleted."""
        bench, cap = self._bench, order.package if isinstance(order.package, Cap) else None
        package = order.package.aid if isinstance(order.package, Cap) else order.package
        bench.journal.conceal(*filter(None, (order.fields.data, order.parameters)))
        parameters = self._parameters(order, cap)
        applet = None if order.load_only else order.applet or self._only_class(package, cap)
        if cap and applet and applet not in cap.applet_aids:
            raise UsageError(f"--applet: the file's classes are {_names(cap.applet_aids)}.")
        instance = order.instance or applet
        # What fits no command must show before anything is deleted or loaded.
        if cap:
            bytes(announcement(cap, domain=order.domain, parameters=order.load_parameters))
        if applet and instance:
            aids, coded = (package, applet, instance), bytes(parameters)
            bytes(Install(Purpose.INSTALL, *aids, b"", order.privileges, parameters=coded).command)
        yield from self._make_way_for(package if cap else None, instance, order.replace)
        try:
            if cap:
                self._load(cap, order, on_progress)
                yield f"Loaded the package {name_of(package)}."
            if applet and instance:
                self._install(package, applet, instance, parameters, order)
                yield f"Installed the applet {name_of(instance)}."
        except FAULTS as error:
            was_loaded = package in bench.manager.loaded
            notes = bench.undo_card_changes() or ["The package was deleted again."] * was_loaded
            raise CardFault("\n".join([str(error), *notes])) from None
        except BaseException:
            bench.is_cut_short = True
            if bench.has_built("record") and bench.record.changes:
                bench.journal.warn("The next install, delete or run deletes what was added so far.")
            raise

    def _parameters(self, order: Order, cap: Cap | None) -> InstallParameters | bytes:
        if order.parameters is None:
            fields = order.fields
            if cap and not imports_toolkit(cap) and set(fields.given()) <= set(FOR_ANY_APPLET):
                fields = replace(fields, api=fields.api or Api.NONE)
            parameters = fields.parameters(cap, self._bench.profile.aids)
            bytes(parameters)  # what cannot be coded must show before anything is deleted
            return parameters
        return order.parameters

    def _only_class(self, package: bytes, cap: Cap | None) -> bytes | None:
        classes = cap.applet_aids if cap else self._bench.manager.classes_of(package)
        if len(classes) > 1 or not (classes or cap):
            raise UsageError(f"Name the class with --applet; the package has {_names(classes)}.")
        return classes[0] if classes else None

    def _make_way_for(
        self, package: bytes | None, instance: bytes | None, may_delete: bool
    ) -> Iterator[str]:
        """Nothing is deleted unless all may be."""
        is_present = self._bench.manager.is_present
        if not (taken := [aid for aid in (package, instance) if aid and is_present(aid)]):
            return
        if not may_delete:
            raise UsageError(
                f"{name_of(taken[0])} is on the card already. --replace deletes it first, and a "
                "package with its applets. To add an applet to a package that is there, give "
                "the package's AID in place of the file, and --instance."
            )
        content = self.content()
        if instance and instance in {package, *(entry.aid for entry in content.packages)}:
            raise UsageError(f"{name_of(instance)} is a package. The applet needs another AID.")
        for aid in taken:
            self._require_nothing_vital(aid, content)
        for aid in filter(is_present, taken):  # a package takes its applets with it
            yield from self.delete([aid], [aid])

    def _load(self, cap: Cap, order: Order, on_progress: Callable[[int, int], object]) -> None:
        try:
            with self._bench.content.adding(cap.aid, related=True):
                self._bench.manager.load(
                    cap,
                    domain=order.domain,
                    parameters=order.load_parameters,
                    on_progress=on_progress,
                )
        except CommandRefused as refusal:
            free = self.free_memory()[0]
            found = load_suspects(refusal, cap, order.domain, self.content(), free)
            raise _explained(refusal, list(found)) from None

    def _install(
        self,
        package: bytes,
        applet: bytes,
        instance: bytes,
        parameters: InstallParameters | bytes,
        order: Order,
    ) -> None:
        bench = self._bench
        crashes: list[Crash] = []
        (watch := CrashWatch(crashes.append)).start()
        try:
            with bench.manager.system_commands(), bench.content.adding(instance):
                bench.manager.install(
                    *(package, applet, instance, parameters),
                    privileges=order.privileges,
                    answer_proactive=False,
                )
        except CommandRefused as refusal:
            if isinstance(parameters, bytes) or refusal.sw == Sw.DATA_NOT_FOUND:
                raise
            # A later crash is of the retry with other quotas.
            found = of_crash(crashes[0], parameters) if crashes else []
            found = found or install_suspects(
                refusal.sw,
                instance,
                parameters,
                order.privileges,
                bench.manager.loaded.get(package),
                self.content(),
                bench.profile,
            )
            raise _explained(refusal, found) from None
        finally:
            watch.stop()

    def delete(
        self,
        aids: Sequence[bytes],
        related: Sequence[bytes] = (),
        *,
        if_present: bool = False,
        force: bool = False,
    ) -> Iterator[str]:
        """The packages in `related` take their applets. Nothing is deleted unless all may be."""
        content = self.content()
        packages = {entry.aid for entry in content.packages}
        present = packages | {entry.aid for entry in (*content.issuer, *content.applications)}
        for aid in aids:
            if aid not in present and not if_present:
                raise UsageError(f"The card has no {name_of(aid)}. `uicctest list` shows its AIDs.")
            within = [
                e.aid for e in content.applications if e.load_file == aid and e.aid not in aids
            ]
            if within and aid not in related:
                raise UsageError(
                    f"The package {name_of(aid)} still has the applets {_names(within)}. "
                    "--related deletes them with it."
                )
            if not force:
                self._require_nothing_vital(aid, content)
        for aid in sorted(dict.fromkeys(aids), key=lambda each: each in packages):
            if aid not in present:
                yield f"The card has no {name_of(aid)}."
                continue
            self._bench.manager.delete(aid, related=aid in related and aid in packages)
            yield f"Deleted the {'package' if aid in packages else 'applet'} {name_of(aid)}."

    def _require_nothing_vital(self, aid: bytes, content: CardContent) -> None:
        package = next((entry for entry in content.packages if entry.aid == aid), None)
        for entry in (*content.issuer, *filter(self._is_vital, content.applications)):
            what = f"{name_of(entry.aid)} is"
            if aid not in (entry.aid, entry.load_file):
                if not package or entry.load_file or not _may_be_of(entry, package):
                    continue
                what = f"The package {name_of(aid)} may hold {name_of(entry.aid)},"
            raise UsageError(
                f"{what} a security domain or a network application, which cannot be put back. "
                "`uicctest delete --force` deletes it."
            )

    def _is_vital(self, entry: Entry) -> bool:
        privileges = Privilege.parse((entry.privileges or b"\0")[:1])
        return Privilege.SECURITY_DOMAIN in privileges or (
            entry.aid.startswith(_NETWORK_APPLICATIONS)
            or entry.aid == self._bench.profile.aids.get("ADF1")
        )


def _may_be_of(application: Entry, package: Entry) -> bool:
    """An old card does not tell an application's package. A common provider then gives a hint."""
    provider = application.aid[:_RID_SIZE]
    return any(aid.startswith(provider) for aid in (package.aid, *package.modules))


def _names(aids: Sequence[bytes]) -> str:
    return ", ".join(map(name_of, aids)) or "none"


def _explained(refusal: CommandRefused, suspects: Sequence[str]) -> CardFault:
    if not suspects:
        return refusal
    lines = "".join(f"\n  {suspect}" for suspect in suspects)
    return CardFault(
        f"{refusal.subject} was refused with {describe(refusal.sw)}. Likely at fault:{lines}"
    )
