"""Sends a sound script by a way that must not lead to its target, and reads the witness."""

from __future__ import annotations

from collections.abc import Callable
from enum import StrEnum, auto
from functools import partial
from typing import TYPE_CHECKING

from uicctest.bench.security.routes import MULTIPLEXERS, PROVIDER_TARGET, Role, Route
from uicctest.bench.security.survey import Application
from uicctest.bench.security.trials import Header
from uicctest.bench.security.ways import Delivery, Way
from uicctest.codec.scp81.tls import TlsUnavailable, context_class
from uicctest.config.directory import ISSUER_TARGET
from uicctest.config.profile import Https
from uicctest.errors import CannotRun, CardFault, NotApplicable
from uicctest.terminal.ota.compact_over_http import Translation
from uicctest.terminal.ota.forgery import GENUINE
from uicctest.terminal.ota.script import Script

if TYPE_CHECKING:
    from uicctest.bench.bench import Bench


class Detour(StrEnum):
    """A way by which no script may reach its target."""

    OTHER_LINK = auto()
    PLAIN_HTTP = auto()
    PROVIDER_SESSION = auto()


def require_https(bench: Bench) -> Https:
    if (https := bench.profile.https) is None:
        raise bench.profile.missing("https")
    try:
        context_class()
    except TlsUnavailable as error:
        raise CannotRun(str(error)) from None
    return https


def check_closed(bench: Bench, detour: Detour) -> None:
    """Only the witness counts: the standards leave the card's answer open."""
    if detour is Detour.OTHER_LINK:
        _check_other_link(bench)
    elif detour is Detour.PLAIN_HTTP:
        _check_plain_http(bench)
    else:
        _check_provider_session(bench)


def _check_other_link(bench: Bench) -> None:
    profile, trials = bench.profile, bench.trials
    if profile.cat_tp is None:
        raise profile.missing("cat_tp")
    applications, name = trials.survey.applications, profile.cat_tp.target.casefold()
    if profile.targets[name].tar.startswith(MULTIPLEXERS):
        name = ISSUER_TARGET
    if (opener := applications.get(name)) is None:
        raise NotApplicable("the profile has no target for PUSH but the multiplexing application.")
    own_tars = {route.tar for route in opener.routes}
    routes = {
        route.tar: route
        for each in applications.values()
        if each.role is Role.FILES and each.witness.shows_effect
        for route in reversed(each.routes)
        if route.tar not in own_tars
    }
    if not routes or opener.role is not Role.APPLICATIONS:
        raise NotApplicable("it takes a security domain for PUSH, and a file manager with a file.")
    bearer, by_link = bench.bearers.cat_tp, Delivery(Way.CAT_TP)
    try:
        try:
            bearer.open_through(name)
        except CardFault as fault:  # which applications take PUSH is the card's choice
            raise NotApplicable(f"target {name} does not take PUSH. {fault}") from None
        trials.send(opener.routes[0], Header(), GENUINE, by_link)
        if not trials.examine().is_accepted:
            raise NotApplicable(f"target {name} takes no good packet on its own CAT_TP link.")
        for route in routes.values():
            bearer.open_through(name)  # the card may have reset the link at a refusal
            trials.send(route, Header(), GENUINE, by_link)
            if trials.examine().has_run:
                raise _fault(bench, route, f"on a CAT_TP link of target {name}")
    finally:
        bearer.close()


def _check_plain_http(bench: Bench) -> None:
    names = [name.casefold() for name in require_https(bench).domains]
    bearer, applications = bench.bearers.https, bench.trials.survey.applications
    domains = [
        applications[name]
        for name in names
        if name in applications and _obeys(bench, applications[name], None)
    ]
    if not domains:
        raise NotApplicable("no security domain locks a test application over HTTPS.")
    for domain in domains:
        route = domain.routes[0]
        if _is_changed(bench, domain, partial(bearer.offer_in_clear, route.target)):
            raise _fault(bench, route, "by HTTP without TLS")


def _check_provider_session(bench: Bench) -> None:
    domains, aids = require_https(bench).domains, bench.profile.aids
    if not (ISSUER_TARGET in domains and PROVIDER_TARGET in domains and "isd" in aids):
        raise NotApplicable("the profile lacks aids.isd, or an HTTPS domain ram or provider.")
    issuer = bench.trials.survey.applications.get(ISSUER_TARGET)
    if issuer is None or not _obeys(bench, issuer, aids["isd"]):
        raise NotApplicable("the issuer security domain locks no test application over HTTPS.")
    if _is_changed(bench, issuer, partial(bench.bearers.https.offer, PROVIDER_TARGET, aids["isd"])):
        raise _fault(bench, issuer.routes[0], "in the provider's HTTPS session")


def _obeys(bench: Bench, domain: Application, aid: bytes | None) -> bool:
    """Say whether the same script changes the witness in the domain's own session."""
    send = partial(bench.bearers.https.offer, domain.routes[0].target, aid)
    with bench.link.housekeeping():
        return domain.witness.shows_effect and _is_changed(bench, domain, send)


def _is_changed(bench: Bench, domain: Application, send: Callable[[bytes], None]) -> bool:
    route, witness = domain.routes[0], domain.witness
    bench.trials.send_good(route)
    before = witness.state
    send(Translation.of(Script.compact(witness.change())).script.data)
    bench.trials.send_good(route)
    return witness.state != before


def _fault(bench: Bench, route: Route, way: str) -> CardFault:
    subject = f"A script for target {route.target} that came {way}"
    actual = f"it changed {bench.trials.survey.applications[route.target].witness.name}"
    return CardFault.of_values(f"{subject} has run.", subject, "no effect", actual)
