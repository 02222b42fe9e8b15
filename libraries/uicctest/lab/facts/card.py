"""All the facts of one card, each asked once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from uicctest.bench.bench import Bench
from uicctest.campaigns.case_needs import Need
from uicctest.errors import CannotRun
from uicctest.lab.card_limits import CardLimits
from uicctest.lab.contact import FAULTS, Applications, enter_session
from uicctest.lab.facts.files import FileFacts
from uicctest.lab.facts.lack import Lack, unless
from uicctest.lab.facts.packets import PacketFacts
from uicctest.lab.facts.routes import RouteFacts
from uicctest.lab.facts.stated import StatedFacts
from uicctest.lab.facts.toolkit import ToolkitFacts
from uicctest.probe.api import api_of
from uicctest.probe.package import TEST_SIZE, ProbeSettings


def probe_settings(bench: Bench) -> ProbeSettings:
    stated = bench.profile.probe
    return ProbeSettings(stated.aid_prefix, stated.envelope_tag[0])


def memory_for(bench: Bench, families: Sequence[str]) -> int:
    return probe_settings(bench).memory_for(*map(api_of, families))


@dataclass(slots=True)
class CardFacts:
    bench: Bench
    applications: Applications
    limits: CardLimits
    free_memory: int | None
    all_failed_checksums: int
    can_manage: bool
    with_probe: bool
    _sources: dict[bool, list[object]] = field(default_factory=dict)
    _lacks: dict[tuple[Need, bool], Lack | None] = field(default_factory=dict)

    def lack(self, need: Need, *, as_sim: bool) -> Lack | None:
        if (need, as_sim) not in self._lacks:
            source = next(each for each in self._sources_for(as_sim) if hasattr(each, need.kind))
            try:
                if isinstance(source, FileFacts | ToolkitFacts):
                    enter_session(self.bench, as_sim=as_sim)
                found = getattr(source, need.kind)(*need.value.split())
            except (CannotRun, *FAULTS) as error:
                found = Lack(f'the card lacks "{need}", which could not be asked: {error}', False)
            self._lacks[need, as_sim] = found
        return self._lacks[need, as_sim]

    def sim(self) -> Lack | None:
        return unless(not self.applications.no_sim, "the card has no SIM application")

    def probes(self, *families: str) -> Lack | None:
        """The sizes are the simulator's, and what a test takes beside the packages varies."""
        size, free = memory_for(self.bench, families), self.free_memory
        is_in_doubt = free is None or size - TEST_SIZE <= free < size
        fits = None if is_in_doubt else size <= (free or 0)
        return unless(fits, f"the card's memory is too small for {len(families)} probe packages")

    def _sources_for(self, as_sim: bool) -> list[object]:
        if as_sim not in self._sources:
            self._sources[as_sim] = [
                StatedFacts(self.bench),
                PacketFacts(self.limits),
                RouteFacts(self.limits, self.all_failed_checksums),
                FileFacts(self.bench, self.limits.working),
                ToolkitFacts(self.bench, self.can_manage, self.with_probe and self.can_manage),
                self,
            ]
        return self._sources[as_sim]
