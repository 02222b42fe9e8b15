"""The secure channels by which a card is managed directly: SCP02 and SCP03."""
