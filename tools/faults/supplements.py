"""The supplementary tests on which an area's mutants are tried too."""

from faults.mutant import Mutant

_SUPPLEMENTS = {
    "ts103481/6.5.6": "ts103481/S5.5-14",
    "ts31213/5.2.4.1": "ts31213/S5.2.4.1",
    "ts31213/5.2.5.1": "ts31213/S5.2.5.1",
    "ts31213/5.2.5.4": "ts31213/S5.2.5.4",
    "ts51013/6.2.6.2": "ts51013/S6.2.6.2",
    "ts51013/6.2.8.8": "ts51013/S6.2.8.8",
    "ts51013/6.2.8.20": "ts51013/S6.2.8.20",
    "ts51013/6.2.9.3": "ts51013/S6.2.9.3",
    "ts51013/6.2.9.8": "ts51013/S6.2.9.8",
    "ts51013/6.3.8.3": "ts51013/S6.3.8.3",
}


def add_supplements(mutant: Mutant) -> None:
    supplements = [_SUPPLEMENTS[area] for area in mutant.areas if area in _SUPPLEMENTS]
    mutant.areas += tuple(area for area in supplements if area not in mutant.areas)
