"""How a SIM keeps a phone that knows no FDN off the network (TS 51.011 11.2.1, 11.5.1)."""

from __future__ import annotations

from uicctest.codec.file_control import LifeCycle
from uicctest.simulator.files.selection import SharedStore
from uicctest.simulator.files.tree import File

_IMSI, _LOCI, _SST, _ADN = (0x7F20, 0x6F07), (0x7F20, 0x6F7E), (0x7F20, 0x6F38), (0x7F10, 0x6F3A)
_ADN_SERVICE, _FDN_SERVICE = 2, 3
_ALLOCATED_AND_ACTIVATED = 0b11


def note_selection(store: SharedStore, file: File) -> None:
    """Under FDN, the first SELECT of EF_IMSI or EF_LOCI in a session invalidates both."""
    guarded = [store.mf.descend(path) for path in (_IMSI, _LOCI)]
    if file not in guarded or store.has_enforced_fdn or not _is_enabled(store.mf):
        return
    store.has_enforced_fdn = True
    for each in guarded:
        if each and each.life_cycle is LifeCycle.ACTIVATED:
            each.life_cycle = LifeCycle.DEACTIVATED


def _is_enabled(mf: File) -> bool:
    table, adn = mf.descend(_SST), mf.descend(_ADN)
    bits = int.from_bytes(table.body.data, "little") if table else 0

    def has(service: int) -> bool:
        return bits >> 2 * (service - 1) & _ALLOCATED_AND_ACTIVATED == _ALLOCATED_AND_ACTIVATED

    has_adn = has(_ADN_SERVICE) and adn and adn.life_cycle is not LifeCycle.DEACTIVATED
    return has(_FDN_SERVICE) and not has_adn
