"""The card's GlobalPlatform side: its registry, security domains and content management."""
