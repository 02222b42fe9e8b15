"""All that a simulated card keeps, but for its counters: to see that a run left it as it was."""

from __future__ import annotations

from typing import Any

from uicctest.simulator import SimulatedCard

State = dict[str, object]


def state_of(card: SimulatedCard) -> State:
    parts: Any = card._parts
    files, registry = parts.files, parts.applications.registry
    state: State = {"the card's life cycle": registry.card_state}
    for file in files.all_files():
        body, adf = file.body, (file.adf_aid or b"").hex()
        content = body.data, tuple(body.records), dict(body.objects)
        state[f"{file} {adf}".strip()] = file.control, file.life_cycle, content
    for reference, pin in files.pins.items():
        state[f"PIN {reference:02X}"] = (
            pin.enabled,
            [(code.value, code.failures) for code in (pin.code, pin.unblock) if code],
        )
    for aid, entry in registry.applications.items():
        parent = entry.parent and entry.parent.aid
        state[f"application {aid.hex()}"] = (
            (entry.state, entry.is_locked, entry.privileges),
            (entry.tars, entry.minimum_spi1, parent),
        )
    for domain in registry.domains():
        for version, key_set in domain.key_sets.items():
            state[f"key set {version:02X} of {domain.aid.hex()}"] = dict(key_set.keys)
    return state | {f"package {aid.hex()}": True for aid in registry.load_files}


def differences(before: State, after: State) -> list[str]:
    return sorted(name for name in {*before, *after} if before.get(name) != after.get(name))
