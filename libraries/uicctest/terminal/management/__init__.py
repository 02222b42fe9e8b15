"""Loading, installing and deleting, and putting keys (GlobalPlatform)."""
