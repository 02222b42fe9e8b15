"""A failed test as files for the card's vendor, who does not have this tool."""
