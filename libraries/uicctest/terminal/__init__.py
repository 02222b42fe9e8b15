"""The phone and the OTA server that a card under test talks to."""
