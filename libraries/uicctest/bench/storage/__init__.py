"""What is kept on disk about a card, from one run to the next."""
