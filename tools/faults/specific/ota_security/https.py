"""An administration session uses the wrong key, identity or rights (GlobalPlatform Amendment B)."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from faults.mutant import Original
from faults.specific.ota_security.areas import fault
from faults.specific.ota_security.packets import replacing
from uicctest.codec.gp.keys import KeyType
from uicctest.codec.scp81.messages import HttpStream
from uicctest.simulator.remote.admin_agent import AdminAgent
from uicctest.simulator.task import Task

# 3.3.2 and 3.7: the security parameters name the key and the identity.


@fault("an unknown PSK version stands for the domain's PSK", AdminAgent, "__init__")
def any_psk(original: Original, agent: AdminAgent, *arguments: Any) -> None:
    domain = arguments[3]
    keys = (key for key_set in domain.key_sets.values() for key in key_set.keys.values())
    psk = next((key for key in keys if key.type == KeyType.TLS_PSK), None)
    replacing(domain, "key", lambda _version, _identifier: psk)(original, agent, *arguments)


@fault("the provider's sessions use the issuer's PSK", AdminAgent, "__init__")
def issuers_psk(original: Original, agent: AdminAgent, *arguments: Any) -> None:
    domain = arguments[3]
    replacing(domain, "key", (domain.parent or domain).key)(original, agent, *arguments)


@fault("the PSK identity is cut to 16 bytes", AdminAgent, "connect")
def identity_cut(original: Original, agent: AdminAgent) -> Any:
    agent._trigger = replace(agent._trigger, identity=agent._trigger.identity[:16])
    return original(agent)


# TS 102 225 4.2: TLS secures all that is exchanged.


def _is_in_handshake(agent: AdminAgent, _argument: object) -> bool:
    return agent._tls is not None and not agent._was_posted


@fault("a failed handshake is followed by a POST in clear", AdminAgent, "_end", _is_in_handshake)
def falls_back(original: Original, agent: AdminAgent, reason: str) -> Task[None]:
    yield from agent._channel.send(HttpStream(is_server=False).send(agent._request))
    yield from original(agent, reason)


@fault(
    "a script that comes without TLS is run",
    AdminAgent,
    "take",
    lambda _agent, data: data.startswith(b"HTTP/"),
)
def in_clear(_original: Original, agent: AdminAgent, data: bytes) -> Task[None]:
    if response := HttpStream(is_server=False).receive(data):
        agent._toolkit.when_idle(agent._follow(response))
    yield from ()


# 3.3.3: a session secures only its own domain and those that rely on it.
@fault(
    "a provider's session reaches the issuer's applications",
    AdminAgent,
    "_run",
    lambda agent, *_rest: agent._domain.parent is not None,
)
def as_issuer(original: Original, agent: AdminAgent, *rest: object) -> Any:
    find = agent._directory.find_by_aid

    def as_own(aid: bytes, key_version: int) -> Any:
        target, tar = find(aid, key_version)
        return replace(target, domain=agent._domain), tar

    return replacing(agent._directory, "find_by_aid", as_own)(original, agent, *rest)
