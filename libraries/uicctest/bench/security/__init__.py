"""Trials of OTA security: a packet with one defect, and what the card made of it."""
