"""A software UICC with a Java Card virtual machine."""

from uicctest.simulator.card import SimulatedCard

__all__ = ["SimulatedCard"]
