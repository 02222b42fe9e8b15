"""Getting a card ready for a campaign: what `uicctest init`, `doctor` and `prepare` do."""
