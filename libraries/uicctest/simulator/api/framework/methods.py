"""Importing this module gives every class of javacard.framework its methods."""

from uicctest.simulator.api.framework import aid, apdu, applet, pin, system, util

__all__ = ["aid", "apdu", "applet", "pin", "system", "util"]
