"""What a campaign consists of, and which of its cases apply to a card."""
