"""The OTA server: secured packets to the card, and their proofs of receipt."""
