"""The needs of the campaign `security`, whose tests take their routes from the profile."""

from __future__ import annotations

from uicctest.bench.security.routes import PROVIDER_TARGET, Role, Route, key_sets_of, routes_of
from uicctest.codec.frozen import frozen
from uicctest.config.directory import ISSUER_TARGET
from uicctest.config.profile import BUILT_IN, Profile, profile_for
from uicctest.lab.card_limits import CardLimits
from uicctest.lab.facts.lack import Lack, unless

_ROLES = {
    ISSUER_TARGET: Role.APPLICATIONS,
    PROVIDER_TARGET: Role.APPLICATIONS,
    "rfm": Role.FILES,
    "adf_rfm": Role.FILES,
}
_WISHES = {
    "role": "manages {}",
    "algorithms": "has a key set for {}",
    "taking": "takes SPI1 {}",
    "with_other_key_sets": "has two key sets",
    "with_weaker_spi1": "states its minimum_spi1",
    "with_test_files": "reaches files.DF_TEST",
    "with_access_domain": "states its access_domain",
}


def all_routes(profile: Profile) -> list[Route]:
    return [
        route
        for name, target in profile.targets.items()
        for is_expanded in {False, target.expanded_tar is not None}
        for route in routes_of(profile, name.casefold(), is_expanded)
    ]


def failed_checksums_with(profile: Profile, with_built_in: int) -> int:
    """A campaign states the count for the built-in profile, and most tests try each route."""
    built_in = len(all_routes(profile_for(BUILT_IN, None)))
    return -(-with_built_in * len(all_routes(profile)) // built_in)


@frozen
class RouteFacts:
    limits: CardLimits
    all_failed_checksums: int
    """Of the campaigns together, with the built-in profile."""

    def route(self, *wishes: str) -> Lack | None:
        """The test also tries the targets to which `doctor` knows no harmless command."""
        asked = {name: value for name, _, value in (each.partition("=") for each in wishes)}
        wanted = dict(asked)
        way, spi1 = wanted.pop("reached_by", "sms"), wanted.pop("taking", None)
        profile = self.limits.bench.profile
        if way != "sms":  # only a packet that changes a file shows that it has arrived
            return Lack("no target takes a packet by their way in", is_sure=False)
        fitting = [r for r in all_routes(profile) if self._has(r, wanted)]
        is_met = any(
            route.target in self.limits.working
            and _ROLES.get(route.target) == wanted.get("role", _ROLES.get(route.target))
            and (spi1 is None or self.limits.takes_spi1(route, int(spi1, 16)))
            for route in fitting
        )
        is_in_doubt = fitting and not is_met
        words = (_WISHES[name].format(value) for name, value in asked.items() if name in _WISHES)
        reason = f"no target in the profile {' and '.join(words) or 'works'}"
        return unless(None if is_in_doubt else is_met, reason)

    def _has(self, route: Route, wanted: dict[str, str]) -> bool:
        profile = self.limits.bench.profile
        target = profile.targets[route.target]
        has_level = any(target.minimum_spi1 or b"") or _ROLES.get(route.target) != Role.FILES
        has = {
            "algorithms": route.algorithm in wanted.get("algorithms", "").split(","),
            "with_other_key_sets": len(key_sets_of(profile, route.target)) > 1,
            "with_weaker_spi1": has_level,
            "with_test_files": "DF_TEST" in profile.files,
            "with_access_domain": bool(target.access_domain) and "DF_TEST" in profile.files,
        }
        return all(has.get(name, True) for name in wanted)

    def failed_checksums(self, _count: str) -> Lack | None:
        """Where the bound is reached depends on which tests run before."""
        profile, most = self.limits.bench.profile, self.all_failed_checksums
        bound = profile.security.max_failed_checksums
        if bound is None or bound >= max(most, failed_checksums_with(profile, most)):
            return None
        reason = f"the run reaches security.max_failed_checksums, which is {bound}"
        return Lack(reason, is_sure=bound == 0)
