"""SET STATUS (GlobalPlatform 11.10, clause 5)."""

from __future__ import annotations

from uicctest.codec.apdu import Command
from uicctest.codec.gp.registry import LOCKED, CardState, Privilege, State
from uicctest.codec.status import Sw
from uicctest.simulator.errors import Refusal
from uicctest.simulator.platform.registry import Registry, SecurityDomain

_CARD, _APPLICATION, _DOMAIN_WITH_APPLICATIONS = 0x80, 0x40, 0x60
_CARD_TRANSITIONS: dict[tuple[int, int], Privilege] = {
    (CardState.SECURED, CardState.CARD_LOCKED): Privilege.CARD_LOCK,
    (CardState.CARD_LOCKED, CardState.SECURED): Privilege.CARD_LOCK,
    (CardState.SECURED, CardState.TERMINATED): Privilege.CARD_TERMINATE,
    (CardState.CARD_LOCKED, CardState.TERMINATED): Privilege.CARD_TERMINATE,
}


def set_status(registry: Registry, domain: SecurityDomain, command: Command) -> None:
    if command.p1 == _CARD:
        _set_card_state(registry, domain, command.p2)
        return
    if command.p1 not in (_APPLICATION, _DOMAIN_WITH_APPLICATIONS):
        raise Refusal(Sw.INCORRECT_P1_P2)
    target, lock = registry.application(command.data), bool(command.p2 & LOCKED)
    domain.require_reach(target, Privilege.GLOBAL_LOCK)
    if target is registry.issuer:
        raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "the issuer has the card's life cycle")
    if command.p1 == _DOMAIN_WITH_APPLICATIONS:
        if not isinstance(target, SecurityDomain):
            raise Refusal(Sw.WRONG_DATA, "the AID is not that of a security domain")
        for application in registry.applications.values():
            if application.belongs_to(target):
                application.is_locked = lock
    elif target is domain and (target.state, command.p2) == (State.SELECTABLE, State.PERSONALIZED):
        target.state = State.PERSONALIZED
    elif target.is_locked == lock:
        raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, "it is in that state already")
    else:
        target.is_locked = lock


def _set_card_state(registry: Registry, domain: SecurityDomain, state: int) -> None:
    needed = _CARD_TRANSITIONS.get((registry.card_state, state))
    if needed is None:
        raise Refusal(Sw.CONDITIONS_NOT_SATISFIED, f"the card cannot go to state {state:02X}")
    if needed not in domain.privileges:
        raise Refusal(Sw.SECURITY_NOT_SATISFIED, f"the security domain lacks {needed.name}")
    registry.card_state = CardState(state)
