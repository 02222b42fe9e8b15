"""Reaching a card outside a Robot run, and finding out which applications it has."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from uicctest.adapters.python import raised_by_card_object
from uicctest.bench.bench import Bench
from uicctest.bench.recovery import start_session
from uicctest.bench.scopes import Scope
from uicctest.bench.settings import Settings
from uicctest.campaigns.campaign import Campaign
from uicctest.campaigns.manifest import Needs
from uicctest.codec.errors import CodecError
from uicctest.codec.frozen import frozen
from uicctest.errors import CardFault, CardUnavailable, NoAnswer, UsageError
from uicctest.terminal.journal import Journal

FAULTS = (CardFault, UsageError, CodecError)


@contextmanager
def bench_for(card: str, profile: str, campaigns: Iterable[Campaign] = ()) -> Iterator[Bench]:
    """Whatever goes wrong within comes out as `CardUnavailable`, with keys and PINs hidden."""
    file_sets = tuple(dict.fromkeys(path for each in campaigns for path in each.file_sets))
    bench = Bench(Settings(card, profile, file_sets=file_sets), Journal(), [Scope()])
    try:
        yield bench
    except (*FAULTS, NoAnswer) as error:
        raise CardUnavailable(bench.journal.redact(str(error))) from None
    except Exception as error:
        if isinstance(error, CardUnavailable) or not (said := raised_by_card_object(error)):
            raise
        raise CardUnavailable(bench.journal.redact(said)) from None
    finally:
        bench.close()


@frozen
class Applications:
    """Why there is no such application; empty where there is one."""

    no_usim: str
    no_sim: str
    no_toolkit: str = ""

    def obstacle_to(self, needs: Needs, bench: Bench) -> str:
        for feature in needs.features:
            if not getattr(bench.profile, feature):
                return f"the profile has no [{feature}]"
        if needs.toolkit and self.no_toolkit:
            return "the card refuses TERMINAL PROFILE"
        if needs.application == "SIM":
            return self.no_sim and "the card has no SIM application"
        if needs.application == "USIM":
            return self.no_usim and "the card has no USIM under the profile's aids.ADF1"
        return self.no_usim and self.no_sim and "the card has neither a USIM nor a SIM application"


def find_applications(bench: Bench) -> Applications:
    """Try both kinds of session, and leave the card in the better one."""
    no_sim, sim_refusal = _try_session(bench, as_sim=True)
    no_usim, usim_refusal = _try_session(bench, as_sim=False)
    if "ADF1" not in bench.profile.aids:
        no_usim = "The profile has no aids.ADF1."
    if no_usim and not no_sim:
        _try_session(bench, as_sim=True)
    return Applications(no_usim, no_sim, sim_refusal if no_usim else usim_refusal)


def enter_session(bench: Bench, *, as_sim: bool) -> str:
    """A card need have no toolkit (TS 51.011 10.3.19). Return its refusal of TERMINAL PROFILE."""
    try:
        start_session(bench, as_sim=as_sim)
    except CardFault as fault:
        bench.session.start(None)
        return str(fault)
    return "" if bench.terminal.profile else "TERMINAL PROFILE is not supported."


def _try_session(bench: Bench, *, as_sim: bool) -> tuple[str, str]:
    """Return why there is no such application, and why it has no toolkit."""
    try:
        return "", enter_session(bench, as_sim=as_sim)
    except CardFault as fault:
        return str(fault), ""
