"""The card's own use of bearer independent channels."""
