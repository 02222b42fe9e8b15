"""Finds out what can run on a card. Of all that the card keeps, only its counters change."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from uicctest.adapters.card import protocol_of
from uicctest.bench.bench import Bench
from uicctest.bench.storage.counters import CounterFile
from uicctest.bench.storage.undo_file import UndoFile
from uicctest.campaigns.manifest import Needs, ProfileEntries
from uicctest.codec.cap import Cap
from uicctest.codec.gp.registry import Entry, Subset
from uicctest.codec.hexstring import show
from uicctest.config.directory import ISSUER_TARGET
from uicctest.errors import CardFault
from uicctest.lab.card_limits import CardLimits
from uicctest.lab.code_check import describe_refusal
from uicctest.lab.contact import FAULTS, Applications, find_applications
from uicctest.lab.facts.card import CardFacts, memory_for, probe_settings
from uicctest.lab.facts.routes import failed_checksums_with
from uicctest.lab.findings import Finding, Level
from uicctest.lab.forecast import Forecast, forecast
from uicctest.lab.key_check import KeyCheck
from uicctest.lab.needs import Demand, needed_files
from uicctest.lab.residents import resident_findings
from uicctest.lab.survey import Condition, survey
from uicctest.terminal.codes.presentations import CODES, KEY_REFERENCES, UNBLOCK_CODES
from uicctest.terminal.pins import PinState

# TS 101 220 annexes C and F
_API_NAMES = {
    "A0000000620001": "java.lang",
    "A0000000620101": "javacard.framework",
    "A0000000620102": "javacard.security",
    "A0000000090003FFFFFFFF8910710001": "sim.access",
    "A0000000090003FFFFFFFF8910710002": "sim.toolkit",
    "A0000000090005FFFFFFFF8911000000": "uicc.access",
    "A0000000090005FFFFFFFF8911010000": "uicc.access.fileadministration",
    "A0000000090005FFFFFFFF8912000000": "uicc.toolkit",
    "A0000000090005FFFFFFFF8913000000": "uicc.system",
    "A0000000871005FFFFFFFF8913200000": "uicc.usim.toolkit",
    "A0000000871005FFFFFFFF8913500000": "uicc.usim.gba_u",
}
_MOST_NAMED = 5

Check = Callable[[], Iterator[Finding]]


class Examination:
    def __init__(
        self, bench: Bench, demands: Sequence[Demand], *, with_probe: bool = False
    ) -> None:
        """`with_probe` lets it install the probe, which the bench deletes when it closes."""
        self.forecasts: dict[Demand, Forecast] = {}
        self._with_probe = with_probe
        self._bench = bench
        self._demands = demands
        self._keys = KeyCheck(bench)
        self._limits = CardLimits(bench, self._keys.working)
        self._applications = Applications("", "")
        self._campaigns: list[Demand] = []
        """Those that the card has an application for."""
        self._obstacles: dict[Demand, list[str]] = defaultdict(list)
        self._free_memory: int | None = None
        self._left_changes = False

    def sections(self) -> Iterator[tuple[str, list[Finding]]]:
        checks: dict[str, Check] = {
            "Card": self._card,
            "PINs": self._pins,
            "Keys": self._targets,
            "Counters": self._counters,
            "Limits": self._card_limits,
            "Resident applets": self._residents,
            "APIs": self._apis,
            "Memory": self._memory,
            "Test files": self._files,
            "Tests that will not run": partial(self._skips, Level.SKIP),
            "Tests that may be skipped": partial(self._skips, Level.MAY),
            "Before you run": self._risks,
            "What can run": self._verdicts,
        }
        for title, check in checks.items():
            if findings := list(check()):
                yield title, findings

    def _hinder(self, campaigns: list[Demand], obstacle: str) -> None:
        for campaign in campaigns:
            self._obstacles[campaign].append(obstacle)

    def _card(self) -> Iterator[Finding]:
        bench = self._bench
        yield Finding(Level.OK, "ATR", show(bench.link.reset()))
        yield Finding(Level.OK, "protocol", protocol_of(bench.link.card))
        bench.identity.read_after_reset()
        yield Finding(Level.OK, "ICCID", bench.identity.iccid)
        found = self._applications = find_applications(bench)
        self._campaigns = [d for d in self._demands if not found.obstacle_to(d.needs, bench)]
        lack = Level.FAULT if "ADF1" in bench.profile.aids or found.no_sim else Level.NOTE
        yield Finding(lack if found.no_usim else Level.OK, "USIM", found.no_usim or "selected")
        yield Finding(Level.NOTE if found.no_sim else Level.OK, "SIM", found.no_sim or "selected")
        if found.no_toolkit:
            yield Finding(Level.NOTE, "toolkit", found.no_toolkit)
        for warning in bench.profile.warnings:
            yield Finding(Level.NOTE, "profile", warning)
        if unfilled := bench.profile.unfilled:
            yield Finding(
                Level.NOTE, "profile", f"not filled in: {', '.join(map(_as_in_template, unfilled))}"
            )
        if bench.profile.stated_release is None:
            yield Finding(Level.FAULT, "release", "the profile does not state it")
        if bench.is_lasting:
            left = "; ".join(
                dict.fromkeys(map(str, UndoFile(bench.identity.locked_name()).changes))
            )
            if left:
                self._left_changes = True
                text = f"left changes, which the next run or `uicctest prepare` undoes: {left}"
                yield Finding(Level.NOTE, "an earlier run", text)

    def _pins(self) -> Iterator[Finding]:
        """No value is presented, for a wrong one would cost an attempt."""
        bench = self._bench
        for name in CODES if self._campaigns else ():
            if name in bench.profile.pins:
                yield self._code(name)

    def _code(self, name: str) -> Finding:
        keeper, guard = self._bench.pins, self._bench.link.codes.guard
        try:
            if name in KEY_REFERENCES:
                attempts = keeper.pin(name).attempts_left()
            else:
                attempts = keeper.pin(name.replace("unblock", "pin")).unblock_attempts_left()
            state = keeper.pin(name).state().name if name in UNBLOCK_CODES else ""
        except FAULTS as error:
            return Finding(Level.NOTE, name, str(error))
        count = "" if attempts is None else f"attempts left: {attempts}"
        lines = [", ".join(filter(None, (state, count))) or "the card does not tell"]
        lines += map(describe_refusal, refusals := guard.refusals(name))
        if attempts in (0, 1) or state == PinState.blocked.name:
            self._hinder(self._campaigns, f"{name} has no attempt to spare")
        elif any(each.entry == name for each in refusals):
            self._hinder(self._campaigns, f"the card has refused {name}")
        else:
            return Finding(Level.NOTE if refusals else Level.OK, name, "\n".join(lines))
        return Finding(Level.FAULT, name, "\n".join(lines))

    def _targets(self) -> Iterator[Finding]:
        if self._can_send:
            yield from self._keys.run()
        for campaign in self._campaigns:
            self._obstacles[campaign] += self._target_obstacles(campaign.needs)
        if self._keys.is_stopped:
            self._hinder(self._campaigns, "the card rejects a key set")

    def _target_obstacles(self, needs: Needs) -> Iterator[str]:
        """A campaign names `ram` to have its applets loaded, which a direct way does too."""
        bench, keys = self._bench, self._keys
        targets = [name.casefold() for name in (*needs.targets, *needs.some_cases.targets)]
        lacking = self._lacking(needs)
        is_tried = self._can_send and not keys.is_stopped
        if ISSUER_TARGET in targets and bench.ways.is_direct and is_tried:
            if not keys.can_manage:
                yield f"management by {bench.ways.name.name} does not work"
            if bench.ways.why_not_remote():
                targets.remove(ISSUER_TARGET)
                lacking = [each for each in lacking if each != f"targets.{ISSUER_TARGET}"]
        for target in targets if is_tried else ():
            if target in bench.profile.targets and target not in keys.working | keys.untried:
                yield f"the target {target} does not work"
        for entry in lacking:
            if bench.profile.is_unfilled(entry):
                cause = str(bench.profile.missing(entry)).rpartition("; ")[2].removesuffix(".")
                yield f"the profile's {_as_in_template(entry)} is of no use, as {cause}"
            else:
                yield f"the profile has no {_as_in_template(entry)}"

    @property
    def _can_send(self) -> bool:
        return bool(self._campaigns) and not self._applications.no_toolkit

    def _card_limits(self) -> Iterator[Finding]:
        if (self._keys.working or self._keys.can_manage) and not self._keys.is_stopped:
            yield from self._limits.run(can_manage=self._keys.can_manage)

    def _counters(self) -> Iterator[Finding]:
        for key_set, value in self._keys.counters.items():
            yield Finding(Level.OK, key_set, f"{value} accepted")
        if self._keys.counters and self._bench.is_lasting:
            path = CounterFile(self._bench.identity.locked_name).path
            yield Finding(Level.OK, "kept in", str(path))

    def _probes(self) -> dict[Demand, Cap]:
        settings = probe_settings(self._bench)
        with_probe = (each for each in self._campaigns if each.needs.probe)
        return {each: settings.read(f"probe-{each.needs.probe}", 0) for each in with_probe}

    def _residents(self) -> Iterator[Finding]:
        if self._can_send:
            yield from resident_findings(
                self._bench, self._campaigns, may_list=self._keys.can_manage
            )

    def _load_files(self) -> list[Entry]:
        entries = self._bench.manager.entries
        if self._limits.response_bytes is None:
            return entries(Subset.LOAD_FILES)
        return [e for aid in _API_NAMES for e in entries(Subset.LOAD_FILES, bytes.fromhex(aid))]

    def _apis(self) -> Iterator[Finding]:
        """Loading a package would tell for sure, but that would change the card."""
        if not self._keys.can_manage or not (probes := self._probes()):
            return
        try:
            listed = {e.aid: e for e in self._load_files()}
        except CardFault as fault:
            yield Finding(Level.NOTE, "packages", f"not listed: {fault}")
            return
        imports = {campaign: probe.imports for campaign, probe in probes.items()}
        for aid_text, name in _API_NAMES.items():
            aid = bytes.fromhex(aid_text)
            needs = {c: i.version for c, each in imports.items() for i in each if i.aid == aid}
            if not needs:
                continue
            version = tuple(listed[aid].version or b"")[:2] if aid in listed else ()
            if len(version) < 2:
                said = "listed without its version" if aid in listed else "not listed by the card"
                yield Finding(Level.NOTE, name, f"{said}; loading the probe will tell")
                continue
            # A package links to the same major version, and that minor one or a later (JCVM 4.5).
            unmet = {c: n for c, n in needs.items() if n[0] != version[0] or n[1] > version[1]}
            text = "{}.{}".format(*version)
            if unmet:
                text += "; the probe needs {}.{}".format(*max(unmet.values()))
                self._hinder(list(unmet), f"the version of {name} does not suit the probe")
            yield Finding(Level.FAULT if unmet else Level.OK, name, text)

    def _memory(self) -> Iterator[Finding]:
        if not self._keys.can_manage or not self._probes():
            return
        try:
            free, volatile = self._bench.manager.free_memory()
        except FAULTS as error:
            yield Finding(Level.NOTE, "free memory", f"not told: {error}")
            return
        if free is None:
            yield Finding(Level.NOTE, "free memory", "not among the card's resources")
            return
        self._free_memory, bench = free, self._bench
        usual = {c: memory_for(bench, [c.needs.probe]) for c in self._campaigns if c.needs.probe}
        several = (n.value.split() for c in usual for n in c.case_needs if n.kind == "probes")
        peak = max([*usual.values(), *(memory_for(bench, each) for each in several)])
        short = [campaign for campaign, size in usual.items() if size > free]
        self._hinder(short, "the probe does not fit")
        level = Level.FAULT if short else Level.NOTE if peak > free else Level.OK
        needs = f"most tests take up to {max(usual.values())}, and none over {peak}"
        yield Finding(level, "non-volatile", f"{free} bytes free; {needs}")
        if volatile is not None:
            yield Finding(Level.OK, "volatile", f"{volatile} bytes free")

    def _files(self) -> Iterator[Finding]:
        profile = self._bench.profile
        has_way = "adm1" in profile.pins or any(n in profile.targets for n in ("rfm", "adf_rfm"))
        run = "run" if has_way else "fill in pins.adm1 or the keys of targets.rfm, then run"
        cures = {
            Condition.ABSENT: f"files are absent: {run} `uicctest prepare`",
            Condition.ALTERED: f"files are altered: {run} `uicctest prepare --overwrite`",
            Condition.UNFIT: "files are in the way",
        }
        for campaign in (each for each in self._campaigns if each.files):
            found = survey(self._bench, needed_files([campaign], self._bench.profile))
            wrong = [each for each in found if each.condition is not Condition.READY]
            absent = sum(each.condition is Condition.ABSENT for each in wrong)
            lines = [f"{len(found) - len(wrong)} of {len(found)} ready"]
            lines[0] += f", {absent} absent" if absent else ""
            lines += [
                str(each)
                for each in wrong
                if each.condition is not Condition.ABSENT or absent <= _MOST_NAMED
            ]
            for condition in dict.fromkeys(each.condition for each in wrong):
                self._hinder([campaign], cures[condition])
            level = Level.FAULT if wrong else Level.OK
            yield Finding(level, campaign.title, "\n".join(lines))

    def _lacking(self, entries: ProfileEntries) -> list[str]:
        return [
            f"{table}.{name}"
            for table in ("targets", "pins", "key_sets")
            for name in getattr(entries, table)
            if name not in getattr(self._bench.profile, table)
        ]

    def _foretell(self) -> None:
        bench = self._bench
        possible = [each for each in self._campaigns if not self._obstacles[each]]
        facts = CardFacts(
            bench,
            self._applications,
            self._limits,
            self._free_memory,
            sum(map(_failed_checksums, possible)),
            can_manage=self._keys.can_manage,
            with_probe=self._with_probe and not self._left_changes,
        )
        is_allowed = bench.profile.allow_destructive or bench.settings.is_built_in
        for demand in self._demands:
            lack_of = partial(facts.lack, as_sim=self._is_sim_session(demand))
            self.forecasts[demand] = (
                forecast(demand, lack_of, allows_destructive=is_allowed)
                if demand in possible
                else Forecast(demand, is_ruled_out=True)
            )

    def _is_sim_session(self, demand: Demand) -> bool:
        application = demand.needs.application
        return application == "SIM" or (application == "any" and bool(self._applications.no_usim))

    def _skips(self, level: Level) -> Iterator[Finding]:
        if not self.forecasts:
            self._foretell()
        for each in self.forecasts.values():
            yield from each.findings(level)

    def _risks(self) -> Iterator[Finding]:
        profile = self._bench.profile
        bound = profile.security.max_failed_checksums
        for demand, found in self.forecasts.items():
            count = failed_checksums_with(profile, _failed_checksums(demand))
            if count and not found.is_ruled_out and bound != 0:
                amount = f"about {count}" if bound is None or bound >= count else f"up to {bound}"
                text = (
                    f"sends {amount} packets with a failed checksum. Some cards count those for "
                    "life, and then lock the key set. Ask the supplier before the first run; the "
                    "profile's security.max_failed_checksums sets a bound."
                )
                yield Finding(Level.NOTE, demand.title, text, is_long=True)

    def _verdicts(self) -> Iterator[Finding]:
        bench = self._bench
        for campaign in self._demands:
            title = campaign.title
            if campaign not in self._campaigns:
                reason = self._applications.obstacle_to(campaign.needs, bench)
                level = Level.NOTE if campaign.is_optional else Level.FAULT
                yield Finding(level, title, f"no: {reason}")
            elif obstacles := self._obstacles[campaign]:
                yield Finding(Level.FAULT, title, f"no: {'; '.join(obstacles)}")
            elif shortfall := self._shortfall(campaign):
                yield Finding(Level.NOTE, title, shortfall)
            else:
                yield Finding(Level.OK, title, "yes")
        if doubtful := sum(len(each.may_not_run) for each in self.forecasts.values()):
            yield Finding(Level.MAY, "of those", f"{doubtful} tests may be skipped, as named above")
        if bench.profile.allow_destructive or bench.settings.is_built_in:
            yield Finding(Level.OK, "destructive tests", "allowed")
        else:
            yield Finding(Level.NOTE, "destructive tests", "skipped, without allow_destructive")
        if self._keys.can_manage:
            yield Finding(Level.OK, "applets are managed by", bench.ways.name.name)
        stated = {"sms": True, "cat_tp": bench.profile.cat_tp, "https": bench.profile.https}
        yield Finding(Level.OK, "bearers in the profile", ", ".join(filter(stated.get, stated)))

    def _shortfall(self, campaign: Demand) -> str:
        total, said = len(campaign.numbers), []
        if skipped := len(self.forecasts[campaign].will_not_run):
            said.append(f"{total - skipped} of {total} tests")
        if lacking := self._lacking(campaign.needs.some_cases):
            said.append(f"not the cases that need {', '.join(map(_as_in_template, lacking))}")
        return "; ".join(said)


def _as_in_template(entry: str) -> str:
    return entry.replace("pins.unblock", "pins.puk")


def _failed_checksums(demand: Demand) -> int:
    counts = (item for item in demand.case_needs.items() if item[0].kind == "failed_checksums")
    return sum(int(need.value) * len(numbers) for need, numbers in counts)
