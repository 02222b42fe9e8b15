"""What the user says of a card: its profile and its options statement."""
