"""What a campaign knows about the card under test."""
