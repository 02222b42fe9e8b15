"""A sheet of files: what a card's file system is expected to be."""
