"""Chooses the routes and key sets that a test is about."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

from uicctest.bench.security.levels import weaker_spi1
from uicctest.bench.security.routes import (
    LAST_KEY_VERSION,
    MULTIPLEXERS,
    PROVIDER_TARGET,
    Role,
    Route,
    key_sets_of,
)
from uicctest.bench.security.trials import Header
from uicctest.bench.security.ways import Delivery, Way
from uicctest.codec.frozen import frozen
from uicctest.config.directory import ISSUER_TARGET
from uicctest.errors import CardFault, CommandRefused, NotApplicable, UsageError
from uicctest.terminal.ota.bearer import BearerName
from uicctest.terminal.ota.forgery import GENUINE

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


@frozen
class Choice:
    """Which routes are wanted. These are keyword arguments."""

    one_per: str | None = None
    role: Role | None = None
    algorithms: str | None = None
    taking: bytes | None = None
    reached_by: Way | None = None
    in_parts: bool = False
    with_other_key_sets: bool = False
    with_weaker_spi1: bool = False
    with_test_files: bool = False
    with_access_domain: bool = False


def choose_routes(bench: Bench, choice: Choice) -> list[Route]:
    if choice.one_per not in (None, "tar", "key_set"):
        raise UsageError(f"one_per is tar or key_set; got '{choice.one_per}'.")
    applications = bench.trials.survey.applications.values()
    routes, covered = [], set()
    for route in (r for a in applications if choice.role in (None, a.role) for r in a.routes):
        key = {"tar": (route.tar, route.is_expanded), "key_set": route.key_set}.get(
            choice.one_per or "", route
        )
        if key not in covered and _has(bench, route, choice) and _takes(bench, route, choice):
            routes.append(route)
            covered.add(key)
    if not routes:
        raise NotApplicable(f"no target of the profile {_wanted(choice)}.")
    return routes


def _has(bench: Bench, route: Route, choice: Choice) -> bool:
    survey, target = bench.trials.survey, bench.profile.targets[route.target]
    application = survey.applications[route.target]
    speaks_uicc = not application.is_gsm
    has_files = speaks_uicc and (application.witness.name in survey.test_files)
    has_domain = speaks_uicc and bool(target.access_domain and survey.test_files)
    return (
        (not choice.algorithms or route.algorithm in choice.algorithms.split())
        and (not choice.with_other_key_sets or bool(other_key_sets(bench, route, False)))
        and (not choice.with_weaker_spi1 or bool(weaker_spi1(bench, route)))
        and (not choice.with_test_files or has_files)
        and (not choice.with_access_domain or has_domain)
    )


def _takes(bench: Bench, route: Route, choice: Choice) -> bool:
    profile, trials = bench.profile, bench.trials
    if choice.reached_by is Way.CAT_TP or bench.ota_server.bearer.name is BearerName.CAT_TP:
        # Only a link of the multiplexing application reaches other TARs (TS 102 225 clause 6).
        opener = profile.cat_tp and profile.targets[profile.cat_tp.target].tar
        if not opener or not (opener.startswith(MULTIPLEXERS) or opener == route.tar):
            return False
    if choice.reached_by is Way.EF_SMS:
        try:
            bench.files.select_sms_record(1)
        except CommandRefused:  # the file is optional (TS 31.102 4.2.25)
            return False
    if choice.taking and not trials.survey.can_send(route, choice.taking[0]):
        return False
    if not (choice.taking or choice.reached_by or choice.in_parts):
        return True
    delivery = Delivery(choice.reached_by, "1 2 3" if choice.in_parts else None)
    form = route, choice.taking, delivery, bench.ota_server.bearer.name, bench.link.is_gsm
    if form not in trials.survey.taken:
        with bench.link.housekeeping():
            trials.send(route, Header(spi1=choice.taking), GENUINE, delivery)
        trial, has_no_por = trials.examine(), choice.reached_by in (Way.CELL_BROADCAST, Way.EF_SMS)
        trials.survey.taken[form] = trial.is_accepted or (has_no_por and trial.has_moved_counter)
    return trials.survey.taken[form]


def _wanted(choice: Choice) -> str:
    wishes = [
        choice.role and f"manages {choice.role}",
        choice.algorithms and f"has a key set for {' or '.join(choice.algorithms.split())}",
        choice.taking and f"takes SPI1 {choice.taking.hex().upper()} (TS 102 226 6.1)",
        choice.reached_by and f"takes a good packet by {choice.reached_by.name}, which is optional",
        choice.in_parts and "takes a packet in three short messages (Stepping Stones 12.7)",
        choice.with_other_key_sets and "has two key sets",
        choice.with_weaker_spi1 and "has a minimum_spi1",
        choice.with_test_files and "reaches DF_TEST",
        choice.with_access_domain and "has an access_domain, on a card with DF_TEST",
    ]
    return " and ".join(wish for wish in wishes if wish) or "is within reach of this bearer"


def other_key_sets(bench: Bench, route: Route, of_other_domain: bool) -> list[Route]:
    """Return a route for each key set with other keys, of the same security domain or not."""
    profile, applications = bench.profile, bench.trials.survey.applications
    if not of_other_domain:
        routes = [r for r in applications[route.target].routes if r.tar == route.tar]
    elif PROVIDER_TARGET not in applications or ISSUER_TARGET not in applications:
        raise NotApplicable("the profile does not have both the targets ram and provider.")
    elif route.target == PROVIDER_TARGET:
        # For a key version that it lacks, a domain may fall back on the issuer (TS 102 226 6.1).
        routes = [r for r in applications[ISSUER_TARGET].routes if r.version == route.version]
    else:
        own = set(key_sets_of(profile, route.target))
        routes = [r for r in applications[PROVIDER_TARGET].routes if r.key_set not in own]
    has_kic = route.keys.stated_kic is not None
    return list(
        {
            each.key_set: each
            for each in routes
            if each.keys.kid != route.keys.kid and (each.keys.stated_kic or not has_kic)
        }.values()
    )


def neighbour_of(bench: Bench, route: Route) -> Route:
    """Return a route with the same key set: of another target, or else with another TAR."""
    applications = bench.trials.survey.applications.values()
    routes = [r for each in applications for r in each.routes if r.key_set == route.key_set]
    return max(routes, key=lambda other: (other.target != route.target, other.tar != route.tar))


def unused_key_version(bench: Bench) -> int:
    """A failed checksum must not count against a key set that the profile does not know."""
    used = {keys.version for keys in bench.profile.key_sets.values()}
    if ISSUER_TARGET in bench.profile.targets:
        with suppress(CardFault):  # GET DATA is not the subject here
            used |= bench.manager.list_keys().versions
    if free := set(range(1, LAST_KEY_VERSION + 1)) - used:
        return max(free)
    raise NotApplicable("the card has a key set in every version (TS 102 225 A.1).")
