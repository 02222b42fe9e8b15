"""The simulator, cut down to what a 2G-only Java Card answers."""

from uicctest.simulator import SimulatedCard

GSM_CLASS = 0xA0
SELECT_BY_AID = bytes.fromhex("00 A4 04 00")
ISO_GET_RESPONSE = bytes.fromhex("00 C0")
CLASS_NOT_SUPPORTED = bytes.fromhex("6E 00")


class GsmOnlyCard:
    """It has class A0 and selects applets, but has no UICC command or logical channel."""

    is_volatile = True

    def __init__(self):
        self._card = SimulatedCard()
        self.reset, self.close = self._card.reset, self._card.close

    def transmit(self, apdu):
        if apdu[0] == GSM_CLASS or apdu.startswith((SELECT_BY_AID, ISO_GET_RESPONSE)):
            return self._card.transmit(apdu)
        return CLASS_NOT_SUPPORTED
